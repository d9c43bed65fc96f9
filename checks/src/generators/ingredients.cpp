#include "generators/ingredients.hpp"

#include "arithmetic/numbers.hpp"
#include "problems/float_format.hpp"

namespace vincent::checks {

Case with_roots(std::vector<Rational> roots, const Polynomial& rootless) {
  Polynomial p = Polynomial::from_roots(roots) * rootless;
  return {std::move(p), "", std::move(roots)};
}

Polynomial conjugate_pair(const Rational& real, const Rational& imaginary) {
  return Polynomial::from_rationals({real * real + imaginary * imaginary, -2 * real, 1});
}

Polynomial draw_rootless(Choices& choices, std::size_t pairs, std::size_t bits) {
  Polynomial product{1};
  for (; pairs > 0; --pairs) {
    const Rational real = choices.rational(bits);
    product = product * conjugate_pair(real, choices.rational(bits));
  }
  return product;
}

Rational draw_gap(Choices& choices, std::size_t least, std::size_t most) {
  return power_of_two(-static_cast<long>(choices.between(least, most)));
}

long draw_signed(Choices& choices, long most) {
  return static_cast<long>(choices.between(0, 2 * static_cast<std::size_t>(most))) - most;
}

Rational draw_ordinary(Choices& choices, long digits, long spread) {
  Integer mantissa = choices.sign();
  for (long left = digits - 1; left > 0; left -= 16) {
    const auto taken = static_cast<std::size_t>(std::min(left, 16L));
    mantissa = (mantissa << taken) + sgn(mantissa) * Integer(choices.between(0, (1U << taken) - 1));
  }
  return mantissa * power_of_two(draw_signed(choices, spread) + 1 - digits);
}

Case rounded_case(const Quotient& p, Size size) {
  std::vector<Rational> c = p.coefficients();
  for (Rational& x : c) {
    x = with_digits(x, size.digits);
  }
  return Case::of({std::move(c)});
}

ComplexValue draw_complex(Choices& choices, std::size_t bits) {
  const Rational re = choices.one_in(4) ? 0 : choices.rational(bits);
  return {re, re != 0 && choices.one_in(4) ? 0 : choices.rational(bits)};
}

ComplexValue draw_unit(Choices& choices, std::size_t bits) {
  const Rational t = choices.one_in(6) ? 0 : choices.rational(bits);
  const Rational scale = choices.sign() / (1 + t * t);
  return {(1 - t * t) * scale, 2 * t * scale};
}

}  // namespace vincent::checks
