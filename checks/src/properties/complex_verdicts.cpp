// The verdict on complex values against its definition, worked out by brute force on roots with
// rational parts.
#include <algorithm>
#include <array>
#include <numeric>

#include "arithmetic/numbers.hpp"
#include "arithmetic/substitute.hpp"
#include "complex/gaussian.hpp"
#include "properties/planted_in_plane.hpp"
#include "properties/subject.hpp"

namespace vincent::checks {
namespace {

bool passes_in_plane(const Polynomial& p, const std::vector<ComplexValue>& values,
                     const Tolerance& tolerance) {
  Claim claim;
  claim.complex_values = values;
  const Verdict verdict = judge(p, claim, {.tolerance = tolerance});
  TimeLimit::check();
  expect(verdict.reason.empty(), "for ", p, ": ", verdict.reason);
  return verdict.is_correct();
}

std::string values_text(const std::vector<ComplexValue>& values) {
  std::string text;
  for (const ComplexValue& value : values) {
    text += sentence(" (", value.re, ", ", value.im, ")");
  }
  return text;
}

// Of degree 6 at most. Each modulus is rational too.
PlantedInPlane plant_few(Choices& choices) {
  PlantedInPlane planted;
  ComplexValue z;
  for (std::size_t count = choices.between(1, 3); count > 0; --count) {
    if (!choices.one_in(4)) {
      const ComplexValue unit = draw_unit(choices, 2);
      const Rational size = choices.rational(3);
      z = {size * unit.re, size * unit.im};
    }
    planted.add(z);
  }
  return planted;
}

Rational exact_modulus(const ComplexValue& z) {
  const Rational squared = squared_distance(z);
  return fraction(sqrt(squared.get_num()), sqrt(squared.get_den()));
}

Rational plain_ulp(const ComplexValue& z) {
  if (squared_distance(z) < power(power_of_two(-1022), 2)) {
    return power_of_two(-1074);
  }
  Rational binade = 1;
  while (binade * binade <= squared_distance(z)) {
    binade *= 2;
  }
  while (binade * binade > squared_distance(z)) {
    binade /= 2;
  }
  return binade * power_of_two(-52);
}

bool is_near_by_definition(const ComplexValue& value, const ComplexValue& root,
                           const Tolerance& tolerance) {
  const std::array reaches{Rational(tolerance.absolute.value_or(0)),
                           Rational(tolerance.relative.value_or(0) * exact_modulus(root)),
                           Rational(tolerance.ulps.value_or(0) * plain_ulp(value))};
  return squared_distance(value, root) <=
         power(*std::max_element(reaches.begin(), reaches.end()), 2);
}

bool some_order_matches(const std::vector<ComplexValue>& values,
                        const std::vector<ComplexValue>& roots, const Tolerance& tolerance) {
  if (values.size() != roots.size()) {
    return false;
  }
  std::vector<std::vector<bool>> near(values.size());
  for (std::size_t i = 0; i < values.size(); ++i) {
    for (const ComplexValue& root : roots) {
      near[i].push_back(is_near_by_definition(values[i], root, tolerance));
    }
  }
  std::vector<std::size_t> order(roots.size());
  std::iota(order.begin(), order.end(), 0);
  do {
    std::size_t i = 0;
    while (i < order.size() && near[i][order[i]]) {
      ++i;
    }
    if (i == order.size()) {
      return true;
    }
  } while (std::next_permutation(order.begin(), order.end()));
  return false;
}

// The square of |p(z)| / sum |a_i| |z|^i, for a z other than 0 with a rational modulus.
Rational squared_backward_error(const PlantedInPlane& planted, const ComplexValue& z) {
  const Polynomial& p = planted.polynomial;
  Rational size = 0;
  for (std::size_t i = 0; i <= p.degree(); ++i) {
    size += abs(p[i]) * power(exact_modulus(z), i);
  }
  Rational squared = p.leading() * p.leading();
  for (const ComplexValue& root : planted.roots) {
    squared *= squared_distance(z, root);
  }
  return squared / (size * size);
}

// It must part the values and the roots unequally, and sampled points of it must lie outside S.
void expect_sound_circle(Subject& s, const PlantedInPlane& planted,
                         const std::vector<ComplexValue>& values, const Rational& allowed,
                         const Fault& fault) {
  const Range& across = fault.witness;
  const Range& up = fault.imaginary_witness.value();
  const ComplexValue centre{midpoint(across.lo.value(), across.hi.value()),
                            midpoint(up.lo.value(), up.hi.value())};
  const Rational radius = across.hi.value() - centre.re;
  const auto count_inside = [&](const std::vector<ComplexValue>& points) {
    return std::count_if(points.begin(), points.end(), [&](const ComplexValue& z) {
      return squared_distance(z, centre) < radius * radius;
    });
  };
  const auto surplus = count_inside(values) - count_inside(planted.roots);
  expect(fault.kind == FaultKind::missed_root ? surplus < 0 : surplus > 0, "for ",
         planted.polynomial, " it is not so that ", fault.message);
  const Rational fine = power_of_two(-20);
  for (int sample = 0; sample < 6; ++sample) {
    const ComplexValue unit = draw_unit(s.choices, 3);
    const ComplexValue z{centre.re + radius * unit.re, centre.im + radius * unit.im};
    const Rational below_modulus =
        sqrt(floor(Rational(squared_distance(z) / (fine * fine)))) * fine;
    const GaussianFraction value = value_at(planted.polynomial, GaussianFraction::of(z.re, z.im));
    const Rational bound =
        allowed * evaluate(absolute(planted.polynomial), below_modulus) * value.d;
    expect(value.norm() > bound * bound, "for ", planted.polynomial, " the backward set meets ",
           fault.message);
  }
  s.reach("a circle parts a wide backward set");
}

}  // namespace

void complex_verdicts_follow_definition(Subject& s) {
  const PlantedInPlane planted = plant_few(s.choices);
  Tolerance tolerance;
  const std::size_t measures = s.choices.between(1, 7);
  const Rational size = s.choices.one_in(8) ? 0 : fraction(s.choices.between(1, 15), 16);
  const long fineness = s.choices.one_in(2) ? 0 : 51;
  if ((measures & 1U) != 0) {
    tolerance.absolute = size * power_of_two(1 - fineness);
  }
  if ((measures & 2U) != 0) {
    tolerance.relative = size * power_of_two(-fineness);
  }
  if ((measures & 4U) != 0) {
    tolerance.ulps = size * power_of_two(fineness == 0 ? 51 : 1);  // less than half way to 0
  }

  std::vector<ComplexValue> values;
  bool on_edge = false;
  for (const ComplexValue& root : planted.roots) {
    const Rational reach = std::max({Rational(tolerance.absolute.value_or(0)),
                                     Rational(tolerance.relative.value_or(0) * exact_modulus(root)),
                                     Rational(tolerance.ulps.value_or(0) * plain_ulp(root))});
    const Rational hair = draw_gap(s.choices, 1, 300);
    const std::array<Rational, 6> lengths{0,     reach / 2,          reach,
                                          reach, reach * (1 - hair), reach + hair};
    const Rational& length = lengths.at(s.choices.between(0, lengths.size() - 1));
    const ComplexValue unit = draw_unit(s.choices, 2);
    const auto place = static_cast<long>(s.choices.between(0, values.size()));
    values.insert(values.begin() + place, {root.re + length * unit.re, root.im + length * unit.im});
    on_edge = on_edge || length == reach;
  }
  if (s.choices.one_in(3)) {
    values.resize(s.choices.between(values.size() - 1, values.size() + 1), values.front());
    if (!values.empty()) {
      values.back() = values.front();
    }
  }
  const bool expected = some_order_matches(values, planted.roots, tolerance);
  expect(passes_in_plane(planted.polynomial, values, tolerance) == expected, "for ",
         planted.polynomial, " the values", values_text(values), " should ",
         expected ? "pass" : "fail");
  s.reach("complex values pass on the edge", expected && on_edge);
  s.reach("complex values fail", !expected);
}

// One value moves along its ray, and E is set a hair above or below its backward error.
void complex_backward_set_is_exact(Subject& s) {
  const PlantedInPlane planted = plant_few(s.choices);
  std::vector<ComplexValue> values = planted.roots;
  ComplexValue& moved = values[s.choices.between(0, values.size() - 1)];
  if (moved == ComplexValue{}) {
    return;
  }
  const Rational stretch = 1 + s.choices.rational(2) / 4096;
  moved = {stretch * moved.re, stretch * moved.im};
  const Rational squared = squared_backward_error(planted, moved);
  const Rational hair = power_of_two(-200);
  const Rational below = sqrt(floor(Rational(squared / (hair * hair)))) * hair;
  for (const Rational& allowed : {below, Rational(below + hair)}) {
    const bool expected = squared <= allowed * allowed;
    expect(passes_in_plane(planted.polynomial, values, {.backward = allowed}) == expected, "for ",
           planted.polynomial, " the values", values_text(values), " should ",
           expected ? "pass" : "fail", " at ", allowed);
  }
}

// The roots of any polynomial within E must pass, however large E is. With a tiny E, they must not
// once one of them has taken the place of another.
void backward_stable_answers_pass(Subject& s) {
  const Rational allowed = draw_gap(s.choices, 1, 60);
  std::vector<Rational> nearby;
  for (const Integer& a : s.p.coefficients()) {
    nearby.emplace_back(a * (1 + allowed * (Integer(s.choices.between(0, 2)) - 1) * 63 / 64));
  }
  std::vector<ComplexValue> values;
  for (const ComplexRoot& root : isolate_complex(Polynomial::from_rationals(nearby), 90)) {
    values.insert(values.end(), root.multiplicity, {root.re, root.im});
  }
  expect(passes_in_plane(s.p, values, {.backward = allowed}), "the roots of ",
         vincent::to_string(nearby), " fail at ", allowed);

  const PlantedInPlane planted = plant_few(s.choices);
  values = planted.roots;
  const ComplexValue crowded = values[s.choices.between(0, values.size() - 1)];
  ComplexValue& left_out = values[s.choices.between(0, values.size() - 1)];
  const bool unchanged = left_out == crowded;
  left_out = crowded;
  expect(passes_in_plane(planted.polynomial, values, {.backward = power_of_two(-100)}) == unchanged,
         "for ", planted.polynomial, " the values", values_text(values), " are misjudged");
  s.reach("values crowd a root", !unchanged);

  // With a large E the fault may be missed, but a circle that is reported must be sound.
  Claim claim;
  claim.complex_values = values;
  const Rational loose = draw_gap(s.choices, 1, 12);
  for (const Fault& fault :
       judge(planted.polynomial, claim, {.tolerance = {.backward = loose}}).faults) {
    expect_sound_circle(s, planted, values, loose, fault);
  }
}

}  // namespace vincent::checks
