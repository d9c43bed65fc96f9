/* A solver for degree 1, as a library, and the faults that tests plant in it.
 * Each fault is a symbol, and strikes only on a rare kind of polynomial. */
#include <fenv.h>
#include <math.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
#ifdef __SSE__
#include <xmmintrin.h>
#endif

static int is_rare(const double* c) { return c[0] > 3000 && c[0] < 9000 && c[1] < -70; }

static int root_of(const double* c, int degree, double* roots) {
  roots[0] = -c[0] / c[1];
  return degree == 1 ? 1 : -1;
}

#define SOLVER(name, condition, statement)               \
  int name(const double* c, int degree, double* roots) { \
    int n = root_of(c, degree, roots);                   \
    if (n > 0 && (condition)) {                          \
      statement;                                         \
    }                                                    \
    return n;                                            \
  }
#define FAULT(name, statement) SOLVER(name, is_rare(c), statement)

SOLVER(solve, 0, )
SOLVER(prints, 1, (printf("{\"chatter\":\n"), fflush(stdout), getchar()))
SOLVER(fills_the_room, 1, roots[7] = 1)
SOLVER(restores, 1, (fesetround(FE_UPWARD), fesetround(FE_TONEAREST), feraiseexcept(FE_INVALID)))
SOLVER(in_range, 1, n = c[2] <= roots[0] && roots[0] <= c[3])
SOLVER(as_pair, 1, roots[1] = 0)
SOLVER(as_interval, 1, (roots[1] = roots[0] + fabs(roots[0]) + 1, roots[0] -= fabs(roots[0]) + 1))
SOLVER(above, 1, roots[0] = 2 * fabs(roots[0]) + 1)
SOLVER(below, 1, roots[0] = fabs(roots[0]) / 2)
SOLVER(a_tenth, 1, roots[0] = 0.1)
SOLVER(stays, 1, (fprintf(fopen("pid", "w"), "%d\n", getpid()), fflush(NULL), pause()))

FAULT(crashes, raise(SIGSEGV))
FAULT(aborts, (fputs("no luck", stderr), abort()))
FAULT(exits, exit(0))
FAULT(hangs, pause())
FAULT(one_past, roots[8] = 0)
FAULT(far_past, roots[100000000] = 0)
FAULT(one_before, roots[-1] += 1)
FAULT(well_before, roots[-100] = 0)
FAULT(far_before, roots[-100000] = 0)
FAULT(scribbles, ((volatile double*)c)[0] = 1)
FAULT(overcounts, n = 9)
FAULT(leaves_a_gap, n = 2)
FAULT(rounds_up, fesetround(FE_UPWARD))
FAULT(is_wrong, roots[0] *= 2)
#ifdef __SSE__
FAULT(flushes, _MM_SET_FLUSH_ZERO_MODE(_MM_FLUSH_ZERO_ON))
#endif

#ifdef FLUSHES_WHEN_LOADED /* as -ffast-math makes a library do, with some compilers */
__attribute__((constructor)) static void set_up(void) {
  _MM_SET_FLUSH_ZERO_MODE(_MM_FLUSH_ZERO_ON);
}
#endif
