#pragma once

#include "vincent/parse.hpp"

namespace vincent::checks {

// The numbers of an IEEE 754 type.
struct FloatFormat {
  long digits;          // of the mantissa, the leading one included
  long least_exponent;  // of a normal number
  long most_exponent;
  Precision type;

  // Exact problems count their ulps in doubles.
  static FloatFormat of(Precision precision) {
    return precision == Precision::binary32 ? FloatFormat{24, -126, 127, precision}
                                            : FloatFormat{53, -1022, 1023, Precision::binary64};
  }

  [[nodiscard]] bool holds(const Rational& x) const;
  // As round_to, but past the largest number it goes on as if the exponents did.
  [[nodiscard]] Rational nearest(const Rational& x) const;

  // The place of x among them, counted from 0 and interpolated between them; and the way back.
  [[nodiscard]] Rational ordinal(const Rational& x) const;
  [[nodiscard]] Rational at_ordinal(const Rational& ordinal) const;
  [[nodiscard]] Rational steps_away(const Rational& x, const Rational& steps) const {
    return at_ordinal(ordinal(x) + steps);
  }
};

// The nearest number with that many significant bits, at any exponent.
Rational with_digits(const Rational& x, long digits);

}  // namespace vincent::checks
