#pragma once

#include <utility>
#include <vector>

#include "arithmetic/variation_range.hpp"
#include "vincent/polynomial.hpp"

namespace vincent {

// Numbers in fixed point: multiples of a unit, with an error counted in the same unit.
struct FixedPoint {
  std::vector<Integer> multiples;
  long error = 0;
};

// The coefficients of p(lo + (hi - lo) t) / 2^unit, less the highest if they round to 0. The error
// bounds the sum of all their errors. Needs dyadic ends with 0 <= lo < hi <= 1.
FixedPoint restricted(const Polynomial& p, const Rational& lo, const Rational& hi, long unit);

// The Bernstein coefficients of a polynomial on an interval, each to within error() times 2^unit().
// Their sign variations are those of Vincent's test there, and `vincent_transform` is the
// specification. See "The error of a subdivision" in README.md.
class BernsteinEnclosure {
 public:
  // Needs dyadic ends with 0 <= lo < hi <= 1.
  BernsteinEnclosure(const Polynomial& p, const Rational& lo, const Rational& hi, long unit);
  // From the coefficients themselves.
  BernsteinEnclosure(FixedPoint scaled, long unit) : scaled_(std::move(scaled)), unit_(unit) {}

  [[nodiscard]] std::pair<BernsteinEnclosure, BernsteinEnclosure> halves() const;
  // Drops that many low bits.
  void coarsen(long bits);

  [[nodiscard]] const std::vector<Integer>& multiples() const { return scaled_.multiples; }
  [[nodiscard]] long error() const { return scaled_.error; }
  [[nodiscard]] long unit() const { return unit_; }
  [[nodiscard]] std::vector<SignRange> signs() const;

 private:
  FixedPoint scaled_;
  long unit_;
};

}  // namespace vincent
