#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "vincent/polynomial.hpp"

namespace vincent {

// A closed disc of the complex plane that holds one root, and no other.
struct ComplexRoot {
  Rational re;  // of the centre; 0 exactly when the root's is
  Rational im;  // likewise
  Rational radius;
  std::size_t multiplicity = 1;

  [[nodiscard]] bool is_real() const { return im == 0; }
  bool operator==(const ComplexRoot&) const = default;
};

// Every distinct root, in disjoint discs, ordered by the centres' real and then imaginary parts.
// Each radius is at most 2^-bits times each nonzero part of its centre.
std::vector<ComplexRoot> isolate_complex(const Polynomial& p, std::size_t bits = 64);

// A root whose centre is written in decimals. The radius covers their rounding.
struct DecimalComplexRoot {
  std::string re;
  std::string im;
  ComplexRoot disc;
};

// The same, with each part to that many significant digits, and off by less than a unit in the
// last. A root gets more digits if its disc might otherwise reach halfway to another root.
std::vector<DecimalComplexRoot> complex_decimals(const Polynomial& p, std::size_t digits);

}  // namespace vincent
