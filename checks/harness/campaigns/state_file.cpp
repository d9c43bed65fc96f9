#include "campaigns/state_file.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "campaigns/settings.hpp"
#include "files/files.hpp"
#include "sentence.hpp"

namespace vincent::harness {
namespace {

constexpr const char* state_format = "vincent-campaign-state";
constexpr int state_version = 1;

// All that a report depends on. The number of jobs is not among it.
Json resumed_settings(const Campaign& campaign) {
  const auto seconds = [](const std::optional<Seconds>& time) {
    return time ? Json(fmt::format("{}", time->count())) : Json();
  };
  const Target& target = campaign.target;
  Json settings = settings_of(campaign);
  settings.update({{"shard", campaign.plan.shard.text()},
                   {"seconds", seconds(campaign.duration)},
                   {"timeout", seconds(target.timeout)},
                   {"startup", seconds(target.startup)},
                   {"protocol", target.protocol == Protocol::json ? "json" : "plain"},
                   {"fail_fast", campaign.stops_at_first_failure},
                   {"no_shrink", !campaign.shrinks},
                   {"save", campaign.save_folder.string()},
                   {"baseline", campaign.baseline ? campaign.baseline->identity() : ""}});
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

}  // namespace

StateFile::StateFile(const Campaign& campaign, const Watcher& watcher)
    : campaign_(&campaign), watcher_(&watcher), settings_(resumed_settings(campaign)) {}

Seconds StateFile::restore(Tally& tally, checks::CaseStream& stream, const StopFlag& stop) const {
  const std::filesystem::path& path = campaign_->state_file;
  const auto refusal = [&](const std::string& why) {
    return InputError(fmt::format("--resume: '{}' is left alone, as {}", path.string(), why));
  };
  std::error_code ignored;
  if (!std::filesystem::exists(path, ignored)) {
    return {};
  }
  if (!std::filesystem::is_regular_file(path, ignored)) {
    throw refusal("it is not a file");
  }
  if (std::filesystem::is_empty(path, ignored)) {  // as mktemp leaves it
    return {};
  }
  try {
    const Json state = read_state(path);
    require_same_settings(state.at("settings"), settings_);
    tally.restore(state.at("tally"), stream, stop);
    watcher_->note(fmt::format("taking {} from '{}'; delete it to start anew",
                               counted(tally.report().cases, "case"), path.string()));
    return Seconds(state.at("seconds").get<double>());
  } catch (const InputError& error) {
    throw refusal(error.what());
  } catch (const Json::exception& error) {
    throw refusal(fmt::format("it is damaged: {}", error.what()));
  }
}

void StateFile::store(const std::function<Json()>& state, Seconds elapsed) {
  const Clock::time_point start = Clock::now();
  try {
    write_file(campaign_->state_file, json_line({{"format", state_format},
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
