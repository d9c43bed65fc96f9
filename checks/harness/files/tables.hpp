#pragma once

#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "files/entries.hpp"
#include "files/header.hpp"
#include "vincent/parse.hpp"

namespace vincent::harness {

// The entries of a file that may have come from a spreadsheet. A header that names coefficients is
// passed over, and a file of one number a line, named or not, becomes one list.
class TableReader {
 public:
  // Both must outlive it. Warnings go to those of the options, if they have any.
  TableReader(EntryReader& entries, const ParseOptions& options)
      : entries_(&entries), options_(&options) {}

  std::optional<Entry> next();

 private:
  std::optional<Entry> take();
  std::optional<Entry> take_below_header(bool at_start);
  void gather_column(Entry first, bool at_start);
  [[nodiscard]] std::string conflict_with_order(const Header& header, std::size_t line) const;
  [[nodiscard]] std::string fault_of_row(const Entry& row) const;
  bool is_numbered(const Entry& entry);

  EntryReader* entries_;
  const ParseOptions* options_;
  std::optional<Entry> held_;  // read ahead, and not yet looked at
  std::deque<Entry> ready_;
  bool at_start_ = true;
  bool has_rows_ = false;  // until then a header may come, below a title
  std::size_t header_cells_ = 0;
  std::string header_fault_;        // why no row of numbers below the header can be read
  std::optional<long> last_label_;  // the number that the entry before starts with
};

}  // namespace vincent::harness
