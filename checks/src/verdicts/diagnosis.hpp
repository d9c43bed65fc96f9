// What a proven fault in the values amounts to, in words and as a harm. It decides nothing, so it
// works with approximate roots.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "verdicts/hearing.hpp"

namespace vincent::checks {

struct Diagnosis {
  Fault fault;  // its message needs no tolerance to be understood
  double harm = 1;
  std::optional<std::size_t> root = std::nullopt;  // that is lost or badly given
};

// The real values beside the real roots, or the complex values beside all the roots.
class Survey {
 public:
  struct Root {
    Disc disc;
    std::size_t multiplicity;
    bool is_in_range;
  };

  // The standard is a level of the grade, whose distances are that share of the roots' sizes.
  Survey(Hearing& hearing, bool in_plane, const Standard& standard, const Rational& share);

  [[nodiscard]] const std::vector<Root>& roots() const { return roots_; }
  // The largest, over the values, of the lesser of the backward error and the share of its nearest
  // root's size by which it is off.
  [[nodiscard]] double mixed_error() const;
  // Of an inaccurate value, a missed root or a spurious value.
  [[nodiscard]] Diagnosis diagnose(const Fault& fault) const;

 private:
  struct Value {
    ComplexValue exact;
    Disc disc;
    std::optional<std::size_t> nearest = std::nullopt;  // root
    std::optional<Float> gap = std::nullopt;            // to that
  };

  [[nodiscard]] Float apart(const Value& value, std::size_t root) const;
  [[nodiscard]] double share_off(const Value& value, std::size_t root) const;
  [[nodiscard]] std::size_t values_at(std::size_t root) const;
  static std::size_t digits_to_tell(const Disc& a, const Disc& b);
  // "2", "near -1.2617"
  [[nodiscard]] std::string place_of(std::size_t root, std::size_t digits) const;
  [[nodiscard]] std::string root_name(std::size_t root, std::size_t digits = 5) const {
    return "the root " + place_of(root, digits);
  }
  [[nodiscard]] std::string how_far_off(const Value& value, std::size_t root) const;
  // The nearest of the roots in the range that pass the test.
  template <typename Test>
  [[nodiscard]] std::optional<std::size_t> nearest_root(const Value& value, Test test) const;
  [[nodiscard]] std::optional<std::size_t> root_meant_by(const Value& value, FaultKind kind) const;
  [[nodiscard]] Diagnosis of_lost_root(Fault fault) const;
  [[nodiscard]] Diagnosis of_crowd(Fault fault) const;
  [[nodiscard]] Diagnosis of_accurate_value(Fault fault, const Value& value) const;
  [[nodiscard]] Diagnosis of_inaccurate_value(Fault fault, const Value& value) const;

  const Hearing* hearing_;
  bool in_plane_;
  Standard standard_;
  Rational share_;
  std::vector<Root> roots_;
  std::vector<Value> values_;
};

// To that many significant digits, without trailing zeros. From 17 on, a double has its shortest.
std::string plain_number(const Rational& x, std::size_t digits = 17);
// "15%" or, where that would be hard to read, "3e-07 of its size".
std::string plain_share(double share, const std::string& of_what);

}  // namespace vincent::checks
