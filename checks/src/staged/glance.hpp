#pragma once

#include "staged/guess_factors.hpp"
#include "staged/question.hpp"

// The filter's commonest case without its loops: a low degree in powers of x, and values that are
// roots of a twin as they stand. README.md, "The glance".
namespace vincent::checks::staged {

// Whether the polynomial with exactly these roots, and p's leading coefficient, is within
// `allowed` * W0 of p in the whole plane.
template <std::size_t N, typename Number>
bool is_twin(const double* c, const std::array<Number, N>& roots, double allowed) {
  constexpr double limit = 0x1p100;
  std::array<Number, N + 1> q{Number{} + c[N]};  // highest degree first
  std::array<double, N + 1> sizes{std::abs(c[N])};
  double least = sizes[0];
  double most = sizes[0];
#pragma GCC unroll 4
  for (std::size_t k = 0; k < N; ++k) {
    const double size = size_of(roots[k]);
    least = std::min(least, size);
    most = std::max(most, size);
#pragma GCC unroll 4
    for (std::size_t i = k + 1; i > 0; --i) {
      q[i] = q[i] - roots[k] * q[i - 1];
      sizes[i] += size * sizes[i - 1];
    }
  }
  const double share = allowed / (2 << N) - (4 * N + 1) * unit<double>;
  bool is_close = least > 1 / limit && most < limit;
#pragma GCC unroll 4
  for (std::size_t i = 1; i <= N; ++i) {
    is_close &= taxicab(q[i] - c[N - i]) < share * sizes[i];
  }
  return is_close;
}

// Makes these two roots a pair of conjugates, and says whether they are off the real axis.
template <std::size_t N>
bool set_pair(std::array<Point<double>, N>& roots, std::size_t first, QuadraticFactor factor) {
  const double height = std::sqrt(std::abs(factor.product - factor.middle * factor.middle));
  roots[first] = {factor.middle, height};
  roots[first + 1] = {factor.middle, -height};
  return height > 0;
}

// For M real values, and up to two other roots.
template <std::size_t N, std::size_t M>
bool glance_on_line(const Question& question, double allowed) {
  const FloatProblem& problem = question.problem;
  const Selection select = question.allowance.contract.select;
  const double* const c = problem.coefficients.data();
  std::array<double, N> roots{};
  double lo = problem.lo;  // no other real root may lie between these
  double hi = problem.hi;
#pragma GCC unroll 4
  for (std::size_t k = 0; k < M; ++k) {
    const double x = roots[k] = question.values[k].re;
    if (!(problem.lo < x && x < problem.hi)) {
      return false;
    }
    lo = select == Selection::largest ? x : lo;
    hi = select == Selection::smallest ? x : hi;
  }
  if constexpr (N - M == 1) {
    roots[M] = -guess_cofactor<N, M>(c, roots).product;
  } else if constexpr (N - M == 2) {
    const QuadraticFactor rest = guess_cofactor<N, M>(c, roots);
    const double square = rest.middle * rest.middle - rest.product;
    if (square < 0) {
      std::array<Point<double>, N> points{};
      std::transform(roots.begin(), roots.end(), points.begin(), [](double x) {
        return Point<double>{x, 0};
      });
      return set_pair(points, M, rest) && is_twin(c, points, allowed);
    }
    roots[M] = rest.middle + std::copysign(std::sqrt(square), rest.middle);
    roots[M + 1] = rest.product / roots[M];
  }
  return std::all_of(roots.begin() + M, roots.end(), [&](double x) { return x < lo || x > hi; }) &&
         is_twin(c, roots, allowed);
}

template <std::size_t N>
bool glance_at_degree(const Question& question, double allowed) {
  const double* const c = question.problem.coefficients.data();
  const std::size_t missing = N - question.values.size();
  if (question.is_complex) {
    if (missing > 0) {
      return false;
    }
    std::array<Point<double>, N> roots{};
    std::copy_n(question.values.begin(), N, roots.begin());
    return is_twin(c, roots, allowed);
  }
  if (missing == 4) {
    const std::array<QuadraticFactor, 2> factors = guess_two_pairs(c);
    std::array<Point<double>, 4> roots{};
    return set_pair(roots, 0, factors[0]) && set_pair(roots, 2, factors[1]) &&
           is_twin(c, roots, allowed);
  }
  return missing == 0   ? glance_on_line<N, N>(question, allowed)
         : missing == 1 ? glance_on_line<N, N - 1>(question, allowed)
                        : missing == 2 && glance_on_line<N, N - 2>(question, allowed);
}

// The question must be one that may be right.
inline bool glance_proves(const Question& question) {
  const std::optional<double> allowed = question.allowance.backward;
  if (!allowed || question.problem.basis != Basis::monomial) {
    return false;
  }
  switch (question.problem.coefficients.size() - 1) {
    case 2:
      return glance_at_degree<2>(question, *allowed);
    case 3:
      return glance_at_degree<3>(question, *allowed);
    case 4:
      return glance_at_degree<4>(question, *allowed);
    default:
      return false;
  }
}

}  // namespace vincent::checks::staged
