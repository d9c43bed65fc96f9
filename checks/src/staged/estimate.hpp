#pragma once

#include "staged/filter.hpp"
#include "staged/staged.hpp"

// The guesses of a Screening. Nothing here is trusted.
namespace vincent::checks::staged {

// What an error in a root of that size is a share of.
template <typename Real>
Real scale_of_root(const Question& question, Real size) {
  const Allowance& allowance = question.allowance;
  return std::max<Real>(allowance.absolute.value_or(0), allowance.relative.value_or(0) * size) /
         allowance.zero_share.value_or(1);
}

template <typename Real>
double capped(Real share) {
  return share < 1 ? static_cast<double>(share) : 1;
}

// For an answer that a glance has proved. As in the grade, harm is the smaller of the two errors.
template <std::size_t N, typename Number>
Screening estimate_at_degree(const Question& question) {
  const double* const c = question.problem.coefficients.data();
  Screening seen{true};
  for (const Point<double> v : question.values) {
    Number x{};
    if constexpr (std::is_same_v<Number, double>) {
      x = v.re;
    } else {
      x = v;
    }
    const double size = size_of(x);
    Number value = Number{} + c[N];
    Number slope{};
    double scale = std::abs(c[N]);
#pragma GCC unroll 4
    for (std::size_t k = 1; k <= N; ++k) {
      slope = slope * x + value;
      value = value * x + c[N - k];
      scale = scale * size + std::abs(c[N - k]);
    }
    const double residual = size_of(value);
    seen.backward = std::max(seen.backward, residual / scale);
    seen.harm = std::max(
        seen.harm, residual / std::max(scale, size_of(slope) * scale_of_root(question, size)));
  }
  return seen;
}

template <typename Number>
Screening estimate_after_glance(const Question& question) {
  const std::size_t degree = question.problem.coefficients.size() - 1;
  return degree == 2   ? estimate_at_degree<2, Number>(question)
         : degree == 3 ? estimate_at_degree<3, Number>(question)
                       : estimate_at_degree<4, Number>(question);
}

// Adds the errors of a value that stands for a root of the twin.
template <typename Real, typename Number>
void add_errors(Screening& seen, const Chart<Real>& chart, const Question& question, Number t,
                Real size_in_x) {
  const Real size = size_of(t);
  Number value{};
  Number slope{};
  for (std::size_t i = chart.coefficients.size(); i-- > 0;) {
    slope = slope * t + value;
    value = value * t + chart.coefficients[i];
  }
  Real scale = chart.least_scale(size) * (chart.basis == Basis::chebyshev && size <= 1 ? 2 : 1);
  Real steepness = size_of(slope);  // by x
  Real rounding = 0;
  if (chart.basis != Basis::monomial) {
    const Real stretch = chart.basis == Basis::chebyshev ? 2 : norm(Point<Real>{1, 0} + t);
    steepness *= stretch / (question.problem.domain_hi - question.problem.domain_lo);
    rounding = size_in_x * steepness;
  }
  const Real residual = size_of(value);
  const Real forward_scale = steepness * scale_of_root(question, size_in_x);
  seen.backward = std::max(seen.backward, capped(residual / (scale + rounding)));
  seen.harm = std::max(seen.harm, capped(residual / std::max(scale, forward_scale)));
}

template <typename Real>
Screening estimate(const Filter<Real>& filter, const Question& question) {
  Screening seen{filter.outcome == Outcome::proved};
  bool has_inaccurate = false;
  bool has_spurious = question.has_surplus;
  for (std::size_t k = 0; k < filter.values.size(); ++k) {
    const auto& [value, root, foot, is_stray] = filter.values[k];
    const Point<Real> v = value.x.centre;
    const Point<Real> t = value.t.centre;
    const Point<Real> place = filter.roots[root].place.centre;
    const bool is_fixed = filter.is_fixed(root);
    const bool is_zero = is_fixed && place.re == 0;
    if (!is_fixed) {
      t.im == 0 ? add_errors(seen, filter.chart, question, t.re, length(v))
                : add_errors(seen, filter.chart, question, t, length(v));
    }
    if ((!is_fixed && !is_stray) || v == place) {
      has_spurious = has_spurious || is_stray;
      continue;
    }
    const Real neighbour =
        is_zero && filter.chart.basis == Basis::monomial ? 2 * filter.twin.rootless_radius() : 0;
    const double share =
        capped(length(v - place) / std::max(neighbour, scale_of_root(question, length(place))));
    if (is_stray) {
      const bool is_owed =
          question.is_complex || (filter.is_real(root) && question.problem.lo <= place.re &&
                                  place.re <= question.problem.hi);
      (is_owed ? has_inaccurate : has_spurious) = true;
      seen.harm = std::max(seen.harm, share);
      seen.backward = is_fixed ? 1 : seen.backward;
    } else if (is_zero) {
      const auto order = static_cast<double>(filter.chart.fixed[0].multiplicity);
      seen.noise = std::max(seen.noise, static_cast<double>(length(v)));
      seen.harm = std::max(seen.harm, order > 1 && neighbour > 0 ? std::pow(share, order) : share);
    } else {
      seen.harm = std::max(seen.harm, share);
      seen.backward = std::max(seen.backward, capped(length(v - place) / length(v)));
    }
  }
  if (!seen.is_not_gross) {
    const bool has_lost = std::any_of(filter.roots.begin(), filter.roots.end(),
                                      [](const auto& root) { return root.is_lost; });
    seen.harm = has_lost || has_spurious || filter.roots.empty() ? 1 : seen.harm;
    seen.suspicion = has_lost && !has_inaccurate       ? FaultKind::missed_root
                     : has_spurious && !has_inaccurate ? FaultKind::spurious_value
                                                       : FaultKind::inaccurate_value;
  }
  return seen;
}

}  // namespace vincent::checks::staged
