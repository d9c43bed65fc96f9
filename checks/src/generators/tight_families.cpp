// Families built backwards from where an exact solver has no slack.
#include <algorithm>
#include <array>

#include "arithmetic/numbers.hpp"
#include "arithmetic/substitute.hpp"
#include "generators/families.hpp"

namespace vincent::checks {
namespace {

// 2^k - 1, 2^k or 2^k + 1, and the favoured one two times in three.
Integer beside_power(Choices& choices, long k, long favoured) {
  const long offset = choices.one_in(2) ? favoured : draw_signed(choices, 1);
  return std::max<Integer>((Integer(1) << static_cast<mp_bitcnt_t>(std::max(k, 0L))) + offset, 1);
}

// From the constant up: -1 for a negative term, 0 for a missing one, and 1 on top.
std::vector<int> draw_signs(Choices& choices, std::size_t n) {
  std::vector<int> signs(n + 1, -1);
  const std::size_t pattern = choices.between(0, 5);
  const std::size_t cut = choices.between(1, n);
  for (std::size_t i = 0; i < n; ++i) {
    if (pattern == 2 || pattern == 3) {  // a run of zeros or of positive terms, then all negative
      signs[i] = i < cut ? -1 : static_cast<int>(pattern - 2);
    } else if (pattern > 3 && choices.one_in(pattern == 4 ? 4 : 2)) {
      signs[i] = static_cast<int>(choices.between(0, 1));
    }
  }
  signs[n] = 1;
  signs[cut - 1] = -1;
  return signs;
}

// The size of each term at x = 1, with the negative ones paired as one of the bounds pairs them.
std::vector<Rational> draw_terms(Choices& choices, const std::vector<int>& signs) {
  const std::size_t pairing = choices.between(0, 3);
  std::vector<Rational> terms(signs.size());
  Rational positive = 0;
  Rational negative = 0;
  Rational share = 1;
  for (std::size_t i = signs.size(); i-- > 0;) {
    if (signs[i] < 0) {
      share = pairing == 2 ? Rational(share / 2) : pairing == 3 ? Rational(choices.positive(4)) : 1;
      negative += share;
      terms[i] = -share;
    } else if (signs[i] > 0) {
      terms[i] = i + 1 == signs.size() || choices.one_in(2) ? Rational(1) : Rational(1, 16);
      positive += terms[i];
    }
  }
  // Unshared, the root nears 2, twice what each term alone suggests. Shared, it is 1.
  for (Rational& term : terms) {
    term *= term < 0 && pairing > 0 ? Rational(positive / negative) : Rational(1);
  }
  return terms;
}

// With every other coefficient near -M, the root is just below Cauchy's 1 + M / a_n.
Polynomial draw_level(Choices& choices, Size size) {
  const Integer leading = choices.positive(4);
  const Integer level =
      choices.one_in(2)
          ? Integer(leading *
                        beside_power(choices, static_cast<long>(choices.between(1, size.bits)), 0) -
                    1)
          : choices.positive(size.bits + 4);
  std::vector<Integer> c(size.degree + 1, -level);
  c.back() = leading;
  for (std::size_t i = 0; i + 2 < size.degree && choices.one_in(2); ++i) {
    c[i] = choices.nonzero(2);
  }
  return Polynomial(std::move(c));
}

Polynomial small_cofactor(Choices& choices, const Polynomial& p, std::size_t degree) {
  return degree > p.degree() && choices.one_in(2)
             ? p * draw_small(choices, {choices.between(1, degree - p.degree()), 2}).polynomial
             : p;
}

}  // namespace

// The largest root is at or just beyond what a bound gives that has lost a term, a factor or a
// rounding. It lies by a power of two, as bounds are rounded to those.
Case draw_tight_bound(Choices& choices, Size size) {
  if (choices.one_in(5)) {
    return {draw_level(choices, size)};
  }
  std::vector<Rational> c = draw_terms(choices, draw_signs(choices, size.degree));
  const Rational nudge = draw_gap(choices, 2, 8);
  Rational root = power_of_two(draw_signed(choices, static_cast<long>(size.root_bits())));
  root *= choices.one_in(4) ? fraction(choices.between(8, 15), 8)
                            : Rational(1 + draw_signed(choices, 1) * nudge);
  long lowest = 0;
  for (std::size_t i = 0; i < size.degree; ++i) {
    c[i] *= power(root, size.degree - i);
    lowest = c[i] == 0 ? lowest : std::min(lowest, floor_log2(c[i]));
  }
  const auto spare = static_cast<long>(choices.between(0, choices.one_in(4) ? size.bits / 2 : 3));
  const Integer leading = beside_power(choices, spare - lowest, 0);
  // Either just short of the next bit, or just past the root.
  const long offset = draw_signed(choices, 1);
  std::vector<Integer> whole;
  whole.reserve(c.size());
  for (const Rational& term : c) {
    whole.emplace_back(floor(Rational(term * leading)) + (term < 0 ? offset : 0));
  }
  return {Polynomial(std::move(whole))};
}

// A bound that is taken from bit lengths is weakest when the leading coefficient is as small as its
// length allows, the negative ones are as large, and the lengths lie on a line.
Case draw_powers_of_two(Choices& choices, Size size) {
  // The fewer the terms, the less slack a bound has. A whole slope leaves none to its rounding.
  if (choices.one_in(3)) {
    size.degree = std::min<std::size_t>(size.degree, choices.one_in(4) ? 2 : 3);
  }
  const auto n = static_cast<long>(size.degree);
  const std::vector<int> signs = draw_signs(choices, size.degree);
  const long rise = choices.one_in(2)
                        ? n * draw_signed(choices, static_cast<long>(size.root_bits()) + 2)
                        : draw_signed(choices, static_cast<long>(size.bits));
  const long top = std::max(-rise, 0L) + static_cast<long>(choices.between(0, 3));
  const bool is_ragged = choices.one_in(2);
  std::vector<Integer> c(signs.size());
  for (std::size_t i = 0; i < c.size(); ++i) {
    const long jitter = is_ragged || i == size.degree ? draw_signed(choices, 1) : 0;
    const long k = top + rise * (n - static_cast<long>(i)) / n + jitter;
    c[i] = signs[i] * beside_power(choices, k, signs[i] < 0 ? -1 : 0);
  }
  return {Polynomial(std::move(c))};
}

// Where a machine integer or a double runs out, as a coefficient or as a root.
Case draw_word_edges(Choices& choices, Size size) {
  constexpr std::array edges{7L,  15L, 16L, 24L, 30L,  31L,  32L,  52L,
                             53L, 62L, 63L, 64L, 127L, 128L, 1024L};
  const auto usable = static_cast<std::size_t>(
      std::lower_bound(edges.begin() + 1, edges.end(), static_cast<long>(size.most_bits)) -
      edges.begin());
  const long edge = edges.at(choices.between(0, usable - 1));
  const auto draw_one = [&]() -> Integer {
    const int side = choices.sign();
    return side * beside_power(choices, edge, -1);
  };
  if (choices.one_in(3)) {
    const Rational root = draw_one();
    std::vector<Rational> roots{choices.one_in(3) ? Rational(1 / root) : root};
    if (size.degree > 1 && choices.one_in(2)) {
      roots.emplace_back(root + choices.sign());
    }
    return {small_cofactor(choices, Polynomial::from_roots(roots), size.degree)};
  }
  std::vector<Integer> c(size.degree + 1);
  for (Integer& coefficient : c) {
    coefficient = choices.one_in(3) ? choices.nonzero(3) : draw_one();
  }
  return {Polynomial(std::move(c))};
}

// A few ordinary roots, all moved as far as the size allows: scaled up, shifted out, or drawn in to
// a fraction. A method then takes one vast step, and must go on from there.
Case draw_far_roots(Choices& choices, Size size) {
  std::vector<Rational> roots(choices.between(2, std::min<std::size_t>(size.degree, 3)));
  const std::size_t most = size.most_bits / roots.size();
  const Rational far = power_of_two(static_cast<long>(choices.between(most / 4, most)));
  const Rational centre = choices.rational(2);
  const std::size_t way = choices.between(0, 2);
  for (Rational& root : roots) {
    const Rational near = choices.rational(3);
    root = way == 0   ? Rational(near * far)
           : way == 1 ? Rational(centre * far + near)
                      : Rational(centre + near / far);
  }
  // Adding 1 or -1 makes them irrational.
  const Polynomial p = Polynomial::from_roots(roots) + Polynomial{draw_signed(choices, 1)};
  return {small_cofactor(choices, p, size.degree)};
}

// Modulo a prime that libraries favour, distinct roots meet, or a repeated one is lost.
Case draw_unlucky_primes(Choices& choices, Size size) {
  constexpr std::array primes{"32003",
                              "32749",
                              "65521",
                              "65537",
                              "998244353",
                              "1000000007",
                              "2147483647",
                              "4294967291",
                              "2305843009213693951",
                              "4611686018427388039",
                              "9223372036854775783",
                              "9223372036854775837",
                              "18446744073709551557"};
  const Integer prime(primes.at(choices.between(0, primes.size() - 1)));
  const Rational root = choices.nonzero(3);
  const Polynomial pair = choices.one_in(2) ? Polynomial::from_roots({root, root + prime})
                                            : Polynomial::from_roots({root / prime, root / prime});
  return {small_cofactor(choices, pair, size.degree)};
}

// Two roots, real or not, as close as the size allows: past a fixed depth or working precision.
Case draw_close_pair(Choices& choices, Size size) {
  const std::size_t bits = choices.between(size.most_bits / 8, size.most_bits / 2);
  const Integer side = choices.one_in(4) ? -1 : 1;
  // Mignotte's has a gap near a^(-n/2). Much past 2^-most_bits, plain bisection would only time
  // out.
  const bool is_mignotte = size.degree >= 3 && choices.one_in(2);
  const Integer a =
      (Integer(1) << (is_mignotte ? std::min(bits, 5 * bits / (size.degree + 2)) : bits)) +
      choices.between(0, 6);
  if (is_mignotte) {
    const Polynomial p = inflated({0, 1}, size.degree) - side * Polynomial{2, -4 * a, 2 * a * a};
    return {choices.one_in(2) ? p : shifted(p, choices.nonzero(2))};
  }
  const Polynomial base = size.degree >= 4 && choices.one_in(2)
                              ? Polynomial{-1 - choices.positive(3), 0, 1}
                              : Polynomial::from_roots({choices.rational(3)});
  return {small_cofactor(choices, Integer(a * a) * base * base - Polynomial{side}, size.degree)};
}

}  // namespace vincent::checks
