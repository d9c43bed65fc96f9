#include <limits>

#include "boundary.hpp"
#include "claim.hpp"
#include "numbers.hpp"
#include "problem.hpp"
#include "verdicts/decided.hpp"

namespace vincent::c {
namespace {

checks::JudgeOptions options_from(const vincent_rules* given) {
  const vincent_rules rules = current(given, "vincent_rules");
  const auto allowed = [](const char* text, const char* field) {
    return text != nullptr ? std::optional(number_from(text, field)) : std::nullopt;
  };
  checks::JudgeOptions options{
      .strict = rules.strict,
      .tolerance = {allowed(rules.ulps, "ulps"), allowed(rules.abs, "abs"),
                    allowed(rules.rel, "rel"), allowed(rules.backward, "backward")},
      .timeout = timeout_of(rules.timeout)};
  if (rules.intervals != nullptr) {
    options.convention = checks::convention_named(rules.intervals);
  }
  if (rules.oracle != nullptr) {
    options.oracle = checks::oracle_named(rules.oracle);
  }
  return options;
}

vincent_verdict* hand_over_verdict(const checks::Verdict& found) {
  Parcel parcel;
  std::vector<const vincent_fault*> faults;
  faults.reserve(found.faults.size());
  for (const checks::Fault& fault : found.faults) {
    faults.push_back(parcel.keep(vincent_fault{
        parcel.text(name_of(fault.kind)), parcel.text(fault.message),
        parcel.text(to_string(fault.witness)),
        fault.imaginary_witness ? parcel.text(to_string(*fault.imaginary_witness)) : nullptr}));
  }
  constexpr double unmeasured = std::numeric_limits<double>::quiet_NaN();
  const vincent_verdict verdict{.count = found.faults.size(),
                                .faults = parcel.array(std::move(faults)),
                                .excused_roots = found.excused_roots,
                                .worst_ulps = found.worst_error.ulps.value_or(unmeasured),
                                .worst_abs = found.worst_error.absolute.value_or(unmeasured),
                                .worst_rel = found.worst_error.relative.value_or(unmeasured),
                                .worst_backward = found.worst_error.backward.value_or(unmeasured)};
  return std::move(parcel).hand_over(verdict);
}

}  // namespace
}  // namespace vincent::c

vincent_status vincent_judge(const vincent_problem* problem, const vincent_claim* claim,
                             const vincent_rules* rules, vincent_verdict** verdict,
                             char** message) {
  using namespace vincent;
  if (verdict != nullptr) {
    *verdict = nullptr;
  }
  return c::guarded(message, [&] {
    const checks::Verdict found = decided(
        checks::judge(c::problem_from(problem), c::claim_from(claim), c::options_from(rules)));
    if (verdict != nullptr) {
      *verdict = c::hand_over_verdict(found);
    }
    if (!found.is_correct()) {
      throw c::WrongClaim(to_string(found));
    }
  });
}
