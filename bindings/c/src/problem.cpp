#include "problem.hpp"

#include <algorithm>

#include "boundary.hpp"
#include "numbers.hpp"
#include "problems/float_format.hpp"
#include "problems/problem_text.hpp"

namespace vincent::c {
namespace {

std::vector<Rational> coefficients_from(const vincent_problem& fields,
                                        const checks::Problem& setting) {
  if (fields.formula == nullptr) {
    return finite_numbers_from(fields.ascending, "the coefficients");
  }
  if (fields.ascending.count > 0) {
    throw InputError("give coefficients or a formula, not both");
  }
  if (setting.basis != checks::Basis::monomial) {
    throw InputError("a formula is in powers of x; give coefficients for another basis");
  }
  return parse_coefficients(fields.formula, {.precision = setting.precision});
}

bool has_only_doubles_for_ends(const checks::Problem& problem) {
  const checks::Domain domain = problem.domain_or_default();
  const checks::FloatFormat doubles = checks::FloatFormat::of(Precision::binary64);
  return doubles.holds(domain.lo) && doubles.holds(domain.hi) &&
         doubles.holds(problem.range.lo.value_or(0)) && doubles.holds(problem.range.hi.value_or(0));
}

}  // namespace

checks::Problem setting_from(const char* precision, const char* basis,
                             const vincent_numbers& domain, const char* range) {
  checks::Problem setting;
  setting.precision = precision != nullptr ? checks::precision_named(precision) : setting.precision;
  setting.basis = basis != nullptr ? checks::basis_named(basis) : setting.basis;
  setting.range = range != nullptr ? parse_range(range) : setting.range;
  const std::vector<Rational> ends = finite_numbers_from(domain, "the domain");
  if (ends.size() == 2) {
    setting.domain = {ends[0], ends[1]};
  } else if (!ends.empty()) {
    throw InputError("a domain has two ends");
  }
  return setting;
}

checks::Problem problem_from(const vincent_problem* given) {
  const vincent_problem fields = current(&required(given, "the problem"), "vincent_problem");
  checks::Problem problem =
      setting_from(fields.precision, fields.basis, fields.domain, fields.range);
  problem.coefficients = coefficients_from(fields, problem);
  problem = problem.rounded();
  if (std::all_of(problem.coefficients.begin(), problem.coefficients.end(),
                  [](const Rational& coefficient) { return coefficient == 0; })) {
    throw InputError("the polynomial is zero, so every number is a root");
  }
  if (problem.range.is_empty()) {
    throw InputError("the range is empty");
  }
  // Doubles are then shown as doubles, and not as long fractions.
  const bool came_as_doubles = fields.formula == nullptr && fields.ascending.strings == nullptr;
  if (fields.precision == nullptr && came_as_doubles && has_only_doubles_for_ends(problem)) {
    problem.precision = Precision::binary64;
  }
  return problem;
}

checks::Problem constant_in_setting_of(vincent_problem fields) {
  constexpr double one = 1;
  fields.size = sizeof(fields);
  fields.ascending = {1, &one, nullptr};
  fields.formula = nullptr;
  checks::Problem constant = problem_from(&fields);
  static_cast<void>(constant.polynomial());  // which checks the domain
  return constant;
}

vincent_case case_in(Parcel& parcel, const checks::Problem& problem, std::string_view family) {
  const auto numbers = [&](const std::vector<Entry>& entries) {
    return numbers_in(parcel, entries, problem.precision);
  };
  std::vector<Entry> coefficients;
  coefficients.reserve(problem.coefficients.size());
  for (const Rational& coefficient : problem.coefficients) {
    coefficients.push_back({coefficient});
  }
  const vincent_problem fields{
      .size = sizeof(vincent_problem),
      .ascending = numbers(coefficients),
      .formula = nullptr,
      .precision = parcel.text(checks::name_of(problem.precision)),
      .basis = parcel.text(name_of(problem.basis)),
      .domain = problem.domain ? numbers({{problem.domain->lo}, {problem.domain->hi}})
                               : vincent_numbers{},
      .range = parcel.text(checks::exact_text(problem.range, problem.precision))};
  return {.problem = parcel.keep(fields),
          .ends = numbers({{problem.range.lo, NonFinite::minus_infinity},
                           {problem.range.hi, NonFinite::infinity}}),
          .text = parcel.text(to_string(problem)),
          .family = parcel.text(family),
          .regime = parcel.text(name_of(regime_of(problem))),
          .lo_closed = problem.range.lo_closed,
          .hi_closed = problem.range.hi_closed};
}

vincent_case* hand_over_case(const checks::Problem& problem, std::string_view family) {
  Parcel parcel;
  const vincent_case posed = case_in(parcel, problem, family);
  return std::move(parcel).hand_over(posed);
}

}  // namespace vincent::c

vincent_status vincent_pose(const vincent_problem* problem, vincent_case** posed, char** message) {
  using namespace vincent::c;
  return produce(posed, message, [&] {
    const vincent::checks::Problem read = problem_from(problem);
    static_cast<void>(read.polynomial());  // which checks the domain
    return hand_over_case(read);
  });
}
