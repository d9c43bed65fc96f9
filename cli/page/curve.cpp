#include "page/curve.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "arithmetic/numbers.hpp"
#include "page/axis.hpp"
#include "page/heights.hpp"
#include "page/markup.hpp"
#include "text/decimal.hpp"

namespace vincent::cli {
namespace {

constexpr double curve_width = 540;
constexpr double curve_height = 200;
constexpr double zero_level = curve_height / 2;
constexpr int curve_samples = 256;

void add_ends(std::vector<Rational>& points, const std::optional<Rational>& lo,
              const std::optional<Rational>& hi) {
  for (const std::optional<Rational>& end : {lo, hi}) {
    if (end) {
      points.push_back(*end);
    }
  }
}

std::vector<Rational> points_in(const checks::Claim& claim) {
  std::vector<Rational> points = claim.values.value_or(std::vector<Rational>{});
  for (const auto& interval : claim.roots.value_or(std::vector<checks::ClaimedInterval>{})) {
    add_ends(points, interval.lo, interval.hi);
  }
  add_ends(points, claim.lower_bound, claim.upper_bound);
  return points;
}

// A root that is one of the marks is put exactly there, so that no close-up shows a false gap.
Rational point_for(const RealRoot& root, const std::vector<Rational>& marks) {
  for (const Rational& x : marks) {
    if (compare(root, x) == 0) {
      return x;
    }
  }
  const RealRoot fine = root.refined(256);
  return midpoint(fine.lo(), fine.hi());
}

std::optional<Rational> nearest_other(const std::vector<Rational>& points, const Rational& x) {
  std::optional<Rational> nearest;
  for (const Rational& point : points) {
    if (point != x && (!nearest || abs(point - x) < abs(*nearest - x))) {
      nearest = point;
    }
  }
  return nearest;
}

class Plot {
 public:
  Plot(const checks::Problem& problem, const std::vector<RealRoot>& roots,
       const checks::Claim& claim, const Range& witness)
      : p_(problem.polynomial()),
        range_(problem.range),
        roots_(roots),
        claim_(claim),
        witness_(witness),
        marks_(points_in(claim)) {
    add_ends(marks_, range_.lo, range_.hi);
    std::vector<Rational> exact = marks_;
    add_ends(exact, witness.lo, witness.hi);
    for (const RealRoot& root : roots) {
      if (range_.contains(root_points_.emplace_back(point_for(root, exact)))) {
        marks_.push_back(root_points_.back());
      }
    }
    if (const std::optional<Rational> x = focus()) {
      marks_.push_back(*x);
    }
    if (marks_.empty() && problem.domain) {
      add_ends(marks_, problem.domain->lo, problem.domain->hi);
    }
  }

  [[nodiscard]] std::string figures() const {
    const Axis whole = Axis::around(marks_);
    std::string markup =
        figure(whole, points_in(claim_).empty() ? "The polynomial and its real roots."
                                                : "The polynomial, its real roots and the claim.");
    const std::optional<Rational> x = focus();
    if (!x) {
      return markup;
    }
    const auto is_close = [&](const Rational& other) {
      return std::abs(whole.place_of(*x) - whole.place_of(other)) < 0.05;
    };
    if (const std::optional<Rational> other = neighbour_of(*x); other && is_close(*other)) {
      markup += figure({midpoint(*x, *other), abs(*x - *other) * 3 / 2}, "Close-up of the fault.");
    } else if (const std::optional<Rational> reach = reach_of_dip(*x);
               reach && is_close(*x + *reach)) {
      markup += figure({*x, *reach}, "Close-up of the fault: there is no root here.");
    }
    return markup;
  }

 private:
  // The first root in the witness, or else its middle. A fault of the whole range has none.
  [[nodiscard]] std::optional<Rational> focus() const {
    if (witness_ == range_ || !witness_.lo || !witness_.hi) {
      return std::nullopt;
    }
    for (const Rational& x : root_points_) {
      if (witness_.contains(x)) {
        return x;
      }
    }
    return midpoint(*witness_.lo, *witness_.hi);
  }

  [[nodiscard]] bool is_root(const Rational& x) const {
    return std::count(root_points_.begin(), root_points_.end(), x) > 0;
  }

  // A claim is held against the nearest root, and a root against whatever is nearest.
  [[nodiscard]] std::optional<Rational> neighbour_of(const Rational& x) const {
    return nearest_other(is_root(x) ? marks_ : root_points_, x);
  }

  // Where the curve only seems to touch the axis: how far from x it stays about as low as at x.
  [[nodiscard]] std::optional<Rational> reach_of_dip(const Rational& x) const {
    const Rational limit = 8 * abs(evaluate(p_, x));
    if (is_root(x) || limit == 0) {
      return std::nullopt;
    }
    Rational reach = x != 0 ? Rational(abs(x)) : Rational(1);
    while (abs(evaluate(p_, x - reach)) > limit || abs(evaluate(p_, x + reach)) > limit) {
      reach /= 2;
    }
    return reach;
  }

  [[nodiscard]] std::string figure(const Axis& axis, const std::string& caption) const {
    const std::vector<Rational> points = samples(axis);
    const Heights heights =
        axis.is_logarithmic() ? relative_heights(p_, points) : plain_heights(p_, points);
    std::string curve;
    for (std::size_t i = 0; i < points.size(); ++i) {
      curve += fmt::format("{:.1f},{:.1f} ", left_of(axis, points[i]),
                           zero_level * (1 - 0.92 * heights.values[i]));
    }
    return svg_figure(curve_width, curve_height + 22,
                      background(axis) + "<polyline class=\"curve\" points=\"" + curve + "\"/>\n" +
                          claimed_marks(axis) + root_marks(axis),
                      caption + axis.remark() + heights.remark);
  }

  // Even steps, the roots, and a point between each two of those.
  [[nodiscard]] std::vector<Rational> samples(const Axis& axis) const {
    std::set<Rational> points;
    for (int i = 0; i <= curve_samples; ++i) {
      points.insert(axis.point_at(static_cast<double>(i) / curve_samples));
    }
    const Range shown = Range::closed(*points.begin(), *points.rbegin());
    for (std::size_t i = 0; i < root_points_.size(); ++i) {
      const Rational& x = root_points_[i];
      for (const Rational& point : {x, midpoint(x, root_points_[i > 0 ? i - 1 : 0])}) {
        if (shown.contains(point)) {
          points.insert(point);
        }
      }
    }
    return {points.begin(), points.end()};
  }

  static double left_of(const Axis& axis, const Rational& x) {
    return curve_width * axis.place_of(x);
  }

  [[nodiscard]] std::string background(const Axis& axis) const {
    const char* const outside = "outside the range that was asked";
    std::string markup;
    if (range_.lo) {
      markup +=
          svg_box(0, 0, std::max(left_of(axis, *range_.lo), 0.0), curve_height, "outside", outside);
    }
    if (range_.hi) {
      markup +=
          svg_box(left_of(axis, *range_.hi), 0, 2 * curve_width, curve_height, "outside", outside);
    }
    for (const Axis::Tick& tick : axis.ticks()) {
      const double left = curve_width * tick.place;
      markup +=
          svg_line(left, 0, left, curve_height, "grid") +
          (std::abs(tick.place - 0.5) < 0.46 ? svg_label(left, curve_height + 16, tick.label) : "");
    }
    return markup +
           fmt::format("<path d=\"M0.5 0.5H{}V{}H0.5z\" class=\"grid\"/>\n", curve_width - 0.5,
                       curve_height) +
           svg_line(0, zero_level, curve_width, zero_level, "axis");
  }

  [[nodiscard]] std::string claimed_marks(const Axis& axis) const {
    std::string markup;
    double level = 12;  // neighbours alternate, so that an overlap shows
    for (const auto& interval : claim_.roots.value_or(std::vector<checks::ClaimedInterval>{})) {
      const double a = interval.lo ? left_of(axis, *interval.lo) : -curve_width;
      const double b = interval.hi ? left_of(axis, *interval.hi) : 2 * curve_width;
      markup += fmt::format("<path d=\"M{:.1f} {}v{}H{:.1f}V{}\" class=\"claimed\"/>\n", a,
                            zero_level, level, b, zero_level);
      level = 32 - level;
    }
    for (const auto& [bound, name] : {std::pair{claim_.lower_bound, "lower bound"},
                                      std::pair{claim_.upper_bound, "upper bound"}}) {
      if (bound) {
        const double left = left_of(axis, *bound);
        markup += svg_line(left, 18, left, curve_height, "limit") + svg_label(left, 13, name);
      }
    }
    for (const Rational& value : claim_.values.value_or(std::vector<Rational>{})) {
      markup += element("g", text_element("title", "claimed: " + rounded_decimal(value, 17)) +
                                 cross_at(left_of(axis, value), zero_level));
    }
    return markup;
  }

  [[nodiscard]] std::string root_marks(const Axis& axis) const {
    std::string markup;
    for (std::size_t i = 0; i < roots_.size(); ++i) {
      const double left = left_of(axis, root_points_[i]);
      markup +=
          element(fmt::format(R"(circle cx="{:.1f}" cy="{}" r="4" class="real")", left, zero_level),
                  text_element("title", "root: " + roots_[i].to_decimal(17)));
      if (roots_[i].multiplicity() > 1) {
        markup += svg_label(left, zero_level - 12, fmt::format("×{}", roots_[i].multiplicity()));
      }
    }
    return markup;
  }

  Polynomial p_;
  const Range& range_;
  const std::vector<RealRoot>& roots_;
  const checks::Claim& claim_;
  const Range& witness_;
  std::vector<Rational> marks_;  // all that the first figure must show
  std::vector<Rational> root_points_;
};

}  // namespace

std::string curve_figures(const checks::Problem& problem, const std::vector<RealRoot>& roots,
                          const checks::Claim& claim, const Range& witness) {
  return Plot(problem, roots, claim, witness).figures();
}

}  // namespace vincent::cli
