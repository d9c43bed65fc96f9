#include <math.h>

#include "solvers.h"

int quadratic(double a, double b, double c, double* roots) {
  if (a == 0) {
    if (b == 0) {
      return 0;
    }
    roots[0] = -c / b;
    return 1;
  }
  const double discriminant = b * b - 4 * a * c;
  if (discriminant < 0) {
    return 0;
  }
  const double q = -(b + copysign(sqrt(discriminant), b)) / 2;
  if (q == 0) {
    roots[0] = 0;
    return 1;
  }
  roots[0] = q / a;
  roots[1] = c / q;
  return 2;
}

int solve_quadratic(const double* p, int degree, double* roots) {
  return degree == 2 ? quadratic(p[2], p[1], p[0], roots) : -1;
}
