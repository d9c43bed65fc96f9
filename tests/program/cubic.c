/* A cubic solver by bisection, which is right, and the faults that tests plant in its answers.
 * It speaks the plain protocol. FAULT is a statement on the coefficients c, and the n values x. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#ifndef FAULT
#define FAULT
#endif

static long double value_at(const long double* c, int degree, long double x) {
  long double sum = 0;
  for (int i = degree; i >= 0; --i) {
    sum = sum * x + c[i];
  }
  return sum;
}

/* Between the roots of the derivative, a polynomial has at most one. */
static int roots_of(const long double* c, int degree, long double* roots) {
  long double slope[3];
  long double fences[4] = {-0x1p50L};
  int pieces = 1;
  for (int i = 0; i < degree; ++i) {
    slope[i] = (i + 1) * c[i + 1];
  }
  if (degree > 1) {
    pieces += roots_of(slope, degree - 1, fences + 1);
  }
  fences[pieces] = 0x1p50L;
  int count = 0;
  for (int k = 0; k < pieces; ++k) {
    long double lo = fences[k];
    long double hi = fences[k + 1];
    const long double start = value_at(c, degree, lo);
    if (start == 0 || start * value_at(c, degree, hi) > 0) {
      continue;
    }
    const int holds_zero = c[0] == 0 && lo <= 0 && hi >= 0;
    for (int step = 0; step < 170 && !holds_zero; ++step) {
      const long double middle = (lo + hi) / 2;
      *(value_at(c, degree, middle) * start > 0 ? &lo : &hi) = middle;
    }
    roots[count++] = holds_zero ? 0 : hi;
  }
  return count;
}

int main(void) {
  char line[4096];
  while (fgets(line, sizeof line, stdin)) {
    char* rest = NULL;
    strtol(line, &rest, 10);
    long double c[4];
    long double x[4];
    for (int i = 0; i < 4; ++i) {
      c[i] = strtod(rest, &rest);
    }
    int n = roots_of(c, 3, x);
    FAULT;
    for (int i = 0; i < n; ++i) {
      printf("%.17g ", (double)x[i]);
    }
    printf("\n");
    fflush(stdout);
  }
  return 0;
}
