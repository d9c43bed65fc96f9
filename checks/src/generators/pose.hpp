#pragma once

#include <utility>
#include <vector>

#include "problems/bases.hpp"
#include "vincent/checks/generators.hpp"

// From a family's polynomial to a problem in the form that the constraints ask for.
namespace vincent::checks {

// The constraints may still refuse the result, for its size. It has no range of its own yet.
// `keeps_mantissas` is for a case that was built in floating point: only powers of two scale it.
Problem posed(const Case& drawn, bool keeps_mantissas, Choices& choices,
              const Constraints& constraints);
// With no change but to the basis and the precision.
Problem posed_plainly(const Quotient& p, const Constraints& constraints);

// Ends on, beside and between the roots, in the precision and shape of the constraints.
Range draw_range_for(const Case& drawn, Choices& choices, const Constraints& constraints);

// Rounded to the precision, or if that is exact, with their denominators cleared.
std::vector<Rational> in_precision(std::vector<Rational> c, const Constraints& constraints);
// The number of coefficients that p is sent with.
std::size_t length_for(const Polynomial& p, const Constraints& constraints);
// The least and the greatest floor(log2 |c|) of a floating-point coefficient.
std::pair<long, long> exponents_allowed(const Constraints& constraints);
// The positive multiple whose entries are integers with no common factor.
std::vector<Rational> least_whole_multiple(const std::vector<Rational>& numbers);

}  // namespace vincent::checks
