#pragma once

#include <optional>
#include <vector>

#include "complex/horner.hpp"
#include "problems/bases.hpp"
#include "verdicts/standard.hpp"

namespace vincent::checks {

// The scale W of the backward error |p(x)| / W(x), and the set S where that error is at most E.
// Changing each coefficient by E of itself changes p(x) by at most E W0(x). With n + 1
// coefficients c_i on the domain (a, b), W0 is
//
//   monomial    sum |c_i| |x|^i
//   Bernstein   sum |c_i| C(n, i) |x - a|^i |x - b|^(n - i) / (b - a)^n
//   Chebyshev   sum |c_i| T_i((|x - a| + |x - b|) / (b - a))
//
// Changing x by E of itself changes p(x) by E |x p'(x)|, to first order. For monomials that is a
// change of the coefficients too, but in the other bases it is not, so there W = W0 + |x p'(x)|.
// All this holds for complex x. Callers hold an ExponentRange.
class BackwardScale {
 public:
  // The problem must outlive it. The standard must have a backward error.
  BackwardScale(const Problem& problem, const Standard& standard);

  [[nodiscard]] const Rational& allowed() const { return allowed_; }
  [[nodiscard]] bool has_slope_term() const { return has_slope_term_; }

  // |p(z)| / W(z), or 0 where both are 0. For people to read.
  [[nodiscard]] double error_at(const ComplexValue& z) const;
  // Whether z lies in S. Nothing if it is on the edge, as far as thousands of bits show.
  [[nodiscard]] std::optional<bool> holds(const ComplexValue& z) const;
  // A bound on W over the disc, without the term in p'.
  [[nodiscard]] Float at_most(const Disc& disc) const;
  // Whether W is 0 at x, so that no allowed change moves a root there.
  [[nodiscard]] bool vanishes_at(const Rational& x) const;
  // Whether an allowed change of Bernstein coefficients can change the degree.
  [[nodiscard]] bool degree_may_change() const;

  // The open intervals, from left to right, on which W0 is one polynomial.
  [[nodiscard]] std::vector<Range> stretches() const;
  // Positive multiples of sign * p - E W on the stretch, for each sign that x p'(x) may have in W.
  // A point has an error above E if, for either sign of p, all of them are positive there.
  [[nodiscard]] std::vector<Polynomial> excesses(const Range& stretch, int sign) const;

  // The number of complex roots near x, with multiplicity, that every polynomial within the
  // allowed error has. It counts in a disc of more than that radius, which must be positive.
  [[nodiscard]] std::optional<std::size_t> roots_near(const Rational& x,
                                                      const Rational& radius) const;

 private:
  [[nodiscard]] Quotient scale_on(const Range& stretch) const;
  // A bound on W without the term in p', given such a bound on the distance from each point.
  template <typename Distance>
  [[nodiscard]] Float scale_for(Distance from, mpfr_rnd_t side) const;
  [[nodiscard]] Float scale_at(const ComplexValue& z, mpfr_rnd_t side, mpfr_prec_t precision) const;

  const Problem* problem_;
  Rational allowed_;
  Rational added_;
  bool has_slope_term_;
  Quotient p_;                    // W is in the units of its top
  std::vector<Rational> sizes_;   // the |c_i|, in those units
  std::vector<Integer> weights_;  // the same with their binomials, over `weight_unit_`
  Rational weight_unit_;
};

}  // namespace vincent::checks
