#include <fmt/core.h>

#include "reports/report.hpp"
#include "reports/settings.hpp"

namespace vincent::harness {
namespace {

// What one shard lacks, the whole lacks.
template <typename Part>
void include_part(std::optional<Part>& all, const std::optional<Part>& part, bool is_first) {
  if (is_first || !part) {
    all = part;
  } else if (all) {
    all->include(*part);
  }
}

// By number. Throws InputError if they are not different shards of one campaign.
std::map<std::size_t, const Report*> shards_in(const std::vector<Report>& reports,
                                               std::size_t shard_count) {
  std::map<std::size_t, const Report*> shards;
  for (const Report& report : reports) {
    for (const std::string& text : report.shards) {
      const Shard shard = Shard::parse(text);
      const std::string differences = differences_between(reports[0].settings, report.settings);
      if (!differences.empty() || shard.count != shard_count) {
        throw InputError(fmt::format("shard {} comes from another campaign than shard {}{}", text,
                                     reports[0].shards[0],
                                     differences.empty() ? "" : ", where " + differences));
      }
      if (!shards.emplace(shard.number, &report).second) {
        throw InputError(fmt::format("shard {} is given twice", text));
      }
    }
    if (report.comparison.has_value() != reports[0].comparison.has_value()) {
      throw InputError("some shards were run with --baseline, and some without");
    }
  }
  return shards;
}

}  // namespace

Report merged(const std::vector<Report>& reports) {
  Report all;
  all.settings = reports.at(0).settings;
  all.hunt = reports[0].hunt;
  const std::size_t shard_count = Shard::parse(reports[0].shards.at(0)).count;
  const std::map<std::size_t, const Report*> shards = shards_in(reports, shard_count);
  for (const Report& report : reports) {
    all.include(report);
    const bool is_first = &report == reports.data();
    include_part(all.comparison, report.comparison, is_first);
    include_part(all.failed_cases, report.failed_cases, is_first);
    if (all.failed > CaseLabels::most) {
      all.failed_cases.reset();
    }
    if (!report.incomplete.ends_with("shards are missing")) {  // that is worked out anew
      all.incomplete = std::max(all.incomplete, report.incomplete);
    }
  }
  std::map<std::size_t, const AnswerForms*> answers;
  for (const auto& [number, report] : shards) {
    all.shards.push_back(Shard{number, shard_count}.text());
    if (report->answers) {
      answers[number] = &*report->answers;
    }
  }
  if (all.failed_cases && answers.size() == shards.size()) {
    all.answers = AnswerForms::interleaved(answers, shard_count, all.failed_cases->reach);
  }
  if (shards.size() < shard_count && all.incomplete.empty()) {
    all.incomplete =
        fmt::format("{} of {} shards are missing", shard_count - shards.size(), shard_count);
  }
  return all;
}

}  // namespace vincent::harness
