#include "campaigns/histogram.hpp"

#include <algorithm>
#include <cstdlib>
#include <limits>
#include <vector>

#include "sentence.hpp"

namespace vincent::checks {
namespace {

// They are read from decimals, which unlike pow gives the same doubles everywhere. Beyond 10^24 and
// its reciprocal, a bin is a whole decade.
std::vector<double> bin_edges() {
  std::vector<double> edges{0};
  for (int decade = -307; decade <= 308; ++decade) {
    for (const int tenths : {10, 12, 15, 20, 25, 30, 40, 50, 60, 80}) {
      if (tenths == 10 || (decade >= -24 && decade < 24)) {
        edges.push_back(std::strtod(sentence(tenths, "e", decade - 1).c_str(), nullptr));
      }
    }
  }
  edges.push_back(std::numeric_limits<double>::max());
  return edges;
}

}  // namespace

void Histogram::add(double error, std::size_t cases) {
  static const std::vector<double> edges = bin_edges();
  bins[*std::lower_bound(edges.begin(), edges.end() - 1, error)] += cases;
}

std::size_t Histogram::cases() const {
  std::size_t total = 0;
  for (const auto& bin : bins) {
    total += bin.second;
  }
  return total;
}

double Histogram::quantile(std::size_t thousandths) const {
  const std::size_t rank = (cases() * thousandths + 999) / 1000;
  std::size_t held = 0;
  for (const auto& [edge, count] : bins) {
    held += count;
    if (held >= rank) {
      return edge;
    }
  }
  return 0;
}

}  // namespace vincent::checks
