// The two levels at which an answer is graded, and the tolerance that each implies for a problem.
#pragma once

#include <algorithm>

#include "vincent/checks/verdict.hpp"

namespace vincent::checks {

struct GradeLevel {
  Rational backward;  // against the coefficients alone
  Rational share;     // of a root's size, or of the width of the range or the domain
};

// Both levels allow this many, for the rounding of a value itself.
constexpr long grade_ulps = 4;

// An answer that is right at this level is sound.
inline GradeLevel sound_level(Precision precision) {
  const Rational both =
      precision == Precision::binary32 ? Rational(3, 100'000) : Rational(1, 10'000'000'000'000);
  return {both, both};
}

// An answer that is wrong at this level is gross.
inline GradeLevel gross_level(Precision precision) {
  return precision == Precision::binary32 ? GradeLevel{Rational(1, 1000), Rational(1, 100)}
                                          : GradeLevel{Rational(1, 1'000'000), Rational(1, 1000)};
}

// For complex values the range is the whole line. The root 0 is allowed more: see grade.cpp.
inline Tolerance implied_tolerance(const Problem& problem, const Range& range,
                                   const GradeLevel& level) {
  Tolerance tolerance{.ulps = grade_ulps, .backward = level.backward};
  if (range.lo && range.hi) {
    tolerance.absolute = level.share * abs(*range.hi - *range.lo);
  } else if (problem.basis == Basis::monomial) {
    tolerance.relative = level.share;
  } else {
    const auto [a, b] = problem.domain_or_default();
    const Rational width = b - a;
    tolerance.absolute = level.share * width;
    tolerance.relative = level.share * width / std::max<Rational>({width, abs(a), abs(b)});
  }
  return tolerance;
}

}  // namespace vincent::checks
