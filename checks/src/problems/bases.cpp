// From each basis to powers of x, and back.
#include "problems/bases.hpp"

#include "arithmetic/numbers.hpp"
#include "vincent/time_limit.hpp"

namespace vincent::checks {
namespace {

// Horner's rule for the sum of c_i u^i v^(n - i).
Polynomial homogeneous_sum(const std::vector<Integer>& c, const Polynomial& u,
                           const Polynomial& v) {
  Polynomial sum;
  Polynomial v_power{1};
  for (std::size_t i = c.size(); i-- > 0; v_power = v_power * v) {
    TimeLimit::check();
    sum = sum * u + c[i] * v_power;
  }
  return sum;
}

// d^n times the sum of c_i T_i(u / d), by T(i + 1) = 2x T(i) - T(i - 1).
Polynomial chebyshev_sum(const std::vector<Integer>& c, const Polynomial& u, const Integer& d) {
  Polynomial sum{c[0]};
  Polynomial previous{1};
  Polynomial current = u;
  for (std::size_t i = 1; i < c.size(); ++i) {
    TimeLimit::check();
    sum = d * sum + c[i] * current;
    previous = Integer(2) * u * current - Integer(d * d) * previous;
    std::swap(previous, current);
  }
  return sum;
}

// The t of the basis, as a function of x.
Linear parameter_of(const Problem& problem) {
  const auto [lo, hi] = problem.domain_or_default();
  return problem.basis == Basis::bernstein ? Linear{lo / (lo - hi), 1 / (hi - lo)}
                                           : Linear{(lo + hi) / (lo - hi), 2 / (hi - lo)};
}

// n! times b_i, which is the sum of C(i, j) q_j / C(n, j). Pascal's rule builds the C(i, j).
std::vector<Integer> to_bernstein(std::vector<Integer> q) {
  const std::size_t n = q.size() - 1;
  for (std::size_t j = 0; j <= n; ++j) {
    q[j] *= Integer::factorial(j) * Integer::factorial(n - j);
  }
  for (std::size_t round = 1; round <= n; ++round) {
    for (std::size_t i = n; i >= round; --i) {
      q[i] += q[i - 1];
    }
  }
  return q;
}

// 2^n times the coefficients, by Horner's rule with 2t T(i) = T(i + 1) + T(|i - 1|).
std::vector<Integer> to_chebyshev(const std::vector<Integer>& q) {
  std::vector<Integer> sum;
  for (std::size_t steps = 0; steps < q.size(); ++steps) {
    std::vector<Integer> next(steps + 1);
    for (std::size_t i = 0; i < steps; ++i) {
      next[i + 1] += sum[i];
      next[i == 0 ? 1 : i - 1] += sum[i];
    }
    next[0] += q[q.size() - 1 - steps] << steps;
    sum = std::move(next);
  }
  return sum;
}

std::vector<Rational> each_over(const std::vector<Integer>& tops, const Integer& bottom) {
  std::vector<Rational> fractions;
  fractions.reserve(tops.size());
  for (const Integer& top : tops) {
    fractions.push_back(fraction(top, bottom));
  }
  return fractions;
}

}  // namespace

Quotient Quotient::of(const std::vector<Rational>& coefficients) {
  return {Polynomial::from_rationals(coefficients), common_denominator(coefficients)};
}

std::vector<Rational> Quotient::coefficients() const {
  return each_over(top.coefficients(), bottom);
}

Quotient sum_in(Basis basis, const std::vector<Rational>& c, const Linear& u, const Linear& v) {
  const Quotient whole = Quotient::of(c);
  if (whole.top.is_zero()) {
    return {};
  }
  if (basis == Basis::monomial && u.constant == 0) {
    return {scaled(whole.top, u.slope),
            whole.bottom * power(u.slope.get_den(), whole.top.degree())};
  }
  const Integer d = common_denominator({u.constant, u.slope, v.constant, v.slope});
  const auto times_d = [&d](const Linear& x) {
    return Polynomial::from_rationals({d * x.constant, d * x.slope});
  };
  const std::size_t n = c.size() - 1;
  std::vector<Integer> terms = whole.top.coefficients();
  terms.resize(n + 1);
  const Integer bottom = whole.bottom * power(d, n);
  if (basis == Basis::chebyshev) {
    return {chebyshev_sum(terms, times_d(u), d), bottom};
  }
  Integer binomial = 1;
  for (std::size_t i = 0; basis == Basis::bernstein && i <= n; ++i) {
    terms[i] *= binomial;
    binomial = binomial * (n - i) / (i + 1);
  }
  return {
      homogeneous_sum(terms, times_d(u), basis == Basis::bernstein ? times_d(v) : Polynomial{d}),
      bottom};
}

Quotient expanded(const Problem& problem) {
  if (problem.basis == Basis::monomial) {
    return Quotient::of(problem.coefficients);
  }
  const Linear t = parameter_of(problem);
  return sum_in(problem.basis, problem.coefficients, t, {1 - t.constant, -t.slope});
}

std::vector<Rational> coefficients_in(const Problem& form, const Quotient& p, std::size_t length) {
  std::vector<Rational> c = p.coefficients();
  c.resize(length);
  if (form.basis == Basis::monomial) {
    return c;
  }
  const Linear t = parameter_of(form);
  const Quotient in_t = sum_in(Basis::monomial, c, {-t.constant / t.slope, 1 / t.slope});
  std::vector<Integer> q = in_t.top.coefficients();
  q.resize(length);
  return form.basis == Basis::bernstein
             ? each_over(to_bernstein(q), in_t.bottom * Integer::factorial(length - 1))
             : each_over(to_chebyshev(q), in_t.bottom << (length - 1));
}

}  // namespace vincent::checks
