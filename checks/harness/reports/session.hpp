#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string>

#include "reports/baseline.hpp"
#include "reports/report.hpp"
#include "search/search.hpp"
#include "solvers/target.hpp"

namespace vincent::harness {

// A run of the engine, with the solver that it talks to and the files that it keeps.
struct Session {
  checks::RunPlan plan;  // its rules follow from the target
  Target target;
  std::filesystem::path save_folder;
  std::string program;  // how to call vincent, for the commands that it prints
  // Only for a hunt:
  bool is_hunt = false;
  checks::Strategies strategies;
  std::vector<std::string> drawing_flags;  // that give a campaign the same stream
  // Only for a campaign:
  std::optional<Baseline> baseline;
  std::filesystem::path state_file;  // empty: it cannot be resumed

  [[nodiscard]] const char* verb() const { return is_hunt ? "hunt" : "campaign"; }
};

// They are never called at the same time.
struct Watcher {
  std::function<void(const checks::Results&)> progress;  // some ten times a second, under a lock
  std::function<void(const std::string&)> note;
};

Report run_campaign(const Session& session, const StopFlag& stop, const Watcher& watcher);
Report run_hunt(const Session& session, const StopFlag& stop, const Watcher& watcher);

}  // namespace vincent::harness
