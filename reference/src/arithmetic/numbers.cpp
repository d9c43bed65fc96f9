#include "arithmetic/numbers.hpp"

#include <algorithm>
#include <cstdlib>
#include <limits>

#include "arithmetic/mobius.hpp"
#include "vincent/error.hpp"

namespace vincent {

long longest_bits(const std::vector<Integer>& numbers) {
  long bits = 0;
  for (const Integer& z : numbers) {
    bits = std::max(bits, bit_length(z));
  }
  return bits;
}

Integer common_denominator(const std::vector<Rational>& numbers) {
  Integer denominator = 1;
  for (const Rational& x : numbers) {
    denominator = lcm(denominator, x.get_den());
  }
  return denominator;
}

long floor_log2(const Rational& x) {
  const long estimate = bit_length(x.get_num()) - bit_length(x.get_den());
  return abs(x) >= power_of_two(estimate) ? estimate : estimate - 1;
}

Rational power_of_two(long exponent) {
  const auto places = static_cast<mp_bitcnt_t>(std::abs(exponent));
  return exponent >= 0 ? Rational(Rational(1) << places) : Rational(Rational(1) >> places);
}

Integer power(const Integer& base, std::size_t exponent) {
  Integer result;
  mpz_pow_ui(result.get_mpz_t(), base.get_mpz_t(), exponent);
  return result;
}

Rational power(const Rational& base, std::size_t exponent) {
  return {power(base.get_num(), exponent), power(base.get_den(), exponent)};
}

Rational fraction(const Integer& numerator, const Integer& denominator) {
  Rational result(numerator, denominator);
  result.canonicalize();
  return result;
}

Rational reduced(const Rational& x) {
  if (x.get_den() == 0) {
    throw InputError("a fraction has the denominator 0");
  }
  return fraction(x.get_num(), x.get_den());
}

std::optional<Rational> reduced(const std::optional<Rational>& x) {
  return x ? std::optional(reduced(*x)) : std::nullopt;
}

Range reduced(const Range& range) {
  return {reduced(range.lo), reduced(range.hi), range.lo_closed, range.hi_closed};
}

Integer floor(const Rational& x) {
  Integer result;
  mpz_fdiv_q(result.get_mpz_t(), x.get_num_mpz_t(), x.get_den_mpz_t());
  return result;
}

Integer ceiling(const Rational& x) { return -floor(Rational(-x)); }

Integer nearest_even(const Rational& x) {
  const Rational lifted = x + Rational(1, 2);
  const Integer nearest = floor(lifted);
  return lifted == nearest && !divides(2, nearest) ? Integer(nearest - 1) : nearest;
}

Rational nearest_multiple(const Rational& x, const Rational& spacing) {
  return floor(Rational(x / spacing + Rational(1, 2))) * spacing;
}

Rational short_midpoint(const Rational& lo, const Rational& hi) {
  return nearest_multiple(midpoint(lo, hi), power_of_two(floor_log2(hi - lo) - 1));
}

Rational exponent_midpoint(const Rational& lo, const std::optional<Rational>& hi) {
  if (!hi) {
    return lo < 1 ? 1 : power_of_two(2 * floor_log2(lo) + 1);
  }
  if (lo == 0) {
    return *hi > 1 ? 1 : power_of_two(2 * floor_log2(*hi) - 1);
  }
  const long low = floor_log2(lo);
  return power_of_two(low + (floor_log2(*hi) - low) / 2);
}

Rational simplest_between(const Rational& lo, const Rational& hi) {
  return simplest_between(lo, hi, std::numeric_limits<std::size_t>::max()).value();
}

std::optional<Rational> simplest_between(const Rational& lo, const Rational& hi,
                                         std::size_t most_terms) {
  if (lo <= 0 && hi >= 0) {
    return 0;
  }
  // Follow the continued fractions of both ends until an integer lies between them.
  const int side = sgn(lo);
  Rational a = side > 0 ? lo : Rational(-hi);
  Rational b = side > 0 ? hi : Rational(-lo);
  Mobius map;
  for (std::size_t terms = 1; ceiling(a) > b; ++terms) {
    if (terms >= most_terms) {
      return std::nullopt;
    }
    const Integer quotient = floor(a);
    map = map.after_shift(quotient).after_reciprocal();
    a = 1 / (a - quotient);
    b = 1 / (b - quotient);
    swap(a, b);
  }
  return side * map.at(ceiling(a));
}

}  // namespace vincent
