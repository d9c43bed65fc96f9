#pragma once

#include <string>
#include <string_view>

#include "records/records.hpp"
#include "reports/report.hpp"

namespace vincent::cli {

using harness::Json;

// The exit status.
enum class Status { done = 0, wrong = 1, bad_input = 2, undecided = 3 };

// Of a batch: wrong, else bad input, else undecided.
Status worse(Status a, Status b);

// A line on standard output, at once. Throws WriteError.
void print(std::string_view line);
void print_json(const Json& record);
// A line on standard error.
void complain(std::string_view message);

std::string text_of(const RootInterval& root);
// "3 real roots", and a line for each.
std::string text_of(const std::vector<RealRoot>& roots, std::size_t digits);
// No decimals for 0 digits.
Json json_of(const std::vector<RealRoot>& roots, std::size_t digits);

}  // namespace vincent::cli
