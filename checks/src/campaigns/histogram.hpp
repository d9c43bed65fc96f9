#pragma once

#include <cstddef>
#include <map>

namespace vincent::checks {

// Counts errors in fixed bins, ten to a decade, so that shards add up exactly.
struct Histogram {
  std::map<double, std::size_t> bins;  // by upper edge; 0 has a bin of its own

  void add(double error, std::size_t cases = 1);
  [[nodiscard]] std::size_t cases() const;
  // The least edge that holds so many thousandths of the cases.
  [[nodiscard]] double quantile(std::size_t thousandths) const;
};

}  // namespace vincent::checks
