#include <algorithm>

#include "arithmetic/numbers.hpp"
#include "arithmetic/substitute.hpp"
#include "generators/pose.hpp"
#include "problems/ends.hpp"
#include "problems/float_format.hpp"
#include "sentence.hpp"

namespace vincent::checks {
namespace {

// Every complex root is smaller than 2^k, for k at least 1 + log2 |a_i / a_n| / (n - i) (Fujiwara).
bool roots_are_below(const Polynomial& p, long k) {
  for (std::size_t i = 0; i < p.degree(); ++i) {
    const long ratio = bit_length(p[i]) - bit_length(p.leading()) + 1;
    if (p[i] != 0 && ratio > (k - 1) * static_cast<long>(p.degree() - i)) {
      return false;
    }
  }
  return true;
}

bool holds_roots(const FloatFormat& format, const Polynomial& p) {
  return roots_are_below(p, format.most_exponent) &&
         roots_are_below(reversed(p), -format.least_exponent);
}

bool allows_length(const Constraints& constraints, const Problem& problem) {
  const std::size_t length = problem.coefficients.size();
  if (constraints.leading_zeros) {
    return length == constraints.max_degree + 1;
  }
  return length > constraints.min_degree && length - 1 <= constraints.max_degree &&
         (problem.basis == Basis::bernstein || problem.coefficients.back() != 0);
}

bool allows_coefficient(const Constraints& constraints, const Rational& c) {
  if (constraints.precision == Precision::exact) {
    return c.get_den() == 1 &&
           static_cast<std::size_t>(bit_length(c.get_num())) <= constraints.max_bits &&
           (!constraints.binary64 || FloatFormat::of(Precision::binary64).holds(c));
  }
  const auto [least, most] = exponents_allowed(constraints);
  return c == 0 || (FloatFormat::of(constraints.precision).holds(c) && floor_log2(c) >= least &&
                    (floor_log2(c) <= most || abs(c) == power_of_two(most + 1)));
}

bool allows_own_range(const Constraints& constraints, const Range& range) {
  const auto is_of_type = [&](const std::optional<Rational>& end) {
    return !end || constraints.precision == Precision::exact ||
           FloatFormat::of(constraints.precision).holds(*end);
  };
  return !range.is_empty() && is_of_type(range.lo) && is_of_type(range.hi) &&
         (!constraints.range_ends || range == with_ends(range, *constraints.range_ends));
}

}  // namespace

std::pair<long, long> exponents_allowed(const Constraints& constraints) {
  const FloatFormat format = FloatFormat::of(constraints.precision);
  const auto limit = static_cast<long>(
      std::min<std::size_t>(constraints.max_exponent.value_or(SIZE_MAX), 1U << 20U));
  return {std::max(format.least_exponent - format.digits + 1, -limit),
          std::min(format.most_exponent, limit - 1)};
}

void Constraints::validate() const {
  const auto refuse = [](bool is_wrong, const auto&... why) {
    if (is_wrong) {
      throw InputError(sentence(why...));
    }
  };
  const Problem one = problem_with({1});
  static_cast<void>(one.polynomial());  // for the domain
  refuse(min_degree > max_degree, "the least degree, ", min_degree, ", is above the highest, ",
         max_degree, "; raise --max-degree");
  refuse(binary64 && precision != Precision::exact,
         "--binary64 sends integers only, so it cannot be combined with --precision");
  refuse(max_exponent && precision == Precision::exact, "--max-exponent needs --precision");
  refuse(one.range.is_empty(), "the range ", one.range, " is empty");
  refuse(ranges && (range.lo || range.hi), "--range and --ranges cannot be combined");
  refuse(range_ends && !ranges, "--range-ends needs --ranges");
}

Problem Constraints::problem_with(std::vector<Rational> coefficients) const {
  Problem problem = Problem{{}, basis, domain, precision, range}.rounded();
  problem.coefficients = std::move(coefficients);
  return problem;
}

Problem Constraints::problem_for(const Polynomial& p) const {
  const std::size_t length = length_for(p, *this);
  std::vector<Rational> c = coefficients_in(problem_with({}), {p}, length);
  return problem_with(basis == Basis::monomial ? c : least_whole_multiple(c));
}

bool Constraints::allow(const Problem& problem) const {
  const Problem form = problem_with({});
  const std::vector<Rational>& c = problem.coefficients;
  if (problem.basis != basis || problem.domain != form.domain || problem.precision != precision ||
      !allows_length(*this, problem) ||
      !(ranges ? allows_own_range(*this, problem.range) : problem.range == form.range) ||
      !std::all_of(c.begin(), c.end(),
                   [&](const auto& x) { return allows_coefficient(*this, x); })) {
    return false;
  }
  const Polynomial p = problem.polynomial();
  return !p.is_zero() &&
         (precision == Precision::exact || holds_roots(FloatFormat::of(precision), p)) &&
         (!square_free || gcd(p, derivative(p)).degree() == 0);
}

bool Constraints::allow(const Polynomial& p) const { return !p.is_zero() && allow(problem_for(p)); }

}  // namespace vincent::checks
