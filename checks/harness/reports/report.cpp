// Storing reports.
#include "reports/report.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "files/entries.hpp"
#include "files/files.hpp"
#include "reports/finding_records.hpp"

namespace vincent::harness {
namespace {

constexpr int report_version = 1;

bool has_tolerance_in(const Json& settings) {
  return judge_options(settings.value("judge", JudgeFlags{})).tolerance.is_set();
}

HuntNotes hunt_from(const Json& fields) {
  return {count_at(fields, "set_aside"), fields.at("tolerance").get<JudgeFlags>(),
          fields.at("command").get<std::string>(),
          fields.at("baseline_command").get<std::string>()};
}

}  // namespace

std::string Report::doubt() const {
  const bool is_clean = incomplete.empty() && judged() > 0 && undecided == 0 && !has_failures();
  return is_clean && comparison && !comparison->doubt().empty()
             ? comparison->doubt()
             : Results::doubt(has_tolerance_in(settings));
}

std::vector<std::vector<Finding>> Report::groups() const {
  if (!hunt) {
    return findings.by_kind();
  }
  std::vector<std::vector<Finding>> singles;
  for (Finding& finding : findings.ranked()) {
    singles.push_back({std::move(finding)});
  }
  return singles;
}

void hint_at_protocol(Report& report, const std::string& hint) {
  std::vector<Finding> all = report.findings.ranked();
  const auto is_unread = [](const Finding& finding) {
    return checks::is_unread_reply(finding.failure.kind);
  };
  if (report.newly_failed() == report.cases && std::all_of(all.begin(), all.end(), is_unread)) {
    for (Finding& finding : all) {
      finding.failure.hint = finding.failure.hint.empty() ? hint : finding.failure.hint;
      report.findings.update(std::move(finding));
    }
  }
}

Json json_of(const Report& report) {
  Json failures = Json::array();
  for (const std::vector<Finding>& group : report.groups()) {
    failures.push_back(json_of(group));
  }
  Json fields{{"version", report_version},
              {"cases", report.cases},
              {"skipped", report.skipped},
              {"undecided", report.undecided},
              {"failed", report.failed},
              {"failures", std::move(failures)},
              {"worst_error", json_of(report.worst_error)},
              {"settings", report.settings},
              {"shards", report.shards}};
  if (const std::optional<HuntNotes>& hunt = report.hunt) {
    fields["hunt"] = {{"set_aside", hunt->set_aside},
                      {"tolerance", hunt->tolerance},
                      {"command", hunt->command},
                      {"baseline_command", hunt->baseline_command}};
  }
  if (report.worst_example) {
    fields["worst_example"] = json_of(*report.worst_example);
  }
  fields.update(json_of(report.coverage));
  if (report.distribution) {
    fields.update(json_of(*report.distribution, report.worst_error));
  }
  if (report.comparison) {
    fields["baseline"] = json_of(*report.comparison, report.failed);
  }
  if (report.failed_cases) {
    fields["failed_cases"] = report.failed_cases->json();
  }
  if (report.answers) {
    fields["answers"] = report.answers->json();
  }
  if (!report.warnings.texts().empty()) {
    fields["warnings"] = report.warnings.texts();
  }
  if (!report.incomplete.empty()) {
    fields["incomplete"] = report.incomplete;
  }
  if (const std::string doubt = report.doubt(); !doubt.empty()) {
    fields["doubt"] = doubt;
  }
  return fields;
}

Report report_from(const Json& fields) try {
  if (fields.at("version") != report_version) {
    throw InputError("this release reads reports of version 1, not " +
                     json_line(fields["version"]));
  }
  Report report;
  report.settings = fields.at("settings");
  report.shards = fields.at("shards").get<std::vector<std::string>>();
  report.cases = count_at(fields, "cases");
  report.skipped = count_at(fields, "skipped");
  report.undecided = count_at(fields, "undecided");
  report.failed = count_at(fields, "failed");
  for (const Json& failure : fields.at("failures")) {
    for (Finding& finding : findings_from(failure)) {
      report.findings.add(std::move(finding));
    }
  }
  if (fields.contains("hunt")) {
    report.hunt = hunt_from(fields["hunt"]);
  }
  if (fields.contains("worst_example")) {
    report.worst_example = finding_from(fields["worst_example"]);
  }
  report.worst_error = worst_error_from(fields.at("worst_error"));
  report.incomplete = fields.value("incomplete", "");
  if (fields.contains("baseline")) {
    report.comparison = comparison_from(fields["baseline"]);
    report.known = report.comparison->known;
  }
  if (report.shards.empty() || !report.settings.at("solver").is_string() ||
      report.cases < report.skipped + report.undecided + report.failed ||
      report.known > report.failed ||
      (report.findings.empty() ? report.has_failures() : !report.has_failures() && !report.hunt)) {
    throw InputError("the report contradicts itself");
  }
  has_tolerance_in(report.settings);  // shows that its flags can be read
  report.coverage = coverage_from(fields, report.judged());
  report.distribution =
      fields.contains("failure_rates") ? std::optional(distribution_from(fields)) : std::nullopt;
  if (fields.contains("failed_cases")) {
    report.failed_cases = FailedCases::from(fields["failed_cases"], report.failed);
  }
  if (fields.contains("answers")) {
    report.answers = AnswerForms::from(fields["answers"]);
  }
  for (const std::string& warning : fields.value("warnings", std::vector<std::string>{})) {
    report.warnings.add(warning);
  }
  return report;
} catch (const Json::exception& error) {
  throw InputError(fmt::format("this is not a campaign's report: {}", error.what()));
}

std::vector<Report> read_reports(const std::string& path) {
  InputFile file(path);
  EntryReader entries(file.stream());
  std::vector<Report> reports;
  while (const std::optional<Entry> entry = entries.next()) {
    try {
      reports.push_back(report_from(parse_json(entry->text)));
    } catch (const InputError& error) {
      throw InputError(fmt::format("{}, {}", path, entry->place(error).what()));
    }
  }
  if (reports.empty()) {
    throw InputError(path + " holds no report");
  }
  return reports;
}

}  // namespace vincent::harness
