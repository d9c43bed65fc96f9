#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "arithmetic/float.hpp"
#include "arithmetic/modular.hpp"
#include "vincent/polynomial.hpp"

namespace vincent {

// The true value is within 2^radius_exponent of the centre.
struct Ball {
  Float centre;
  long radius_exponent;

  // Bounds on the absolute value of every number in the ball; the lower one may be negative.
  [[nodiscard]] Float size_at_most() const;
  [[nodiscard]] Float size_at_least() const;
  // If this is positive, the centre has a relative error of at most 2^-good_bits.
  [[nodiscard]] long good_bits() const;
};

// Evaluates one nonzero polynomial at many points in MPFR, with a proven error bound (see "The
// error of an evaluation" in README.md). `evaluate` is its specification.
// The caller holds an ExponentRange.
class Evaluator {
 public:
  explicit Evaluator(std::shared_ptr<const Polynomial> shared);
  explicit Evaluator(Polynomial p) : Evaluator(std::make_shared<const Polynomial>(std::move(p))) {}

  [[nodiscard]] const std::shared_ptr<const Polynomial>& polynomial() const { return polynomial_; }

  // Needs a precision of at least 64 bits, and x != 0.
  [[nodiscard]] Ball enclose(const Rational& x, long precision) const;
  // A ball with at least that many good bits, or none if x could be a root. Needs x != 0.
  std::optional<Ball> enclose_to(const Rational& x, long bits);
  // p(x) with a relative error of at most 2^-bits, for bits >= 1. So its sign is exact.
  Float value(const Rational& x, long bits);
  int sign(const Rational& x) { return value(x, 1).sign(); }
  // The sign of p' at x, which is the sign of p just right of a simple root x.
  int slope_sign(const Rational& x);

  // For each nonzero term a x^i, from the highest down, an e with |a x^i| < 2^e. Needs x != 0.
  [[nodiscard]] std::vector<long> term_exponents(const Rational& x) const;
  // The degree of a term that is about the largest at x != 0.
  [[nodiscard]] std::size_t dominant_degree(const Rational& x) const;

 private:
  struct Term {
    std::size_t degree;
    Float coefficient;  // exact
  };

  [[nodiscard]] std::size_t block_length() const;
  bool could_be_root(const Rational& x);

  std::shared_ptr<const Polynomial> polynomial_;
  std::vector<Term> terms_;  // the nonzero ones, from the highest degree down
  long longest_coefficient_ = 0;
  std::unique_ptr<Evaluator> slope_;  // made when first needed
  PrimeField::Residues residues_;     // likewise
  long lost_bits_ = 0;                // to cancellation at the last point: a guess for the next
};

}  // namespace vincent
