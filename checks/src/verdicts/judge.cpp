#include <algorithm>

#include "arithmetic/float.hpp"
#include "arithmetic/numbers.hpp"
#include "problems/numbers_of.hpp"
#include "support/require.hpp"
#include "verdicts/complex_trial.hpp"
#include "verdicts/trial.hpp"

namespace vincent::checks {
namespace {

// The intervals themselves, or those between the midpoints of the values.
std::vector<Range> hints_of(const Claim& claim) {
  std::vector<Range> hints;
  if (claim.roots) {
    for (const ClaimedInterval& interval : *claim.roots) {
      hints.push_back({interval.lo, interval.hi});
    }
  } else if (claim.values && !claim.values->empty()) {
    std::vector<Rational> values = *claim.values;
    std::sort(values.begin(), values.end());
    values.erase(std::unique(values.begin(), values.end()), values.end());
    Rational lo = floor(values.front()) - 1;
    for (std::size_t i = 0; i < values.size(); ++i) {
      const Rational hi = i + 1 < values.size() ? short_midpoint(values[i], values[i + 1])
                                                : Rational(ceiling(values[i]) + 1);
      hints.push_back(Range::open(lo, hi));
      lo = hi;
    }
  }
  return hints;
}

// Where roots can bear on the verdict. Values may stand for roots far outside the range.
Range window_of(const Claim& claim) {
  if (claim.values || claim.range.is_empty()) {
    return {};
  }
  Range window = claim.range;
  for (const Range& interval : hints_of(claim)) {
    if (!interval.lo || !interval.hi) {
      return {};
    }
    window.lo = std::min({window.lo, interval.lo, interval.hi});  // a missing end sorts first
    window.hi = window.hi ? std::max({window.hi, interval.lo, interval.hi}) : std::nullopt;
  }
  return window;
}

// Sturm's signs are exact, so they cost far more at a long number than the fast judge's do.
OracleKind oracle_for(const Claim& claim, OracleKind asked) {
  std::vector<std::optional<Rational>> numbers{claim.range.lo, claim.range.hi, claim.upper_bound,
                                               claim.lower_bound};
  if (claim.values) {
    numbers.insert(numbers.end(), claim.values->begin(), claim.values->end());
  }
  if (claim.roots) {
    for (const ClaimedInterval& interval : *claim.roots) {
      numbers.insert(numbers.end(), {interval.lo, interval.hi});
    }
  }
  const auto is_long = [](const std::optional<Rational>& x) {
    return x && bit_length(x->get_num()) + bit_length(x->get_den()) > 1 << 13;
  };
  return asked == OracleKind::automatic && std::any_of(numbers.begin(), numbers.end(), is_long)
             ? OracleKind::certificate
             : asked;
}

void judge_count(Trial& trial) {
  if (trial.claim.count != trial.in_range.size()) {
    const RootCount truth = trial.oracle.count(trial.claim.range);
    trial.fault(
        FaultKind::wrong_count, trial.claim.range, "the number of distinct real roots is ",
        truth.distinct, ", not ", trial.claim.count.value(),
        trial.claim.count == truth.with_multiplicity ? ", which counts multiplicities" : "");
  }
}

void judge_bound(Trial& trial, const Rational& bound, bool is_upper) {
  const bool strict = trial.options.strict;
  const Range beyond = !is_upper   ? Range{0, bound, false, strict}
                       : bound > 0 ? Range{bound, std::nullopt, strict}
                                   : Range::above(0);
  const RootIndices roots = trial.roots_in(beyond);
  if (roots.size() > 0) {
    const Exhibit root = trial.exhibit(is_upper ? roots.last - 1 : roots.first);
    trial.fault(FaultKind::invalid_bound, root.witness, root.name,
                root.witness == Range::point(bound) ? " lies on the " : " lies beyond the ",
                is_upper ? "upper" : "lower", " bound ", brief(bound));
  }
}

Claim in_lowest_terms(Claim claim) {
  claim.range = reduced(claim.range);
  claim.upper_bound = reduced(claim.upper_bound);
  claim.lower_bound = reduced(claim.lower_bound);
  if (claim.roots) {
    for (ClaimedInterval& interval : *claim.roots) {
      interval = {reduced(interval.lo), reduced(interval.hi), interval.multiplicity};
    }
  }
  if (claim.values) {
    for (Rational& value : *claim.values) {
      value = reduced(value);
    }
  }
  if (claim.complex_values) {
    for (ComplexValue& value : *claim.complex_values) {
      value = {reduced(value.re), reduced(value.im)};
    }
  }
  return claim;
}

Tolerance in_lowest_terms(const Tolerance& given) {
  return {reduced(given.ulps), reduced(given.absolute), reduced(given.relative),
          reduced(given.backward)};
}

Claim placed_in(const Problem& problem, Claim claim) {
  if (claim.is_empty()) {
    throw InputError(
        "nothing is claimed: give roots, count, upper_bound, lower_bound, values or "
        "complex_values");
  }
  claim.range = claim.range.lo || claim.range.hi ? claim.range : problem.range;
  return in_lowest_terms(std::move(claim));
}

}  // namespace

Hearing::Hearing(const Problem& posed, const Claim& claimed, const JudgeOptions& given)
    : problem(with_numbers_changed(posed, [](const Rational& x) { return reduced(x); })),
      claim(placed_in(posed, claimed)),
      options(given),
      polynomial(problem.polynomial()) {
  require_nonzero(polynomial);
}

Oracle& Hearing::oracle() {
  return oracle_ ? *oracle_
                 : oracle_.emplace(polynomial, oracle_for(claim, options.oracle), hints_of(claim),
                                   window_of(claim));
}

RootDiscs& Hearing::discs() { return discs_ ? *discs_ : discs_.emplace(polynomial, disc_bits()); }

long Hearing::disc_bits() const {
  long written = 0;
  if (claim.complex_values) {
    for (const ComplexValue& value : *claim.complex_values) {
      written = std::max({written, bit_length(value.re.get_num()), bit_length(value.im.get_num())});
    }
  }
  return std::clamp(written, 53L, 1024L) + 24;
}

// The parts of a claim that are about the real roots. They alone need an oracle.
Verdict Hearing::verdict_on_line(const Standard& standard) {
  if (!claim.roots && !claim.values && !claim.count && !claim.upper_bound && !claim.lower_bound) {
    return {};
  }
  Trial trial{*this, standard};
  if (claim.roots) {
    judge_intervals(trial);
  }
  if (claim.values) {
    judge_values(trial);
  }
  if (claim.count) {
    judge_count(trial);
  }
  if (claim.upper_bound) {
    judge_bound(trial, *claim.upper_bound, true);
  }
  if (claim.lower_bound) {
    judge_bound(trial, *claim.lower_bound, false);
  }
  return std::move(trial.verdict);
}

Verdict Hearing::verdict(const Standard& on_line, const Standard& in_plane) {
  Verdict verdict = verdict_on_line(on_line);
  std::vector<Fault>& faults = verdict.faults;
  for (std::size_t k = 0; k < claim.not_numbers.size(); ++k) {
    const std::vector<std::size_t>& nans = claim.nan_values;
    if (!options.contract.nan_padding || std::find(nans.begin(), nans.end(), k) == nans.end()) {
      faults.push_back(
          {FaultKind::not_a_number, claim.range, claim.not_numbers[k] + " is not a finite number"});
    }
  }
  if (claim.complex_values) {
    Verdict of_complex = judge_complex_values(*this, in_plane);
    if (of_complex.status == Verdict::Status::undecided && faults.empty()) {
      return of_complex;
    }
    faults.insert(faults.end(), of_complex.faults.begin(), of_complex.faults.end());
    verdict.worst_error.include(of_complex.worst_error);
  }
  std::stable_sort(faults.begin(), faults.end(),
                   [](const Fault& a, const Fault& b) { return a.kind < b.kind; });
  verdict.status = faults.empty() ? Verdict::Status::correct : Verdict::Status::wrong;
  return verdict;
}

Verdict judge(const Polynomial& p, const Claim& claim, const JudgeOptions& options) {
  return judge(Problem::of(p), claim, options);
}

Verdict judge(const Problem& problem, const Claim& claim, const JudgeOptions& options) {
  return verdict_within(options.timeout, [&] {
    const Standard standard{in_lowest_terms(options.tolerance)};
    standard.tolerance.validate();
    if ((claim.values || claim.complex_values) && !standard.tolerance.is_set()) {
      throw InputError("values need a tolerance: --ulps, --abs, --rel or --backward");
    }
    return Hearing(problem, claim, options).verdict(standard, standard);
  });
}

}  // namespace vincent::checks
