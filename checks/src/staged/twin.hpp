#pragma once

#include "staged/chart.hpp"

// README.md, "The twin".
namespace vincent::checks::staged {

// The polynomial q with p's leading coefficient and exactly the guessed roots. It is known in full,
// and what holds for it holds for p up to their distance.
template <typename Real>
class Twin {
 public:
  Few<Point<Real>> roots;  // with both of each pair
  // |p - q| <= distance * W0 in the whole plane. Nothing else here holds unless it is below 1.
  Real distance = std::numeric_limits<Real>::infinity();

  // A guess off the real axis stands for its conjugate too. Together they must make up the degree.
  Twin(const Chart<Real>& chart, const Few<Point<Real>>& guesses) : chart_(&chart) {
    const std::size_t n = chart.degree();
    // Highest degree first, after two zeros. The sizes are those of |lead| prod (t + |root|).
    std::array<Real, most_degree + 3> q;
    std::array<Real, most_degree + 3> sizes;
    q[0] = q[1] = sizes[0] = sizes[1] = 0;
    q[2] = chart.coefficients.back();
    sizes[2] = std::abs(q[2]);
    Real most = std::max<Real>(sizes[2], 1);
    Real least = std::min<Real>(sizes[2], 1);
    for (const Point<Real> z : guesses) {
      const Real size = length(z);
      const bool is_pair = z.im != 0;
      roots.push_back(z);
      if (is_pair) {
        roots.push_back({z.re, -z.im});
        multiply(q, -2 * z.re, norm(z));
        multiply(sizes, 2 * size, norm(z));
      } else {
        multiply(q, -z.re);
        multiply(sizes, size);
      }
      const Real factor = is_pair ? norm(z) : size;
      most *= std::max<Real>(factor, 1);
      least *= chart.basis == Basis::chebyshev ? 1 : std::min<Real>(factor, 1);
    }
    if (roots.size() != n || !(most < big<Real> && least > 1 / big<Real>)) {
      return;
    }
    const Real rounding = static_cast<Real>(3 * n + 2) * unit<Real>;
    for (std::size_t i = 0; i <= n; ++i) {
      apart_.push_back(std::abs(q[n + 2 - i] - chart.coefficients[i]) +
                       rounding * sizes[n + 2 - i]);
    }
    if (chart.basis == Basis::chebyshev) {
      distance = against_chebyshev_scale();
      return;
    }
    Real share = 0;
    for (std::size_t i = 0; i <= n; ++i) {
      const Real ratio = apart_[i] / sizes[n + 2 - i];
      share = ratio <= share || std::isnan(share) ? share : ratio;
    }
    share *= static_cast<Real>(1U << n) * up;  // Landau's inequality
    distance = share < Real{0.125} ? share * (1 + 2 * share) : distance;
  }

  // Whether |p| <= allowed * W0 on every segment between the balls. `allowed` must be at least
  // twice the distance.
  [[nodiscard]] bool joins(Ball<Real> from, Ball<Real> to, Real allowed) const {
    const Real margin = from.radius + to.radius + dust<Real>;
    const Real span = length(from.centre - to.centre) + 2 * margin;
    const Real ends = length(from.centre) + length(to.centre);
    Real most = std::abs(chart_->coefficients.back());
    for (const Point<Real> z : roots) {
      const Real farthest = std::max(norm(from.centre - z), norm(to.centre - z));
      most = most * (std::sqrt(farthest) + margin) + std::numeric_limits<Real>::min();
    }
    const Real nearest = std::max<Real>((ends * down - span * up) / 2, 0);
    return ends < big<Real> &&
           most * up < (allowed - distance) * std::min(chart_->least_scale(nearest), largest);
  }

  // A disc about that root of q with exactly one root of p, and nearer to it than to any other root
  // of q. Its radius is infinite if none is found.
  [[nodiscard]] Ball<Real> disc_about(std::size_t root) const {
    const Point<Real> z = roots[root];
    Real slope = std::abs(chart_->coefficients.back());
    Real gap = largest;
    for (std::size_t other = 0; other < roots.size(); ++other) {
      if (other != root) {
        const Real apart = length(z - roots[other]) - dust<Real>;
        gap = std::min(gap, apart);
        slope = slope > dust<Real> ? slope * apart : 0;
      }
    }
    const Real size = length(z) + dust<Real>;
    const Real radius = 2 * horner(apart_, size) / slope + dust<Real>;
    const bool holds = slope > dust<Real> && slope < largest &&
                       static_cast<Real>(4 * roots.size()) * radius < gap &&
                       horner(apart_, size + radius) < Real{0.7} * slope * radius;
    return {z, holds ? radius : std::numeric_limits<Real>::infinity()};
  }

  // For monomials: p has no root of a size below this, but its fixed root.
  [[nodiscard]] Real rootless_radius() const {
    Real smallest = roots.empty() ? 2 : largest;
    Real share = distance;
    for (const Point<Real> z : roots) {
      smallest = std::min(smallest, length(z));
      share *= Real{1.5};
    }
    return share < 1 ? smallest / 2 * down : 0;
  }

 private:
  static constexpr Real largest = std::numeric_limits<Real>::max();

  // By t + constant, or by t^2 + linear t + constant, whose roots are in `roots` already.
  void multiply(std::array<Real, most_degree + 3>& c, Real constant) const {
    c[roots.size() + 2] = 0;
    for (std::size_t i = roots.size() + 2; i > 2; --i) {
      c[i] += constant * c[i - 1];
    }
  }
  void multiply(std::array<Real, most_degree + 3>& c, Real linear, Real constant) const {
    c[roots.size() + 1] = c[roots.size() + 2] = 0;
    for (std::size_t i = roots.size() + 2; i > 2; --i) {
      c[i] += linear * c[i - 1] + constant * c[i - 2];
    }
  }

  // W0 is at least |c_j| |t|^i for each j >= i.
  Real against_chebyshev_scale() {
    Real sum = 0;
    Real heaviest = 0;
    for (std::size_t i = apart_.size(); i-- > 0;) {
      apart_[i] += chart_->errors[i] + dust<Real>;
      heaviest = std::max(heaviest, chart_->weights[i]);
      sum += apart_[i] / heaviest;
    }
    return sum * up;
  }

  const Chart<Real>* chart_;
  Few<Real> apart_;  // bounds on the coefficients of p - q
};

}  // namespace vincent::checks::staged
