// All that is decided about complex roots. README.md has the argument.
//
// Let f have degree n and leading coefficient a, and take any n distinct centres z_i. With
//   W_i = f(z_i) / (a prod_{j != i} (z_i - z_j)),
// the roots of f are the eigenvalues of diag(z) - W (1 ... 1). So by Gershgorin's theorem, if the
// discs about the z_i with radii n |W_i| are disjoint, each holds exactly one root.
#pragma once

#include <span>

#include "complex/horner.hpp"

namespace vincent {

// At least n |W_i|, and infinite if two centres coincide. The old radii are not read.
Float inclusion_radius(const Horner& f, std::span<const Disc> discs, std::size_t i,
                       mpfr_prec_t precision);

// At most the distance from centre i to any other centre. Discs are disjoint if each radius is
// less than half of this.
Float clearance(std::span<const Disc> discs, std::size_t i);

}  // namespace vincent
