#pragma once

#include <string>
#include <vector>

#include "vincent/polynomial.hpp"

namespace vincent::cli {

// From -1 to 1, with what a reader must know of the scale.
struct Heights {
  std::vector<double> values = {};
  std::string remark = {};
};

// If the largest values would flatten the rest, asinh draws them in.
Heights plain_heights(const Polynomial& p, const std::vector<Rational>& points);
// Over many decades, only p against the size of its terms can be seen.
Heights relative_heights(const Polynomial& p, const std::vector<Rational>& points);

}  // namespace vincent::cli
