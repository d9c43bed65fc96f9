#include "vincent/checks/properties.hpp"

#include "properties/subject.hpp"
#include "support.hpp"

namespace vincent::checks {

// The checks themselves must be able to fail.
TEST(Checks, RefuseEveryKindOfBadIsolation) {
  const Case drawn{poly("(x - 1)(x - 3)^2")};
  const SturmOracle oracle(drawn.polynomial);
  const std::vector<RootInterval> truth = oracle.isolate();
  std::set<std::string> reached;
  const Subject s{drawn, drawn.polynomial, oracle, truth, Choices(1), reached};
  using Roots = std::vector<RootInterval>;
  EXPECT_NO_THROW(s.expect_isolated({{0, 2}, {2, 4, 2}}, {}, "good"));
  for (const Roots& bad :
       {Roots{{0, 2}}, Roots{{0, 2}, {2, 4, 1}}, Roots{{0, 2}, {4, 5, 2}}, Roots{{0, 3}, {3, 3, 2}},
        Roots{{1, 1}, {1, 4, 2}}, Roots{{0, 1}, {2, 4, 2}}, Roots{{2, 4, 2}, {0, 2}},
        Roots{{1, 1}, {1, 1}}, Roots{{0, number("5/2")}, {2, 4, 2}}}) {
    EXPECT_THROW(s.expect_isolated(bad, {}, "bad"), Broken) << ::testing::PrintToString(bad);
  }
  for (const Roots& outside : {Roots{{3, 3, 2}}, Roots{{-1, 2}}, Roots{{0, number("5/2")}}}) {
    EXPECT_THROW(s.expect_isolated(outside, Range::open(0, 2), "outside"), Broken);
  }
  EXPECT_THAT((std::vector{s.side_of(0, 0), s.side_of(0, 1), s.side_of(0, 2), s.side_of(1, 1),
                           s.side_of(1, 3)}),
              ElementsAre(1, 0, -1, 1, 0));
}

TEST(Checks, ReportAViolationAndPassOnATimeLimit) {
  const Case mislabelled{poly("x^2 - 1"), "", std::vector<Rational>{1}};
  EXPECT_EQ(check_properties(mislabelled).violation.value().property, "oracle");
  EXPECT_THROW(check_properties(mislabelled, {"no such property"}), InputError);
  EXPECT_THROW(property_names("no such group"), InputError);
  const TimeLimit spent(Seconds(0));
  EXPECT_THROW(check_properties({poly("x^2 - 2")}), LimitReached);
}

}  // namespace vincent::checks
