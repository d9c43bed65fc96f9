// Values against roots, by distance. A root takes up to as many values as its multiplicity.
#include "verdicts/nearness.hpp"
#include "verdicts/trial.hpp"

namespace vincent::checks {

Unmatched match_forward(Trial& trial, const std::vector<Rational>& values) {
  const Nearness nearness(trial.hearing, trial.standard.tolerance);
  const RangeEnds ends(trial.oracle, trial.claim.range, nearness);
  std::vector<Place> places;
  const std::size_t root_count = trial.oracle.roots_in({}).size();
  for (std::size_t root = 0; root < root_count; ++root) {
    places.push_back({trial.oracle.multiplicity(root), ends.owes(root), root});
  }
  std::vector<Candidate> candidates;
  for (const Rational& value : values) {
    const RootIndices near = trial.oracle.roots_in(nearness.window_of(value));
    Candidate& candidate = candidates.emplace_back(Candidate{.is_accurate = near.size() > 0});
    for (std::size_t root = near.first; root < near.last; ++root) {
      if (ends.admits(root)) {
        candidate.places.push_back(root);
      }
    }
  }
  return match_places(candidates, places, values.size(), trial.options.contract);
}

}  // namespace vincent::checks
