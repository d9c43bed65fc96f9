// Values against the set S of x with |p(x)| <= E W(x), which holds the real roots of all
// polynomials whose coefficients are each within E of those of p. Each value must lie in S. A
// connected piece of S must hold a value if all those polynomials have a root there, and no more
// values than they can have roots.
#include <algorithm>
#include <map>

#include "arithmetic/numbers.hpp"
#include "arithmetic/substitute.hpp"
#include "verdicts/trial.hpp"

namespace vincent::checks {
namespace {

// A point strictly between two numbers, where none stands for an infinity. One must be given.
Rational point_between(const std::optional<RealRoot>& left, const std::optional<RealRoot>& right) {
  if (!left || !right) {
    return left ? Rational(ceiling(left->hi()) + 1) : Rational(floor(right.value().lo()) - 1);
  }
  RealRoot low = *left;
  RealRoot high = *right;
  // An inexact root does not lie on an end of its interval.
  const auto are_apart = [&] {
    return low.hi() < high.lo() || (low.hi() == high.lo() && !low.is_exact() && !high.is_exact());
  };
  for (std::size_t bits = 1; !are_apart(); bits *= 2) {
    low = low.refined(bits);
    high = high.refined(bits);
  }
  return midpoint(low.hi(), high.lo());
}

// A point in each gap that the roots of p leave in the open stretch.
std::vector<Rational> gap_points(const Polynomial& p, const Range& stretch, OracleKind kind) {
  const auto as_root = [](const std::optional<Rational>& end) {
    return end ? std::optional(RealRoot(*end)) : std::nullopt;
  };
  Oracle oracle(p, kind);
  const RootIndices inside = oracle.roots_in(stretch);
  std::vector<Rational> points;
  std::optional<RealRoot> left = as_root(stretch.lo);
  for (std::size_t i = inside.first; i < inside.last; ++i) {
    points.push_back(point_between(left, oracle.roots()[i]));
    left = oracle.roots()[i];
  }
  points.push_back(point_between(left, as_root(stretch.hi)));
  return points;
}

// The open interval around one piece of S, which holds no other piece.
struct Piece {
  Range around;
  bool changes_sign = false;  // p does, from one side to the other
  std::vector<Rational> values = {};
};

class BackwardMatch {
 public:
  explicit BackwardMatch(Trial& trial)
      : trial_(trial),
        allowed_(trial.options.tolerance.backward.value()),
        scale_(trial.scale.value()) {}

  Unmatched of(const std::vector<Rational>& values) {
    Unmatched unmatched;
    std::vector<Piece> all = pieces();
    std::size_t room = trial_.problem.basis == Basis::bernstein
                           ? trial_.problem.coefficients.size() - 1
                           : trial_.polynomial.degree();
    auto piece = all.begin();
    for (const Rational& value : values) {
      while (piece->around.hi && *piece->around.hi <= value) {
        ++piece;
      }
      const bool good = is_in_set(value) && (trial_.claim.range.contains(value) ||
                                             trial_.roots_in(piece->around).size() > 0);
      (good ? piece->values : unmatched.values).push_back(value);
    }
    for (Piece& each : all) {
      const RootIndices roots = trial_.roots_in(each.around);
      if (each.values.empty() && must_hold_root(each) && !reaches_out_of_range(each.around)) {
        unmatched.roots.push_back(roots.first);
      } else {
        trial_.verdict.excused_roots += roots.size() - std::min(roots.size(), each.values.size());
      }
      remove_surplus(each, each.values.size() < 2 ? 1 : capacity_of(each), unmatched);
    }
    for (Piece& each : all) {  // the degree limits all pieces together
      remove_surplus(each, room, unmatched);
      room -= each.values.size();
    }
    return unmatched;
  }

 private:
  [[nodiscard]] bool is_in_set(const Rational& x) const { return scale_.error_at(x) <= allowed_; }

  // At least one point of every interval outside S, with the sign of p there.
  [[nodiscard]] std::map<Rational, int> points_outside() const {
    std::map<Rational, int> outside;
    for (const Range& stretch : scale_.stretches()) {
      for (const int sign : {-1, 1}) {
        const Polynomial excess = stretch.lo ? scale_.excess(*stretch.lo, 1, sign, allowed_)
                                             : scale_.excess(*stretch.hi, -1, sign, allowed_);
        if (excess.is_zero()) {
          continue;
        }
        for (const Rational& x : gap_points(excess, stretch, trial_.options.oracle)) {
          if (sign_at(excess, x) > 0) {
            outside[x] = sign;
          }
        }
      }
    }
    return outside;
  }

  // They make up the line, and some hold no point of S. The first and last are unbounded: a root
  // there may leave for infinity, if a change of the coefficients can lower the degree.
  [[nodiscard]] std::vector<Piece> pieces() const {
    std::vector<Piece> all(1);
    int left_sign = 0;
    for (const auto& [x, sign] : points_outside()) {
      all.back().around.hi = x;
      all.back().changes_sign = left_sign * sign < 0;
      all.push_back({Range::above(x)});
      left_sign = sign;
    }
    return all;
  }

  // Where W is 0, no allowed change moves the root.
  [[nodiscard]] bool must_hold_root(const Piece& piece) const {
    return piece.changes_sign || (piece.around.contains(0) && scale_.at_most(0) == 0);
  }

  // Whether S holds the points just beside x in that direction. The first nonzero Taylor
  // coefficient of a polynomial gives its sign there.
  [[nodiscard]] bool runs_past(const Rational& x, int direction) const {
    const auto exceeds = [&](int sign) {
      const Polynomial at_x = shifted(scale_.excess(x, direction, sign, allowed_), x);
      return !at_x.is_zero() && without_root_at_zero(direction > 0 ? at_x : mirrored(at_x))[0] > 0;
    };
    return !exceeds(-1) && !exceeds(1);
  }

  // Whether the piece has a point out of the range. Its value may then lie outside too.
  [[nodiscard]] bool reaches_out_of_range(const Range& around) const {
    const Range& range = trial_.claim.range;
    const auto crosses = [&](const std::optional<Rational>& end, int outward) {
      return end && around.contains(*end) &&
             (range.contains(*end) ? runs_past(*end, outward) : is_in_set(*end));
    };
    return trial_.roots_in(around) != trial_.oracle.roots_in(around) || crosses(range.lo, -1) ||
           crosses(range.hi, 1);
  }

  [[nodiscard]] std::size_t capacity_of(const Piece& piece) const {
    const Rational& first = piece.values.front();
    const Rational& last = piece.values.back();
    return scale_.roots_near(midpoint(first, last), last - first, allowed_)
        .value_or(piece.values.size());
  }

  static void remove_surplus(Piece& piece, std::size_t capacity, Unmatched& unmatched) {
    for (; piece.values.size() > capacity; piece.values.pop_back()) {
      unmatched.values.push_back(piece.values.back());
    }
  }

  Trial& trial_;
  Rational allowed_;
  const BackwardScale& scale_;
};

}  // namespace

Unmatched match_backward(Trial& trial, const std::vector<Rational>& values) {
  return BackwardMatch(trial).of(values);
}

}  // namespace vincent::checks
