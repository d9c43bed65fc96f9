/* The C interface, from C. It frees all that it gets, so valgrind should find no leak. */
#include "check.h"

static vincent_roots* roots_of(const vincent_problem* problem, size_t count) {
  vincent_roots* roots = NULL;
  CHECK(vincent_isolate(problem, 0, &roots, &message) == VINCENT_OK && message == NULL);
  CHECK(roots->count == count);
  return roots;
}

static double only_root(const vincent_problem* problem, const char* precision, const char* mode) {
  vincent_roots* roots = roots_of(problem, 1);
  double x = 0;
  CHECK(vincent_round(roots->roots[0]->value, precision, mode, &x, &message) == VINCENT_OK);
  vincent_free(roots);
  return x;
}

/* The first fault is of this kind, or with "" there is none. */
static bool is_judged(const char* kind, const vincent_problem* problem, const vincent_claim* claim,
                      const vincent_rules* rules) {
  vincent_verdict* verdict = NULL;
  const vincent_status status = vincent_judge(problem, claim, rules, &verdict, &message);
  const bool is_so =
      *kind == 0 ? status == VINCENT_OK && verdict->count == 0
                 : ended(status, VINCENT_WRONG, kind) && same(verdict->faults[0]->kind, kind);
  vincent_free(verdict);
  return is_so;
}

static void roots_are_exact(void) {
  vincent_roots* roots = roots_of(PROBLEM(.formula = "(x^2 - 2)(3x - 1)^2"), 3);
  const vincent_number* third = roots->roots[1]->value;
  const vincent_number* root_of_2 = roots->roots[2]->value;
  CHECK(roots->roots[0]->multiplicity == 1 && roots->roots[1]->multiplicity == 2);
  int sign = 9;
  CHECK(vincent_compare_string(third, "1/3", &sign, NULL) == VINCENT_OK && sign == 0);
  CHECK(vincent_compare(third, root_of_2, &sign, NULL) == VINCENT_OK && sign == -1);
  CHECK(!vincent_compare_string(root_of_2, roots->roots[2]->lo, &sign, NULL) && sign == 1);
  CHECK(!vincent_compare_string(root_of_2, roots->roots[2]->hi, &sign, NULL) && sign == -1);
  char* text = NULL;
  CHECK(vincent_round_decimal(root_of_2, 21, "up", &text, NULL) == VINCENT_OK);
  CHECK(same(text, "1.41421356237309504881"));
  vincent_free(text);
  REFUSED(vincent_round_decimal(third, 0, NULL, &text, &message), "digits");
  REFUSED(vincent_round_decimal(third, 5, "outward", &text, &message), "nearest");
  CHECK(text == NULL);
  vincent_free(roots);
}

/* IEEE 754's square root and division are correctly rounded. */
static void rounding_is_correct(void) {
  const vincent_problem* square = PROBLEM(DOUBLES(-2, 0, 1), .range = "(0, inf)");
  CHECK(only_root(square, NULL, NULL) == sqrt(2));
  CHECK(only_root(square, NULL, "down") == nextafter(sqrt(2), 0));
  CHECK(only_root(square, "binary32", NULL) == sqrtf(2));
  CHECK(only_root(square, "binary32", "up") == nextafterf(sqrtf(2), 2));
  /* Just past a tie of floats: going through the nearest double would round down. */
  const vincent_problem* past_tie = PROBLEM(.formula = "x - 1 - 1/2^24 - 1/2^90");
  CHECK(only_root(past_tie, "binary32", NULL) == 1 + 0x1p-23);
  CHECK(only_root(PROBLEM(DOUBLES(-0x3p-150, 1)), "binary32", NULL) == 0x1p-148);
  CHECK(only_root(PROBLEM(DOUBLES(0x1p200, 1)), "binary32", NULL) == -INFINITY);
}

static void problems_keep_their_setting(void) {
  CHECK(only_root(PROBLEM(STRINGS("-0.1", "1"), .precision = "binary32"), NULL, NULL) == 0.1F);
  /* -(1 - t) + 3t vanishes at t = 1/4, and T1 - 1/2 at 1/2. */
  const vincent_problem* line = PROBLEM(DOUBLES(-1, 3), .basis = "bernstein");
  CHECK(only_root(line, NULL, NULL) == 0.25);
  CHECK(only_root(PROBLEM(DOUBLES(-1, 2), .basis = "chebyshev", .domain = DOUBLES(0, 4)), NULL,
                  NULL) == 3);
  /* The double 0.1 is above 1/10, and only a stated precision rounds the range. */
  vincent_free(roots_of(PROBLEM(DOUBLES(-1, 10), .range = "[0, 0.1)"), 0));
  vincent_free(roots_of(PROBLEM(DOUBLES(-1, 10), .range = "[0, 0.1)", .precision = "binary64"), 1));

  vincent_case* posed = NULL;
  CHECK(!vincent_pose(PROBLEM(.formula = "x/4 - 3", .range = "[1, inf)"), &posed, &message));
  const vincent_numbers* c = &posed->problem->ascending;
  CHECK(c->count == 2 && c->doubles[0] == -3 && same(c->strings[1], "1/4"));
  CHECK(posed->ends.doubles[0] == 1 && posed->ends.doubles[1] == INFINITY);
  CHECK(posed->lo_closed && !posed->hi_closed);
  CHECK(only_root(posed->problem, NULL, NULL) == 12);
  vincent_free(posed);
}

static void each_part_of_a_claim_is_judged(void) {
  const vincent_problem* p = PROBLEM(DOUBLES(-2, 0, 1));
  const vincent_rules* rounded = RULES(.ulps = "0.5");
  const double r = sqrt(2);
  CHECK(is_judged("", p, CLAIM(&(vincent_numbers)DOUBLES(r, -r)), rounded));
  CHECK(is_judged("inaccurate-value", p, CLAIM(&(vincent_numbers)DOUBLES(nextafter(r, 2), -r)),
                  rounded));
  CHECK(is_judged("not-a-number", p, CLAIM(&(vincent_numbers)DOUBLES(r, -r, NAN)), rounded));
  CHECK(is_judged("missed-root", p, CLAIM(&(vincent_numbers){0}), rounded));

  const vincent_numbers halves = STRINGS("-inf", "0", "0", "inf");
  CHECK(is_judged("", p, CLAIM(.roots = &halves, .count = &(int64_t){2}), NULL));
  CHECK(is_judged("wrong-multiplicity", p,
                  CLAIM(.roots = &halves, .multiplicities = (int64_t[]){1, 2}), NULL));
  CHECK(is_judged("not-a-number", p, CLAIM(.roots = &(vincent_numbers)DOUBLES(INFINITY, 0)), NULL));
  CHECK(is_judged("wrong-count", p, CLAIM(.count = &(int64_t){-2}), NULL));
  CHECK(is_judged("invalid-bound", p, CLAIM(.lower_bound = &(vincent_numbers)DOUBLES(2)), NULL));

  const vincent_problem* one = PROBLEM(DOUBLES(-1, 1));
  const vincent_claim* bound = CLAIM(.upper_bound = &(vincent_numbers)DOUBLES(1));
  CHECK(is_judged("", one, bound, NULL));
  CHECK(is_judged("invalid-bound", one, bound, RULES(.strict = true)));
  const vincent_claim* touching = CLAIM(.roots = &(vincent_numbers)DOUBLES(0, 1));
  CHECK(is_judged("", one, touching, RULES(.intervals = "closed")));
  CHECK(is_judged("empty-interval", one, touching, NULL));

  vincent_verdict* verdict = NULL;
  const vincent_claim* off = CLAIM(&(vincent_numbers)DOUBLES(1.25));
  CHECK(vincent_judge(one, off, RULES(.abs = "1/4"), &verdict, NULL) == VINCENT_OK);
  CHECK(verdict->worst_abs == 0.25 && isnan(verdict->worst_ulps));
  vincent_free(verdict);
}

static void complex_values_are_judged(void) {
  const vincent_problem* p = PROBLEM(DOUBLES(1, 0, 1));
  const vincent_rules* near = RULES(.rel = "1e-9");
  CHECK(is_judged("", p, CLAIM(.complex_values = &(vincent_numbers)DOUBLES(0, 1, 0, -1)), near));
  const vincent_claim* twice = CLAIM(.complex_values = &(vincent_numbers)DOUBLES(0, -1, 0, -1));
  CHECK(vincent_judge(p, twice, near, NULL, NULL) == VINCENT_WRONG);
}

static void complex_roots_are_listed(void) {
  vincent_complex_roots* roots = NULL;
  CHECK(!vincent_isolate_complex(PROBLEM(.formula = "(x^2 + 2)^2"), 0, 0, &roots, &message));
  CHECK(roots->count == 2 && roots->roots[1]->multiplicity == 2);
  CHECK(roots->roots[1]->centre.doubles[0] == 0 && roots->roots[1]->centre.doubles[1] == sqrt(2));
  vincent_free(roots);
}

static vincent_status judged(double value, const vincent_problem* problem,
                             const vincent_rules* rules) {
  return vincent_judge(problem, CLAIM(&(vincent_numbers){1, &value, NULL}), rules, NULL, NULL);
}

/* Each refusal follows a pass that differs from it in one field, at the same address. */
static void nothing_is_remembered_of_another_call(void) {
  char allowed[] = "0.5";
  const vincent_rules* rules = RULES(.abs = allowed);
  const vincent_problem* line = PROBLEM(DOUBLES(-1, 1));
  CHECK(judged(1.25, line, rules) == VINCENT_OK);
  allowed[2] = '1';
  CHECK(judged(1.25, line, rules) == VINCENT_WRONG);
  CHECK(judged(1.25, PROBLEM(DOUBLES(-1, 1)), RULES(.rel = "0.5")) == VINCENT_OK);
  CHECK(judged(1.25, PROBLEM(DOUBLES(-1, 1)), RULES(.ulps = "0.5")) == VINCENT_WRONG);

  char range[] = "[0, 3]";
  const vincent_problem* on_range = PROBLEM(DOUBLES(-1, 1), .range = range);
  CHECK(judged(1, on_range, rules) == VINCENT_OK);
  range[1] = '2';
  CHECK(judged(1, on_range, rules) == VINCENT_WRONG);

  double ends[] = {0, 2};
  const vincent_problem* curve = PROBLEM(DOUBLES(-1, 1), .basis = "bernstein", .domain = {2, ends});
  CHECK(judged(1, curve, rules) == VINCENT_OK);
  ends[1] = 4;
  CHECK(judged(1, curve, rules) == VINCENT_WRONG);

  const vincent_problem* square = PROBLEM(DOUBLES(-1, 0, 1));
  CHECK(judged(1, square, RULES(.abs = "0", .select = "largest")) == VINCENT_OK);
  CHECK(judged(1, square, RULES(.abs = "0", .select = "smallest")) == VINCENT_WRONG);
}

static void only_a_stated_precision_rounds(void) {
  const vincent_rules* exactly = RULES(.abs = "0");
  CHECK(judged(0.1, PROBLEM(STRINGS("-0.1", "1"), .precision = "binary64"), exactly) == VINCENT_OK);
  CHECK(judged(0.1, PROBLEM(STRINGS("-0.1", "1")), exactly) == VINCENT_WRONG);
  CHECK(judged(0.1, PROBLEM(STRINGS("-0.1", "1"), .precision = "exact"), exactly) == VINCENT_WRONG);
  CHECK(judged(1, PROBLEM(STRINGS("-1/2", "1"), .precision = "binary64"), exactly) ==
        VINCENT_WRONG);
  const vincent_rules* near = RULES(.abs = "1e-12");
  CHECK(judged(0.1, PROBLEM(STRINGS("-0.1", "1"), .precision = "binary32"), near) == VINCENT_WRONG);
  CHECK(judged(0.1, PROBLEM(DOUBLES(-0.1, 1), .precision = "binary32"), near) == VINCENT_WRONG);
  /* The strings are what is read. */
  const vincent_numbers both = {2, (double[]){-1, 1}, (const char*[]){"-2", "1"}};
  CHECK(judged(1, PROBLEM(both, .precision = "binary64"), exactly) == VINCENT_WRONG);
}

static void answers_are_graded(void) {
  const vincent_problem* line = PROBLEM(DOUBLES(-1, 1));
  vincent_grading* grading = NULL;
  CHECK(!vincent_grade(line, CLAIM(&(vincent_numbers)DOUBLES(1 + 1e-9)), NULL, &grading, &message));
  CHECK(same(grading->grade, "inaccurate") && grading->verdict->count == 1);
  vincent_free(grading);
  CHECK(ended(vincent_grade(line, CLAIM(&(vincent_numbers)DOUBLES(2)), NULL, NULL, &message),
              VINCENT_WRONG, "gross: "));
}

static void a_batch_has_a_mark_for_each_row(void) {
  double lines[] = {-1, 1, -2, 1, -3, 1};
  vincent_batch batch = {sizeof batch, 3, lines, 2, (double[]){1, 2 + 1e-9, 4}, 1};
  uint8_t marks[3];
  CHECK(ended(vincent_judge_batch(&batch, RULES(.ulps = "1"), marks, &message), VINCENT_WRONG,
              "row 1 is wrong"));
  CHECK(marks[0] == VINCENT_OK && marks[1] == VINCENT_WRONG && marks[2] == VINCENT_WRONG);
  CHECK(ended(vincent_grade_batch(&batch, NULL, marks, &message), VINCENT_WRONG, "row 2"));
  CHECK(marks[0] == VINCENT_SOUND && marks[1] == VINCENT_INACCURATE && marks[2] == VINCENT_GROSS);
  CHECK(vincent_judge_batch(&batch, RULES(.abs = "1"), marks, &message) == VINCENT_OK);
  lines[4] = NAN;
  REFUSED(vincent_judge_batch(&batch, RULES(.abs = "1"), marks, &message), "row 2: ");
  batch.used = (size_t[]){1, 2, 1};
  REFUSED(vincent_grade_batch(&batch, NULL, marks, &message), "row 1: ");
  REFUSED(vincent_judge_batch(&batch, NULL, marks, &message), "tolerance");
}

static void bad_input_is_refused(void) {
  vincent_case* posed = NULL;
  REFUSED(vincent_pose(NULL, &posed, &message), "NULL");
  REFUSED(vincent_pose(PROBLEM(DOUBLES(1)), NULL, &message), "NULL");
  REFUSED(vincent_pose(&(vincent_problem){.formula = "x"}, &posed, &message), "sizeof");
  REFUSED(vincent_pose(PROBLEM(DOUBLES(0, 0)), &posed, &message), "zero");
  REFUSED(vincent_pose(PROBLEM(DOUBLES(1, NAN)), &posed, &message), "nan");
  REFUSED(vincent_pose(PROBLEM(STRINGS("1", "two")), &posed, &message), "two");
  REFUSED(vincent_pose(PROBLEM(STRINGS("1", NULL)), &posed, &message), "NULL");
  REFUSED(vincent_pose(PROBLEM(.ascending = {.count = 2}), &posed, &message), "neither");
  REFUSED(vincent_pose(PROBLEM(DOUBLES(1), "x"), &posed, &message), "not both");
  REFUSED(vincent_pose(PROBLEM(.formula = "x", .basis = "bernstein"), &posed, &message), "basis");
  REFUSED(vincent_pose(PROBLEM(DOUBLES(1, 1), .domain = DOUBLES(0, 1)), &posed, &message),
          "domain");
  CHECK(posed == NULL);

  const vincent_problem* p = PROBLEM(DOUBLES(-1, 1));
  const vincent_numbers one = DOUBLES(1);
  REFUSED(vincent_judge(p, CLAIM(.values = NULL), NULL, NULL, &message), "nothing");
  REFUSED(vincent_judge(p, CLAIM(.values = &one), NULL, NULL, &message), "tolerance");
  REFUSED(vincent_judge(p, CLAIM(.roots = &one), NULL, NULL, &message), "pairs");
  vincent_roots* roots = NULL;
  REFUSED(
      vincent_judge(p, CLAIM(.upper_bound = &(vincent_numbers)DOUBLES(1, 2)), NULL, NULL, &message),
      "one number");
  REFUSED(vincent_judge(p, CLAIM(.multiplicities = &(int64_t){1}), NULL, NULL, &message),
          "intervals");
  REFUSED(vincent_pose(PROBLEM(DOUBLES(1), .domain = DOUBLES(0)), &posed, &message), "two ends");
  REFUSED(vincent_pose(PROBLEM(DOUBLES(1), .range = "(1, 1)"), &posed, &message), "empty");
  REFUSED(vincent_isolate(p, NAN, &roots, &message), "timeout");
  CHECK(ended(vincent_isolate(PROBLEM(.formula = "x^90 - 2(5x - 1)^2"), 1e-300, &roots, &message),
              VINCENT_UNDECIDED, "time"));
}

static void structs_of_other_releases_are_read(void) {
  vincent_problem older = {offsetof(vincent_problem, range), DOUBLES(-1, 1), .range = "[5, 6]"};
  CHECK(only_root(&older, NULL, NULL) == 1);
  struct {
    vincent_problem known;
    size_t added;
  } newer = {{sizeof newer, DOUBLES(-1, 1)}, 0};
  CHECK(only_root(&newer.known, NULL, NULL) == 1);
  newer.added = 1;
  vincent_case* posed = NULL;
  REFUSED(vincent_pose(&newer.known, &posed, &message), "does not have");
}

static void cases_meet_their_constraints(void) {
  const vincent_constraints* limits =
      CONSTRAINTS(.precision = "binary32", .basis = "bernstein", .domain = DOUBLES(2, 3),
                  .ranges = true, .range_ends = "closed", .min_degree = 3, .max_degree = 3);
  vincent_stream* stream = NULL;
  CHECK(vincent_stream_new(limits, 7, "clusters", &stream, &message) == VINCENT_OK);
  for (uint8_t i = 0; i < 20; ++i) {
    vincent_case* next = NULL;
    CHECK(i % 2 ? !vincent_stream_next(stream, &next, &message)
                : !vincent_case_from_bytes(limits, (uint8_t[]){i, 200, i, 9}, 4, &next, &message));
    const vincent_numbers* c = &next->problem->ascending;
    CHECK(c->count == 4 && next->problem->domain.doubles[1] == 3);
    CHECK(next->lo_closed || isinf(next->ends.doubles[0]));
    CHECK(c->doubles[1] == (float)c->doubles[1] && c->doubles[1] == strtod(c->strings[1], NULL));
    vincent_free(next);
  }
  vincent_free(stream);
  REFUSED(vincent_stream_new(CONSTRAINTS(.max_bits = SIZE_MAX), 1, NULL, &stream, &message),
          "at most");
  REFUSED(vincent_stream_new(NULL, 1, "easy", &stream, &message), "clusters");
  REFUSED(vincent_stream_new(CONSTRAINTS(.min_degree = 21), 1, NULL, &stream, &message), "degree");
}

static int has_a_large_constant(const vincent_case* candidate, void* calls_left) {
  return --*(int*)calls_left < 0 ? -1 : candidate->problem->ascending.doubles[0] >= 100;
}

static void shrinking_finds_the_least_failure_unless_stopped(void) {
  const vincent_problem* start = PROBLEM(STRINGS("12345", "-678", "9"));
  for (int stopped = 0; stopped < 2; ++stopped) {
    int calls_left = stopped ? 0 : 100000;
    vincent_case* smallest = NULL;
    CHECK(!vincent_shrink(start, NULL, has_a_large_constant, &calls_left, &smallest, &message));
    CHECK(same(smallest->text, stopped ? "9x^2 - 678x + 12345" : "100"));
    CHECK(calls_left >= -1);
    vincent_free(smallest);
  }
}

int main(void) {
  roots_are_exact();
  rounding_is_correct();
  problems_keep_their_setting();
  each_part_of_a_claim_is_judged();
  bad_input_is_refused();
  structs_of_other_releases_are_read();
  cases_meet_their_constraints();
  shrinking_finds_the_least_failure_unless_stopped();
  complex_values_are_judged();
  complex_roots_are_listed();
  nothing_is_remembered_of_another_call();
  only_a_stated_precision_rounds();
  answers_are_graded();
  a_batch_has_a_mark_for_each_row();
  vincent_free(NULL);
  printf("vincent %s\n", vincent_version());
  return 0;
}
