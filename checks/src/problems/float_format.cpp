#include "problems/float_format.hpp"

#include <algorithm>

#include "arithmetic/numbers.hpp"

namespace vincent::checks {

bool FloatFormat::holds(const Rational& x) const {
  return x == 0 || (floor_log2(x) <= most_exponent && nearest(x) == x);
}

Rational FloatFormat::nearest(const Rational& x) const {
  if (x == 0 || floor_log2(x) < most_exponent) {
    return round_to(x, type);
  }
  const Rational unit = power_of_two(floor_log2(x));
  return round_to(x / unit, type) * unit;
}

Rational FloatFormat::ordinal(const Rational& x) const {
  const long exponent = x == 0 ? least_exponent : std::max(floor_log2(x), least_exponent);
  return sgn(x) * ((exponent - least_exponent) * power_of_two(digits - 1) +
                   abs(x) * power_of_two(digits - 1 - exponent));
}

Rational FloatFormat::at_ordinal(const Rational& ordinal) const {
  const Rational per_binade = power_of_two(digits - 1);
  const long binade = std::max(floor(Rational(abs(ordinal) / per_binade)).get_si() - 1, 0L);
  return sgn(ordinal) * (abs(ordinal) - binade * per_binade) *
         power_of_two(binade + least_exponent - (digits - 1));
}

Rational with_digits(const Rational& x, long digits) {
  return x == 0 ? x : nearest_multiple(x, power_of_two(floor_log2(x) + 1 - digits));
}

}  // namespace vincent::checks
