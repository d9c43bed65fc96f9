#include "text/coefficients.hpp"

namespace vincent {

std::vector<Rational> values_of(const WrittenCoefficients& written, const Source& source,
                                const ParseOptions& options) {
  double bits = 0;
  for (const auto& [degree, number] : written) {
    bits += number.bits();
    require_degree(static_cast<double>(degree), source, number.numerator.span.begin,
                   options.limits);
    require_bits(bits, source, number.numerator.span.begin, options.limits);
  }
  std::vector<Rational> values(written.empty() ? 0 : written.rbegin()->first + 1);
  for (const auto& [degree, number] : written) {
    values[degree] = value_of(number, source, options);
  }
  return values;
}

std::optional<std::string> only_number_in(std::string_view line) try {
  const Source source(line);
  const Span cell = without_wrappers(source, source.all()).span;
  const bool has_sign = source[cell].starts_with('-') || source[cell].starts_with('+');
  const Span size{cell.begin + (has_sign ? 1U : 0U), cell.end};
  // "2n" is a polynomial.
  const Suffixes suffixes = source.find('.', cell) < cell.end ? Suffixes::read : Suffixes::none;
  std::optional<Literal> literal = scan_literal(source, size, suffixes);
  if (literal && literal->span.end < cell.end && source[literal->span.end] == '/') {
    literal = scan_literal(source, {literal->span.end + 1, cell.end}, suffixes);
  }
  return literal && literal->span.end == cell.end ? std::optional(std::string(source[cell]))
                                                  : std::nullopt;
} catch (const InputError&) {
  return std::nullopt;
}

std::size_t whole_number(const Source& source, Span span, const InputLimits& limits,
                         std::size_t slack) {
  const std::string_view digits = source[span];
  if (!is_digits(digits)) {
    source.fail(span.begin, "a whole number should stand here, not " + source.quoted(span));
  }
  const Integer value(std::string(digits), 10);
  const double size = value.fits_slong_p() ? value.get_d() : 1e300;
  require_degree(size - static_cast<double>(slack), source, span.begin, limits);
  return value.get_ui();
}

}  // namespace vincent
