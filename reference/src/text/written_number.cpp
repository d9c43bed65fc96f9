#include "text/written_number.hpp"

#include <algorithm>
#include <cstdlib>

namespace vincent {
namespace {

// "1+2i", "(1+2j)" or "2*I".
bool looks_complex(std::string_view text) {
  const std::size_t unit = text.find_last_not_of(')');
  return unit != std::string_view::npos && unit > 0 &&
         std::string_view("ijIJ").find(text[unit]) != std::string_view::npos &&
         text.find_first_not_of("0123456789.eE+-*( ") == unit;
}

}  // namespace

double WrittenNumber::bits() const {
  return numerator.numerator_bits() + numerator.denominator_bits() +
         (denominator ? denominator->numerator_bits() + denominator->denominator_bits() : 0);
}

WrittenNumber scan_number(const Source& source, Span span) {
  const auto whole_literal = [&](Span part) {
    part = source.trimmed(part);
    std::optional<Literal> literal = scan_literal(source, part, Suffixes::none);
    if (!literal || literal->span.end != part.end) {
      if (looks_complex(source[part])) {
        source.fail(part.begin,
                    source.quoted(span) + " is complex, and only real numbers are read");
      }
      const bool comma = source.find(',', span) < span.end;
      source.fail(part.begin, source.quoted(span) +
                                  (non_finite_named(source[part]) ? " is not a finite number"
                                                                  : " is not a number") +
                                  (comma ? "; write a decimal comma as a point" : ""));
    }
    return std::move(*literal);
  };
  span = source.trimmed(span);
  const char sign = span.begin < span.end ? source[span.begin] : '\0';
  const std::size_t slash = source.find('/', span);
  WrittenNumber number{
      sign == '-', whole_literal({span.begin + (sign == '-' || sign == '+' ? 1U : 0U), slash}), {}};
  if (slash < span.end) {
    number.denominator = whole_literal({slash + 1, span.end});
  }
  return number;
}

Rational value_of(const WrittenNumber& number, const Source& source, const ParseOptions& options) {
  Rational value = value_of(number.numerator, source, options);
  if (number.denominator) {
    const Rational divisor = value_of(*number.denominator, source, options);
    if (divisor == 0) {
      source.fail(number.denominator->span.begin, "division by zero");
    }
    value /= divisor;
  }
  return number.negative ? Rational(-value) : value;
}

Rational lone_number(const Source& source, Span span, const ParseOptions& options) {
  const WrittenNumber number = scan_number(source, span);
  const std::size_t most = std::max(options.limits.max_bits, InputLimits{}.max_bits) / 2048;
  const auto require_short = [&](const Literal& literal) {
    // A point among the digits costs no more than the digits themselves.
    const long written = static_cast<long>(literal.span.end - literal.span.begin);
    const double added = literal.bits_of_power(std::abs(literal.exponent) - 4 * written);
    if (added > static_cast<double>(most) && precision_of(options) == Precision::exact) {
      source.fail(literal.span.begin, "expanding " + source.quoted(literal.span) +
                                          " would pass the size limit of " + std::to_string(most) +
                                          " bits for one number");
    }
  };
  require_short(number.numerator);
  require_short(number.denominator.value_or(Literal{}));
  return value_of(number, source, options);
}

std::optional<NonFinite> non_finite_named(std::string_view text) {
  const bool is_negative = text.starts_with('-');
  const std::string name = lower_case(text.substr(is_negative || text.starts_with('+') ? 1 : 0));
  if (name == "inf" || name == "infinity" || name == "infty" || name == "oo") {
    return is_negative ? NonFinite::minus_infinity : NonFinite::infinity;
  }
  return name == "nan" ? std::optional(NonFinite::nan) : std::nullopt;
}

}  // namespace vincent
