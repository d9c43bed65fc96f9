#include "faults.hpp"
#include "verdicts/backward_scale.hpp"
#include "vincent/checks/generators.hpp"

namespace vincent::checks {
namespace {

Verdict backward_verdict(const Problem& problem, const std::vector<double>& values,
                         const char* allowed = "1e-12") {
  return judge(problem, Claim::of_values(values),
               {.tolerance = {.backward = number(allowed)}, .oracle = OracleKind::both});
}

std::string kinds_of(const Verdict& verdict) {
  std::string kinds = verdict.reason;
  for (const Fault& fault : verdict.faults) {
    kinds += sentence(kinds.empty() ? "" : ", ", name_of(fault.kind), " ", fault.witness);
  }
  return kinds;
}

std::string backward_faults(const char* p, const std::vector<double>& values) {
  return kinds_of(backward_verdict(Problem::of(poly(p)), values));
}

}  // namespace

TEST(BackwardVerdict, SeparatesIllConditioningFromBugs) {
  EXPECT_THAT(faults("(x - 3)^3", values({"2.99997"}), backward("1e-14")), IsEmpty());
  EXPECT_THAT(faults("(x - 3)^3", values({"2.999"}), backward("1e-14")),
              ElementsAre("inaccurate-value 2999/1000"));
  EXPECT_THAT(faults("(x - 3)^3 (x + 1)", values({"2.99997"}), backward("1e-14")),
              ElementsAre("missed-root -1"));
  EXPECT_THAT(faults("(x - 3)^3 (x - 1)", values({"2.99997"}), backward("1e-14")),
              ElementsAre("missed-root 1"));
  // A double root, or a close pair, may vanish under a small change; a near miss may appear.
  EXPECT_THAT(faults("(x - 3)^2", values({}), backward("1e-14")), IsEmpty());
  EXPECT_THAT(faults("(x - 1)^2 - 1e-20", values({}), backward("1e-14")), IsEmpty());
  EXPECT_THAT(faults("(x - 1)^2 - 1e-10", values({}), backward("1e-14")),
              ElementsAre("missed-root 99999/100000", "missed-root 100001/100000"));
  EXPECT_THAT(faults("(x - 1)^2 + 1e-20", values({"1"}), backward("1e-14")), IsEmpty());
  EXPECT_THAT(faults("(x - 1)^2 + 1e-10", values({"1"}), backward("1e-14")),
              ElementsAre("spurious-value 1"));
}

TEST(BackwardVerdict, HandlesTheEdgesOfItsSet) {
  EXPECT_THAT(faults("x - 3", values({"1"}), backward("1/2")), IsEmpty());
  EXPECT_THAT(faults("x (x - 1)", values({"1"}), backward("1e-9")), ElementsAre("missed-root 0"));
  EXPECT_THAT(faults("x (x - 1)", values({"0", "1"}), backward("0")), IsEmpty());
  EXPECT_THAT(faults("5", values({}), backward("1e-9")), IsEmpty());
  EXPECT_THAT(faults("x^2 - 1", values({"1.01"}, parse_range("[0, 1]")), backward("0.1")),
              IsEmpty());
  EXPECT_THAT(faults("x^2 - 1", values({"1", "-1"}, parse_range("[0, 1]")), backward("0.1")),
              ElementsAre("spurious-value -1"));
}

TEST(BackwardVerdict, APieceAcrossAnEndOfTheRangeNeedsNoValue) {
  for (const char* const range : {"[0, 1.0000000001]", "[0.9999999999, 2]"}) {
    EXPECT_THAT(faults("x - 1", values({}, parse_range(range)), backward("1e-8")), IsEmpty());
    EXPECT_THAT(faults("x - 1", values({}, parse_range(range)), backward("1e-12")),
                ElementsAre("missed-root 1"));
  }
  EXPECT_THAT(faults("x", values({}, parse_range("[0, 1]")), backward("1e-8")),
              ElementsAre("missed-root 0"));
}

TEST(BackwardVerdict, ARangeMayEndOnTheEdgeOfItsSet) {
  const auto passes_with_no_value = [](const char* p, const char* range, const char* allowed) {
    return faults(p, values({}, parse_range(range)), backward(allowed)).empty();
  };
  // The set is [1/2, 2], and its mirror image for x + 1.
  EXPECT_TRUE(passes_with_no_value("x - 1", "(0, 2)", "1/3"));
  EXPECT_TRUE(passes_with_no_value("x - 1", "(1/2, 3)", "1/3"));
  EXPECT_FALSE(passes_with_no_value("x - 1", "[1/2, 2]", "1/3"));
  EXPECT_FALSE(passes_with_no_value("x + 1", "[-2, -1/2]", "1/3"));
  EXPECT_FALSE(passes_with_no_value("x - 1", "[1, 1]", "0"));
  // 100 p(x) - sum |a_i| x^i = 9999 (x - 1)^2 (x - 2), so the piece of the root 0.74 runs on to 2.
  const char* const cubic = "101x^3 - 396x^2 + 505x - 198";
  EXPECT_TRUE(passes_with_no_value(cubic, "[0, 1]", "1/100"));
  EXPECT_FALSE(passes_with_no_value(cubic, "[0, 2]", "1/100"));
  EXPECT_TRUE(passes_with_no_value("101x^3 + 396x^2 + 505x + 198", "[-1, 0]", "1/100"));
}

TEST(BackwardVerdict, NoChangeMovesTheRootZero) {
  EXPECT_EQ(backward_faults("x^2 (x - 1)", {1}), "missed-root 0");
  EXPECT_EQ(backward_faults("x^2 (x - 1)", {0, 1}), "");
  EXPECT_EQ(backward_faults("x^2 (x - 1)", {0, 0, 1}), "");
  EXPECT_EQ(kinds_of(backward_verdict(Problem::of(poly("x^4"), parse_range("(0, 1]")), {})), "");
  EXPECT_EQ(kinds_of(backward_verdict({{0, 0, 1}, Basis::bernstein}, {})), "missed-root 0");
}

TEST(BackwardVerdict, ValuesMayNotOutnumberRoots) {
  EXPECT_EQ(backward_faults("x - 1", {1, 1, 1, 1}),
            "spurious-value 1, spurious-value 1, spurious-value 1");
  EXPECT_EQ(backward_faults("x^3 - 1", {1, 1}), "spurious-value 1");
  EXPECT_EQ(backward_faults("x^3 + x", {0, 0}), "spurious-value 0");
  EXPECT_EQ(backward_faults("(x - 1)^2 (x^2 + 1)", {1, 1}), "");
  EXPECT_EQ(backward_faults("(x - 1)^2 (x^2 + 1)", {1, 1, 1}), "spurious-value 1");
  // The real parts of a triple cluster, of which two roots are not real.
  EXPECT_EQ(backward_faults("(x - 1)((x - 1)^2 + 1e-9)", {1, 1, 1}), "");
  // At so loose a tolerance no disc isolates the root, and only the degree limits the values.
  EXPECT_EQ(kinds_of(backward_verdict({{-1, 1}}, {1, 1}, "0.9")), "spurious-value 1");
}

TEST(BackwardVerdict, CountsRootsInADiscOfAtLeastTheRadiusGiven) {
  const Problem problem = Problem::of(poly("(x - 4)(x - 21/4)"));
  const ExponentRange widest;
  EXPECT_EQ(BackwardScale(problem, {backward("1e-12").tolerance}).roots_near(4, number("3/2")), 2U);
}

// At E = 1/4, one allowed polynomial is (5x^2 - 18x + 15) / 4, with the roots 1.31 and 2.29. With
// W taken at 1 alone, the disc of radius 2 would seem to hold only one.
TEST(BackwardVerdict, BoundsTheAllowedChangeOverTheWholeDisc) {
  const Problem problem = Problem::of(poly("(x - 1)(x - 5)"));
  const ExponentRange widest;
  EXPECT_EQ(BackwardScale(problem, {backward("1/4").tolerance}).roots_near(1, 1), 2U);
}

TEST(BackwardVerdict, AllowsForTheRoundingOfXToFirstOrder) {
  // A line with the root 1000.5. There W is 1.875 + 1000.5 * 12, and the slope is 12.
  const Problem line{{-6, -4, -2, 0, 2, 4, 6}, Basis::bernstein, Domain{1000, 1001}};
  EXPECT_EQ(kinds_of(backward_verdict(line, {1000.5 + 0.99e-9})), "");
  EXPECT_THAT(kinds_of(backward_verdict(line, {1000.5 + 1.01e-9})), HasSubstr("inaccurate"));
  EXPECT_THAT(kinds_of(backward_verdict(line, {1000.3})), HasSubstr("inaccurate"));

  Problem t200{std::vector<Rational>(201), Basis::chebyshev};
  t200.coefficients.back() = 1;
  std::vector<double> rounded;
  for (const RealRoot& root : isolate(chebyshev_first_kind(200)).roots) {
    rounded.push_back(root.to_double());
  }
  EXPECT_TRUE(judge(t200, Claim::of_values(rounded), backward("2e-16")).is_correct());
}

// T_3 - 2 has one real root, at t = 1.1, and S has gaps where it turns, at t = -1/2 and 1/2.
TEST(BackwardVerdict, RoundingMayCarryXPastATurningPoint) {
  const Problem narrow{{-2, 0, 0, 1}, Basis::chebyshev, Domain{1 << 30, (1 << 30) + 2}};
  EXPECT_EQ(kinds_of(backward_verdict(narrow, {0x1p30}, "1e-8")), "");
  EXPECT_THAT(kinds_of(backward_verdict(narrow, {0x1p30}, "1e-9")), HasSubstr("missed-root"));
}

TEST(BackwardVerdict, ASimpleRootNearZeroTakesOneValue) {
  const Problem problem{{0, 7, 0, 1}, Basis::chebyshev};  // 4x (x^2 + 1)
  EXPECT_EQ(kinds_of(backward_verdict(problem, {1e-17})), "");
  for (const double other : {1e-300, 1e-17, 1e-13}) {
    EXPECT_THAT(kinds_of(backward_verdict(problem, {0, other})), HasSubstr("spurious-value"));
  }
}

TEST(BackwardVerdict, ADistanceIsAddedToTheSet) {
  // The set of x - 1 is [1/2, 2].
  const JudgeOptions both{.tolerance = {.absolute = 1, .backward = Rational(1, 3)}};
  EXPECT_THAT(faults("x - 1", values({"3"}), both), IsEmpty());
  EXPECT_THAT(faults("x - 1", values({"3.001"}), both), ElementsAre("inaccurate-value 3001/1000"));
  // Each value is near both roots, and each root needs one of its own.
  const JudgeOptions wide{.tolerance = {.absolute = 1, .backward = number("1e-9")}};
  EXPECT_THAT(faults("(x - 1)(x - 2)", values({"1.5", "1.5"}), wide), IsEmpty());
  EXPECT_THAT(faults("(x - 1)(x - 2)", values({"1.5"}), wide), ElementsAre("missed-root 2"));
  EXPECT_THAT(faults("(x - 1)(x - 2)", values({"0.5", "0.5"}), wide),
              ElementsAre("missed-root 2", "spurious-value 1/2"));
}

// The fast judge can keep to a window, which must not hide why the sign changes elsewhere.
TEST(BackwardVerdict, RootsFarOutsideTheRangeNeedNoValue) {
  const Problem problem = Problem::of(poly("(x - 1)(x^2 + 100x + 2000)"), parse_range("[1/2, 2]"));
  const JudgeOptions fast{.tolerance = {.backward = number("1e-12")},
                          .oracle = OracleKind::certificate};
  EXPECT_EQ(kinds_of(judge(problem, Claim::of_values({1}), fast)), "");
  EXPECT_EQ(kinds_of(judge(problem, Claim::of_values({}), fast)), "missed-root 1");
}

TEST(BackwardVerdict, CountsTheRootsThatItExcuses) {
  const auto excused = [](const char* p, const std::vector<double>& values) {
    const Verdict verdict = backward_verdict(Problem::of(poly(p)), values);
    EXPECT_EQ(kinds_of(verdict), "");
    return verdict.excused_roots;
  };
  EXPECT_EQ(excused("(x - 1)(x - 2)", {1, 2}), 0U);
  EXPECT_EQ(excused("((x - 1)^2 - 1e-20)(x - 2)", {2}), 2U);
  EXPECT_EQ(excused("((x - 1)^2 - 1e-20)(x - 2)", {1, 2}), 1U);
  EXPECT_EQ(backward_verdict(Problem::of(wilkinson(20)), {1, 2, 3, 4, 5, 6}).excused_roots, 14U);
}

TEST(BackwardVerdict, MeasuresTheCoefficientsThatWereSent) {
  // 1 - 2x raised to a cubic and rounded has far roots, which a change of one ulp takes away.
  const Problem raised{{1, exact_value(1.0 / 3), exact_value(-1.0 / 3), -1}, Basis::bernstein};
  EXPECT_EQ(kinds_of(backward_verdict(raised, {0.5})), "");
  EXPECT_EQ(kinds_of(backward_verdict(raised, {})), "missed-root 1/2");
  // The root 1 - 2^-80, correctly rounded.
  EXPECT_EQ(kinds_of(backward_verdict({{-1, power_of_two(-80)}, Basis::bernstein}, {1})), "");
  EXPECT_EQ(kinds_of(backward_verdict({{0, 1}, Basis::chebyshev}, {1e-13})), "");
  EXPECT_EQ(kinds_of(backward_verdict({{0, 1}, Basis::chebyshev}, {1e-11})).substr(0, 16),
            "inaccurate-value");
}

}  // namespace vincent::checks
