#include "campaigns/referee.hpp"

#include "support.hpp"

namespace vincent::checks {
namespace {

Request two_roots_on(const Range& range) {
  return {Case::of(Problem::of_doubles({-2, 0, 1}, range), "small"), "0"};
}

TEST(Referee, AVerdictThatRunsOutOfTimeIsNoPass) {
  const Reply right{Claim{.count = Integer(2)}};
  Rules rules;
  EXPECT_EQ(Referee(rules).outcome_of(two_roots_on({}), right).status, Outcome::Status::passed);
  rules.judge.timeout = Seconds(1e-9);
  for (const std::optional<Grade> failing : {std::optional<Grade>{}, std::optional(Grade::gross)}) {
    rules.failing_grade = failing;
    const Outcome outcome = Referee(rules).outcome_of(two_roots_on({}), right);
    EXPECT_EQ(outcome.status, Outcome::Status::undecided);
    EXPECT_THAT(outcome.coverage.claims, IsEmpty());
  }
}

TEST(Referee, AReplyForTheWholeLineIsJudgedThere) {
  const Request request = two_roots_on(parse_range("[0,2]"));
  const Referee referee({});
  EXPECT_EQ(referee.outcome_of(request, {Claim{.count = Integer(2)}}).status,
            Outcome::Status::passed);
  EXPECT_EQ(referee.outcome_of(request, {Claim{.count = Integer(1)}}).kind(), "wrong-count");
}

}  // namespace
}  // namespace vincent::checks
