#include <time.h>

#include "vincent/vincent.h"

/* The seconds that vincent_judge takes on cubics and their answers, each padded to four numbers.
 * They are negative if one is not correct. */
double time_judge(size_t cases, const double* cubics, const double* answers, const size_t* counts,
                  const char* ulps, const char* backward) {
  const vincent_rules rules = {.size = sizeof rules, .ulps = ulps, .backward = backward};
  const clock_t start = clock();
  for (size_t i = 0; i < cases; ++i) {
    const vincent_problem problem = {
        .size = sizeof problem, .ascending = {4, cubics + 4 * i, NULL}, .precision = "binary64"};
    const vincent_numbers values = {counts[i], answers + 4 * i, NULL};
    const vincent_claim claim = {.size = sizeof claim, .values = &values};
    vincent_verdict* verdict = NULL;
    if (vincent_judge(&problem, &claim, &rules, &verdict, NULL) != VINCENT_OK) {
      return -1;
    }
    vincent_free(verdict);
  }
  return (double)(clock() - start) / CLOCKS_PER_SEC;
}
