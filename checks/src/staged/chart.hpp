#pragma once

#include <algorithm>

#include "problems/float_problem.hpp"
#include "staged/numbers.hpp"

// README.md, "The chart".
namespace vincent::checks::staged {

// A root that no change of the coefficients moves.
struct FixedRoot {
  double x;
  std::size_t multiplicity;
};

// One point, in both variables.
template <typename Real>
struct Spot {
  Ball<Real> t;
  Ball<Real> x;
};

// A problem in powers of a variable t, with its fixed roots divided out.
template <typename Real>
class Chart {
 public:
  Few<Real> coefficients;
  Few<Real> errors;   // for Chebyshev: bounds on those of the coefficients
  Few<Real> weights;  // the sizes of the problem's own terms
  std::array<FixedRoot, 2> fixed{};
  Basis basis;

  // The problem must be valid, with no high zero coefficient but in the Bernstein basis.
  explicit Chart(const FloatProblem& problem)
      : basis(problem.basis), a_(problem.domain_lo), b_(problem.domain_hi) {
    const std::span<const double> c = problem.coefficients;
    const std::size_t n = c.size() - 1;
    if (basis == Basis::chebyshev) {
      expand_chebyshev(c);
      return;
    }
    std::size_t first = 0;
    std::size_t last = n;
    for (; c[first] == 0; ++first) {
    }
    for (; c[last] == 0; --last) {
    }
    fixed = {
        {{basis == Basis::monomial ? 0 : problem.domain_lo, first}, {problem.domain_hi, n - last}}};
    for (std::size_t i = first; i <= last; ++i) {
      const Real term = basis == Basis::monomial ? c[i] : c[i] * Real{binomials[n][i]};
      coefficients.push_back(term);
      weights.push_back(std::abs(term));
    }
  }

  [[nodiscard]] std::size_t degree() const { return coefficients.size() - 1; }
  // Whether the maps between x and t keep their bounds.
  [[nodiscard]] bool fits() const {
    return basis == Basis::monomial ||
           (std::abs(a_) + std::abs(b_) < big<Real> && b_ - a_ > 1 / big<Real>);
  }

  // Up to rounding, no more than the scale W0 at any t of at least that size.
  [[nodiscard]] Real least_scale(Real size) const {
    if (basis != Basis::chebyshev) {
      return horner(weights, size);
    }
    const Real y = std::max<Real>(size, 1);
    return horner(weights, y + std::sqrt((y - 1) * (y + 1))) / 2;
  }

  [[nodiscard]] Spot<Real> at_x(Point<Real> x) const {
    if (basis == Basis::monomial) {
      return {{x, 0}, {x, 0}};
    }
    if (basis == Basis::chebyshev) {
      const Point<Real> t = 1 / (b_ - a_) * ((x - a_) + (x - b_));
      return {{t, 16 * unit<Real> * (length(t) + 1)}, {x, 0}};
    }
    const Point<Real> rest = Point<Real>{b_, 0} - x;
    const Point<Real> t = (x - a_) / rest;
    const bool is_bounded = length(rest) > 1 / big<Real> && length(rest) < 2 * big<Real>;
    // The quotient's numerator may underflow, and is then divided by the square of `rest`.
    return {{t, is_bounded ? 16 * unit<Real> * length(t) + 1 / big<Real> : anywhere}, {x, 0}};
  }

  // For a centre of size below `big`.
  [[nodiscard]] Spot<Real> at_t(Ball<Real> t) const {
    if (basis == Basis::monomial) {
      return {t, t};
    }
    Ball<Real> share{Real{0.5} * (t.centre + 1), t.radius / 2};  // (x - a) / (b - a)
    if (basis == Basis::bernstein) {
      const Real least = length(t.centre + 1) * down - t.radius;
      share = {t.centre / (t.centre + 1),
               least > 1 / big<Real> ? t.radius / least / least : anywhere};
    }
    const Real spread = share.radius + 16 * unit<Real> * length(share.centre) + dust<Real>;
    return {
        t,
        {(b_ - a_) * share.centre + a_, ((b_ - a_) * spread + 2 * unit<Real> * std::abs(a_)) * up}};
  }

 private:
  using Table = std::array<std::array<double, most_degree + 1>, most_degree + 1>;
  static constexpr Real anywhere = std::numeric_limits<Real>::infinity();

  // Every entry of both tables is an exact integer.
  static constexpr Table binomials = [] {
    Table rows{{{1}}};
    for (std::size_t n = 1; n <= most_degree; ++n) {
      for (std::size_t i = 0; i <= n; ++i) {
        rows[n][i] = rows[n - 1][i] + (i > 0 ? rows[n - 1][i - 1] : 0);
      }
    }
    return rows;
  }();
  static constexpr Table chebyshev_polynomials = [] {
    Table rows{{{1}, {0, 1}}};
    for (std::size_t n = 2; n <= most_degree; ++n) {
      for (std::size_t i = 0; i <= n; ++i) {
        rows[n][i] = (i > 0 ? 2 * rows[n - 1][i - 1] : 0) - rows[n - 2][i];
      }
    }
    return rows;
  }();

  void expand_chebyshev(std::span<const double> c) {
    for (std::size_t power = 0; power < c.size(); ++power) {
      Real sum = 0;
      Real size = 0;
      for (std::size_t i = power; i < c.size(); i += 2) {
        const Real term = c[i] * Real{chebyshev_polynomials[i][power]};
        sum += term;
        size += std::abs(term);
      }
      coefficients.push_back(sum);
      errors.push_back(static_cast<Real>(c.size() + 1) * unit<Real> * size);
      weights.push_back(std::abs(c[power]));
    }
  }

  Real a_;
  Real b_;
};

}  // namespace vincent::checks::staged
