// The verdict on values by distance against its definition, written out by brute force.
#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "arithmetic/numbers.hpp"
#include "properties/subject.hpp"

namespace vincent::checks {
namespace {

// A root that may be given.
struct Admitted {
  RealRoot root;
  bool is_owed;
  std::size_t taken = 0;
};

using NearRows = std::span<const std::vector<bool>>;  // for each value, the roots that it is near

// Whether the roots, in the order of the selection, have the values that the contract asks for.
bool keeps_contract(NearRows near, const std::vector<Admitted>& roots, const Contract& contract) {
  std::size_t given = 0;
  bool is_past_owed = false;
  for (std::size_t k = 0; k < roots.size(); ++k) {
    const bool shares = contract.distinct && std::any_of(near.begin(), near.end(),
                                                         [&](const auto& row) { return row[k]; });
    given += roots[k].taken > 0 ? 1U : 0U;
    if (contract.select == Selection::all ? roots[k].is_owed && roots[k].taken == 0 && !shares
                                          : given > 1 || (is_past_owed && roots[k].taken > 0)) {
      return false;
    }
    is_past_owed = is_past_owed || roots[k].is_owed;
  }
  return contract.select == Selection::all || given == 1 || !is_past_owed;
}

// Tries every way to give the values from `next` on to roots.
bool can_match(NearRows near, std::size_t next, std::vector<Admitted>& roots,
               const Contract& contract) {
  if (next == near.size()) {
    return keeps_contract(near, roots, contract);
  }
  for (std::size_t k = 0; k < roots.size(); ++k) {
    if (roots[k].taken < roots[k].root.multiplicity() && near[next][k]) {
      ++roots[k].taken;
      if (can_match(near, next + 1, roots, contract)) {
        return true;
      }
      --roots[k].taken;
    }
  }
  return false;
}

template <typename Real>
Real steps_from(Real x, long steps) {
  const Real toward = (steps < 0 ? -1 : 1) * std::numeric_limits<Real>::infinity();
  for (long left = std::abs(steps); left > 0; --left) {
    x = std::nextafter(x, toward);
  }
  return x;
}

// From a number of the type, or for a float from a double near one.
Rational numbers_away(double x, long steps, Precision precision) {
  return precision == Precision::binary32 ? exact_value(steps_from(static_cast<float>(x), steps))
                                          : exact_value(steps_from(x, steps));
}

// Whether |x - value| <= |slope x + constant| at the root x. Both sides are squared.
bool is_within(const RealRoot& root, const Rational& value, const Rational& slope,
               const Rational& constant) {
  const Polynomial excess = Polynomial::from_rationals(
      {value * value - constant * constant, -2 * (value + slope * constant), 1 - slope * slope});
  return sign_at(excess, root) <= 0;
}

// With ulps, the value is a number of the type and the ulps are whole.
bool is_near(const RealRoot& root, const Rational& value, const Tolerance& tolerance,
             Precision precision) {
  const auto side_of_step = [&](long side) {
    const long steps = side * floor(tolerance.ulps.value()).get_si();
    return compare(root, numbers_away(value.get_d(), steps, precision));
  };
  return (tolerance.absolute && is_within(root, value, 0, *tolerance.absolute)) ||
         (tolerance.relative && is_within(root, value, *tolerance.relative, 0)) ||
         (tolerance.ulps && side_of_step(-1) >= 0 && side_of_step(1) <= 0);
}

Tolerance draw_tolerance(Choices& choices, bool type_fits) {
  Tolerance tolerance;
  if (type_fits && choices.one_in(3)) {
    tolerance.ulps = choices.between(0, 3);
  }
  if (choices.one_in(tolerance.ulps ? 6 : 2)) {
    tolerance.relative = fraction(choices.between(0, 7), 8);
  }
  if (!tolerance.is_set() || choices.one_in(6)) {
    tolerance.absolute = abs(choices.rational(2));
  }
  return tolerance;
}

// Off by up to 5/4 of what is allowed, and often by exactly that.
Rational draw_value(Choices& choices, const RealRoot& root, const Tolerance& tolerance,
                    Precision precision) {
  const long quarters = static_cast<long>(choices.between(0, 10)) - 5;
  if (tolerance.ulps) {
    return numbers_away(root.to_double(), quarters * floor(*tolerance.ulps + 1).get_si() / 5,
                        precision);
  }
  const Rational x = root.refined(60).lo();
  const Rational allowed =
      tolerance.relative ? Rational(x * *tolerance.relative) : tolerance.absolute.value();
  return x + allowed * quarters / 4;
}

void expect_accurate_values_pass(Subject& s, const std::vector<RealRoot>& roots) {
  std::vector<Rational> values;
  for (const RealRoot& root : roots) {
    values.insert(values.end(), s.choices.between(1, root.multiplicity()), root.refined(60).lo());
  }
  // A root that is off by 2^-60 of itself moves each term by less than 2n 2^-60 of that term.
  const Tolerance rounding{.backward = 2 * s.p.degree() * power_of_two(-60)};
  expect(
      s.judged({.values = values}, {.tolerance = {.relative = power_of_two(-60)}}).is_correct() &&
          (!s.is_small() || s.judged({.values = values}, {.tolerance = rounding}).is_correct()),
      "accurate values are called wrong");
}

}  // namespace

void value_verdicts_follow_definition(Subject& s) {
  constexpr std::size_t most_values = 6;
  const std::vector<RealRoot> roots = isolate(s.p).roots;
  expect_accurate_values_pass(s, roots);
  if (roots.size() > most_values) {
    return;
  }
  Problem problem = Problem::of(s.p);
  problem.precision = s.choices.one_in(3) ? Precision::binary32 : Precision::exact;
  const double largest = problem.precision == Precision::exact ? std::numeric_limits<double>::max()
                                                               : std::numeric_limits<float>::max();
  const bool type_fits = std::all_of(roots.begin(), roots.end(), [&](const RealRoot& root) {
    return std::abs(root.to_double()) < largest / 2;
  });
  const Tolerance tolerance = draw_tolerance(s.choices, type_fits);
  Range range = s.choices.one_in(3) ? s.draw_range() : Range{};
  for (std::optional<Rational>* const end : {&range.lo, &range.hi}) {
    if (*end && tolerance.ulps) {  // is_near needs a number of the type
      *end = abs(**end) < largest / 2
                 ? std::optional(numbers_away((*end)->get_d(), 0, problem.precision))
                 : std::nullopt;
    }
  }
  Contract contract{.distinct = s.choices.one_in(4)};
  contract.select = static_cast<Selection>(s.choices.one_in(4) ? s.choices.between(1, 2) : 0);

  std::vector<Admitted> admitted;
  std::vector<Rational> values;
  for (std::size_t k = 0; k < roots.size(); ++k) {
    bool is_on_end = false;
    bool is_near_end = false;
    for (const std::optional<Rational>& end : {range.lo, range.hi}) {
      is_on_end = is_on_end || (end && compare(roots[k], *end) == 0);
      is_near_end = is_near_end || (end && is_near(roots[k], *end, tolerance, problem.precision));
    }
    const bool is_optional = is_near_end && !is_on_end;
    s.reach("a root is near an end of the range", is_optional);
    if (s.holds_root(range, k) || is_optional) {
      admitted.push_back({roots[k], !is_optional});
    } else if (!s.choices.one_in(4)) {
      continue;
    }
    for (std::size_t copies = s.choices.between(1, roots[k].multiplicity()); copies > 0; --copies) {
      values.push_back(draw_value(s.choices, roots[k], tolerance, problem.precision));
    }
  }
  if (contract.select == Selection::largest) {
    std::reverse(admitted.begin(), admitted.end());
    std::reverse(values.begin(), values.end());
  }
  if (contract.select != Selection::all && values.size() > 1 && !s.choices.one_in(4)) {
    values = {Rational(values[s.choices.one_in(3) ? 1 : 0])};
  }
  if (contract.distinct && values.size() > 1) {
    values.erase(values.begin());
  }
  values.resize(s.choices.one_in(4) ? s.choices.between(0, most_values)
                                    : std::min(values.size(), most_values));

  std::vector<std::vector<bool>> near(values.size());
  for (std::size_t k = 0; k < values.size(); ++k) {
    for (const Admitted& each : admitted) {
      near[k].push_back(is_near(each.root, values[k], tolerance, problem.precision));
    }
  }
  problem.range = range;
  const Verdict verdict =
      judged_by_both(problem, {.values = values}, {.tolerance = tolerance, .contract = contract});
  expect(verdict.is_correct() == can_match(near, 0, admitted, contract), "moved values in ", range,
         " are wrongly called ", to_string(verdict));
  if (verdict.is_correct() &&
      std::cmp_less(values.size(),
                    std::count_if(admitted.begin(), admitted.end(),
                                  [](const Admitted& each) { return each.is_owed; }))) {
    s.reach("one value serves several roots",
            contract.distinct && contract.select == Selection::all);
    s.reach("one root is selected", contract.select != Selection::all && !values.empty());
  }
  if (verdict.is_correct() && values.size() > 1) {
    s.reach("moved values match by --abs", tolerance.absolute.has_value());
    s.reach("moved values match by --rel", tolerance.relative.has_value());
    s.reach("moved values match by --ulps", tolerance.ulps.has_value());
    s.reach("moved values match by a float's ulps",
            tolerance.ulps && problem.precision == Precision::binary32);
  }
}

}  // namespace vincent::checks
