#pragma once

#include <string>
#include <vector>

#include "vincent/checks/verdict.hpp"
#include "vincent/complex_roots.hpp"

namespace vincent::cli {

// The roots as dots in the complex plane, and the claimed values as crosses.
std::string plane_svg(const std::vector<DecimalComplexRoot>& roots, const std::string& title,
                      const std::vector<checks::ComplexValue>& claimed = {});

}  // namespace vincent::cli
