#pragma once

#include <mpfr.h>

#include <cstddef>
#include <string>

#include "vincent/polynomial.hpp"

namespace vincent {

// That anyone may ask for.
constexpr std::size_t most_decimal_digits = 100'000'000;

Rational power_of_ten(long exponent);
// The k with 10^k <= |x| < 10^(k+1), for x != 0.
long floor_log10(const Rational& x);

// The nearest number with that many significant digits.
Rational nearest_decimal(const Rational& x, long digits);
// x rounded to that many significant digits, all of them shown.
std::string rounded_decimal(const Rational& x, std::size_t digits, mpfr_rnd_t mode = MPFR_RNDN);

}  // namespace vincent
