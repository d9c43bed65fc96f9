// Families with full mantissas. They are built exactly, and rounded once, when they are posed.
#include <algorithm>

#include "arithmetic/numbers.hpp"
#include "generators/families.hpp"

namespace vincent::checks {
namespace {

// Such as -1.25 or 0.003: what people type, and no binary type holds.
Rational draw_decimal(Choices& choices) {
  const Integer digits = choices.nonzero(10);
  return fraction(digits, power(Integer(10), choices.between(0, 3)));
}

Rational draw_root(Choices& choices, Size size) {
  return choices.one_in(4) ? draw_decimal(choices) : draw_ordinary(choices, size.digits, 3);
}

// p times ordinary roots and complex pairs up to the degree, with an ordinary leading coefficient.
Case completed(Polynomial p, Choices& choices, Size size) {
  while (p.degree() < size.degree) {
    const Rational real = draw_root(choices, size);
    p = p * (p.degree() + 2 <= size.degree && choices.one_in(3)
                 ? conjugate_pair(real, draw_root(choices, size))
                 : Polynomial::from_roots({real}));
  }
  const Rational leading = choices.one_in(2) ? 1 : draw_ordinary(choices, size.digits, 3);
  return rounded_case({leading.get_num() * p, leading.get_den() * abs(p.leading())}, size);
}

template <typename Draw>
Case each_coefficient(Size size, Draw draw) {
  std::vector<Rational> c(size.degree + 1);
  std::generate(c.begin(), c.end(), draw);
  return rounded_case(Quotient::of(c), size);
}

// 2^-k, from a gap that any solver sees to one that the type cannot show.
Rational draw_small_gap(Choices& choices, Size size) {
  return draw_gap(choices, 4, static_cast<std::size_t>(size.digits) + 4);
}

// (px + q)^2 - d(rx + s)^2 with ps - qr = ±1 has the discriminant 4d, however long p and r grow.
Polynomial exact_tiny_discriminant(Choices& choices, long digits) {
  Polynomial first{0, 1};
  Polynomial second{1};
  while (2 * height_bits(first) + 8 < digits) {
    second = second - Integer(choices.between(1, 2)) * first;
    std::swap(first, second);
  }
  return first * first - Integer(draw_signed(choices, 2)) * second * second;
}

}  // namespace

Case draw_ordinary_coefficients(Choices& choices, Size size) {
  const long spread = choices.one_in(2) ? 2 : 12;
  return each_coefficient(size, [&] { return draw_ordinary(choices, size.digits, spread); });
}

Case draw_ordinary_roots(Choices& choices, Size size) { return completed({1}, choices, size); }

Case draw_decimals(Choices& choices, Size size) {
  return each_coefficient(size, [&] { return draw_decimal(choices); });
}

// A product or a quotient of coefficients overflows first when they are at opposite edges, which
// independent exponents seldom are. So half the cases put each at an edge, or less often at half
// of that exponent or at 0.
Case draw_wide_exponents(Choices& choices, Size size) {
  if (choices.one_in(2)) {
    const long half = static_cast<long>(size.most_bits / 2);
    return each_coefficient(size, [&]() -> Rational {
      const long place = std::clamp(draw_signed(choices, 4), -2L, 2L) * (half - half / 16);
      return draw_ordinary(choices, size.digits, half / 16) * power_of_two(place);
    });
  }
  const auto spread = static_cast<long>(size.most_bits >> choices.between(0, 5));
  return each_coefficient(size, [&] { return draw_ordinary(choices, size.digits, spread); });
}

// A solver that drops a small leading term loses a large root, and one that keeps it divides by it.
Case draw_tiny_leading(Choices& choices, Size size) {
  const std::size_t tiny = size.degree > 2 && choices.one_in(4) ? 2 : 1;
  std::vector<Rational> c =
      completed({1}, choices, {size.degree - tiny, size.bits, size.most_bits, size.digits})
          .problem.coefficients;
  const std::size_t depth =
      choices.one_in(6) ? size.most_bits : std::min<std::size_t>(size.most_bits, 70);
  while (c.size() <= size.degree) {
    const Rational mantissa = draw_ordinary(choices, size.digits, 0);
    c.emplace_back(mantissa >> choices.between(1, depth));
  }
  if (choices.one_in(4)) {  // a tiny constant instead
    std::reverse(c.begin(), c.end());
  }
  return Case::of({std::move(c)});
}

// Two roots, real or not, that are about to meet.
Case draw_discriminant(Choices& choices, Size size) {
  if (choices.one_in(4)) {
    const Polynomial pair =
        exact_tiny_discriminant(choices, size.digits - (size.degree > 2 ? 4 : 0));
    const Polynomial p =
        pair * draw_small(choices, {std::max<std::size_t>(size.degree, 2) - 2, 1}).polynomial;
    return rounded_case({p, Integer(1) << static_cast<mp_bitcnt_t>(height_bits(p))}, size);
  }
  const Rational root = draw_root(choices, size);
  const Rational gap = draw_small_gap(choices, size);
  const Rational constant = root * root * (1 + draw_signed(choices, 3) * gap);
  return completed(Polynomial::from_rationals({constant, -2 * root, 1}), choices, size);
}

Case draw_rounded_multiple(Choices& choices, Size size) {
  std::vector<Rational> roots;
  while (roots.size() + 2 <= size.degree && (roots.empty() || choices.one_in(2))) {
    const Rational root = draw_root(choices, size);
    roots.insert(roots.end(),
                 choices.between(2, std::min<std::size_t>(size.degree - roots.size(), 5)), root);
  }
  return completed(Polynomial::from_roots(roots), choices, size);
}

// Closed formulas first shift the second term away, and then branch on which others vanish too.
Case draw_depressed(Choices& choices, Size size) {
  const bool is_short = choices.one_in(2);
  const auto draw_number = [&]() -> Rational {
    return is_short ? Rational(choices.nonzero(5)) : draw_root(choices, size);
  };
  std::vector<Rational> c(size.degree + 1);
  c.back() = 1;
  for (std::size_t i = 0; i + 1 < size.degree; ++i) {
    const std::size_t way = choices.between(0, 5);
    c[i] = way < 2 ? 0 : draw_number();
    c[i] *= way == 2 ? draw_small_gap(choices, size) : 1;
  }
  const Rational shift = choices.one_in(3) ? 0 : draw_number();
  return rounded_case(sum_in(Basis::monomial, c, {shift, 1}), size);
}

// Roots at and beside 0 and 1, which posing moves to the ends of the range.
Case draw_range_ends(Choices& choices, Size size) {
  const bool is_short = choices.one_in(2);
  std::vector<Rational> roots;
  while (roots.size() < size.degree) {
    Rational root = choices.between(0, 1);
    if (!roots.empty() && !choices.one_in(3)) {
      root = is_short ? fraction(choices.between(1, 15), 16)
                      : Rational(abs(draw_ordinary(choices, size.digits, 0)) - 1);
    } else if (choices.one_in(2)) {
      const Rational gap = draw_small_gap(choices, size);
      root += choices.sign() * gap;
    }
    roots.push_back(root);
  }
  const Polynomial p = Polynomial::from_roots(roots);
  return rounded_case({p, p.leading()}, size);
}

}  // namespace vincent::checks
