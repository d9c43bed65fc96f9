#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "vincent/parse.hpp"

namespace vincent::harness {

// The cells between commas, semicolons or tabs, or else between spaces, without quotes or a
// comment.
std::vector<std::string_view> cells_of(std::string_view row);

// The first row of a table whose every column is a coefficient.
struct Header {
  std::size_t cells = 1;
  std::optional<Order> order = std::nullopt;  // that its numbering suggests
  bool names_powers = false;                  // which leaves no doubt of the order
};

// For "a3,a2,a1,a0", "a,b,c", "x^2,x,1" or "coefficients". Nothing for "id,a,b" or "a3,a1,a0",
// whose rows are not lists of coefficients.
std::optional<Header> header_in(std::string_view row);
// Whether it could head a table of any kind: "id,a,b", or ",0,1,2" above a column of labels.
bool is_row_of_names(std::string_view row);
// "0,1,2,3", which pandas writes for columns that have no names.
bool are_column_numbers(std::span<const std::string_view> cells);

}  // namespace vincent::harness
