#include "verdicts/nearness.hpp"

#include <algorithm>

#include "arithmetic/numbers.hpp"
#include "verdicts/moduli.hpp"

namespace vincent::checks {

Nearness::Nearness(const Hearing& hearing, Tolerance tolerance)
    : tolerance_(std::move(tolerance)),
      format_(FloatFormat::of(hearing.problem.precision)),
      root_bits_(height_bits(hearing.polynomial) + 1) {}

// 2^64 steps cross 4,096 binades of doubles, but 2^41 of floats, and no memory holds the number
// there. So the steps end far past every root.
Rational Nearness::ulps_away(const Rational& x, int side) const {
  const Rational ordinal = format_.ordinal(x) + side * tolerance_.ulps.value();
  const long last_exponent = std::max(x == 0 ? 0 : floor_log2(x), root_bits_) + 4100;
  const Rational last = (last_exponent - format_.least_exponent) * power_of_two(format_.digits - 1);
  return format_.at_ordinal(std::clamp<Rational>(ordinal, -last, last));
}

Range Nearness::window_of(const Rational& value) const {
  std::vector<Rational> ends{value};
  for (const int side : {-1, 1}) {
    TimeLimit::check();
    if (tolerance_.ulps) {
      ends.push_back(ulps_away(value, side));
    }
    if (tolerance_.absolute) {
      ends.emplace_back(value + side * *tolerance_.absolute);
    }
    if (tolerance_.relative) {
      ends.emplace_back(value / (1 + side * *tolerance_.relative));
    }
  }
  const auto [least, most] = std::minmax_element(ends.begin(), ends.end());
  return Range::closed(*least, *most);
}

Rational Nearness::ulp_at(const ComplexValue& value) const {
  const Rational squared = value.re * value.re + value.im * value.im;
  const long exponent = squared == 0 ? format_.least_exponent : floor_log2(squared) >> 1;
  return power_of_two(std::max(exponent, format_.least_exponent) + 1 - format_.digits);
}

Rational Nearness::ulps_to_reach(const ComplexValue& value, const Rational& distance) const {
  const Rational size = modulus_of(value, MPFR_RNDD, 2 * bound_bits).exact();
  return 2 * distance > size ? Rational(format_.ordinal(size) - format_.ordinal(size - distance))
                             : Rational(distance / ulp_at(value));
}

// The spacing at the value holds for half the way to 0. Past that the steps shrink, as on the real
// line, or a few million of them would reach from any float to 0.
Rational Nearness::reach_of(const ComplexValue& value) const {
  TimeLimit::check();
  Rational reach = 0;
  if (tolerance_.ulps) {
    const Rational size = modulus_of(value, MPFR_RNDD, 2 * bound_bits).exact();
    reach = *tolerance_.ulps * ulp_at(value);
    if (2 * reach > size) {
      reach = std::max<Rational>(size / 2, size - ulps_away(size, -1));
    }
  }
  return std::max(reach, tolerance_.absolute.value_or(0));
}

RangeEnds::RangeEnds(const Oracle& oracle, const Range& range, const Nearness& nearness)
    : in_range_(oracle.roots_in(range)) {
  for (const std::optional<Rational>& end : {range.lo, range.hi}) {
    if (end) {
      windows_.push_back(nearness.window_of(*end));
      on_ends_.push_back(oracle.roots_in(Range::point(*end)));
      near_ends_.push_back(oracle.roots_in(windows_.back()));
    }
  }
}

bool RangeEnds::has(const std::vector<RootIndices>& sets, std::size_t root) {
  return std::any_of(sets.begin(), sets.end(),
                     [&](const RootIndices& set) { return set.contains(root); });
}

}  // namespace vincent::checks
