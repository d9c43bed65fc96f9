#include <math.h>

#include "solvers.h"

double horner(const double* p, int degree, double x, double* slope) {
  double value = p[degree];
  *slope = 0;
  for (int i = degree - 1; i >= 0; --i) {
    *slope = *slope * x + value;
    value = value * x + p[i];
  }
  return value;
}

double polished(const double* p, int degree, double x) {
  double slope = 0;
  double value = horner(p, degree, x, &slope);
  for (int step = 0; step < 12 && slope != 0; ++step) {
    const double better = x - value / slope;
    const double residual = horner(p, degree, better, &slope);
    if (!(fabs(residual) < fabs(value))) {
      break;
    }
    x = better;
    value = residual;
  }
  return x;
}
