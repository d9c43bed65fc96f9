// Each tuned routine against its plain twin, and the twins against evaluation.
#include "arithmetic/bernstein_enclosure.hpp"
#include "arithmetic/de_casteljau.hpp"
#include "arithmetic/evaluator.hpp"
#include "arithmetic/numbers.hpp"
#include "arithmetic/product.hpp"
#include "arithmetic/substitute.hpp"
#include "arithmetic/taylor_shift.hpp"
#include "generators/families.hpp"
#include "properties/subject.hpp"

namespace vincent::checks {
namespace {

Rational sum_of_terms(const Polynomial& p, const Rational& x) {
  Rational sum = 0;
  for (std::size_t i = 0; i < p.coefficients().size(); ++i) {
    sum += p[i] * power(x, i);
  }
  return sum;
}

Polynomial draw_other(Subject& s) {
  const std::size_t degree = s.choices.between(1, 6);
  return draw_random(s.choices, {degree, s.choices.between(1, 70)}).polynomial;
}

// Vincent's transform has the coefficients C(n, j) b_j, times the n-th power of a denominator.
void expect_enclosed(const BernsteinEnclosure& b, const Polynomial& p, const Rational& lo,
                     const Rational& hi) {
  const std::size_t n = p.degree();
  std::vector<Integer> exact = vincent_transform(p, lo, hi).coefficients();
  exact.resize(n + 1);
  Rational scale = power(Integer(lcm(lo.get_den(), hi.get_den())), n) * power_of_two(b.unit());
  for (std::size_t j = 0; j <= n; ++j) {
    expect(abs(exact[j] / scale - b.multiples().at(j)) <= b.error(), "the Bernstein coefficient ",
           j, " on ", Range::open(lo, hi), " is not enclosed");
    scale *= fraction(n - j, j + 1);
  }
}

}  // namespace

void products_match_twins(Subject& s) {
  const Polynomial q = draw_other(s);
  const Polynomial product = schoolbook_product(s.p, q);
  const Rational x = s.draw_point();
  expect(evaluate(product, x) == sum_of_terms(s.p, x) * sum_of_terms(q, x), "the product with ", q,
         " has the wrong value at ", x);
  expect(kronecker_product(s.p, q) == product && q * s.p == product, "the products with ", q,
         " differ");
  expect(divide_exactly(product, q) == s.p && !divide_exactly(product + Polynomial{1}, q),
         "division by ", q, " does not undo the product");
}

void shifts_match_twins(Subject& s) {
  const Integer k = s.choices.one_in(2) ? 1 : s.choices.nonzero(70);
  expect(shaw_traub_shift(s.p, k) == horner_shift(s.p, k), "the shifts by ", k, " differ");
  const Rational a = s.draw_point();
  const Rational x = s.choices.rational(5);
  const Integer scale = power(a.get_den(), s.p.degree());
  expect(evaluate(shifted(s.p, a), x) == scale * sum_of_terms(s.p, x + a) &&
             evaluate(scaled(s.p, a), x) == scale * sum_of_terms(s.p, a * x),
         "shifting or scaling by ", a, " gives the wrong value at ", x);
}

void square_free_parts_multiply_back(Subject& s) {
  Polynomial product{1};
  Polynomial distinct{1};
  std::size_t last = 0;
  for (const auto& [factor, multiplicity] : square_free_factors(s.p)) {
    expect(multiplicity > last && factor.degree() > 0, "the factors are out of order or constant");
    last = multiplicity;
    product = product * power(factor, multiplicity);
    distinct = distinct * factor;
  }
  expect(s.p.leading() * product == product.leading() * s.p, "the factors do not multiply back");
  // The oracle finds gcd(p, p') by its own remainder sequence.
  const std::size_t repeated = last > 1 ? s.oracle.with_multiplicity_at_least(2).degree() : 0;
  expect(distinct == square_free_part(s.p) && distinct.degree() + repeated == s.p.degree(),
         "the factors are not square-free and coprime");
  const Polynomial q = draw_other(s);
  expect(gcd(s.p * q, s.p * (q + Polynomial{1})) == product, "the gcd misses the common factor");
}

void enclosures_hold_values(Subject& s) {
  const ExponentRange widest;
  Evaluator evaluator(s.p);
  for (int k = 0; k < 3; ++k) {
    const Rational scale = power_of_two(k == 2 ? s.choices.nonzero(7).get_si() : 0);
    const Rational x = s.draw_point() * scale;
    const Rational exact = sum_of_terms(s.p, x);
    const auto bits = static_cast<long>(s.choices.between(1, 100));
    expect(abs(evaluator.value(x, bits).exact() - exact) <= abs(exact) * power_of_two(-bits),
           "the value at ", x, " is not good to ", bits, " bits");
    if (x != 0) {
      const Ball ball = evaluator.enclose(x, (s.choices.one_in(3) ? 3000 : 63) + bits);
      expect(abs(ball.centre.exact() - exact) <= power_of_two(ball.radius_exponent) &&
                 ball.size_at_least().exact() <= abs(exact) &&
                 abs(exact) <= ball.size_at_most().exact(),
             "the ball at ", x, " misses the value");
    }
  }
}

void subdivisions_match_twins(Subject& s) {
  // A high degree is needed for the first saved halving.
  const Polynomial p = inflated(s.p, s.choices.one_in(16) && s.p.degree() < 12 ? 9 : 1);
  expect(split_shift_by_one(p, s.choices.between(1, 4)) == horner_shift(p, 1),
         "the split shift differs");
  expect(variations_of_sums(p, s.choices.between(0, 3)) >= uspensky_variations(p) &&
             variations_of_sums(p, p.degree()) == uspensky_variations(p),
         "the running sums do not lead down to Uspensky's count");
  expect(packed_de_casteljau(p.coefficients()) == plain_de_casteljau(p.coefficients()),
         "the two triangles of de Casteljau differ");

  const Rational lo = fraction(s.choices.between(0, 15), 16);
  const Rational hi = lo + draw_gap(s.choices, 4, 24);
  BernsteinEnclosure whole(p, lo, hi, draw_signed(s.choices, 20) - 10);
  expect_enclosed(whole, p, lo, hi);
  whole.coarsen(static_cast<long>(s.choices.between(0, 9)));
  const auto [left, right] = whole.halves();
  expect_enclosed(left, p, lo, midpoint(lo, hi));
  expect_enclosed(right, p, midpoint(lo, hi), hi);
}

}  // namespace vincent::checks
