// Each step in hardware arithmetic, against its own contract.
#include "filter/definitions.hpp"
#include "problems/bases.hpp"
#include "staged/glance.hpp"
#include "staged/guess_roots.hpp"
#include "staged/residual.hpp"
#include "staged/twin.hpp"

namespace vincent::checks::staged {
namespace {

template <typename Real>
Point<Real> narrowed(const BigPoint& z) {
  const auto part = [](const Big& x) {
    Float copy(128);
    mpfr_set_f(copy.get(), x.get_mpf_t(), MPFR_RNDN);
    return static_cast<Real>(mpfr_get_ld(copy.get(), MPFR_RNDN));
  };
  return {part(z.re), part(z.im)};
}

template <typename Real>
bool is_bounded(Ball<Real> ball) {
  return std::isfinite(taxicab(ball.centre) + ball.radius);
}

template <typename Real>
bool holds(Ball<Real> ball, const BigPoint& z) {
  return modulus(z - widened(ball.centre)) <= widened(ball.radius);
}

// Beside the root, at any distance.
template <typename Real>
BigPoint draw_near(Choices& choices, Point<Real> root) {
  const Big size = root == Point<Real>{0, 0} ? 1 : modulus(widened(root));
  const Big apart = size * std::ldexp(1, 8 - static_cast<int>(choices.between(0, 64)));
  return widened(root) + apart * draw_direction(choices);
}

template <typename Roots>
BigPoint product_at(const BigPoint& t, long double leading, const Roots& roots) {
  BigPoint product{widened(leading), 0};
  for (const auto& root : roots) {
    product = product * (t - widened(root));
  }
  return product;
}

// The bounds must hold whatever is guessed, so half the guesses are spoilt.
template <typename Real>
Twin<Real> draw_twin(const Chart<Real>& chart, Choices& choices) {
  Guesses<Real> guesses = guess_roots(chart, {});
  if (!guesses.empty() && choices.one_in(2)) {
    Real& part = guesses[choices.between(0, guesses.size() - 1)].re;
    part *= 1 + std::ldexp(Real{1}, -static_cast<int>(choices.between(4, 60)));
  }
  return {chart, guesses};
}

template <typename Real, typename Test>
void for_twins(Test test) {
  for_strained_problems(1000, [&](const Strained& drawn, Choices& choices) {
    const Chart<Real> chart(drawn.problem);
    const Twin<Real> twin = draw_twin(chart, choices);
    return twin.distance < Real{0.5} && !twin.roots.empty() &&
           test(drawn, chart, twin, choices.between(0, twin.roots.size() - 1), choices);
  });
}

template <std::size_t N>
bool glance_keeps_its_bound(const Strained& drawn, Choices& choices) {
  const Chart<double> chart(drawn.problem);
  const Twin<double> twin = draw_twin(chart, choices);
  std::array<Point<double>, N> roots{};
  std::copy_n(twin.roots.begin(), std::min(N, twin.roots.size()), roots.begin());
  const double* const c = drawn.problem.coefficients.data();
  double allowed = 0.5;
  if (!is_twin(c, roots, allowed)) {
    return false;
  }
  while (is_twin(c, roots, allowed * 0.9)) {
    allowed *= 0.9;
  }
  for (const Point<double> root : roots) {
    const BigPoint x = draw_near(choices, root);
    EXPECT_TRUE(modulus(drawn.value_at(x) - product_at(x, c[N], roots)) <=
                allowed * drawn.scale_at(x));
  }
  return true;
}

}  // namespace

template <typename Real>
class HardwareStep : public testing::Test {};
using Reals = testing::Types<double, long double>;
TYPED_TEST_SUITE(HardwareStep, Reals, );

#ifdef __OPTIMIZE__
TEST(Build, FusesProductsAndSumsAsItSays) {
  const volatile double a = 1 + 0x1p-30;
  const volatile double b = 1 - 0x1p-30;
  EXPECT_EQ(a * b - 1, VINCENT_FUSES ? -0x1p-60 : 0);
}
#endif

TYPED_TEST(HardwareStep, TheMapsOfAChartEncloseTheirImages) {
  using Real = TypeParam;
  for_strained_problems(2000, [](Strained const& given, Choices& choices) {
    const Chart<Real> chart(given.problem);
    const std::array<double, 4> marks{given.problem.domain_lo, given.problem.domain_hi, -1,
                                      std::ldexp(1, draw_exponent(choices, 1000))};
    const Point<Real> z =
        narrowed<Real>(draw_near(choices, Point<Real>{marks.at(choices.between(0, 3)), 0}));
    if (!chart.fits() || !is_bounded(Ball<Real>{z, 0})) {
      return false;
    }
    if (const Ball<Real> t = chart.at_x(z).t; is_bounded(t)) {
      EXPECT_TRUE(holds(t, given.t_of(widened(z))));
    }
    if (!(length(z) < big<Real>)) {
      return false;
    }
    const Real radius =
        choices.one_in(2) ? 0 : std::ldexp(length(z), -static_cast<int>(choices.between(0, 60)));
    if (const Ball<Real> x = chart.at_t({z, radius}).x; is_bounded(x)) {
      const Big within = widened(radius) * down;
      EXPECT_TRUE(holds(x, given.x_of(widened(z) + within * draw_direction(choices))));
    }
    return given.problem.basis != Basis::monomial;
  });
}

TYPED_TEST(HardwareStep, ATwinIsWithinItsDistance) {
  using Real = TypeParam;
  for_twins<Real>([](const Strained& drawn, const Chart<Real>& chart, const Twin<Real>& twin,
                     std::size_t root, Choices& choices) {
    for (int round = 0; round < 4; ++round) {
      const BigPoint t = draw_near(choices, twin.roots[root]);
      const BigPoint apart =
          drawn.value_at(t) - product_at(t, chart.coefficients.back(), twin.roots);
      EXPECT_TRUE(modulus(apart) <= widened(twin.distance) * drawn.scale_at(t));
    }
    return true;
  });
}

TYPED_TEST(HardwareStep, JoinedPointsHaveTheirSegmentInTheSet) {
  using Real = TypeParam;
  for_twins<Real>([](const Strained& drawn, const Chart<Real>&, const Twin<Real>& twin,
                     std::size_t root, Choices& choices) {
    const Point<Real> from = twin.roots[root];
    const Point<Real> to = choices.one_in(4) ? twin.roots[choices.between(0, twin.roots.size() - 1)]
                                             : narrowed<Real>(draw_near(choices, from));
    const Real radius = choices.one_in(2) ? 0 : length(to - from);
    Real allowed = 1;
    if (!twin.joins({from, 0}, {to, radius}, allowed)) {
      return false;
    }
    while (allowed * Real{0.9} > 2 * twin.distance &&
           twin.joins({from, 0}, {to, radius}, allowed * Real{0.9})) {
      allowed *= Real{0.9};
    }
    const BigPoint end = widened(to) + widened(radius) * draw_direction(choices);
    for (const double share : {0.0, 0.25, 0.5, 0.75, 1.0}) {
      const BigPoint t = widened(from) + Big(share) * (end - widened(from));
      EXPECT_TRUE(modulus(drawn.value_at(t)) <= widened(allowed) * drawn.scale_at(t));
    }
    return true;
  });
}

TYPED_TEST(HardwareStep, DiscsHoldOneRootAndTheRootlessOneNone) {
  using Real = TypeParam;
  for_twins<Real>([](const Strained& drawn, const Chart<Real>& chart, const Twin<Real>& twin,
                     std::size_t root, Choices&) {
    Ball<Real> disc = twin.disc_about(root);
    disc.radius += chart.basis == Basis::chebyshev ? Real{0x1p-300} : 0;  // for the oracle's digits
    const Ball<Real> in_x = chart.at_t(disc).x;
    if (chart.degree() > 6 || !is_bounded(in_x)) {
      return false;
    }
    std::size_t inside = 0;
    for (const ComplexRoot& exact : isolate_complex(drawn.problem.exact().polynomial(), 400)) {
      const BigPoint x{exact.re, exact.im};
      const bool is_fixed =
          x.im == 0 && std::any_of(chart.fixed.begin(), chart.fixed.end(), [&](FixedRoot fixed) {
            return fixed.multiplicity > 0 && modulus(x - Big(fixed.x)) <= exact.radius;
          });
      if (!is_fixed && holds(in_x, x) &&
          (x.re == drawn.problem.domain_hi || holds(disc, drawn.t_of(x)))) {
        inside += exact.multiplicity;
      }
      EXPECT_TRUE(chart.basis != Basis::monomial || is_fixed ||
                  modulus(x) >= widened(twin.rootless_radius()));
    }
    EXPECT_EQ(inside, 1U);
    return true;
  });
}

TEST(Glance, ATwinIsWithinWhatIsAllowed) {
  for_strained_problems(4000, [](const Strained& drawn, Choices& choices) {
    const std::size_t degree =
        drawn.problem.basis == Basis::monomial ? drawn.problem.coefficients.size() - 1 : 0;
    return (degree == 2 && glance_keeps_its_bound<2>(drawn, choices)) ||
           (degree == 3 && glance_keeps_its_bound<3>(drawn, choices)) ||
           (degree == 4 && glance_keeps_its_bound<4>(drawn, choices));
  });
}

TEST(CompensatedHorner, HasTwentyBitsOrGivesUp) {
  for_strained_problems(4000, [](const Strained& drawn, Choices& choices) {
    const FloatProblem problem{drawn.problem.coefficients};
    if (problem.coefficients.back() == 0) {
      return false;
    }
    const Guesses<long double> roots = guess_roots(Chart<long double>(problem), {});
    const double x =
        roots.empty() ? 1 : static_cast<double>(roots[choices.between(0, roots.size() - 1)].re);
    const std::optional<double> value = compensated_horner(problem.coefficients, x);
    if (value) {
      const Quotient p = expanded(problem.exact());
      const Rational exact = evaluate(p.top, exact_value(x)) / p.bottom;
      EXPECT_LE(abs(exact_value(*value) - exact), abs(exact) * power_of_two(-20));
    }
    return value.has_value();
  });
}

}  // namespace vincent::checks::staged
