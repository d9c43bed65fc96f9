// Bases, and the backward verdict in each, against their definitions at single points. The
// polynomial's coefficients serve as those of the problem.
#include <algorithm>

#include "arithmetic/numbers.hpp"
#include "problems/bases.hpp"
#include "properties/subject.hpp"

namespace vincent::checks {
namespace {

// De Casteljau's triangle, with the weights v and u for the left and right neighbour.
Rational by_casteljau(std::vector<Rational> c, const Rational& u, const Rational& v) {
  for (; c.size() > 1; c.pop_back()) {
    for (std::size_t i = 0; i + 1 < c.size(); ++i) {
      c[i] = v * c[i] + u * c[i + 1];
    }
  }
  return c.front();
}

Rational by_terms(const std::vector<Rational>& c, Basis basis, const Rational& t) {
  Rational sum = 0;
  for (std::size_t i = 0; i < c.size(); ++i) {
    sum += c[i] * (basis == Basis::monomial ? power(t, i) : evaluate(chebyshev_first_kind(i), t));
  }
  return sum;
}

Rational value_of(const Problem& problem, const Rational& x) {
  const auto [a, b] = problem.domain_or_default();
  const Rational t = (x - a) / (b - a);
  return problem.basis == Basis::bernstein
             ? by_casteljau(problem.coefficients, t, 1 - t)
             : by_terms(problem.coefficients, problem.basis,
                        problem.basis == Basis::monomial ? x : Rational(2 * t - 1));
}

// W(x), as docs/verdicts.md gives it.
Rational scale_of(const Problem& problem, const Rational& x) {
  std::vector<Rational> sizes = problem.coefficients;
  for (Rational& size : sizes) {
    size = abs(size);
  }
  const auto [a, b] = problem.domain_or_default();
  if (problem.basis == Basis::monomial) {
    return by_terms(sizes, problem.basis, abs(x));
  }
  const Quotient p = expanded(problem);
  const Rational rounding = abs(x * evaluate(derivative(p.top), x)) / p.bottom;
  if (problem.basis == Basis::bernstein) {
    return by_casteljau(sizes, abs(x - a) / (b - a), abs(b - x) / (b - a)) + rounding;
  }
  const Rational t = std::max<Rational>(abs((2 * x - a - b) / (b - a)), 1);
  return by_terms(sizes, problem.basis, t) + rounding;
}

bool has_fault_at(const Verdict& verdict, const Rational& value) {
  return std::any_of(verdict.faults.begin(), verdict.faults.end(), [&](const Fault& fault) {
    return fault.kind != FaultKind::missed_root && fault.witness == Range::point(value);
  });
}

bool is_quick(const Subject& s) { return s.is_small() && s.p.degree() <= 6; }

}  // namespace

Problem draw_problem(Subject& s) {
  Problem problem = Problem::of(s.p);
  problem.basis = static_cast<Basis>(s.choices.between(0, 2));
  problem.coefficients.resize(problem.coefficients.size() + (s.choices.one_in(4) ? 1 : 0));
  if (problem.basis != Basis::monomial && s.choices.one_in(2)) {
    const auto draw_length = [&]() -> Rational {
      const Rational length = s.choices.rational(3);
      return length * power_of_two(s.choices.one_in(2) ? 0 : s.choices.nonzero(4).get_si());
    };
    const Rational lo = s.choices.one_in(4) ? 0 : draw_length();
    problem.domain = {lo, lo + abs(draw_length())};
    s.reach("a domain is far from 0", abs(lo) > 1000 * (problem.domain->hi - lo));
  }
  return problem;
}

void bases_follow_definition(Subject& s) {
  if (s.p.degree() > 12) {
    return;
  }
  const Problem problem = draw_problem(s);
  const Quotient p = expanded(problem);
  const Rational x = s.choices.rational(4);
  expect(p.bottom > 0 && p.top == problem.polynomial() &&
             evaluate(p.top, x) / p.bottom == value_of(problem, x),
         problem, " has the wrong value at ", x);
  expect(coefficients_in(problem, p, problem.coefficients.size()) == problem.coefficients, problem,
         " does not come back from powers of x");
}

// The solver finds every root of a nearby problem, as often as it is repeated, and rounds it.
void stable_solvers_pass_in_every_basis(Subject& s) {
  if (!is_quick(s)) {
    return;
  }
  Problem problem = draw_problem(s);
  problem.range = s.choices.one_in(3) ? s.draw_range() : Range{};
  const std::size_t bits = s.choices.between(2, 40);
  const Rational allowed = Rational(1) >> bits;
  Problem nearby = problem;
  const Rational change = s.choices.one_in(3) ? 0 : allowed;
  for (Rational& c : nearby.coefficients) {
    c *= 1 + change * (Rational(s.choices.between(0, 2)) - 1) / 2;
  }
  std::vector<Rational> values;
  for (const RealRoot& root : isolate(nearby.polynomial(), {.range = problem.range}).roots) {
    const Rational rounded = root.refined(bits + 12).lo();
    if (!problem.range.contains(rounded) && sign_at(problem.polynomial(), rounded) == 0) {
      continue;  // a root exactly on an open end may not be given
    }
    values.insert(values.end(), root.multiplicity(), rounded);
    s.reach("a stable solver repeats a value", root.multiplicity() > 1);
  }
  const Verdict verdict =
      judged_by_both(problem, {.values = values}, {.tolerance = {.backward = allowed}});
  expect(verdict.is_correct(), "for ", problem, " at backward error ", allowed,
         ", a stable solver is called ", to_string(verdict));
  s.reach("a stable solver is excused a root", verdict.excused_roots > 0);
}

void backward_errors_count_in_every_basis(Subject& s) {
  if (!is_quick(s)) {
    return;
  }
  const Problem problem = draw_problem(s);
  const Polynomial p = problem.polynomial();
  const auto judged = [&](std::vector<Rational> values, const Rational& allowed) {
    return judged_by_both(problem, {.values = std::move(values)},
                          {.tolerance = {.backward = allowed}});
  };
  const auto [a, b] = problem.domain_or_default();
  const Rational drawn = s.choices.rational(4);
  const Rational x = s.choices.one_in(2) ? drawn : Rational(a + drawn * (b - a));
  if (const Rational size = abs(value_of(problem, x));
      size > 0 && size < scale_of(problem, x) && p.degree() > 0) {
    const Rational edge = size / scale_of(problem, x);
    expect(!has_fault_at(judged({x}, edge), x) && has_fault_at(judged({x}, edge * 255 / 256), x),
           "for ", problem, " the value ", x, " does not have the backward error ", edge);
    // Other complex values are missing, which is no fault of this one.
    Claim in_plane;
    in_plane.complex_values = {{x, 0}};
    const Rational hair = edge * power_of_two(-100);
    const auto fails_at = [&](const Rational& allowed) {
      return has_fault_at(judge(problem, in_plane, {.tolerance = {.backward = allowed}}), x);
    };
    expect(!fails_at(edge + hair) && fails_at(edge - hair), "for ", problem, " the complex value ",
           x, " does not have the backward error ", edge);
    s.reach("a value on the edge in another basis", problem.basis != Basis::monomial);
  }

  // So small an error keeps the roots of so small a problem apart: each simple one needs one value.
  const Rational allowed = power_of_two(-400);
  std::vector<Rational> values;
  std::vector<std::size_t> simple;
  for (const RealRoot& root : isolate(p).roots) {
    if (root.multiplicity() == 1) {
      simple.push_back(values.size());
    }
    values.push_back(root.refined(420).lo());
  }
  if (simple.empty() || !s.choices.one_in(4)) {
    return;
  }
  const auto chosen = static_cast<std::ptrdiff_t>(simple[s.choices.between(0, simple.size() - 1)]);
  const bool is_doubled = s.choices.one_in(2);
  if (is_doubled) {
    values.push_back(Rational(*(values.begin() + chosen)));
  } else {
    values.erase(values.begin() + chosen);
  }
  expect(judged(values, allowed).faults.size() == 1, "for ", problem, " a simple root may be ",
         is_doubled ? "given twice" : "left out");
  s.reach(is_doubled ? "a simple root is given twice" : "a simple root is left out");
}

}  // namespace vincent::checks
