#include <algorithm>
#include <charconv>
#include <cmath>
#include <limits>
#include <utility>

#include "solvers/float_lines.hpp"
#include "text/written_number.hpp"

namespace vincent::harness {
namespace {

bool is_digit(char c) { return c >= '0' && c <= '9'; }
bool is_space(char c) { return c == ' ' || c == '\t' || c == '\r' || c == '\n'; }

// Takes them off the front, and tells how many there were.
template <typename Test>
std::size_t take_all(std::string_view& text, Test test) {
  const auto count =
      static_cast<std::size_t>(std::find_if_not(text.begin(), text.end(), test) - text.begin());
  text.remove_prefix(count);
  return count;
}

bool take_one_of(std::string_view& text, char one, char other) {
  const bool is_there = text.starts_with(one) || text.starts_with(other);
  text.remove_prefix(is_there ? 1 : 0);
  return is_there;
}

std::string_view unsigned_part(std::string_view word) {
  return word.substr(word.starts_with('-') ? 1 : 0);
}

std::optional<double> whole_word_as_double(std::string_view word, std::chars_format format) {
  double x = 0;
  const auto [end, error] = std::from_chars(word.begin(), word.end(), x, format);
  return error == std::errc{} && end == word.end() ? std::optional(x) : std::nullopt;
}

// The double that a decimal is, with every digit as we would write it.
std::optional<double> exact_decimal(std::string_view word) {
  const std::optional<double> x = whole_word_as_double(word, std::chars_format::general);
  if (!x || !std::isfinite(*x)) {
    return std::nullopt;
  }
  std::string written;
  append_exact(written, *x);
  return written == word ? x : std::nullopt;
}

// As %a writes a normal double or 0, which cannot need rounding.
std::optional<double> exact_hexadecimal(std::string_view word) {
  constexpr std::size_t longest_significand = 15;  // 1, a point, and 52 bits
  const std::string_view digits = unsigned_part(word).substr(2);
  const bool is_short = (digits.starts_with("1.") || digits.starts_with("1p")) &&
                        digits.find('p') <= longest_significand &&
                        digits.find("+-") == std::string_view::npos;
  if (!is_short) {
    return digits == "0p+0" || digits == "0.0p+0" ? std::optional(0.0) : std::nullopt;
  }
  const std::optional<double> size = whole_word_as_double(digits, std::chars_format::hex);
  if (!size || !(std::isfinite(*size) && *size > std::numeric_limits<double>::min())) {
    return std::nullopt;
  }
  return word.starts_with('-') ? -*size : *size;
}

// What is exact wherever it stands, as all is in a JSON string.
std::optional<double> exact_number(std::string_view word) {
  if (unsigned_part(word).starts_with("0x")) {
    return exact_hexadecimal(word);
  }
  if (const std::optional<NonFinite> named = non_finite_named(word)) {
    const double infinity = std::numeric_limits<double>::infinity();
    return named == NonFinite::nan ? std::nan("")
                                   : (named == NonFinite::infinity ? infinity : -infinity);
  }
  return exact_decimal(word);
}

enum class Literal { none, integer, decimal };

// By JSON's grammar.
Literal literal_in(std::string_view word) {
  std::string_view rest = unsigned_part(word);
  const bool has_leading_zero = rest.starts_with('0');
  const std::size_t whole_digits = take_all(rest, is_digit);
  if (whole_digits == 0 || (has_leading_zero && whole_digits > 1)) {
    return Literal::none;
  }
  if (rest.empty()) {
    return Literal::integer;
  }
  if (take_one_of(rest, '.', '.') && take_all(rest, is_digit) == 0) {
    return Literal::none;
  }
  if (take_one_of(rest, 'e', 'E')) {
    take_one_of(rest, '+', '-');
    if (take_all(rest, is_digit) == 0) {
      return Literal::none;
    }
  }
  return rest.empty() ? Literal::decimal : Literal::none;
}

std::optional<double> value_of(std::string_view word, Literal literal, Precision precision) {
  if (precision == Precision::binary32) {
    if (const std::optional<double> as_float = printed_float(word, "values")) {
      return as_float;
    }
  }
  const bool may_be_no_double =
      literal == Literal::integer && word.size() > std::numeric_limits<double>::digits10;
  return may_be_no_double ? exact_decimal(word)
                          : whole_word_as_double(word, std::chars_format::general);
}

}  // namespace

bool FloatReplyReader::read(std::string_view line, checks::Batch& batch, std::size_t index) {
  precision_ = batch.problems[index].precision;
  rest_ = line;
  numbers_.clear();
  Kind kind = Kind::other;
  if (take('{')) {
    kind = read_json(batch.first_id + index);
  } else if (format_.protocol == Protocol::plain) {
    kind = read_plain();
  }
  skip_space();
  const bool is_complex = kind == Kind::complex_values;
  if (kind == Kind::other || !rest_.empty() || (is_complex && numbers_.size() % 2 != 0)) {
    return false;
  }
  if (kind == Kind::skip) {
    batch.set_skipped(index);
  } else {
    batch.set_answer(index, {numbers_, is_complex});
  }
  return true;
}

FloatReplyReader::Kind FloatReplyReader::kind_named(std::string_view name) {
  if (name == "values" || name == "complex_values") {
    return name == "values" ? Kind::values : Kind::complex_values;
  }
  return name == "skip" ? Kind::skip : Kind::other;
}

FloatReplyReader::Kind FloatReplyReader::read_plain() {
  const auto next_word = [this] {
    skip_space();
    const std::string_view start = rest_;
    return start.substr(0, take_all(rest_, [](char c) { return !is_space(c); }));
  };
  std::string_view word = next_word();
  const Kind named = kind_named(word);
  const Kind kind = named == Kind::other ? kind_named(format_.bare_part) : named;
  for (word = named == Kind::other ? word : next_word(); !word.empty(); word = next_word()) {
    const Literal literal = literal_in(word);
    if (kind == Kind::other ||
        !add(literal == Literal::none ? exact_number(word) : value_of(word, literal, precision_))) {
      return Kind::other;
    }
  }
  return kind;
}

FloatReplyReader::Kind FloatReplyReader::read_json(std::size_t id) {
  const auto read_number = [this] { return read_json_number(); };
  const auto read_pair = [this] {
    return take('[') && read_json_number() && take(',') && read_json_number() && take(']');
  };
  Kind kind = Kind::other;
  bool has_id = false;
  const auto read_member = [&] {
    const std::optional<std::string_view> key = take_string();
    if (!key || !take(':')) {
      return false;
    }
    if (key == "id") {
      return !std::exchange(has_id, true) && take_word() == std::to_string(id);
    }
    if (std::exchange(kind, kind_named(*key)) != Kind::other || kind == Kind::other) {
      return false;
    }
    if (kind == Kind::skip) {
      const std::string_view word = take_word();
      return word == "true" || (word.empty() && take_string());
    }
    return kind == Kind::values ? read_list(read_number) : read_list(read_pair);
  };
  while (read_member()) {
    if (!take(',')) {
      return take('}') ? kind : Kind::other;
    }
  }
  return Kind::other;
}

template <typename ReadItem>
bool FloatReplyReader::read_list(ReadItem read_item) {
  if (!take('[')) {
    return false;
  }
  if (take(']')) {
    return true;
  }
  while (read_item()) {
    if (!take(',')) {
      return take(']');
    }
  }
  return false;
}

bool FloatReplyReader::read_json_number() {
  const std::string_view word = take_word();
  if (word.empty()) {
    const std::optional<std::string_view> quoted = take_string();
    return quoted && add(exact_number(*quoted));
  }
  if (const Literal literal = literal_in(word); literal != Literal::none) {
    return add(value_of(word, literal, precision_));
  }
  const bool is_named = unsigned_part(word) == "NaN" || unsigned_part(word) == "Infinity";
  return word == "null" ? add(std::nan("")) : is_named && add(exact_number(word));
}

bool FloatReplyReader::add(std::optional<double> number) {
  if (number) {
    numbers_.push_back(*number);
  }
  return number.has_value();
}

bool FloatReplyReader::take(char mark) {
  skip_space();
  return take_one_of(rest_, mark, mark);
}

std::string_view FloatReplyReader::take_word() {
  skip_space();
  const std::string_view start = rest_;
  return start.substr(0, take_all(rest_, [](char c) {
                        return !is_space(c) && c != ',' && c != ']' && c != '}' && c != '"';
                      }));
}

// Only of printable ASCII, without escapes.
std::optional<std::string_view> FloatReplyReader::take_string() {
  if (!take('"')) {
    return std::nullopt;
  }
  const std::string_view start = rest_;
  const std::size_t length =
      take_all(rest_, [](char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; });
  return take_one_of(rest_, '"', '"') ? std::optional(start.substr(0, length)) : std::nullopt;
}

void FloatReplyReader::skip_space() { take_all(rest_, is_space); }

}  // namespace vincent::harness
