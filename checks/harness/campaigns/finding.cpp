#include "campaigns/finding.hpp"

#include <fmt/core.h>

#include "files/escape.hpp"
#include "files/files.hpp"
#include "fingerprint.hpp"
#include "problems/problem_text.hpp"
#include "records/corpus.hpp"
#include "vincent/checks/shrink.hpp"

namespace vincent::harness {

Finding::Finding(const Campaign& campaign, std::size_t index, checks::Case subject, Outcome outcome)
    : campaign_(&campaign),
      index_(index),
      original_(std::move(subject)),
      smallest_(original_.problem),
      outcome_(std::move(outcome)) {
  // Named after all that made it, so that campaigns sharing a folder overwrite nothing else.
  const std::string identity = fmt::format("{} {} {}", index, to_string(smallest_),
                                           shell_command(campaign.target.arguments()));
  file_ = campaign.save_folder /
          fmt::format("{}-{:012x}.jsonl", outcome_.kind(), checks::fingerprint(identity) >> 16U);
}

std::string Finding::replay_command() const {
  const std::string path = file_.string();
  std::vector<std::string> words{campaign_->program, "replay",
                                 path.starts_with('-') ? "./" + path : path};
  const std::vector<std::string> arguments = campaign_->target.arguments();
  words.insert(words.end(), arguments.begin(), arguments.end());
  return shell_command(words);
}

Json Finding::vector() const {
  Json fields{{"version", vector_version_for(smallest_)},
              {"id", file_.stem().string()},
              {"source", fmt::format("a campaign against {}: seed {}, case {}, family {}",
                                     campaign_->target.description(), campaign_->plan.seed, index_,
                                     original_.family)},
              {"kind", outcome_.kind()},
              {"fault", outcome_.details["message"]}};
  if (smallest_.basis == checks::Basis::monomial) {
    fields["polynomial"] = formula_of(smallest_);
  }
  fields.update(json_of(smallest_));
  fields.update({{"judge", campaign_->target.judge}, {"replay", replay_command()}});
  try {
    checks::Oracle oracle(smallest_.polynomial());
    const checks::RootIndices inside = oracle.roots_in(smallest_.range);
    fields["roots"] = Json::array();
    for (std::size_t index = inside.first; index < inside.last; ++index) {
      fields["roots"].push_back(json_of(oracle.roots().at(index).interval()));
    }
  } catch (const std::logic_error&) {
    fields.erase("roots");
    fields["fault"] = "the oracle fails on it too";  // the polynomial is still worth keeping
  }
  return fields;
}

void Finding::save() try {
  std::error_code ignored;
  std::filesystem::create_directories(campaign_->save_folder, ignored);
  write_file(file_, json_line(vector()) + "\n");
  write_error_.clear();
} catch (const WriteError& error) {
  write_error_ = error.what();
}

std::string Finding::save_if_missing(const Campaign& campaign, const Json& entry) {
  if (!entry.contains("saved")) {
    return "";
  }
  Finding finding(
      campaign, count_at(entry, "case"),
      checks::Case::of(problem_of_example(entry), entry.at("family").get<std::string>()),
      {Outcome::Status::failed, entry});
  finding.file_.replace_filename(
      std::filesystem::path(entry["saved"].get<std::string>()).filename());
  if (std::error_code ignored; !std::filesystem::exists(finding.file_, ignored)) {
    finding.save();
  }
  return finding.write_error_;
}

// A new failure must not shrink into an old fault, and the old solver is not at hand to ask. So if
// shrinking meets a failure of the baseline, it starts again and keeps to degrees that had none.
checks::Problem Finding::shrunk(Tester& tester) {
  const std::string kind = outcome_.kind();
  const auto fails = [&](const checks::Problem& problem) {
    return tester.fails_alike({checks::Case::of(problem, "shrunk"), index_}, kind);
  };
  const auto shrunk_while = [&](const checks::ProblemTest& test) {
    return checks::shrink(smallest_, test, campaign_->plan.constraints,
                          kind == failure_kind::timeout ? checks::ShrinkLimits{.successes = 8}
                                                        : checks::ShrinkLimits{});
  };
  if (!campaign_->baseline) {
    return shrunk_while(fails);
  }
  const Baseline& baseline = *campaign_->baseline;
  bool has_met_old = false;
  checks::Problem small = shrunk_while([&](const checks::Problem& problem) {
    const bool is_taken = !has_met_old && fails(problem);
    has_met_old = has_met_old || (is_taken && baseline.has_failure(problem, kind));
    return is_taken;
  });
  if (has_met_old) {
    small = shrunk_while([&](const checks::Problem& problem) {
      return !baseline.fails_at_degree_of(problem, kind) && fails(problem);
    });
    note_ = small == smallest_ ? "not shrunk, as that leads to a failure of the baseline" : "";
  } else if (small != smallest_ && baseline.fails_at_degree_of(small, kind)) {
    note_ =
        "the baseline has such failures too, so shrinking may have led to an old fault; "
        "--no-shrink keeps the new case, " +
        abridged(to_string(smallest_), 2000);
  }
  return small;
}

bool Finding::shrink(Tester& tester) try {
  const std::string kind = outcome_.kind();
  const checks::Problem small = shrunk(tester);
  // Only what fails on its own, as `replay` will run it, takes the place of the original.
  const auto fails_alone = [&](const checks::Case& subject) {
    tester.restart();
    Outcome again = tester.test({subject, index_});
    if (again.kind() != kind) {
      return false;
    }
    smallest_ = subject.problem;
    outcome_ = std::move(again);
    return true;
  };
  const bool is_smaller = small != smallest_;
  if (is_smaller && fails_alone(checks::Case::of(small, "shrunk"))) {
    return true;
  }
  if (!fails_alone(original_)) {
    note_ = std::string("not shrunk, as ") + unrepeated_note;
  } else if (is_smaller) {
    note_ = kind == failure_kind::timeout
                ? "not shrunk: smaller cases are slow too, but within the timeout"
                : "not shrunk: a smaller case failed too, but not on a fresh process";
  }
  return true;
} catch (const Interrupted&) {
  note_ = "not shrunk: the campaign was interrupted";
  return false;
}

Json Finding::entry() const {
  Json fields{{"kind", outcome_.kind()}, {"count", 1U}};
  fields.update(json_of(smallest_));
  fields.update({{"polynomial", formula_of(smallest_)},
                 {"problem", to_string(smallest_)},
                 {"regime", name_of(regime_of(smallest_))}});
  fields.update(outcome_.details);
  const Json original = json_of(original_.problem);
  fields.update({{"case", index_},
                 {"family", original_.family},
                 {"original", original["coefficients"]},
                 {"original_regime", name_of(regime_of(original_.problem))}});
  if (original.contains("range")) {
    fields["original_range"] = original["range"];
  }
  const Target& target = campaign_->target;
  const checks::Case sent =
      smallest_ == original_.problem ? original_ : checks::Case::of(smallest_, "shrunk");
  fields["input"] = request_line(target.protocol, target.sends_ends, {sent, index_});
  if (write_error_.empty() && blames_polynomial()) {
    fields.update({{"saved", file_.string()}, {"replay", replay_command()}});
  }
  if (!note_.empty() || !write_error_.empty()) {
    fields["note"] = write_error_.empty() ? note_ : "not saved: " + write_error_;
  }
  return fields;
}

}  // namespace vincent::harness
