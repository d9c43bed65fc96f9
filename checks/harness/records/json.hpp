#pragma once

#include <nlohmann/json.hpp>
#include <optional>
#include <string>
#include <string_view>

#include "vincent/parse.hpp"

namespace vincent::harness {

using Json = nlohmann::ordered_json;

// What becomes of a decimal with more digits than any double needs.
enum class LongDecimals { rounded, exact };
bool is_long_decimal(std::string_view word);

// In binary32, a bare number with no more digits than a float needs means the nearest float. `key`
// is the field that it stands in: the integers of an exact claim, such as a bound, are left alone.
std::optional<double> printed_float(std::string_view word, std::string_view key);

// Throws InputError with the line and column. Integers too long for 64 bits arrive as strings, so
// that they stay exact, and so do Python's NaN and Infinity. A repeated key is refused.
// A record's "id" with a number that would change is kept as its text, which json_line writes back.
// `precision` is that of the problem which the text states or answers.
Json parse_json(std::string_view text, LongDecimals decimals = LongDecimals::rounded,
                Precision precision = Precision::exact);
// The id as an ordinary value, to show or compare.
Json value_of_id(const Json& id);

// On one line. Bytes that are not UTF-8 become U+FFFD.
std::string json_line(const Json& value);

// Follows a JSON text character by character, to tell what is inside strings and brackets.
class JsonNesting {
 public:
  void advance(char c);
  [[nodiscard]] long depth() const { return depth_; }
  [[nodiscard]] bool in_string() const { return in_string_; }

 private:
  long depth_ = 0;
  bool in_string_ = false;
  bool escaped_ = false;
};

}  // namespace vincent::harness
