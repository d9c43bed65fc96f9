#pragma once

#include <optional>
#include <string_view>

#include "text/literal.hpp"

namespace vincent {

// A whole span that is a literal or a fraction of two, with an optional sign.
struct WrittenNumber {
  bool negative = false;
  Literal numerator;
  std::optional<Literal> denominator;

  [[nodiscard]] double bits() const;
};

WrittenNumber scan_number(const Source& source, Span span);
Rational value_of(const WrittenNumber& number, const Source& source, const ParseOptions& options);
// A number that is no coefficient, under the tighter limit of parse_number.
Rational lone_number(const Source& source, Span span, const ParseOptions& options);

enum class NonFinite { nan, minus_infinity, infinity };

// For "nan", "-inf", "+Infinity" and their like.
std::optional<NonFinite> non_finite_named(std::string_view text);

}  // namespace vincent
