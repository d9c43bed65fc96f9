#include "search/draft.hpp"

#include <algorithm>
#include <cmath>

#include "generators/pose.hpp"
#include "problems/float_format.hpp"

namespace vincent::checks {

void Draft::multiply_by(double slope, double constant) {
  c[length] = slope * c[length - 1];
  for (std::size_t i = length - 1; i > 0; --i) {
    c[i] = constant * c[i] + slope * c[i - 1];
  }
  c[0] *= constant;
  ++length;
}

void Draft::multiply_by(double square, double slope, double constant) {
  c[length] = c[length + 1] = 0;
  length += 2;
  for (std::size_t i = length - 1; i > 1; --i) {
    c[i] = constant * c[i] + slope * c[i - 1] + square * c[i - 2];
  }
  c[1] = constant * c[1] + slope * c[0];
  c[0] *= constant;
}

void Draft::substitute(double scale, double shift) {
  for (std::size_t done = 0; shift != 0 && done + 1 < length; ++done) {
    for (std::size_t i = length - 1; i > done; --i) {
      c[i - 1] += shift * c[i];
    }
  }
  double factor = 1;
  for (double& coefficient : coefficients()) {
    coefficient *= factor;
    factor *= scale;
  }
}

bool DraftForm::can_meet(const Constraints& constraints) {
  return constraints.precision != Precision::exact && !constraints.square_free &&
         constraints.max_degree >= 1 && constraints.max_degree <= most_searched_degree &&
         constraints.max_exponent.value_or(SIZE_MAX) >= 4;
}

DraftForm::DraftForm(const Constraints& constraints)
    : min_degree(constraints.leading_zeros ? 1 : std::max<std::size_t>(constraints.min_degree, 1)),
      max_degree(constraints.max_degree),
      leading_zeros(constraints.leading_zeros),
      has_own_ranges(constraints.ranges),
      range_ends(constraints.range_ends) {
  std::vector<double> none;
  blank = FloatProblem::of(constraints.problem_with({}), none).value();
  blank.coefficients = {};
  const FloatFormat format = FloatFormat::of(constraints.precision);
  const auto [least, most] = exponents_allowed(constraints);
  digits = static_cast<int>(format.digits);
  least_exponent = static_cast<int>(std::max(least, format.least_exponent));
  most_exponent = static_cast<int>(most);
  largest_root_exponent_ = static_cast<int>(-format.least_exponent) - 2;
}

// By Fujiwara's bound, on the polynomial and on its reverse.
bool DraftForm::holds_roots(const Draft& draft) const {
  const std::span<const double> c = draft.coefficients();
  const auto is_nonzero = [](double x) { return x != 0; };
  const auto low = std::find_if(c.begin(), c.end(), is_nonzero);
  const auto high = std::find_if(c.rbegin(), c.rend(), is_nonzero).base() - 1;
  for (auto each = low; each <= high; ++each) {
    const auto is_beyond = [&](auto end) {
      return exponent_of(*each) - exponent_of(*end) > largest_root_exponent_ * std::abs(each - end);
    };
    if (is_beyond(low) || is_beyond(high)) {
      return false;
    }
  }
  return true;
}

bool DraftForm::fit(Draft& draft) const {
  int lowest = 1024;
  int highest = -1023;
  for (const double coefficient : draft.coefficients()) {
    const int exponent = exponent_of(coefficient);
    lowest = std::min(lowest, coefficient == 0 ? 1024 : exponent);
    highest = std::max(highest, exponent);
  }
  const int shift = std::min(std::max(least_exponent - lowest, 0), most_exponent - highest);
  if (lowest > highest || highest > 1023 || std::abs(shift) > 1022 || lowest < -1022 ||
      lowest + shift < least_exponent) {
    return false;
  }
  const bool is_single = blank.precision == Precision::binary32;
  const auto rounded = [&](double x) {
    return is_single ? static_cast<double>(static_cast<float>(x)) : x;
  };
  const double factor = two_to(shift);
  bool is_finite = true;
  for (double& coefficient : draft.coefficients()) {
    coefficient = rounded(coefficient * factor) + 0.0;  // the protocols have no -0
    is_finite = is_finite && std::isfinite(coefficient);
  }
  for (; leading_zeros && draft.length <= max_degree; ++draft.length) {
    draft.c[draft.length] = 0;
  }
  draft.lo = rounded(draft.lo) + 0.0;
  draft.hi = rounded(draft.hi) + 0.0;
  draft.lo_closed = draft.lo_closed && std::isfinite(draft.lo);
  draft.hi_closed = draft.hi_closed && std::isfinite(draft.hi);
  return is_finite &&
         (draft.lo < draft.hi || (draft.lo == draft.hi && draft.lo_closed && draft.hi_closed)) &&
         (leading_zeros || blank.basis == Basis::bernstein || draft.c[draft.length - 1] != 0) &&
         (highest - lowest <= largest_root_exponent_ || holds_roots(draft));
}

}  // namespace vincent::checks
