#pragma once

#include <string>

#include "campaigns/coverage.hpp"
#include "records/records.hpp"

namespace vincent::harness {

using checks::Coverage;

// Of roots that have no value, and by the backward error need none.
std::string text_of_excused(std::size_t roots);

// The keys that it adds to a report.
Json json_of(const Coverage& coverage);
// From a report with that many judged cases. Throws InputError or Json::exception.
Coverage coverage_from(const Json& report, std::size_t judged);
// Whole lines.
std::string text_of(const Coverage& coverage);

}  // namespace vincent::harness
