/* Fast solvers that are backward stable for coefficients from 2^-20 to 2^20, and zeros. Each has
 * the interface of --library: the coefficients ascend, the highest may be 0, and the result is the
 * number of roots, or -1 for a degree that it does not take. */
#pragma once

int solve_quadratic(const double* p, int degree, double* roots);
int solve_cubic(const double* p, int degree, double* roots);
int solve_quartic(const double* p, int degree, double* roots);
int solve_bracketing(const double* p, int degree, double* roots);
/* All the roots, as pairs of real and imaginary parts. */
int solve_aberth(const double* p, int degree, double* roots);

enum { most_degree = 20 };

double horner(const double* p, int degree, double x, double* slope);
/* Newton's steps, for as long as they help. */
double polished(const double* p, int degree, double x);
/* The real roots of ax^2 + bx + c. */
int quadratic(double a, double b, double c, double* roots);
