#include "verdicts/moduli.hpp"

#include "arithmetic/numbers.hpp"
#include "complex/gaussian.hpp"
#include "complex/horner.hpp"

namespace vincent::checks {
namespace {

// Of (x + yi) / d. It squares no long integer, and takes no gcd, as neither can be interrupted.
Float modulus_of_fraction(const GaussianFraction& z, mpfr_rnd_t side, mpfr_prec_t precision) {
  const mpfr_rnd_t in_size = side == MPFR_RNDU ? MPFR_RNDA : MPFR_RNDZ;
  Complex top(precision);
  mpfr_set_z(top.re.get(), z.x.get_mpz_t(), in_size);
  mpfr_set_z(top.im.get(), z.y.get_mpz_t(), in_size);
  Float bottom(precision);
  mpfr_set_z(bottom.get(), z.d.get_mpz_t(), side == MPFR_RNDU ? MPFR_RNDD : MPFR_RNDU);
  Float size = modulus(top, side, precision);
  mpfr_div(size.get(), size.get(), bottom.get(), side);
  return size;
}

// By floating point, unless the terms cancel too far.
std::optional<Float> rounded_modulus_at(const Polynomial& p, const ComplexValue& z, mpfr_rnd_t side,
                                        mpfr_prec_t precision) {
  const mpfr_prec_t working = 2 * precision + 1024;
  const Disc point = disc_around(z.re, z.im, working);
  Disc value = Horner(p).enclose(point.centre, working);
  if (p.degree() > 0) {  // the point was rounded too
    const Float slope = Horner(derivative(p)).size_at(modulus(point, MPFR_RNDU), MPFR_RNDU);
    mpfr_fma(value.radius.get(), slope.get(), point.radius.get(), value.radius.get(), MPFR_RNDU);
  }
  if (value.radius.sign() > 0 &&
      (value.centre.is_zero() || value.centre.exponent() - value.radius.exponent() < precision)) {
    return std::nullopt;
  }
  return modulus(value, side, precision);
}

}  // namespace

Float modulus_of(const ComplexValue& z, mpfr_rnd_t side, mpfr_prec_t precision) {
  Complex parts(precision);
  parts.re = Float(abs(z.re), precision, side);
  parts.im = Float(abs(z.im), precision, side);
  return modulus(parts, side, precision);
}

Float modulus_at(const Polynomial& p, const ComplexValue& z, mpfr_rnd_t side,
                 mpfr_prec_t precision) {
  if (p.is_zero()) {
    return Float(precision);
  }
  const GaussianFraction exact = GaussianFraction::of(z.re, z.im);
  const long written = std::max({bit_length(exact.x), bit_length(exact.y), bit_length(exact.d)});
  if (written * static_cast<long>(p.degree()) > 1 << 14) {
    if (std::optional<Float> size = rounded_modulus_at(p, z, side, precision)) {
      return std::move(*size);
    }
  }
  return modulus_of_fraction(value_at(p, exact), side, precision);
}

// For z = (x + yi) / d and m = x^2 + y^2, d^n sum |a_i| |z|^i is whole + surd sqrt(m). Squaring
// once leaves excess <= cross sqrt(m), and squaring again leaves integers.
bool is_within_sum_of_terms(const Polynomial& p, const ComplexValue& z, const Rational& share) {
  const GaussianFraction exact = GaussianFraction::of(z.re, z.im);
  const Integer m = exact.norm();
  Integer whole = abs(p.leading());
  Integer surd = 0;
  Integer scale = 1;
  for (std::size_t i = p.degree(); i-- > 0;) {
    TimeLimit::check();
    scale *= exact.d;
    swap(whole, surd);
    whole = whole * m + abs(p[i]) * scale;
  }
  const Integer above = share.get_num() * share.get_num();
  const Integer below = share.get_den() * share.get_den();
  const Integer excess =
      below * value_at(p, exact).norm() - above * (whole * whole + surd * surd * m);
  if (excess <= 0) {
    return true;
  }
  TimeLimit::check();
  const Integer cross = 2 * above * whole * surd;
  return excess * excess <= cross * cross * m;
}

}  // namespace vincent::checks
