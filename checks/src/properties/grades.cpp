// A backward error with a distance, and the grade that is built on it, against answers that are
// made to meet them.
#include "arithmetic/numbers.hpp"
#include "properties/subject.hpp"
#include "verdicts/grade_levels.hpp"
#include "vincent/checks/grade.hpp"
#include "vincent/complex_roots.hpp"

namespace vincent::checks {
namespace {

// The roots of a problem that is within 7/8 of the backward error, each moved by up to 7/8 of one
// of the distances.
Claim draw_stable_answer(Choices& choices, Problem problem, const Tolerance& tolerance) {
  const auto draw_share = [&]() -> Rational {
    return (Rational(choices.between(0, 2)) - 1) * 7 / 8;
  };
  for (Rational& c : problem.coefficients) {
    c *= 1 + tolerance.backward.value() * draw_share();
  }
  const auto moved = [&](const ComplexValue& z) -> ComplexValue {
    const Rational share = draw_share();
    if (tolerance.relative && (!tolerance.absolute || choices.one_in(2))) {
      const Rational step = share * *tolerance.relative;
      return {z.re + step * z.re, z.im + step * z.im};
    }
    return {z.re + share * tolerance.absolute.value(), z.im};
  };
  Claim claim;
  if (choices.one_in(3)) {
    std::vector<ComplexValue>& values = claim.complex_values.emplace();
    for (const ComplexRoot& root : isolate_complex(problem.polynomial(), 120)) {
      for (std::size_t copy = 0; copy < root.multiplicity; ++copy) {
        values.push_back(moved({root.re, root.im}));
      }
    }
    return claim;
  }
  std::vector<Rational>& values = claim.values.emplace();
  for (const RealRoot& root : isolate(problem.polynomial(), {.range = problem.range}).roots) {
    for (std::size_t copy = choices.between(1, root.multiplicity()); copy > 0; --copy) {
      values.push_back(moved({root.refined(120).lo(), 0}).re);
    }
  }
  return claim;
}

}  // namespace

void nearby_roots_pass_within_distance(Subject& s) {
  if (!s.is_small() || s.p.degree() > 6) {
    return;
  }
  Problem problem = draw_problem(s);
  problem.range = s.choices.one_in(3) ? s.draw_range() : Range{};
  Tolerance tolerance{.backward = draw_gap(s.choices, 3, 40)};
  const bool is_relative = s.choices.one_in(2);
  (is_relative ? tolerance.relative : tolerance.absolute) = draw_gap(s.choices, 2, 40);
  const Claim claim = draw_stable_answer(s.choices, problem, tolerance);
  const Verdict verdict =
      judge(problem, claim, {.tolerance = tolerance, .oracle = OracleKind::both});
  expect(verdict.faults.empty() && (verdict.is_correct() || claim.complex_values), "for ", problem,
         " at backward error ", *tolerance.backward,
         ", moved roots of a nearby problem are called ", to_string(verdict));
  s.reach("complex values pass by both measures", claim.complex_values && verdict.is_correct());
}

void grades_follow_their_levels(Subject& s) {
  if (!s.is_small() || s.p.degree() > 6) {
    return;
  }
  Problem problem = draw_problem(s);
  problem.precision = s.choices.one_in(2) ? Precision::binary32 : Precision::exact;
  const bool is_careful = s.choices.one_in(2);
  const GradeLevel level = (is_careful ? sound_level : gross_level)(problem.precision);
  const Claim claim = draw_stable_answer(s.choices, problem, implied_tolerance(problem, {}, level));
  const Grading grading = grade(problem, claim, {.oracle = OracleKind::both});
  const std::string why = explain(problem, claim, grading);
  expect(grading.verdict.reason.empty() &&
             grading.grade <= (is_careful ? Grade::sound : Grade::inaccurate),
         "for ", problem, " an answer within a level is ", name_of(grading.grade), ": ", why);
  expect(why.empty() == (grading.grade == Grade::sound) && grading.harm >= 0 && grading.harm <= 1,
         "for ", problem, " a grade has the harm ", grading.harm, " and the reason '", why, "'");
  s.reach("an answer is inaccurate", grading.grade == Grade::inaccurate);
}

}  // namespace vincent::checks
