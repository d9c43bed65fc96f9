#include "properties/subject.hpp"

namespace vincent::checks {

void text_reads_back(Subject& s) {
  const std::string text = to_string(s.p);
  expect(parse_polynomial(text) == s.p, "'", text, "' reads back differently");
  const Rational a = s.choices.rational(5);
  const std::string factored = sentence("(", text, ")^2 (x - (", a, ")) * 3 - 0");
  expect(primitive_part(parse_polynomial(factored)) ==
             primitive_part(s.p * s.p * Polynomial::from_roots({a})),
         "'", factored, "' expands wrongly");
  const Range range = s.draw_range();
  expect(to_string(parse_range(to_string(range))) == to_string(range), range,
         " reads back differently");
}

}  // namespace vincent::checks
