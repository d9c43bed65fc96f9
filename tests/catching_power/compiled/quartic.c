/* Ferrari's formula. It is accurate only on the scale of the largest root, so it gives that root or
 * pair, which is divided out from the constant's end. */
#include <math.h>

#include "solvers.h"

/* x^2 + ux + v */
struct Factor {
  double u;
  double v;
};

/* The two real factors of x^4 + ax^3 + bx^2 + cx + d. */
static void ferrari(double a, double b, double c, double d, struct Factor* factors) {
  const double shift = a / 4;
  const double square = shift * shift;
  const double p = b - 6 * square;
  const double q = c - 2 * b * shift + 8 * square * shift;
  const double r = d - c * shift + b * square - 3 * square * square;
  const double resolvent[] = {-q * q, p * p - 4 * r, 2 * p, 1};
  double candidates[3];
  const int count = solve_cubic(resolvent, 3, candidates);
  double z = 0;
  for (int i = 0; i < count; ++i) {
    z = fmax(z, candidates[i]);
  }
  const double s = sqrt(z);
  const double w = z > 0 ? q / s : sqrt(fmax(p * p - 4 * r, 0));
  factors[0] = (struct Factor){s + 2 * shift, (p + z - w) / 2 + (s + shift) * shift};
  factors[1] = (struct Factor){2 * shift - s, (p + z + w) / 2 + (shift - s) * shift};
}

/* Of the real roots of both, the largest in size, or 0. */
static double largest_root(const struct Factor* factors) {
  double largest = 0;
  for (int i = 0; i < 2; ++i) {
    double roots[2];
    if (quadratic(1, factors[i].u, factors[i].v, roots) > 0 && fabs(roots[0]) > fabs(largest)) {
      largest = roots[0];
    }
  }
  return largest;
}

int solve_quartic(const double* p, int degree, double* roots) {
  if (degree != 4) {
    return -1;
  }
  const double a = p[4];
  const double e = p[0];
  if (a == 0) {
    return solve_cubic(p, 3, roots);
  }
  if (e == 0) {
    roots[0] = 0;
    return 1 + solve_cubic(p + 1, 3, roots + 1);
  }
  struct Factor factors[2];
  ferrari(p[3] / a, p[2] / a, p[1] / a, e / a, factors);
  double x = largest_root(factors);
  const struct Factor pair = factors[factors[1].v > factors[0].v];
  if (x * x < pair.v && pair.u * pair.u < 4 * pair.v) {
    const double constant = e / pair.v;
    return quadratic(a, (p[1] - pair.u * constant) / pair.v, constant, roots);
  }
  x = polished(p, 4, x);
  roots[0] = x;
  double rest[] = {-e / x, 0, 0, a};
  rest[1] = (rest[0] - p[1]) / x;
  rest[2] = (rest[1] - p[2]) / x;
  return 1 + solve_cubic(rest, 3, roots + 1);
}
