#pragma once

#include <optional>
#include <string>
#include <vector>

#include "campaigns/comparison.hpp"
#include "campaigns/distribution.hpp"
#include "campaigns/failed_cases.hpp"
#include "campaigns/failures.hpp"
#include "records/coverage.hpp"
#include "records/records.hpp"
#include "records/warnings.hpp"

namespace vincent::harness {

// What a campaign found. It holds no times, so that equal campaigns give equal reports.
struct Report {
  Json settings;                    // all that decides the cases and verdicts, but the shard
  std::vector<std::string> shards;  // "I/N"
  std::size_t cases = 0;
  std::size_t skipped = 0;
  std::size_t undecided = 0;
  std::size_t failed = 0;
  Failures failures = {};  // under a baseline, only the new ones
  checks::WorstError worst_error = {};
  Coverage coverage = {};
  Warnings warnings = {};
  std::string incomplete = {};  // why not all the cases asked for were run
  // The first release wrote neither of these two.
  std::optional<Distribution> distribution = std::nullopt;
  std::optional<FailedCases> failed_cases = std::nullopt;
  std::optional<Comparison> comparison = std::nullopt;  // with a baseline

  [[nodiscard]] std::size_t newly_failed() const {
    return failed - (comparison ? comparison->known : 0);
  }
  [[nodiscard]] std::size_t judged() const { return cases - skipped - undecided; }
  // Why the run is no pass even if nothing failed, or else empty.
  [[nodiscard]] std::string doubt() const;
};

Json json_of(const Report& report);
// Throws InputError.
Report report_from(const Json& fields);
// All those in a file, at least one. Throws InputError.
std::vector<Report> read_reports(const std::string& path);
// Throws InputError if the reports are not different shards of one campaign.
Report merged(const std::vector<Report>& reports);

std::string text_of(const Report& report);
std::string summary_of(const Report& report);  // all but the failures and the doubt
std::string text_of_counts(const Report& report);
std::string text_of(const checks::WorstError& worst);  // empty if no value was judged
std::string text_of_failure(const Json& failure);
std::string problem_line(const Json& example);
std::string junit_of(const Report& report);

}  // namespace vincent::harness
