// Real values against the places that they may stand for: roots, or pieces of the backward set.
#pragma once

#include <cstddef>
#include <vector>

#include "vincent/checks/verdict.hpp"

namespace vincent::checks {

struct Place {
  std::size_t capacity;       // in values
  bool is_owed;               // a value
  std::size_t root;           // to name, if it is owed one and has none
  std::size_t excusable = 0;  // its roots that count as excused if they have no value
};

struct Candidate {
  std::vector<std::size_t> places = {};  // that the value may take
  bool is_accurate = false;              // it is near some place, in the range or not
};

// Why a value has no place.
enum class Stray { inaccurate, surplus, out_of_range, not_selected };

struct Unmatched {
  std::vector<std::pair<std::size_t, Stray>> values = {};
  std::vector<std::size_t> roots = {};
  std::size_t excused_roots = 0;
};

// The places are in increasing order. No more than `most_values` values get one.
Unmatched match_places(const std::vector<Candidate>& values, const std::vector<Place>& places,
                       std::size_t most_values, const Contract& contract);

}  // namespace vincent::checks
