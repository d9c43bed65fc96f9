// What families and properties build their cases from.
#pragma once

#include <algorithm>

#include "problems/bases.hpp"
#include "vincent/checks/generators.hpp"

namespace vincent::checks {

// What a family aims at. A case that comes out too large is drawn again, smaller.
struct Size {
  std::size_t degree;            // at least 1
  std::size_t bits;              // at least 1
  std::size_t most_bits = bits;  // for a family that is about the limit itself
  long digits = 53;              // of a full mantissa

  // For each of `degree` roots.
  [[nodiscard]] std::size_t root_bits() const { return std::max<std::size_t>(2, bits / degree); }
};

// `rootless` must have no real root.
Case with_roots(std::vector<Rational> roots, const Polynomial& rootless = {1});
// The quadratic with the roots real ± imaginary * i.
Polynomial conjugate_pair(const Rational& real, const Rational& imaginary);
// A product of that many such quadratics.
Polynomial draw_rootless(Choices& choices, std::size_t pairs, std::size_t bits);

// 2^-k, for k from `least` to `most`.
Rational draw_gap(Choices& choices, std::size_t least, std::size_t most);
// From -most to most.
long draw_signed(Choices& choices, long most);
// A number of either sign with that many random digits, and an exponent from -spread to spread.
Rational draw_ordinary(Choices& choices, long digits, long spread);
// Not 0, and often on an axis.
ComplexValue draw_complex(Choices& choices, std::size_t bits);
// Of modulus 1.
ComplexValue draw_unit(Choices& choices, std::size_t bits);
// With each coefficient rounded to a full mantissa, and not scaled.
Case rounded_case(const Quotient& p, Size size);

}  // namespace vincent::checks
