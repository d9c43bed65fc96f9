#pragma once

#include <chrono>
#include <optional>
#include <string>

#include "campaigns/results.hpp"
#include "progress.hpp"

namespace vincent::cli {

// Tells on standard error how far a campaign is. A terminal has one line that is rewritten. A log
// gets a line after five seconds, and then ever fewer, down to one a minute.
class CampaignProgress {
 public:
  void show(const checks::Results& report);
  void note(const std::string& message);

 private:
  std::optional<ProgressLine> line_{std::in_place};
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  Seconds next_logged_{5};
};

}  // namespace vincent::cli
