// The public forms of the discs: in rationals, and in decimals.
#include "vincent/complex_roots.hpp"

#include <algorithm>
#include <tuple>

#include "arithmetic/numbers.hpp"
#include "complex/gaussian.hpp"
#include "complex/inclusion.hpp"
#include "complex/root_discs.hpp"
#include "text/decimal.hpp"
#include "vincent/error.hpp"

namespace vincent {
namespace {

// A part is first rounded to this many more digits, which makes an exact tie show as one.
constexpr long guard_digits = 6;

bool precedes(const ComplexRoot& a, const ComplexRoot& b) {
  return std::tie(a.re, a.im) < std::tie(b.re, b.im);
}

struct DecimalPart {
  std::string text;
  Rational value;
};

// With more than `digits` if the last would otherwise be worth more than `coarsest`.
DecimalPart decimal_part(const Rational& x, long digits, const std::optional<Rational>& coarsest) {
  if (x == 0) {
    return {"0", 0};
  }
  const long first = floor_log10(x);
  if (coarsest) {
    digits = std::max(digits, first + 1 - floor_log10(*coarsest));
  }
  const Rational unit = power_of_ten(first + 1 - digits);
  const Rational units = nearest_multiple(x / unit, power_of_ten(-guard_digits));
  const Rational value = nearest_even(units) * unit;
  return {rounded_decimal(value, static_cast<std::size_t>(digits)), value};
}

DecimalComplexRoot in_decimals(const Polynomial& p, const ComplexRoot& root, long digits,
                               const std::optional<Rational>& coarsest) {
  DecimalPart re = decimal_part(root.re, digits, coarsest);
  DecimalPart im = decimal_part(root.im, digits, coarsest);
  const Rational moved = abs(re.value - root.re) + abs(im.value - root.im);
  Rational radius = 0;
  if (moved > 2 * root.radius || !is_root(p, re.value, im.value)) {
    const Rational reach = moved + root.radius;
    const Rational unit = power_of_ten(floor_log10(reach) - 1);
    radius = ceiling(reach / unit) * unit;  // two digits
  }
  return {std::move(re.text), std::move(im.text), {re.value, im.value, radius, root.multiplicity}};
}

}  // namespace

std::vector<ComplexRoot> isolate_complex(const Polynomial& p, std::size_t bits) {
  const ExponentRange widest;
  const RootDiscs discs(p, static_cast<long>(std::min<std::size_t>(bits, 1UL << 31U)));
  std::vector<ComplexRoot> roots;
  roots.reserve(discs.size());
  for (std::size_t i = 0; i < discs.size(); ++i) {
    roots.push_back(discs.in_rationals(i));
  }
  std::sort(roots.begin(), roots.end(), precedes);
  return roots;
}

std::vector<DecimalComplexRoot> complex_decimals(const Polynomial& p, std::size_t digits) {
  if (digits == 0 || digits > most_decimal_digits) {
    throw InputError("the number of digits must be from 1 to " +
                     std::to_string(most_decimal_digits));
  }
  const ExponentRange widest;
  const auto wanted = static_cast<long>(digits);
  const RootDiscs discs(p, (wanted + guard_digits + 1) * 10 / 3);
  std::vector<DecimalComplexRoot> roots;
  roots.reserve(discs.size());
  for (std::size_t i = 0; i < discs.size(); ++i) {
    const ComplexRoot root = discs.in_rationals(i);
    roots.push_back(in_decimals(p, root, wanted, std::nullopt));
    if (discs.size() > 1) {
      const Rational room = clearance(discs.discs(), i).exact();
      // Its centre has moved by up to its radius, so it reaches twice that from the root.
      if (4 * roots.back().disc.radius >= room) {
        roots.back() = in_decimals(p, root, wanted, Rational(room / 10));
      }
    }
  }
  std::sort(roots.begin(), roots.end(),
            [](const auto& a, const auto& b) { return precedes(a.disc, b.disc); });
  return roots;
}

}  // namespace vincent
