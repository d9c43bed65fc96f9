#pragma once

#include <bitset>

#include "staged/guess_roots.hpp"
#include "staged/question.hpp"
#include "staged/twin.hpp"

// README.md, "The filter".
namespace vincent::checks::staged {

enum class Outcome {
  proved,
  refused,    // the answer is probably wrong
  imprecise,  // a stage with more digits or more range may do better
};

// Gives each value a root of the twin, and finds an excuse for each root that gets none.
template <typename Real>
class Filter {
 public:
  const Chart<Real> chart;
  const Twin<Real> twin;
  Few<Ball<Real>> places;    // in x: the twin's roots, and then the fixed ones
  Few<std::size_t> root_of;  // by value
  std::bitset<most_degree> stray_values;
  std::bitset<most_degree> lost_roots;
  Outcome outcome = Outcome::imprecise;

  // The question must be covered.
  explicit Filter(const Question& question)
      : chart(question.problem),
        twin(chart, RootGuesser<Real>(chart.coefficients).from(hints(question))),
        question_(question),
        problem_(question.problem),
        allowance_(question.allowance) {
    if (!place_roots()) {
      return;
    }
    choose_roots();
    feet_.resize(root_of.size());
    for (std::size_t k = 0; k < root_of.size(); ++k) {
      stray_values[k] = !stands_for(value(k), root_of[k], feet_[k]);
    }
    for (std::size_t root = 0; root < places.size(); ++root) {
      lost_roots[root] = !is_served_[root] && !is_excused(root);
    }
    pair_off_lost_roots();
    if (stray_values.none() && lost_roots.none() && question.may_be_right()) {
      outcome = Outcome::proved;
    } else if (allowance_.backward && 16 * twin.distance < *allowance_.backward) {
      outcome = Outcome::refused;
    }
  }
  Filter(const Filter&) = delete;  // the twin points to the chart
  Filter& operator=(const Filter&) = delete;

  [[nodiscard]] Point<Real> value(std::size_t k) const {
    return {question_.values[k].re, question_.values[k].im};
  }
  [[nodiscard]] bool is_fixed(std::size_t root) const { return root >= twin.roots.size(); }
  [[nodiscard]] bool is_real(std::size_t root) const {
    return is_fixed(root) || twin.roots[root].im == 0;
  }

 private:
  static constexpr Real infinity = std::numeric_limits<Real>::infinity();

  [[nodiscard]] Few<Point<Real>> hints(const Question& question) const {
    Few<Point<Real>> in_t;
    for (const Point<double> x : question.values) {
      in_t.push_back(chart.at_x({x.re, x.im}).t.centre);
    }
    return in_t;
  }

  // By backward error, a root of the twin is as good as one of p. By distance alone it is not.
  bool place_roots() {
    bool fits = chart.fits() && 2 * twin.distance <= allowance_.backward.value_or(1);
    for (const Point<double> x : question_.values) {
      fits = fits && std::abs(x.re) + std::abs(x.im) < big<Real> / 2;
    }
    for (std::size_t root = 0; fits && root < twin.roots.size(); ++root) {
      const Ball<Real> disc = allowance_.backward ? anchor(root) : twin.disc_about(root);
      places.push_back(chart.at_t(disc).x);
      fits = disc.radius < infinity;
    }
    for (const FixedRoot& root : chart.fixed) {
      for (std::size_t k = 0; k < root.multiplicity; ++k) {
        places.push_back({{root.x, 0}, 0});
      }
    }
    return fits;
  }

  // Any choice is sound that gives no root twice.
  void choose_roots() {
    for (std::size_t k = 0; k < question_.values.size(); ++k) {
      std::size_t nearest = 0;
      for (; is_served_[nearest]; ++nearest) {
      }
      Real least = infinity;
      for (std::size_t root = nearest; root < places.size(); ++root) {
        const Real apart = is_served_[root] ? infinity : norm(places[root].centre - value(k));
        nearest = apart < least ? root : nearest;
        least = std::min(least, apart);
      }
      root_of.push_back(nearest);
      is_served_[nearest] = true;
    }
  }

  [[nodiscard]] Ball<Real> anchor(std::size_t root) const { return {twin.roots[root], 0}; }

  [[nodiscard]] bool joins(Ball<Real> t, std::size_t root) const {
    return allowance_.backward && !is_fixed(root) &&
           twin.joins(t, anchor(root), *allowance_.backward);
  }

  // Whether the value is close enough to all of the ball.
  [[nodiscard]] bool is_near(Point<Real> v, Ball<Real> x) const {
    const Real apart = (length(v - x.centre) + x.radius + dust<Real>)*up;
    const Real size = length(v) * down - apart;
    return apart <= allowance_.absolute.value_or(0) || apart <= share_ * size ||
           (v == x.centre && x.radius == 0);
  }

  // Rounding is monotonic, so it cannot make a strict inequality true.
  [[nodiscard]] bool is_inside(Ball<Real> x) const {
    const Real at = x.centre.re;
    return (at - x.radius > problem_.lo ||
            (x.radius == 0 && at == problem_.lo && problem_.lo_closed)) &&
           (at + x.radius < problem_.hi ||
            (x.radius == 0 && at == problem_.hi && problem_.hi_closed));
  }
  [[nodiscard]] bool is_outside(Ball<Real> x) const {
    const Real at = x.centre.re;
    return at + x.radius < problem_.lo || at - x.radius > problem_.hi ||
           (x.radius == 0 && !is_inside(x));
  }

  // Finds a foot: a point near the value that is the root, or is joined to it. That of a real value
  // is real, and in the range.
  bool stands_for(Point<Real> v, std::size_t root, Spot<Real>& foot) const {
    const auto serves = [&](Ball<Real> x) {
      return is_near(v, x) && (question_.is_complex || is_inside(x));
    };
    foot = {is_fixed(root) ? Ball<Real>{{0, 0}, infinity} : anchor(root), places[root]};
    if ((question_.is_complex || is_real(root)) && serves(foot.x)) {
      return true;
    }
    if (is_fixed(root)) {
      return is_noise_at_zero(v) && (question_.is_complex || is_inside(foot.x));
    }
    for (const Point<Real> x : {v, places[root].centre}) {
      foot = chart.at_x(question_.is_complex ? x : Point<Real>{into_range(x.re), 0});
      if (serves(foot.x) && joins(foot.t, root)) {
        return true;
      }
    }
    return false;
  }

  [[nodiscard]] Real into_range(Real x) const {
    if (x <= problem_.lo) {
      return problem_.lo_closed ? problem_.lo : std::nextafter(Real{problem_.lo}, infinity);
    }
    if (x >= problem_.hi) {
      return problem_.hi_closed ? problem_.hi : std::nextafter(Real{problem_.hi}, -infinity);
    }
    return x;
  }

  // By the grade's allowance: the value is near 0, or the whole disc out to it lies in S.
  [[nodiscard]] bool is_noise_at_zero(Point<Real> v) const {
    if (!allowance_.zero_share || chart.basis != Basis::monomial) {
      return false;
    }
    const Real size = (length(v) + dust<Real>)*up;
    const Real share = size / twin.rootless_radius();
    Real most = horner(chart.weights, size) / chart.weights[0];
    for (std::size_t k = 0; k < chart.fixed[0].multiplicity; ++k) {
      most *= share;
    }
    return share <= *allowance_.zero_share || most * up < allowance_.backward.value_or(0);
  }

  // For a root that has no value.
  [[nodiscard]] bool is_excused(std::size_t root) const {
    if (!question_.is_complex && (!is_real(root) || is_outside(places[root]) || is_covered(root))) {
      return true;
    }
    Spot<Real> foot;
    for (std::size_t k = 0; allowance_.contract.distinct && k < root_of.size(); ++k) {
      if (stands_for(value(k), root, foot)) {
        return true;
      }
    }
    return chart.basis == Basis::bernstein && joins({{-1, 0}, 0}, root);  // x is infinite there
  }

  // Whether a real root shares its piece with a value or with a point out of the range, or is not
  // the one selected.
  [[nodiscard]] bool is_covered(std::size_t root) const {
    const Ball<Real> x = places[root];
    const Selection select = allowance_.contract.select;
    for (std::size_t k = 0; k < feet_.size(); ++k) {
      const Real beyond = (x.centre.re - feet_[k].x.centre.re) * down;
      const Real doubt = x.radius + feet_[k].x.radius;
      if (!stray_values[k] &&
          ((is_fixed(root) && is_fixed(root_of[k]) && beyond == 0) ||
           (select == Selection::smallest && beyond > doubt) ||
           (select == Selection::largest && -beyond > doubt) || joins(feet_[k].t, root))) {
        return true;
      }
    }
    if (is_fixed(root)) {
      return allowance_.zero_share &&
             chart.fixed[x.centre.re == chart.fixed[0].x ? 0 : 1].multiplicity % 2 == 0;
    }
    const auto reaches_past = [&](Real end, Real outward) {
      return std::abs(end) < big<Real> / 2 &&
             joins(chart.at_x({std::nextafter(end, outward), 0}).t, root);
    };
    return reaches_past(problem_.lo, -infinity) || reaches_past(problem_.hi, infinity);
  }

  // Two real roots in one piece leave the sign as it was.
  void pair_off_lost_roots() {
    for (std::size_t root = 0; !question_.is_complex && lost_roots.any() && !is_fixed(root);
         ++root) {
      for (std::size_t other = root + 1; lost_roots[root] && !is_fixed(other); ++other) {
        if (lost_roots[other] && joins(anchor(other), root)) {
          lost_roots[root] = lost_roots[other] = false;
        }
      }
    }
  }

  const Question& question_;
  const FloatProblem& problem_;
  const Allowance& allowance_;
  // Of the smaller of two sizes. A step of the format is at least 2^-digits of a number.
  const double share_ =
      std::max(allowance_.relative.value_or(0),
               std::min(0.5, allowance_.ulps.value_or(0) *
                                 (problem_.precision == Precision::binary32 ? 0x1p-24 : 0x1p-53)));
  std::bitset<most_degree + 1> is_served_;
  Few<Spot<Real>> feet_;  // by value
};

}  // namespace vincent::checks::staged
