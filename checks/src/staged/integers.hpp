#pragma once

#include <array>
#include <bit>
#include <cstdint>

#include "problems/float_problem.hpp"
#include "staged/numbers.hpp"

// Exact work on short integers, whose storage each thread keeps from one question to the next.
// README.md, "The exact stage".
namespace vincent::checks::staged {

using Wide = long double;

// std::ldexp is slow for a long double.
inline Wide wide_power_of_two(long exponent) {
  return std::abs(exponent) < 1023
             ? std::bit_cast<double>(static_cast<std::uint64_t>(exponent + 1023) << 52U)
             : std::ldexp(Wide{1}, static_cast<int>(exponent));
}

struct ShortPolynomial {
  std::array<Integer, most_degree + 1> c;
  std::size_t degree = 0;
};

// The problem in powers of x.
class ExactPolynomial {
 public:
  // For the problem of a covered question. It lasts until this thread's next call.
  static ExactPolynomial& of(const FloatProblem& problem);

  [[nodiscard]] std::size_t degree() const { return p_.degree; }
  // The first `count` Taylor coefficients at z, each part within 2^-50 of itself, or NaN if Wide
  // cannot hold it so.
  [[nodiscard]] Few<Point<Wide>> taylor(Point<Wide> z, std::size_t count);

  // These count distinct real roots, with a multiplicity above `level`.
  [[nodiscard]] std::size_t count(Wide lo, bool lo_closed, Wide hi, bool hi_closed,
                                  std::size_t level = 0);
  [[nodiscard]] int sign_at(Wide x);

 private:
  using Chain = std::array<ShortPolynomial, most_degree + 1>;
  struct Level {
    Chain chain;
    std::size_t length = 0;
  };

  void assign(const FloatProblem& problem);
  const Level& sturm_chain(std::size_t level);
  void move_to(Point<Wide> z);
  void start_expansion(const ShortPolynomial& p);
  void expand(const ShortPolynomial& p, std::size_t order);
  int sign_beside(const ShortPolynomial& p, int side);
  std::size_t sign_changes(const Level& level, Wide x, int side);

  // The problem is p_ 2^exponent_ / bottom_.
  ShortPolynomial p_;
  long exponent_ = 0;
  Wide bottom_ = 1;

  std::vector<Level> levels_;
  std::size_t levels_made_ = 0;

  // The present point is (re_ + im_ i) / 2^shift_.
  Integer re_;
  Integer im_;
  unsigned long shift_ = 0;
  ShortPolynomial terms_re_;
  ShortPolynomial terms_im_;
  Integer divisor_;
  Integer multiplier_;
};

}  // namespace vincent::checks::staged
