#include <algorithm>

#include "arithmetic/numbers.hpp"
#include "arithmetic/substitute.hpp"
#include "methods/transformed.hpp"
#include "properties/subject.hpp"

namespace vincent::checks {
namespace {

void expect_rule_of_signs(Subject& s, std::size_t variations, const Range& range,
                          const char* rule) {
  const std::size_t roots = s.oracle.count(range).with_multiplicity;
  expect(variations >= roots && (variations - roots) % 2 == 0, rule, " gives ", variations, " on ",
         range, ", which holds ", roots, " roots");
  s.reach("a rule of signs overcounts", variations > roots);
}

// A δ for Vincent's theorem. By Mahler's bound, the roots of a square-free f are more than √3 δ
// apart, and that is the diameter of the two circles over an interval of width δ.
Rational vincent_delta(const Polynomial& f) {
  const std::size_t n = f.degree();
  return {1, power(Integer(n), n / 2 + 2) * power(evaluate(absolute(f), 1).get_num(), n - 1)};
}

// Roots around (a, b), as near as `is_allowed(real, imaginary)` lets them come.
template <typename Allowed>
Polynomial plant_around(Choices& choices, const Rational& a, const Rational& b,
                        Allowed is_allowed) {
  Polynomial product{1};
  for (int k = 0; k < 6; ++k) {
    const Rational real = a + (b - a) * (Integer(choices.between(0, 16)) - 4) / 8;
    const Rational imaginary = (b - a) * choices.between(0, 8) / 8;
    if (is_allowed(real, imaginary)) {
      product = product *
                (imaginary == 0 ? Polynomial::from_roots({real}) : conjugate_pair(real, imaginary));
    }
  }
  return product;
}

}  // namespace

void descartes_rule(Subject& s) {
  expect_rule_of_signs(s, descartes_variations(s.p), Range::above(0), "Descartes' rule");
}

void budan_and_fourier(Subject& s) {
  const auto [a, b] = s.draw_interval();
  const std::size_t budan = budan_variations(s.p, a, b);
  expect_rule_of_signs(s, budan, {a, b, false, true}, "Budan's theorem");
  expect(budan == fourier_variations(s.p, a, b), "Budan and Fourier differ from ", a, " to ", b);
}

void uspensky_test(Subject& s) {
  expect_rule_of_signs(s, uspensky_variations(s.p), Range::open(0, 1), "Uspensky's test");
  expect(uspensky_transform(s.p) == vincent_transform(s.p, 1, 0),
         "Uspensky's test is not Vincent's from 1 to 0");
}

void vincent_test(Subject& s) {
  const auto [a, b] = s.draw_interval();
  const std::size_t whole = vincent_variations(s.p, a, b);
  expect_rule_of_signs(s, whole, Range::open(a, b), "Vincent's test");
  expect(whole == vincent_variations(s.p, b, a), "Vincent's test is not symmetric in ", a, ", ", b);
  const Rational m = a + (b - a) * s.choices.between(1, 5) / 6;
  expect(vincent_variations(s.p, a, m) + s.oracle.count(Range::point(m)).with_multiplicity +
                 vincent_variations(s.p, m, b) <=
             whole,
         "splitting ", Range::open(a, b), " at ", m, " adds variations");
}

void vincent_theorem_by_bisection(Subject& s) {
  const Polynomial f = square_free_part(s.p);
  if (f.degree() == 0) {
    return;
  }
  const Rational width = power_of_two(floor_log2(vincent_delta(f)));
  Rational a = s.draw_point();
  if (!s.roots.empty() && !s.choices.one_in(3)) {  // on a root, or just beside it
    const RealRoot root = isolate(f).roots.at(s.choices.between(0, s.roots.size() - 1));
    a = root.refined(static_cast<std::size_t>(height_bits(f) + 4 - floor_log2(width))).lo();
    a -= width * s.choices.between(0, 3) / 2;
  }
  const std::size_t variations = vincent_variations(f, a, a + width);
  expect(variations <= 1 && variations == s.oracle.count_distinct(Range::open(a, a + width)),
         "an interval narrower than delta at ", a, " has ", variations, " variations");
  s.reach("Vincent's theorem gives one variation", variations == 1);
}

// Substitutes x <- q + 1/x, with the quotients q of a positive root, and then with drawn ones.
void vincent_theorem_by_fractions(Subject& s) {
  Transformed f{square_free_part(s.p)};
  if (f.p.degree() == 0) {
    return;
  }
  const Rational delta = vincent_delta(f.p);
  const std::vector<RealRoot> positive = isolate(f.p, {.range = Range::above(0)}).roots;
  const std::vector<Integer> quotients =
      positive.empty()
          ? std::vector<Integer>{}
          : continued_fraction(positive[s.choices.between(0, positive.size() - 1)], 40);
  Range interval = Range::above(0);
  for (std::size_t k = 0; f.variations() > 1; ++k) {
    expect(!interval.hi || *interval.hi - interval.lo.value() >= delta, "the interval ", interval,
           " is narrower than delta and has several variations");
    f = f.shift(k < quotients.size() ? quotients[k] : s.choices.positive(2));
    f = {reversed(f.p), f.map.after_reciprocal()};
    interval = f.map.d == 0 ? Range::above(fraction(f.map.a, f.map.c)) : f.interval();
  }
  expect(f.variations() == s.oracle.count_distinct(interval), "the continued fraction for ",
         interval, " ends with the wrong count");
}

// Obreschkoff: one positive root, and all others within 60° of the negative axis. The roots of
// x^2 + bx + c are there if b > 0 and 0 <= c <= b^2.
void sector_theorem(Subject& s) {
  Polynomial p = Polynomial::from_roots({abs(s.choices.rational(6))});
  for (std::size_t pairs = s.choices.between(0, 5); pairs > 0; --pairs) {
    const Rational b = abs(s.choices.rational(4));
    const Rational share = s.choices.one_in(2) ? 1 : fraction(s.choices.between(0, 8), 8);
    p = p * Polynomial::from_rationals({share * b * b, b, 1});
  }
  expect(descartes_variations(p) == 1, "the sector theorem fails for ", p);
}

void circle_theorems(Subject& s) {
  const Rational a = s.choices.rational(4);
  const Rational b = a + abs(s.choices.rational(4));
  // The power of a point with respect to the circle on the diameter (a, b).
  const auto excess = [&](const Rational& u, const Rational& v) -> Rational {
    return (u - a) * (u - b) + v * v;
  };
  const Polynomial outside_one = plant_around(
      s.choices, a, b, [&](const Rational& u, const Rational& v) { return excess(u, v) >= 0; });
  expect(vincent_variations(outside_one, a, b) == 0, "the one-circle theorem fails for ",
         outside_one, " on ", Range::open(a, b));
  // The two circles pass through a and b, with centres (b - a) / (2√3) off the axis.
  const Polynomial outside_two = plant_around(s.choices, a, b, [&](const auto& u, const auto& v) {
    const Rational e = excess(u, v);
    return e >= 0 && 3 * e * e >= v * v * (b - a) * (b - a);
  });
  const Polynomial p =
      outside_two * Polynomial::from_roots({a + (b - a) * s.choices.between(1, 15) / 16});
  expect(vincent_variations(p, a, b) == 1, "the two-circle theorem fails for ", p, " on ",
         Range::open(a, b));
}

}  // namespace vincent::checks
