// The quantities of checks/src/staged/README.md, straight from their definitions and in far more
// digits, and problems that strain the range of a double.
#pragma once

#include "arithmetic/float.hpp"
#include "properties/near_the_edge.hpp"
#include "staged/question.hpp"
#include "support.hpp"

namespace vincent::checks::staged {

using Big = mpf_class;
using BigPoint = Point<Big>;

inline const bool has_enough_digits = (mpf_set_default_prec(1024), true);

inline Rational exactly(long double x) {
  Float copy(128);
  mpfr_set_ld(copy.get(), x, MPFR_RNDN);
  return copy.exact();
}
inline Big widened(long double x) { return {exactly(x)}; }
template <typename Real>
BigPoint widened(Point<Real> z) {
  return {widened(z.re), widened(z.im)};
}
inline Big modulus(const BigPoint& z) { return sqrt(norm(z)); }
inline BigPoint one() { return {1, 0}; }

inline double draw_share(Choices& choices) {
  return static_cast<double>(choices.between(0, 1U << 30U)) * 0x1p-30;
}
inline int draw_exponent(Choices& choices, std::size_t most) {
  const int sign = choices.sign();
  return sign * static_cast<int>(choices.between(0, most));
}
// Of length 1, and real half the time.
inline BigPoint draw_direction(Choices& choices) {
  const double angle = 7 * draw_share(choices);
  const BigPoint z{std::cos(angle), choices.one_in(2) ? 0 : std::sin(angle)};
  return Big(1 / modulus(z)) * z;
}

// A drawn problem. Half are scaled until their numbers are near overflow or underflow.
class Strained {
 public:
  FloatProblem problem;

  explicit Strained(Choices& choices) {
    problem = FloatProblem::of(draw_float_problem(choices, choices.one_in(8) ? most_degree : 5), c_)
                  .value();
    if (choices.one_in(2)) {
      std::vector<double> scaled = c_;
      int exponent = draw_exponent(choices, choices.one_in(2) ? 1080 : 320);
      const int stretch = choices.one_in(2) ? 0 : draw_exponent(choices, 700 / c_.size());
      for (double& c : scaled) {
        c = std::ldexp(c, exponent);
        exponent += stretch;
      }
      c_ = covers({scaled}) ? scaled : c_;
      problem.coefficients = c_;
      problem.precision = Precision::binary64;
    }
    problem = Question(problem, {}, {}).problem;
  }
  Strained(const Strained&) = delete;
  Strained& operator=(const Strained&) = delete;

  [[nodiscard]] std::string name() const { return to_string(problem.exact()); }

  [[nodiscard]] BigPoint x_of(const BigPoint& t) const {
    const BigPoint share = problem.basis == Basis::chebyshev   ? Big(0.5) * (t + one())
                           : problem.basis == Basis::bernstein ? t / (t + one())
                                                               : t;
    return problem.basis == Basis::monomial ? t : width() * share + Big(problem.domain_lo);
  }

  [[nodiscard]] BigPoint t_of(const BigPoint& x) const {
    return problem.basis == Basis::monomial    ? x
           : problem.basis == Basis::bernstein ? u_of(x) / (one() - u_of(x))
                                               : Big(2) * u_of(x) - one();
  }

  // Both in t, so without the factor that the Bernstein basis has in x.
  [[nodiscard]] BigPoint value_at(const BigPoint& t) const { return sum_at(t, false); }
  [[nodiscard]] Big scale_at(const BigPoint& t) const {
    const Big size = problem.basis == Basis::chebyshev
                         ? Big((modulus(t - one()) + modulus(t + one())) / 2)
                         : modulus(t);
    return sum_at({size, 0}, true).re;
  }

 private:
  static bool covers(const FloatProblem& problem) { return Question(problem, {}, {}).is_covered; }

  [[nodiscard]] Big width() const { return Big(problem.domain_hi) - problem.domain_lo; }
  [[nodiscard]] BigPoint u_of(const BigPoint& x) const {
    return Big(1 / width()) * (x - Big(problem.domain_lo));
  }

  // The fixed root at t = 0 is divided out.
  [[nodiscard]] BigPoint sum_at(const BigPoint& t, bool of_sizes) const {
    const std::span<const double> c = problem.coefficients;
    BigPoint sum{0, 0};
    BigPoint term = one();
    BigPoint before = t;  // T(-1) = T(1)
    bool has_begun = problem.basis == Basis::chebyshev;
    for (std::size_t i = 0; i < c.size(); ++i) {
      Integer binomial = 1;
      if (problem.basis == Basis::bernstein) {
        mpz_bin_uiui(binomial.get_mpz_t(), c.size() - 1, i);
      }
      sum = sum + Big(Big(of_sizes ? std::abs(c[i]) : c[i]) * binomial) * term;
      has_begun = has_begun || c[i] != 0;
      if (problem.basis == Basis::chebyshev) {
        before = std::exchange(term, Big(2) * t * term - before);
      } else if (has_begun) {
        term = term * t;
      }
    }
    return sum;
  }

  std::vector<double> c_;
};

// Runs the test on drawn problems. It returns how often it could check something.
template <typename Test>
void for_strained_problems(std::size_t count, Test test) {
  const DefaultArithmetic arithmetic;
  std::size_t checked = 0;
  for (std::size_t index = 0; index < scaled_count(count) && !testing::Test::HasFailure();
       ++index) {
    Choices choices(test_seed(), index);
    const Strained drawn(choices);
    SCOPED_TRACE(drawn.name());
    checked += test(drawn, choices) ? 1U : 0U;
  }
  EXPECT_TRUE(effort() < 1 || 10 * checked > scaled_count(count))
      << "only " << checked << " were checked";
}

}  // namespace vincent::checks::staged
