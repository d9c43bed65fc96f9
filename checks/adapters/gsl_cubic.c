/* GSL's gsl_poly_solve_cubic, over the plain protocol:
 *   cc gsl_cubic.c -o solver -lgsl -lgslcblas -lm
 *   vincent campaign --protocol plain --precision binary64 --degree 3 --backward 1e-8 -- ./solver
 * It takes a monic cubic. Dividing by the leading coefficient adds a backward error of 1.2e-16. */
#include <gsl/gsl_poly.h>
#include <math.h>
#include <stdio.h>

int main(void) {
  double p[4];
  while (scanf(" 3 %lf %lf %lf %lf", &p[0], &p[1], &p[2], &p[3]) == 4) {
    const double a = p[2] / p[3];
    const double b = p[1] / p[3];
    const double c = p[0] / p[3];
    if (isfinite(a) && isfinite(b) && isfinite(c)) {
      double x[3];
      const int count = gsl_poly_solve_cubic(a, b, c, &x[0], &x[1], &x[2]);
      for (int i = 0; i < count; ++i) {
        printf("%a ", x[i]);
      }
    } else {
      printf("skip it cannot be made monic");
    }
    printf("\n");
    fflush(stdout);
  }
  return 0;
}
