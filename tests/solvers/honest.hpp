// Backward-stable solvers in plain floating point, which no grade may call gross. They use nothing
// of Vincent's. Real is float or double.
#pragma once

#include <algorithm>
#include <cmath>
#include <complex>
#include <cstddef>
#include <limits>
#include <optional>
#include <random>
#include <vector>

namespace honest {

enum class Basis { monomial, bernstein, chebyshev };

// The coefficients ascend. The domain (lo, hi) means nothing for monomials.
template <typename Real>
struct Form {
  std::vector<Real> c;
  Basis basis = Basis::monomial;
  Real lo = 0;
  Real hi = 1;

  [[nodiscard]] std::size_t degree() const { return c.size() - 1; }
};

namespace detail {

// p(x) is value * scale^n. The scale depends only on x, and keeps the value from overflowing.
template <typename Real, typename Number>
struct Sample {
  Number value;
  Real noise;  // about the most that rounding can have changed the value
  Real scale;
};

template <typename Real, typename Number>
Number by_horner(const std::vector<Real>& c, Number x, Real shrink) {
  Number sum = 0;
  Real power = 1;
  for (std::size_t i = c.size(); i-- > 0; power *= shrink) {
    sum = sum * x + c[i] * power;
  }
  return sum;
}

template <typename Real, typename Number>
Number by_de_casteljau(const std::vector<Real>& c, Number u, Number v) {
  std::vector<Number> storage(c.begin(), c.end());
  Number* const row = storage.data();
  for (std::size_t last = c.size() - 1; last > 0; --last) {
    for (std::size_t i = 0; i < last; ++i) {
      row[i] = v * row[i] + u * row[i + 1];
    }
  }
  return row[0];
}

template <typename Real, typename Number>
Number by_clenshaw(const std::vector<Real>& c, Number t, Real shrink) {
  Number next = 0;
  Number after = 0;
  Real power = 1;
  for (std::size_t i = c.size() - 1; i > 0; --i, power *= shrink) {
    const Number here = c[i] * power + Real(2) * t * next - shrink * shrink * after;
    after = next;
    next = here;
  }
  return c[0] * power + t * next - shrink * shrink * after;
}

// `sizes` are the absolute values of the coefficients. With none, the noise is not estimated.
template <typename Real, typename Number>
Sample<Real, Number> sample(const Form<Real>& p, Number x, const std::vector<Real>& sizes = {}) {
  const Real rounding = Real(2 * p.c.size()) * std::numeric_limits<Real>::epsilon();
  const auto with_noise = [&](Number value, Real scale, auto sum_of_sizes) {
    return Sample<Real, Number>{value, sizes.empty() ? 0 : rounding * sum_of_sizes(), scale};
  };
  if (p.basis == Basis::monomial) {
    const Real scale = std::max(Real(1), std::abs(x));
    return with_noise(by_horner(p.c, x / scale, 1 / scale), scale,
                      [&] { return by_horner(sizes, std::abs(x) / scale, 1 / scale); });
  }
  const Real span = std::abs(x - p.lo) + std::abs(p.hi - x);
  const Real scale = span / (p.hi - p.lo);
  const Number u = (x - p.lo) / span;
  const Number v = (p.hi - x) / span;
  if (p.basis == Basis::bernstein) {
    return with_noise(by_de_casteljau(p.c, u, v), scale,
                      [&] { return by_de_casteljau(sizes, std::abs(u), std::abs(v)); });
  }
  return with_noise(by_clenshaw(p.c, u - v, 1 / scale), scale,
                    [&] { return by_clenshaw(sizes, Real(1), 1 / scale); });
}

template <typename Real>
std::vector<Real> sizes_of(std::vector<Real> c) {
  for (Real& x : c) {
    x = std::abs(x);
  }
  return c;
}

// The derivative over n, in x for monomials and otherwise in (x - lo) / (hi - lo).
template <typename Real>
Form<Real> slope_of(const Form<Real>& p) {
  const std::size_t n = p.degree();
  Form<Real> slope = p;
  slope.c.assign(n + 2, 0);
  for (std::size_t i = n; i > 0; --i) {
    const Real term = p.c[i] * (Real(i) / Real(n));
    slope.c[i - 1] = p.basis == Basis::monomial    ? term
                     : p.basis == Basis::bernstein ? p.c[i] - p.c[i - 1]
                                                   : slope.c[i + 1] + 4 * term;
  }
  slope.c[0] /= p.basis == Basis::chebyshev ? 2 : 1;
  slope.c.resize(n);
  return slope;
}

// Takes out the roots that zero coefficients show, and returns them. Then it scales the rest.
template <typename Real>
std::vector<Real> deflate(Form<Real>& p) {
  std::vector<Real> roots;
  std::vector<Real>& c = p.c;
  const auto strip_front = [&](Real root) {
    while (c.size() > 1 && c.front() == 0) {
      c.erase(c.begin());
      roots.push_back(root);
      for (std::size_t i = 0; p.basis == Basis::bernstein && i < c.size(); ++i) {
        c[i] *= Real(c.size()) / Real(i + 1);
      }
    }
  };
  if (p.basis == Basis::bernstein) {
    strip_front(p.lo);
    std::reverse(c.begin(), c.end());
    strip_front(p.hi);
    std::reverse(c.begin(), c.end());
  }
  while (c.size() > 1 && c.back() == 0) {
    c.pop_back();
  }
  if (p.basis == Basis::monomial) {
    strip_front(0);
  }
  // Midway between the extremes, so that neither overflows or underflows.
  int least = std::numeric_limits<int>::max();
  int most = std::numeric_limits<int>::min();
  for (const Real x : c) {
    if (x != 0) {
      least = std::min(least, std::ilogb(x));
      most = std::max(most, std::ilogb(x));
    }
  }
  for (Real& x : c) {
    x = x == 0 ? x : std::ldexp(x, -(least + most) / 2);
  }
  return roots;
}

// It halves the exponents before the digits.
template <typename Real>
Real middle_of(Real a, Real b) {
  if (a < 0 && b > 0) {
    return 0;
  }
  const Real small = std::max(std::min(std::abs(a), std::abs(b)), std::numeric_limits<Real>::min());
  const Real large = std::max(std::abs(a), std::abs(b));
  return large / 4 > small ? std::copysign(std::sqrt(small) * std::sqrt(large), a + b)
                           : a + (b - a) / 2;
}

template <typename Real>
Real bisect(const Form<Real>& p, Real a, Real b, bool rises) {
  for (Real x = middle_of(a, b); a < x && x < b; x = middle_of(a, b)) {
    const Real value = sample(p, x).value;
    if (value == 0) {
      return x;
    }
    ((value > 0) == rises ? b : a) = x;
  }
  return std::abs(sample(p, a).value) < std::abs(sample(p, b).value) ? a : b;
}

// Far from its domain a Bernstein form may be all noise, so its sign is also taken on the way out.
template <typename Real>
std::vector<Real> outposts_of(const Form<Real>& p) {
  const Real far = std::numeric_limits<Real>::max() / 4;
  std::vector<Real> points{-far, far};
  if (p.basis == Basis::bernstein) {
    const Real width = p.hi - p.lo;
    for (Real out = width / 16; out < far && out / width < 1 / std::numeric_limits<Real>::epsilon();
         out *= out < 64 * width ? Real(1.25) : Real(4)) {
      points.insert(points.end(), {p.lo - out, p.hi + out});
    }
  }
  return points;
}

// Points for Aberth's iteration to start from: for monomials, on the circles of the Newton polygon.
template <typename Real>
std::vector<std::complex<Real>> first_guesses(const Form<Real>& p) {
  const std::size_t n = p.degree();
  const auto turn = [](std::size_t k, std::size_t of) {
    return Real(6.283185307179586 * double(k) / double(of) + 0.7 / double(of));
  };
  std::vector<std::complex<Real>> z;
  for (std::size_t k = 0; p.basis != Basis::monomial && k < n; ++k) {
    const std::complex<Real> t(std::cos(turn(k, n)), std::sin(turn(k, n)) / 2);
    z.push_back(p.lo + (p.hi - p.lo) * (t + Real(1)) / Real(2));
  }
  while (z.size() < n) {
    const std::size_t from = z.size();
    std::size_t to = n;
    Real log_radius = std::numeric_limits<Real>::infinity();
    for (std::size_t k = from + 1; k <= n; ++k) {
      const Real slope =
          (std::log(std::abs(p.c[from])) - std::log(std::abs(p.c[k]))) / Real(k - from);
      if (slope <= log_radius) {
        log_radius = slope;
        to = k;
      }
    }
    for (std::size_t k = from; k < to; ++k) {
      z.push_back(std::polar(std::exp(log_radius), turn(k - from, to - from) + Real(from)));
    }
  }
  return z;
}

// A point settles once p is noise there, or Newton's step would not move it. The bound on noise is
// generous, and a point that settles too soon may take another's place, so at first it is cut.
template <typename Real>
std::optional<std::vector<std::complex<Real>>> aberth_iteration(Form<Real> p) {
  using Complex = std::complex<Real>;
  const std::vector<Real> exact = deflate(p);
  std::vector<Complex> z = first_guesses(p);
  const std::size_t n = z.size();
  const Form<Real> slope = n > 0 ? slope_of(p) : p;
  const std::vector<Real> sizes = sizes_of(p.c);
  const Real unit =
      (p.basis == Basis::monomial ? 1 : p.hi - p.lo) / Real(std::max<std::size_t>(n, 1));
  std::vector<bool> settled(n);
  for (int round = 0; std::find(settled.begin(), settled.end(), false) != settled.end(); ++round) {
    for (std::size_t i = 0; i < n; ++i) {
      if (settled[i]) {
        continue;
      }
      const auto here = sample(p, z[i], sizes);
      if (std::abs(here.value) <= (round < 200 ? here.noise / 64 : here.noise)) {
        settled[i] = true;
        continue;
      }
      Complex pull = sample(slope, z[i]).value / here.value / here.scale / unit;
      settled[i] = std::abs(pull) * std::abs(z[i]) * std::numeric_limits<Real>::epsilon() >= 1;
      for (std::size_t j = 0; j < n; ++j) {
        pull -= j == i ? Complex() : Real(1) / (z[i] - z[j]);
      }
      z[i] -= Real(1) / pull;
      if (round == 2000 || !std::isfinite(std::abs(z[i]))) {
        return std::nullopt;
      }
    }
  }
  z.insert(z.end(), exact.begin(), exact.end());
  return z;
}

}  // namespace detail

// The real roots in [lo, hi], in order, by bisection between the roots of the derivative. It
// evaluates by Horner's rule, de Casteljau's or Clenshaw's, and trusts no sign within the noise.
template <typename Real>
std::vector<Real> by_bisection(Form<Real> p, Real lo = -std::numeric_limits<Real>::infinity(),
                               Real hi = std::numeric_limits<Real>::infinity()) {
  std::vector<Real> roots = detail::deflate(p);
  if (p.degree() > 0) {
    // In Real alone, a turning point can drown in noise and take two clear roots with it.
    const Form<long double> wide{{p.c.begin(), p.c.end()}, p.basis, p.lo, p.hi};
    std::vector<Real> points;
    for (const long double turn : by_bisection(detail::slope_of(wide))) {
      if (std::abs(turn) < std::numeric_limits<Real>::max() / 4) {
        points.push_back(Real(turn));
      }
    }
    const std::vector<Real> outposts = detail::outposts_of(p);
    points.insert(points.end(), outposts.begin(), outposts.end());
    std::sort(points.begin(), points.end());
    const std::vector<Real> sizes = detail::sizes_of(p.c);
    std::optional<Real> last;
    bool was_positive = false;
    for (const Real x : points) {
      if (const auto at_x = detail::sample(p, x, sizes); std::abs(at_x.value) > at_x.noise) {
        if (last && was_positive != (at_x.value > 0)) {
          roots.push_back(detail::bisect(p, *last, x, !was_positive));
        }
        last = x;
        was_positive = at_x.value > 0;
      }
    }
  }
  std::erase_if(roots, [&](Real x) { return x < lo || x > hi; });
  std::sort(roots.begin(), roots.end());
  return roots;
}

// All the roots, by Aberth's iteration, or nothing if it does not settle. In Real alone, too many
// points can settle in one patch of noise and leave a root out, which is a gross fault. So it moves
// each coefficient by a few roundings, and solves that one problem in long double.
template <typename Real>
std::optional<std::vector<std::complex<Real>>> by_aberth(const Form<Real>& p) {
  Form<long double> nearby{{}, p.basis, p.lo, p.hi};
  std::minstd_rand dither;
  for (const Real c : p.c) {
    const long double share = 8.0L * dither() / std::minstd_rand::max() - 4;
    nearby.c.push_back(c * (1 + share * std::numeric_limits<Real>::epsilon()));
  }
  const auto found = detail::aberth_iteration(nearby);
  if (!found) {
    return std::nullopt;
  }
  std::vector<std::complex<Real>> roots;
  for (const std::complex<long double>& z : *found) {
    roots.emplace_back(Real(z.real()), Real(z.imag()));
  }
  return roots;
}

}  // namespace honest
