#include "reports/baseline.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include "files/escape.hpp"
#include "fingerprint.hpp"
#include "problems/problem_text.hpp"
#include "reports/settings.hpp"

namespace vincent::harness {
namespace {

// Another solver is what a baseline is for, and a longer run starts with the cases of a shorter.
Json without_solver_and_length(Json settings) {
  settings.erase("solver");
  settings.erase("cases");
  return settings;
}

// The cases of shard I/N fall into those shards J/M with J = I modulo the gcd of N and M.
void require_shard_within(const Shard& shard, const std::vector<std::string>& stored) {
  const std::size_t count = Shard::parse(stored.at(0)).count;
  const std::size_t common = std::gcd(count, shard.count);
  const auto is_met = [&](const std::string& text) {
    return Shard::parse(text).number % common == shard.number % common;
  };
  const auto met = static_cast<std::size_t>(std::count_if(stored.begin(), stored.end(), is_met));
  if (met < count / common) {
    throw InputError(fmt::format(
        "it has only --shard {}, and so lacks cases of this run; merge all the shards first",
        abridged(shell_command(stored))));
  }
}

// The parts that every claim had, and any range if one was narrower. An answer with no roots has no
// multiplicity, so that counts as a part of every claim if it is one of some.
std::string usual_form_in(const Coverage& coverage) {
  const std::size_t claims = coverage.whole.cases + coverage.own_ranges.cases;
  const auto is_in_all = [&](const std::string& part) {
    return coverage.claims.contains(part) && coverage.claims.at(part).cases == claims;
  };
  std::string form;
  for (const auto& [part, extent] : coverage.claims) {
    const bool is_detail = part == "multiplicity";
    if (is_in_all(is_detail ? "roots" : part)) {
      form += (is_detail ? "some " : "") + part + " ";
    }
  }
  return form + (coverage.whole.cases == 0 || coverage.own_ranges.cases > 0 ? "within 0" : "");
}

const FailedCases& listed_in(const Report& report) {
  if (report.hunt) {
    throw InputError(
        "it is the report of a hunt, whose cases are not fixed; make it with campaign");
  }
  if (report.failed_cases) {
    return *report.failed_cases;
  }
  throw InputError(
      report.failed > CaseLabels::most
          ? fmt::format("with over {} failures, it does not list them", CaseLabels::most)
          : "it is a report of release 1, which does not list its failed cases; make it anew");
}

}  // namespace

Baseline::Baseline(const Report& report, const Json& settings, const CasePlan& plan,
                   const StopFlag& stop)
    : usual_form_(usual_form_in(report.coverage)), unanswered_(report.skipped + report.undecided) {
  const FailedCases& listed = listed_in(report);
  const std::string differences = differences_between(without_solver_and_length(report.settings),
                                                      without_solver_and_length(settings));
  if (!differences.empty()) {
    throw InputError("it comes from other settings: " + differences);
  }
  require_shard_within(plan.shard, report.shards);
  kinds_ = listed.kinds.by_case();
  mild_grades_ = listed.mild_grades.by_case();
  reach_ = listed.reach;
  const Json asked = report.settings.value("cases", Json());
  is_cut_short_ =
      reach_ < (asked.is_number_unsigned() ? asked.get<std::size_t>() : checks::default_cases);
  Json compared{listed.json(), json_of(report.coverage), unanswered_};
  if (report.answers) {
    forms_ = report.answers->changes();
    compared.push_back(report.answers->json());
  }
  identity_ = text_of_digest(checks::fingerprint(json_line(compared)));

  checks::CaseStream stream = stream_of(plan);
  is_cut_short_ = is_cut_short_ && reach_ < stream.period();
  std::uint64_t digest = 0;
  for (const auto& [index, kind] : kinds_) {
    if (stop) {
      throw Interrupted{};
    }
    const checks::Problem problem = stream.at(index).problem;
    digest += digest_of_case(index, problem);
    remember(problem, kind);
  }
  if (digest != listed.digest) {
    throw InputError(
        "its seed gave other cases, so it comes from another release of Vincent; make it anew");
  }
  for (const Finding& finding : report.findings.ranked()) {
    remember(finding.problem, finding.failure.kind);
  }
}

void Baseline::remember(const checks::Problem& problem, const std::string& kind) {
  fingerprints_.emplace(kind, checks::fingerprint_of(problem));
  degrees_.emplace(kind, problem.polynomial().degree());
}

checks::Warnings Baseline::warnings_for(const checks::RunPlan& plan) const {
  checks::Warnings warnings;
  if (!plan.has_limit() && is_cut_short_) {
    warnings.add(fmt::format(
        "the baseline stopped after {} cases, so no more are run; make one with --cases", reach_));
  }
  if (!forms_ && unanswered_ > 0) {
    warnings.add(fmt::format(
        "the baseline does not say which {} it skipped or left undecided, so as many new skips "
        "may go unnoticed; a baseline made anew lists them",
        counted(unanswered_, "case")));
  }
  if (!forms_ && !kinds_.empty()) {
    warnings.add(
        "the baseline does not grade its failures, so one that turns gross still counts as known; "
        "a baseline made anew grades them");
  }
  return warnings;
}

bool Baseline::is_full_answer(std::size_t index, const Outcome& outcome) const {
  return covers(outcome, forms_ ? form_at(*forms_, index) : usual_form_);
}

bool Baseline::excuses(std::size_t index, const checks::Problem& problem, const Outcome& outcome,
                       Comparison& comparison) const {
  const bool has_failed = outcome.has_failed();
  const auto before = kinds_.find(index);
  if (before == kinds_.end()) {
    comparison.untried += has_failed && index >= reach_ ? 1U : 0U;
    const bool is_dropped = !has_failed && outcome.status != Outcome::Status::undecided &&
                            index < reach_ && !is_full_answer(index, outcome);
    comparison.dropped += is_dropped ? 1U : 0U;
  } else if (outcome.status == Outcome::Status::passed && is_full_answer(index, outcome)) {
    comparison.add_mended(index, {before->second, abridged(to_string(problem))});
  } else if (!has_failed) {
    ++comparison.unjudged;
  } else if (outcome.kind() != before->second || is_graver(index, outcome.failure.severity.grade)) {
    ++comparison.changed;
  } else if (outcome.kind() != failure_kind::out_of_step) {  // that spoils the whole run
    ++comparison.known;
    return true;
  }
  return false;
}

bool Baseline::is_graver(std::size_t index, checks::Grade grade) const {
  const auto before = mild_grades_.find(index);
  return before != mild_grades_.end() && grade != checks::Grade::sound &&
         before->second != name_of(grade);
}

bool Baseline::has_failure(const checks::Problem& problem, const std::string& kind) const {
  return fingerprints_.contains({kind, checks::fingerprint_of(problem)});
}

bool Baseline::fails_at_degree_of(const checks::Problem& problem, const std::string& kind) const {
  return degrees_.contains({kind, problem.polynomial().degree()});
}

}  // namespace vincent::harness
