#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "arithmetic/numbers.hpp"
#include "arithmetic/substitute.hpp"
#include "complex/gaussian.hpp"
#include "complex/inclusion.hpp"
#include "properties/planted_in_plane.hpp"
#include "properties/subject.hpp"
#include "text/decimal.hpp"

namespace vincent::checks {
namespace {

std::string disc_text(const ComplexRoot& disc) {
  return sentence("the disc about (", disc.re, ", ", disc.im, ") of radius ", disc.radius);
}

bool discs_meet(const ComplexRoot& a, const ComplexRoot& b) {
  const Rational reach = a.radius + b.radius;
  return abs(a.re - b.re) <= reach && abs(a.im - b.im) <= reach &&
         squared_distance({a.re, a.im}, {b.re, b.im}) <= reach * reach;
}

void expect_disjoint(const std::vector<ComplexRoot>& discs) {
  for (std::size_t i = 0; i < discs.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      expect(!discs_meet(discs[i], discs[j]), disc_text(discs[i]), " meets another");
    }
  }
}

// The disc that meets `root`, which must agree with it.
const ComplexRoot& disc_for(const ComplexRoot& root, const std::vector<ComplexRoot>& discs) {
  const auto found = std::find_if(discs.begin(), discs.end(),
                                  [&](const ComplexRoot& disc) { return discs_meet(disc, root); });
  expect(found != discs.end(), "no disc holds the root in ", disc_text(root));
  expect(found->multiplicity == root.multiplicity && sgn(found->re) == sgn(root.re) &&
             sgn(found->im) == sgn(root.im),
         disc_text(*found), " has the wrong multiplicity, or is on the wrong side of an axis");
  return *found;
}

// The modulus of the argument, to about 15 digits.
double angle_of(const ComplexRoot& root) {
  const Rational size = abs(root.re) + abs(root.im);
  return std::atan2(to_double(abs(root.im) / size), to_double(root.re / size));
}

}  // namespace

void planted_complex_roots_are_found(Subject& s) {
  PlantedInPlane planted;
  ComplexValue z = draw_complex(s.choices, 4);
  for (std::size_t count = s.choices.between(1, 6); count > 0; --count) {
    planted.add(z);
    const ComplexValue other = draw_complex(s.choices, 4);
    const Rational tiny = draw_gap(s.choices, 1, 150);
    const std::array next{z, other, ComplexValue{z.re + tiny * other.re, z.im + tiny * other.im},
                          ComplexValue{tiny * other.re, tiny * other.im},
                          ComplexValue{-z.re, z.im}};
    z = next.at(s.choices.between(0, next.size() - 1));
  }
  const std::size_t bits = s.choices.between(0, 200);
  const std::vector<ComplexRoot> discs = isolate_complex(planted.polynomial, bits);
  expect_disjoint(discs);
  std::size_t total = 0;
  for (const ComplexRoot& disc : discs) {
    total += disc.multiplicity;
    for (const Rational& part : {disc.re, disc.im}) {
      expect(part == 0 || disc.radius <= abs(part) * power_of_two(-static_cast<long>(bits)),
             disc_text(disc), " is too wide for ", bits, " bits");
    }
  }
  expect(total == planted.roots.size(), planted.polynomial, " is given ", total, " roots");
  for (const ComplexValue& root : planted.roots) {
    const auto times = std::count(planted.roots.begin(), planted.roots.end(), root);
    disc_for({root.re, root.im, 0, static_cast<std::size_t>(times)}, discs);
    s.reach("a repeated pair", times > 1 && root.im != 0);
    s.reach("an imaginary root", root.re == 0);
  }
}

void discs_agree_with_sturm(Subject& s) {
  std::vector<RootInterval> real;
  for (const ComplexRoot& disc : isolate_complex(s.p, s.choices.between(0, 100))) {
    if (disc.is_real()) {
      const Range across = Range::closed(disc.re - disc.radius, disc.re + disc.radius);
      expect(s.oracle.count(across) == RootCount{1, disc.multiplicity} &&
                 s.holds_root(across, real.size()),
             disc_text(disc), " does not hold real root number ", real.size());
      real.push_back({*across.lo, *across.hi, disc.multiplicity});
    } else {
      expect(abs(disc.im) > disc.radius, disc_text(disc), " meets the real axis");
    }
  }
  expect(real.size() == s.roots.size(), real.size(), " discs are on the axis, for ", s.roots.size(),
         " real roots");
}

void discs_are_symmetric(Subject& s) {
  const std::vector<ComplexRoot> discs = isolate_complex(s.p, s.choices.between(0, 100));
  Rational sum = 0;
  Rational slack = 0;
  for (const ComplexRoot& disc : discs) {
    const ComplexRoot mirror{disc.re, -disc.im, disc.radius, disc.multiplicity};
    expect(std::count(discs.begin(), discs.end(), mirror) == 1, disc_text(disc),
           " has no conjugate");
    sum += disc.multiplicity * disc.re;
    slack += disc.multiplicity * disc.radius;
  }
  const std::size_t n = s.p.degree();
  expect(n == 0 || abs(sum + fraction(s.p[n - 1], s.p[n])) <= slack,
         "the roots do not have the sum that Vieta's formula gives");
}

void decimals_hold_roots(Subject& s) {
  const std::size_t digits = s.choices.between(1, 25);
  std::vector<ComplexRoot> discs;
  for (const DecimalComplexRoot& root : complex_decimals(s.p, digits)) {
    expect(parse_number(root.re) == root.disc.re && parse_number(root.im) == root.disc.im,
           "the decimals are not the centre of ", disc_text(root.disc));
    discs.push_back(root.disc);
  }
  expect_disjoint(discs);
  const std::vector<ComplexRoot> fine = isolate_complex(s.p, 200);
  expect(fine.size() == discs.size(), "the number of roots depends on the precision");
  const auto is_accurate = [&](const Rational& shown, const Rational& part) {
    return part == 0 ||
           abs(shown - part) < power_of_ten(floor_log10(part) + 1 - static_cast<long>(digits));
  };
  for (const ComplexRoot& root : fine) {
    const ComplexRoot& disc = disc_for(root, discs);
    expect(is_accurate(disc.re, root.re) && is_accurate(disc.im, root.im), disc_text(disc),
           " is not right to ", digits, " digits");
  }
}

// The three bounds that decide, against their formulas in exact arithmetic.
void inclusion_bounds_hold(Subject& s) {
  const ExponentRange widest;
  const Horner f(s.p);
  const std::vector<ComplexRoot> roots = isolate_complex(s.p);
  std::vector<ComplexValue> centres;
  std::vector<Disc> discs;
  while (discs.size() < s.p.degree()) {
    const ComplexRoot& near = roots[discs.size() % roots.size()];
    const ComplexValue off = draw_complex(s.choices, 8);
    const Rational scale = draw_gap(s.choices, 0, 70);
    discs.push_back(disc_around(near.re + scale * off.re, near.im + scale * off.im, 80));
    centres.push_back({discs.back().centre.re.exact(), discs.back().centre.im.exact()});
  }
  if (discs.empty()) {
    return;
  }
  const std::size_t i = s.choices.between(0, discs.size() - 1);
  const GaussianFraction exact = value_at(s.p, GaussianFraction::of(centres[i].re, centres[i].im));
  const ComplexValue value{fraction(exact.x, exact.d), fraction(exact.y, exact.d)};
  const auto precision = static_cast<mpfr_prec_t>(s.choices.between(64, 200));
  const Disc ball = f.enclose(discs[i].centre, precision);
  expect(discs_meet({ball.centre.re.exact(), ball.centre.im.exact(), ball.radius.exact()},
                    {value.re, value.im, 0}),
         "an enclosure misses the value at (", centres[i].re, ", ", centres[i].im, ")");

  Rational divisor = s.p.leading() * s.p.leading();
  for (std::size_t j = 0; j < centres.size(); ++j) {
    if (j != i) {
      const Rational apart = squared_distance(centres[i], centres[j]);
      expect(power(clearance(discs, i).exact(), 2) <= apart, "a clearance is too large");
      divisor *= apart;
    }
  }
  const Float radius = inclusion_radius(f, discs, i, precision);
  expect(divisor == 0
             ? mpfr_inf_p(radius.get()) != 0
             : power(radius.exact() / s.p.degree(), 2) * divisor >= squared_distance(value),
         "the radius at (", centres[i].re, ", ", centres[i].im, ") is below n |W|");
}

// Obreschkoff: of the n roots, if k lie less than π / (n + 2 - k) from the positive axis, there are
// at least k sign variations. If n - k lie at most π / (k + 2) from the negative axis, there are at
// most k. After Vincent's substitution, the last is the one-circle theorem for k = 0, and the
// two-circle theorem for k = 1.
void obreschkoff_theorems(Subject& s) {
  const auto [a, b] = s.draw_interval();
  const Polynomial q =
      without_root_at_zero(s.choices.one_in(3) ? s.p : vincent_transform(s.p, a, b));
  const DefaultArithmetic arithmetic;
  std::vector<double> angles;
  for (const ComplexRoot& root : isolate_complex(q)) {
    angles.insert(angles.end(), root.multiplicity, angle_of(root));
  }
  std::sort(angles.begin(), angles.end());
  constexpr double margin = 1e-9;  // a root that may be on an edge counts as outside
  const auto sector = [](std::size_t parts) {
    return std::numbers::pi / static_cast<double>(parts);
  };
  const std::size_t n = q.degree();
  const std::size_t variations = descartes_variations(q);
  expect(angles.size() == n, q, " is given ", angles.size(), " roots");
  for (std::size_t k = 0; k < n; ++k) {
    if (angles[k] + margin < sector(n + 1 - k)) {
      expect(variations > k, q, " has ", k + 1, " roots in the right sector, and fewer variations");
      s.reach("complex roots force variations", angles[k] > 0);
    }
    if (angles[k] - margin > std::numbers::pi - sector(k + 2)) {
      expect(variations <= k, q, " has all but ", k,
             " roots in the left sector, and more variations");
      s.reach("complex roots limit variations", angles[k] < 3);
    }
  }
}

}  // namespace vincent::checks
