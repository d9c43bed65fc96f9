#include <cmath>

#include "faults.hpp"

namespace vincent::checks {
namespace {

// A contract must hold under each.
std::vector<JudgeOptions> in_each_tolerance(const Contract& contract) {
  const Rational small = number("1e-9");
  return {{.tolerance = {.absolute = small}, .contract = contract},
          {.tolerance = {.backward = number("1e-20")}, .contract = contract},
          {.tolerance = {.relative = small, .backward = number("1e-20")}, .contract = contract}};
}

Claim intervals_claim(std::vector<ClaimedInterval> intervals, const Range& range = {}) {
  return {.range = range, .roots = std::move(intervals)};
}

}  // namespace

TEST(Contract, SelectsOneValue) {
  const char* const p = "(x + 1)(x - 2)(x - 3)";
  const Range ahead = Range::above(0);
  for (const JudgeOptions& first : in_each_tolerance({.select = Selection::smallest})) {
    EXPECT_THAT(faults(p, values({"2"}, ahead), first), IsEmpty());
    EXPECT_THAT(faults(p, values({"3"}, ahead), first),
                ElementsAre("missed-root 2", "spurious-value 3"));
    EXPECT_THAT(faults(p, values({"2", "3"}, ahead), first), ElementsAre("spurious-value 3"));
    EXPECT_THAT(faults(p, values({"2", "2"}, ahead), first), ElementsAre("spurious-value 2"));
    EXPECT_THAT(faults(p, values({"2.1"}, ahead), first), ElementsAre("inaccurate-value 21/10"));
    EXPECT_THAT(faults(p, values({}, ahead), first), ElementsAre("missed-root 2"));
    EXPECT_THAT(faults(p, values({}, Range::above(4)), first), IsEmpty());
  }
  for (const JudgeOptions& last : in_each_tolerance({.select = Selection::largest})) {
    EXPECT_THAT(faults(p, values({"3"}), last), IsEmpty());
    EXPECT_THAT(faults(p, values({"-1", "3"}), last), ElementsAre("spurious-value -1"));
  }
}

TEST(Contract, AGrazingRootIsSelectedOrPassedOver) {
  JudgeOptions first = backward("1e-12");
  first.contract.select = Selection::smallest;
  const char* const p = "(x - 1)^2 (x - 3)(x - 4)";
  EXPECT_THAT(faults(p, values({"1"}), first), IsEmpty());
  EXPECT_THAT(faults(p, values({"3"}), first), IsEmpty());
  EXPECT_THAT(faults(p, values({"1", "3"}), first), ElementsAre("spurious-value 3"));
  EXPECT_THAT(faults(p, values({"4"}), first), ElementsAre("missed-root 3", "spurious-value 4"));
}

TEST(Contract, SelectsOneInterval) {
  const JudgeOptions last{.contract = {.select = Selection::largest}};
  const char* const p = "(x - 1)(x - 3)";
  EXPECT_THAT(faults(p, intervals_claim({{2, 4}}), last), IsEmpty());
  EXPECT_THAT(faults(p, intervals_claim({{0, 2}}, Range::below(2)), last), IsEmpty());
  EXPECT_THAT(faults(p, intervals_claim({{0, 2}}), last),
              ElementsAre("missed-root 3", "spurious-value (0, 2)"));
  EXPECT_THAT(faults(p, intervals_claim({{0, 4}}), last), ElementsAre("several-roots (0, 4)"));
}

TEST(Contract, AClusterHasTheSumOfItsMultiplicities) {
  const JudgeOptions clusters{.contract = {.clusters = true}};
  const char* const p = "(x - 1)^2 (x - 2)(x - 5)";
  EXPECT_THAT(faults(p, intervals_claim({{0, 3, 3}, {4, 6}}), clusters), IsEmpty());
  EXPECT_THAT(faults(p, intervals_claim({{0, 3, 2}, {4, 6}}), clusters),
              ElementsAre("wrong-multiplicity (0, 3)"));
  EXPECT_THAT(faults(p, intervals_claim({{0, 3}}), clusters), ElementsAre("missed-root 5"));
  EXPECT_THAT(faults(p, intervals_claim({{0, 3}, {4, 6}}, Range::above(3)), clusters),
              ElementsAre("empty-interval (0, 3)"));
}

TEST(Contract, DistinctRootsMayBeGivenOnce) {
  const char* const p = "(x - 1)^2 (x - 1 - 1e-12)(x^2 + 1)";
  const Claim once = Claim::of_complex_values({1, {0, 1}, {0, -1}});
  for (JudgeOptions options : in_each_tolerance({.distinct = true})) {
    EXPECT_THAT(faults(p, once, options), IsEmpty());
    EXPECT_THAT(faults(p, values({"1"}), options), IsEmpty());
    EXPECT_THAT(faults(p, Claim::of_complex_values({1, {0, 1}}), options),
                ElementsAre(HasSubstr("missed-root")));
    EXPECT_THAT(faults(p, Claim::of_complex_values({1, {0, 1}, {0, 1}, {0, -1}}), options),
                ElementsAre(HasSubstr("spurious-value")));
    options.contract = {};
    EXPECT_THAT(faults(p, once, options), testing::Contains(HasSubstr("missed-root")));
  }
}

TEST(Contract, OnlyANaNAmongValuesIsPadding) {
  const auto not_a_number = ElementsAre(HasSubstr("not-a-number"));
  for (const JudgeOptions& padded : in_each_tolerance({.nan_padding = true})) {
    EXPECT_THAT(faults("x^3 - 1", Claim::of_values({NAN, 1, NAN}), padded), IsEmpty());
    EXPECT_THAT(faults("x^3 - 1", Claim::of_values({NAN}), padded), ElementsAre("missed-root 1"));
    EXPECT_THAT(faults("x^3 - 1", Claim::of_values({NAN, 1, INFINITY}), padded), not_a_number);
    EXPECT_THAT(faults("x - 1", Claim::of_complex_values({1, {NAN, 0}}), padded), IsEmpty());
    EXPECT_THAT(faults("x - 1", Claim::of_complex_values({1, {NAN, INFINITY}}), padded),
                not_a_number);
  }
}

TEST(Contract, ARootNearAnEndMayBeGivenOrLeftOut) {
  for (const JudgeOptions& options : in_each_tolerance({})) {
    for (const char* const root : {"1 - 1e-30", "1 + 1e-30"}) {
      const std::string p = sentence("x - (", root, ")");
      for (const char* const range : {"[0, 1]", "(0, 1)", "[1, 2]", "[1, 1]"}) {
        EXPECT_THAT(faults(p, values({}, parse_range(range)), options), IsEmpty());
        EXPECT_THAT(faults(p, values({"1"}, parse_range(range)), options), IsEmpty());
      }
    }
    EXPECT_THAT(faults("x - 1.001", values({"1.001"}, Range::closed(0, 1)), options),
                ElementsAre("spurious-value 1001/1000"));
    EXPECT_THAT(faults("x - 0.999", values({}, Range::closed(0, 1)), options),
                ElementsAre("missed-root 999/1000"));
    EXPECT_THAT(faults("x", values({}, Range::closed(0, 1)), options),
                ElementsAre("missed-root 0"));
    EXPECT_THAT(faults("x", values({"0"}, Range::open(0, 1)), options),
                ElementsAre("spurious-value 0"));
    EXPECT_EQ(judge(poly("x - 2"), values({"2"}, Range::open(0, 1)), options).faults.at(0).message,
              "the value 2 stands for a root outside the range (0, 1)");
  }
}

}  // namespace vincent::checks
