#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "solvers/protocol.hpp"

// The protocols, straight from and to doubles. protocol.hpp is their specification.
namespace vincent::harness {

// Appends what `exact_text` gives for a finite number, or else inf or -inf.
void append_exact(std::string& text, double x);
// Appends what `request_line` gives for that problem of the batch.
void append_request(std::string& text, Protocol protocol, bool with_ends,
                    const checks::Batch& batch, std::size_t index);

// Reads the usual replies: a skip, or values or complex values that are doubles.
class FloatReplyReader {
 public:
  explicit FloatReplyReader(const ReplyFormat& format) : format_(format) {}

  // Gives the batch that answer. For any other line it does nothing, and returns false.
  bool read(std::string_view line, checks::Batch& batch, std::size_t index);

 private:
  enum class Kind { other, skip, values, complex_values };

  static Kind kind_named(std::string_view name);
  Kind read_plain();
  Kind read_json(std::size_t id);
  template <typename ReadItem>
  bool read_list(ReadItem read_item);
  bool read_json_number();
  bool add(std::optional<double> number);

  // Each of these passes over white space first.
  bool take(char mark);
  std::string_view take_word();
  std::optional<std::string_view> take_string();
  void skip_space();

  ReplyFormat format_;
  Precision precision_ = Precision::binary64;
  std::string_view rest_;
  std::vector<double> numbers_;
};

}  // namespace vincent::harness
