#include "arithmetic/evaluator.hpp"

#include <algorithm>
#include <bit>
#include <cstdlib>

#include "arithmetic/log2.hpp"
#include "arithmetic/numbers.hpp"
#include "vincent/error.hpp"
#include "vincent/time_limit.hpp"

namespace vincent {
namespace {

constexpr long limb_bits = 64;

// The powers of x that Horner's rule multiplies by. A short dyadic x stays short, and cheap.
class Powers {
 public:
  Powers(const Rational& x, long precision)
      : precision_(precision), base_(x, bits_for(x, precision), MPFR_RNDN) {}

  [[nodiscard]] long bits() const { return mpfr_get_prec(base_.get()); }

  // x^0, ..., x^(count - 1), each from the one before.
  [[nodiscard]] std::vector<Float> up_to(std::size_t count) const {
    std::vector<Float> powers;
    for (std::size_t i = 0; i < count; ++i) {
      powers.emplace_back(1, precision_, MPFR_RNDN);
      if (i > 0) {
        mpfr_mul(powers[i].get(), powers[i - 1].get(), base_.get(), MPFR_RNDN);
      }
    }
    return powers;
  }

  // Is exact or rounded to the full precision, once.
  mpfr_srcptr operator()(std::size_t exponent) {
    if (exponent != exponent_) {
      exponent_ = exponent;
      const long exact_bits = bits() * static_cast<long>(exponent);
      power_ = Float(std::clamp(exact_bits, 1L, precision_));
      mpfr_pow_ui(power_.get(), base_.get(), exponent, MPFR_RNDN);
    }
    return power_.get();
  }

 private:
  static long bits_for(const Rational& x, long most) {
    const auto trailing_zeros = static_cast<long>(mpz_scan1(x.get_num_mpz_t(), 0));
    return is_dyadic(x) ? std::min(most, bit_length(x.get_num()) - trailing_zeros) : most;
  }

  long precision_;
  Float base_;
  std::size_t exponent_ = 1;
  Float power_ = base_;
};

Float size_plus(const Ball& ball, long radii, mpfr_rnd_t mode) {
  Float size(limb_bits);
  Float radius(limb_bits);
  mpfr_abs(size.get(), ball.centre.get(), mode);
  mpfr_set_si_2exp(radius.get(), radii, ball.radius_exponent, mode);
  mpfr_add(size.get(), size.get(), radius.get(), mode);
  return size;
}

}  // namespace

Float Ball::size_at_most() const { return size_plus(*this, 1, MPFR_RNDU); }
Float Ball::size_at_least() const { return size_plus(*this, -1, MPFR_RNDD); }

// |centre| >= 2^(good + 1) radii, so for good >= 0 the true value is at least 2^good radii.
long Ball::good_bits() const {
  return centre.sign() == 0 ? 0 : centre.exponent() - radius_exponent - 2;
}

Evaluator::Evaluator(std::shared_ptr<const Polynomial> shared) : polynomial_(std::move(shared)) {
  const Polynomial& p = *polynomial_;
  terms_.reserve(p.coefficients().size());
  for (std::size_t i = p.coefficients().size(); i-- > 0;) {
    if (p[i] != 0) {
      longest_coefficient_ = std::max(longest_coefficient_, bit_length(p[i]));
      terms_.push_back({i, Float(bit_length(p[i]))});
      mpfr_set_z(terms_.back().coefficient.get(), p[i].get_mpz_t(), MPFR_RNDN);
    }
  }
}

std::vector<long> Evaluator::term_exponents(const Rational& x) const {
  constexpr long unit = 1L << 16;
  const long log_x = ((Log2::of(x.get_num()) - Log2::of(x.get_den())) / (Log2::unit / unit)).hi;
  if (std::abs(log_x) > (1L << 62) / static_cast<long>(polynomial_->degree() + 1)) {
    throw LimitReached("a value has more than 2^46 bits");
  }
  std::vector<long> exponents;
  exponents.reserve(terms_.size());
  for (const Term& term : terms_) {
    exponents.push_back(term.coefficient.exponent() +
                        static_cast<long>(term.degree) * log_x / unit + 1);
  }
  return exponents;
}

std::size_t Evaluator::dominant_degree(const Rational& x) const {
  const std::vector<long> exponents = term_exponents(x);
  const auto largest = std::max_element(exponents.begin(), exponents.end());
  return terms_[static_cast<std::size_t>(largest - exponents.begin())].degree;
}

std::size_t Evaluator::block_length() const {
  return Integer(sqrt(Integer(terms_.size()))).get_ui();
}

Ball Evaluator::enclose(const Rational& x, long precision) const {
  TimeLimit::check();
  const std::vector<long> exponents = term_exponents(x);
  const long negligible = *std::max_element(exponents.begin(), exponents.end()) - precision;
  Powers x_to_the(x, precision);
  // Horner's rule over blocks of terms (Paterson and Stockmeyer). Within a block, powers of x are
  // multiplied only by coefficients, which pays if those are much shorter.
  const bool x_is_long = x_to_the.bits() > 4 * (longest_coefficient_ + 256);
  const std::vector<Float> low_powers = x_to_the.up_to(x_is_long ? block_length() : 0);
  Float sum(precision);
  Float product(precision);
  std::size_t reached = 0;  // the sum so far is to be multiplied by x^reached
  for (std::size_t k = 0; k < terms_.size(); ++k) {
    const auto& [degree, coefficient] = terms_[k];
    if (exponents[k] <= negligible) {
      continue;
    }
    const std::size_t low = x_is_long ? degree % low_powers.size() : 0;
    if (sum.sign() != 0 && reached != degree - low) {
      mpfr_mul(product.get(), sum.get(), x_to_the(reached - (degree - low)), MPFR_RNDN);
      mpfr_swap(product.get(), sum.get());
    }
    reached = degree - low;
    if (low != 0) {
      mpfr_mul(product.get(), coefficient.get(), low_powers[low].get(), MPFR_RNDN);
    }
    mpfr_add(product.get(), sum.get(), low != 0 ? product.get() : coefficient.get(), MPFR_RNDN);
    mpfr_swap(product.get(), sum.get());
    if (k % 64 == 63 || x_is_long) {
      TimeLimit::check();
    }
  }
  mpfr_mul(sum.get(), sum.get(), x_to_the(reached), MPFR_RNDN);
  // Each term is dropped, or rounded at most 4(n + 2) times.
  const std::size_t units = terms_.size() * 8 * (polynomial_->degree() + 2);
  return {std::move(sum), negligible + static_cast<long>(std::bit_width(units))};
}

// The rational root theorem, and then the value modulo a prime.
bool Evaluator::could_be_root(const Rational& x) {
  if (!divides(x.get_den(), polynomial_->leading()) ||
      !divides(x.get_num(), (*polynomial_)[terms_.back().degree])) {
    return false;
  }
  if (residues_.empty()) {
    residues_ = PrimeField::first().reduce(*polynomial_);
  }
  return PrimeField::first().vanishes_at(residues_, x);
}

std::optional<Ball> Evaluator::enclose_to(const Rational& x, long bits) {
  constexpr long margin = 16;
  long precision = std::max(limb_bits, bits + lost_bits_ + margin);
  while (true) {
    Ball ball = enclose(x, precision);
    const long good = ball.good_bits();
    if (good >= bits) {
      lost_bits_ = precision - good;
      return ball;
    }
    if (good <= 0 && could_be_root(x)) {
      return std::nullopt;  // no ball can show a zero
    }
    precision += good > 0 ? bits - good + margin : precision;
  }
}

Float Evaluator::value(const Rational& x, long bits) {
  if (x == 0) {
    return {(*polynomial_)[0], bits, MPFR_RNDN};
  }
  std::optional<Ball> ball = enclose_to(x, bits);
  return ball ? std::move(ball->centre) : Float(evaluate(*polynomial_, x), bits, MPFR_RNDN);
}

int Evaluator::slope_sign(const Rational& x) {
  if (!slope_) {
    slope_ = std::make_unique<Evaluator>(derivative(*polynomial_));
  }
  return slope_->sign(x);
}

}  // namespace vincent
