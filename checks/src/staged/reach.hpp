#pragma once

#include "staged/integers.hpp"
#include "staged/question.hpp"

// How far from a value a root may lie, at the least. README.md, "The exact stage".
namespace vincent::checks::staged {

// The numbers of the format that have the same exponent as one size.
struct Binade {
  Wide spacing;
  Wide start;  // 0 if those below have the same spacing
  Wide end;

  Binade(Wide size, Precision precision);
};

// By distance. For a real value, towards that side; for a complex one, all around.
Wide reach_by_distance(const Question& question, Point<Wide> value, int side);

// No more than W, up to rounding, within that radius of the value. It is W for the radius 0.
// `sizes` are those of the Taylor coefficients there; for the radius 0, two are enough.
Wide least_scale(const Question& question, Point<Wide> value, const Few<Wide>& sizes, Wide radius);
// The radius of a disc about the value that lies in S. It is negative if none is found.
Wide reach_within_set(const Question& question, Point<Wide> value, const Few<Wide>& sizes);

Few<Wide> sizes_of(const Few<Point<Wide>>& terms);

}  // namespace vincent::checks::staged
