#pragma once

#include <cstdint>
#include <string>

#include "vincent/checks/problem.hpp"

namespace vincent::checks {

// For programs. A floating-point number is a decimal with all its digits, so it is the same number
// to a reader that rounds, as strtod does, and to one that is exact.
std::string exact_text(const Rational& x, Precision precision);
std::string exact_text(const Range& range, Precision precision);

// The fewest digits that give the number back in that precision. Any other is a fraction if that is
// short or the precision is exact, and otherwise has 17 digits.
std::string literal_of(const Rational& x, Precision precision);

// For people, as in to_string(Problem), but without the range.
std::string formula_of(const Problem& problem);

// Of its coefficients and range, and the same on every platform.
std::uint64_t fingerprint_of(const Problem& problem);

}  // namespace vincent::checks
