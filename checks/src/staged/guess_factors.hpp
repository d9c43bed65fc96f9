#pragma once

#include <algorithm>

#include "staged/numbers.hpp"

// Closed formulas for the roots that an answer of low degree leaves out. Nothing here is trusted.
namespace vincent::checks::staged {

// It has the roots middle ± sqrt(middle^2 - product).
struct QuadraticFactor {
  double middle;
  double product;
};

// What is left of c, of degree N, without M roots. For one root, `product` is minus that root.
template <std::size_t N, std::size_t M>
QuadraticFactor guess_cofactor(const double* c, const std::array<double, N>& roots) {
  double constant = c[N];  // the lowest two coefficients of c[N] prod (x - root)
  double linear = 0;
  double sum = 0;
#pragma GCC unroll 4
  for (std::size_t k = 0; k < M; ++k) {
    linear = constant - roots[k] * linear;
    constant *= -roots[k];
    sum += roots[k];
  }
  const double product = c[0] / constant;
  const double from_top = -c[N - 1] / c[N] - sum;
  const double from_bottom = (product * linear - c[1]) / constant;
  const bool top_cancels_less = std::abs(product * linear) >= std::abs(sum * constant);
  return {(top_cancels_less ? from_top : from_bottom) / 2, product};
}

// Ferrari's method, for a quartic with no real root. Its resolvent then has three real roots, the
// largest of which is the sum of the two products.
inline std::array<QuadraticFactor, 2> guess_two_pairs(const double* coefficients) {
  const double scale = 1 / coefficients[4];
  const double a = coefficients[3] * scale;
  const double b = coefficients[2] * scale;
  const double c = coefficients[1] * scale;
  const double d = coefficients[0] * scale;
  const double p = (b * b - 3 * a * c + 12 * d) / 9;
  const double q = (2 * b * b * b - 9 * a * b * c + 27 * (c * c + a * a * d) - 72 * b * d) / 54;
  const double radius = std::sqrt(std::max(p, 0.0));
  const double angle = std::acos(std::clamp(q / (p * radius), -1.0, 1.0));
  const double y = b / 3 + 2 * radius * std::cos(angle / 3);
  // The factors are x^2 + (a / 2 ± r) x + y / 2 ± s, and 2 r s = a y / 2 - c.
  const double r_squared = a * a / 4 - b + y;
  const double s_squared = y * y / 4 - d;
  const bool is_r_surer = r_squared * y > s_squared;
  const double surer = std::sqrt(std::max(is_r_surer ? r_squared : s_squared, 0.0));
  const double other = (a * y / 2 - c) / (2 * surer);
  const double r = is_r_surer ? std::copysign(surer, other) : other;
  const double larger = y / 2 + (is_r_surer ? std::abs(other) : surer);
  const double smaller = d / larger;
  const double slope = a / 2 + r;
  return {{{-slope / 2, larger}, {(slope * smaller - c) / (2 * larger), smaller}}};
}

}  // namespace vincent::checks::staged
