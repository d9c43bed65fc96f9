/* Hunts and campaigns, from C. It frees all that it gets, so valgrind should find no leak. */
#include "check.h"

#define SOLVER(...) (&(vincent_solver){.size = sizeof(vincent_solver), __VA_ARGS__})
#define PLAN(...) (&(vincent_plan){.size = sizeof(vincent_plan), __VA_ARGS__})
#define LINES(...) CONSTRAINTS(.min_degree = 1, .max_degree = 1, __VA_ARGS__)

static const vincent_constraints* const lines = LINES(.precision = NULL);

/* NOLINTBEGIN(misc-unused-parameters,readability-non-const-parameter): the type is given */
static int divide(const double* c, int degree, double* roots) {
  roots[0] = -c[0] / c[1];
  return degree;
}

static int drop_large_roots(const double* c, int degree, double* roots) {
  return fabs(c[0] / c[1]) > 1000 ? 0 : divide(c, degree, roots);
}

static int fill_nothing(const double* c, int degree, double* roots) { return 1; }
static int claim_too_many(const double* c, int degree, double* roots) { return 9; }
static int skip(const double* c, int degree, double* roots) { return -7; }

/* The ends follow the coefficients. fma gives the exact sign at each. */
static int count_in_closed_range(const double* c, int degree, double* roots) {
  const double lo = fma(c[1], c[2], c[0]);
  const double hi = fma(c[1], c[3], c[0]);
  return (lo <= 0 && hi >= 0) || (lo >= 0 && hi <= 0);
}

static int enclose(const double* c, int degree, double* ends) {
  ends[0] = nextafter(-c[0] / c[1], -INFINITY);
  ends[1] = nextafter(-c[0] / c[1], INFINITY);
  return 1;
}

static int bound_by_one(const double* c, int degree, double* bound) {
  *bound = 1;
  return 1;
}
/* NOLINTEND(misc-unused-parameters,readability-non-const-parameter) */

static void a_correct_solver_is_advised_its_tolerance(void) {
  vincent_report* report = NULL;
  CHECK(
      !vincent_hunt(SOLVER(divide), lines, NULL, PLAN(.cases = 500, .jobs = 2), &report, &message));
  CHECK(report->passed == 500 && report->count == 0 && same(report->tallies[0].part, "values"));
  const vincent_advice* advice = report->advice;
  CHECK(same(advice->ulps, "0.5") && !advice->has_misses && advice->max_exponent == 20);
  CHECK(!vincent_campaign(SOLVER(divide), LINES(.max_exponent = advice->max_exponent),
                          RULES(.ulps = advice->ulps), PLAN(.cases = advice->cases), NULL,
                          &message));
  vincent_free(report);
}

static void a_finding_is_a_bug_report(void) {
  vincent_report* report = NULL;
  CHECK(ended(
      vincent_hunt(SOLVER(drop_large_roots), lines, NULL, PLAN(.cases = 500), &report, &message),
      VINCENT_WRONG, "gross: missed-root"));
  const vincent_finding* first = report->findings[0];
  const double* c = first->shrunk->problem->ascending.doubles;
  CHECK(same(first->grade, "gross") && *first->explanation && first->answer->values->count == 0);
  CHECK(first->true_root_count == 1 && strtod(first->true_roots[0], NULL) == -c[0] / c[1]);
  CHECK(fabs(c[0] / c[1]) > 1000);
  vincent_free(report);
}

static vincent_status campaign_on(const vincent_solver* solver) {
  return vincent_campaign(solver, lines, NULL, PLAN(.cases = 40, .grade = true), NULL, &message);
}

static void each_kind_of_answer_is_read(void) {
  CHECK(campaign_on(SOLVER(enclose, .returns = "roots")) == VINCENT_OK);
  CHECK(ended(campaign_on(SOLVER(bound_by_one, .returns = "upper_bound")), VINCENT_WRONG,
              "beyond the upper bound 1"));
  CHECK(ended(campaign_on(SOLVER(fill_nothing)), VINCENT_WRONG, "answer:     nan"));
  CHECK(ended(campaign_on(SOLVER(claim_too_many)), VINCENT_WRONG, "bad-reply"));
  CHECK(ended(campaign_on(SOLVER(skip)), VINCENT_UNDECIDED, "no case was judged"));
  CHECK(!vincent_hunt(SOLVER(count_in_closed_range, .returns = "count"),
                      LINES(.precision = "binary32", .ranges = true, .range_ends = "closed"), NULL,
                      PLAN(.cases = 300), NULL, &message));
}

static void count_one_root(vincent_task* task) {
  if (--*(int*)task->context < 0) {
    return;
  }
  CHECK(task->exact != NULL && task->count == 1 && task->lengths[0] == 2);
  REFUSED(vincent_answer(task, 1, CLAIM(.count = &(int64_t){1}), &message), "row");
  REFUSED(vincent_fail(task, 0, "sulk", "", &message), "crash");
  CHECK(vincent_answer(task, 0, CLAIM(.count = &(int64_t){1}), &message) == VINCENT_OK);
}

static void a_task_takes_any_claim_and_can_end_the_run(void) {
  int calls_left = 1000;
  const vincent_solver* solver = SOLVER(.solve_task = count_one_root, .context = &calls_left);
  CHECK(campaign_on(solver) == VINCENT_OK);
  calls_left = 5;
  CHECK(ended(campaign_on(solver), VINCENT_UNDECIDED, "ended the run") && calls_left == -1);
}

static void bad_settings_are_refused(void) {
  REFUSED(vincent_hunt(NULL, NULL, NULL, NULL, NULL, &message), "NULL");
  REFUSED(campaign_on(SOLVER(.returns = "count")), "solve_task");
  REFUSED(campaign_on(SOLVER(divide, .returns = "value")), "values");
  REFUSED(vincent_hunt(SOLVER(divide), NULL, NULL, PLAN(.seconds = -1), NULL, &message), "seconds");
  REFUSED(vincent_hunt(SOLVER(divide), NULL, NULL, PLAN(.family = "easy"), NULL, &message), "easy");
  REFUSED(vincent_campaign(SOLVER(divide), lines, NULL, NULL, NULL, &message), "tolerance");
}

int main(void) {
  a_correct_solver_is_advised_its_tolerance();
  a_finding_is_a_bug_report();
  each_kind_of_answer_is_read();
  a_task_takes_any_claim_and_can_end_the_run();
  bad_settings_are_refused();
  return 0;
}
