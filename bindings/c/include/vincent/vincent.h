/* Vincent's C interface: exact roots, verdicts on a solver's answer, hard cases, and hunts.
 *
 * Ownership. The library keeps no pointer that it is given. Whatever it hands out through a `**`
 * parameter is the caller's, with all that it points to, until one call of vincent_free.
 *
 * Errors. The last parameter, `message`, may be NULL. Otherwise it is set to NULL with VINCENT_OK,
 * and to an explanation with any other status. A result that was not produced is set to NULL.
 *
 * Growth. A struct that the caller fills in starts with its `size`, which is its sizeof. Every
 * other field may be 0 or NULL, which gives the default. Later releases only add fields at the end.
 *
 * Threads. There is no global state. A stream serves one thread at a time; all else may be shared.
 */
#ifndef VINCENT_VINCENT_H
#define VINCENT_VINCENT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif
/* NOLINTBEGIN(modernize-use-using): this is C */

/* The first four are the program's exit statuses. */
typedef enum vincent_status {
  VINCENT_OK = 0,
  VINCENT_WRONG = 1, /* an answer is wrong, or a solver failed */
  VINCENT_BAD_INPUT = 2,
  VINCENT_UNDECIDED = 3,     /* a limit ended the work */
  VINCENT_INTERNAL_ERROR = 4 /* a check on Vincent's own work failed */
} vincent_status;

/* Such as "0.1.0". It is not to be freed. */
const char* vincent_version(void);
/* Frees any result, or a message. NULL is allowed. */
void vincent_free(void* result);

/* ---- Problems ---- */

/* `count` numbers, each taken at its exact value. The library reads `strings` unless that is NULL.
 * It hands out both, with the nearest double to each string. This struct will not grow. */
typedef struct vincent_numbers {
  size_t count;
  const double* doubles;
  const char* const* strings; /* "-3", "3/2", "2.5e-1" or "0x1.8p+1" */
} vincent_numbers;

/* What a solver is given. */
typedef struct vincent_problem {
  size_t size;
  vincent_numbers ascending; /* the coefficients, from the lowest degree up */
  const char* formula;       /* or instead, such as "x^3 - 7x + 7" */
  /* "binary32" or "binary64" rounds every number here to that type, and ulps count its steps.
   * With NULL or "exact" nothing is rounded, and ulps are those of a double. */
  const char* precision;
  const char* basis;      /* "monomial" (default), "bernstein" or "chebyshev" */
  vincent_numbers domain; /* two ends; default 0, 1 for Bernstein and -1, 1 for Chebyshev */
  const char* range;      /* of the roots asked for, such as "[0, 1)"; default the whole line */
} vincent_problem;

/* A problem written out for a solver. */
typedef struct vincent_case {
  const vincent_problem* problem; /* with every field but `formula` and a default `domain` set */
  vincent_numbers ends;           /* the two of its range, which may be "-inf" and "inf" */
  const char* text;               /* for people */
  const char* family;             /* that generated it, or "" */
  const char* regime;             /* "small", "ordinary" or "extreme" */
  bool lo_closed;
  bool hi_closed;
} vincent_case;

/* Checks a problem, and writes it out as the other functions read it. */
vincent_status vincent_pose(const vincent_problem* problem, vincent_case** posed, char** message);

/* ---- Exact roots ---- */

/* A real algebraic number. It lives as long as the vincent_roots that it came in. */
typedef struct vincent_number vincent_number;

typedef struct vincent_root {
  const vincent_number* value;
  /* Integers or fractions. Either both are the root, or it is the only one strictly between. */
  const char* lo;
  const char* hi;
  size_t multiplicity;
} vincent_root;

typedef struct vincent_roots {
  size_t count;
  const vincent_root* const* roots;
} vincent_roots;

/* The distinct real roots in the problem's range, in increasing order. `timeout` is in seconds;
 * 0 sets none. */
vincent_status vincent_isolate(const vincent_problem* problem, double timeout,
                               vincent_roots** roots, char** message);

/* Both round correctly. `mode` is "nearest" (default; ties to even), "down", "up" or "zero".
 * `precision` is "binary64" (default) or "binary32"; overflow and subnormals follow IEEE 754. */
vincent_status vincent_round(const vincent_number* x, const char* precision, const char* mode,
                             double* rounded, char** message);
vincent_status vincent_round_decimal(const vincent_number* x, size_t digits, const char* mode,
                                     char** text, char** message);

/* Both give the exact sign of x - y. */
vincent_status vincent_compare(const vincent_number* x, const vincent_number* y, int* sign,
                               char** message);
vincent_status vincent_compare_string(const vincent_number* x, const char* y, int* sign,
                                      char** message);

/* A closed disc that holds one root, and no other. */
typedef struct vincent_complex_root {
  vincent_numbers centre; /* re and im; each is 0 exactly when the root's is */
  const char* radius;
  size_t multiplicity;
} vincent_complex_root;

typedef struct vincent_complex_roots {
  size_t count;
  const vincent_complex_root* const* roots;
} vincent_complex_roots;

/* All the distinct roots, whatever the range, by their real and then their imaginary parts. Each
 * radius is at most 2^-bits times each nonzero part of its centre. 0 stands for 128 bits. */
vincent_status vincent_isolate_complex(const vincent_problem* problem, size_t bits, double timeout,
                                       vincent_complex_roots** roots, char** message);

/* ---- Verdicts ---- */

/* A solver's answer. Each part that is not NULL is judged, and a list of no numbers claims that
 * there are no roots. A NaN or a misplaced infinity is the solver's fault, and no bad input. */
typedef struct vincent_claim {
  size_t size;
  const vincent_numbers* values; /* the real roots in the range, approximately, in any order */
  /* All the roots, as re, im, re, im, ..., which is how an array of `double complex` lies. */
  const vincent_numbers* complex_values;
  const vincent_numbers* roots;       /* isolating intervals, as lo, hi, lo, hi, ... */
  const int64_t* multiplicities;      /* one for each of those intervals */
  const int64_t* count;               /* of the distinct real roots in the range */
  const vincent_numbers* upper_bound; /* one number, above the positive roots */
  const vincent_numbers* lower_bound; /* and one below them */
} vincent_claim;

/* Each field is the program's flag of that name. Values need one of the four tolerances.
 * With `backward` and one of the others, a value may be that far from a backward-stable one. */
typedef struct vincent_rules {
  size_t size;
  const char* ulps;
  const char* abs;
  const char* rel;
  const char* backward;
  const char* intervals; /* "open" (default), "closed", "left-open" or "right-open" */
  const char* oracle;    /* "auto" (default), "sturm", "certificate" or "both" */
  bool strict;           /* no root may lie on a bound */
  double timeout;        /* in seconds; 0 sets none */
  bool distinct;         /* roots that are equal, or within the tolerance, may be given once */
  bool clusters;         /* an interval may hold several roots */
  const char* select;    /* "smallest" or "largest": only that root of the range is owed */
  const char* padding;   /* "nan": a NaN among the values is an unused place */
} vincent_rules;

typedef struct vincent_fault {
  const char* kind; /* such as "missed-root" */
  const char* message;
  const char* witness; /* the root, interval or value at fault, as an exact range */
  /* For complex values the witness is a box, and these are its imaginary parts. Otherwise NULL. */
  const char* imaginary_witness;
} vincent_fault;

typedef struct vincent_verdict {
  size_t count;                       /* 0 if the claim is correct */
  const vincent_fault* const* faults; /* causes before effects */
  size_t excused_roots;               /* that have no value, and by the backward error need none */
  /* The largest error of any value in each measure, or NaN where none was taken. */
  double worst_ulps;
  double worst_abs;
  double worst_rel;
  double worst_backward;
} vincent_verdict;

/* VINCENT_OK means that the claim is correct. That and VINCENT_WRONG come with a verdict, unless
 * `verdict` is NULL. `rules` may be NULL. */
vincent_status vincent_judge(const vincent_problem* problem, const vincent_claim* claim,
                             const vincent_rules* rules, vincent_verdict** verdict, char** message);

typedef struct vincent_grading {
  const char* grade;              /* "sound", "inaccurate" or "gross" */
  double harm;                    /* from 0 to 1; it ranks answers of one grade */
  const char* explanation;        /* one sentence, or "" for a sound answer */
  const vincent_verdict* verdict; /* the faults that prove the grade, the gravest first */
} vincent_grading;

/* It needs no tolerance, and ignores any. VINCENT_WRONG means gross. That and VINCENT_OK come with
 * a grading, unless `grading` is NULL. */
vincent_status vincent_grade(const vincent_problem* problem, const vincent_claim* claim,
                             const vincent_rules* rules, vincent_grading** grading, char** message);

/* Many problems and their answers, as two tables of doubles with a row for each case. */
typedef struct vincent_batch {
  size_t size;
  size_t count;            /* of rows */
  const double* ascending; /* `length` coefficients in each row */
  size_t length;
  const double* values; /* `width` places in each row */
  size_t width;
  const size_t* used; /* how many of each row's places are filled; by default all */
  bool is_complex;    /* a place is two doubles, and the values are all the roots */
  /* The precision, basis, domain and range of every row. It has no coefficients. */
  const vincent_problem* setting;
} vincent_batch;

enum { VINCENT_SOUND = 0, VINCENT_INACCURATE = 1, VINCENT_GROSS = 2 };

/* Each writes a byte for each row: VINCENT_OK or VINCENT_WRONG, or else one of the three grades.
 * A row that was not decided gets VINCENT_UNDECIDED. The status is VINCENT_WRONG if a row is wrong
 * or gross, and the message names the first such row, counting from 0. So does that of an error. */
vincent_status vincent_judge_batch(const vincent_batch* batch, const vincent_rules* rules,
                                   uint8_t* verdicts, char** message);
vincent_status vincent_grade_batch(const vincent_batch* batch, const vincent_rules* rules,
                                   uint8_t* grades, char** message);

/* ---- Generating and shrinking ---- */

/* What a solver can take. Each field is the program's flag of that name. Wherever constraints are
 * asked for, NULL gives the defaults. */
typedef struct vincent_constraints {
  size_t size;
  const char* precision; /* default "exact": integers */
  const char* basis;
  vincent_numbers domain;
  const char* range;      /* of every case */
  const char* range_ends; /* with `ranges`, their only shape, named like `intervals` */
  bool ranges;            /* each case has its own */
  bool square_free;
  bool leading_zeros; /* always max_degree + 1 coefficients, of which the highest may be zero */
  size_t min_degree;
  size_t max_degree;   /* default 20 */
  size_t max_bits;     /* of integer coefficients; default 256 */
  size_t max_exponent; /* with a precision: nonzero coefficients lie between 2^-E and 2^E */
} vincent_constraints;

/* An endless series of hard cases, the same for a seed on every platform. */
typedef struct vincent_stream vincent_stream;

/* A NULL `family` takes them all in turn. */
vincent_status vincent_stream_new(const vincent_constraints* constraints, uint64_t seed,
                                  const char* family, vincent_stream** stream, char** message);
vincent_status vincent_stream_next(vincent_stream* stream, vincent_case** next, char** message);

/* Any bytes give a case, which suits fuzzers. */
vincent_status vincent_case_from_bytes(const vincent_constraints* constraints, const uint8_t* bytes,
                                       size_t count, vincent_case** drawn, char** message);

/* Returns above 0 if the solver fails on the candidate, 0 if not, and below 0 to end the search.
 * The candidate lives only during the call. It must return: no longjmp and no unwinding. */
typedef int (*vincent_test)(const vincent_case* candidate, void* context);

/* The simplest problem found that meets the constraints and fails. `problem` is taken to fail. */
vincent_status vincent_shrink(const vincent_problem* problem,
                              const vincent_constraints* constraints, vincent_test fails,
                              void* context, vincent_case** smallest, char** message);

/* ---- Hunts and campaigns ---- */

enum { VINCENT_SKIP = -1, VINCENT_UNANSWERED = -2 };

/* Problems for a solver, a row each, and the places for its answers. It lives during one call. */
typedef struct vincent_task {
  void* context; /* the solver's */
  size_t count;  /* of rows */
  size_t stride;
  const double* ascending; /* row i starts at i * stride */
  const size_t* lengths;   /* how many coefficients each row has */
  const double* ends;      /* of each row's range: lo, hi, lo, hi, ... */
  const bool* closed;      /* for each of those ends */
  /* NULL, unless the precision is "exact". Then there is one row, and its doubles are rounded. */
  const vincent_case* exact;

  size_t room;
  double* numbers;  /* row i's answer starts at i * room */
  int* counts;      /* for each row, what `solve` would return; at first VINCENT_UNANSWERED */
  bool* is_complex; /* for each row, whether its values are; at first what `returns` says */
  bool is_hasty;    /* the solver has hung before, so a far shorter wait may be taken for a hang */
} vincent_task;

/* In place of numbers and a count, these answer a row with any claim, or say that the solver failed
 * on it. `kind` is "crash", "timeout" or "bad-reply". Both copy what they are given. */
vincent_status vincent_answer(vincent_task* task, size_t row, const vincent_claim* claim,
                              char** message);
vincent_status vincent_fail(vincent_task* task, size_t row, const char* kind, const char* reason,
                            char** message);

/* Set one of the two functions. It runs in this process, and must return: no longjmp and no
 * unwinding. */
typedef struct vincent_solver {
  size_t size;
  /* Returns the number of roots that it wrote, or a negative number to skip. `roots` has room for
   * 4 * degree + 4 doubles. With `ranges`, the two ends follow the coefficients. */
  int (*solve)(const double* ascending, int degree, double* roots);
  /* What the numbers are: "values" (default), "complex_values" or "roots", which are pairs,
   * "upper_bound" or "lower_bound". With "count", only the number of roots is read. */
  const char* returns;
  /* Answers rows in order. It may leave off, but if it answers none, the run ends undecided. */
  void (*solve_task)(vincent_task* task);
  void* context;
} vincent_solver;

/* Each field is the program's flag of that name. */
typedef struct vincent_plan {
  size_t size;
  size_t cases; /* with neither limit, a hunt takes 20 seconds, and a campaign up to 5,000 cases */
  double seconds;
  uint64_t seed; /* the program's default is 1 */
  const char* family;
  const char* require; /* such as "roots,multiplicity" */
  bool grade;          /* in place of a tolerance, a campaign fails only gross answers */
  size_t jobs;         /* the first runs on the calling thread; all call the solver at once */
} vincent_plan;

/* One counterexample, which stands for the failures of its kind and cause. */
typedef struct vincent_finding {
  const char* kind; /* of a fault, or "crash", "timeout", "bad-reply" or "missing-claim" */
  const char* message;
  const char* grade;
  double harm;
  const char* explanation;      /* of the grade, or "" */
  const vincent_case* shrunk;   /* the problem that all the rest is about */
  const vincent_case* original; /* as it was drawn */
  const vincent_claim* answer;  /* or NULL */
  /* Correctly rounded, such as "1.5 - 2i", and repeated by multiplicity. NULL if not known. */
  const char* const* true_roots;
  size_t true_root_count;
  size_t count; /* of the failures */
  const char* note;
} vincent_finding;

/* The campaign that holds a solver to what it did in a hunt, with the same seed and family. */
typedef struct vincent_advice {
  /* The tolerance that it meets. All are NULL if it gives no values, or meets none. */
  const char* ulps;
  const char* abs;
  const char* rel;
  const char* backward;
  const char* precision; /* of the hunt's problems */
  size_t max_exponent;   /* likewise, or 0 */
  size_t cases;
  bool has_misses; /* some of those cases fail: the gross ones, and up to 1% of the others */
} vincent_advice;

/* How many cases were judged in one part of a claim. This struct will not grow. */
typedef struct vincent_tally {
  const char* part;
  size_t cases;
} vincent_tally;

typedef struct vincent_report {
  size_t count;
  const vincent_finding* const* findings; /* the worst first */
  size_t passed;                          /* in a hunt, all that are not gross */
  size_t failed;
  size_t skipped;
  size_t undecided;
  size_t set_aside; /* by a hunt: they look like a finding, and were not judged */
  size_t tally_count;
  const vincent_tally* tallies;
  double worst_ulps; /* as in a verdict */
  double worst_abs;
  double worst_rel;
  double worst_backward;
  const char* doubt;            /* why the run is no pass even if nothing failed, or "" */
  const char* first_undecided;  /* in a campaign, that case and the reason; or "" */
  const vincent_advice* advice; /* after a whole hunt; otherwise NULL */
  const char* text;             /* all of this, for people */
} vincent_report;

/* A hunt searches for the worst faults, and needs no tolerance. A campaign judges the stream's
 * cases. Both give VINCENT_OK for a pass, VINCENT_WRONG if the solver failed, and VINCENT_UNDECIDED
 * for a doubt. The message is then the report's text. Only `solver` must not be NULL.
 *
 * If the constraints have no `precision` and no `max_bits`, a solver of values gets binary64, and
 * any other gets integers. In a hunt, `max_exponent` is 20 by default. */
vincent_status vincent_hunt(const vincent_solver* solver, const vincent_constraints* constraints,
                            const vincent_rules* rules, const vincent_plan* plan,
                            vincent_report** report, char** message);
vincent_status vincent_campaign(const vincent_solver* solver,
                                const vincent_constraints* constraints, const vincent_rules* rules,
                                const vincent_plan* plan, vincent_report** report, char** message);

/* NOLINTEND(modernize-use-using) */
#ifdef __cplusplus
}
#endif
#endif
