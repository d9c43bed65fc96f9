#include "text/literal.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>

#include "arithmetic/numbers.hpp"
#include "support/long_steps.hpp"
#include "text/decimal.hpp"

namespace vincent {
namespace {

struct Suffix {
  std::string_view text;  // in lower case
  Precision type = Precision::exact;
};

// Of C, Rust and JavaScript.
constexpr std::array known_suffixes{Suffix{"f", Precision::binary32},
                                    Suffix{"f32", Precision::binary32},
                                    Suffix{"f64", Precision::binary64},
                                    Suffix{"l"},
                                    Suffix{"ll"},
                                    Suffix{"u"},
                                    Suffix{"ul"},
                                    Suffix{"ull"},
                                    Suffix{"i8"},
                                    Suffix{"i16"},
                                    Suffix{"i32"},
                                    Suffix{"i64"},
                                    Suffix{"i128"},
                                    Suffix{"u8"},
                                    Suffix{"u16"},
                                    Suffix{"u32"},
                                    Suffix{"u64"},
                                    Suffix{"u128"},
                                    Suffix{"n"}};

class LiteralScanner {
 public:
  LiteralScanner(const Source& source, Span within)
      : source_(&source), position_(within.begin), end_(within.end) {}

  std::optional<Literal> scan(Suffixes suffixes) {
    const std::size_t begin = position_;
    Literal literal;
    literal.hexadecimal = peek() == '0' && (peek(1) == 'x' || peek(1) == 'X') &&
                          is_digit_of(true, peek(peek(2) == '.' ? 3 : 2));
    position_ += literal.hexadecimal ? 2U : 0U;
    take_digits(literal);
    const bool has_point = peek() == '.' && peek(1) != '.';
    if (has_point) {
      ++position_;
      literal.exponent = -take_digits(literal) * (literal.hexadecimal ? 4 : 1);
    }
    if (literal.digits.empty()) {
      return std::nullopt;
    }
    if (peek() == '`') {  // Mathematica's note of the precision
      for (++position_; is_digit(peek()) || peek() == '.' || peek() == '`'; ++position_) {
      }
    }
    literal.exponent += take_exponent(marker_length(literal.hexadecimal, has_point));
    if (suffixes == Suffixes::read && (is_letter(peek()) || peek() == '_')) {
      const std::size_t plain_end = position_;
      take_suffix(literal, has_point);
      literal.has_suffix = position_ > plain_end;
    }
    literal.digits.erase(
        0, std::min(literal.digits.find_first_not_of('0'), literal.digits.size() - 1));
    literal.exponent = literal.digits == "0" ? 0 : literal.exponent;
    literal.span = {begin, position_};
    return literal;
  }

 private:
  static bool is_digit_of(bool hexadecimal, char c) {
    return is_digit(c) || (hexadecimal && ((c >= 'a' && c <= 'f') || (c >= 'A' && c <= 'F')));
  }

  [[nodiscard]] char peek(std::size_t ahead = 0) const {
    return position_ + ahead < end_ ? (*source_)[position_ + ahead] : '\0';
  }

  long take_digits(Literal& literal) {
    const std::size_t before = literal.digits.size();
    const auto is_wanted = [hexadecimal = literal.hexadecimal](char c) {
      return is_digit_of(hexadecimal, c);
    };
    while (is_wanted(peek())) {
      const std::string_view rest = (*source_)[Span{position_, end_}];
      const std::string_view run(rest.begin(),
                                 std::find_if_not(rest.begin(), rest.end(), is_wanted));
      literal.digits += run;
      position_ += run.size();
      position_ += (peek() == '_' || peek() == '\'') && is_digit(peek(1)) ? 1U : 0U;  // 1_000
    }
    return static_cast<long>(literal.digits.size() - before);
  }

  void take_suffix(Literal& literal, bool has_point) {
    if (has_point && (peek() == 'b' || peek() == 'd' || peek() == 'D')) {  // Maxima, Fortran
      literal.exponent += take_exponent(1);
      return;
    }
    const std::size_t first = peek() == '_' ? 1 : 0;
    std::size_t length = first;
    while (is_letter(peek(length)) || is_digit(peek(length)) || peek(length) == '_') {
      ++length;
    }
    const std::string word = lower_case((*source_)[Span{position_ + first, position_ + length}]);
    for (const Suffix& suffix : known_suffixes) {
      if (word == suffix.text) {
        literal.type = suffix.type;
        position_ += length;
      }
    }
  }

  [[nodiscard]] std::size_t marker_length(bool hexadecimal, bool has_point) const {
    if (hexadecimal) {
      return peek() == 'p' || peek() == 'P' ? 1 : 0;
    }
    const bool mathematica = peek() == '*' && peek(1) == '^';
    const bool pari = has_point && peek() == ' ' && peek(1) == 'E';
    if (mathematica || pari) {
      return 2;
    }
    return peek() == 'e' || peek() == 'E' ? 1 : 0;
  }

  // Saturates far beyond any size that memory can hold.
  long take_exponent(std::size_t marker) {
    const bool negative = peek(marker) == '-';
    const std::size_t before_digits = marker + (negative || peek(marker) == '+' ? 1U : 0U);
    if (marker == 0 || !is_digit(peek(before_digits))) {
      return 0;
    }
    long size = 0;
    for (position_ += before_digits; is_digit(peek()); ++position_) {
      size = std::min(10 * size + (peek() - '0'), 1L << 56);
    }
    return negative ? -size : size;
  }

  const Source* source_;
  std::size_t position_;
  std::size_t end_;
};

Precision narrower(Precision a, Precision b) {
  return a == Precision::exact || b == Precision::binary32 ? b : a;
}

Rational expanded(const Literal& literal, long exponent) {
  check_time_for_number(literal.bits_of_power(static_cast<long>(literal.digits.size()) *
                                                  (literal.hexadecimal ? 4 : 1) +
                                              std::abs(exponent)));
  const Integer digits(literal.digits, literal.hexadecimal ? 16 : 10);
  if (exponent == 0) {
    return digits;
  }
  return digits * (literal.hexadecimal ? power_of_two : power_of_ten)(exponent);
}

}  // namespace

Precision precision_of(const ParseOptions& options) {
  return options.precision == Precision::exact && options.binary64 ? Precision::binary64
                                                                   : options.precision;
}

double Literal::bits_of_power(long power) const {
  return static_cast<double>(power) * (hexadecimal ? 1 : 3.33);
}

double Literal::numerator_bits() const {
  return bits_of_power(static_cast<long>(digits.size()) * (hexadecimal ? 4 : 1)) +
         bits_of_power(std::max(exponent, 0L));
}

double Literal::denominator_bits() const { return bits_of_power(std::max(-exponent, 0L)); }

std::optional<Literal> scan_literal(const Source& source, Span within, Suffixes suffixes) {
  return LiteralScanner(source, within).scan(suffixes);
}

Literal literal_at(const Source& source, Span span) {
  return scan_literal(source, span, Suffixes::read).value();
}

Rational value_of(const Literal& literal, const Source& source, const ParseOptions& options) {
  const Precision precision = narrower(literal.type, precision_of(options));
  if (precision == Precision::exact) {
    require_bits(literal.numerator_bits() + literal.denominator_bits(), source, literal.span.begin,
                 options.limits);
    return expanded(literal, literal.exponent);
  }
  // Further out than this, it overflows or rounds to 0 all the same.
  const long reach = 4 * static_cast<long>(literal.digits.size()) + 1100;
  try {
    return round_to(expanded(literal, std::clamp(literal.exponent, -reach, reach)), precision);
  } catch (const InputError&) {
    source.fail(literal.span.begin, source.quoted(literal.span) + " is not a finite number as a " +
                                        (precision == Precision::binary32 ? "float" : "double"));
  }
}

}  // namespace vincent
