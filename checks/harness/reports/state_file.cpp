#include "reports/state_file.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <utility>

#include "files/files.hpp"
#include "reports/finding_records.hpp"
#include "reports/saved_failures.hpp"
#include "reports/settings.hpp"
#include "sentence.hpp"

namespace vincent::harness {
namespace {

constexpr const char* state_format = "vincent-campaign-state";
constexpr int state_version = 1;

// All that a report depends on. The number of jobs is not among it.
Json resumed_settings(const Session& session) {
  const auto seconds = [](const std::optional<Seconds>& time) {
    return time ? Json(fmt::format("{}", time->count())) : Json();
  };
  const Target& target = session.target;
  Json settings = settings_of(session);
  settings.update({{"shard", session.plan.drawing.shard.text()},
                   {"seconds", seconds(session.plan.duration)},
                   {"timeout", seconds(target.timeout)},
                   {"startup", seconds(target.startup)},
                   {"protocol", target.protocol == Protocol::json ? "json" : "plain"},
                   {"fail_fast", session.plan.stops_at_first_failure},
                   {"no_shrink", !session.plan.shrinks},
                   {"save", session.save_folder.string()},
                   {"baseline", session.baseline ? session.baseline->identity() : ""}});
  return Json::parse(json_line(settings));  // bytes that are not UTF-8 change when stored
}

Json read_state(const std::filesystem::path& path) {
  InputFile file(std::filesystem::absolute(path).string());
  Json state = Json::parse(file.stream(), nullptr, false);
  if (!state.contains("format") || state["format"] != state_format) {
    throw InputError("it is not the state of a campaign");
  }
  if (state.at("version") != state_version) {
    throw InputError(fmt::format("this release reads states of version {}, not {}", state_version,
                                 json_line(state["version"])));
  }
  return state;
}

// The stream has to draw the cases that it remembers in any case.
void draw_again(const Shard& shard, CampaignState& state, const StopFlag& stop) {
  const std::size_t end =
      std::min(shard.index_of(state.report.cases), checks::CaseStream::remembered_cases);
  for (std::size_t index = shard.index_of(0); index < end; index += shard.count) {
    if (stop) {
      throw Interrupted{};
    }
    state.digest += digest_of_case(index, state.progress.stream.at(index).problem);
  }
}

void restore_tally(const Session& session, const Json& tally, CampaignState& state,
                   const StopFlag& stop) {
  Report stored = report_from(tally.at("report"));
  if (!stored.distribution || stored.comparison.has_value() != session.baseline.has_value()) {
    throw InputError("its report lacks a part");
  }
  stored.settings = state.report.settings;
  state.report = std::move(stored);
  state.progress.telling_failures = count_at(tally, "telling_failures");
  state.progress.cases_at_first = count_at(tally, "cases_at_first");
  std::set<std::size_t> unfinished;
  for (const Json& entry : tally.at("unfinished")) {
    unfinished.insert(count_at(entry, "case"));
  }
  draw_again(session.plan.drawing.shard, state, stop);
  if (text_of_digest(state.digest) != tally.at("digest").get<std::string>()) {
    throw InputError("its seed gave other cases, so it comes from another release of Vincent");
  }
  for (Finding& finding : state.report.findings.ranked()) {
    try {
      save_again_if_missing(session, finding);
    } catch (const WriteError& error) {
      state.report.warnings.add(error.what());
    }
    finding.is_settled = !unfinished.contains(finding.index);
    state.report.findings.update(std::move(finding));
  }
}

}  // namespace

Json json_of(const CampaignState& state) {
  Json unfinished = Json::array();
  for (const Finding& finding : state.report.findings.ranked()) {
    if (!finding.is_settled) {
      unfinished.push_back(
          {{"case", finding.index}, {"failure", json_of(finding.failure, finding.reply)}});
    }
  }
  return {{"report", json_of(state.report)},
          {"unfinished", std::move(unfinished)},
          {"telling_failures", state.progress.telling_failures},
          {"cases_at_first", state.progress.cases_at_first},
          {"digest", text_of_digest(state.digest)}};
}

// What is wrong with any other file is said when it is restored.
std::optional<std::size_t> stream_of_state(const std::filesystem::path& path) try {
  return std::filesystem::is_regular_file(path)
             ? std::optional(stream_in(read_state(path).at("settings")))
             : std::nullopt;
} catch (const std::exception&) {
  return std::nullopt;
}

StateFile::StateFile(const Session& session, const Watcher& watcher)
    : session_(&session), watcher_(&watcher), settings_(resumed_settings(session)) {}

void StateFile::restore(CampaignState& state, const StopFlag& stop) const {
  const std::filesystem::path& path = session_->state_file;
  const auto refusal = [&](const std::string& why) {
    return InputError(fmt::format("--resume: '{}' is left alone, as {}", path.string(), why));
  };
  std::error_code ignored;
  if (!std::filesystem::exists(path, ignored)) {
    return;
  }
  if (!std::filesystem::is_regular_file(path, ignored)) {
    throw refusal("it is not a file");
  }
  if (std::filesystem::is_empty(path, ignored)) {  // as mktemp leaves it
    return;
  }
  try {
    const Json stored = read_state(path);
    const std::string differences = differences_between(stored.at("settings"), settings_);
    if (!differences.empty()) {
      throw InputError("it comes from other settings: " + differences);
    }
    restore_tally(*session_, stored.at("tally"), state, stop);
    state.progress.elapsed = Seconds(stored.at("seconds").get<double>());
    watcher_->note(fmt::format("taking {} from '{}'; delete it to start anew",
                               counted(state.report.cases, "case"), path.string()));
  } catch (const InputError& error) {
    throw refusal(error.what());
  } catch (const Json::exception& error) {
    throw refusal(fmt::format("it is damaged: {}", error.what()));
  }
}

void StateFile::store(const std::function<Json()>& state, Seconds elapsed) {
  const Clock::time_point start = Clock::now();
  try {
    write_file(session_->state_file, json_line({{"format", state_format},
                                                {"version", state_version},
                                                {"settings", settings_},
                                                {"seconds", elapsed.count()},
                                                {"tally", state()}}) +
                                         "\n");
  } catch (const WriteError& error) {
    if (!std::exchange(has_failed_, true)) {
      watcher_->note(fmt::format("warning: --resume: {}", error.what()));
    }
  }
  due_ =
      start + std::clamp<Clock::duration>(20 * (Clock::now() - start),
                                          std::chrono::milliseconds(500), std::chrono::seconds(30));
}

}  // namespace vincent::harness
