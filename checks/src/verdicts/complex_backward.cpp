// Complex values against the set S of z with |p(z)| <= E W(z). Each must lie in S, or be near it if
// there is a distance too. complex_crowding.cpp then asks how they are spread over it.
#include "verdicts/plane_set.hpp"
#include "verdicts/trial.hpp"

namespace vincent::checks {
namespace {

// The kind of fault that the number of values shows, if any.
std::optional<FaultKind> fault_in_count(const ComplexTrial& trial, const BackwardScale& scale) {
  std::size_t least = trial.polynomial.degree();
  std::size_t most = least;
  if (scale.degree_may_change()) {
    least = 0;
    most = trial.hearing.problem.coefficients.size() - 1;
  } else if (trial.hearing.options.contract.distinct) {
    least = std::min<std::size_t>(least, 1);
  }
  if (trial.values.size() < least) {
    return FaultKind::missed_root;
  }
  return trial.values.size() > most ? std::optional(FaultKind::spurious_value) : std::nullopt;
}

}  // namespace

void judge_complex_backward(ComplexTrial& trial) {
  const PlaneSet set(trial);
  std::vector<Fault>& faults = trial.verdict.faults;
  bool is_on_edge = false;
  for (std::size_t value = 0; value < trial.values.size(); ++value) {
    WorstError error = trial.standard.has_distance() ? trial.distance_error(value) : WorstError{};
    error.backward = set.scale().error_at(trial.values[value]);
    trial.verdict.worst_error.include(error);
    const std::optional<bool> is_good = set.is_reached_by(value);
    is_on_edge = is_on_edge || !is_good;
    if (!is_good.value_or(true)) {
      trial.fault_at_value(
          FaultKind::inaccurate_value, value,
          sentence(trial.value_name(value), " is no root within the tolerance", described(error)));
    }
  }
  if (const std::optional<FaultKind> kind = fault_in_count(trial, set.scale())) {
    faults.push_back({*kind, Range{},
                      sentence("the number of complex values is ", trial.values.size(),
                               ", and the degree is ", trial.polynomial.degree()),
                      Range{}});
  }
  // A root that is left out tells more than one that is crowded.
  if (faults.empty() && !find_crowding(trial, set, FaultKind::missed_root) &&
      !find_crowding(trial, set, FaultKind::spurious_value) && is_on_edge) {
    trial.verdict.status = Verdict::Status::undecided;
    trial.verdict.reason = "a complex value is too close to the edge of the tolerance to call";
  }
}

}  // namespace vincent::checks
