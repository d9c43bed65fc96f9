#include "verdicts/plane_set.hpp"

#include <algorithm>
#include <deque>

namespace vincent::checks {

PlaneSet::PlaneSet(const ComplexTrial& trial)
    : trial_(&trial),
      scale_(trial.hearing.problem, trial.standard),
      allowed_(scale_.allowed(), bound_bits, MPFR_RNDU),
      leading_(abs(trial.polynomial.leading()), bound_bits, MPFR_RNDD) {
  // |v - z| <= share |z| implies |v - z| <= share |v| / (1 - share).
  const Rational share = trial.tolerance.relative.value_or(0);
  const Float stretch(share / (1 - share), bound_bits, MPFR_RNDU);
  for (std::size_t value = 0; value < trial.values.size(); ++value) {
    Float& spread = spreads_.emplace_back(modulus(trial.points()[value], MPFR_RNDU));
    mpfr_mul(spread.get(), spread.get(), stretch.get(), MPFR_RNDU);
    mpfr_max(spread.get(), spread.get(), Float(trial.reaches[value], bound_bits, MPFR_RNDU).get(),
             MPFR_RNDU);
  }
}

// There |p(z)| = |a_n| prod |z - root|, and |p'(z) / p(z)| is at most the sum of 1 / |z - root|.
bool PlaneSet::is_clear(const Disc& disc) const {
  TimeLimit::check();
  const RootDiscs& roots = trial_->roots();
  Float least = leading_;
  Float steepness(bound_bits);
  for (std::size_t i = 0; i < roots.size(); ++i) {
    Float apart = distance(disc, roots[i], MPFR_RNDD);
    if (apart.sign() == 0) {
      return false;
    }
    const std::size_t multiplicity = roots.multiplicity(i);
    for (std::size_t k = multiplicity; k > 0; --k) {
      mpfr_mul(least.get(), least.get(), apart.get(), MPFR_RNDD);
    }
    if (scale_.has_slope_term()) {
      mpfr_ui_div(apart.get(), multiplicity, apart.get(), MPFR_RNDU);
      mpfr_add(steepness.get(), steepness.get(), apart.get(), MPFR_RNDU);
    }
  }
  // |p| (1 - E |z p' / p|) > E W0 holds throughout if it holds for the least |p|.
  Float most = scale_.at_most(disc);
  if (scale_.has_slope_term()) {
    mpfr_mul(steepness.get(), steepness.get(), modulus(disc, MPFR_RNDU).get(), MPFR_RNDU);
    mpfr_fma(most.get(), steepness.get(), least.get(), most.get(), MPFR_RNDU);
  }
  mpfr_mul(most.get(), most.get(), allowed_.get(), MPFR_RNDU);
  return is_less(most, least);
}

bool PlaneSet::is_near(std::size_t value, const Disc& disc, mpfr_rnd_t side) const {
  const Float apart =
      distance(trial_->points()[value], disc, side == MPFR_RNDU ? MPFR_RNDD : MPFR_RNDU);
  if (is_less(spreads_[value], apart)) {
    return false;
  }
  Float by_share = modulus(disc, side);
  mpfr_mul_q(by_share.get(), by_share.get(), trial_->tolerance.relative.value_or(0).get_mpq_t(),
             side);
  return !is_less(by_share, apart) ||
         mpfr_cmp_q(apart.get(), trial_->reaches[value].get_mpq_t()) <= 0;
}

std::optional<bool> PlaneSet::is_reached_by(std::size_t value) const {
  if (spreads_[value].sign() == 0) {
    return scale_.holds(trial_->values[value]);
  }
  const std::vector<Disc>& roots = trial_->roots().discs();
  if (std::any_of(roots.begin(), roots.end(),
                  [&](const Disc& root) { return is_near(value, root, MPFR_RNDD); }) ||
      scale_.holds(trial_->values[value]).value_or(false)) {
    return true;
  }
  return search_about(value);
}

// Quarters the square about all that the value is near, until a centre is both near and in S, or
// each part is proven to be far or outside S.
std::optional<bool> PlaneSet::search_about(std::size_t value) const {
  constexpr long most_depth = 40;
  constexpr int most_squares = 4000;
  struct Square {
    long x;
    long y;
    long depth;
  };
  Disc frame = trial_->points()[value];
  mpfr_add(frame.radius.get(), frame.radius.get(), spreads_[value].get(), MPFR_RNDU);
  std::deque<Square> squares{{0, 0, 0}};
  for (int tried = 0; !squares.empty(); ++tried, squares.pop_front()) {
    const auto [x, y, depth] = squares.front();
    if (tried == most_squares || depth == most_depth) {
      return std::nullopt;
    }
    const Disc cover = cover_of_square(frame, x, y, depth);
    if (!is_near(value, cover, MPFR_RNDU) || is_clear(cover)) {
      continue;
    }
    const Disc centre{cover.centre};
    if (is_near(value, centre, MPFR_RNDD) && !is_clear(centre) &&
        scale_.holds({centre.centre.re.exact(), centre.centre.im.exact()}).value_or(false)) {
      return true;
    }
    for (const long right : {-1, 1}) {
      for (const long up : {-1, 1}) {
        squares.push_back({2 * x + right, 2 * y + up, depth + 1});
      }
    }
  }
  return false;
}

Complex stepped(const Complex& centre, const Float& step, const Complex& direction) {
  const long above_step = centre.is_zero() ? 0 : centre.exponent() - step.exponent();
  Complex z(std::max(above_step, 0L) + bound_bits);
  mpfr_fma(z.re.get(), step.get(), direction.re.get(), centre.re.get(), MPFR_RNDN);
  mpfr_fma(z.im.get(), step.get(), direction.im.get(), centre.im.get(), MPFR_RNDN);
  return z;
}

Disc cover_of_square(const Disc& frame, long x, long y, long depth) {
  Float unit(bound_bits);
  mpfr_div_2si(unit.get(), frame.radius.get(), depth, MPFR_RNDN);
  Complex offset(bound_bits);
  mpfr_set_si(offset.re.get(), x, MPFR_RNDN);
  mpfr_set_si(offset.im.get(), y, MPFR_RNDN);
  Disc cover{stepped(frame.centre, unit, offset)};
  // The corners are sqrt(2) units away, which leaves room for the rounding of the centre.
  mpfr_mul_d(cover.radius.get(), unit.get(), 1.5, MPFR_RNDU);
  return cover;
}

}  // namespace vincent::checks
