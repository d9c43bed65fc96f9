#pragma once

#include "staged/filter.hpp"
#include "staged/staged.hpp"

// The guesses of a Screening, from what the filter saw. Nothing here is trusted.
namespace vincent::checks::staged {

// Near a root, as --backward measures it.
template <typename Real, typename Number>
Real backward_error_at(const Chart<Real>& chart, const FloatProblem& problem, Number x, Number t) {
  const auto size_of = [](Number z) { return length(Point<Real>{0, 0} + z); };
  const Real size = size_of(t);
  Number value{};
  Number slope{};
  for (std::size_t i = chart.coefficients.size(); i-- > 0;) {
    slope = slope * t + value;
    value = value * t + chart.coefficients[i];
  }
  Real scale = chart.least_scale(size);
  if (chart.basis != Basis::monomial) {
    const Real stretch = chart.basis == Basis::chebyshev ? 2 : norm(Point<Real>{1, 0} + t);
    scale *= chart.basis == Basis::chebyshev && size <= 1 ? 2 : 1;
    scale += size_of(x) * size_of(slope) * stretch / (problem.domain_hi - problem.domain_lo);
  }
  const Real error = size_of(value) / scale;
  return error < 1 ? error : 1;
}

// What an error in that root is a share of.
template <typename Real>
Real size_of_root(const Filter<Real>& filter, const Question& question, std::size_t root) {
  const FloatProblem& problem = question.problem;
  const Real size = length(filter.places[root].centre);
  if (!question.is_complex && std::isfinite(problem.lo) && std::isfinite(problem.hi)) {
    return Real{problem.hi} - problem.lo;
  }
  if (problem.basis != Basis::monomial) {
    const Real width = Real{problem.domain_hi} - problem.domain_lo;
    const Real far = std::max(std::abs(problem.domain_lo), std::abs(problem.domain_hi));
    return std::max(width, size * std::min<Real>(1, width / far));
  }
  return filter.is_fixed(root) ? 2 * filter.twin.rootless_radius() : size;
}

template <typename Real>
Screening estimate(const Filter<Real>& filter, const Question& question) {
  Screening seen{filter.outcome == Outcome::proved};
  bool has_spurious = question.has_surplus;
  bool has_inaccurate = false;
  std::bitset<most_degree> lost = filter.lost_roots;
  for (std::size_t k = 0; k < filter.root_of.size(); ++k) {
    const std::size_t root = filter.root_of[k];
    const Point<Real> v = filter.value(k);
    const Point<Real> place = filter.places[root].centre;
    const Real apart = length(v - place);
    const Real share = apart == 0 ? 0 : apart / size_of_root(filter, question, root);
    double harm = share < 1 ? static_cast<double>(share) : 1;
    if (filter.is_fixed(root) && place.re == 0 && !filter.stray_values[k]) {
      seen.noise = std::max(seen.noise, static_cast<double>(apart));
    } else if (apart != 0 || !filter.is_fixed(root)) {
      const Point<Real> t = filter.chart.at_x(v).t.centre;
      const auto backward = static_cast<double>(
          v.im == 0 ? backward_error_at(filter.chart, question.problem, v.re, t.re)
                    : backward_error_at(filter.chart, question.problem, v, t));
      seen.backward = std::max(seen.backward, backward);
      harm = apart == 0 ? backward : harm;  // the guesser took the value as it was
    }
    if (filter.stray_values[k]) {
      const bool is_owed =
          question.is_complex || (filter.is_real(root) && question.problem.lo <= place.re &&
                                  place.re <= question.problem.hi);
      (is_owed ? has_inaccurate : has_spurious) = true;
      harm = is_owed ? harm : 1;
    }
    seen.harm = std::max(seen.harm, harm);
  }
  if (lost.any() || question.has_surplus || filter.root_of.size() < question.values.size()) {
    seen.harm = 1;
  }
  seen.suspicion = has_inaccurate ? FaultKind::inaccurate_value
                   : lost.any()   ? FaultKind::missed_root
                   : has_spurious ? FaultKind::spurious_value
                                  : FaultKind::inaccurate_value;
  return seen;
}

}  // namespace vincent::checks::staged
