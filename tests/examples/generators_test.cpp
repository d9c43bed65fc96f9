#include "fingerprint.hpp"
#include "support.hpp"
#include "vincent/checks/shrink.hpp"

namespace vincent::checks {

TEST(Families, TheSpecialOnesMatchTheirTextbookForms) {
  EXPECT_EQ(chebyshev_first_kind(5), poly("16x^5 - 20x^3 + 5x"));
  EXPECT_EQ(chebyshev_second_kind(4), poly("16x^4 - 12x^2 + 1"));
  EXPECT_EQ(laguerre(3), poly("-x^3 + 9x^2 - 18x + 6"));
  EXPECT_EQ(wilkinson(3), poly("x^3 - 6x^2 + 11x - 6"));
  EXPECT_EQ(mignotte(7), poly("x^7 - 2(5x - 1)^2"));
}

TEST(Families, GiveACaseWhenNoDrawMeetsTheConstraints) {
  for (const Basis basis : {Basis::monomial, Basis::bernstein, Basis::chebyshev}) {
    const Constraints tight{
        .max_degree = 30, .max_bits = 1, .square_free = true, .min_degree = 30, .basis = basis};
    Choices zeros(std::span<const std::uint8_t>{});
    const Problem problem = draw_case("wilkinson", zeros, tight).problem;
    EXPECT_TRUE(tight.allow(problem)) << problem;
  }
}

TEST(Families, KeepToEveryConstraint) {
  for (const Constraints& constraints :
       {Constraints{0, 1}, Constraints{1, 1}, Constraints{3, 4, true},
        Constraints{12, 80, true, true}, Constraints{6, 3000, false, true}}) {
    for (const std::string_view family : family_names()) {
      Choices choices(test_seed(), fingerprint(family));
      for (int k = 0; k < 20; ++k) {
        const Polynomial p = draw_case(family, choices, constraints).polynomial;
        ASSERT_TRUE(!p.is_zero() && p.degree() <= constraints.max_degree) << p;
        ASSERT_LE(height_bits(p), constraints.max_bits) << p;
        ASSERT_TRUE(!constraints.square_free || square_free_part(p).degree() == p.degree()) << p;
        for (const Integer& c : p.coefficients()) {
          ASSERT_TRUE(!constraints.binary64 || (bit_length(c) <= 1024 && c == c.get_d())) << p;
        }
      }
    }
  }
}

TEST(Sweep, ListsEveryPolynomialOnce) {
  const Sweep sweep{4, 3};
  std::set<std::string> seen;
  for (std::size_t index = 0; index < sweep.size(); ++index) {
    ASSERT_TRUE((Constraints{4, 2}.allow(sweep[index])));
    seen.insert(to_string(sweep[index]));
  }
  EXPECT_EQ(seen.size(), 7U * 7 * 7 * 7 * 7 - 1);
}

TEST(Shrink, FindsTheSimplestFailure) {
  const Polynomial large = poly("(3x - 1000)^2 (x^5 - 99x + 7) (x + 12345)");
  const auto repeated = [](const Polynomial& p) {
    return square_free_part(p).degree() < p.degree();
  };
  EXPECT_EQ(shrink(large, repeated), poly("x^2"));
  EXPECT_EQ(shrink(large, [](const Polynomial& p) { return height_bits(p) > 20; }), poly("2^20"));
  EXPECT_EQ(shrink(large, [](const Polynomial& p) { return p.degree() > 5; }), poly("x^6"));
  EXPECT_EQ(
      shrink(large, [](const Polynomial& p) { return p.degree() > 1; }, {.square_free = true}),
      poly("x^2 - 1"));
}

TEST(Shrink, KeepsACloseEnoughPair) {
  const auto has_close_pair = [](const Polynomial& p) {
    const std::vector<RealRoot> roots = isolate(p).roots;
    return std::adjacent_find(roots.begin(), roots.end(), [](const RealRoot& a, const RealRoot& b) {
             return b.to_double() - a.to_double() < 1e-6;
           }) != roots.end();
  };
  const Polynomial small = shrink(mignotte(20), has_close_pair);
  EXPECT_TRUE(has_close_pair(small));
  EXPECT_EQ(small.degree(), 2U);
}

TEST(Shrink, KeepsToItsLimits) {
  std::size_t calls = 0;
  shrink(wilkinson(9), [&](const Polynomial& /*p*/) { return ++calls == 0; }, {}, {.attempts = 7});
  EXPECT_EQ(calls, 7U);
}

}  // namespace vincent::checks
