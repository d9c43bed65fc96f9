#include "files/tables.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <utility>

#include "files/escape.hpp"
#include "records/records.hpp"
#include "text/coefficients.hpp"

namespace vincent::harness {
namespace {

// Splitting a longer line into cells would take much memory, only to find that it is no header.
constexpr std::size_t longest_header = 100'000;

// A line of a column: "2.5", or "a = 2.5".
struct ColumnCell {
  std::string name;
  std::string number;
};

std::optional<ColumnCell> column_cell(const Entry& entry) {
  const std::string_view text = entry.text;
  if (!entry.refusal.empty() || is_json_record(text)) {
    return std::nullopt;
  }
  if (std::optional<std::string> number = only_number_in(text)) {
    return ColumnCell{"", std::move(*number)};
  }
  const std::size_t equals = text.substr(0, longest_header).find('=');
  const auto name = cells_of(text.substr(0, equals == std::string::npos ? 0 : equals));
  if (name.size() != 1 || name[0].empty() || !is_letter(name[0][0]) ||
      name[0].find_first_of("+-*/^(") != std::string::npos) {
    return std::nullopt;
  }
  const std::string_view value = text.substr(equals + 1);
  std::optional<std::string> number = only_number_in(value);
  const std::string_view arithmetic = value.substr(0, value.find_first_of(";#"));
  if (!number && arithmetic.find_first_not_of("0123456789.eE+-*/^() ") == std::string::npos) {
    number = arithmetic;
  }
  return number ? std::optional(ColumnCell{std::string(name[0]), *number}) : std::nullopt;
}

// Some of its cells may be empty.
bool is_row_of_numbers(std::string_view row) {
  const auto cells = cells_of(row);
  return cells.size() > 1 && std::all_of(cells.begin(), cells.end(), [](std::string_view cell) {
           return cell.empty() || only_number_in(cell);
         });
}

// The 2 of "2. x^3 - 1", which may be a factor, or number the line.
std::optional<long> label_of(const Entry& entry) {
  std::string_view text = entry.text;
  text.remove_prefix(std::min(text.find_first_not_of(' '), text.size()));
  long label = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), label);
  const std::string_view rest(end, text.end());
  const bool is_marked =
      rest.starts_with(". ") || rest.starts_with(".\t") || rest.starts_with('\t');
  return error == std::errc() && label >= 0 && is_marked && text.size() <= longest_header &&
                 !is_row_of_numbers(text)
             ? std::optional(label)
             : std::nullopt;
}

}  // namespace

std::optional<Entry> TableReader::take() {
  std::optional<Entry> row = held_ ? std::exchange(held_, std::nullopt) : entries_->next();
  while (row && row->refusal.empty() && row->text.find_first_not_of(",; \t") == std::string::npos) {
    row = entries_->next();
  }
  return row;
}

// Only powers are sure enough to overrule the flag.
std::string TableReader::conflict_with_order(const Header& header, std::size_t line) const {
  if (!header.order || !options_->order || header.order == options_->order) {
    return "";
  }
  std::string conflict = fmt::format("the header on line {} runs the other way than --order", line);
  if (!header.names_powers && options_->warnings != nullptr) {
    options_->warnings->push_back(conflict + ", which is followed");
  }
  return header.names_powers ? conflict : "";
}

std::optional<Entry> TableReader::take_below_header(bool at_start) {
  std::optional<Entry> row = take();
  if (at_start && row && row->text.starts_with("sep=") && row->text.size() == 5) {  // Excel's note
    row = take();
  }
  if (!row || row->text.size() > longest_header || has_rows_ ||
      (!at_start && row->text.find_first_of(",;\t") == std::string::npos)) {
    return row;
  }
  has_rows_ = is_json_record(row->text) || is_row_of_numbers(row->text);
  if (const std::optional<Header> header = header_in(row->text)) {
    header_cells_ = header->cells;
    header_fault_ = conflict_with_order(*header, row->line);
    has_rows_ = true;
    return take();
  }
  if (is_row_of_names(row->text)) {
    const std::string names = abridged(row->text, 40);
    header_fault_ = fmt::format("not every column of '{}' is known to be a coefficient", names);
    row->refusal = fmt::format(
        "this header does not name one coefficient after another, as a2,a1,a0 does: '{}'; "
        "remove it, and every other column",
        names);
  } else if (are_column_numbers(cells_of(row->text)) && options_->warnings != nullptr) {
    options_->warnings->push_back(fmt::format(
        "line {} is read as a polynomial, but may be the column numbers that pandas writes",
        row->line));
  }
  return row;
}

std::string TableReader::fault_of_row(const Entry& row) const {
  // Without a header, only the tabs of a table would hide an empty cell from the reader of lists.
  const bool has_header = header_cells_ > 1;
  if (!has_header && header_fault_.empty() && row.text.find("\t\t") == std::string::npos) {
    return "";
  }
  const auto cells = cells_of(row.text);
  if (has_header && cells.size() != header_cells_) {
    return fmt::format("the header has {} cells, and this row {}", header_cells_, cells.size());
  }
  if (!has_header && !is_row_of_numbers(row.text)) {
    return "";
  }
  if (!header_fault_.empty()) {
    return header_fault_;
  }
  // With no header to count against, tabs at either end are only layout.
  const std::size_t gap = row.text.find("\t\t", row.text.find_first_not_of(" \t"));
  const bool has_empty_cell = has_header ? std::find(cells.begin(), cells.end(), "") != cells.end()
                                         : gap < row.text.find_last_not_of(" \t");
  return has_empty_cell ? "this row has an empty cell; write 0 if that is meant" : "";
}

// Mathematica writes "2. x" too, so it takes two lines that count up.
bool TableReader::is_numbered(const Entry& entry) {
  const std::optional<long> label = label_of(entry);
  const std::optional<long> before = std::exchange(last_label_, label);
  if (!label || before == *label - 1) {
    return label.has_value();
  }
  held_ = take();
  return held_ && label_of(*held_).value_or(0) - 1 == *label;
}

// A column is the whole file, or a damaged cell would cut it in two. Among other polynomials,
// numbers are constants, unless --order says that lists are to be expected. The names of its cells
// are its header, but under one name they are equations.
void TableReader::gather_column(Entry first, bool at_start) {
  const std::size_t most = options_->limits.max_degree + 2;  // enough for a refusal
  Entry column{"", first.line};
  std::vector<std::string> names;
  std::size_t cells = 0;
  for (held_ = std::move(first); held_; held_ = entries_->next(), ++cells) {
    const std::optional<ColumnCell> cell = column_cell(*held_);
    if (!cell || (cells > 0 && cell->name.empty() != names[0].empty())) {
      break;
    }
    if (cells == 1 && !cell->name.empty() && cell->name == names[0]) {
      break;
    }
    if (held_->line != column.line + cells && column.refusal.empty()) {
      column.refusal = fmt::format(
          "this column has a gap on line {}, which could be an empty cell "
          "or the start of another polynomial",
          column.line + cells);
    }
    if (cells < most) {
      column.text += (cells == 0 ? "[" : ",\n") + cell->number;
      names.push_back(cell->name);
      ready_.push_back(std::move(*held_));
    }
  }
  const bool is_whole_file = at_start && !held_;
  const bool is_named = !names[0].empty();
  if (cells == 1 || (!is_whole_file && !is_named && !options_->order && cells <= most)) {
    return;
  }
  if (!is_whole_file) {
    column.refusal = fmt::format(
        "these numbers could be {} or a column of coefficients; "
        "a column needs a file of its own, with a number on each line",
        is_named ? "equations" : "constants");
  } else if (is_named && column.refusal.empty()) {
    const std::optional<Header> header = header_in(fmt::to_string(fmt::join(names, ",")));
    column.refusal = header ? conflict_with_order(*header, column.line)
                            : "these lines do not name one coefficient after another, as a, b, c "
                              "or a2, a1, a0 do; give a list, or equations in one variable";
  }
  column.text += "]";
  ready_ = {std::move(column)};
}

std::optional<Entry> TableReader::next() {
  if (ready_.empty()) {
    const bool at_start = std::exchange(at_start_, false);
    std::optional<Entry> entry = take_below_header(at_start);
    if (!entry || !entry->refusal.empty()) {
      return entry;
    }
    entry->refusal = is_numbered(*entry) ? "the lines seem to be numbered; remove the numbers, or "
                                           "write * after a factor"
                                         : fault_of_row(*entry);
    const std::optional<ColumnCell> cell =
        at_start || options_->order || entry->text.find('=') != std::string::npos
            ? column_cell(*entry)
            : std::nullopt;
    if (!cell || held_) {
      return entry;
    }
    gather_column(std::move(*entry), at_start);
  }
  Entry entry = std::move(ready_.front());
  ready_.pop_front();
  return entry;
}

}  // namespace vincent::harness
