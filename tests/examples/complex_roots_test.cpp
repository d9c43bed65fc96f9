#include "vincent/complex_roots.hpp"

#include <cfenv>

#include "arithmetic/float.hpp"
#include "complex/inclusion.hpp"
#include "complex/root_discs.hpp"
#include "support.hpp"
#include "vincent/checks/generators.hpp"

namespace vincent {
namespace {

std::vector<std::string> decimal_roots(const std::string& text, std::size_t digits) {
  std::vector<std::string> shown;
  for (const DecimalComplexRoot& root : complex_decimals(poly(text), digits)) {
    shown.push_back(
        sentence(root.re, " ", root.im, root.disc.radius == 0 ? " exact" : "",
                 root.disc.multiplicity > 1 ? sentence(" x", root.disc.multiplicity) : ""));
  }
  return shown;
}

}  // namespace

// At one digit, the roots near 147 - 53i and 147 + 53i round towards each other.
TEST(ComplexRoots, DiscsStayApartWhenRoundingMovesTheirCentres) {
  for (const char* const text : {"(x - 147)^2 + 53^2", "x^9 + x^8 + 3 * 2^64"}) {
    const std::vector<DecimalComplexRoot> roots = complex_decimals(poly(text), 1);
    const ComplexRoot& disc = roots.back().disc;
    EXPECT_LT(disc.radius, disc.im) << text;  // or else it meets its conjugate
  }
}

// The digits are PARI/GP's.
TEST(ComplexRoots, AgreeWithPari) {
  EXPECT_THAT(decimal_roots("x^5 - x - 1", 25),
              ElementsAre("-0.7648844336005847260298232 -0.3524715460317262493179471",
                          "-0.7648844336005847260298232 0.3524715460317262493179471",
                          "0.1812324444698753839018002 -1.083954101317710668430344",
                          "0.1812324444698753839018002 1.083954101317710668430344",
                          "1.167303978261418684256046 0"));
}

TEST(ComplexRoots, OnAnAxisHaveAPartThatIsExactlyZero) {
  EXPECT_THAT(decimal_roots("x^3 (x^4 - 4)^2 (x^2 + 2x + 2)", 4),
              ElementsAre("-1.414 0 x2", "-1.000 -1.000 exact", "-1.000 1.000 exact", "0 -1.414 x2",
                          "0 0 exact x3", "0 1.414 x2", "1.414 0 x2"));
}

TEST(ComplexRoots, BesideAnAxisDoNot) {
  EXPECT_THAT(decimal_roots("(x - 1)^2 + 1e-600", 2),
              ElementsAre("1.0 -1.0e-300 exact", "1.0 1.0e-300 exact"));
  EXPECT_THAT(decimal_roots("(x - 1e-300)^2 + 2", 2), ElementsAre("1.0e-300 -1.4", "1.0e-300 1.4"));
}

TEST(ComplexRoots, GetTheDigitsThatTellThemApart) {
  EXPECT_THAT(decimal_roots("(x - 1/3)(x - 1/3 - 1e-9)^2(x - 2/3)", 3),
              ElementsAre(::testing::StartsWith("0.3333333333"),
                          ::testing::StartsWith("0.3333333343"), "0.667 0"));
}

TEST(ComplexRoots, RoundATieToEven) {
  EXPECT_THAT(decimal_roots("(x - 0.15)^2 + 0.85^2", 1), ElementsAre("0.2 -0.8", "0.2 0.8"));
}

TEST(ComplexRoots, MayLieFarBeyondTheDoubles) {
  EXPECT_THAT(
      decimal_roots("(x^2 + 2e5000)(x^2 + 2e-5000)(x - 3)", 3),
      ElementsAre("0 -1.41e2500", "0 -1.41e-2500", "0 1.41e-2500", "0 1.41e2500", "3.00 0 exact"));
}

TEST(ComplexRoots, OfWilkinsonsPolynomialAreTheIntegers) {
  const std::vector<ComplexRoot> roots = isolate_complex(checks::wilkinson(60));
  ASSERT_EQ(roots.size(), 60U);
  for (std::size_t k = 0; k < roots.size(); ++k) {
    EXPECT_TRUE(roots[k].is_real());
    EXPECT_LE(abs(roots[k].re - (k + 1)), roots[k].radius);
  }
}

TEST(ComplexRoots, ReachAnyPrecision) {
  const ComplexRoot root = isolate_complex(poly("x^2 + x + 1"), 50'000).at(1);
  EXPECT_LE(root.radius, power_of_two(-50'001));
  EXPECT_LE(abs(root.re + Rational(1, 2)), root.radius);
  EXPECT_LE(power(root.im - root.radius, 2), Rational(3, 4));
  EXPECT_GE(power(root.im + root.radius, 2), Rational(3, 4));
}

// For a x^2 + b and the centres 0 and w, the radius at 0 must be at least 2 b / (a |w|). Few steps
// round here, so one that rounds the wrong way shows.
TEST(ComplexRoots, RadiiRoundOutwards) {
  const ExponentRange widest;
  checks::Choices choices(1);
  for (int k = 0; k < 20'000; ++k) {
    const Integer a = choices.positive(45);
    const Integer b = choices.positive(20);
    const Integer u = choices.positive(40);
    const Integer v = choices.positive(40);
    const std::vector<Disc> centres{disc_around(0, 0, 64), disc_around(u, v, 64)};
    const Rational radius = inclusion_radius(Horner({b, 0, a}), centres, 0, 64).exact();
    ASSERT_GE(radius * radius * a * a * (u * u + v * v), 4 * b * b);
    ASSERT_LE(power(clearance(centres, 0).exact(), 2), u * u + v * v);
  }
}

TEST(ComplexRoots, AreExactOnlyIfBothPartsAreRational) {
  const ExponentRange widest;
  // Some of the other roots round to 1 or to 1 ± i.
  const RootDiscs discs(poly("(x - 1)(x^3 - 2)(x^2 - 2x + 2)(x^2 - 2x + 3)"), 64);
  std::vector<std::string> exact;
  for (std::size_t root = 0; root < discs.size(); ++root) {
    if (const auto parts = discs.exactly(root)) {
      exact.push_back(sentence(parts->first, " ", parts->second));
    }
  }
  EXPECT_THAT(exact, ::testing::UnorderedElementsAre("1 0", "1 1", "1 -1"));
}

TEST(ComplexRoots, DoNotDependOnTheCallersArithmetic) {
  const Polynomial p = poly("x^9 - 2(5000x - 1)^2");
  const std::vector<ComplexRoot> expected = isolate_complex(p);
  for (const int mode : {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO}) {
    const ExponentRange narrow(-20, 20);
    std::fesetround(mode);
    const bool same = isolate_complex(p) == expected;
    const int mode_after = std::fegetround();
    std::fesetround(FE_TONEAREST);
    EXPECT_TRUE(same);
    EXPECT_EQ(mode_after, mode);
    EXPECT_EQ(mpfr_get_emax(), 20);
  }
}

TEST(ComplexRoots, RefuseWhatHasNoAnswer) {
  EXPECT_THAT(isolate_complex(poly("7")), IsEmpty());
  EXPECT_THAT(error_of([] { isolate_complex({}); }), HasSubstr("zero polynomial"));
  EXPECT_THAT(error_of([] { complex_decimals(poly("x"), 0); }), HasSubstr("digits"));
  EXPECT_THAT(error_of<LimitReached>([] { isolate_complex(poly("x^2 + 2"), SIZE_MAX); }),
              HasSubstr("bits"));
  const Polynomial p = poly("x^2 + 2");
  const TimeLimit over(Seconds(0));
  EXPECT_THAT(error_of<LimitReached>([&] { isolate_complex(p); }), HasSubstr("time"));
}

}  // namespace vincent
