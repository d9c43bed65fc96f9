#pragma once

#include <string>

#include "campaigns/hunt.hpp"
#include "vincent/vincent.h"

namespace vincent::c {

// All that a run leaves.
struct RunRecord {
  checks::RunPlan plan;
  checks::Results results = {};
  std::optional<checks::HuntSummary> hunt = std::nullopt;
  std::string first_undecided = {};

  [[nodiscard]] std::string doubt() const {
    return results.doubt(!hunt && plan.rules.judge.tolerance.is_set());
  }
};

vincent_report* hand_over_report(const RunRecord& run);

}  // namespace vincent::c
