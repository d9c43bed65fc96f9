// The grade against solvers that deserve no blame, on the cases of a campaign.
#include "solvers/honest_claims.hpp"
#include "support.hpp"
#include "vincent/checks/case_stream.hpp"
#include "vincent/checks/grade.hpp"

namespace vincent::checks {
namespace {

// Past the opening cases, and through all the families.
template <typename Check>
void for_cases(const Constraints& constraints, std::size_t count, Check check) {
  const std::size_t stride = effort() < 10 ? 61 : 5;
  CaseStream stream(constraints, test_seed());
  for (std::size_t k = 0; k < scaled_count(count); ++k) {
    check(stream.at(k * stride).problem);
  }
}

void expect_at_most(Grade worst, const char* solver, const Problem& problem, const Claim& claim) {
  const Grading grading = grade(problem, claim);
  EXPECT_EQ(grading.verdict.reason, "") << solver << " on " << problem;
  EXPECT_TRUE(grading.grade <= worst)
      << solver << " on " << problem << ": " << explain(problem, claim, grading);
}

template <typename Real>
void expect_no_blame(Precision precision, Basis basis) {
  std::size_t cases = 0;
  std::size_t unsettled = 0;
  for (const bool ranges : {false, true}) {
    Constraints constraints{.precision = precision, .max_exponent = 30, .basis = basis};
    constraints.ranges = ranges;
    if (ranges && basis != Basis::monomial) {
      constraints.domain = {1000, 1001};
    }
    for_cases(constraints, 12, [&](const Problem& problem) {
      expect_at_most(Grade::sound, "rounding", problem, honest::rounded_claim(problem));
      expect_at_most(Grade::inaccurate, "bisection", problem,
                     honest::bisection_claim<Real>(problem));
      ++cases;
      if (const std::optional<Claim> claim = honest::aberth_claim<Real>(problem)) {
        expect_at_most(Grade::inaccurate, "Aberth", problem, *claim);
      } else {
        ++unsettled;
      }
    });
  }
  EXPECT_LE(10 * unsettled, cases);
}

}  // namespace

class HonestSolvers : public testing::TestWithParam<Basis> {};

TEST_P(HonestSolvers, AreNeverGrossInDoubles) {
  expect_no_blame<double>(Precision::binary64, GetParam());
}

TEST_P(HonestSolvers, AreNeverGrossInFloats) {
  expect_no_blame<float>(Precision::binary32, GetParam());
}

INSTANTIATE_TEST_SUITE_P(Honest, HonestSolvers,
                         testing::Values(Basis::monomial, Basis::bernstein, Basis::chebyshev),
                         [](const auto& row) { return std::string(name_of(row.param)); });

TEST(HonestSolver, FindsTheFirstTimeOfImpact) {
  const Constraints quartics{
      .max_degree = 4, .min_degree = 4, .precision = Precision::binary64, .range = Range::above(0)};
  const Contract first{.select = Selection::smallest};
  for_cases(quartics, 40, [&](const Problem& problem) {
    Claim claim{.values = honest::rounded_claim(problem).values};
    claim.values->resize(std::min<std::size_t>(claim.values->size(), 1));
    for (const Tolerance& tolerance :
         {Tolerance{.ulps = 1}, Tolerance{.backward = number("1e-14")}}) {
      const Verdict verdict = judge(problem, claim, {.tolerance = tolerance, .contract = first});
      EXPECT_TRUE(verdict.is_correct()) << problem << ": " << to_string(verdict);
    }
    EXPECT_EQ(name_of(grade(problem, claim, {.contract = first}).grade), "sound") << problem;
  });
}

}  // namespace vincent::checks
