#include "vincent/checks/grade.hpp"

#include <cmath>
#include <limits>

#include "faults.hpp"
#include "problems/bases.hpp"

namespace vincent::checks {
namespace {

using Complexes = std::vector<std::complex<double>>;

Problem graded_problem(const char* p, const char* range = "(-inf, inf)") {
  return Problem::of(poly(p), parse_range(range));
}

std::string grade_name(const Problem& problem, const Claim& claim, const Contract& contract = {}) {
  const Grading grading = grade(problem, claim, {.oracle = OracleKind::both, .contract = contract});
  EXPECT_EQ(grading.verdict.is_correct(), grading.grade == Grade::sound) << grading.verdict.reason;
  return std::string(name_of(grading.grade));
}

std::string real_grade(const Problem& problem, const std::vector<double>& values) {
  return grade_name(problem, Claim::of_values(values));
}

std::string said(const Problem& problem, const Claim& claim, const Contract& contract = {}) {
  return explain(problem, claim, grade(problem, claim, {.contract = contract}));
}

std::string said_of(const char* p, const std::vector<double>& values) {
  return said(graded_problem(p), Claim::of_values(values));
}

std::string said_in_plane(const char* p, const Complexes& values) {
  return said(graded_problem(p), Claim::of_complex_values(values));
}

// Three roots that are far apart in the domain, and a pair off the line.
void expect_wrong_answers_gross(const Problem& form) {
  const auto [a, b] = form.domain_or_default();
  const double lo = form.basis == Basis::monomial ? -4 : a.get_d();
  const double width = form.basis == Basis::monomial ? 10 : Rational(b - a).get_d();
  const auto at = [&](double t) { return lo + t * width; };
  const std::vector<double> roots{at(0.125), at(0.5), at(0.875)};
  const Rational centre = exact_value(at(0.25));
  const Polynomial p =
      Polynomial::from_roots({roots.begin(), roots.end()}) *
      Polynomial::from_rationals({centre * centre + exact_value(width * width), -2 * centre, 1});
  Problem problem = form;
  problem.coefficients = coefficients_in(form, {p, p.leading()}, 6);
  problem = problem.rounded();
  SCOPED_TRACE(to_string(problem));

  const auto in_plane = [&](const std::vector<double>& values) {
    Complexes all(values.begin(), values.end());
    all.insert(all.end(), {{at(0.25), width}, {at(0.25), -width}});
    return grade_name(problem, Claim::of_complex_values(all));
  };
  EXPECT_EQ(real_grade(problem, roots), "sound");
  EXPECT_EQ(in_plane(roots), "sound");
  for (const std::vector<double>& wrong : std::vector<std::vector<double>>{
           {roots[0], roots[2]},                      // dropped
           {roots[0], roots[1], roots[1], roots[2]},  // doubled
           {roots[0], roots[0], roots[2]},            // doubled in place of another
           {roots[0], at(0.55), roots[2]},            // moved
           {roots[0], at(0.3), roots[1], roots[2]},   // invented
           {at(0.3)},
           {}}) {
    EXPECT_EQ(real_grade(problem, wrong), "gross") << testing::PrintToString(wrong);
    EXPECT_EQ(in_plane(wrong), "gross") << testing::PrintToString(wrong);
  }
}

}  // namespace

TEST(Grade, ClearlyWrongAnswersAreGrossInEveryForm) {
  for (const Precision precision : {Precision::binary32, Precision::binary64}) {
    expect_wrong_answers_gross({.coefficients = {}, .precision = precision});
    for (const Basis basis : {Basis::bernstein, Basis::chebyshev}) {
      for (const Domain& domain : {Domain{0, 1}, Domain{1000, 1001}, Domain{-4096, 1024},
                                   Domain{Rational(1, 512), Rational(3, 1024)}}) {
        expect_wrong_answers_gross({{}, basis, domain, precision});
        expect_wrong_answers_gross(
            {{}, basis, domain, precision, Range::closed(domain.lo, domain.hi)});
      }
    }
  }
}

// For x - 1 the two allowances add up: a value may be off by about 2b + e.
TEST(Grade, HasTwoLevelsInEachPrecision) {
  const Problem doubles = Problem::of_doubles({-1, 1});
  EXPECT_EQ(real_grade(doubles, {1 + 2.9e-13}), "sound");
  EXPECT_EQ(real_grade(doubles, {1 + 3.1e-13}), "inaccurate");
  EXPECT_EQ(real_grade(doubles, {1.001001}), "inaccurate");
  EXPECT_EQ(real_grade(doubles, {1.001003}), "gross");
  const Problem floats = Problem::of_floats({-1, 1});
  EXPECT_EQ(real_grade(floats, {1 + 8.9e-5}), "sound");
  EXPECT_EQ(real_grade(floats, {1 + 9.1e-5}), "inaccurate");
  EXPECT_EQ(real_grade(floats, {1.012}), "inaccurate");
  EXPECT_EQ(real_grade(floats, {1.0121}), "gross");
  EXPECT_EQ(grade_name(doubles, Claim::of_complex_values({{1, 0.001001}})), "inaccurate");
  EXPECT_EQ(grade_name(doubles, Claim::of_complex_values({{1, 0.001003}})), "gross");
}

TEST(Grade, MeasuresAgainstTheRangeAndTheNeighbourOfZero) {
  EXPECT_EQ(real_grade(graded_problem("x - 1e-9"), {2e-9}), "gross");
  EXPECT_EQ(real_grade(graded_problem("x - 1e-9", "[-1, 1]"), {2e-9}), "inaccurate");
  EXPECT_EQ(real_grade(graded_problem("x - 100.5"), {100.51}), "inaccurate");
  EXPECT_EQ(real_grade(graded_problem("x - 100.5", "[100, 101]"), {100.51}), "gross");
  EXPECT_EQ(real_grade(graded_problem("x (x^2 + 1)"), {1e-9}), "inaccurate");
  EXPECT_EQ(real_grade(graded_problem("x (x^2 + 1e12)"), {1e-9}), "sound");
  EXPECT_EQ(real_grade(graded_problem("x (x^2 + 1e-14)"), {1e-9}), "gross");
}

TEST(Grade, OwesAnOddRootThatNothingMoves) {
  EXPECT_EQ(real_grade(graded_problem("x (x + 1)", "[0, 1]"), {}), "gross");
  EXPECT_EQ(real_grade(graded_problem("x (x + 1)", "(0, 1]"), {}), "sound");
  EXPECT_EQ(real_grade(graded_problem("x (x + 1)", "(0, 1]"), {0}), "sound");
  EXPECT_EQ(real_grade(graded_problem("x^2 (x + 1)", "[0, 1]"), {}), "sound");
  EXPECT_EQ(real_grade(graded_problem("x - 1", "[0, 1]"), {}), "sound");
  const Problem bezier{{1, 2, 0}, Basis::bernstein, {}, Precision::binary64, Range::closed(0, 1)};
  EXPECT_EQ(real_grade(bezier, {}), "gross");
}

TEST(Grade, HarmFollowsTheError) {
  const auto harm = [](const char* p, const std::vector<double>& values) {
    return grade(graded_problem(p), Claim::of_values(values)).harm;
  };
  EXPECT_EQ(harm("x - 2", {2}), 0);
  EXPECT_NEAR(harm("x - 2", {2.5}), 0.25, 1e-12);
  EXPECT_NEAR(harm("x - 2", {2 + 4e-8}), 1e-8, 1e-14);  // the backward error is the lesser
  EXPECT_NEAR(harm("x^2 - 4", {-2.2, 2.8}), 0.4, 1e-12);
  EXPECT_EQ(harm("x^2 - 4", {2.1}), 1);
  const Grading both = grade(graded_problem("x^2 - 4"), Claim::of_values({2.1}));
  EXPECT_EQ(both.verdict.faults.at(0).kind, FaultKind::missed_root);
}

TEST(Grade, KeepsToContractsAndLimits) {
  const Problem problem = graded_problem("(x - 1)^2 (x - 3)(x - 5)");
  const Claim once = Claim::of_complex_values({1, 3, 5});
  EXPECT_EQ(grade_name(problem, once), "gross");
  EXPECT_EQ(grade_name(problem, once, {.distinct = true}), "sound");
  EXPECT_EQ(grade_name(problem, Claim::of_complex_values({1, 1, 5}), {.distinct = true}), "gross");
  EXPECT_EQ(grade_name(problem, Claim::of_values({3}), {.select = Selection::smallest}), "sound");
  EXPECT_EQ(grade_name(problem, Claim::of_values({3}), {.select = Selection::largest}), "gross");
  EXPECT_EQ(grade_name(problem, Claim::of_values({3, 5, NAN}), {.nan_padding = true}), "sound");
  EXPECT_EQ(grade(problem, once, {.timeout = Seconds(0)}).verdict.status,
            Verdict::Status::undecided);
  EXPECT_EQ(grade(problem, {}).verdict.status, Verdict::Status::invalid);
}

// The line 1 - 2x, written as a cubic, has one root and room for three.
TEST(Grade, ABernsteinFormMayHaveRootsAtInfinity) {
  const Problem raised{{3, 1, -1, -3}, Basis::bernstein, {}, Precision::binary64};
  const auto in_plane = [&](const Complexes& values) {
    return grade_name(raised, Claim::of_complex_values(values));
  };
  EXPECT_EQ(in_plane({0.5}), "sound");
  EXPECT_EQ(in_plane({0.5, {0, 1e9}, {0, -1e9}}), "sound");
  EXPECT_EQ(in_plane({}), "gross");
  EXPECT_EQ(in_plane({0.5, 0.5}), "gross");
  EXPECT_EQ(in_plane({1e9, {0, 1e9}, {0, -1e9}}), "gross");
  EXPECT_EQ(in_plane({0.5, 1e9, {0, 1e9}, {0, -1e9}}), "gross");
}

// A change of b moves a simple root r by b W(r) / |p'(r)|, which is rounded up to one digit.
TEST(Explain, SaysWhatIsWrongWithRealValues) {
  EXPECT_EQ(said_of("x^2 - 4", {-2, 2}), "");
  EXPECT_EQ(
      said_of("x^3 - 2", {1.07}),
      "The root near 1.2599 is given as 1.07, 15% off, though changing every coefficient by a "
      "millionth would move it by only 9e-07.");
  EXPECT_EQ(said_of("x^3 - 2", {}),
            "The root near 1.2599 is missing from the answer, though changing every coefficient by "
            "a millionth would move it by only 9e-07.");
  EXPECT_EQ(said_of("x^3 - 2", {1.259921}),
            "The root near 1.25992105 is given as 1.259921, off by 4e-08 of its size, though "
            "changing every coefficient by 1e-13 of itself would move it by only 9e-14.");
  EXPECT_EQ(
      said_of("x^2 + x + 1", {-0.5}),  // 0.75 / 1.75
      "The answer has the value -0.5, but there is no real root, and it would take a change of "
      "at least 40% in the coefficients to make that value a root.");
  EXPECT_THAT(said_of("x^3 - 1", {1, 1}),
              testing::StartsWith("The root 1 is simple but is given twice"));
  EXPECT_THAT(said_of("x^3 - 1", {1, 0.1}),
              testing::StartsWith("The answer has the value 0.1, but the nearest real root is 1,"));
  EXPECT_EQ(
      said_of("x^2 - x", {0.25, 1}),
      "The root 0 is given as 0.25, off by 0.25, though no rounding of the coefficients moves "
      "that root.");
  EXPECT_EQ(said(graded_problem("x^2 - 4", "[0, 3]"), Claim::of_values({-2, 2})),
            "The value -2 stands for a root outside the range [0, 3].");
  EXPECT_EQ(
      said(graded_problem("x^2 - 4"), Claim::of_values({-2, 2}), {.select = Selection::largest}),
      "The value -2 stands for a root that is not the largest in the range.");
}

TEST(Explain, SaysWhatIsWrongWithComplexValues) {
  EXPECT_THAT(said_in_plane("x^2 + 1", {{0, 1}, {0.25, -1}}),
              testing::StartsWith("The root -i is given as 0.25 - i, 25% off, though"));
  EXPECT_THAT(said_in_plane("(x - 1)(x - 2)(x - 3)", {1, 3, 3}),
              testing::StartsWith("The root 2 is missing from the answer"));
  EXPECT_THAT(said_in_plane("(x - 1)^3 (x + 1)", {1, 1, -1}),
              testing::StartsWith("The root 1 has multiplicity 3 but is given only twice"));
  EXPECT_EQ(said_in_plane("x^2 - 1", {1, -1, 1}),
            "The answer has 3 values, but the polynomial has only 2 roots.");
}

TEST(Explain, SaysWhatIsNoNumberOrNotExact) {
  EXPECT_EQ(said_of("x^3 + 1", {NAN}),
            "The answer holds a NaN, and the root -1 is missing from it.");
  EXPECT_EQ(said_of("x^3 + 1", {-1, std::numeric_limits<double>::infinity()}),
            "The answer holds an infinity, though every coefficient and every root is finite.");
  EXPECT_EQ(said(graded_problem("x^2 - 2"), {.count = 1}),
            "The number of distinct real roots is 2, not 1; the claim is exact, so rounding is no "
            "excuse.");
  Claim both = Claim::of_values({-2, 2});
  both.roots = {{1, 3}};
  EXPECT_THAT(said(graded_problem("x^2 - 4"), both),
              testing::StartsWith("The root -2 lies in no interval; the claim is exact"));
}

}  // namespace vincent::checks
