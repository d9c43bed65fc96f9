#include "campaigns/baseline.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include "campaigns/settings.hpp"
#include "files/escape.hpp"
#include "fingerprint.hpp"
#include "problems/problem_text.hpp"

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

const FailedCases& listed_in(const Report& report) {
  if (report.failed_cases) {
    return *report.failed_cases;
  }
  throw InputError(
      report.failed > FailedCases::most
          ? fmt::format("with over {} failures, it does not list them", FailedCases::most)
          : "it is a report of release 1, which does not list its failed cases; make it anew");
}

}  // namespace

Baseline::Baseline(const Report& report, const Json& settings, const CasePlan& plan,
                   const StopFlag& stop)
    : coverage_(report.coverage), unanswered_(report.skipped + report.undecided) {
  const FailedCases& listed = listed_in(report);
  require_same_settings(without_solver_and_length(report.settings),
                        without_solver_and_length(settings));
  require_shard_within(plan.shard, report.shards);
  kinds_ = listed.kinds_by_case();
  reach_ = listed.reach();
  const Json asked = report.settings.value("cases", Json());
  is_cut_short_ = reach_ < (asked.is_number_unsigned() ? asked.get<std::size_t>() : default_cases);
  identity_ = text_of_digest(
      checks::fingerprint(json_line({listed.json(), json_of(coverage_), unanswered_})));

  checks::CaseStream stream = stream_of(plan);
  std::uint64_t digest = 0;
  for (const auto& [index, kind] : kinds_) {
    if (stop) {
      throw Interrupted{};
    }
    const checks::Problem problem = stream.at(index).problem;
    digest += digest_of_case(index, problem);
    remember(problem, kind);
  }
  if (digest != listed.digest()) {
    throw InputError(
        "its seed gave other cases, so it comes from another release of Vincent; make it anew");
  }
  for (const Json& example : report.failures.distinct()) {
    remember(problem_of_example(example), example.at("kind").get<std::string>());
  }
}

void Baseline::remember(const checks::Problem& problem, const std::string& kind) {
  fingerprints_.emplace(kind, checks::fingerprint_of(problem));
  degrees_.emplace(kind, problem.polynomial().degree());
}

// It has each part that every claim of the baseline had, and no narrower range if none had one.
bool Baseline::is_full_answer(const Coverage& coverage) const {
  const std::size_t claims = coverage_.whole.cases + coverage_.own_ranges.cases;
  const auto is_lost = [&](const auto& part) {
    return part.second.cases == claims && !coverage.claims.contains(part.first);
  };
  return std::none_of(coverage_.claims.begin(), coverage_.claims.end(), is_lost) &&
         (coverage_.whole.cases == 0 || coverage_.own_ranges.cases > 0 ||
          coverage.own_ranges.cases == 0);
}

bool Baseline::excuses(std::size_t index, const checks::Problem& problem, const Outcome& outcome,
                       Comparison& comparison) const {
  const bool has_failed = outcome.status == Outcome::Status::failed;
  const bool has_passed =
      outcome.status == Outcome::Status::passed && is_full_answer(outcome.coverage);
  const auto before = kinds_.find(index);
  if (before == kinds_.end()) {
    comparison.untried += has_failed && index >= reach_ ? 1U : 0U;
    const bool is_undecided = outcome.status == Outcome::Status::undecided;
    comparison.dropped += !has_failed && !has_passed && !is_undecided && index < reach_ ? 1U : 0U;
  } else if (has_passed) {
    comparison.add_mended(index, {before->second, abridged(to_string(problem))});
  } else if (!has_failed) {
    ++comparison.unjudged;
  } else if (outcome.kind() != before->second) {
    ++comparison.changed;
  } else if (outcome.kind() != failure_kind::out_of_step) {  // that spoils the whole run
    ++comparison.known;
    return true;
  }
  return false;
}

bool Baseline::has_failure(const checks::Problem& problem, const std::string& kind) const {
  return fingerprints_.contains({kind, checks::fingerprint_of(problem)});
}

bool Baseline::fails_at_degree_of(const checks::Problem& problem, const std::string& kind) const {
  return degrees_.contains({kind, problem.polynomial().degree()});
}

}  // namespace vincent::harness
