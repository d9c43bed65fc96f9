#include "campaigns/distribution.hpp"

#include <algorithm>
#include <bit>

#include "sentence.hpp"

namespace vincent::checks {
namespace {

std::string band_of(std::size_t bits) {
  const std::size_t top = std::bit_ceil(bits);
  return top <= 4 ? "0-4" : sentence(top / 2 + 1, "-", top);
}

void add_rate(Rate& rate, const Rate& other) {
  rate.cases += other.cases;
  rate.failed += other.failed;
}

}  // namespace

double Rate::share() const {
  return cases == 0 ? 0 : static_cast<double>(failed) / static_cast<double>(cases);
}

bool NaturalOrder::operator()(const std::string& a, const std::string& b) const {
  const auto digits = [](const std::string& name) {
    return std::min(name.find_first_not_of("0123456789"), name.size());
  };
  return digits(a) != digits(b) ? digits(a) < digits(b) : a < b;
}

const std::vector<Grouping>& groupings() {
  static const std::vector<Grouping> all{{"family", &Distribution::by_family, ""},
                                         {"degree", &Distribution::by_degree, ""},
                                         {"magnitude", &Distribution::by_magnitude, " bits"}};
  return all;
}

void Distribution::add(const Case& subject, const Outcome& outcome) {
  const bool has_failed = outcome.status == Outcome::Status::failed;
  if (!has_failed && outcome.status != Outcome::Status::passed) {
    return;
  }
  const Rate one{1, has_failed ? 1U : 0U};
  const Extent extent = Extent::of(subject);
  add_rate(by_family[subject.family], one);
  add_rate(by_degree[std::to_string(extent.degree)], one);
  add_rate(by_magnitude[band_of(extent.bits)], one);
  for (const auto& [name, measure] : error_measures) {
    if (const std::optional<double>& size = outcome.worst_error.*measure) {
      errors[name].add(*size);
    }
  }
}

void Distribution::include(const Distribution& other) {
  for (const auto& [measure, histogram] : other.errors) {
    for (const auto& [edge, cases] : histogram.bins) {
      errors[measure].add(edge, cases);
    }
  }
  for (const Grouping& grouping : groupings()) {
    for (const auto& [group, rate] : other.*grouping.rates) {
      add_rate((this->*grouping.rates)[group], rate);
    }
  }
}

}  // namespace vincent::checks
