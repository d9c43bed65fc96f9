#include "problems/float_problem.hpp"

#include <algorithm>
#include <cmath>

#include "arithmetic/float.hpp"

namespace vincent::checks {

std::optional<FloatProblem> FloatProblem::of(const Problem& problem,
                                             std::vector<double>& coefficients) {
  bool is_exact = true;
  const auto as_double = [&](const Rational& x) {
    const double nearest = to_double(x);
    is_exact = is_exact && std::isfinite(nearest) && exact_value(nearest) == x;
    return nearest;
  };
  coefficients.clear();
  for (const Rational& coefficient : problem.coefficients) {
    coefficients.push_back(as_double(coefficient));
  }
  const Domain domain = problem.domain_or_default();
  const Range& range = problem.range;
  FloatProblem view{coefficients,
                    problem.precision == Precision::exact ? Precision::binary64 : problem.precision,
                    problem.basis, as_double(domain.lo), as_double(domain.hi)};
  view.lo = range.lo ? as_double(*range.lo) : view.lo;
  view.hi = range.hi ? as_double(*range.hi) : view.hi;
  view.lo_closed = range.lo_closed;
  view.hi_closed = range.hi_closed;
  return is_exact ? std::optional(view) : std::nullopt;
}

Problem FloatProblem::exact() const {
  const auto end = [](double x) {
    return std::isfinite(x) ? std::optional(exact_value(x)) : std::nullopt;
  };
  Problem problem = Problem::of_doubles({coefficients.begin(), coefficients.end()},
                                        {end(lo), end(hi), lo_closed, hi_closed});
  problem.precision = precision;
  problem.basis = basis;
  const Domain domain{exact_value(domain_lo), exact_value(domain_hi)};
  if (basis != Basis::monomial && domain != problem.domain_or_default()) {
    problem.domain = domain;
  }
  return problem;
}

std::optional<FloatAnswer> FloatAnswer::of(const Claim& claim, const Range& asked,
                                           std::vector<double>& numbers) {
  if (claim.roots || claim.count || claim.upper_bound || claim.lower_bound ||
      claim.values.has_value() == claim.complex_values.has_value() ||
      claim.not_numbers.size() != claim.nan_values.size() ||
      ((claim.range.lo || claim.range.hi) && claim.range != asked)) {
    return std::nullopt;
  }
  numbers.assign((claim.values ? 1 : 2) * claim.nan_values.size(), std::nan(""));
  bool is_exact = true;
  const auto add = [&](const Rational& x) {
    const double nearest = numbers.emplace_back(x.get_den() > 0 ? to_double(x) : HUGE_VAL);
    is_exact = is_exact && std::isfinite(nearest) && exact_value(nearest) == x;
  };
  if (claim.values) {
    std::for_each(claim.values->begin(), claim.values->end(), add);
  } else if (claim.complex_values) {
    for (const ComplexValue& value : *claim.complex_values) {
      add(value.re);
      add(value.im);
    }
  }
  return is_exact ? std::optional(FloatAnswer{numbers, !claim.values}) : std::nullopt;
}

Claim FloatAnswer::exact() const {
  if (!is_complex) {
    return Claim::of_values({numbers.begin(), numbers.end()});
  }
  std::vector<std::complex<double>> values;
  for (std::size_t i = 0; i + 1 < numbers.size(); i += 2) {
    values.emplace_back(numbers[i], numbers[i + 1]);
  }
  return Claim::of_complex_values(values);
}

}  // namespace vincent::checks
