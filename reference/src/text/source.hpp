#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "arithmetic/float.hpp"
#include "text/characters.hpp"
#include "vincent/error.hpp"

namespace vincent {

// Positions [begin, end) in a Source.
struct Span {
  std::size_t begin = 0;
  std::size_t end = 0;

  [[nodiscard]] bool empty() const { return begin == end; }
};

// Whether it starts with a cell such as "#N/A", which must not pass for a comment.
bool is_spreadsheet_error(std::string_view text);

// Whether the "//" at that place is that of Julia's 1//4, and so no comment.
bool is_fraction_bar(std::string_view text, std::size_t place);

// The user's text in ASCII, without comments, and the way back to its lines and columns.
// Typographic signs become their plain forms: "x³ − 7" is "x^{3} - 7". `original` must outlive it.
class Source {
 public:
  explicit Source(std::string_view original, char comment_mark = '#');

  [[nodiscard]] Span all() const { return {0, text_.size()}; }
  // '\0' past the end.
  char operator[](std::size_t position) const {
    return position < text_.size() ? text_[position] : '\0';
  }
  std::string_view operator[](Span span) const {
    return std::string_view(text_).substr(span.begin, span.end - span.begin);
  }
  [[nodiscard]] Span trimmed(Span span) const;
  // Where c first stands in the span, or the span's end.
  [[nodiscard]] std::size_t find(char c, Span span) const;
  // Takes the first run of characters between white space off `rest`. It is empty at the end.
  Span take_word(Span& rest) const;
  // In quotes, and cut short if long.
  [[nodiscard]] std::string quoted(Span span) const;

  [[nodiscard]] InputError error(std::size_t position, const std::string& cause) const;
  [[noreturn]] void fail(std::size_t position, const std::string& cause) const {
    throw error(position, cause);
  }

 private:
  [[nodiscard]] InputError error_at_byte(std::size_t byte, const std::string& cause) const;
  [[noreturn]] void fail_at_byte(std::size_t byte, const std::string& cause) const {
    throw error_at_byte(byte, cause);
  }
  [[nodiscard]] std::size_t length_of_comment(std::size_t byte, char mark) const;
  char32_t decode(std::size_t& byte) const;
  void append(std::string_view plain, std::size_t byte);

  DefaultArithmetic arithmetic_;  // for the estimates of size, which all readers make in doubles
  std::string_view original_;
  std::string text_;
  // From each of these positions on, the text follows the original from that byte.
  std::vector<std::pair<std::size_t, std::size_t>> origins_{{0, 0}};
};

}  // namespace vincent
