#pragma once

#include <optional>
#include <string>

#include "text/limits.hpp"
#include "vincent/parse.hpp"

namespace vincent {

Precision precision_of(const ParseOptions& options);

// An unsigned number as written: digits * 10^exponent, or in hexadecimal, digits * 2^exponent.
// Its size is known before its value is computed.
struct Literal {
  Span span;
  std::string digits;
  bool hexadecimal = false;
  long exponent = 0;
  Precision type = Precision::exact;  // that its suffix names
  bool has_suffix = false;

  // Upper bounds on log2 of a power of its 10 or 2, of its numerator and of its denominator.
  [[nodiscard]] double bits_of_power(long power) const;
  [[nodiscard]] double numerator_bits() const;
  [[nodiscard]] double denominator_bits() const;
};

// Whether the letters of 0.5f, 7UL, 1.0_f64 and 1.5b0 belong to the number, or are a variable.
enum class Suffixes { none, read };

// The longest literal that starts at the beginning of the span, if one does.
std::optional<Literal> scan_literal(const Source& source, Span within, Suffixes suffixes);
// Of a span that is known to be one.
Literal literal_at(const Source& source, Span span);
Rational value_of(const Literal& literal, const Source& source, const ParseOptions& options);

}  // namespace vincent
