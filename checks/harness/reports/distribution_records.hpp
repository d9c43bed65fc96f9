#pragma once

#include <string>
#include <vector>

#include "campaigns/distribution.hpp"
#include "records/records.hpp"

namespace vincent::harness {

using checks::Distribution;
using checks::Grouping;
using checks::groupings;
using checks::Histogram;
using checks::Rate;
using checks::Rates;

std::string text_of(const Rate& rate);  // "12%"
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
