#pragma once

#include <vector>

#include "campaigns/finding.hpp"

namespace vincent::checks {

// Names the cause of each finding by what can be seen of it: the degree, and whether too few
// values were given or too many. Returns the best example of each kind and cause, with the count of
// all: up to `most` gross ones, and the most harmful of the others.
std::vector<Finding> one_of_each_cause(std::vector<Finding> findings, std::size_t max_degree,
                                       std::size_t most);

}  // namespace vincent::checks
