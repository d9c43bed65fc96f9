#pragma once

#include <optional>
#include <string>
#include <vector>

#include "records/coverage_records.hpp"
#include "records/judge_flags.hpp"
#include "reports/answers.hpp"
#include "reports/comparison.hpp"
#include "reports/distribution_records.hpp"
#include "reports/failed_cases.hpp"

namespace vincent::harness {

// What only a hunt reports.
struct HuntNotes {
  std::size_t set_aside = 0;  // answers that look like those of a finding, and were not judged
  JudgeFlags tolerance = {};  // that the solver meets, gross faults apart; empty if there is none
  std::string command = {};   // the campaign that holds it to that
  std::string baseline_command = {};  // which makes that campaign's baseline, if it needs one
};

// The results of a run, as they are stored.
struct Report : checks::Results {
  Json settings;                    // all that decides the cases and verdicts, but the shard
  std::vector<std::string> shards;  // "I/N"
  // Earlier releases and very long runs lack these two.
  std::optional<FailedCases> failed_cases;
  std::optional<AnswerForms> answers;
  std::optional<Comparison> comparison;  // with a baseline
  std::optional<HuntNotes> hunt;

  // A hunt may also show answers that are only inaccurate.
  [[nodiscard]] bool has_failures() const { return newly_failed() > 0; }
  // Why the run is no pass even if nothing failed, or else empty.
  [[nodiscard]] std::string doubt() const;
  // As they are listed: a campaign's by kind, and a hunt's one by one.
  [[nodiscard]] std::vector<std::vector<Finding>> groups() const;
};

// Adds the hint to every finding, if no reply at all could be read.
void hint_at_protocol(Report& report, const std::string& hint);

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
std::string text_of_group(const Report& report, const std::vector<Finding>& group);
std::string text_of(const HuntNotes& hunt, bool has_failures);  // whole lines
// The rows of a bug report that the finding has, each with its name.
std::vector<std::pair<std::string, std::string>> rows_of(const Finding& finding);
std::string problem_line(const Finding& finding);
std::string junit_of(const Report& report);

}  // namespace vincent::harness
