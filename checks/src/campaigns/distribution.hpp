#pragma once

#include <map>
#include <string>
#include <vector>

#include "campaigns/histogram.hpp"
#include "campaigns/outcome.hpp"

namespace vincent::checks {

struct Rate {
  std::size_t cases = 0;  // that were judged
  std::size_t failed = 0;

  [[nodiscard]] double share() const;
};

// Names that start with a number go by that number.
struct NaturalOrder {
  bool operator()(const std::string& a, const std::string& b) const;
};

using Rates = std::map<std::string, Rate, NaturalOrder>;

// How errors and failures are spread over the judged cases.
struct Distribution {
  std::map<std::string, Histogram> errors = {};  // of each case's worst value, by measure
  Rates by_family = {};
  Rates by_degree = {};
  Rates by_magnitude = {};  // by bands of Extent::bits, such as "9-16"

  void add(const Case& subject, const Outcome& outcome);
  void include(const Distribution& other);
};

// One way to group the cases.
struct Grouping {
  const char* name;
  Rates Distribution::*rates;
  const char* unit;  // follows a group's name
};

const std::vector<Grouping>& groupings();

}  // namespace vincent::checks
