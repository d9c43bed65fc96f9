#include "campaigns/tally.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "campaigns/settings.hpp"

namespace vincent::harness {

Tally::Tally(const Campaign& campaign)
    : campaign_(&campaign), report_{settings_of(campaign), {campaign.plan.shard.text()}} {
  report_.distribution = Distribution{};
  report_.failed_cases = FailedCases();
  if (campaign.baseline) {
    report_.comparison = campaign.baseline->new_comparison();
    if (!campaign.has_limit() && campaign.baseline->is_cut_short()) {
      report_.warnings.add(fmt::format(
          "the baseline stopped after {} cases, so no more are run; make one with --cases",
          campaign.baseline->reach()));
    }
  }
}

std::optional<Finding> Tally::enter(checks::Case subject, const Outcome& outcome) {
  const Shard& shard = campaign_->plan.shard;
  const std::size_t index = shard.index_of(report_.cases++);
  const bool has_failed = outcome.status == Outcome::Status::failed;
  report_.failed += has_failed ? 1U : 0U;
  report_.skipped += outcome.status == Outcome::Status::skipped ? 1U : 0U;
  report_.undecided += outcome.status == Outcome::Status::undecided ? 1U : 0U;
  report_.worst_error.include(outcome.worst_error);
  report_.coverage.include(outcome.coverage);
  report_.warnings.include(outcome.warnings);
  report_.distribution->add(subject, outcome);
  if (report_.failed > FailedCases::most) {
    report_.failed_cases.reset();
  }
  if (report_.failed_cases) {
    report_.failed_cases->set_reach(shard.index_of(report_.cases));
    if (has_failed) {
      report_.failed_cases->add(index, outcome.kind(), subject.problem);
    }
  }
  if (!campaign_->state_file.empty() && index < checks::CaseStream::remembered_cases) {
    digest_ += digest_of_case(index, subject.problem);
  }

  const bool is_known =
      campaign_->baseline &&
      campaign_->baseline->excuses(index, subject.problem, outcome, *report_.comparison);
  std::optional<Finding> finding = has_failed && !is_known
                                       ? enter_new_failure(index, std::move(subject), outcome)
                                       : std::nullopt;
  report_.incomplete = reason_to_stop();
  return finding;
}

// Most floating-point solvers fail on extreme cases. Those do not count towards an early stop, as
// an ordinary one may follow.
std::optional<Finding> Tally::enter_new_failure(std::size_t index, checks::Case subject,
                                                const Outcome& outcome) {
  const std::string kind = outcome.kind();
  const checks::Regime regime = regime_of(subject.problem);
  const checks::Constraints& sent = campaign_->plan.constraints;
  const bool is_floating = sent.precision != Precision::exact || sent.binary64;
  if (!is_floating || regime != checks::Regime::extreme || is_unread_reply(kind)) {
    cases_at_first_ = telling_failures_++ == 0 ? report_.cases : cases_at_first_;
  }
  if (report_.failures.count_again(kind, name_of(regime))) {
    return std::nullopt;
  }
  Finding finding(*campaign_, index, std::move(subject), outcome);
  report_.failures.add(finding.entry());
  if (!finding.blames_polynomial()) {
    return std::nullopt;
  }
  unfinished_.emplace(index, finding);
  return finding;
}

// It counts rather than times, so that where a campaign stops does not depend on the machine.
bool Tally::has_enough_to_show() const {
  const std::size_t timeouts = report_.failures.count_of(failure_kind::timeout);
  return timeouts > 1 || timeouts == report_.cases || telling_failures_ >= 20 ||
         (telling_failures_ > 0 && report_.cases >= cases_at_first_ + 500);
}

std::string Tally::reason_to_stop() const {
  if (report_.failures.count_of(failure_kind::out_of_step) > 0) {
    return "stopped, as the solver's replies cannot be matched to the cases";
  }
  if (campaign_->stops_at_first_failure && report_.newly_failed() > 0) {
    return "stopped at the first failure";
  }
  return !campaign_->has_limit() && has_enough_to_show()
             ? "stopped early, with failures to look at; --cases or --seconds runs on"
             : "";
}

void Tally::settle(const Finding& finding, bool is_finished) {
  report_.failures.replace(finding.entry());
  if (is_finished) {
    unfinished_.erase(finding.index());
  }
}

std::vector<Finding> Tally::unfinished() const {
  std::vector<Finding> findings;
  findings.reserve(unfinished_.size());
  for (const auto& entry : unfinished_) {
    findings.push_back(entry.second);
  }
  return findings;
}

Report Tally::final_report() const {
  Report report = report_;
  const std::string hint = campaign_->target.protocol_hint();
  const std::vector<Json> failures = report.failures.by_kind();
  const auto is_unread = [](const Json& failure) {
    return is_unread_reply(failure.value("kind", ""));
  };
  if (!hint.empty() && report.newly_failed() == report.cases &&
      std::all_of(failures.begin(), failures.end(), is_unread)) {
    report.failures.hint_at_all(hint);
  }
  return report;
}

Json Tally::state() const {
  Json unfinished = Json::array();
  for (const auto& [index, finding] : unfinished_) {
    unfinished.push_back({{"case", index}, {"failure", finding.outcome().details}});
  }
  return {{"report", json_of(report_)},
          {"unfinished", std::move(unfinished)},
          {"telling_failures", telling_failures_},
          {"cases_at_first", cases_at_first_},
          {"digest", text_of_digest(digest_)}};
}

void Tally::restore(const Json& state, checks::CaseStream& stream, const StopFlag& stop) {
  Report stored = report_from(state.at("report"));
  if (!stored.distribution || stored.comparison.has_value() != report_.comparison.has_value()) {
    throw InputError("its report lacks a part");
  }
  report_ = std::move(stored);
  telling_failures_ = count_at(state, "telling_failures");
  cases_at_first_ = count_at(state, "cases_at_first");
  std::map<std::size_t, Outcome> failures;
  for (const Json& entry : state.at("unfinished")) {
    failures[count_at(entry, "case")] = {Outcome::Status::failed, entry.at("failure")};
  }
  const auto draw = [&](std::size_t index) {
    if (stop) {
      throw Interrupted{};
    }
    checks::Case subject = stream.at(index);
    if (const auto failure = failures.extract(index)) {
      unfinished_.emplace(index, Finding(*campaign_, index, subject, failure.mapped()));
    }
    return subject;
  };
  // The stream has to draw the cases that it remembers in any case.
  const Shard& shard = campaign_->plan.shard;
  const std::size_t next = shard.index_of(report_.cases);
  const std::size_t end = std::min(next, checks::CaseStream::remembered_cases);
  for (std::size_t index = shard.index_of(0); index < end; index += shard.count) {
    digest_ += digest_of_case(index, draw(index).problem);
  }
  if (text_of_digest(digest_) != state.at("digest").get<std::string>()) {
    throw InputError("its seed gave other cases, so it comes from another release of Vincent");
  }
  while (!failures.empty()) {
    draw(failures.begin()->first);
  }
  for (const Json& example : report_.failures.all()) {
    if (const std::string error = Finding::save_if_missing(*campaign_, example); !error.empty()) {
      report_.warnings.add(error);
    }
  }
}

}  // namespace vincent::harness
