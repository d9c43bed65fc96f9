// The verdict by backward error against its definition, by another route than the judge's. The
// judge samples signs between the pieces of S. Here Sturm counts decide whether two points share a
// piece, and p changes sign across one if its roots there have an odd total multiplicity.
#include <algorithm>
#include <utility>

#include "arithmetic/numbers.hpp"
#include "arithmetic/substitute.hpp"
#include "properties/subject.hpp"

namespace vincent::checks {
namespace {

constexpr std::size_t highest_degree = 10;

Range open_between(const Rational& a, const Rational& b) {
  return Range::open(std::min(a, b), std::max(a, b));
}

// The product of the factors of odd multiplicity, with a positive leading coefficient.
Polynomial odd_part(const Polynomial& p) {
  Polynomial product{1};
  for (const auto& [factor, multiplicity] : square_free_factors(p)) {
    product = multiplicity % 2 == 1 ? product * factor : product;
  }
  return Integer(sgn(product.leading())) * product;
}

// S on one side of 0, where p^2 - (E sum |a_i| |x|^i)^2 is a polynomial. As E < 1, its leading
// coefficient is positive, so off its roots it has the sign of its odd part.
struct HalfSet {
  HalfSet(const Polynomial& scaled_p, const Polynomial& scaled_sum)
      : excess(scaled_p * scaled_p - scaled_sum * scaled_sum) {}

  Polynomial excess;
  Polynomial odd = odd_part(excess);
  SturmOracle crossings{odd};
};

class BackwardSet {
 public:
  BackwardSet(const Polynomial& p, const Rational& allowed)
      : right_(allowed.get_den() * p, allowed.get_num() * absolute(p)),
        left_(allowed.get_den() * p, allowed.get_num() * mirrored(absolute(p))) {}

  [[nodiscard]] bool holds(const Rational& x) const { return sign_at(half(x).excess, x) <= 0; }

  // Whether all of [a, b] or [b, a] lies in S. No interval of S reaches 0, as E < 1.
  [[nodiscard]] bool joins(const Rational& a, const Rational& b) const {
    if (a == b) {
      return holds(a);
    }
    return a * b > 0 && half(a).crossings.count_distinct(open_between(a, b)) == 0 &&
           sign_at(half(a).odd, midpoint(a, b)) < 0;
  }

  // A point near x on that side of it, with no edge of S between the two.
  [[nodiscard]] Rational beside(const Rational& x, int side) const {
    Rational near = x + side * abs(x) / 2;
    while (half(x).crossings.count_distinct(open_between(x, near)) > 0) {
      near = midpoint(x, near);
    }
    return near;
  }

  // A rational point of the root's piece, for E > 0.
  [[nodiscard]] Rational anchor_of(RealRoot root) const {
    for (std::size_t bits = 4; !joins(root.lo(), root.hi()); bits *= 2) {
      root = root.refined(bits);
    }
    return root.lo();
  }

 private:
  [[nodiscard]] const HalfSet& half(const Rational& x) const { return x < 0 ? left_ : right_; }

  HalfSet right_;
  HalfSet left_;
};

struct Anchor {
  Rational point;
  std::size_t multiplicity;
  bool in_range;
  bool on_end;
};

bool needs_value(Subject& s, const BackwardSet& set, const std::vector<Anchor>& roots,
                 const Rational& point, const Range& range) {
  std::size_t total = 0;
  bool reaches_out = false;
  for (const Anchor& root : roots) {
    if (set.joins(point, root.point)) {
      s.reach("roots share a piece of the backward set", total > 0);
      total += root.multiplicity;
      reaches_out = reaches_out || !root.in_range;
    }
  }
  for (const auto& [end, outward] : {std::pair{range.lo, -1}, std::pair{range.hi, 1}}) {
    const bool crossed = end && *end != 0 &&
                         set.joins(point, range.contains(*end) ? set.beside(*end, outward) : *end);
    s.reach("a piece of the backward set crosses the range", crossed);
    reaches_out = reaches_out || crossed;
  }
  s.reach("the root 0 is of even order", point == 0 && total % 2 == 0);
  return (total % 2 == 1 || point == 0) && !reaches_out;
}

bool is_backward_stable(Subject& s, const BackwardSet& set, const std::vector<Anchor>& roots,
                        const Claim& claim) {
  const std::vector<Rational>& values = claim.values.value();
  const auto is_allowed = [&](const Rational& value) {
    const auto shares_piece = [&](bool Anchor::*which) {
      return std::any_of(roots.begin(), roots.end(), [&](const Anchor& root) {
        return root.*which && set.joins(value, root.point);
      });
    };
    const auto reaches = [&](const std::optional<Rational>& end) {
      return end && set.joins(value, *end);
    };
    return claim.range.contains(value)
               ? set.holds(value)
               : shares_piece(&Anchor::in_range) ||
                     ((reaches(claim.range.lo) || reaches(claim.range.hi)) &&
                      !shares_piece(&Anchor::on_end));
  };
  const auto is_served = [&](const Anchor& root) {
    return !needs_value(s, set, roots, root.point, claim.range) ||
           std::any_of(values.begin(), values.end(),
                       [&](const Rational& value) { return set.joins(value, root.point); });
  };
  return std::all_of(values.begin(), values.end(), is_allowed) &&
         std::all_of(roots.begin(), roots.end(), is_served);
}

// Whether no piece has more values than one, or than its real roots. The judge may refuse more.
bool is_uncrowded(const Subject& s, const BackwardSet& set, const std::vector<Anchor>& roots,
                  const std::vector<Rational>& values) {
  const auto fits = [&](const Rational& value) {
    std::size_t room = 0;
    for (const Anchor& root : roots) {
      room += set.joins(value, root.point) ? root.multiplicity : 0;
    }
    const auto shares_piece = [&](const Rational& other) { return set.joins(value, other); };
    return std::cmp_less_equal(std::count_if(values.begin(), values.end(), shares_piece),
                               std::max<std::size_t>(room, 1));
  };
  return values.size() <= s.p.degree() && std::all_of(values.begin(), values.end(), fits);
}

}  // namespace

void backward_verdicts_follow_definition(Subject& s) {
  if (s.is_small() && s.p.degree() % 2 == 1) {
    expect(!s.judged(Claim::of_values({}), {.tolerance = {.backward = power_of_two(-50)}})
                .is_correct(),
           "a polynomial of odd degree passes with no value");
  }
  if (!s.is_small() || s.p.degree() > highest_degree) {
    return;
  }
  // Often the drawn point lies exactly on the edge of S.
  const Rational drawn = s.draw_point();
  const Rational size = abs(evaluate(s.p, drawn));
  const Rational edge = size == 0 ? size : size / evaluate(absolute(s.p), abs(drawn));
  const bool on_edge = sgn(edge) > 0 && edge < 1 && s.choices.one_in(2);
  const Rational allowed = on_edge ? edge : draw_gap(s.choices, 1, 12);
  const BackwardSet set(s.p, allowed);

  Claim claim;
  claim.range = s.choices.one_in(3) ? s.draw_range() : Range{};
  if (on_edge && s.choices.one_in(2)) {
    const bool closed = s.choices.one_in(2);
    claim.range = s.choices.one_in(2) ? Range{drawn, std::nullopt, closed, false}
                                      : Range{std::nullopt, drawn, false, closed};
    s.reach("a range ends on the edge of the backward set");
  }
  std::vector<Rational>& values = claim.values.emplace();
  std::vector<Anchor> roots;
  for (const RealRoot& root : isolate(s.p).roots) {
    const auto is_on = [&](const std::optional<Rational>& end) {
      return end && compare(root, *end) == 0;
    };
    roots.push_back({set.anchor_of(root), root.multiplicity(),
                     s.holds_root(claim.range, roots.size()),
                     is_on(claim.range.lo) || is_on(claim.range.hi)});
    if (!s.choices.one_in(roots.back().in_range ? 5 : 2)) {
      const Integer steps = s.choices.one_in(2) ? 0 : s.choices.nonzero(3);
      values.emplace_back(roots.back().point * (1 + steps * allowed / 2));
    }
  }
  if (s.choices.one_in(on_edge ? 2 : 8)) {
    values.push_back(drawn);
    s.reach("a value on the edge of the backward set", on_edge);
  }

  const Verdict verdict = s.judged(claim, {.tolerance = {.backward = allowed}});
  const bool is_stable = is_backward_stable(s, set, roots, claim);
  expect(verdict.is_correct() ? is_stable : !is_stable || !is_uncrowded(s, set, roots, values),
         "at backward error ", allowed, " in ", claim.range, ", values are wrongly called ",
         to_string(verdict));
  s.reach(verdict.is_correct() ? "moved values pass by backward error"
                               : "moved values fail by backward error");
}

}  // namespace vincent::checks
