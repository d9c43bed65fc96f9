#include "text/decimal.hpp"

#include <cstdlib>

#include "arithmetic/numbers.hpp"
#include "support/long_steps.hpp"

namespace vincent {
namespace {

Integer rounded_size(const Rational& size, bool negative, mpfr_rnd_t mode) {
  const bool toward_zero = mode == MPFR_RNDZ || mode == (negative ? MPFR_RNDU : MPFR_RNDD);
  return mode == MPFR_RNDN ? nearest_even(size) : (toward_zero ? floor(size) : ceiling(size));
}

// `digits` stands for d.ddd * 10^exponent.
std::string with_point(std::string digits, long exponent) {
  const auto length = static_cast<long>(digits.size());
  const bool scientific = exponent < -5 || exponent >= length;
  if (!scientific && exponent < 0) {
    return "0." + std::string(static_cast<std::size_t>(-exponent - 1), '0') + digits;
  }
  const long before_point = scientific ? 1 : exponent + 1;
  if (before_point < length) {
    digits.insert(static_cast<std::size_t>(before_point), ".");
  }
  return scientific ? digits + "e" + std::to_string(exponent) : digits;
}

}  // namespace

Rational power_of_ten(long exponent) {
  check_time_for_number(3.33 * static_cast<double>(std::abs(exponent)));
  const Integer size = power(Integer(10), static_cast<std::size_t>(std::abs(exponent)));
  return exponent >= 0 ? Rational(size) : Rational(1, size);
}

long floor_log10(const Rational& x) {
  // GMP's count of decimal digits may be one too many.
  long exponent = static_cast<long>(mpz_sizeinbase(x.get_num_mpz_t(), 10)) -
                  static_cast<long>(mpz_sizeinbase(x.get_den_mpz_t(), 10)) + 1;
  while (power_of_ten(exponent) > abs(x)) {
    --exponent;
  }
  return exponent;
}

Rational nearest_decimal(const Rational& x, long digits) {
  return x == 0 ? x : nearest_multiple(x, power_of_ten(floor_log10(x) + 1 - digits));
}

std::string rounded_decimal(const Rational& x, std::size_t digits, mpfr_rnd_t mode) {
  if (x == 0) {
    return "0";
  }
  long exponent = floor_log10(x);
  const Rational size = abs(x) * power_of_ten(static_cast<long>(digits) - 1 - exponent);
  std::string text = rounded_size(size, x < 0, mode).get_str();
  if (text.size() > digits) {  // rounded up to the next power of ten
    text.pop_back();
    ++exponent;
  }
  return (x < 0 ? "-" : "") + with_point(std::move(text), exponent);
}

}  // namespace vincent
