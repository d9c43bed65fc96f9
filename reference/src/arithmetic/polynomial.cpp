// Construction and the operations that go term by term.
#include "vincent/polynomial.hpp"

#include <algorithm>

#include "arithmetic/numbers.hpp"
#include "arithmetic/product.hpp"
#include "vincent/error.hpp"
#include "vincent/time_limit.hpp"

namespace vincent {

Polynomial::Polynomial(std::initializer_list<Coefficient> coefficients) {
  std::vector<Rational> values;
  values.reserve(coefficients.size());
  for (const Coefficient& coefficient : coefficients) {
    values.push_back(reduced(coefficient.value));
  }
  *this = from_rationals(values);
}

Polynomial Polynomial::from_rationals(const std::vector<Rational>& coefficients) {
  const Integer denominator = common_denominator(coefficients);
  std::vector<Integer> cleared;
  cleared.reserve(coefficients.size());
  for (const Rational& coefficient : coefficients) {
    cleared.emplace_back(coefficient == 0
                             ? Integer(0)
                             : coefficient.get_num() * (denominator / coefficient.get_den()));
  }
  return Polynomial(std::move(cleared));
}

Polynomial Polynomial::from_doubles(const std::vector<double>& coefficients) {
  std::vector<Rational> values;
  values.reserve(coefficients.size());
  for (const double coefficient : coefficients) {
    values.push_back(exact_value(coefficient));
  }
  return from_rationals(values);
}

Polynomial Polynomial::from_roots(const std::vector<Rational>& roots) {
  std::vector<Polynomial> factors;
  factors.reserve(roots.size());
  for (const Rational& root : roots) {
    factors.push_back({Integer(-root.get_num()), root.get_den()});
  }
  return balanced_product(std::move(factors), Polynomial{1});
}

Polynomial operator-(const Polynomial& p) { return Integer(-1) * p; }

Polynomial operator+(const Polynomial& p, const Polynomial& q) {
  std::vector<Integer> sum = p.coefficients();
  sum.resize(std::max(sum.size(), q.coefficients().size()));
  for (std::size_t i = 0; i < q.coefficients().size(); ++i) {
    sum[i] += q[i];
  }
  return Polynomial(std::move(sum));
}

Polynomial operator-(const Polynomial& p, const Polynomial& q) { return p + -q; }

Polynomial operator*(const Integer& factor, const Polynomial& p) {
  std::vector<Integer> product = p.coefficients();
  for (Integer& coefficient : product) {
    coefficient *= factor;
  }
  return Polynomial(std::move(product));
}

Polynomial times_whole(const Rational& factor, const Polynomial& p) {
  const Rational lowest = reduced(factor);
  if (lowest.get_den() != 1) {
    throw InputError("a polynomial has integer coefficients, so its factor cannot be " +
                     lowest.get_str());
  }
  return lowest.get_num() * p;
}

Polynomial derivative(const Polynomial& p) {
  std::vector<Integer> result(p.degree());
  for (std::size_t i = 1; i <= p.degree(); ++i) {
    result[i - 1] = p[i] * i;
  }
  return Polynomial(std::move(result));
}

Polynomial primitive_part(const Polynomial& p) {
  if (p.is_zero()) {
    return p;
  }
  Integer content = abs(p.leading());
  for (std::size_t i = 0; i < p.degree() && content != 1; ++i) {
    TimeLimit::check();
    content = gcd(content, p[i]);
  }
  content *= sgn(p.leading());
  std::vector<Integer> result = p.coefficients();
  for (Integer& coefficient : result) {
    mpz_divexact(coefficient.get_mpz_t(), coefficient.get_mpz_t(), content.get_mpz_t());
  }
  return Polynomial(std::move(result));
}

}  // namespace vincent
