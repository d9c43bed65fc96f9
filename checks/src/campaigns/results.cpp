#include "campaigns/results.hpp"

#include <algorithm>
#include <limits>

#include "sentence.hpp"

namespace vincent::checks {
namespace {

// A run's errors are all in the same measures, so any one of them serves. A stored one is finite.
std::optional<double> leading_error(const WorstError& errors) {
  for (const auto& [name, measure] : error_measures) {
    if (errors.*measure) {
      return std::min(*(errors.*measure), std::numeric_limits<double>::max());
    }
  }
  return std::nullopt;
}

}  // namespace

void Results::note_errors(const WorstError& errors, const std::optional<Finding>& example) {
  const std::optional<double> ours = leading_error(worst_error);
  const std::optional<double> theirs = leading_error(errors);
  if (theirs > ours ||
      (theirs == ours && example && worst_example && example->index < worst_example->index)) {
    worst_example = example;
  }
  worst_error.include(errors);
}

void Results::add(std::size_t index, const Case& subject, const Outcome& outcome) {
  ++cases;
  failed += outcome.has_failed() ? 1U : 0U;
  skipped += outcome.status == Outcome::Status::skipped ? 1U : 0U;
  undecided += outcome.status == Outcome::Status::undecided ? 1U : 0U;
  const bool is_worst = leading_error(outcome.worst_error) > leading_error(worst_error);
  note_errors(outcome.worst_error,
              is_worst ? std::optional(Finding::of(index, subject, outcome, "")) : std::nullopt);
  coverage.include(outcome.coverage);
  warnings.include(outcome.warnings);
  if (distribution) {
    distribution->add(subject, outcome);
  }
}

void Results::include(const Results& other) {
  cases += other.cases;
  skipped += other.skipped;
  undecided += other.undecided;
  failed += other.failed;
  known += other.known;
  for (Finding& finding : other.findings.ranked()) {
    findings.add(std::move(finding));
  }
  note_errors(other.worst_error, other.worst_example);
  coverage.include(other.coverage);
  warnings.include(other.warnings);
  if (distribution && other.distribution) {
    distribution->include(*other.distribution);
  } else {
    distribution.reset();
  }
}

std::string Results::doubt(bool has_tolerance) const {
  if (!incomplete.empty()) {
    return incomplete;
  }
  if (judged() == 0) {
    return "no case was judged";
  }
  if (undecided > 0) {
    return sentence(undecided, " cases are undecided");
  }
  if (newly_failed() > 0) {
    return "";  // what is left explains why a run without a failure proves too little
  }
  const bool is_recorded = coverage.unrecorded == 0;
  if (is_recorded && !coverage.goes_beyond_constants()) {
    return only_constants_judged;
  }
  if (is_recorded && coverage.whole.degree == 0 && coverage.own_ranges.roots_inside == 0) {
    return "no root lay in a range that the solver answered for";
  }
  // Each value that is judged leaves its error.
  return has_tolerance && !leading_error(worst_error) ? no_value_judged : "";
}

}  // namespace vincent::checks
