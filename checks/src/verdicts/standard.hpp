#pragma once

#include "vincent/checks/verdict.hpp"

namespace vincent::checks {

// What values are held to: a user's tolerance, or one level of the grade.
struct Standard {
  Tolerance tolerance;
  // The grade allows for the rounding of x by a distance, and so leaves p' out of the backward
  // scale. It also has rules of its own for roots on an end: see backward.cpp.
  bool is_grade = false;
  Rational added_scale = 0;  // in the units of Problem::polynomial()

  [[nodiscard]] bool has_distance() const {
    return tolerance.ulps || tolerance.absolute || tolerance.relative;
  }
};

}  // namespace vincent::checks
