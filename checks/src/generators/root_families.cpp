#include "generators/families.hpp"

namespace vincent::checks {
namespace {

// Fills the degree with roots from `draw`, and sometimes with a rootless factor.
template <typename Draw>
Case plant(Choices& choices, Size size, Draw draw) {
  const std::size_t pairs = choices.one_in(3) ? choices.between(0, (size.degree - 1) / 2) : 0;
  std::vector<Rational> roots;
  while (roots.size() + 2 * pairs < size.degree) {
    roots.push_back(draw());
  }
  return with_roots(std::move(roots), draw_rootless(choices, pairs, 2));
}

}  // namespace

Case draw_planted(Choices& choices, Size size) {
  return plant(choices, size, [&] { return choices.rational(size.root_bits()); });
}

// Where bisection splits.
Case draw_dyadic(Choices& choices, Size size) {
  return plant(choices, size, [&]() -> Rational {
    const Rational unit = 2 * draw_gap(choices, 1, size.root_bits() + 1);
    return unit * choices.nonzero(size.root_bits() + 1);
  });
}

// Where mediants and continued fractions split: a few steps down the Stern-Brocot tree.
Case draw_mediants(Choices& choices, Size size) {
  return plant(choices, size, [&]() -> Rational {
    Rational x = 1;
    for (std::size_t steps = choices.between(0, size.root_bits() + 2); steps > 0; --steps) {
      x = choices.one_in(2) ? Rational(x + 1) : Rational(1 / (x + 1));
    }
    return choices.one_in(4) ? Rational(-x) : x;
  });
}

Case draw_zero_and_one(Choices& choices, Size size) {
  return plant(choices, size, [&]() -> Rational {
    return choices.one_in(4) ? choices.rational(size.root_bits())
                             : Rational(choices.between(0, 2)) - 1;
  });
}

Case draw_clusters(Choices& choices, Size size) {
  Rational last = choices.rational(3);
  return plant(choices, size, [&]() -> Rational {
    last =
        choices.one_in(4) ? choices.rational(3) : last + draw_gap(choices, 1, 2 * size.root_bits());
    return last;
  });
}

Case draw_repeated(Choices& choices, Size size) {
  if (size.degree >= 4 && choices.one_in(3)) {  // irrational and complex roots repeat too
    const std::size_t times = choices.between(2, size.degree / 2);
    const Polynomial base = draw_small(choices, {2, size.bits}).polynomial;
    return {power(base, times) * draw_small(choices, {size.degree - 2 * times, 2}).polynomial};
  }
  Rational last = choices.rational(size.root_bits());
  return plant(choices, size, [&] {
    last = choices.one_in(3) ? choices.rational(size.root_bits()) : last;
    return last;
  });
}

// A complex pair just off the axis, at times right above a real root.
Case draw_near_axis(Choices& choices, Size size) {
  const Rational real = choices.rational(3);
  const Polynomial pair = conjugate_pair(real, draw_gap(choices, 1, size.bits / 2));
  std::vector<Rational> roots;
  while (roots.size() + 2 < size.degree) {
    roots.push_back(roots.empty() && choices.one_in(2) ? real : choices.rational(3));
  }
  return with_roots(std::move(roots), pair);
}

Case draw_huge_and_tiny(Choices& choices, Size size) {
  bool huge = choices.one_in(2);
  return plant(choices, size, [&]() -> Rational {
    huge = !huge;
    const Rational tiny = draw_gap(choices, 1, 2 * size.root_bits());
    return (huge ? 1 / tiny : tiny) * choices.rational(2);
  });
}

}  // namespace vincent::checks
