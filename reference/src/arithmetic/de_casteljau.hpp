#pragma once

#include <cstddef>
#include <vector>

#include "vincent/polynomial.hpp"

namespace vincent {

// From the Bernstein coefficients on an interval, those on its halves, rounded down.
struct Halves {
  std::vector<Integer> left;
  std::vector<Integer> right;
  bool operator==(const Halves&) const = default;
};

// De Casteljau's triangle of averages. The first is the specification of the second.
Halves plain_de_casteljau(std::vector<Integer> row);
Halves packed_de_casteljau(const std::vector<Integer>& coefficients);

// Each result is below the true one by less than this.
long de_casteljau_error(std::size_t degree);

}  // namespace vincent
