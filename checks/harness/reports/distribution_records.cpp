#include "reports/distribution_records.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <limits>

#include "files/escape.hpp"

namespace vincent::harness {
namespace {

constexpr std::array<std::pair<const char*, std::size_t>, 4> reported_quantiles{
    {{"50", 500}, {"90", 900}, {"99", 990}, {"99.9", 999}}};
constexpr std::size_t groups_in_summary = 3;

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

// Only all is 100%, and only none is 0%.
std::string text_of(const Rate& rate) {
  const double percent = 100 * rate.share();
  return percent < 10
             ? fmt::format("{:.2g}%", percent)
             : fmt::format("{:.0f}%", rate.failed < rate.cases ? std::min(percent, 99.0) : percent);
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
                            text_of(rate), rate.cases);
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
