/* The compiled cubic solver that is right: with a frequent fault, and behind a pipe. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../catching_power/compiled/solvers.h"

/* For --library. The bits of the constant term pick a fifth of the cases. */
int wrong_on_a_fifth(const double* p, int degree, double* roots) {
  const int count = solve_cubic(p, degree, roots);
  uint64_t bits = 0;
  memcpy(&bits, p, sizeof bits);
  if (count > 0 && (bits * 0x9E3779B97F4A7C15U >> 32U) % 5 == 0) {
    roots[0] = 2 * roots[0] + 1;
  }
  return count;
}

/* The plain protocol, a line at a time. */
int main(void) {
  char line[4096];
  while (fgets(line, sizeof line, stdin)) {
    char* rest = line + 1;
    double p[4];
    double roots[4];
    for (int i = 0; i < 4; ++i) {
      p[i] = strtod(rest, &rest);
    }
    const int count = solve_cubic(p, 3, roots);
    for (int i = 0; i < count; ++i) {
      printf("%.17g ", roots[i]);
    }
    printf("\n");
    fflush(stdout);
  }
  return 0;
}
