// Storing and merging reports.
#include "campaigns/report.hpp"

#include <fmt/core.h>

#include <set>

#include "campaigns/case_plan.hpp"
#include "files/entries.hpp"
#include "files/files.hpp"
#include "records/judge_flags.hpp"

namespace vincent::harness {
namespace {

constexpr int report_version = 1;

bool has_tolerance_in(const Json& settings) {
  return judge_options(settings.value("judge", JudgeFlags{})).tolerance.is_set();
}

// What one shard lacks, the whole lacks.
template <typename Part>
void include_part(std::optional<Part>& all, const std::optional<Part>& part, bool is_first) {
  if (is_first || !part) {
    all = part;
  } else if (all) {
    all->include(*part);
  }
}

}  // namespace

std::string Report::doubt() const {
  if (!incomplete.empty()) {
    return incomplete;
  }
  if (judged() == 0) {
    return "no case was judged";
  }
  if (undecided > 0) {
    return fmt::format("{} cases are undecided", undecided);
  }
  if (newly_failed() > 0) {
    return "";  // what is left explains why a run without a failure proves too little
  }
  if (comparison && !comparison->doubt().empty()) {
    return comparison->doubt();
  }
  const bool is_recorded = coverage.unrecorded == 0;
  if (is_recorded && !coverage.goes_beyond_constants()) {
    return only_constants_judged;
  }
  if (is_recorded && coverage.whole.degree == 0 && coverage.own_ranges.roots_inside == 0) {
    return "no root lay in a range that the solver answered for";
  }
  // Each value that is judged leaves its error.
  return has_tolerance_in(settings) && json_of(worst_error).empty() ? no_value_judged : "";
}

Json json_of(const Report& report) {
  Json fields{{"version", report_version},
              {"cases", report.cases},
              {"skipped", report.skipped},
              {"undecided", report.undecided},
              {"failed", report.failed},
              {"failures", report.failures.by_kind()},
              {"worst_error", json_of(report.worst_error)},
              {"settings", report.settings},
              {"shards", report.shards}};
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
  Report report{fields.at("settings"),         fields.at("shards").get<std::vector<std::string>>(),
                count_at(fields, "cases"),     count_at(fields, "skipped"),
                count_at(fields, "undecided"), count_at(fields, "failed")};
  for (const Json& failure : fields.at("failures")) {
    text_of_failure(failure);  // shows that its fields are there
    report.failures.add(failure);
  }
  report.worst_error = worst_error_from(fields.at("worst_error"));
  report.incomplete = fields.value("incomplete", "");
  if (fields.contains("baseline")) {
    report.comparison = comparison_from(fields["baseline"]);
  }
  if (report.shards.empty() || !report.settings.at("solver").is_string() ||
      report.cases < report.skipped + report.undecided + report.failed ||
      report.newly_failed() > report.failed ||
      (report.newly_failed() == 0) != report.failures.empty()) {
    throw InputError("the report contradicts itself");
  }
  has_tolerance_in(report.settings);  // shows that its flags can be read
  report.coverage = coverage_from(fields, report.judged());
  if (fields.contains("failure_rates")) {
    report.distribution = distribution_from(fields);
  }
  if (fields.contains("failed_cases")) {
    report.failed_cases = FailedCases::from(fields["failed_cases"], report.failed);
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

Report merged(const std::vector<Report>& reports) {
  Report all{reports.at(0).settings, {}};
  const std::size_t shard_count = Shard::parse(reports[0].shards.at(0)).count;
  std::set<std::size_t> present;
  for (const Report& report : reports) {
    for (const std::string& text : report.shards) {
      const Shard shard = Shard::parse(text);
      if (report.settings != all.settings || shard.count != shard_count) {
        throw InputError(fmt::format("shard {} comes from another campaign: {}", text,
                                     json_line(report.settings)));
      }
      if (!present.insert(shard.number).second) {
        throw InputError(fmt::format("shard {} is given twice", text));
      }
    }
    if (report.comparison.has_value() != reports[0].comparison.has_value()) {
      throw InputError("some shards were run with --baseline, and some without");
    }
    all.cases += report.cases;
    all.skipped += report.skipped;
    all.undecided += report.undecided;
    all.failed += report.failed;
    all.worst_error.include(report.worst_error);
    all.coverage.include(report.coverage);
    all.warnings.include(report.warnings);
    const bool is_first = &report == reports.data();
    include_part(all.distribution, report.distribution, is_first);
    include_part(all.comparison, report.comparison, is_first);
    include_part(all.failed_cases, report.failed_cases, is_first);
    if (all.failed > FailedCases::most) {
      all.failed_cases.reset();
    }
    if (!report.incomplete.ends_with("shards are missing")) {  // that is worked out anew
      all.incomplete = std::max(all.incomplete, report.incomplete);
    }
    for (Json& failure : report.failures.by_kind()) {
      all.failures.add(std::move(failure));
    }
  }
  for (const std::size_t number : present) {
    all.shards.push_back(Shard{number, shard_count}.text());
  }
  if (present.size() < shard_count && all.incomplete.empty()) {
    all.incomplete =
        fmt::format("{} of {} shards are missing", shard_count - present.size(), shard_count);
  }
  return all;
}

}  // namespace vincent::harness
