/* The Ehrlich-Aberth iteration, started from Newton's polygon. */
#include <complex.h>
#include <float.h>
#include <math.h>

#include "solvers.h"

/* Each edge of the upper hull of the points (i, log |p[i]|) gives a circle, and its number of
 * roots. The angles avoid every symmetry of a real polynomial. */
static void start(const double* p, int degree, double complex* z) {
  double heights[most_degree + 1];
  for (int i = 0; i <= degree; ++i) {
    heights[i] = p[i] == 0 ? -INFINITY : log(fabs(p[i]));
  }
  for (int from = 0; from < degree;) {
    int to = from + 1;
    double steepest = -INFINITY;
    for (int i = from + 1; i <= degree; ++i) {
      const double rise = (heights[i] - heights[from]) / (i - from);
      if (rise >= steepest) {
        steepest = rise;
        to = i;
      }
    }
    const double turn = 6.283185307179586;
    for (int i = from; i < to; ++i) {
      const double angle = turn * (i - from) / (to - from) + 0.7 * (from + 1);
      z[i] = exp(-steepest) * (cos(angle) + I * sin(angle));
    }
    from = to;
  }
}

static double size_of(double complex z) { return fabs(creal(z)) + fabs(cimag(z)); }

static double complex reciprocal(double complex z) {
  return conj(z) * (1 / (creal(z) * creal(z) + cimag(z) * cimag(z)));
}

/* Moves one of them, and returns 0 if its residual is only rounding error. */
static int improve(const double* p, int degree, double complex* z, int k) {
  const double radius = sqrt(creal(z[k]) * creal(z[k]) + cimag(z[k]) * cimag(z[k]));
  double complex value = p[degree];
  double complex slope = 0;
  double terms = fabs(p[degree]);
  for (int i = degree - 1; i >= 0; --i) {
    slope = slope * z[k] + value;
    value = value * z[k] + p[i];
    terms = terms * radius + fabs(p[i]);
  }
  if (size_of(value) <= 4 * DBL_EPSILON * terms) {
    return 0;
  }
  double complex repulsion = 0;
  for (int j = 0; j < degree; ++j) {
    repulsion += j == k ? 0 : reciprocal(z[k] - z[j]);
  }
  const double complex step = value / (slope - value * repulsion);
  z[k] -= step;
  return 1;
}

int solve_aberth(const double* p, int degree, double* roots) {
  if (degree > most_degree) {
    return -1;
  }
  while (degree > 0 && p[degree] == 0) {
    --degree;
  }
  int zeros = 0;
  while (zeros < degree && p[zeros] == 0) {
    ++zeros;
  }
  const int rest = degree - zeros;
  double complex z[most_degree] = {0};
  start(p + zeros, rest, z);
  int is_settled[most_degree] = {0};
  for (int sweep = 0, moved = 1; moved && sweep < 500; ++sweep) {
    moved = 0;
    for (int k = 0; k < rest; ++k) {
      is_settled[k] = is_settled[k] || !improve(p + zeros, rest, z, k);
      moved = moved || !is_settled[k];
    }
  }
  for (int k = 0; k < degree; ++k) {
    *roots++ = creal(z[k]);
    *roots++ = cimag(z[k]);
  }
  return degree;
}
