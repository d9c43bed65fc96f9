// On each stretch, S can begin or end only at a root of an excess polynomial, and every such root
// lies in S. So those roots, in order, and one sample from each gap between them give the pieces.
#include "verdicts/pieces.hpp"

#include <algorithm>
#include <array>

#include "arithmetic/numbers.hpp"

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
  return low.hi() < high.lo() ? short_midpoint(low.hi(), high.lo()) : low.hi();
}

// The excess polynomials of one stretch.
class Excesses {
 public:
  Excesses(const BackwardScale& scale, const Range& stretch)
      : stretch_(stretch), by_sign_{scale.excesses(stretch, -1), scale.excesses(stretch, 1)} {}

  // The sign of p at a point outside S, or 0 for one in S. It may be an end of the stretch.
  [[nodiscard]] int sign_outside(const Rational& x) const {
    const auto exceeds = [&](const std::vector<Polynomial>& all) {
      return std::all_of(all.begin(), all.end(),
                         [&](const Polynomial& excess) { return sign_at(excess, x) > 0; });
    };
    return exceeds(by_sign_[0]) ? -1 : static_cast<int>(exceeds(by_sign_[1]));
  }

  // In the stretch, each once, in order. With that many bits, few comparisons need more.
  [[nodiscard]] std::vector<RealRoot> roots(OracleKind kind, std::size_t bits) const {
    std::vector<RealRoot> found;
    for (const std::vector<Polynomial>& all : by_sign_) {
      for (const Polynomial& excess : all) {
        if (excess.degree() == 0) {
          continue;
        }
        Oracle oracle(excess, kind, {}, stretch_);
        const RootIndices inside = oracle.roots_in(stretch_);
        std::vector<RealRoot> more;
        for (std::size_t i = inside.first; i < inside.last; ++i) {
          more.push_back(oracle.roots()[i].refined(bits));
        }
        std::vector<RealRoot> both;
        std::set_union(found.begin(), found.end(), more.begin(), more.end(),
                       std::back_inserter(both),
                       [](const RealRoot& a, const RealRoot& b) { return compare(a, b) < 0; });
        found = std::move(both);
      }
    }
    return found;
  }

 private:
  Range stretch_;
  std::array<std::vector<Polynomial>, 2> by_sign_;
};

// Is told of the gaps and the points between them, from left to right.
class PieceCollector {
 public:
  void add_point_in_set(const RealRoot& x) {
    if (!is_in_piece_) {
      begin_piece(x);
    }
    pieces_.back().hi = x;
  }

  void add_gap(const Rational& sample, int sign_outside) {
    if (sign_outside == 0) {
      if (!is_in_piece_) {  // S is closed, so this is the first gap
        begin_piece(std::nullopt);
      }
      pieces_.back().hi.reset();
      return;
    }
    if (is_in_piece_) {
      pieces_.back().around.hi = sample;
      pieces_.back().changes_sign = last_sign_ * sign_outside < 0;
    }
    is_in_piece_ = false;
    last_outside_ = sample;
    last_sign_ = sign_outside;
  }

  std::vector<Piece> pieces() && { return std::move(pieces_); }

 private:
  void begin_piece(const std::optional<RealRoot>& lo) {
    pieces_.push_back({.lo = lo, .around = {last_outside_}});
    is_in_piece_ = true;
  }

  std::vector<Piece> pieces_;
  bool is_in_piece_ = false;
  std::optional<Rational> last_outside_;
  int last_sign_ = 0;
};

}  // namespace

bool Piece::lies_below(const Range& range) const {
  return hi && range.lo && compare(*hi, *range.lo) < (range.lo_closed ? 0 : 1);
}

bool Piece::lies_above(const Range& range) const {
  return lo && range.hi && compare(*lo, *range.hi) > (range.hi_closed ? 0 : -1);
}

bool Piece::lies_in(const Range& range) const {
  return (!range.lo || (lo && compare(*lo, *range.lo) > (range.lo_closed ? -1 : 0))) &&
         (!range.hi || (hi && compare(*hi, *range.hi) < (range.hi_closed ? 1 : 0)));
}

std::vector<Piece> pieces_of(const BackwardScale& scale, OracleKind oracle) {
  const Rational& allowed = scale.allowed();
  const auto bits = static_cast<std::size_t>(16 - (allowed == 0 ? 0 : floor_log2(allowed)));
  PieceCollector collector;
  std::optional<RealRoot> left;
  for (const Range& stretch : scale.stretches()) {
    const Excesses excesses(scale, stretch);
    const auto add_gap_up_to = [&](const std::optional<RealRoot>& right) {
      const Rational sample = point_between(left, right);
      collector.add_gap(sample, excesses.sign_outside(sample));
      left = right;
    };
    for (const RealRoot& root : excesses.roots(oracle, bits)) {
      add_gap_up_to(root);
      collector.add_point_in_set(root);
    }
    add_gap_up_to(stretch.hi ? std::optional(RealRoot(*stretch.hi)) : std::nullopt);
    if (stretch.hi && excesses.sign_outside(*stretch.hi) == 0) {
      collector.add_point_in_set(RealRoot(*stretch.hi));
    }
  }
  return std::move(collector).pieces();
}

}  // namespace vincent::checks
