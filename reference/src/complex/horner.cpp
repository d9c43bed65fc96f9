#include "complex/horner.hpp"

#include <algorithm>

#include "arithmetic/numbers.hpp"
#include "vincent/time_limit.hpp"

namespace vincent {

Horner::Horner(const Polynomial& p) {
  coefficients_.reserve(p.coefficients().size());
  for (const Integer& a : p.coefficients()) {
    Float& exact = coefficients_.emplace_back(std::max(bit_length(a), bound_bits));
    mpfr_set_z(exact.get(), a.get_mpz_t(), MPFR_RNDN);
  }
}

bool Horner::evaluate(const Complex& z, Complex& value) const {
  TimeLimit::check();
  Complex cross(mpfr_get_prec(value.re.get()));
  mpfr_ptr re = value.re.get();
  mpfr_ptr im = value.im.get();
  int rounded = 0;
  for (std::size_t i = coefficients_.size(); i-- > 0;) {
    if (z.im.sign() == 0) {
      rounded |= mpfr_mul(re, re, z.re.get(), MPFR_RNDN);
    } else {
      rounded |= mpfr_mul(cross.re.get(), im, z.im.get(), MPFR_RNDN);
      rounded |= mpfr_mul(cross.im.get(), re, z.im.get(), MPFR_RNDN);
      rounded |= mpfr_mul(re, re, z.re.get(), MPFR_RNDN);
      rounded |= mpfr_mul(im, im, z.re.get(), MPFR_RNDN);
      rounded |= mpfr_sub(re, re, cross.re.get(), MPFR_RNDN);
      rounded |= mpfr_add(im, im, cross.im.get(), MPFR_RNDN);
    }
    rounded |= mpfr_add(re, re, coefficients_[i].get(), MPFR_RNDN);
  }
  return rounded != 0;
}

Complex Horner::estimate(const Complex& z, mpfr_prec_t precision) const {
  Complex value(precision);
  evaluate(z, value);
  return value;
}

// The error is at most 8 (n + 1) 2^-precision sum |a_i| |z|^i: see README.md.
Disc Horner::enclose(const Complex& z, mpfr_prec_t precision) const {
  Disc value{Complex(precision)};
  if (evaluate(z, value.centre)) {
    mpfr_ptr error = value.radius.get();
    mpfr_mul_ui(error, size_at(modulus(z, MPFR_RNDU), MPFR_RNDU).get(), degree() + 1, MPFR_RNDU);
    mpfr_mul_2si(error, error, 3 - precision, MPFR_RNDU);
  }
  return value;
}

Float Horner::size_at(const Float& r, mpfr_rnd_t side) const {
  Float sum(bound_bits);
  for (std::size_t i = coefficients_.size(); i-- > 0;) {
    mpfr_mul(sum.get(), sum.get(), r.get(), side);
    const Float& a = coefficients_[i];
    (a.sign() < 0 ? mpfr_sub : mpfr_add)(sum.get(), sum.get(), a.get(), side);
  }
  return sum;
}

}  // namespace vincent
