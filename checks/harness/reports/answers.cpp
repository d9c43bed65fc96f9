#include "reports/answers.hpp"

#include <algorithm>
#include <sstream>

#include "sentence.hpp"

namespace vincent::harness {

std::string form_of(const Outcome& outcome) {
  if (outcome.status == Outcome::Status::skipped || outcome.status == Outcome::Status::undecided) {
    return outcome.status == Outcome::Status::skipped ? "skipped" : "undecided";
  }
  if (!outcome.claim) {
    return outcome.has_failed() ? "unread" : "properties";
  }
  std::string form;
  for (const checks::ClaimPart& part : checks::claim_parts()) {
    if (part.is_in(*outcome.claim)) {
      form += sentence(form.empty() ? "" : " ", part.is_whole_in(*outcome.claim) ? "" : "some ",
                       part.name);
    }
  }
  const checks::OwnRanges& own = outcome.coverage.own_ranges;
  return own.cases == 0 ? form : sentence(form, " within ", own.roots_inside);
}

bool covers(const Outcome& outcome, const std::string& form) {
  if (form == "skipped" || form == "undecided") {
    return true;
  }
  if (!outcome.claim || form == "unread") {
    return outcome.status == Outcome::Status::passed;
  }
  std::optional<std::size_t> roots_within;
  std::istringstream words(form);
  for (std::string word, before; words >> word; before = word) {
    if (word == "within") {
      words >> roots_within.emplace();
    }
    // An answer with no roots has every multiplicity.
    const auto is_lost = [&](const checks::ClaimPart& part) {
      return part.name == word && !part.is_whole_in(*outcome.claim) &&
             !(before == "some" && part.is_in(*outcome.claim));
    };
    if (std::any_of(checks::claim_parts().begin(), checks::claim_parts().end(), is_lost)) {
      return false;
    }
  }
  const checks::OwnRanges& own = outcome.coverage.own_ranges;
  return own.cases == 0 || (roots_within && own.roots_inside >= *roots_within);
}

std::string form_at(const std::map<std::size_t, std::string>& changes, std::size_t index) {
  const auto after = changes.upper_bound(index);
  return after == changes.begin() ? "" : std::prev(after)->second;
}

void AnswerForms::add(std::size_t index, const std::string& form) {
  if (changes_.size() == 0 || form != last_) {
    changes_.add(index, form);
    last_ = form;
  }
}

AnswerForms AnswerForms::from(const Json& fields) {
  AnswerForms forms;
  for (const auto& [index, form] : CaseLabels::from(fields).by_case()) {
    forms.add(index, form);
  }
  return forms;
}

std::optional<AnswerForms> AnswerForms::interleaved(
    const std::map<std::size_t, const AnswerForms*>& shards, std::size_t shard_count,
    std::size_t reach) {
  std::map<const AnswerForms*, std::map<std::size_t, std::string>> changes;
  for (const auto& [number, forms] : shards) {
    if (!changes.contains(forms)) {
      changes[forms] = forms->changes();
    }
  }
  AnswerForms all;
  for (std::size_t first = 0; first < reach && !all.is_too_long();) {
    const std::size_t listed = all.changes_.size();
    std::size_t next_change = reach;
    for (const auto& [number, forms] : shards) {
      const std::size_t index = first + number - 1;
      if (index < reach) {
        all.add(index, form_at(changes[forms], index));
      }
      if (const auto next = changes[forms].upper_bound(index); next != changes[forms].end()) {
        next_change = std::min(next_change, next->first);
      }
    }
    // After a round in one form, nothing is to list until a shard changes its own.
    const bool is_steady = all.changes_.size() == listed;
    first = std::max(first + std::min(shard_count, reach - first),
                     is_steady ? next_change - next_change % shard_count : 0);
  }
  return all.is_too_long() ? std::nullopt : std::optional(std::move(all));
}

}  // namespace vincent::harness
