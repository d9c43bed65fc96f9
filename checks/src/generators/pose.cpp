#include "generators/pose.hpp"

#include <algorithm>
#include <climits>

#include "arithmetic/numbers.hpp"
#include "generators/ingredients.hpp"
#include "problems/float_format.hpp"

namespace vincent::checks {
namespace {

// Further roots, real or not, up to the least degree.
Quotient filled(Quotient p, Choices& choices, std::size_t degree) {
  while (p.top.degree() < degree) {
    const bool is_pair = p.top.degree() + 2 <= degree && choices.one_in(2);
    p.top = p.top * (is_pair ? draw_rootless(choices, 1, 3)
                             : Polynomial::from_roots({choices.rational(4)}));
  }
  return p;
}

// Where the solver looks: a range, one unit beside its only end, or else the domain.
std::optional<Domain> window_of(const Problem& form) {
  const Range& range = form.range;
  if (range.lo || range.hi) {
    const Rational lo = range.lo ? *range.lo : Rational(*range.hi - 1);
    return Domain{lo, range.hi && *range.hi > lo ? *range.hi : Rational(lo + 1)};
  }
  return form.basis == Basis::monomial ? std::nullopt : std::optional(form.domain_or_default());
}

// The roots of p in `from` move to the same places in `to`.
Quotient moved(const Quotient& p, const Domain& from, const Domain& to) {
  const Rational slope = (from.hi - from.lo) / (to.hi - to.lo);
  return sum_in(Basis::monomial, p.coefficients(), {from.lo - slope * to.lo, slope});
}

// p less its value at x, and for a double root less its tangent there.
Quotient with_root_at(const Quotient& p, const Rational& x, bool is_double) {
  std::vector<Rational> c = p.coefficients();
  const Rational slope = is_double ? Rational(evaluate(derivative(p.top), x) / p.bottom) : 0;
  c[0] -= evaluate(p.top, x) / p.bottom - slope * x;
  c[1] -= slope;
  return Quotient::of(c);
}

// Most families know nothing of the window, so their roots are brought to it and to its ends.
Quotient placed(const Quotient& p, const Case& drawn, Choices& choices, const Domain& window) {
  const std::size_t way = p.top.degree() == 0 ? 0 : choices.between(0, 7);
  if (way == 0) {
    return p;
  }
  if (way <= 3) {
    return moved(p, {0, 1}, window);
  }
  if (way <= 5) {
    Rational reach = power_of_two(static_cast<long>(choices.between(0, 3)));
    for (const Rational& root : drawn.planted.value_or(std::vector<Rational>{})) {
      reach = std::max<Rational>(reach, root == 0 ? 0 : power_of_two(floor_log2(root) + 1));
    }
    return moved(p, {-reach, reach}, window);
  }
  const Rational end = choices.one_in(2) ? window.lo : window.hi;
  const Rational gap = (window.hi - window.lo) >> choices.between(2, 60);
  const Rational x = choices.one_in(2) ? end : end + choices.sign() * gap;
  return with_root_at(p, x, p.top.degree() > 1 && choices.one_in(4));
}

// Mostly 0, at times a change of units, and now and then as far as `most`.
long draw_shift(Choices& choices, long most) {
  const std::size_t way = choices.between(0, 15);
  const long reach = way < 13 ? 0 : way < 15 ? std::min(most, 40L) : most;
  return draw_signed(choices, reach);
}

// Solvers meet integers, monic polynomials, and arbitrary multiples whose every digit is rounded.
Rational draw_unit(const std::vector<Rational>& c, Choices& choices, long digits) {
  const Rational top = *std::find_if(c.rbegin(), c.rend(), [](const auto& x) { return x != 0; });
  switch (choices.between(0, 4)) {
    case 0:
      return 1 / top;
    case 1:
      return draw_ordinary(choices, digits, 3) / top;
    case 2:
      return draw_ordinary(choices, digits, 3) /
             abs(*std::max_element(c.begin(), c.end(), [](const Rational& a, const Rational& b) {
               return abs(a) < abs(b);
             }));
    default:
      return 1;
  }
}

// Scales the whole by a power of two: at times up or down to the edge, and always into the limits.
void scale_within(std::vector<Rational>& c, Choices& choices, const Constraints& constraints) {
  const auto [least, most] = exponents_allowed(constraints);
  long lowest = LONG_MIN;
  long highest = LONG_MAX;
  for (const Rational& x : c) {
    if (x != 0) {
      lowest = std::max(lowest, least - floor_log2(x));
      highest = std::min(highest, most - floor_log2(x));
    }
  }
  long shift = draw_shift(choices, most - least);
  if (shift < lowest) {  // among the subnormals, keeping any number of digits
    shift = lowest + static_cast<long>(choices.between(0, 60));
  }
  const Rational factor = power_of_two(std::min(shift, highest));
  for (Rational& x : c) {
    x *= factor;
  }
}

std::vector<Rational> as_floats(std::vector<Rational> c, bool keeps_mantissas, Choices& choices,
                                const Constraints& constraints) {
  const FloatFormat format = FloatFormat::of(constraints.precision);
  if (!keeps_mantissas) {
    c = least_whole_multiple(c);
    const Rational unit = draw_unit(c, choices, format.digits);
    for (Rational& x : c) {
      x *= unit;
    }
  }
  scale_within(c, choices, constraints);
  c = in_precision(std::move(c), constraints);
  // A step or two takes an exact multiple root, or one on an end, to just beside that.
  if (Rational& x = c[choices.between(0, c.size() - 1)]; x != 0 && choices.one_in(8)) {
    x = format.steps_away(x, choices.nonzero(2));
  }
  return c;
}

// The coefficients of the case in the basis, before they are scaled and rounded.
std::vector<Rational> shaped(const Case& drawn, Choices& choices, const Constraints& constraints) {
  const Problem form = constraints.problem_with({});
  // A pattern of coefficients is as telling in another basis as the roots that it had.
  std::vector<Rational> c = drawn.problem.coefficients;
  if (form.basis != Basis::monomial && c.size() > constraints.min_degree &&
      (drawn.problem.basis == form.basis || (!drawn.planted && choices.one_in(2)))) {
    c.resize(std::max(c.size(), constraints.leading_zeros ? constraints.max_degree + 1 : 0));
    return c;
  }
  Quotient p = expanded(drawn.problem);
  if (constraints.square_free && gcd(p.top, derivative(p.top)).degree() > 0) {
    p = {square_free_part(p.top)};
  }
  if (!constraints.leading_zeros && (form.basis != Basis::bernstein || !choices.one_in(4))) {
    p = filled(p, choices, constraints.min_degree);
  }
  if (const std::optional<Domain> window = window_of(form)) {
    p = placed(p, drawn, choices, *window);
  } else if (form.precision != Precision::exact && p.top.degree() > 0) {
    const long reach = exponents_allowed(constraints).second / static_cast<long>(p.top.degree());
    p = moved(p, {0, 1}, {0, power_of_two(draw_shift(choices, std::max(reach, 0L)))});
  }
  c = coefficients_in(form, p, length_for(p.top, constraints));
  return form.precision == Precision::exact && p.top != drawn.polynomial ? least_whole_multiple(c)
                                                                         : c;
}

}  // namespace

Problem posed(const Case& drawn, bool keeps_mantissas, Choices& choices,
              const Constraints& constraints) {
  if (drawn.polynomial.is_zero()) {
    return constraints.problem_with({});
  }
  std::vector<Rational> c = shaped(drawn, choices, constraints);
  return constraints.problem_with(
      constraints.precision == Precision::exact
          ? in_precision(std::move(c), constraints)
          : as_floats(std::move(c), keeps_mantissas, choices, constraints));
}

Problem posed_plainly(const Quotient& p, const Constraints& constraints) {
  const std::size_t length = length_for(p.top, constraints);
  return constraints.problem_with(
      in_precision(coefficients_in(constraints.problem_with({}), p, length), constraints));
}

std::vector<Rational> in_precision(std::vector<Rational> c, const Constraints& constraints) {
  const bool is_exact = constraints.precision == Precision::exact;
  if (is_exact) {
    const Integer denominator = Quotient::of(c).bottom;
    for (Rational& x : c) {
      x *= denominator;
    }
  }
  if (!is_exact || constraints.binary64) {
    for (Rational& x : c) {
      x = FloatFormat::of(constraints.precision).nearest(x);
    }
  }
  return c;
}

std::size_t length_for(const Polynomial& p, const Constraints& constraints) {
  const std::size_t least = constraints.leading_zeros               ? constraints.max_degree
                            : constraints.basis == Basis::bernstein ? constraints.min_degree
                                                                    : 0;
  return std::max(p.degree(), least) + 1;
}

std::vector<Rational> least_whole_multiple(const std::vector<Rational>& numbers) {
  const Polynomial cleared = Polynomial::from_rationals(numbers);
  const Polynomial least = primitive_part(cleared);
  std::vector<Rational> whole =
      Problem::of(!cleared.is_zero() && cleared.leading() < 0 ? -least : least).coefficients;
  whole.resize(numbers.size());
  return whole;
}

}  // namespace vincent::checks
