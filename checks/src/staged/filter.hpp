#pragma once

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
  struct Root {
    Point<Real> t;
    Ball<Real> place;  // in x
    bool has_value;
    bool is_lost;
  };
  struct Value {
    Spot<Real> spot;
    std::size_t root;
    Spot<Real> foot;  // see `stands_for`
    bool is_stray;
  };

  const Chart<Real> chart;
  const Twin<Real> twin;
  Few<Root> roots;  // the twin's, and then the fixed ones. Both lists are empty if it gave up
  Few<Value> values;
  Outcome outcome = Outcome::imprecise;

  // The question must be covered.
  explicit Filter(const Question& question) : Filter(question, question.allowance) {}
  Filter(const Question& question, const Allowance& allowance)
      : chart(question.problem),
        twin(chart, guess_roots(chart, question.values)),
        question_(question),
        allowance_(allowance) {
    if (!fits() || !place_roots()) {
      roots.resize(0);
      return;
    }
    bool is_right = question.may_be_right();
    values.resize(question.values.size());
    for (std::size_t k = 0; k < values.size(); ++k) {
      Value& value = values[k];
      value.spot = chart.at_x({question.values[k].re, question.values[k].im});
      value.root = take_root_for(value.spot.t.centre);
      value.is_stray = !stands_for(value.spot, value.root, value.foot);
      is_right = is_right && !value.is_stray;
    }
    for (std::size_t root = 0; root < roots.size(); ++root) {
      roots[root].is_lost = !roots[root].has_value && !is_excused(root);
    }
    for (std::size_t root = 0; root < roots.size(); ++root) {
      is_right = (!roots[root].is_lost || pair_off(root)) && is_right;
    }
    outcome = is_right                         ? Outcome::proved
              : 16 * twin.distance < backward_ ? Outcome::refused
                                               : Outcome::imprecise;
  }
  Filter(const Filter&) = delete;  // the twin points to the chart
  Filter& operator=(const Filter&) = delete;

  [[nodiscard]] bool is_fixed(std::size_t root) const { return root >= twin.roots.size(); }
  [[nodiscard]] bool is_real(std::size_t root) const { return roots[root].t.im == 0; }

 private:
  static constexpr Real infinity = std::numeric_limits<Real>::infinity();

  [[nodiscard]] bool fits() const {
    Real sizes = 0;
    for (const Point<double> x : question_.values) {
      sizes += taxicab(Point<Real>{x.re, x.im});
    }
    return sizes < big<Real> && chart.fits() &&
           2 * twin.distance <= allowance_.backward.value_or(1);
  }

  // By backward error, a root of the twin is as good as one of p. By distance alone it is not.
  bool place_roots() {
    for (std::size_t root = 0; root < twin.roots.size(); ++root) {
      const Ball<Real> disc = allowance_.backward ? anchor(root) : twin.disc_about(root);
      if (!(disc.radius < infinity)) {
        return false;
      }
      roots.push_back({disc.centre, chart.at_t(disc).x, false, false});
    }
    for (std::size_t end = 0; end < 2; ++end) {
      for (std::size_t k = 0; k < chart.fixed[end].multiplicity; ++k) {
        roots.push_back(
            {{end == 0 ? 0 : big<Real>, 0}, {{chart.fixed[end].x, 0}, 0}, false, false});
      }
    }
    return true;
  }

  // Any choice is sound that gives no root twice. This one takes the nearest.
  std::size_t take_root_for(Point<Real> t) {
    const bool on_sphere = chart.basis == Basis::bernstein;
    t = on_sphere && !(norm(t) < infinity) ? Point<Real>{big<Real>, 0} : t;
    std::size_t nearest = 0;
    for (; roots[nearest].has_value; ++nearest) {
    }
    Real least = infinity;
    for (std::size_t root = nearest; root < roots.size(); ++root) {
      Real apart = roots[root].has_value ? infinity : norm(roots[root].t - t);
      if (on_sphere) {
        apart /= 1 + norm(roots[root].t);
      }
      nearest = apart < least ? root : nearest;
      least = std::min(least, apart);
    }
    roots[nearest].has_value = true;
    return nearest;
  }

  [[nodiscard]] Ball<Real> anchor(std::size_t root) const { return {twin.roots[root], 0}; }

  [[nodiscard]] bool joins(Ball<Real> t, std::size_t root) const {
    return backward_ > 0 && !is_fixed(root) && twin.joins(t, anchor(root), backward_);
  }

  // Whether v is close enough to all of the ball. Its size must be below `big`.
  [[nodiscard]] bool is_near(Point<Real> v, Ball<Real> x) const {
    const Real apart = up * (length(v - x.centre) + x.radius + dust<Real>);
    return apart <= std::max(absolute_, share_ * (length(v) * down - apart)) ||
           (v == x.centre && x.radius == 0);
  }

  // Rounding is monotonic, so it cannot make a strict inequality true.
  [[nodiscard]] bool is_inside(Ball<Real> x) const {
    const Real at = x.centre.re;
    const auto is_on = [&](Real end, bool is_closed) {
      return is_closed && at == end && x.radius == 0;
    };
    return (at - x.radius > problem_.lo || is_on(problem_.lo, problem_.lo_closed)) &&
           (at + x.radius < problem_.hi || is_on(problem_.hi, problem_.hi_closed));
  }
  [[nodiscard]] bool is_outside(Ball<Real> x) const {
    const Real at = x.centre.re;
    return at + x.radius < problem_.lo || at - x.radius > problem_.hi ||
           (x.radius == 0 && !is_inside(x));
  }

  // The grade neither asks for nor refuses a piece that comes near an end of the range.
  [[nodiscard]] bool is_near_end(Ball<Real> x, std::size_t root) const {
    const auto is_near_to = [&](Real end) {
      return std::abs(end) < big<Real> &&
             (is_near({end, 0}, x) ||
              (is_fixed(root) && share_from_zero({end, 0}) <= allowance_.zero_share));
    };
    return allowance_.zero_share && (is_near_to(problem_.lo) || is_near_to(problem_.hi));
  }

  // Finds a foot: a point near the value that is the root, or is joined to it. That of a real value
  // is real, and belongs to the range.
  bool stands_for(const Spot<Real>& value, std::size_t root, Spot<Real>& foot) const {
    const Point<Real> v = value.x.centre;
    const bool in_plane = question_.is_complex;
    const auto belongs = [&](Ball<Real> x) {
      return in_plane || is_inside(x) || is_near_end(x, root);
    };
    foot = {{roots[root].t, is_fixed(root) ? infinity : 0}, roots[root].place};
    if ((in_plane || is_real(root)) && belongs(foot.x) &&
        (is_near(v, foot.x) || (is_fixed(root) && is_noise_at_zero(v)))) {
      return true;
    }
    for (const Point<Real> x : {v, roots[root].place.centre}) {
      foot = chart.at_x(in_plane ? x : Point<Real>{into_range(x.re), 0});
      if (is_near(v, foot.x) && belongs(foot.x) && joins(foot.t, root)) {
        return true;
      }
    }
    foot = value;
    return !in_plane && belongs(foot.x) && joins(foot.t, root);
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

  // At least |v| over the size that the grade gives to the root 0.
  [[nodiscard]] Real share_from_zero(Point<Real> v) const {
    return chart.basis == Basis::monomial ? up * (length(v) + dust<Real>) / twin.rootless_radius()
                                          : infinity;
  }

  // By the grade's allowance: v is near the root 0, or the whole disc out to it lies in S.
  [[nodiscard]] bool is_noise_at_zero(Point<Real> v) const {
    const Real share = share_from_zero(v);
    if (!allowance_.zero_share || !(share < 1)) {
      return false;
    }
    Real most = horner(chart.weights, length(v)) / chart.weights[0];
    for (std::size_t k = 0; k < chart.fixed[0].multiplicity; ++k) {
      most *= share;
    }
    return share <= *allowance_.zero_share || most * up < backward_;
  }

  // For a root that has no value.
  [[nodiscard]] bool is_excused(std::size_t root) const {
    if (!question_.is_complex &&
        (!is_real(root) || is_outside(roots[root].place) || is_not_owed(root))) {
      return true;
    }
    Spot<Real> foot;
    for (const Value& value : values) {
      if (allowance_.contract.distinct && stands_for(value.spot, root, foot)) {
        return true;
      }
    }
    return chart.basis == Basis::bernstein && joins({{-1, 0}, 0}, root);  // x is infinite there
  }

  // For a real root: it is not the one selected, or its piece has a value or comes to an end of the
  // range.
  [[nodiscard]] bool is_not_owed(std::size_t root) const {
    const Ball<Real> x = roots[root].place;
    const Selection select = allowance_.contract.select;
    for (const Value& value : values) {
      const Real beyond = (x.centre.re - value.foot.x.centre.re) * down;
      const Real doubt = x.radius + value.foot.x.radius;
      if (!value.is_stray &&
          ((is_fixed(root) && is_fixed(value.root) && roots[root].t == roots[value.root].t) ||
           (select == Selection::smallest && beyond > doubt) ||
           (select == Selection::largest && -beyond > doubt) || joins(value.foot.t, root))) {
        return true;
      }
    }
    if (is_fixed(root)) {
      const bool is_even = chart.fixed[roots[root].t.re == 0 ? 0 : 1].multiplicity % 2 == 0;
      const bool is_on_end = x.centre.re == problem_.lo || x.centre.re == problem_.hi;
      return (allowance_.zero_share && is_even) || (!is_on_end && is_near_end(x, root));
    }
    const auto reaches = [&](Real end) {
      return std::abs(end) < big<Real> && joins(chart.at_x({end, 0}).t, root);
    };
    return is_near_end(x, root) || reaches(problem_.lo) || reaches(problem_.hi);
  }

  // Two real roots in one piece leave the sign as it was.
  bool pair_off(std::size_t root) {
    for (std::size_t other = root + 1; !question_.is_complex && !is_fixed(other); ++other) {
      if (roots[other].is_lost && joins(anchor(other), root)) {
        roots[root].is_lost = roots[other].is_lost = false;
        return true;
      }
    }
    return false;
  }

  const Question& question_;
  const FloatProblem& problem_ = question_.problem;
  const Allowance& allowance_;
  const Real backward_ = allowance_.backward.value_or(0);
  const Real absolute_ = allowance_.absolute.value_or(0);
  // Of the smaller of two sizes. A step of the format is at least 2^-digits of a number.
  const Real share_ =
      std::max(allowance_.relative.value_or(0),
               std::min(0.5, allowance_.ulps.value_or(0) *
                                 (problem_.precision == Precision::binary32 ? 0x1p-24 : 0x1p-53)));
};

}  // namespace vincent::checks::staged
