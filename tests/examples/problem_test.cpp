#include <cstring>

#include "problems/float_format.hpp"
#include "problems/problem_text.hpp"
#include "support.hpp"
#include "vincent/checks/fuzz.hpp"
#include "vincent/checks/gtest.hpp"
#include "vincent/checks/shrink.hpp"

namespace vincent::checks {
namespace {

using ::testing::Not;

}  // namespace

TEST(Problem, ExpandsEachBasisOnItsDomain) {
  const auto expanded = [](const Problem& problem) { return primitive_part(problem.polynomial()); };
  EXPECT_EQ(expanded({{1, -2, 3}, Basis::bernstein}), poly("(1 - x)^2 - 4x(1 - x) + 3x^2"));
  EXPECT_EQ(expanded({{1, -2, 3, 0}, Basis::bernstein}),
            poly("-(1 - x)^3 + 6x(1 - x)^2 - 9x^2(1 - x)"));
  EXPECT_EQ(expanded({{-1, 1}, Basis::bernstein, Domain{2, 8}}), poly("x - 5"));
  EXPECT_EQ(expanded({{5, 0, 1, 1}, Basis::chebyshev}), poly("5 + (2x^2 - 1) + (4x^3 - 3x)"));
  EXPECT_EQ(expanded({{0, 0, 1}, Basis::chebyshev, Domain{0, 2}}), poly("2(x - 1)^2 - 1"));
  EXPECT_EQ(Problem::of_doubles({-0.5, 0.25, 0}).polynomial(), poly("x - 2"));
}

TEST(Problem, ABadOneIsInvalid) {
  const auto reason = [](const Problem& problem) { return judge(problem, {.count = 1}).reason; };
  EXPECT_THAT(reason({{1, 1}, Basis::monomial, Domain{0, 1}}), HasSubstr("monomials have none"));
  EXPECT_THAT(reason({{1, 1}, Basis::bernstein, Domain{1, 1}}), HasSubstr("must be below"));
  EXPECT_THAT(reason({{0, 0}, Basis::chebyshev}), HasSubstr("zero polynomial"));
  EXPECT_THAT(reason({{}, Basis::bernstein}), HasSubstr("zero polynomial"));
  EXPECT_THROW(Problem::of_floats({1, HUGE_VALF}), InputError);
}

TEST(Problem, IsWrittenExactlyForProgramsAndBrieflyForPeople) {
  const auto exact = [](double x) { return exact_text(exact_value(x), Precision::binary64); };
  EXPECT_EQ(exact(0.1), "0.1000000000000000055511151231257827021181583404541015625");
  EXPECT_EQ(exact(-2.5), "-2.5");
  EXPECT_EQ(exact(0x1p-20), "9.5367431640625e-7");
  for (const double x : {0x1p-1074, -0x1.fffffffffffffp1023, 2e-13, 1e-5, 123456.789}) {
    EXPECT_EQ(std::strtod(exact(x).c_str(), nullptr), x);
    EXPECT_EQ(number(exact(x)), exact_value(x));
  }
  EXPECT_EQ(to_string(Problem::of_doubles({-1, 0.1, 2e-13, -1, 0}, parse_range("[0, 0.5)"))),
            "-x^3 + 2e-13*x^2 + 0.1x - 1 on [0, 0.5)");
  EXPECT_EQ(to_string(Problem{{1, -2}, Basis::bernstein, Domain{2, 3}}),
            "bernstein [1, -2] over 2,3");
}

TEST(Problem, HasTheRegimeOfItsMostExtremeNumber) {
  EXPECT_EQ(regime_of({{175, 558, 624, 274, 33}}), Regime::small);
  EXPECT_EQ(regime_of(Problem::of_doubles({0.1, 0, 1000})), Regime::ordinary);
  EXPECT_EQ(regime_of(Problem::of_doubles({1, 2e-13})), Regime::extreme);
  EXPECT_EQ(regime_of(Problem::of({1, 1}, Range::above(number("1e9")))), Regime::extreme);
}

TEST(FloatFormat, HoldsWhatTheHardwareHolds) {
  const FloatFormat format = FloatFormat::of(Precision::binary32);
  for (const float x : {0x1p-149F, 0x1.8p-130F, 0x1p-126F, 1.0F, -0.1F, 0x1.fffffep127F}) {
    std::uint32_t bits = 0;
    std::memcpy(&bits, &x, sizeof x);
    EXPECT_TRUE(format.holds(exact_value(x)));
    EXPECT_EQ(abs(format.ordinal(exact_value(x))), bits & 0x7FFFFFFFU);
  }
  for (const double x : {0x1.000001p0, 0x1.000003p0, -0x1.000001p0, 0x1p-150, 0x3p-150, 0.1}) {
    EXPECT_EQ(format.nearest(exact_value(x)), exact_value(static_cast<float>(x)));
  }
  EXPECT_EQ(format.nearest(exact_value(0x1.ffffffp127)), power_of_two(128));
  for (const double x : {0x1p-150, 0x1.8p-149, 0.1, 0x1p128}) {
    EXPECT_FALSE(format.holds(exact_value(x)));
  }
}

TEST(ProblemVerdict, UlpsAreThoseOfThePrecision) {
  const JudgeOptions rounded{.tolerance = {.ulps = Rational(1, 2)}};
  const Claim nearest_floats = Claim::of_values({-0x1.6a09e6p0, 0x1.6a09e6p0});
  EXPECT_THAT(nearest_floats, IsCorrectFor(Problem::of_floats({-2, 0, 1}), rounded));
  EXPECT_THAT(nearest_floats, Not(IsCorrectFor(Problem::of_doubles({-2, 0, 1}), rounded)));
  EXPECT_THAT(Claim::of_values({-0x1.6a09e6p0, 0x1.6a09e8p0}),
              Not(IsCorrectFor(Problem::of_floats({-2, 0, 1}), rounded)));
}

TEST(ProblemVerdict, AClaimIsAboutItsOwnRangeOrElseTheProblems) {
  const Problem problem = Problem::of(poly("x^3 - x"), parse_range("[0, 1]"));
  EXPECT_THAT(Claim{.count = 2}, IsCorrectFor(problem));
  EXPECT_THAT(Claim{.count = 3}, Not(IsCorrectFor(problem)));
  EXPECT_THAT((Claim{.range = parse_range("(0, 1]"), .count = 1}), IsCorrectFor(problem));
}

TEST(ShrinkProblem, ShortensMantissasExponentsAndTheRange) {
  const Constraints cubics{.max_degree = 3, .min_degree = 3, .precision = Precision::binary64};
  const auto has_three_roots = [](const Problem& problem) {
    return SturmOracle(problem.polynomial()).count_distinct(problem.range) == 3;
  };
  const Problem large = Problem::of_doubles({-6.1e200, 11.3e200, -6.2e200, 1.01e200});
  EXPECT_EQ(to_string(shrink(large, has_three_roots, cubics)), "x^3 - x");

  const auto has_tiny_top = [](const Problem& problem) {
    return abs(problem.coefficients[3]) * 1000 < abs(problem.coefficients[2]);
  };
  const Problem small = shrink(Problem::of_doubles({0.3, 0.7, 1.1, 1.3e-90}), has_tiny_top, cubics);
  EXPECT_EQ(regime_of(small), Regime::ordinary) << small;
  EXPECT_LE(to_string(small).size(), 22U) << small;

  const auto ends_at_root = [](const Problem& problem) {
    return problem.range.hi && sign_at(problem.polynomial(), *problem.range.hi) == 0;
  };
  const Problem ranged = Problem::of(poly("(77x - 1234)(x^2 + 5)"), parse_range("[-9/7, 1234/77]"));
  EXPECT_EQ(to_string(shrink(ranged, ends_at_root, {.ranges = true})), "x on (-inf, 0]");

  const auto is_near_five = [](const Problem& problem) {
    const Range& range = problem.range;
    return range.lo && Range::open(4, 6).contains(*range.lo) && range.hi > 7;
  };
  const Problem far = Problem::of(poly("x - 3"), parse_range("(4999/1001, 70001/1003)"));
  EXPECT_EQ(shrink(far, is_near_five, {.ranges = true}).range, parse_range("(5, 8)"));
}

TEST(FuzzSolver, PassesRightValuesAndShrinksWrongOnes) {
  const Constraints linear{
      .max_degree = 1, .min_degree = 1, .precision = Precision::binary64, .max_exponent = 20};
  const auto run = [&](std::uint8_t byte, double error) {
    const std::array<std::uint8_t, 6> bytes{1, byte, 31, 77, 5, 90};
    const auto solver = [&](const Problem& problem) {
      const std::vector<double> c = problem.doubles();
      return Claim::of_values({-c[0] / c[1] + error});
    };
    return fuzz_solver(bytes.data(), bytes.size(), solver, {.tolerance = {.ulps = 1}}, linear);
  };
  for (std::uint8_t byte = 0; byte < 255; ++byte) {
    EXPECT_EQ(run(byte, 0), 0);
  }
  EXPECT_DEATH(run(200, 0.5), "shrunk to x");
}

TEST(FuzzSolver, GivesASolverTheWholeProblem) {
  const Constraints constraints{.precision = Precision::binary32, .range = Range::closed(0, 1)};
  const std::array<std::uint8_t, 8> bytes{1, 200, 31, 77, 5, 90, 3, 250};
  const auto counts_with = [&](int error) {
    return fuzz_solver(
        bytes.data(), bytes.size(),
        [&](const Problem& problem) {
          EXPECT_EQ(problem.precision, Precision::binary32);
          return Claim{
              .count =
                  Integer(SturmOracle(problem.polynomial()).count_distinct(problem.range)) + error};
        },
        {}, constraints);
  };
  EXPECT_EQ(counts_with(0), 0);
  EXPECT_DEATH(counts_with(1), "shrunk to 1 on \\[0, 1\\]");
}

}  // namespace vincent::checks
