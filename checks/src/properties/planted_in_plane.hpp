#pragma once

#include <vector>

#include "generators/ingredients.hpp"

namespace vincent::checks {

inline Rational squared_distance(const ComplexValue& a, const ComplexValue& b = {}) {
  return (a.re - b.re) * (a.re - b.re) + (a.im - b.im) * (a.im - b.im);
}

// A polynomial whose roots all have rational parts.
struct PlantedInPlane {
  Polynomial polynomial{1};
  std::vector<ComplexValue> roots = {};  // as often as their multiplicities

  // And its conjugate.
  void add(const ComplexValue& z) {
    polynomial =
        polynomial * (z.im == 0 ? Polynomial::from_roots({z.re}) : conjugate_pair(z.re, z.im));
    roots.push_back(z);
    if (z.im != 0) {
      roots.push_back({z.re, -z.im});
    }
  }
};

}  // namespace vincent::checks
