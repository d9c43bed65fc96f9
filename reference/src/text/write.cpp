#include "text/write.hpp"

#include <ostream>

namespace vincent {
namespace {

std::string fraction_text(const Rational& x) { return x.get_str(); }

// A fraction or an exponent would run into the variable, so a * follows it.
std::string term_text(const Rational& size, std::size_t degree, const NumberWriter& write) {
  if (degree == 0) {
    return write(size);
  }
  const std::string factor = size == 1 ? "" : write(size);
  return factor + (factor.find_first_of("/e") == std::string::npos ? "" : "*") +
         (degree == 1 ? "x" : "x^" + std::to_string(degree));
}

}  // namespace

std::string formula_text(const std::vector<Rational>& coefficients, const NumberWriter& write) {
  std::string text;
  for (std::size_t i = coefficients.size(); i-- > 0;) {
    const Rational& coefficient = coefficients[i];
    if (coefficient != 0) {
      const bool first = text.empty();
      text += coefficient < 0 ? (first ? "-" : " - ") : (first ? "" : " + ");
      text += term_text(abs(coefficient), i, write);
    }
  }
  return text.empty() ? "0" : text;
}

std::string range_text(const Range& range, const NumberWriter& write) {
  return (range.lo ? (range.lo_closed ? "[" : "(") + write(*range.lo) : "(-inf") + ", " +
         (range.hi ? write(*range.hi) + (range.hi_closed ? "]" : ")") : "inf)");
}

std::string to_string(const std::vector<Rational>& coefficients) {
  return formula_text(coefficients, fraction_text);
}

std::string to_string(const Polynomial& p) {
  return to_string(std::vector<Rational>(p.coefficients().begin(), p.coefficients().end()));
}

std::ostream& operator<<(std::ostream& out, const Polynomial& p) { return out << to_string(p); }

std::string to_string(const Range& range) { return range_text(range, fraction_text); }

}  // namespace vincent
