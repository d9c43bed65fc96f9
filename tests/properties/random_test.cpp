#include <rapidcheck.h>
#include <rapidcheck/detail/TestListenerAdapter.h>

#include "properties/tally.hpp"
#include "vincent/checks/rapidcheck.hpp"

namespace vincent::checks {
namespace {

rc::detail::TestResult run_rapidcheck(std::size_t cases, const std::function<void()>& property) {
  rc::detail::TestParams parameters;
  parameters.seed = test_seed();
  parameters.maxSuccess = static_cast<int>(cases);
  rc::detail::TestListenerAdapter silent;
  return rc::detail::checkTestable(property, rc::detail::TestMetadata(), parameters, silent);
}

void expect_group(const std::string& group, std::size_t cases,
                  const std::vector<std::string>& rare) {
  Tally tally;
  const rc::detail::TestResult result = run_rapidcheck(scaled_count(cases), [&] {
    if (const std::string failure = tally.check(*gen::cases(), property_names(group));
        !failure.empty()) {
      RC_FAIL(failure);
    }
  });
  std::ostringstream message;
  rc::detail::printResultMessage(result, message);
  ASSERT_TRUE(result.is<rc::detail::SuccessResult>())
      << message.str() << "\nVINCENT_SEED=" << test_seed();
  tally.expect_reached(rare);
}

}  // namespace

TEST(Random, Arithmetic) { expect_group("arithmetic", 4000, {}); }

TEST(Random, Bounds) {
  expect_group("bounds", 4000,
               {"a root on an upper bound", "a root on a lower bound",
                "Stefanescu's bound does not apply", "the two readings of LMQ differ"});
}

TEST(Random, Methods) {
  expect_group("methods", 3000,
               {"every method with every bound", "a repeated real root", "the root 0", "VAS scales",
                "REL raises its precision", "bisection meets a root", "a range ends at a root",
                "an exponential method is out of steps"});
}

TEST(Random, Theorems) {
  expect_group("theorems", 3000,
               {"a rule of signs overcounts", "Vincent's theorem gives one variation"});
}

TEST(Random, Relations) { expect_group("relations", 2000, {}); }

TEST(Random, Refinement) {
  expect_group("refinement", 4000,
               {"a root on a rounding tie", "a root that the format holds",
                "equal roots of two polynomials", "a continued fraction ends"});
}

TEST(Random, Judge) {
  expect_group("judge", 3000,
               {"planted roots",
                "a cover by bisection",
                "a substitution for x^k",
                "a moved centre",
                "an altered certificate still proves a truth",
                "an altered certificate breaks a rule",
                "an altered certificate breaks the grammar",
                "a changed claim is still correct",
                "a changed claim is wrong",
                "moved values match by --abs",
                "moved values match by --rel",
                "moved values match by --ulps",
                "moved values match by a float's ulps",
                "a root is near an end of the range",
                "one value serves several roots",
                "one root is selected",
                "an interval holds a cluster",
                "the root 0 is of even order",
                "moved values pass by backward error",
                "moved values fail by backward error",
                "a value on the edge of the backward set",
                "a range ends on the edge of the backward set",
                "roots share a piece of the backward set",
                "a piece of the backward set crosses the range"});
}

TEST(Random, Staged) {
  expect_group("staged", 1000,
               {"the staged verdict passes an answer near the edge",
                "the staged verdict leaves an answer near the edge"});
}

TEST(Random, Scale) {
  expect_group("scale", 400,
               {"Taylor tests at a high degree", "bisection at a high degree",
                "a jump into a cluster", "a certificate at a high degree"});
}

TEST(Random, Problems) {
  expect_group("problems", 2000,
               {"a stable solver repeats a value", "a stable solver is excused a root",
                "a value on the edge in another basis", "a simple root is given twice",
                "a simple root is left out", "a domain is far from 0",
                "complex values pass by both measures", "an answer is inaccurate"});
}

TEST(Random, Complex) {
  expect_group("complex", 1000,
               {"a repeated pair", "an imaginary root", "complex roots force variations",
                "complex roots limit variations", "complex values pass on the edge",
                "complex values fail", "values crowd a root"});
}

TEST(Random, GeneratorsShrinkToASmallCounterexample) {
  const rc::detail::TestResult result = run_rapidcheck(1000, [] {
    const Polynomial p = *gen::polynomials({}, "wilkinson");
    RC_ASSERT(SturmOracle(p).count_distinct() < 3U);
  });
  ASSERT_TRUE(result.is<rc::detail::FailureResult>());
  EXPECT_EQ(result.get<rc::detail::FailureResult>().counterExample.at(0).second, "x^3 - x");
}

}  // namespace vincent::checks
