#pragma once

#include <functional>
#include <string>
#include <vector>

#include "vincent/range.hpp"

namespace vincent {

using NumberWriter = std::function<std::string(const Rational&)>;

// As their to_string, with each number in another notation.
std::string formula_text(const std::vector<Rational>& coefficients, const NumberWriter& write);
std::string range_text(const Range& range, const NumberWriter& write);

}  // namespace vincent
