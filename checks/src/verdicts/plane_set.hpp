#pragma once

#include <optional>

#include "verdicts/backward_scale.hpp"
#include "verdicts/complex_trial.hpp"

namespace vincent::checks {

// The backward set S in the complex plane, and what the values' distances reach of it.
class PlaneSet {
 public:
  explicit PlaneSet(const ComplexTrial& trial);

  [[nodiscard]] const BackwardScale& scale() const { return scale_; }
  // Whether the disc is proven to lie outside S.
  [[nodiscard]] bool is_clear(const Disc& disc) const;
  // Whether the value is in S, or near a point of it. Nothing if that is too close to call.
  [[nodiscard]] std::optional<bool> is_reached_by(std::size_t value) const;
  // A bound on the distance of the points that the value is near.
  [[nodiscard]] const Float& spread_of(std::size_t value) const { return spreads_[value]; }

 private:
  // With MPFR_RNDD, whether the value is surely near all of the disc. With MPFR_RNDU, whether it
  // may be near some of it.
  [[nodiscard]] bool is_near(std::size_t value, const Disc& disc, mpfr_rnd_t side) const;
  [[nodiscard]] std::optional<bool> search_about(std::size_t value) const;

  const ComplexTrial* trial_;
  BackwardScale scale_;
  Float allowed_;
  Float leading_;
  std::vector<Float> spreads_;
};

// The disc that covers a square. In units of 2^-depth times the radius from the centre of `frame`,
// the square has the corners (x ± 1, y ± 1).
Disc cover_of_square(const Disc& frame, long x, long y, long depth);
// centre + step * direction, with an error far below the step.
Complex stepped(const Complex& centre, const Float& step, const Complex& direction);

// complex_crowding.cpp: a fault of that kind, which is missed_root or spurious_value, if a circle
// shows one.
bool find_crowding(ComplexTrial& trial, const PlaneSet& set, FaultKind kind);

}  // namespace vincent::checks
