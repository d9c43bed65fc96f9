#pragma once

#include <cstddef>

#include "vincent/checks/generators.hpp"

namespace vincent::checks {

struct EdgeTally {
  std::size_t answers = 0;
  std::size_t passed = 0;  // by the staged verdict, and then by the plain one
  std::size_t measured = 0;
};

// A problem in binary32 or binary64, in any basis.
Problem draw_float_problem(Choices& choices, std::size_t max_degree);

// Draws answers near the edge of a tolerance or a grade, each with its own range and contract.
// Throws Broken if the staged verdict passes one that the plain judge does not, or measures it
// otherwise. Every number of the problem must be a double.
void hold_staged_to_plain(const Problem& problem, Choices& choices, std::size_t answers,
                          EdgeTally& tally);

}  // namespace vincent::checks
