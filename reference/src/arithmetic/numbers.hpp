#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "vincent/polynomial.hpp"
#include "vincent/range.hpp"

namespace vincent {

// The least k with |z| < 2^k.
inline long bit_length(const Integer& z) {
  return z == 0 ? 0 : static_cast<long>(mpz_sizeinbase(z.get_mpz_t(), 2));
}

// The bit length of the largest.
long longest_bits(const std::vector<Integer>& numbers);
inline long height_bits(const Polynomial& p) { return longest_bits(p.coefficients()); }

inline bool is_dyadic(const Rational& x) { return mpz_popcount(x.get_den_mpz_t()) == 1; }
// The least one.
Integer common_denominator(const std::vector<Rational>& numbers);

// The k with 2^k <= |x| < 2^(k+1), for x != 0.
long floor_log2(const Rational& x);
Rational power_of_two(long exponent);
Integer power(const Integer& base, std::size_t exponent);
Rational power(const Rational& base, std::size_t exponent);
Rational fraction(const Integer& numerator, const Integer& denominator);
// In lowest terms. Rational(2, 4) is not, and GMP then finds it unequal to 1/2, so the numbers that
// callers give us pass through here. Throws InputError for a zero denominator.
Rational reduced(const Rational& x);
std::optional<Rational> reduced(const std::optional<Rational>& x);
Range reduced(const Range& range);
Integer floor(const Rational& x);
Integer ceiling(const Rational& x);
// The nearest integer. Ties go to even.
Integer nearest_even(const Rational& x);
// The multiple of `spacing` nearest to x. Ties go up.
Rational nearest_multiple(const Rational& x, const Rational& spacing);

inline Rational midpoint(const Rational& a, const Rational& b) { return (a + b) / 2; }

// A short dyadic number in the middle half of (lo, hi), for lo < hi.
Rational short_midpoint(const Rational& lo, const Rational& hi);
// A power of two strictly inside (lo, hi) that halves the range of exponents, or doubles the
// exponent towards an end at 0 or infinity. Needs lo >= 0, and hi > 4 lo if hi is given.
Rational exponent_midpoint(const Rational& lo, const std::optional<Rational>& hi);

inline bool divides(const Integer& divisor, const Integer& z) {
  return mpz_divisible_p(z.get_mpz_t(), divisor.get_mpz_t()) != 0;
}

// The number in [lo, hi] with the least denominator, and then the least size.
Rational simplest_between(const Rational& lo, const Rational& hi);
// The same, unless its continued fraction has more terms than that: they cost quadratic time.
std::optional<Rational> simplest_between(const Rational& lo, const Rational& hi,
                                         std::size_t most_terms);

}  // namespace vincent
