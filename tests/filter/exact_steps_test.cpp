// Each step of the exact stage, against the plain judge's own means.
#include "arithmetic/substitute.hpp"
#include "filter/definitions.hpp"
#include "problems/bases.hpp"
#include "staged/reach.hpp"
#include "verdicts/backward_scale.hpp"
#include "verdicts/hearing.hpp"
#include "verdicts/nearness.hpp"

namespace vincent::checks::staged {
namespace {

// Mostly a root, or the nearest number to one.
Wide draw_point(const Polynomial& p, Choices& choices) {
  const std::vector<RealRoot> roots = isolate(p).roots;
  const double x = roots.empty() || choices.one_in(4)
                       ? std::ldexp(choices.sign(), draw_exponent(choices, 3))
                       : roots[choices.between(0, roots.size() - 1)].to_double();
  return !std::isfinite(x) ? 0 : choices.one_in(4) ? x * (1 + Wide{0x1p-60}) : x;
}

bool is_short(const Strained& drawn) { return drawn.problem.coefficients.size() <= 9; }

}  // namespace

TEST(ExactStep, CountsAreThoseOfTheOracle) {
  for_strained_problems(1500, [](const Strained& drawn, Choices& choices) {
    if (!is_short(drawn)) {
      return false;
    }
    const Polynomial p = drawn.problem.exact().polynomial();
    const bool is_bounded = !choices.one_in(4);
    const Wide lo = draw_point(p, choices);
    const Wide hi = is_bounded ? draw_point(p, choices) : std::numeric_limits<Wide>::infinity();
    Range range{exactly(lo), is_bounded ? std::optional(exactly(hi)) : std::nullopt};
    range.lo_closed = choices.one_in(2);
    range.hi_closed = is_bounded && choices.one_in(2);
    ExactPolynomial& exact = ExactPolynomial::of(drawn.problem);
    RootCount counted{exact.count(lo, range.lo_closed, hi, range.hi_closed), 0};
    for (std::size_t level = 0; level <= p.degree(); ++level) {
      counted.with_multiplicity += exact.count(lo, range.lo_closed, hi, range.hi_closed, level);
    }
    EXPECT_TRUE(counted == SturmOracle(p).count(range)) << range;
    EXPECT_EQ(exact.sign_at(lo), sign_at(p, exactly(lo)));
    return counted.distinct > 0;
  });
}

TEST(ExactStep, TaylorCoefficientsHaveFiftyBits) {
  for_strained_problems(1000, [](const Strained& drawn, Choices& choices) {
    if (!is_short(drawn)) {
      return false;
    }
    const Quotient p = expanded(drawn.problem.exact());
    const Wide re = draw_point(p.top, choices);
    const Point<Wide> z{re, choices.one_in(2) ? 0 : draw_point(p.top, choices)};
    Polynomial derived = p.top;
    Integer bottom = p.bottom;
    std::size_t order = 0;
    for (const Point<Wide> term : ExactPolynomial::of(drawn.problem).taylor(z, most_degree + 1)) {
      Point<Rational> exact{0, 0};
      for (std::size_t i = derived.degree() + 1; i-- > 0;) {
        exact =
            exact * Point<Rational>{exactly(z.re), exactly(z.im)} + fraction(derived[i], bottom);
      }
      for (const auto& [part, truth] :
           {std::pair{term.re, exact.re}, std::pair{term.im, exact.im}}) {
        EXPECT_TRUE(std::isnan(part) ||
                    abs(exactly(part) - truth) <= abs(truth) * power_of_two(-50));
      }
      derived = derivative(derived);
      bottom *= ++order;
    }
    EXPECT_EQ(order, p.top.degree() + 1);
    return true;
  });
}

TEST(ExactStep, AReachByDistanceStaysInTheWindow) {
  const std::array<double, 2> c{-1, 1};
  Choices choices(test_seed());
  for (std::size_t round = 0; round < scaled_count(5000); ++round) {
    const FloatProblem problem{c, choices.one_in(2) ? Precision::binary32 : Precision::binary64};
    const double mantissa = choices.one_in(2)
                                ? 1 + 0x1p-52 * static_cast<double>(choices.between(0, 4))
                                : 2 * draw_share(choices);
    const double x = std::ldexp(
        mantissa, std::min(draw_exponent(choices, choices.one_in(2) ? 1100 : 160), 1022));
    const Point<double> v{choices.sign() * x, choices.one_in(2) ? 0 : x * draw_share(choices)};
    Allowance allowance;
    Tolerance tolerance;
    if (v.im == 0 && choices.one_in(4)) {
      tolerance.relative = exact_value(allowance.relative.emplace(0.99 * draw_share(choices)));
    } else {
      tolerance.ulps = exact_value(allowance.ulps.emplace(
          std::ldexp(0.5, static_cast<int>(choices.between(0, choices.one_in(2) ? 60 : 4)))));
    }
    const Question question(problem, {{}, v.im != 0}, allowance);
    const JudgeOptions options;
    const Nearness nearness(Hearing(problem.exact(), Claim::of_values({}), options), tolerance);
    const int side = v.im == 0 ? choices.sign() : 0;
    const Rational reach = exactly(reach_by_distance(question, {v.re, v.im}, side));
    const ComplexValue value{exact_value(v.re), exact_value(v.im)};
    ASSERT_TRUE(v.im == 0 ? nearness.window_of(value.re).contains(value.re + side * reach)
                          : reach <= nearness.reach_of(value))
        << std::hexfloat << v.re << ' ' << v.im;
  }
}

TEST(ExactStep, AReachWithinTheSetStaysInIt) {
  for_strained_problems(1000, [](const Strained& drawn, Choices& choices) {
    if (!is_short(drawn)) {
      return false;
    }
    const Problem problem = drawn.problem.exact();
    Allowance allowance;
    allowance.backward = std::ldexp(1, -static_cast<int>(choices.between(1, 54)));
    allowance.zero_share = choices.one_in(2) ? std::optional(0.0) : std::nullopt;
    const BackwardScale scale(problem, {{.backward = exact_value(*allowance.backward)},
                                        allowance.zero_share.has_value()});
    const Point<Wide> v{draw_point(problem.polynomial(), choices), 0};
    const Wide reach =
        reach_within_set(Question(drawn.problem, {}, allowance), v,
                         sizes_of(ExactPolynomial::of(drawn.problem).taylor(v, most_degree + 1)));
    if (reach < 0) {
      return false;
    }
    for (const ComplexValue& way :
         {ComplexValue{1, 0}, {-1, 0}, {Rational(3, 5), Rational(4, 5)}}) {
      EXPECT_EQ(scale.holds({exactly(v.re) + way.re * exactly(reach), way.im * exactly(reach)}),
                true);
    }
    return reach > 0;
  });
}

}  // namespace vincent::checks::staged
