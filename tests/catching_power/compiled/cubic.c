/* Cardano's formula, as in solvers/radicals.py. It is accurate only on the scale of
 * the largest root, so it gives one root, which is divided out from the stable end. */
#include <limits.h>
#include <math.h>

#include "solvers.h"

/* The real root of x^3 + ax^2 + bx + c that is largest in size. */
static double cardano(double a, double b, double c) {
  const double shift = a / 3;
  const double q = shift * shift - b / 3;
  const double r = shift * shift * shift - shift * b / 2 + c / 2;
  const double discriminant = r * r - q * q * q;
  if (discriminant < 0) {
    const double cosine = fmax(-1, fmin(1, r / (q * sqrt(q))));
    const double angle = acos(cosine);
    const double turn = 6.283185307179586;
    const double lowest = -2 * sqrt(q) * cos(angle / 3) - shift;
    const double highest = -2 * sqrt(q) * cos((angle + turn) / 3) - shift;
    return fabs(lowest) >= fabs(highest) ? lowest : highest;
  }
  const double u = -copysign(pow(fabs(r) + sqrt(discriminant), 1.0 / 3), r);
  if (u == 0) {
    return -shift;
  }
  return u + q / u - shift;
}

/* The power of two that brings the largest root near 1. */
static int scale_of(const double* p) {
  int scale = INT_MIN;
  for (int gap = 1; gap <= 3; ++gap) {
    if (p[3 - gap] != 0) {
      const int wanted = (int)floor((ilogb(p[3 - gap] / p[3]) + 1.0) / gap);
      scale = wanted > scale ? wanted : scale;
    }
  }
  return scale;
}

int solve_cubic(const double* p, int degree, double* roots) {
  if (degree != 3) {
    return -1;
  }
  const double a = p[3];
  const double b = p[2];
  const double c = p[1];
  const double d = p[0];
  if (a == 0) {
    return quadratic(b, c, d, roots);
  }
  if (d == 0) {
    roots[0] = 0;
    return 1 + quadratic(a, b, c, roots + 1);
  }
  const int k = scale_of(p);
  double x = ldexp(cardano(ldexp(b / a, -k), ldexp(c / a, -2 * k), ldexp(d / a, -3 * k)), k);
  x = polished(p, 3, x);
  roots[0] = x;
  if (fabs(a * x * x * x) > fabs(d)) {
    const double constant = -d / x;
    return 1 + quadratic(a, (constant - c) / x, constant, roots + 1);
  }
  const double linear = a * x + b;
  return 1 + quadratic(a, linear, linear * x + c, roots + 1);
}
