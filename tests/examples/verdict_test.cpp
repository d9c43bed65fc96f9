#include <cmath>

#include "faults.hpp"
#include "vincent/checks/gtest.hpp"

namespace vincent::checks {
namespace {

Claim intervals(std::vector<ClaimedInterval> list, const Range& range = {}) {
  return {range, std::move(list)};
}

JudgeOptions absolute(const char* e) { return {.tolerance = {.absolute = number(e)}}; }

const std::string one_and_two = "(x - 1)(x - 2)";
const Rational three_halves(3, 2);

}  // namespace

TEST(IntervalVerdict, AcceptsEveryValidAnswer) {
  EXPECT_THAT(faults(one_and_two, intervals({{2, 2}, {1, 1}})), IsEmpty());
  EXPECT_THAT(faults(one_and_two, intervals({{{}, three_halves}, {three_halves, {}}})), IsEmpty());
  EXPECT_THAT(faults(one_and_two, intervals({{1, 1}, {1, 5}})), IsEmpty());
  EXPECT_THAT(
      faults(one_and_two, intervals({{0, three_halves}, {three_halves, 2}}), {Convention::closed}),
      IsEmpty());
  EXPECT_THAT(faults(one_and_two, intervals({{0, 1}, {1, 2}}), {Convention::left_open}), IsEmpty());
  EXPECT_THAT(faults(one_and_two, intervals({{1, 2}, {2, 3}}), {Convention::right_open}),
              IsEmpty());
  EXPECT_THAT(faults(one_and_two, intervals({{three_halves, 9}}, parse_range("(1, 2]"))),
              IsEmpty());
  EXPECT_THAT(faults("x^2 + 1", intervals({})), IsEmpty());
}

TEST(IntervalVerdict, NamesEachFaultWithItsWitness) {
  EXPECT_THAT(faults(one_and_two, intervals({{1, 1}})), ElementsAre("missed-root 2"));
  EXPECT_THAT(faults(one_and_two, intervals({{0, 3}})), ElementsAre("several-roots (0, 3)"));
  EXPECT_THAT(faults(one_and_two, intervals({{0, 1}, {1, 3}})),
              ElementsAre("empty-interval (0, 1)", "missed-root 1"));
  EXPECT_THAT(faults(one_and_two, intervals({{1, 1}, {2, 2}, {3, 3}})),
              ElementsAre("empty-interval 3"));
  EXPECT_THAT(faults(one_and_two, intervals({{1, 1}, {3, three_halves}})),
              ElementsAre("reversed-interval (3, 3/2)"));
  EXPECT_THAT(faults(one_and_two, intervals({{0, 2}, {1, 3}})), ElementsAre("overlap [1, 2]"));
  EXPECT_THAT(faults(one_and_two, intervals({{1, 1}, {1, 1}, {2, 2}})), ElementsAre("overlap 1"));
  EXPECT_THAT(faults("x - 1", intervals({{0, 1}, {1, 2}}), {Convention::closed}),
              ElementsAre("overlap 1"));
  EXPECT_THAT(faults("x - 1", intervals({{0, 9}, {2, 3}, {4, 5}})),
              ElementsAre("empty-interval (2, 3)", "empty-interval (4, 5)", "overlap [2, 3]",
                          "overlap [4, 5]"));
  EXPECT_THAT(faults("(3x - 1)^2", intervals({{0, 1, 1}})), ElementsAre("wrong-multiplicity 1/3"));
  EXPECT_THAT(faults(one_and_two, intervals({{1, 1}, {2, 2}}, parse_range("[0, 2)"))),
              ElementsAre("empty-interval 2"));
}

TEST(IntervalVerdict, AMissedRootsWitnessIsClearOfTheClaim) {
  const Rational end = number("1.41421356");
  const Verdict verdict = judge(poly("x^2 - 2"), intervals({{-2, 0}, {0, end}}));
  ASSERT_EQ(verdict.faults.size(), 2U);
  EXPECT_EQ(verdict.faults[1].witness.lo, end);
  EXPECT_EQ(verdict.faults[1].message, "the root near 1.4142135623730950 lies in no interval");
}

TEST(Verdict, JudgesCountsAndBounds) {
  EXPECT_THAT(faults("x (x - 1)^2", {.count = 2}), IsEmpty());
  EXPECT_THAT(faults("x (x - 1)^2", {.count = -1}), ElementsAre("wrong-count (-inf, inf)"));
  EXPECT_THAT(to_string(judge(poly("x (x - 1)^2"), {.count = 3})),
              HasSubstr("is 2, not 3, which counts multiplicities"));
  const std::string p = "x (x + 5)(x - 1)(x - 2)";
  EXPECT_THAT(faults(p, {.upper_bound = 2, .lower_bound = 1}), IsEmpty());
  EXPECT_THAT(faults(p, {.upper_bound = 2, .lower_bound = 1}, {.strict = true}),
              ElementsAre("invalid-bound 2", "invalid-bound 1"));
  EXPECT_THAT(faults(p, {.upper_bound = -9, .lower_bound = 9}),
              ElementsAre("invalid-bound 2", "invalid-bound 1"));
  EXPECT_THAT(faults("x (x + 5)", {.upper_bound = 0, .lower_bound = 9}, {.strict = true}),
              IsEmpty());
}

TEST(ValueVerdict, MatchesOneToOne) {
  EXPECT_THAT(faults(one_and_two, values({"2.1", "0.9"}), absolute("0.1")), IsEmpty());
  EXPECT_THAT(faults(one_and_two, values({"2.1", "0.9"}), absolute("0.09")),
              ElementsAre("inaccurate-value 9/10", "inaccurate-value 21/10"));
  EXPECT_THAT(faults(one_and_two, values({"1.5"}), absolute("1")), ElementsAre("missed-root 2"));
  EXPECT_THAT(faults(one_and_two, values({"1", "1", "2"}), absolute("0.1")),
              ElementsAre("spurious-value 1"));
  EXPECT_THAT(faults("x^2 + 1", values({"0"}), absolute("9")), ElementsAre("spurious-value 0"));
  // Each value's nearest root is 2, but they can still be matched.
  EXPECT_THAT(faults(one_and_two, values({"1.6", "2"}), absolute("0.7")), IsEmpty());
  // The double root must not take the only value that the other can have.
  EXPECT_THAT(faults("(x - 1)^2 (x - 2)", values({"1", "1.5"}), absolute("0.5")), IsEmpty());
  EXPECT_THAT(faults(one_and_two, values({"2"}, parse_range("(1, 3)")), absolute("0")), IsEmpty());
}

TEST(ValueVerdict, ARepeatedRootMayComeUpToItsMultiplicity) {
  EXPECT_THAT(faults("(x - 3)^3", values({"3"}), absolute("0")), IsEmpty());
  EXPECT_THAT(faults("(x - 3)^3", values({"3", "3", "3"}), absolute("0")), IsEmpty());
  EXPECT_THAT(faults("(x - 3)^3", values({"3", "3", "3", "3"}), absolute("0")),
              ElementsAre("spurious-value 3"));
}

TEST(ValueVerdict, MeasuresUlpsAcrossBinadesAndRelativeErrorAgainstTheRoot) {
  const auto within = [](const char* p, double value, const char* ulps) {
    return judge(poly(p), Claim::of_values({value}), {.tolerance = {.ulps = number(ulps)}})
        .is_correct();
  };
  EXPECT_TRUE(within("3x - 1", 1.0 / 3, "1/2"));
  EXPECT_FALSE(within("3x - 1", std::nextafter(1.0 / 3, 1), "1/2"));
  EXPECT_TRUE(within("x + 1", -1 + 0x2p-53, "2"));
  EXPECT_FALSE(within("x + 1", -1 + 0x3p-53, "2"));
  EXPECT_TRUE(within("x - 1 + 2^-53", 1 + 0x1p-52, "2"));
  EXPECT_FALSE(within("x - 1 + 2^-52", 1 + 0x1p-52, "2"));
  EXPECT_TRUE(within("x + 2^-1074", 0x1p-1074, "2"));
  EXPECT_FALSE(within("x", 0x3p-1074, "2"));

  const JudgeOptions half{.tolerance = {.relative = number("1/2")}};
  EXPECT_THAT(faults("x^2 - 4", values({"1", "-3"}), half), IsEmpty());
  EXPECT_THAT(faults("x - 2", values({"3.5"}), half), ElementsAre("inaccurate-value 7/2"));
  EXPECT_THAT(faults("x", values({"1/1000"}), half), ElementsAre("inaccurate-value 1/1000"));
  EXPECT_THAT(faults("x (x - 9)", values({"1/1000", "10"}),
                     {.tolerance = {.absolute = number("0.01"), .relative = number("1/2")}}),
              IsEmpty());
}

TEST(ValueVerdict, ReportsTheWorstError) {
  const JudgeOptions options{.tolerance = {1, 1, number("1/2")}};
  const WorstError worst =
      judge(poly("(x - 1)(x - 4)"), Claim::of_values({1.25, 3.5}), options).worst_error;
  EXPECT_EQ(worst.absolute, 0.5);
  EXPECT_EQ(worst.relative, 0.25);
  EXPECT_EQ(worst.ulps, 0x1p50);
  EXPECT_EQ(judge(poly("x - 3"), values({"1"}), backward("0.9")).worst_error.backward, 0.5);
}

TEST(Verdict, TakesFractionsInAnyTerms) {
  const Rational half(2, 4);
  EXPECT_THAT(faults("2x - 1", intervals({{half, Rational(1, 2)}})), IsEmpty());
  const std::string p = "(2x - 1)(x^2 + 3)";
  EXPECT_THAT(faults(p, intervals({{0, half}}), {Convention::closed}), IsEmpty());
  EXPECT_THAT(
      faults(p, {.upper_bound = half, .lower_bound = half, .values = {{half}}}, absolute("0")),
      IsEmpty());
  EXPECT_EQ(judge(poly(p), {.upper_bound = Rational(1, 0)}).status, Verdict::Status::invalid);
  const RealRoot root = isolate(poly(p)).roots.at(0);
  EXPECT_EQ(compare(root, half), 0);
  EXPECT_EQ(compare(RealRoot(half), root), 0);
  EXPECT_EQ(isolate(poly(p), {.range = Range::point(half)}).roots.size(), 1U);
  EXPECT_EQ(SturmOracle(poly(p)).count_distinct(Range::closed(half, Rational(1, 2))), 1U);
}

TEST(Verdict, NeverPassesWhatItCouldNotJudge) {
  EXPECT_THAT(faults("x - 1", Claim::of_values({1, std::nan("")}), absolute("0")),
              ElementsAre("not-a-number (-inf, inf)"));
  const auto status = [](const Claim& claim, const JudgeOptions& options) {
    return name_of(judge(poly("x^2 - 2"), claim, options).status);
  };
  EXPECT_EQ(status({}, {}), "invalid");
  EXPECT_EQ(status(values({"1"}), {}), "invalid");
  EXPECT_EQ(status(values({"1"}), absolute("-1")), "invalid");
  EXPECT_EQ(status(values({"1"}), backward("1")), "invalid");
  EXPECT_EQ(status(values({"1"}), {.tolerance = {.relative = 1}}), "invalid");
  EXPECT_EQ(status(values({"1"}), {.tolerance = {.ulps = power_of_two(64)}}), "invalid");
  EXPECT_EQ(status(values({"1"}), {.tolerance = {.ulps = 1, .backward = -1}}), "invalid");
  EXPECT_EQ(status({.count = 2}, {.timeout = Seconds(0)}), "undecided");
}

TEST(Verdict, TheMatcherExplainsAFailure) {
  EXPECT_THAT(Claim{.count = 2}, IsCorrectFor(poly("x^2 - 2")));
  ::testing::StringMatchResultListener listener;
  EXPECT_FALSE(ExplainMatchResult(IsCorrectFor(poly("x^2 - 2")), Claim{.count = 1}, &listener));
  EXPECT_THAT(listener.str(),
              HasSubstr("wrong-count: the number of distinct real roots is 2, not 1"));
}

}  // namespace vincent::checks
