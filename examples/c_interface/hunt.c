/* A hunt on the school formula, which loses a small root to cancellation. */
#include <math.h>
#include <stdio.h>
#include <vincent/vincent.h>

static int solve(const double* c, int degree, double* roots) {
  const double d = c[1] * c[1] - 4 * c[2] * c[0];
  roots[0] = (-c[1] - sqrt(d)) / (2 * c[2]);
  roots[1] = (-c[1] + sqrt(d)) / (2 * c[2]);
  return d < 0 ? 0 : degree;
}

int main(void) {
  const vincent_solver solver = {.size = sizeof solver, .solve = solve};
  const vincent_constraints takes = {.size = sizeof takes, .min_degree = 2, .max_degree = 2};
  const vincent_plan plan = {.size = sizeof plan, .cases = 20000};
  char* message;
  const vincent_status status = vincent_hunt(&solver, &takes, NULL, &plan, NULL, &message);
  puts(status == VINCENT_OK ? "nothing gross" : message);
  vincent_free(message);
  return (int)status;
}
