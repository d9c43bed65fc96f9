#include "verdicts/backward_scale.hpp"

#include <algorithm>

#include "arithmetic/numbers.hpp"
#include "arithmetic/substitute.hpp"
#include "verdicts/moduli.hpp"

namespace vincent::checks {
namespace {

// The next two add and multiply only what is not negative, so they round to one side throughout.

// The sum of w_i u^i v^(n - i).
Float bound_on_powers(const std::vector<Integer>& w, const Float& u, const Float& v,
                      mpfr_rnd_t side) {
  const mpfr_prec_t precision = mpfr_get_prec(u.get());
  Float sum(precision);
  Float term(precision);
  Float v_power(1, precision, side);
  for (std::size_t i = w.size(); i-- > 0;) {
    mpfr_mul_z(term.get(), v_power.get(), w[i].get_mpz_t(), side);
    mpfr_fma(sum.get(), sum.get(), u.get(), term.get(), side);
    mpfr_mul(v_power.get(), v_power.get(), v.get(), side);
  }
  return sum;
}

// The sum of w_i T_i(1 + h). The step from T(i) to T(i + 1) grows by 2h T(i) each time.
Float bound_on_chebyshev(const std::vector<Integer>& w, const Float& h, mpfr_rnd_t side) {
  const mpfr_prec_t precision = mpfr_get_prec(h.get());
  Float sum(precision);
  Float term(precision);
  Float t(1, precision, side);
  Float step = h;
  for (const Integer& weight : w) {
    mpfr_mul_z(term.get(), t.get(), weight.get_mpz_t(), side);
    mpfr_add(sum.get(), sum.get(), term.get(), side);
    mpfr_add(t.get(), t.get(), step.get(), side);
    mpfr_mul_2ui(term.get(), t.get(), 1, side);
    mpfr_fma(step.get(), term.get(), h.get(), step.get(), side);
  }
  return sum;
}

}  // namespace

BackwardScale::BackwardScale(const Problem& problem, const Standard& standard)
    : problem_(&problem),
      allowed_(standard.tolerance.backward.value()),
      added_(standard.added_scale),
      has_slope_term_(problem.basis != Basis::monomial && !standard.is_grade),
      p_(expanded(problem)) {
  const Integer bottom = common_denominator(problem.coefficients);
  weight_unit_ = fraction(p_.bottom, bottom);
  const std::size_t n = problem.coefficients.size() - 1;
  Integer binomial = 1;
  for (std::size_t i = 0; i <= n; ++i) {
    const Rational& c = problem.coefficients[i];
    sizes_.emplace_back(abs(c) * p_.bottom);
    weights_.emplace_back(abs(c.get_num()) * (bottom / c.get_den()) * binomial);
    if (problem.basis == Basis::bernstein) {
      binomial = binomial * (n - i) / (i + 1);
    }
  }
}

template <typename Distance>
Float BackwardScale::scale_for(Distance from, mpfr_rnd_t side) const {
  Float sum = [&] {
    if (problem_->basis == Basis::monomial) {
      return bound_on_powers(weights_, from(0), Float(1, bound_bits, side), side);
    }
    const auto [a, b] = problem_->domain_or_default();
    const Rational width = b - a;
    Float u = from(a);
    Float v = from(b);
    mpfr_div_q(u.get(), u.get(), width.get_mpq_t(), side);
    mpfr_div_q(v.get(), v.get(), width.get_mpq_t(), side);
    if (problem_->basis == Basis::bernstein) {
      return bound_on_powers(weights_, u, v, side);
    }
    mpfr_add(u.get(), u.get(), v.get(), side);
    mpfr_sub_ui(u.get(), u.get(), 1, side);
    if (u.sign() < 0) {  // only by rounding
      mpfr_set_zero(u.get(), 1);
    }
    return bound_on_chebyshev(weights_, u, side);
  }();
  mpfr_mul_q(sum.get(), sum.get(), weight_unit_.get_mpq_t(), side);
  mpfr_add_q(sum.get(), sum.get(), added_.get_mpq_t(), side);
  return sum;
}

Float BackwardScale::scale_at(const ComplexValue& z, mpfr_rnd_t side, mpfr_prec_t precision) const {
  const auto from = [&](const Rational& point) {
    return modulus_of({z.re - point, z.im}, side, precision);
  };
  Float scale = scale_for(from, side);
  if (has_slope_term_) {
    mpfr_fma(scale.get(), from(0).get(), modulus_at(derivative(p_.top), z, side, precision).get(),
             scale.get(), side);
  }
  return scale;
}

Float BackwardScale::at_most(const Disc& disc) const {
  const mpfr_prec_t precision = mpfr_get_prec(disc.centre.re.get()) + bound_bits;
  return scale_for(
      [&](const Rational& point) {
        return point == 0 ? modulus(disc, MPFR_RNDU)
                          : distance(disc, disc_around(point, 0, precision), MPFR_RNDU);
      },
      MPFR_RNDU);
}

bool BackwardScale::vanishes_at(const Rational& x) const {
  return scale_at({x, 0}, MPFR_RNDU, bound_bits).sign() == 0;
}

double BackwardScale::error_at(const ComplexValue& z) const {
  constexpr mpfr_prec_t precision = 96;
  Float error = modulus_at(p_.top, z, MPFR_RNDD, precision);
  if (error.sign() == 0) {
    return 0;
  }
  mpfr_div(error.get(), error.get(), scale_at(z, MPFR_RNDU, precision).get(), MPFR_RNDN);
  return mpfr_get_d(error.get(), MPFR_RNDN);
}

std::optional<bool> BackwardScale::holds(const ComplexValue& z) const {
  for (mpfr_prec_t precision = bound_bits; precision < 1 << 14; precision *= 4) {
    const auto allowance = [&](mpfr_rnd_t side) {
      Float scale = scale_at(z, side, precision);
      mpfr_mul_q(scale.get(), scale.get(), allowed_.get_mpq_t(), side);
      return scale;
    };
    if (!is_less(allowance(MPFR_RNDD), modulus_at(p_.top, z, MPFR_RNDU, precision))) {
      return true;
    }
    if (is_less(allowance(MPFR_RNDU), modulus_at(p_.top, z, MPFR_RNDD, precision))) {
      return false;
    }
    if (problem_->basis == Basis::monomial && added_ == 0) {
      return is_within_sum_of_terms(p_.top, z, allowed_);
    }
  }
  return std::nullopt;
}

bool BackwardScale::degree_may_change() const {
  const std::size_t n = sizes_.size() - 1;
  if (problem_->basis != Basis::bernstein || p_.top.degree() < n) {
    return problem_->basis == Basis::bernstein;
  }
  const Quotient far_out = scale_on(stretches().back());
  return abs(p_.top.leading()) * far_out.bottom <= allowed_ * far_out.top.leading();
}

std::vector<Range> BackwardScale::stretches() const {
  if (problem_->basis == Basis::monomial) {
    return {Range::below(0), Range::above(0)};
  }
  const auto [a, b] = problem_->domain_or_default();
  return {Range::below(a), Range::open(a, b), Range::above(b)};
}

Quotient BackwardScale::scale_on(const Range& stretch) const {
  const auto from = [&](const Rational& point, const Rational& unit) {
    const int side = stretch.lo && *stretch.lo >= point ? 1 : -1;
    return Linear{-side * point / unit, side / unit};
  };
  if (problem_->basis == Basis::monomial) {
    return sum_in(Basis::monomial, sizes_, from(0, 1));
  }
  const auto [a, b] = problem_->domain_or_default();
  const Linear u = from(a, b - a);
  const Linear v = from(b, b - a);
  return problem_->basis == Basis::bernstein
             ? sum_in(Basis::bernstein, sizes_, u, v)
             : sum_in(Basis::chebyshev, sizes_, {u.constant + v.constant, u.slope + v.slope});
}

std::vector<Polynomial> BackwardScale::excesses(const Range& stretch, int sign) const {
  const Quotient w = scale_on(stretch);
  const Integer bottom = w.bottom * added_.get_den();
  const Polynomial scale =
      added_.get_den() * w.top + Polynomial{Integer(added_.get_num() * w.bottom)};
  const Polynomial excess =
      Integer(sign * allowed_.get_den() * bottom) * p_.top - allowed_.get_num() * scale;
  std::vector<Polynomial> all{excess};
  if (has_slope_term_) {
    const Polynomial slope =
        Polynomial{0, Integer(allowed_.get_num() * bottom)} * derivative(p_.top);
    all = {excess - slope, excess + slope};
  }
  for (Polynomial& each : all) {
    if (!each.is_zero()) {
      each = Integer(sgn(each.leading())) * primitive_part(each);
    }
  }
  return all;
}

// If one term q_k y^k of p(x + y) outweighs all the others and the allowed change on a circle, then
// by Rouché's theorem each changed polynomial has k roots inside. Each root of p can spoil a few
// doublings of the radius, and past that many it is the allowed change that is too large.
std::optional<std::size_t> BackwardScale::roots_near(const Rational& x,
                                                     const Rational& radius) const {
  const std::size_t n = p_.top.degree();
  const Polynomial sizes = absolute(shifted(p_.top, x));
  Rational r = power_of_two(floor_log2(radius) + 1);
  for (std::size_t doublings = 0; doublings < 4 * n + 16; ++doublings, r *= 2) {
    const std::vector<Integer> terms = scaled(sizes, r).coefficients();
    const Integer bottom = power(Integer(x.get_den() * r.get_den()), n);
    Integer all = 0;
    Integer slope = 0;  // times r
    for (std::size_t k = 0; k <= n; ++k) {
      all += terms[k];
      slope += has_slope_term_ ? Integer(k * terms[k]) : 0;
    }
    const auto largest = std::max_element(terms.begin(), terms.end());
    if (2 * *largest <= all) {
      continue;
    }
    const auto farthest = [&](const Rational& point) {
      return Float(abs(x - point) + r, bound_bits, MPFR_RNDU);
    };
    const Rational scale =
        scale_for(farthest, MPFR_RNDU).exact() * bottom + (abs(x) / r + 1) * slope;
    if (2 * *largest - all > allowed_ * scale) {
      return largest - terms.begin();
    }
  }
  return std::nullopt;
}

}  // namespace vincent::checks
