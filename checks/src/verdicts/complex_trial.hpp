#pragma once

#include <optional>
#include <string>
#include <vector>

#include "sentence.hpp"
#include "verdicts/nearness.hpp"

namespace vincent::checks {

// One claim of complex values being judged. Its maker holds an ExponentRange.
class ComplexTrial {
 public:
  ComplexTrial(Hearing& heard, const Standard& held_to);

  const Hearing& hearing;
  const Standard& standard;
  const Polynomial& polynomial = hearing.polynomial;
  const std::vector<ComplexValue>& values = hearing.claim.complex_values.value();
  const Tolerance& tolerance = standard.tolerance;
  const Nearness nearness{hearing, tolerance};
  std::vector<Rational> reaches = {};  // by value: what --ulps or --abs allows about it
  Verdict verdict = {};

  // Of the discs about the roots and the values, which `double_bits` makes smaller.
  [[nodiscard]] long bits() const { return bits_; }
  [[nodiscard]] const RootDiscs& roots() const { return *roots_; }
  [[nodiscard]] const std::vector<Disc>& points() const { return points_; }
  void double_bits();

  // There must be a root.
  [[nodiscard]] std::size_t nearest_root(std::size_t value) const;
  // From the nearest root. It is a lower bound, so that an exact value has no error.
  [[nodiscard]] WorstError distance_error(std::size_t value) const;

  // "the value 1 - 2i", and "the root near 1.4142135623730950i".
  [[nodiscard]] std::string value_name(std::size_t value) const;
  [[nodiscard]] std::string root_name(std::size_t root) const;

  // The witness is the value, or the square about a disc.
  void fault_at_value(FaultKind kind, std::size_t value, std::string message);
  void fault_in_disc(FaultKind kind, const Disc& disc, std::string message);

 private:
  void place_values();

  long bits_;
  RootDiscs* roots_;
  std::vector<Disc> points_;
};

// The faults and the worst error, or else why that is undecided.
Verdict judge_complex_values(Hearing& hearing, const Standard& standard);

// complex_forward.cpp
void match_in_plane(ComplexTrial& trial);
// complex_backward.cpp
void judge_complex_backward(ComplexTrial& trial);

}  // namespace vincent::checks
