#pragma once

#include <optional>
#include <vector>

#include "verdicts/backward_scale.hpp"

namespace vincent::checks {

// A connected piece of the real numbers in the backward set S. It is closed.
struct Piece {
  std::optional<RealRoot> lo = std::nullopt;  // none: it is unbounded
  std::optional<RealRoot> hi = std::nullopt;
  Range around = {};  // an open interval that holds it, and no other point of S
  // p does, from one side to the other. A root in an unbounded piece may leave for infinity, so
  // that has no change.
  bool changes_sign = false;

  [[nodiscard]] bool lies_below(const Range& range) const;
  [[nodiscard]] bool lies_above(const Range& range) const;
  [[nodiscard]] bool meets(const Range& range) const {
    return !range.is_empty() && !lies_below(range) && !lies_above(range);
  }
  [[nodiscard]] bool lies_in(const Range& range) const;
};

// From left to right.
std::vector<Piece> pieces_of(const BackwardScale& scale, OracleKind oracle);

}  // namespace vincent::checks
