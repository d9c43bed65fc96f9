#include "text/written_number.hpp"
#include "vincent/parse.hpp"

namespace vincent {
namespace {

// Nothing for the infinity that lies on that side.
std::optional<Rational> read_end(const Source& source, Span span, NonFinite side,
                                 const ParseOptions& options) {
  span = source.trimmed(span);
  if (non_finite_named(source[span]) == side) {
    return std::nullopt;
  }
  return lone_number(source, span, options);
}

}  // namespace

Range parse_range(std::string_view text, const ParseOptions& options) {
  const Source source(text);
  const Span all = source.trimmed(source.all());
  const std::size_t comma = source.find(',', all);
  const char first = source[all.begin];
  const char last = source[all.end - 1];
  if (comma == all.end || (first != '[' && first != '(') || (last != ']' && last != ')')) {
    source.fail(all.begin, "a range is written like [0, 1) or (-inf, 3/2]");
  }
  Range range{read_end(source, {all.begin + 1, comma}, NonFinite::minus_infinity, options),
              read_end(source, {comma + 1, all.end - 1}, NonFinite::infinity, options)};
  range.lo_closed = range.lo && first == '[';
  range.hi_closed = range.hi && last == ']';
  if (range.lo && range.hi && *range.lo > *range.hi) {
    source.fail(all.begin, "the lower end of the range is above its upper end");
  }
  return range;
}

}  // namespace vincent
