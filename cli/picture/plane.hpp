#pragma once

#include <string>
#include <vector>

#include "vincent/checks/verdict.hpp"
#include "vincent/complex_roots.hpp"

namespace vincent::cli {

// The roots as dots in the complex plane, and the claimed values as crosses.
std::string plane_svg(const std::vector<DecimalComplexRoot>& roots, const std::string& title,
                      const std::vector<checks::ComplexValue>& claimed = {});
// One root and one value, which fill the frame however close they are.
std::string close_up_svg(const DecimalComplexRoot& root, const std::string& title,
                         const checks::ComplexValue& claimed);

}  // namespace vincent::cli
