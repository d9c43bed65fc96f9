#include "campaigns/distribution.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <bit>
#include <limits>

#include "files/escape.hpp"

namespace vincent::harness {
namespace {

constexpr std::array<std::pair<const char*, std::size_t>, 4> reported_quantiles{
    {{"50", 500}, {"90", 900}, {"99", 990}, {"99.9", 999}}};
constexpr std::size_t groups_in_summary = 3;

std::string band_of(std::size_t bits) {
  const std::size_t top = std::bit_ceil(bits);
  return top <= 4 ? "0-4" : fmt::format("{}-{}", top / 2 + 1, top);
}

void add_rate(Rate& rate, const Rate& other) {
  rate.cases += other.cases;
  rate.failed += other.failed;
}

Json quantiles_of(const std::string& measure, const Histogram& histogram,
                  const checks::WorstError& worst) {
  const double most = json_of(worst).value(measure, std::numeric_limits<double>::max());
  Json quantiles;
  for (const auto& [name, thousandths] : reported_quantiles) {
    quantiles[name] = std::min(histogram.quantile(thousandths), most);
  }
  return quantiles;
}

}  // namespace

double Rate::share() const {
  return cases == 0 ? 0 : static_cast<double>(failed) / static_cast<double>(cases);
}

// Only all is 100%, and only none is 0%.
std::string Rate::text() const {
  const double percent = 100 * share();
  return percent < 10 ? fmt::format("{:.2g}%", percent)
                      : fmt::format("{:.0f}%", failed < cases ? std::min(percent, 99.0) : percent);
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

void Distribution::add(const checks::Case& subject, const Outcome& outcome) {
  const bool has_failed = outcome.status == Outcome::Status::failed;
  if (!has_failed && outcome.status != Outcome::Status::passed) {
    return;
  }
  const Rate one{1, has_failed ? 1U : 0U};
  const Extent extent = Extent::of(subject);
  add_rate(by_family[subject.family], one);
  add_rate(by_degree[std::to_string(extent.degree)], one);
  add_rate(by_magnitude[band_of(extent.bits)], one);
  const Json sizes = json_of(outcome.worst_error);
  for (const auto& size : sizes.items()) {
    errors[size.key()].add(size.value().get<double>());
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

std::vector<std::pair<std::string, Rate>> worst_first(const Rates& rates) {
  std::vector<std::pair<std::string, Rate>> rows(rates.begin(), rates.end());
  std::stable_sort(rows.begin(), rows.end(), [](const auto& a, const auto& b) {
    return std::pair(a.second.share(), a.second.cases) >
           std::pair(b.second.share(), b.second.cases);
  });
  return rows;
}

Json json_of(const Distribution& distribution, const checks::WorstError& worst) {
  Json errors = Json::object();
  for (const auto& [measure, histogram] : distribution.errors) {
    errors[measure] = {{"cases", histogram.cases()},
                       {"quantiles", quantiles_of(measure, histogram, worst)},
                       {"histogram", histogram.bins}};
  }
  Json rates;
  for (const Grouping& grouping : groupings()) {
    Json& groups = rates[grouping.name] = Json::object();
    for (const auto& [group, rate] : distribution.*grouping.rates) {
      groups[group] = {{"cases", rate.cases}, {"failed", rate.failed}};
    }
  }
  return {{"errors", std::move(errors)}, {"failure_rates", std::move(rates)}};
}

Distribution distribution_from(const Json& report) {
  Distribution distribution;
  for (const auto& errors : report.at("errors").items()) {
    for (const Json& bin : errors.value().at("histogram")) {
      if (!bin.at(1).is_number_unsigned()) {
        throw InputError("a bin of the histogram has no count");
      }
      distribution.errors[errors.key()].add(bin.at(0).get<double>(), bin[1].get<std::size_t>());
    }
  }
  for (const Grouping& grouping : groupings()) {
    for (const auto& group : report.at("failure_rates").at(grouping.name).items()) {
      const Rate rate{count_at(group.value(), "cases"), count_at(group.value(), "failed")};
      if (rate.failed > rate.cases) {
        throw InputError("a failure rate is above 100%");
      }
      (distribution.*grouping.rates)[group.key()] = rate;
    }
  }
  return distribution;
}

std::string text_of_quantiles(const Distribution& distribution, const checks::WorstError& worst) {
  std::string text;
  for (const auto& [measure, histogram] : distribution.errors) {
    const Json quantiles = quantiles_of(measure, histogram, worst);
    std::string list;
    for (const auto& quantile : quantiles.items()) {
      list += fmt::format("{}{}% <= {:.3g}", list.empty() ? "" : ", ", quantile.key(),
                          quantile.value().get<double>());
    }
    text += fmt::format("quantiles: {} {}\n", measure, list);
  }
  return printable(text);
}

std::string text_of_rates(const Distribution& distribution) {
  std::string text;
  for (const Grouping& grouping : groupings()) {
    const Rates& rates = distribution.*grouping.rates;
    std::string list;
    std::size_t failing = 0;
    for (const auto& [group, rate] : worst_first(rates)) {
      if (rate.failed > 0 && ++failing <= groups_in_summary) {
        list += fmt::format("{}{}{} ({} of {})", list.empty() ? "" : ", ", group, grouping.unit,
                            rate.text(), rate.cases);
      }
    }
    if (failing > groups_in_summary) {
      list += fmt::format(" and {} more", failing - groups_in_summary);
    }
    if (failing > 0 && rates.size() > 1) {
      text += fmt::format("failed by {}: {}\n", grouping.name, list);
    }
  }
  return printable(text);
}

}  // namespace vincent::harness
