#pragma once

#include <limits>
#include <span>

#include "vincent/checks/verdict.hpp"

// Problems and answers in hardware numbers, for code that must not allocate.
namespace vincent::checks {

// It does not own its coefficients. Under binary32, every number is a float.
struct FloatProblem {
  std::span<const double> coefficients;  // finite, and lowest degree first
  Precision precision = Precision::binary64;
  Basis basis = Basis::monomial;
  double domain_lo = 0;  // unused for monomials, and otherwise always set
  double domain_hi = 1;
  double lo = -std::numeric_limits<double>::infinity();  // of the range
  double hi = std::numeric_limits<double>::infinity();
  bool lo_closed = false;
  bool hi_closed = false;

  // A view of `coefficients`, which it fills. Nothing unless every number is a double.
  static std::optional<FloatProblem> of(const Problem& problem, std::vector<double>& coefficients);
  // A default domain is left out.
  [[nodiscard]] Problem exact() const;
};

struct FloatAnswer {
  std::span<const double> numbers;  // any doubles, in any order
  bool is_complex = false;          // all the roots, as re, im, re, im, ...

  // A view of `numbers`, which it fills. Nothing unless the claim is only values, all doubles or
  // NaN, and is about the range that was asked for.
  static std::optional<FloatAnswer> of(const Claim& claim, const Range& asked,
                                       std::vector<double>& numbers);
  [[nodiscard]] Claim exact() const;
};

}  // namespace vincent::checks
