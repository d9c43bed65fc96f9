#include "vincent/checks/case_stream.hpp"

#include <cfloat>
#include <cmath>
#include <set>

#include "support.hpp"

namespace vincent::checks {
namespace {

std::vector<Case> first_cases(const Constraints& constraints, std::size_t count,
                              const std::string& family = "") {
  CaseStream stream(constraints, test_seed(), family, {});
  std::vector<Case> cases;
  while (cases.size() < count) {
    cases.push_back(stream.next());
  }
  return cases;
}

template <typename Test>
std::size_t per_thousand(const std::vector<Case>& cases, Test test) {
  return 1000 * static_cast<std::size_t>(std::count_if(cases.begin(), cases.end(), test)) /
         cases.size();
}

bool is_float(const Rational& x) { return x == exact_value(static_cast<float>(x.get_d())); }

}  // namespace

TEST(CaseStream, RepeatsNothingAndUsesTheTopOfItsLimits) {
  const std::vector<Case> cases = first_cases({.square_free = true}, 5000);
  std::set<std::string> distinct;
  for (const Case& each : cases) {
    distinct.insert(to_string(each.problem));
  }
  EXPECT_EQ(distinct.size(), cases.size());
  EXPECT_LE(per_thousand(cases, [](const Case& c) { return c.polynomial.degree() <= 2; }), 120U);
  EXPECT_GE(per_thousand(cases,
                         [](const Case& c) {
                           return c.polynomial.degree() >= 16 && height_bits(c.polynomial) > 128;
                         }),
            70U);
}

TEST(CaseStream, ACaseDoesNotDependOnWhichOthersWereAskedFor) {
  const std::vector<Case> all = first_cases({.max_degree = 4}, 900);
  CaseStream stream({.max_degree = 4}, test_seed(), "", {});
  for (std::size_t index = 5; index < all.size(); index += 149) {
    EXPECT_EQ(stream.at(index).problem, all[index].problem);
  }
  EXPECT_THROW(stream.at(0), InputError);
}

TEST(CaseStream, GoesOnWhenItRunsOutOfNewCases) {
  for (const Case& each : first_cases({.max_degree = 0, .max_bits = 1}, 10)) {
    EXPECT_EQ(abs(each.polynomial.leading()), 1);
  }
}

TEST(CaseStream, AOneSidedCaseComesWithItsMirrorAndReverse) {
  const std::vector<Case> cases = first_cases({.min_degree = 5}, 200, "sign-runs");
  std::size_t whole_groups = 0;
  for (std::size_t first = 0; first < cases.size(); first += 4) {
    const Polynomial& p = cases[first].polynomial;
    whole_groups +=
        cases[first + 1].polynomial == mirrored(p) && cases[first + 2].polynomial == reversed(p)
            ? 1U
            : 0U;
  }
  EXPECT_GE(whole_groups, 25U);  // the others met a repeat
}

TEST(CaseStream, FloatsAndTheirRootsFitTheTypeInEveryBasis) {
  for (const Basis basis : {Basis::monomial, Basis::bernstein, Basis::chebyshev}) {
    const std::vector<Case> cases = first_cases({.max_degree = 4,
                                                 .min_degree = 4,
                                                 .precision = Precision::binary32,
                                                 .basis = basis,
                                                 .ranges = true},
                                                1000);
    for (const Case& each : cases) {
      const Problem& problem = each.problem;
      ASSERT_EQ(problem.coefficients.size(), 5U) << problem;
      ASSERT_TRUE(std::all_of(problem.coefficients.begin(), problem.coefficients.end(), is_float))
          << problem;
      ASSERT_TRUE(is_float(problem.range.lo.value_or(0)) &&
                  is_float(problem.range.hi.value_or(0)) && !problem.range.is_empty())
          << problem;
      for (const RealRoot& root : isolate(each.polynomial).roots) {
        const double size = std::abs(root.to_double());
        ASSERT_TRUE(compare(root, 0) == 0 || (size >= FLT_MIN && size <= FLT_MAX)) << problem;
      }
    }
    for (const Regime regime : {Regime::small, Regime::ordinary, Regime::extreme}) {
      EXPECT_GE(per_thousand(cases, [&](const Case& c) { return regime_of(c.problem) == regime; }),
                50U);
    }
  }
}

TEST(CaseStream, DoublesReachBothEdgesUnlessTheyAreLimited) {
  const auto share_beyond = [](const Constraints& constraints, const char* least,
                               const char* most) {
    return per_thousand(first_cases(constraints, 1500), [&](const Case& each) {
      const std::vector<Rational>& c = each.problem.coefficients;
      return std::any_of(c.begin(), c.end(), [&](const Rational& x) {
        return x != 0 && (abs(x) < number(least) || abs(x) > number(most));
      });
    });
  };
  Constraints quadratics{.max_degree = 2, .precision = Precision::binary64};
  EXPECT_GT(share_beyond(quadratics, "0x1p-1022", "0x1p2000"), 0U);
  EXPECT_GT(share_beyond(quadratics, "0", "0x1p1022"), 0U);
  quadratics.max_exponent = 10;
  EXPECT_EQ(share_beyond(quadratics, "0x1p-10", "0x1p10"), 0U);
}

TEST(CaseStream, RangesTakeEveryShapeAndEndOnRoots) {
  const std::vector<Case> cases = first_cases({.max_degree = 5, .ranges = true}, 1000);
  std::set<std::string> shapes;
  for (const Case& each : cases) {
    const Range& r = each.problem.range;
    shapes.insert(r.is_point() ? "point"
                               : sentence(r.lo ? (r.lo_closed ? "[" : "(") : "<",
                                          r.hi ? (r.hi_closed ? "]" : ")") : ">"));
  }
  EXPECT_EQ(shapes.size(), 10U);
  EXPECT_GE(per_thousand(cases,
                         [](const Case& c) {
                           return c.problem.range.hi &&
                                  sign_at(c.polynomial, *c.problem.range.hi) == 0;
                         }),
            80U);
  for (const Case& each :
       first_cases({.max_degree = 3, .ranges = true, .range_ends = Convention::left_open}, 300)) {
    const Range& range = each.problem.range;
    ASSERT_TRUE(!range.lo_closed && range.hi_closed == range.hi.has_value()) << each.problem;
  }
}

TEST(CaseStream, LeadingZerosKeepTheLength) {
  const std::vector<Case> cases =
      first_cases({.max_degree = 3, .min_degree = 3, .leading_zeros = true}, 1000);
  EXPECT_EQ(per_thousand(cases, [](const Case& c) { return c.problem.coefficients.size() == 4; }),
            1000U);
  for (std::size_t degree = 0; degree <= 3; ++degree) {
    EXPECT_GT(per_thousand(cases, [&](const Case& c) { return c.polynomial.degree() == degree; }),
              0U);
  }
}

TEST(Constraints, ContradictionsAreNamed) {
  const auto refusal = [](const Constraints& constraints) {
    return error_of([&] { CaseStream{constraints}; });
  };
  EXPECT_THAT(refusal({.min_degree = 21}), HasSubstr("--max-degree"));
  EXPECT_THAT(refusal({.binary64 = true, .precision = Precision::binary32}),
              HasSubstr("integers only"));
  EXPECT_THAT(refusal({.max_exponent = 3}), HasSubstr("needs --precision"));
  EXPECT_THAT(refusal({.domain = Domain{0, 1}}), HasSubstr("monomials"));
  EXPECT_THAT(refusal({.range = Range::open(1, 1)}), HasSubstr("empty"));
  EXPECT_THAT(refusal({.range = Range::above(0), .ranges = true}), HasSubstr("combined"));
  EXPECT_THAT(refusal({.range_ends = Convention::open}), HasSubstr("needs --ranges"));
}

}  // namespace vincent::checks
