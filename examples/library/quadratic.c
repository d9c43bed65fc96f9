/* The school formula for quadratics, which loses a small root to cancellation:
 *   cc -O2 -shared -fPIC quadratic.c -o libquadratic.so -lm
 *   vincent hunt --degree 2 --library libquadratic.so */
#include <math.h>

/* The coefficients ascend. It returns the number of roots, or a negative number to skip. */
int solve(const double* coefficients, int degree, double* roots) {
  if (degree != 2) {
    return -1;
  }
  const double a = coefficients[2];
  const double b = coefficients[1];
  const double c = coefficients[0];
  const double discriminant = b * b - 4 * a * c;
  if (discriminant < 0) {
    return 0;
  }
  roots[0] = (-b - sqrt(discriminant)) / (2 * a);
  roots[1] = (-b + sqrt(discriminant)) / (2 * a);
  return 2;
}
