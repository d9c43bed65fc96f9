// The size of a polynomial at a claimed value. A `side` is MPFR_RNDD for a lower bound, or
// MPFR_RNDU for an upper one. Callers hold an ExponentRange.
#pragma once

#include "arithmetic/float.hpp"
#include "vincent/checks/verdict.hpp"

namespace vincent::checks {

// Bounds on |z| and |p(z)| that are off by only a few units in the last place. So each is 0 only
// if the true size is.
Float modulus_of(const ComplexValue& z, mpfr_rnd_t side, mpfr_prec_t precision);
Float modulus_at(const Polynomial& p, const ComplexValue& z, mpfr_rnd_t side,
                 mpfr_prec_t precision);

// Whether |p(z)| <= share * sum |a_i| |z|^i, exactly.
bool is_within_sum_of_terms(const Polynomial& p, const ComplexValue& z, const Rational& share);

}  // namespace vincent::checks
