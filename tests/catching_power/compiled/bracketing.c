/* Between two roots of the derivative there is at most one root, which a change of sign shows. */
#include <float.h>
#include <math.h>

#include "solvers.h"

/* Cauchy's, doubled so that rounding cannot hide the sign there. */
static double root_bound(const double* p, int degree) {
  double largest = 0;
  for (int i = 0; i < degree; ++i) {
    largest = fmax(largest, fabs(p[i]));
  }
  return 2 * (1 + largest / fabs(p[degree]));
}

/* Halves the range of exponents while that is wide. */
static double middle_of(double lo, double hi) {
  if (lo < 0 && hi > 0) {
    return 0;
  }
  const double far = fmax(fabs(lo), fabs(hi));
  const double near = fmax(fmin(fabs(lo), fabs(hi)), far * DBL_EPSILON);
  return far > 4 * near ? copysign(sqrt(near * far), lo + hi) : (lo + hi) / 2;
}

/* Newton's steps where they stay in the bracket and shrink fast, and otherwise bisection. */
static double root_between(const double* p, int degree, double lo, double hi, int is_rising) {
  double x = middle_of(lo, hi);
  double last_step = hi - lo;
  for (int round = 0; round < 2000; ++round) {
    double slope = 0;
    const double value = horner(p, degree, x, &slope);
    if (value == 0) {
      break;
    }
    *((value > 0) == is_rising ? &hi : &lo) = x;
    double next = x - value / slope;
    if (next == x) {
      break;
    }
    if (!(lo < next && next < hi) || fabs(next - x) > last_step / 4) {
      next = middle_of(lo, hi);
    }
    if (next <= lo || next >= hi) {
      break;
    }
    last_step = fabs(next - x);
    x = next;
  }
  return x;
}

/* In rising order. All lie within the bound. */
static int real_roots(const double* p, int degree, double bound, double* roots) {
  if (degree == 1) {
    roots[0] = -p[0] / p[1];
    return 1;
  }
  double derivative[most_degree];
  for (int i = 1; i <= degree; ++i) {
    derivative[i - 1] = i * p[i];
  }
  double turns[most_degree];
  const int turn_count = real_roots(derivative, degree - 1, bound, turns);
  turns[turn_count] = bound;
  int count = 0;
  double slope = 0;
  double lo = -bound;
  double at_lo = horner(p, degree, lo, &slope);
  for (int i = 0; i <= turn_count; ++i) {
    const double hi = turns[i];
    const double at_hi = horner(p, degree, hi, &slope);
    if (at_hi == 0) {
      roots[count++] = hi;
    } else if (at_lo != 0 && (at_lo < 0) != (at_hi < 0)) {
      roots[count++] = root_between(p, degree, lo, hi, at_lo < 0);
    }
    lo = hi;
    at_lo = at_hi;
  }
  return count;
}

int solve_bracketing(const double* p, int degree, double* roots) {
  if (degree > most_degree) {
    return -1;
  }
  while (degree > 0 && p[degree] == 0) {
    --degree;
  }
  return degree > 0 ? real_roots(p, degree, root_bound(p, degree), roots) : 0;
}
