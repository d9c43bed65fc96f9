#include "problems/problem_text.hpp"

#include <array>
#include <charconv>
#include <ostream>

#include "arithmetic/float.hpp"
#include "arithmetic/numbers.hpp"
#include "fingerprint.hpp"
#include "problems/float_format.hpp"
#include "text/decimal.hpp"
#include "text/write.hpp"
#include "vincent/checks/generators.hpp"
#include "vincent/time_limit.hpp"

namespace vincent::checks {
namespace {

std::string short_text(const Rational& x, Precision precision) {
  const DefaultArithmetic doubles;
  if (precision == Precision::exact || !is_dyadic(x) ||
      (x.get_den() == 1 && bit_length(x.get_num()) <= 32)) {
    return x.get_str();
  }
  std::array<char, 32> text{};
  return {text.data(), std::to_chars(text.begin(), text.end(), to_double(x)).ptr};
}

NumberWriter short_writer(Precision precision) {
  return [precision](const Rational& x) { return short_text(x, precision); };
}

}  // namespace

std::string exact_text(const Rational& x, Precision precision) {
  TimeLimit::check();
  if (precision == Precision::exact || x.get_den() == 1 || !is_dyadic(x)) {
    return x.get_str();
  }
  const auto places = static_cast<std::size_t>(bit_length(x.get_den()) - 1);
  std::string digits = Integer(abs(x.get_num()) * power(Integer(5), places)).get_str();
  const std::string sign = x < 0 ? "-" : "";
  if (digits.size() > places) {
    return sign + digits.insert(digits.size() - places, ".");
  }
  const std::size_t zeros = places - digits.size();
  return zeros < 5 ? sign + "0." + std::string(zeros, '0') + digits
                   : sign + digits.insert(1, ".") + "e-" + std::to_string(zeros + 1);
}

std::string exact_text(const Range& range, Precision precision) {
  return range_text(range, [precision](const Rational& x) { return exact_text(x, precision); });
}

std::string literal_of(const Rational& x, Precision precision) {
  if (precision == Precision::binary32 && FloatFormat::of(precision).holds(x)) {
    const DefaultArithmetic doubles;
    std::array<char, 32> text{};
    return {text.data(),
            std::to_chars(text.begin(), text.end(), static_cast<float>(to_double(x))).ptr};
  }
  const bool is_short = bit_length(x.get_num()) + bit_length(x.get_den()) <= 40;
  return precision == Precision::exact || is_short || FloatFormat::of(Precision::binary64).holds(x)
             ? short_text(x, precision)
             : rounded_decimal(x, 17);
}

std::string formula_of(const Problem& problem) {
  const NumberWriter write = short_writer(problem.precision);
  if (problem.basis == Basis::monomial) {
    return formula_text(problem.coefficients, write);
  }
  std::string list;
  for (const Rational& coefficient : problem.coefficients) {
    list += (list.empty() ? "" : ", ") + write(coefficient);
  }
  return std::string(name_of(problem.basis)) + " [" + list + "]" +
         (problem.domain ? " over " + write(problem.domain->lo) + "," + write(problem.domain->hi)
                         : "");
}

std::uint64_t fingerprint_of(const Problem& problem) {
  std::string text = vincent::to_string(problem.range);
  for (const Rational& coefficient : problem.coefficients) {
    text += coefficient.get_str(32) + " ";
  }
  return Choices(fingerprint(text)).between(0, SIZE_MAX - 1);  // spreads a change at the end
}

std::string to_string(const Problem& problem) {
  const Range& range = problem.range;
  return formula_of(problem) +
         (range.lo || range.hi ? " on " + range_text(range, short_writer(problem.precision)) : "");
}

std::ostream& operator<<(std::ostream& out, const Problem& problem) {
  return out << to_string(problem);
}

}  // namespace vincent::checks
