#pragma once

#include <optional>

#include "vincent/checks/verdict.hpp"

namespace vincent::checks::staged {

// A tolerance in doubles, each rounded down, and a contract.
struct Allowance {
  std::optional<double> ulps;
  std::optional<double> absolute;
  std::optional<double> relative;
  std::optional<double> backward;
  // Only a grade has this: the share of its distance from the next root by which 0 may be missed.
  std::optional<double> zero_share;
  Contract contract;

  [[nodiscard]] bool has_distance() const { return ulps || absolute || relative; }
};

}  // namespace vincent::checks::staged
