// The honest solvers, for --library. The environment gives the precision, the basis, and
// whether ranges are sent, which that interface does not.
#include <cstdlib>
#include <string_view>

#include "solvers/honest_claims.hpp"

namespace {

using namespace vincent;
using namespace vincent::checks;

Problem problem_of(const double* coefficients, int degree) {
  const auto setting = [](const char* name) {
    const char* const text = std::getenv(name);
    return std::string_view(text == nullptr ? "" : text);
  };
  const double* const ends = coefficients + degree + 1;
  Problem problem = Problem::of_doubles({coefficients, ends});
  problem.precision = precision_named(setting("HONEST_PRECISION"));
  problem.basis = basis_named(setting("HONEST_BASIS"));
  if (!setting("HONEST_RANGES").empty()) {
    const auto end = [](double x) {
      return std::isfinite(x) ? std::optional(exact_value(x)) : std::nullopt;
    };
    problem.range = {end(ends[0]), end(ends[1]), std::isfinite(ends[0]), std::isfinite(ends[1])};
  }
  return problem;
}

int write_values(const std::vector<Rational>& values, double* roots) {
  for (const Rational& value : values) {
    *roots++ = value.get_d();
  }
  return static_cast<int>(values.size());
}

}  // namespace

extern "C" int rounding(const double* coefficients, int degree, double* roots) {
  const Problem problem = problem_of(coefficients, degree);
  std::vector<Rational> values;
  for (const RealRoot& root : isolate(problem.polynomial(), {.range = problem.range}).roots) {
    values.push_back(round_to(root.refined(120).lo(), problem.precision));
  }
  return write_values(values, roots);
}

extern "C" int bisection(const double* coefficients, int degree, double* roots) {
  const Problem problem = problem_of(coefficients, degree);
  const bool is_single = problem.precision == Precision::binary32;
  const Claim claim =
      (is_single ? honest::bisection_claim<float> : honest::bisection_claim<double>)(problem);
  return write_values(claim.values.value(), roots);
}

extern "C" int aberth(const double* coefficients, int degree, double* roots) {
  const Problem problem = problem_of(coefficients, degree);
  const bool is_single = problem.precision == Precision::binary32;
  const std::optional<Claim> claim =
      (is_single ? honest::aberth_claim<float> : honest::aberth_claim<double>)(problem);
  if (!claim || !claim->not_numbers.empty()) {
    return -1;
  }
  for (const ComplexValue& value : claim->complex_values.value()) {
    roots += write_values({value.re, value.im}, roots);
  }
  return static_cast<int>(claim->complex_values->size());
}
