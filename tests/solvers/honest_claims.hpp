// What solvers that deserve no blame claim for a problem in binary32 or binary64.
#pragma once

#include "solvers/honest.hpp"
#include "vincent/checks/verdict.hpp"
#include "vincent/complex_roots.hpp"

namespace honest {

using vincent::checks::Claim;
using vincent::checks::Problem;

template <typename Real>
Form<Real> form_of(const Problem& problem) {
  const std::vector<double> c = problem.doubles();
  const auto [lo, hi] = problem.domain_or_default();
  Form<Real> form{{}, static_cast<Basis>(problem.basis), Real(lo.get_d()), Real(hi.get_d())};
  for (const double x : c) {
    form.c.push_back(Real(x));
  }
  return form;
}

template <typename Real>
Claim bisection_claim(const Problem& problem) {
  std::vector<double> values;
  for (const Real x : by_bisection(form_of<Real>(problem))) {
    if (problem.range.contains(vincent::exact_value(x))) {
      values.push_back(x);
    }
  }
  return Claim::of_values(values);
}

template <typename Real>
std::optional<Claim> aberth_claim(const Problem& problem) {
  const auto roots = by_aberth(form_of<Real>(problem));
  return roots ? std::optional(Claim::of_complex_values({roots->begin(), roots->end()}))
               : std::nullopt;
}

// Each real root of the range once, and all the roots by multiplicity, rounded from 200 bits.
inline Claim rounded_claim(const Problem& problem) {
  const auto rounded = [&](const vincent::Rational& x) { return round_to(x, problem.precision); };
  const vincent::Polynomial p = problem.polynomial();
  Claim claim;
  claim.values.emplace();
  for (const vincent::RealRoot& root : isolate(p, {.range = problem.range}).roots) {
    claim.values->push_back(rounded(root.refined(200).lo()));
  }
  claim.complex_values.emplace();
  for (const vincent::ComplexRoot& root : isolate_complex(p, 200)) {
    claim.complex_values->insert(claim.complex_values->end(), root.multiplicity,
                                 {rounded(root.re), rounded(root.im)});
  }
  return claim;
}

}  // namespace honest
