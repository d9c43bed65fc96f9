#pragma once

#include <map>
#include <string>
#include <vector>

#include "campaigns/histogram.hpp"
#include "solvers/outcome.hpp"

namespace vincent::harness {

struct Rate {
  std::size_t cases = 0;  // that were judged
  std::size_t failed = 0;

  [[nodiscard]] double share() const;
  [[nodiscard]] std::string text() const;  // "12%"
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

  void add(const checks::Case& subject, const Outcome& outcome);
  void include(const Distribution& other);
};

// One way to group the cases.
struct Grouping {
  const char* name;
  Rates Distribution::*rates;
  const char* unit;  // follows a group's name
};

const std::vector<Grouping>& groupings();
// The highest rate first.
std::vector<std::pair<std::string, Rate>> worst_first(const Rates& rates);

// The keys that it adds to a report. No quantile is put above the worst error.
Json json_of(const Distribution& distribution, const checks::WorstError& worst);
// Throws InputError or Json::exception.
Distribution distribution_from(const Json& report);
// Whole lines.
std::string text_of_quantiles(const Distribution& distribution, const checks::WorstError& worst);
std::string text_of_rates(const Distribution& distribution);

}  // namespace vincent::harness
