#pragma once

#include <algorithm>
#include <utility>

#include "staged/chart.hpp"

// Guesses all the roots, by Laguerre's method and deflation, so that their product is close to the
// polynomial even at a multiple root. Nothing here is trusted.
namespace vincent::checks::staged {

// A real root, or a pair of conjugates.
template <typename Real>
using Guesses = Few<Point<Real>>;

template <typename Real>
class RootGuesser {
 public:
  explicit RootGuesser(const Few<Real>& coefficients) : n_(coefficients.size() - 1) {
    for (std::size_t i = 0; i <= n_; ++i) {
      c_[i] = coefficients[i];
    }
  }

  // The hints are where to look first.
  Guesses<Real> from(const Few<Point<Real>>& hints) {
    Guesses<Real> roots;
    const Point<Real>* hint = hints.begin();
    while (n_ > 2) {
      hint = std::find_if(hint, hints.end(), is_useful);
      const Point<Real> root = c_[0] == 0            ? Point<Real>{0, 0}
                               : hint == hints.end() ? laguerre(start())
                                                     : root_from(*hint++);
      roots.push_back(root);
      root.im == 0 ? remove_real(root.re) : remove_pair(root);
    }
    if (n_ == 1) {
      roots.push_back({-c_[0] / c_[1], 0});
    } else if (n_ == 2) {
      solve_quadratic(roots);
    }
    return roots;
  }

 private:
  template <typename Number>
  struct Local {
    Number value;
    Number slope;
    Number bend;  // half the second derivative
    Real size;    // of the terms
  };

  // One of each pair is enough.
  static bool is_useful(Point<Real> hint) {
    const Real size = norm(hint);
    return hint.im >= -std::abs(hint.re) / 1024 && size > 0 && size < big<Real> * big<Real>;
  }

  template <typename Number>
  [[nodiscard]] Local<Number> at(Number z, Real size) const {
    Local<Number> local{Number{} + c_[n_], {}, {}, std::abs(c_[n_])};
    for (std::size_t i = n_; i-- > 0;) {
      local = {local.value * z + c_[i], local.slope * z + local.value, local.bend * z + local.slope,
               local.size * size + std::abs(c_[i])};
    }
    return local;
  }

  // About as large as the smallest root, and on no line of symmetry.
  [[nodiscard]] Point<Real> start() const {
    const int lowest = std::ilogb(c_[0]);
    float exponent = std::numeric_limits<Real>::max_exponent;
    for (std::size_t i = 1; i <= n_; ++i) {
      if (c_[i] != 0) {
        const float ratio = static_cast<float>(lowest) - static_cast<float>(std::ilogb(c_[i]));
        exponent = std::min(exponent, ratio / static_cast<float>(i));
      }
    }
    const auto whole = static_cast<int>(std::max(exponent, -20'000.0F));
    return std::ldexp(Real{1}, whole) * Point<Real>{Real{0.28}, Real{0.66}};
  }

  [[nodiscard]] Real noise() const { return static_cast<Real>(2 * n_) * unit<Real>; }

  [[nodiscard]] Point<Real> root_from(Point<Real> z) const {
    // Halley's method is cheaper, and enough near a simple real root.
    Real x = z.re;
    for (int step = 0; step < 4 && std::abs(z.im) <= std::abs(z.re) / (1 << 20); ++step) {
      const Local<Real> p = at(x, std::abs(x));
      if (std::abs(p.value) <= noise() * p.size) {
        return {x, 0};
      }
      const Real slope = p.slope * p.slope;
      if (!(16 * std::abs(p.value * p.bend) < slope)) {
        break;
      }
      x -= p.value * p.slope / (slope - p.value * p.bend);
    }
    z.re = x;
    const bool is_too_small = at(x, length(z)).size < Real{1.25} * std::abs(c_[0]);
    return laguerre(is_too_small ? start() : z);
  }

  [[nodiscard]] Point<Real> laguerre(Point<Real> z) const {
    const auto n = static_cast<Real>(n_);
    Real allowed = noise();
    Real least = std::numeric_limits<Real>::infinity();
    Point<Real> best = z;
    Point<Real> step{0, 0};
    for (int round = 0; round < 80; ++round) {
      const Real size = length(z);
      const Local<Point<Real>> p = at(z, size);
      const Real residual = taxicab(p.value);
      if (residual <= 2 * allowed * p.size) {
        const Local<Real> on_axis = at(z.re, std::abs(z.re));
        if (std::abs(on_axis.value) <= 2 * allowed * on_axis.size) {
          return {z.re, 0};
        }
        // Near the axis, the conjugate is another root only if this is smaller still.
        if (std::abs(p.value.im) * size <= 4 * allowed * p.size * std::abs(z.im)) {
          return z;
        }
      }
      const Point<Real> value = 1 / residual * p.value;
      const Real height = residual * std::sqrt(norm(value));
      if (height < least || round % 12 == 11 || residual <= 8 * allowed * p.size) {
        least = height;
        best = z;
        const Point<Real> inverse = size / residual * (Point<Real>{1, 0} / value);
        const Point<Real> g = p.slope * inverse;
        const Point<Real> h = size * (p.bend * inverse);
        Point<Real> root = square_root((n - 1) * ((n - 1) * (g * g) - 2 * n * h));
        root = g.re * root.re + g.im * root.im < 0 ? g - root : g + root;
        step = Point<Real>{n * size, 0} / root;
        if (!(norm(step) < 16 * size * size)) {  // where p is flat
          step = norm(root) > 0 ? 2 * size / length(step) * step : Point<Real>{size, size};
        }
      } else {
        step = Real{0.4} * step;
      }
      z = best - step;
      allowed *= round < 12 ? 1 : Real{1.125};
    }
    return best;
  }

  static Point<Real> square_root(Point<Real> z) {
    const Real larger = std::sqrt((length(z) + std::abs(z.re)) / 2);
    const Real smaller = larger == 0 ? 0 : z.im / (2 * larger);
    return z.re >= 0 ? Point<Real>{larger, smaller} : Point<Real>{smaller, larger};
  }

  // Dividing from both ends towards the largest term leaves the remainder where it matters least.
  // The lowest of those that are nearly as large is safe for a pair too.
  [[nodiscard]] std::size_t largest_term(Real size) const {
    std::size_t largest = 0;
    Real most = std::abs(c_[0]);
    Real power = 1;
    for (std::size_t i = 1; i <= n_; ++i) {
      power *= size;
      const Real term = std::abs(c_[i]) * power;
      largest = term > 3 * most ? i : largest;
      most = term > 3 * most ? term : most;
    }
    return largest;
  }

  void remove_real(Real x) {
    const std::size_t middle = largest_term(std::abs(x));
    const Real inverse = 1 / x;
    Real carry = 0;
    for (std::size_t i = 0; i < middle; ++i) {
      c_[i] = carry = (carry - c_[i]) * inverse;
    }
    carry = c_[n_];
    for (std::size_t i = n_--; i-- > middle;) {
      carry = std::exchange(c_[i], carry) + carry * x;
    }
  }

  void remove_pair(Point<Real> z) {
    const Real sum = 2 * z.re;
    const Real product = norm(z);
    const Real inverse = 1 / product;
    const std::size_t middle = std::min(largest_term(length(z)), n_ - 1);
    Real last = 0;
    Real before = 0;
    for (std::size_t i = 0; i < middle; ++i) {
      c_[i] = (c_[i] + sum * last - before) * inverse;
      before = std::exchange(last, c_[i]);
    }
    last = c_[n_];
    before = c_[n_ - 1];
    for (std::size_t i = --n_; i-- > middle;) {
      const Real next = std::exchange(c_[i], last) - product * last;
      last = std::exchange(before, next) + sum * last;
    }
    --n_;
  }

  void solve_quadratic(Guesses<Real>& roots) const {
    const Real half = -c_[1] / 2;
    const Real discriminant = half * half - c_[0] * c_[2];
    const Real root = std::sqrt(std::abs(discriminant));
    if (discriminant < 0 && root / c_[2] != 0) {
      roots.push_back({half / c_[2], root / c_[2]});
      return;
    }
    const Real far = half + std::copysign(root, half);
    roots.push_back({far / c_[2], 0});
    roots.push_back({far == 0 ? 0 : c_[0] / far, 0});
  }

  std::size_t n_;
  std::array<Real, most_degree + 1> c_;
};

template <typename Real>
Guesses<Real> guess_roots(const Chart<Real>& chart, const Few<Point<double>>& values) {
  Few<Point<Real>> hints;
  for (std::size_t k = 0; chart.degree() > 2 && k < values.size(); ++k) {
    hints.push_back(chart.at_x({values[k].re, values[k].im}).t.centre);
  }
  return RootGuesser<Real>(chart.coefficients).from(hints);
}

}  // namespace vincent::checks::staged
