#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "vincent/checks/generators.hpp"

// What must hold of Vincent itself. Tests, sweeps, fuzzers, replay and campaigns all come here.
namespace vincent::checks {

std::vector<std::string_view> property_names();
// Those of one group: methods, bounds, theorems, relations, arithmetic, refinement, judge, scale,
// staged, problems or complex.
std::vector<std::string_view> property_names(std::string_view group);

struct Violation {
  std::string property;
  std::string message;
};

// With the polynomial, and a command that repeats it.
std::string describe(const Case& subject, const Violation& violation);

struct PropertyResult {
  std::optional<Violation> violation;  // the first
  std::set<std::string> reached;       // the rare branches that the case took
};

// Any further values that a property needs are drawn from the polynomial, so it alone repeats a
// failure. Throws LimitReached only under a TimeLimit of the caller's.
PropertyResult check_properties(const Case& subject,
                                const std::vector<std::string_view>& names = property_names());

}  // namespace vincent::checks
