// Values against the set S of x with |p(x)| <= E W(x), which holds the real roots of all
// polynomials whose coefficients are each within E of those of p. Each value must lie in S, or be
// near it if there is a distance too. A connected piece of S is owed a value if all those
// polynomials have a root there, and takes no more values than they can have roots.
#include <algorithm>
#include <span>

#include "arithmetic/numbers.hpp"
#include "verdicts/nearness.hpp"
#include "verdicts/pieces.hpp"
#include "verdicts/trial.hpp"

namespace vincent::checks {
namespace {

// The part of a closed and bounded window that lies in the range.
Range part_in(Range window, const Range& range) {
  if (range.lo && range.lo >= window.lo) {
    window.lo = range.lo;
    window.lo_closed = range.lo_closed;
  }
  if (range.hi && range.hi <= window.hi) {
    window.hi = range.hi;
    window.hi_closed = range.hi_closed;
  }
  return window;
}

class BackwardMatch {
 public:
  explicit BackwardMatch(Trial& trial)
      : trial_(trial),
        scale_(trial.scale.value()),
        nearness_(trial.hearing, trial.standard.tolerance),
        ends_(trial.oracle, trial.claim.range, nearness_),
        pieces_(pieces_of(scale_, trial.options.oracle)) {}

  Unmatched of(const std::vector<Rational>& values) {
    std::vector<Candidate> candidates;
    std::vector<std::size_t> suitors(pieces_.size());
    for (const Rational& value : values) {
      candidates.push_back(candidate_for(value));
      for (const std::size_t piece : candidates.back().places) {
        ++suitors[piece];
      }
    }
    std::vector<Place> places;
    for (std::size_t k = 0; k < pieces_.size(); ++k) {
      const Piece& piece = pieces_[k];
      const RootIndices roots = trial_.roots_in(piece.around);
      const std::optional<std::size_t> fixed = fixed_root_in(piece);
      const std::size_t capacity = suitors[k] < 2 ? 1 : capacity_of(piece).value_or(suitors[k]);
      places.push_back({std::max<std::size_t>(capacity, 1), fixed || is_owed(piece),
                        fixed.value_or(roots.first), roots.size()});
    }
    const std::size_t degree = trial_.problem.basis == Basis::bernstein
                                   ? trial_.problem.coefficients.size() - 1
                                   : trial_.polynomial.degree();
    return match_places(candidates, places, degree, trial_.options.contract);
  }

 private:
  [[nodiscard]] std::span<const Piece> pieces_meeting(const Range& window) const {
    const auto first = std::partition_point(pieces_.begin(), pieces_.end(),
                                            [&](const Piece& p) { return p.lies_below(window); });
    return {first, std::partition_point(first, pieces_.end(),
                                        [&](const Piece& p) { return !p.lies_above(window); })};
  }

  [[nodiscard]] Candidate candidate_for(const Rational& value) const {
    Range window = nearness_.window_of(value);
    if (pieces_meeting(window).empty()) {
      return {};
    }
    // The term in p' vanishes where p turns, so rounding x can carry it over a gap in S.
    if (scale_.has_slope_term()) {
      const Rational rounding = scale_.allowed() * abs(value);
      window.lo = std::min<Rational>(window.lo.value(), value - rounding);
      window.hi = std::max<Rational>(window.hi.value(), value + rounding);
    }
    const Range in_range = part_in(window, trial_.claim.range);
    Candidate candidate{.is_accurate = true};
    for (const Piece& piece : pieces_meeting(window)) {
      if (piece.meets(in_range) || takes_values_out_of_range(piece)) {
        candidate.places.push_back(static_cast<std::size_t>(&piece - pieces_.data()));
      }
    }
    return candidate;
  }

  [[nodiscard]] bool is_near_end(const Piece& piece) const {
    return std::any_of(ends_.windows().begin(), ends_.windows().end(),
                       [&](const Range& window) { return piece.meets(window); });
  }

  [[nodiscard]] bool has_root_on_end(const Piece& piece) const {
    const RootIndices roots = trial_.oracle.roots_in(piece.around);
    for (std::size_t root = roots.first; root < roots.last; ++root) {
      if (ends_.has_on_end(root)) {
        return true;
      }
    }
    return false;
  }

  // A root exactly on an open end is not asked for, but to give it does no harm.
  [[nodiscard]] bool takes_values_out_of_range(const Piece& piece) const {
    return trial_.roots_in(piece.around).size() > 0 ||
           (is_near_end(piece) && (trial_.standard.is_grade || !has_root_on_end(piece)));
  }

  // Where W is 0, no allowed change moves the root.
  [[nodiscard]] bool is_owed(const Piece& piece) const {
    return (piece.changes_sign || (piece.around.contains(0) && scale_.vanishes_at(0))) &&
           piece.lies_in(trial_.claim.range) &&
           (!trial_.standard.has_distance() || !is_near_end(piece) || has_root_on_end(piece));
  }

  // The grade allows noise about the root 0, which would let it slip off a closed end. But a change
  // of sign where a coefficient is exactly 0 is there for any solver to see.
  [[nodiscard]] std::optional<std::size_t> fixed_root_in(const Piece& piece) const {
    const Problem& problem = trial_.problem;
    if (!trial_.standard.is_grade || problem.basis == Basis::chebyshev) {
      return std::nullopt;
    }
    const Domain fixed =
        problem.basis == Basis::monomial ? Domain{0, 0} : problem.domain_or_default();
    for (const Rational& x : {fixed.lo, fixed.hi}) {
      if (piece.around.contains(x)) {
        const RootIndices root = trial_.oracle.roots_in(Range::point(x));
        if (root.size() > 0 && ends_.owes(root.first) &&
            trial_.oracle.multiplicity(root.first) % 2 == 1) {
          return root.first;
        }
      }
    }
    return std::nullopt;
  }

  // Nothing if no disc about the piece has a fixed number of roots.
  [[nodiscard]] std::optional<std::size_t> capacity_of(const Piece& piece) const {
    if (!piece.lo || !piece.hi) {
      return std::nullopt;
    }
    if (compare(*piece.lo, *piece.hi) == 0) {  // a root that nothing moves, or a graze
      const RootIndices root = trial_.oracle.roots_in(piece.around);
      return root.size() > 0 ? std::optional(trial_.oracle.multiplicity(root.first)) : std::nullopt;
    }
    RealRoot lo = *piece.lo;
    RealRoot hi = *piece.hi;
    for (std::size_t bits = 32; 8 * (hi.lo() - lo.hi()) < 7 * (hi.hi() - lo.lo()); bits *= 2) {
      lo = lo.refined(bits);
      hi = hi.refined(bits);
    }
    const Rational radius = (hi.hi() - lo.lo()) / 2;
    const Rational centre =
        nearest_multiple(lo.lo() + radius, power_of_two(floor_log2(radius) - 4));
    return scale_.roots_near(centre, std::max<Rational>(centre - lo.lo(), hi.hi() - centre));
  }

  Trial& trial_;
  const BackwardScale& scale_;
  Nearness nearness_;
  RangeEnds ends_;
  std::vector<Piece> pieces_;
};

}  // namespace

Unmatched match_backward(Trial& trial, const std::vector<Rational>& values) {
  return BackwardMatch(trial).of(values);
}

}  // namespace vincent::checks
