#include "campaigns/case_plan.hpp"
#include "properties/tally.hpp"

namespace vincent::checks {

// Degree 4 by default; 5 from an effort of 7, and 6 from 49, as each takes 7 times as long.
TEST(Exhaustive, EverySmallPolynomialHasEveryProperty) {
  const std::size_t degree = effort() >= 49 ? 6 : (effort() >= 7 ? 5 : (effort() >= 1 ? 4 : 3));
  const Sweep sweep{degree, 3};
  const Shard shard = Shard::parse(setting("VINCENT_SHARD", "1/1"));
  // These groups are slow, so they get every ninth case.
  const std::vector<std::string_view> all = property_names();
  std::vector<std::string_view> quick = all;
  for (const char* const group : {"complex", "problems", "staged"}) {
    for (const std::string_view name : property_names(group)) {
      std::erase(quick, name);
    }
  }
  Tally tally;
  for (std::size_t index = shard.index_of(0); index < sweep.size(); index += shard.count) {
    ASSERT_EQ(tally.check({sweep[index]}, index % 9 == 0 ? all : quick), "");
  }
  tally.expect_reached(
      {"a root on an upper bound", "a root on a lower bound", "a repeated real root"});
}

}  // namespace vincent::checks
