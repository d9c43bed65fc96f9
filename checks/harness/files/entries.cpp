#include "files/entries.hpp"

#include <algorithm>
#include <cctype>

#include "records/json.hpp"
#include "records/records.hpp"
#include "text/source.hpp"

namespace vincent::harness {
namespace {

constexpr const char* blanks = " \t\n\f\v";

std::string_view unindented(std::string_view text) {
  return text.substr(std::min(text.find_first_not_of(blanks), text.size()));
}

bool is_blank_or_comment(std::string_view line) {
  line = unindented(line);
  const bool is_c_comment =
      line.starts_with("//") || (line.starts_with("/*") && line.find("*/") + 2 == line.size());
  return line.empty() || is_c_comment || (line.starts_with('#') && !is_spreadsheet_error(line));
}

std::string_view before_comment(std::string_view line) {
  std::size_t slashes = line.find("//");
  while (slashes != std::string_view::npos && is_fraction_bar(line, slashes)) {
    slashes = line.find("//", slashes + 2);
  }
  line = line.substr(0, std::min(line.find('#'), slashes));
  return line.substr(0, line.find_last_not_of(blanks) + 1);
}

long brackets_opened(std::string_view code) {
  long count = 0;
  for (const char c : code) {
    count += change_of_depth(c);
  }
  return count;
}

bool is_array_of_records(std::string_view text) {
  text = unindented(text);
  return text.starts_with('[') && is_json_record(text.substr(1));
}

// The first byte of the character in that column, counted from 0.
unsigned char character_at(std::string_view line, std::size_t column) {
  for (const char c : line) {
    if (!is_continuation(c) && column-- == 0) {
      return static_cast<unsigned char>(c);
    }
  }
  return ' ';
}

bool ends_a_base(unsigned char c) { return std::isalpha(c) != 0 || c == ')' || c >= 0x80; }

// "  + 2*x - 1", below the start of a long expression.
bool continues_an_expression(std::string_view line) {
  const std::string_view text = unindented(line);
  return text.size() < line.size() && (text.starts_with("+ ") || text.starts_with("- "));
}

}  // namespace

InputError Entry::place(const InputError& error) const {
  const std::size_t lines_down = std::max<std::size_t>(error.line(), 1) - 1;
  const std::size_t along = std::max<std::size_t>(error.column(), 1);
  return InputError(error.cause(), line + lines_down, lines_down == 0 ? column + along - 1 : along);
}

std::optional<std::string> EntryReader::take_line() {
  ++line_number_;
  return held_ ? std::exchange(held_, std::nullopt) : lines_.next();
}

void EntryReader::put_back(std::string line) {
  --line_number_;
  held_ = std::move(line);
}

// An entry that was cut short must not swallow the next ones. So a line at the left margin starts a
// new entry, unless it is plainly part of this one.
void EntryReader::extend_to_closing_bracket(Entry& entry) {
  const std::string_view start = unindented(entry.text);
  const bool is_record = is_json_record(start);
  const bool is_array =
      is_array_of_records(start) || (start.starts_with('[') && unindented(start.substr(1)).empty());
  if (!is_record && !is_array) {
    return extend_list(entry);
  }
  JsonNesting nesting;
  for (std::size_t scanned = 0;;) {
    for (; scanned < entry.text.size(); ++scanned) {
      nesting.advance(entry.text[scanned]);
    }
    std::optional<std::string> line = nesting.depth() > 0 ? take_line() : std::nullopt;
    if (!line) {
      return;
    }
    if (is_record && line->find_first_of("\"]} \t") != 0 && !is_blank_or_comment(*line)) {
      return put_back(std::move(*line));
    }
    entry.text += "\n" + (is_blank_or_comment(*line) ? "" : *line);
  }
}

// The same for a list in a program's source or output.
void EntryReader::extend_list(Entry& entry) {
  const std::string_view start = before_comment(entry.text);
  const bool is_list = std::min(start.find('['), start.find('{')) != std::string_view::npos ||
                       start.ends_with("array(") || start.ends_with("tensor(");
  bool wants_entry = start.ends_with(',') || start.ends_with('[') || start.ends_with('{');
  for (long depth = is_list ? brackets_opened(start) : 0; depth > 0;) {
    std::optional<std::string> line = take_line();
    if (!line) {
      return;
    }
    if (is_blank_or_comment(*line)) {
      entry.text += "\n";
      continue;
    }
    if (line->find_first_of(wants_entry ? ")]} \t+-.0123456789" : ")]} \t") != 0) {
      return put_back(std::move(*line));
    }
    depth += brackets_opened(before_comment(*line));
    wants_entry = before_comment(*line).ends_with(',');
    entry.text += "\n" + *line;
  }
}

// NumPy's poly1d and SymPy's pprint write the exponents on a line of their own, above the terms.
void EntryReader::refuse_raised_exponents(Entry& entry) {
  const std::size_t indent = entry.text.find_first_not_of(' ');
  if (indent == 0 || entry.text.find_first_not_of(" 0123456789") != std::string::npos) {
    return;
  }
  std::optional<std::string> below = take_line();
  if (below && ends_a_base(character_at(*below, indent - 1))) {
    entry.refusal =
        "the exponents are on a line of their own; write them with ^, or list the "
        "coefficients";
  } else if (below) {
    put_back(std::move(*below));
  }
}

void EntryReader::split_array(const Entry& array) {
  JsonNesting nesting;
  Entry at{"", array.line, array.column};  // the place of the current character
  Entry element;
  bool closed = false;
  for (const char c : array.text) {
    const bool between = !nesting.in_string() && nesting.depth() == 1 && (c == ',' || c == ']');
    const bool inside = nesting.depth() > 0 || closed;
    nesting.advance(c);
    if (between) {
      closed = c == ']';
      if (!element.text.empty()) {
        elements_.push_back(std::exchange(element, {}));
      }
    } else if (inside && (!element.text.empty() || !unindented({&c, 1}).empty())) {
      element = element.text.empty() ? at : std::move(element);
      element.text += c;
    }
    at.line += c == '\n' ? 1U : 0U;
    at.column = c == '\n' ? 1 : at.column + 1;
  }
  if (!closed || !element.text.empty()) {
    at.refusal =
        closed ? "text follows the array of records" : "the array of records is not closed";
    elements_.push_back(at);
  }
}

std::optional<Entry> EntryReader::next() {
  while (elements_.empty()) {
    std::optional<std::string> line = take_line();
    if (!line) {
      return std::nullopt;
    }
    if (is_blank_or_comment(*line)) {
      continue;
    }
    Entry entry{std::move(*line), line_number_};
    if (continues_an_expression(entry.text)) {
      entry.refusal = "this seems to continue the line above; put each polynomial on one line";
    }
    refuse_raised_exponents(entry);
    extend_to_closing_bracket(entry);
    if (!is_array_of_records(entry.text)) {
      return entry;
    }
    split_array(entry);
  }
  Entry element = std::move(elements_.front());
  elements_.pop_front();
  return element;
}

Entry EntryReader::whole() {
  Entry entry{"", line_number_ + 1};
  while (const std::optional<std::string> line = take_line()) {
    entry.text += *line + "\n";
  }
  return entry;
}

}  // namespace vincent::harness
