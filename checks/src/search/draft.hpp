#pragma once

#include <array>
#include <span>
#include <string_view>

#include "problems/float_problem.hpp"
#include "search/dice.hpp"
#include "vincent/checks/generators.hpp"

namespace vincent::checks {

constexpr std::size_t most_searched_degree = 20;

// A problem in the making. Its precision, basis and domain are those of a DraftForm.
struct Draft {
  std::array<double, most_searched_degree + 1> c;  // only the first `length` are set
  std::size_t length;
  double lo;
  double hi;
  bool lo_closed;
  bool hi_closed;
  const std::string_view* family;

  [[nodiscard]] std::span<double> coefficients() { return {c.data(), length}; }
  [[nodiscard]] std::span<const double> coefficients() const { return {c.data(), length}; }

  // These three take the coefficients as those of powers of x.
  void multiply_by(double slope, double constant);
  void multiply_by(double square, double slope, double constant);
  // p(scale x + shift)
  void substitute(double scale, double shift);
};

// A hunt's constraints, in hardware numbers.
class DraftForm {
 public:
  // Whether drafts can meet them. If not, a hunt keeps to the stream.
  static bool can_meet(const Constraints& constraints);
  explicit DraftForm(const Constraints& constraints);

  // Rounds the draft to the precision, pads it with high zeros if they are wanted, and tells
  // whether it then meets the constraints. A power of two brings it within the exponents allowed.
  bool fit(Draft& draft) const;
  // The draft must outlive it.
  [[nodiscard]] FloatProblem view_of(const Draft& draft) const {
    FloatProblem problem = blank;
    problem.coefficients = draft.coefficients();
    problem.lo = draft.lo;
    problem.hi = draft.hi;
    problem.lo_closed = draft.lo_closed;
    problem.hi_closed = draft.hi_closed;
    return problem;
  }

  FloatProblem blank;  // with no coefficients
  std::size_t min_degree;
  std::size_t max_degree;
  bool leading_zeros;
  bool has_own_ranges;
  std::optional<Convention> range_ends;
  int digits;
  int least_exponent;  // of a nonzero coefficient
  int most_exponent;

 private:
  [[nodiscard]] bool holds_roots(const Draft& draft) const;

  int largest_root_exponent_;
};

}  // namespace vincent::checks
