#include "files/header.hpp"

#include <algorithm>
#include <string>

#include "text/source.hpp"

namespace vincent::harness {
namespace {

using Cells = std::vector<std::string_view>;

std::string_view without_padding(std::string_view cell) {
  constexpr const char* padding = " \t\"";
  cell.remove_prefix(std::min(cell.find_first_not_of(padding), cell.size()));
  return cell.substr(0, cell.find_last_not_of(padding) + 1);
}

// "a,b,c".
bool are_first_letters(const Cells& cells) {
  char letter = 'a';
  return std::all_of(cells.begin(), cells.end(), [&](std::string_view cell) {
    return lower_case(cell) == std::string(1, letter++);
  });
}

// "a0,a1,a2" or "c[1],c[2]": the same name with a rising number.
bool are_numbered(const Cells& cells) {
  const std::string_view first = cells.front();
  const std::size_t digit = first.find_first_of("01");
  if (digit == std::string_view::npos || !is_letter(first[0]) ||
      first.find_first_of("^*+-/=") != std::string_view::npos) {
    return false;
  }
  int index = first[digit] - '0';
  return std::all_of(cells.begin(), cells.end(), [&](std::string_view cell) {
    return cell == std::string(first).replace(digit, 1, std::to_string(index++));
  });
}

// "1,x,x^2".
bool are_rising_powers(const Cells& cells) {
  if (cells[1].empty() || !is_letter(cells[1][0])) {
    return false;
  }
  const std::string x(cells[1].substr(0, 1));
  std::size_t power = 0;
  return std::all_of(cells.begin(), cells.end(), [&](std::string_view cell) {
    const std::size_t k = power++;
    return cell == x + "^" + std::to_string(k) || cell == x + "**" + std::to_string(k) ||
           (k == 1 && cell == x) ||
           (k == 0 && (cell == "1" || lower_case(cell).starts_with("const")));
  });
}

// "Coefficients", or MATLAB's "p =".
bool heads_a_column(std::string_view text) {
  const bool is_assignment = text.ends_with(" =");
  text.remove_suffix(is_assignment ? 2 : 0);
  return !text.empty() && std::all_of(text.begin(), text.end(), is_letter) &&
         (is_assignment || lower_case(text).starts_with("coef"));
}

}  // namespace

Cells cells_of(std::string_view row) {
  const std::size_t mark = std::min(row.find('#'), row.size());
  row = is_spreadsheet_error(row.substr(mark)) ? row : row.substr(0, mark);
  const bool spaced = row.find_first_of(",;\t") == std::string_view::npos;
  Cells cells;
  for (std::size_t begin = 0; begin <= row.size();) {
    const std::size_t end = std::min(row.find_first_of(spaced ? " " : ",;\t", begin), row.size());
    const std::string_view cell = without_padding(row.substr(begin, end - begin));
    if (!spaced || !cell.empty()) {
      cells.push_back(cell);
    }
    begin = end + 1;
  }
  return cells;
}

bool are_column_numbers(std::span<const std::string_view> cells) {
  int number = 0;
  return cells.size() > 2 && std::all_of(cells.begin(), cells.end(), [&](std::string_view cell) {
           return cell == std::to_string(number++);
         });
}

bool is_row_of_names(std::string_view row) {
  const Cells cells = cells_of(row);
  if (cells.size() < (cells.size() > 1 && cells.back().empty() ? 3 : 2) ||
      row.find_first_of("()[]{}=+-*/^") != std::string_view::npos) {
    return false;
  }
  if (cells[0].empty() && are_column_numbers(std::span(cells).subspan(1))) {
    return true;
  }
  // "x x" is a product.
  return cells[0] != cells[1] && std::all_of(cells.begin(), cells.end(), [](std::string_view cell) {
           return cell.empty() || is_letter(cell[0]);
         });
}

std::optional<Header> header_in(std::string_view row) {
  if (heads_a_column(without_padding(row))) {
    return Header{};
  }
  Cells cells = cells_of(row);
  if (cells.size() < 2) {
    return std::nullopt;
  }
  if (are_first_letters(cells)) {
    return Header{cells.size()};
  }
  // With only spaces between them, "1 x x^2" is a product.
  const bool separated = row.find_first_of(",;\t") != std::string_view::npos;
  for (const Order order : {Order::ascending, Order::descending}) {
    const bool powers = separated && are_rising_powers(cells);
    if (powers || are_numbered(cells)) {
      return Header{cells.size(), order, powers};
    }
    std::reverse(cells.begin(), cells.end());
  }
  return std::nullopt;
}

}  // namespace vincent::harness
