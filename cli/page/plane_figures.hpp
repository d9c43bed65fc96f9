#pragma once

#include <optional>
#include <string>
#include <vector>

#include "vincent/checks/verdict.hpp"

namespace vincent::cli {

// All the roots and the claimed values, and a close-up if the fault is too small to see there.
std::string plane_figures(const Polynomial& p, const std::vector<checks::ComplexValue>& claimed,
                          const std::optional<checks::ComplexValue>& fault);

}  // namespace vincent::cli
