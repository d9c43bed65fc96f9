/* Vincent's C interface: exact real roots, verdicts on a solver's answer, and hard cases.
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
  VINCENT_WRONG = 1, /* only from vincent_judge */
  VINCENT_BAD_INPUT = 2,
  VINCENT_UNDECIDED = 3,     /* a limit ended the work */
  VINCENT_INTERNAL_ERROR = 4 /* a check on Vincent's own work failed */
} vincent_status;

/* Such as "0.1.0". It is not to be freed. */
const char* vincent_version(void);
/* Frees a case, roots, a verdict, a stream or a text. NULL is allowed. */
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

/* Each field is the program's flag of that name. Values need one of the four tolerances. */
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

/* NOLINTEND(modernize-use-using) */
#ifdef __cplusplus
}
#endif
#endif
