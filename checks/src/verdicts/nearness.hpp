#pragma once

#include <vector>

#include "problems/float_format.hpp"
#include "verdicts/hearing.hpp"

namespace vincent::checks {

// What the distances of a tolerance allow. With none, a number is near only itself.
class Nearness {
 public:
  Nearness(const Hearing& hearing, Tolerance tolerance);

  // The real numbers that the value is near.
  [[nodiscard]] Range window_of(const Rational& value) const;
  // The radius that --ulps or --abs allows about a complex value.
  [[nodiscard]] Rational reach_of(const ComplexValue& value) const;
  // The --ulps with which it would reach that far.
  [[nodiscard]] Rational ulps_to_reach(const ComplexValue& value, const Rational& distance) const;

 private:
  // The spacing of the format's numbers at the value's modulus.
  [[nodiscard]] Rational ulp_at(const ComplexValue& value) const;
  [[nodiscard]] Rational ulps_away(const Rational& x, int side) const;

  Tolerance tolerance_;
  FloatFormat format_;
  long root_bits_;  // every root is below 2 to this power
};

// How the roots stand to the ends of the range. One that is near an end, but not on it, may be
// given or left out: rounding decides on which side a solver sees it.
class RangeEnds {
 public:
  RangeEnds(const Oracle& oracle, const Range& range, const Nearness& nearness);

  // The numbers that each finite end is near.
  [[nodiscard]] const std::vector<Range>& windows() const { return windows_; }
  [[nodiscard]] bool has_on_end(std::size_t root) const { return has(on_ends_, root); }
  [[nodiscard]] bool owes(std::size_t root) const {
    return in_range_.contains(root) && !is_borderline(root);
  }
  [[nodiscard]] bool admits(std::size_t root) const {
    return in_range_.contains(root) || is_borderline(root);
  }

 private:
  static bool has(const std::vector<RootIndices>& sets, std::size_t root);
  [[nodiscard]] bool is_borderline(std::size_t root) const {
    return has(near_ends_, root) && !has_on_end(root);
  }

  RootIndices in_range_;
  std::vector<Range> windows_;
  std::vector<RootIndices> on_ends_;
  std::vector<RootIndices> near_ends_;
};

}  // namespace vincent::checks
