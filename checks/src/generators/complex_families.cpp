// Families aimed at solvers that find all the roots.
#include "arithmetic/numbers.hpp"
#include "generators/families.hpp"

namespace vincent::checks {
namespace {

// Fills the degree with the roots that `draw` gives, and their conjugates.
template <typename Draw>
Case plant_in_plane(Size size, Draw draw) {
  std::vector<Rational> real;
  Polynomial pairs{1};
  while (real.size() + pairs.degree() < size.degree) {
    const ComplexValue z = draw();
    if (z.im == 0 || real.size() + pairs.degree() + 1 == size.degree) {
      real.push_back(z.re);
    } else {
      pairs = pairs * conjugate_pair(z.re, z.im);
    }
  }
  return with_roots(std::move(real), pairs);
}

}  // namespace

// Shifts of the QR algorithm, Graeffe's method and Jenkins and Traub's all rely on unequal moduli.
Case draw_equal_modulus(Choices& choices, Size size) {
  const Rational radius = abs(choices.one_in(2) ? 1 : choices.rational(size.root_bits()));
  if (choices.one_in(2)) {  // x^n ± r^n, or the sum of the r^(n - i) x^i
    const bool all_terms = choices.one_in(3);
    std::vector<Integer> coefficients(size.degree + 1, all_terms ? 1 : 0);
    coefficients.front() = all_terms ? 1 : choices.sign();
    coefficients.back() = 1;
    return {scaled(Polynomial(std::move(coefficients)), 1 / radius)};
  }
  return plant_in_plane(size, [&]() -> ComplexValue {
    const ComplexValue unit = draw_unit(choices, 3);
    return {radius * unit.re, radius * unit.im};
  });
}

Case draw_complex_clusters(Choices& choices, Size size) {
  ComplexValue last = draw_complex(choices, 3);
  return plant_in_plane(size, [&] {
    const ComplexValue step = draw_complex(choices, 2);
    const Rational gap = draw_gap(choices, 1, size.root_bits());
    last =
        choices.one_in(4) ? step : ComplexValue{last.re + gap * step.re, last.im + gap * step.im};
    return last;
  });
}

Case draw_repeated_pairs(Choices& choices, Size size) {
  ComplexValue last = draw_complex(choices, size.root_bits());
  return plant_in_plane(size, [&] {
    last = choices.one_in(3) ? draw_complex(choices, size.root_bits()) : last;
    return last;
  });
}

// Deflation and a companion matrix both lose the small roots beside the large.
Case draw_spread_moduli(Choices& choices, Size size) {
  return plant_in_plane(size, [&]() -> ComplexValue {
    const ComplexValue z = draw_complex(choices, 2);
    const auto exponent = static_cast<long>(choices.between(0, 2 * size.root_bits()));
    const Rational scale = power_of_two(choices.sign() * exponent);
    return {scale * z.re, scale * z.im};
  });
}

}  // namespace vincent::checks
