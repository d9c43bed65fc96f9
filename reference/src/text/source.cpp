#include "text/source.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "text/typography.hpp"

namespace vincent {
namespace {

bool is_plain(char c) { return c >= ' ' && c <= '~'; }

// The variable of a pure function in Mathematica.
bool is_slot(std::string_view text) {
  text = text.substr(0, text.find('\n'));
  return text.ends_with('&') || text.find("#^") != std::string_view::npos ||
         text.find("#1^") != std::string_view::npos;
}

// Python's "7 // 2" is a division, so "//" starts a comment only where no operand comes before it.
bool may_precede_slashes(std::string_view before) {
  const std::size_t last = before.find_last_not_of(" \t");
  return last == std::string_view::npos ||
         std::string_view(",;[{\n").find(before[last]) != std::string_view::npos;
}

}  // namespace

bool is_spreadsheet_error(std::string_view text) {
  constexpr std::array errors{"#DIV/0!", "#N/A",   "#NAME?",  "#NULL!",  "#NUM!",   "#REF!",
                              "#VALUE!", "#CALC!", "#SPILL!", "#ERROR!", "#FIELD!", "#BLOCKED!"};
  if (std::any_of(errors.begin(), errors.end(),
                  [&](const char* error) { return text.starts_with(error); })) {
    return true;
  }
  // Their translations, such as #WERT!, and the #### of a narrow column, before a cell's number.
  const std::size_t end = text.find_first_of(",;\t \n0123456789abcdefghijklmnopqrstuvwxyz");
  return text.starts_with('#') && end >= 3 && end < text.size() - 1 &&
         std::string_view(",;\t").find(text[end]) != std::string_view::npos &&
         (is_digit(text[end + 1]) || text[end + 1] == '-');
}

bool is_fraction_bar(std::string_view text, std::size_t place) {
  if (place == 0 || place + 2 >= text.size() || text.substr(place, 2) != "//") {
    return false;
  }
  // It binds more tightly than a division before it, and takes only integers.
  const std::size_t before = text.find_last_not_of("0123456789 ", place - 1);
  return is_digit(text[place - 1]) && is_digit(text[place + 2]) &&
         (before == std::string_view::npos || (text[before] != '/' && text[before] != '.'));
}

Source::Source(std::string_view original, char comment_mark) : original_(original) {
  text_.reserve(original.size());
  bool raised = false;  // inside a run of superscripts
  for (std::size_t next = 0; next < original.size();) {
    next += is_fraction_bar(original, next) ? 1U : 0U;
    const std::size_t byte = next;
    next += length_of_comment(byte, comment_mark);
    if (next > byte) {
      append(raised ? "} " : " ", byte);
      raised = false;
      continue;
    }
    while (!raised && next < original.size() && is_plain(original[next]) &&
           (next == byte || (original[next] != comment_mark && original[next] != '/'))) {
      ++next;
    }
    if (next > byte) {
      append(original.substr(byte, 1), byte);
      text_ += original.substr(byte + 1, next - byte - 1);
      continue;
    }
    const char32_t code = decode(next);
    const std::optional<char> superscript = lowered(code);
    if (superscript.has_value() != raised) {
      append(raised ? "}" : "^{", byte);
      raised = !raised;
    }
    const std::optional<std::string> plain =
        superscript ? std::string(1, *superscript) : plain_form(code);
    if (!plain) {
      fail_at_byte(byte, code < ' ' ? "unexpected control character"
                                    : "unexpected character '" +
                                          std::string(original.substr(byte, next - byte)) + "'");
    }
    if (code > '~' && plain == " " && !text_.empty() && is_digit(text_.back()) &&
        original.find_first_not_of("0123456789", next) >= next + 3 && next + 3 <= original.size()) {
      fail_at_byte(byte, "a space that groups digits; write the number without it");
    }
    append(*plain, byte);
  }
  append(raised ? "}" : "", original.size());
}

std::size_t Source::length_of_comment(std::size_t byte, char mark) const {
  const std::string_view rest = original_.substr(byte);
  if (rest[0] != mark && (mark != '#' || rest[0] != '/')) {
    return 0;
  }
  if (is_spreadsheet_error(rest)) {
    fail_at_byte(byte, "a spreadsheet error stands for a number here; its '#' starts no comment");
  }
  if (rest[0] == '#' && is_slot(rest)) {
    fail_at_byte(byte, "this '#' starts no comment: it stands for the variable");
  }
  if (rest.starts_with("/*")) {
    const std::size_t end = rest.find("*/", 2);
    if (end == std::string_view::npos) {
      fail_at_byte(byte, "unclosed comment");
    }
    return end + 2;
  }
  const bool to_line_end =
      rest[0] == mark || (rest.starts_with("//") && may_precede_slashes(text_));
  return to_line_end ? std::min(rest.find('\n'), rest.size()) : 0;
}

char32_t Source::decode(std::size_t& byte) const {
  const auto first = static_cast<unsigned char>(original_[byte]);
  const auto length = static_cast<std::size_t>(std::countl_one(first));
  if (length == 0) {
    ++byte;
    return first;
  }
  const std::string_view rest = original_.substr(byte + 1, length - 1);
  char32_t code = first & (0x7FU >> length);
  for (const char c : rest) {
    code = code << 6U | (static_cast<unsigned char>(c) & 0x3FU);
  }
  if (length > 4 || rest.size() != length - 1 || code < 0x80 ||
      !std::all_of(rest.begin(), rest.end(), is_continuation)) {
    fail_at_byte(byte, "the text is not UTF-8; save it as UTF-8");
  }
  byte += length;
  return code;
}

void Source::append(std::string_view plain, std::size_t byte) {
  for (const char c : plain) {
    if (origins_.back().second + (text_.size() - origins_.back().first) != byte) {
      origins_.emplace_back(text_.size(), byte);
    }
    text_ += c;
  }
}

Span Source::trimmed(Span span) const {
  while (span.begin < span.end && is_space(text_[span.begin])) {
    ++span.begin;
  }
  while (span.begin < span.end && is_space(text_[span.end - 1])) {
    --span.end;
  }
  return span;
}

std::size_t Source::find(char c, Span span) const {
  return span.begin + std::min((*this)[span].find(c), span.end - span.begin);
}

Span Source::take_word(Span& rest) const {
  while (rest.begin < rest.end && is_space(text_[rest.begin])) {
    ++rest.begin;
  }
  const std::size_t begin = rest.begin;
  while (rest.begin < rest.end && !is_space(text_[rest.begin])) {
    ++rest.begin;
  }
  return {begin, rest.begin};
}

std::string Source::quoted(Span span) const {
  constexpr std::size_t longest = 24;
  const std::string_view text = (*this)[span];
  return "'" + std::string(text.substr(0, longest)) + (text.size() > longest ? "...'" : "'");
}

InputError Source::error(std::size_t position, const std::string& cause) const {
  const auto& [start, byte] =
      *std::find_if(origins_.rbegin(), origins_.rend(),
                    [&](const auto& origin) { return origin.first <= position; });
  return error_at_byte(position < text_.size() ? byte + (position - start) : original_.size(),
                       cause);
}

InputError Source::error_at_byte(std::size_t byte, const std::string& cause) const {
  std::size_t line = 1;
  std::size_t column = 1;
  for (const char c : original_.substr(0, byte)) {
    line += c == '\n' ? 1U : 0U;
    column = c == '\n' ? 1 : column + (is_continuation(c) ? 0U : 1U);
  }
  return InputError(cause, line, column);
}

}  // namespace vincent
