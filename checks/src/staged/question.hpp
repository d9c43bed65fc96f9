#pragma once

#include <algorithm>

#include "problems/float_problem.hpp"
#include "staged/allowance.hpp"
#include "staged/numbers.hpp"

namespace vincent::checks::staged {

// What the stages are asked: whether these values are right.
struct Question {
  FloatProblem problem;  // without the high zeros that do not count
  const Allowance& allowance;
  bool is_complex;
  Few<Point<double>> values;  // without padding
  bool has_non_number = false;
  bool has_surplus = false;  // more values than the degree
  bool is_covered = false;   // the problem is valid, and of a kind that the stages know

  Question(const FloatProblem& given, const FloatAnswer& answer, const Allowance& allowed)
      : problem(given), allowance(allowed), is_complex(answer.is_complex) {
    std::span<const double>& c = problem.coefficients;
    std::size_t size = c.size();
    for (; size > 0 && c[size - 1] == 0; --size) {
    }
    c = problem.basis == Basis::bernstein ? c : c.first(size);
    const std::size_t width = is_complex ? 2 : 1;
    is_covered = size > 0 && c.size() <= most_degree + 1 && has_valid_numbers() &&
                 answer.numbers.size() % width == 0 &&
                 (!is_complex || allowance.contract.select == Selection::all);
    for (std::size_t i = 0; is_covered && i < answer.numbers.size(); i += width) {
      add({answer.numbers[i], is_complex ? answer.numbers[i + 1] : 0});
    }
  }

  [[nodiscard]] bool may_be_right() const { return is_covered && !has_non_number && !has_surplus; }

 private:
  [[nodiscard]] bool has_valid_numbers() const {
    constexpr double infinity = std::numeric_limits<double>::infinity();
    const auto is_finite = [](double x) { return std::isfinite(x); };
    return std::all_of(problem.coefficients.begin(), problem.coefficients.end(), is_finite) &&
           problem.lo <= problem.hi && problem.lo < infinity && problem.hi > -infinity &&
           (problem.basis == Basis::monomial ||
            (problem.domain_lo < problem.domain_hi && is_finite(problem.domain_lo) &&
             is_finite(problem.domain_hi)));
  }

  void add(Point<double> value) {
    const bool selects = allowance.contract.select != Selection::all;
    if (!std::isfinite(value.re) || !std::isfinite(value.im)) {
      const bool is_padding =
          allowance.contract.nan_padding && !std::isinf(value.re) && !std::isinf(value.im);
      has_non_number = has_non_number || !is_padding;
    } else if (values.size() + 1 == problem.coefficients.size() || (selects && !values.empty())) {
      has_surplus = true;
    } else {
      values.push_back(value);
    }
  }
};

}  // namespace vincent::checks::staged
