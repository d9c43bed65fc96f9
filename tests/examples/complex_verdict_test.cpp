#include <complex>
#include <limits>

#include "support.hpp"
#include "vincent/checks/generators.hpp"
#include "vincent/checks/gtest.hpp"

namespace vincent::checks {
namespace {

using Pairs = std::vector<std::pair<const char*, const char*>>;

Claim complex_claim(const Pairs& pairs) {
  Claim claim;
  std::vector<ComplexValue>& values = claim.complex_values.emplace();
  for (const auto& [re, im] : pairs) {
    values.push_back({number(re), number(im)});
  }
  return claim;
}

// The status, or the kinds of the faults.
std::string in_plane(const std::string& p, const Pairs& pairs, const Tolerance& tolerance) {
  const Verdict verdict = judge(poly(p), complex_claim(pairs), {.tolerance = tolerance});
  std::string kinds;
  for (const Fault& fault : verdict.faults) {
    kinds += sentence(kinds.empty() ? "" : " ", name_of(fault.kind));
  }
  return kinds.empty() ? std::string(name_of(verdict.status)) : kinds;
}

Tolerance absolute_of(const char* size) { return {.absolute = number(size)}; }
Tolerance backward_of(const char* size) { return {.backward = number(size)}; }

}  // namespace

TEST(ComplexVerdict, NeedsAValueForEachRootAndNoMore) {
  const Tolerance close = absolute_of("1e-9");
  EXPECT_EQ(in_plane("x^2 + 1", {{"0", "1"}, {"0", "-1"}}, close), "correct");
  EXPECT_EQ(in_plane("x^2 + 1", {{"0", "-1"}, {"0", "-1"}}, close), "missed-root spurious-value");
  EXPECT_EQ(in_plane("x^2 + 1", {{"0", "1.1"}, {"0", "-1"}}, close), "inaccurate-value");
  EXPECT_EQ(in_plane("x^2", {{"0", "0"}}, close), "missed-root");
  EXPECT_EQ(in_plane("7", {}, close), "correct");
  for (const Tolerance& tolerance : {close, backward_of("1e-9")}) {
    EXPECT_EQ(in_plane("x^2 + 1", {{"0", "1"}}, tolerance), "missed-root");
    EXPECT_EQ(in_plane("x", {{"0", "0"}, {"0", "0"}}, tolerance), "spurious-value");
    EXPECT_EQ(in_plane("x", {}, tolerance), "missed-root");
  }
  EXPECT_EQ(in_plane("7", {{"1", "0"}}, close), "spurious-value");
  EXPECT_EQ(in_plane("x", {{"0", "0"}}, {}), "invalid");
}

TEST(ComplexVerdict, MayGiveAValueToARootThatIsNotItsNearest) {
  EXPECT_EQ(
      in_plane("x(x - 1)(x - 2)", {{"1.4", "0"}, {"0.4", "0"}, {"-0.4", "0"}}, absolute_of("0.7")),
      "correct");
}

TEST(ComplexVerdict, IsExactOrUndecidedOnTheEdge) {
  const Pairs off{{"1/3", "1/7"}, {"109/300", "-18/175"}};  // by (3/100, 4/100)
  EXPECT_EQ(in_plane("(x - 1/3)^2 + 1/49", off, absolute_of("1/20")), "correct");
  EXPECT_EQ(in_plane("(x - 1/3)^2 + 1/49", off, {.absolute = Rational(1, 20) - number("1e-900")}),
            "inaccurate-value");
  const Pairs zeros{{"0", "0"}, {"0", "0"}};  // both roots have modulus 1
  EXPECT_EQ(in_plane("x^2 + x + 1", zeros, absolute_of("1")), "undecided");
  EXPECT_EQ(in_plane("x^2 + x + 1", zeros, {.absolute = 1 + number("1e-900")}), "correct");
  EXPECT_THAT(in_plane("x^2 + x + 1", zeros, {.absolute = 1 - number("1e-900")}),
              HasSubstr("inaccurate-value"));
}

// The squares of these sides do not fit the precision in which distances are first bounded.
TEST(ComplexVerdict, IsExactOnLongPythagoreanTriples) {
  Choices choices(1);
  for (int k = 0; k < 3000; ++k) {
    const Integer m(choices.between(700'000'000, 900'000'000));
    const Integer n(choices.between(1, 500'000'000));
    Claim claim;
    claim.complex_values = {{Rational(m * m - n * n), Rational(2 * m * n)}};
    const Rational length(m * m + n * n);
    EXPECT_TRUE(judge(poly("x"), claim, {.tolerance = {.absolute = length}}).is_correct());
    EXPECT_FALSE(judge(poly("x"), claim, {.tolerance = {.absolute = length - Rational(1, 64)}})
                     .is_correct());
  }
}

TEST(ComplexVerdict, AFaultElsewhereOutweighsAnEdge) {
  Claim claim = complex_claim({{"0", "0"}, {"0", "0"}});
  claim.count = 1;
  EXPECT_EQ(judge(poly("x^2 + x + 1"), claim, {.tolerance = absolute_of("1")}).status,
            Verdict::Status::wrong);
}

TEST(ComplexVerdict, CountsUlpsAtTheModulusInTheProblemsPrecision) {
  const Claim claim = complex_claim({{"0x1p-23", "1"}, {"0", "-1"}});
  const JudgeOptions one_ulp{.tolerance = {.ulps = 1}};
  EXPECT_THAT(claim, IsCorrectFor(Problem::of_floats({1, 0, 1}), one_ulp));
  const Verdict in_doubles = judge(Problem::of_doubles({1, 0, 1}), claim, one_ulp);
  EXPECT_FALSE(in_doubles.is_correct());
  EXPECT_NEAR(in_doubles.worst_error.ulps.value_or(0), 0x1p29, 1);
}

// 2e7 floats span less than three binades, and 1e18 span them all.
TEST(ComplexVerdict, ManyUlpsReachNoFartherThanOnTheRealLine) {
  const auto passes = [](double size, const char* ulps) {
    return judge(Problem::of_floats({1, 0, 1}), Claim::of_complex_values({{0, size}, {0, -1}}),
                 {.tolerance = {.ulps = number(ulps)}})
        .is_correct();
  };
  EXPECT_FALSE(passes(1e30, "2e7"));
  EXPECT_FALSE(passes(8, "2e7"));
  EXPECT_TRUE(passes(4, "2e7"));
  EXPECT_TRUE(passes(1e30, "1e18"));
}

// Three binades of 2^23 floats lie between 1 and 8.
TEST(ComplexVerdict, TheErrorInUlpsCountsTheSameSteps) {
  const Verdict verdict =
      judge(Problem::of_floats({1, 0, 1}), Claim::of_complex_values({{0, 8}, {0, -1}}),
            {.tolerance = {.ulps = number("2e7")}});
  EXPECT_NEAR(verdict.worst_error.ulps.value_or(0), 3 * 0x1p23, 1);
}

TEST(ComplexVerdict, NamesTheRootThatIsLost) {
  const Verdict verdict = judge(poly("(x - 1)(x - 2)(x - 3)"), Claim::of_complex_values({1, 3, 3}),
                                {.tolerance = backward_of("1e-12")});
  EXPECT_THAT(verdict.faults.at(0).message, HasSubstr("about the root 2 has 0 values"));
}

// The set of x - 1 at E = 1/3 reaches from 1/2 to 2 along the real line, and no farther.
TEST(ComplexVerdict, ADistanceIsAddedToTheBackwardSet) {
  const Tolerance by_abs{.absolute = 1, .backward = Rational(1, 3)};
  EXPECT_EQ(in_plane("x - 1", {{"2.99", "0"}}, by_abs), "correct");
  EXPECT_EQ(in_plane("x - 1", {{"3.01", "0"}}, by_abs), "inaccurate-value");
  const Tolerance by_rel{.relative = Rational(1, 2), .backward = Rational(1, 3)};
  EXPECT_EQ(in_plane("x - 1", {{"0.26", "0"}}, by_rel), "correct");
  EXPECT_EQ(in_plane("x - 1", {{"0.24", "0"}}, by_rel), "inaccurate-value");
  const Tolerance wide{.absolute = 1, .backward = number("1e-9")};
  EXPECT_EQ(in_plane("x^2 - 2x", {{"1", "0"}, {"0.5", "0"}},
                     {.absolute = number("1.1"), .backward = wide.backward}),
            "correct");
  EXPECT_EQ(in_plane("x^2 - 2x", {{"0.5", "0"}, {"0.5", "0"}}, wide), "missed-root");
}

TEST(ComplexVerdict, DecidesTheBackwardSetExactly) {
  // At 2i, |p| = 3 and the terms' sizes add up to 5.
  const Pairs far{{"0", "2"}, {"0", "-1"}};
  EXPECT_EQ(in_plane("x^2 + 1", far, backward_of("3/5")), "correct");
  EXPECT_EQ(in_plane("x^2 + 1", far, {.backward = Rational(3, 5) - number("1e-900")}),
            "inaccurate-value");
  // At 1 + i, the error of x - 1 is 1 / (1 + sqrt 2) = 0.41421356237309504880...
  EXPECT_EQ(in_plane("x - 1", {{"1", "1"}}, backward_of("0.41421356237309504881")), "correct");
  EXPECT_EQ(in_plane("x - 1", {{"1", "1"}}, backward_of("0.41421356237309504880")),
            "inaccurate-value");
  const Verdict verdict =
      judge(poly("x - 1"), complex_claim({{"1", "1"}}), {.tolerance = backward_of("0.5")});
  EXPECT_NEAR(verdict.worst_error.backward.value_or(0), 0.414213562373095, 1e-12);
}

TEST(ComplexVerdict, FindsCrowdingWhereTheBackwardSetFallsApart) {
  EXPECT_EQ(in_plane("x^2 + 1", {{"0", "-1"}, {"0", "-1"}}, backward_of("0.5")), "missed-root");
  EXPECT_EQ(in_plane("x^2 (x - 1)", {{"0", "0"}, {"1", "0"}, {"1", "0"}}, backward_of("0.2")),
            "missed-root");
  // Those about 1 and 1.001 meet at about 0.0005^2 / 4 = 6.2e-8.
  const Pairs twice{{"1", "0"}, {"1", "0"}};
  EXPECT_EQ(in_plane("(x - 1)(x - 1.001)", twice, backward_of("5e-8")), "missed-root");
  EXPECT_EQ(in_plane("(x - 1)(x - 1.001)", twice, backward_of("7e-8")), "correct");
  EXPECT_EQ(in_plane("(x - 1)(x - 1 - 1e-40)", twice, backward_of("5e-82")), "missed-root");
  EXPECT_EQ(in_plane("(x - 1)(x - 1 - 1e-40)", twice, backward_of("7e-82")), "correct");
  const Pairs two_and_four{{"1", "0"}, {"1", "0"},     {"2", "0"},
                           {"2", "0"}, {"2", "0.001"}, {"2", "-0.001"}};
  EXPECT_EQ(in_plane("(x - 1)^3 (x - 2)^3", two_and_four, backward_of("1e-9")), "missed-root");
}

TEST(ComplexVerdict, HoldsWilkinsonsSmallRootsApartWhileTheLargeOnesMerge) {
  const auto passes_with = [](std::size_t root, int value) {
    Claim claim = complex_claim({});
    for (int k = 1; k <= 20; ++k) {
      claim.complex_values->push_back({k, 0});
    }
    claim.complex_values->at(root - 1).re = value;
    return judge(wilkinson(20), claim, {.tolerance = backward_of("1e-12")}).is_correct();
  };
  EXPECT_FALSE(passes_with(3, 4));
  EXPECT_FALSE(passes_with(15, 2));
  EXPECT_TRUE(passes_with(15, 14));
}

TEST(ComplexVerdict, ShowsWhereInThePlaneAFaultIs) {
  const Verdict verdict = judge(poly("x^2 + 2"), complex_claim({{"0", "-1.414"}, {"1/2", "-2"}}),
                                {.tolerance = absolute_of("0.01")});
  ASSERT_EQ(verdict.faults.size(), 2U);
  EXPECT_EQ(verdict.faults[0].message,
            "no value is left for the root near 1.4142135623730950i within the tolerance");
  const Range height = verdict.faults[0].imaginary_witness.value_or(Range{});
  EXPECT_LE(power(height.lo.value_or(9), 2), 2);
  EXPECT_GE(power(height.hi.value_or(0), 2), 2);
  EXPECT_THAT(verdict.faults[1].message, HasSubstr("the value 1/2 - 2i"));
  EXPECT_EQ(verdict.faults[1].witness, Range::point(Rational(1, 2)));
  EXPECT_EQ(verdict.faults[1].imaginary_witness, Range::point(-2));
}

TEST(ComplexVerdict, IsAboutAllRootsInAnyBasisAndRange) {
  Problem problem{{3, 0, 1}, Basis::chebyshev};  // 2x^2 + 2
  problem.range = Range::closed(5, 6);
  const Claim claim = Claim::of_complex_values({{0.0, 1.0}, {0.0, -1.0}});
  EXPECT_THAT(claim, IsCorrectFor(problem, {.tolerance = absolute_of("0")}));
  EXPECT_THAT(claim, IsCorrectFor(problem, {.tolerance = backward_of("0")}));
}

TEST(ComplexVerdict, TakesAnyTermsAndReportsANaN) {
  Claim halves = complex_claim({});
  halves.complex_values = {{Rational(2, 4), Rational(Integer(0), 5)}};
  EXPECT_THAT(halves, IsCorrectFor(poly("2x - 1"), {.tolerance = absolute_of("0")}));
  const Claim claim = Claim::of_complex_values({{1.0, std::numeric_limits<double>::quiet_NaN()}});
  EXPECT_EQ(judge(poly("x - 1"), claim, {.tolerance = absolute_of("1")}).faults.at(0).kind,
            FaultKind::not_a_number);
}

}  // namespace vincent::checks
