// Complex values against roots, by distance. The discs show some pairs to be near and some to be
// far. The claim is correct if the pairs that are surely near hold a perfect matching, and wrong if
// those that are not surely far hold none. Otherwise the discs must shrink.
#include <algorithm>

#include "arithmetic/numbers.hpp"
#include "verdicts/complex_trial.hpp"
#include "verdicts/matching.hpp"
#include "verdicts/trial.hpp"

namespace vincent::checks {
namespace {

Rational squared_length(const Rational& re, const Rational& im) { return re * re + im * im; }

class PlaneMatcher {
 public:
  explicit PlaneMatcher(ComplexTrial& trial) : trial_(&trial), reach_(trial.reaches) {
    for (std::size_t root = 0; root < trial.roots().size(); ++root) {
      places_.push_back(trial.roots().multiplicity(root));
    }
  }

  void run() {
    for (mpfr_prec_t precision = bound_bits;; precision = trial_->bits()) {
      sort_pairs(precision);
      const LeftOver at_best = left_over(maybe_near_);
      if (!at_best.is_nothing() || left_over(surely_near_).is_nothing()) {
        report(at_best);
        return;
      }
      if (trial_->bits() > most_bits()) {
        trial_->verdict = {Verdict::Status::undecided,
                           {},
                           sentence("a complex value is on the edge of the tolerance, as far as ",
                                    trial_->bits(), " bits show")};
        return;
      }
      trial_->double_bits();
    }
  }

 private:
  // If roots may be given once, any value that is near a root serves it.
  [[nodiscard]] LeftOver left_over(const std::vector<std::vector<std::size_t>>& near) const {
    LeftOver left = largest_matching(near, places_);
    if (trial_->hearing.options.contract.distinct) {
      for (const std::vector<std::size_t>& roots : near) {
        for (const std::size_t root : roots) {
          left.places[root] = 0;
        }
      }
    }
    return left;
  }

  // An irrational root can lie exactly on the edge, and then no precision decides.
  [[nodiscard]] long most_bits() const {
    long longest = 0;
    const auto include = [&](const Rational& x) {
      longest = std::max(longest, bit_length(x.get_num()) + bit_length(x.get_den()));
    };
    include(trial_->tolerance.relative.value_or(0));
    for (std::size_t value = 0; value < reach_.size(); ++value) {
      include(reach_[value]);
      include(trial_->values[value].re);
      include(trial_->values[value].im);
    }
    return 2048 + 4 * (longest + height_bits(trial_->polynomial));
  }

  // A bound on what --rel allows about each root.
  [[nodiscard]] std::vector<Float> root_reaches(mpfr_rnd_t side, mpfr_prec_t precision) const {
    const Float share(trial_->tolerance.relative.value_or(0), precision, side);
    std::vector<Float> reaches;
    reaches.reserve(places_.size());
    for (const Disc& root : trial_->roots().discs()) {
      Float& reach = reaches.emplace_back(modulus(root, side, precision));
      mpfr_mul(reach.get(), reach.get(), share.get(), side);
    }
    return reaches;
  }

  void sort_pairs(mpfr_prec_t precision) {
    const RootDiscs& roots = trial_->roots();
    const std::vector<Float> root_least = root_reaches(MPFR_RNDD, precision);
    const std::vector<Float> root_most = root_reaches(MPFR_RNDU, precision);
    surely_near_.assign(reach_.size(), {});
    maybe_near_.assign(reach_.size(), {});
    for (std::size_t value = 0; value < reach_.size(); ++value) {
      TimeLimit::check();
      const Disc& point = trial_->points()[value];
      const Float least(reach_[value], precision, MPFR_RNDD);
      const Float most(reach_[value], precision, MPFR_RNDU);
      for (std::size_t root = 0; root < roots.size(); ++root) {
        const Float apart = distance(point, roots[root], MPFR_RNDD, precision);
        if (is_less(most, apart) && is_less(root_most[root], apart)) {
          continue;
        }
        const Float at_most = distance(point, roots[root], MPFR_RNDU, precision);
        const bool in_doubt = is_less(least, at_most) && is_less(root_least[root], at_most);
        const std::optional<bool> near = in_doubt ? is_exactly_near(value, root) : true;
        if (near.value_or(true)) {
          maybe_near_[value].push_back(root);
        }
        if (near.value_or(false)) {
          surely_near_[value].push_back(root);
        }
      }
    }
  }

  // Known only for a root with rational parts.
  [[nodiscard]] std::optional<bool> is_exactly_near(std::size_t value, std::size_t root) const {
    const auto exact = trial_->roots().exactly(root);
    if (!exact) {
      return std::nullopt;
    }
    const auto& [re, im] = *exact;
    const ComplexValue& v = trial_->values[value];
    const Rational share = trial_->tolerance.relative.value_or(0);
    const Rational apart = squared_length(v.re - re, v.im - im);
    return apart <= reach_[value] * reach_[value] ||
           apart <= share * share * squared_length(re, im);
  }

  // A stray value next to a root that lacks one is one fault, not two.
  void report(LeftOver left) {
    for (std::size_t value = 0; value < reach_.size(); ++value) {
      trial_->verdict.worst_error.include(trial_->distance_error(value));
    }
    for (const std::size_t value : left.values) {
      const std::string name = trial_->value_name(value);
      const std::string error = described(trial_->distance_error(value));
      const std::size_t nearest = trial_->nearest_root(value);
      if (!left.places.empty() && left.places[nearest] > 0) {
        --left.places[nearest];
        trial_->fault_at_value(
            FaultKind::inaccurate_value, value,
            sentence(name, " is too far from ", trial_->root_name(nearest), error));
      } else {
        trial_->fault_at_value(
            FaultKind::spurious_value, value,
            sentence("no root is left for ", name, " within the tolerance", error));
      }
    }
    for (std::size_t root = 0; root < places_.size(); ++root) {
      if (const std::size_t lacking = left.places[root]; lacking > 0) {
        trial_->fault_in_disc(
            FaultKind::missed_root, trial_->roots()[root],
            lacking == places_[root]
                ? sentence("no value is left for ", trial_->root_name(root),
                           " within the tolerance")
                : sentence(trial_->root_name(root), " has multiplicity ", places_[root],
                           ", and values for only ", places_[root] - lacking));
      }
    }
  }

  ComplexTrial* trial_;
  const std::vector<Rational>& reach_;
  std::vector<std::size_t> places_;  // by root: its multiplicity
  // By value:
  std::vector<std::vector<std::size_t>> surely_near_;
  std::vector<std::vector<std::size_t>> maybe_near_;
};

}  // namespace

void match_in_plane(ComplexTrial& trial) { PlaneMatcher(trial).run(); }

}  // namespace vincent::checks
