// The verdict and the grade of one answer.
#include <limits>

#include "arithmetic/float.hpp"
#include "boundary.hpp"
#include "claim.hpp"
#include "in_doubles.hpp"
#include "problem.hpp"
#include "rules.hpp"
#include "verdicts/decided.hpp"
#include "vincent/checks/grade.hpp"

namespace vincent::c {
namespace {

// Nothing unless the staged verdict proves the claim correct. Errors are measured only if asked
// for.
std::optional<checks::Verdict> staged_verdict(const vincent_problem* problem,
                                              const vincent_claim* claim,
                                              const vincent_rules* rules, bool with_errors) {
  const vincent_problem fields = current(&required(problem, "the problem"), "vincent_problem");
  const std::optional<checks::FloatAnswer> answer =
      answer_in_doubles(current(&required(claim, "the claim"), "vincent_claim"));
  if (!answer) {
    return std::nullopt;
  }
  const DefaultArithmetic arithmetic;
  CoefficientStore store;
  std::optional<checks::FloatProblem> posed = setting_in_doubles(fields);
  posed = posed ? problem_in_doubles(*posed, fields, store) : std::nullopt;
  if (!posed) {
    return std::nullopt;
  }
  const checks::StagedJudge stages = staged_judge_for(current(rules, "vincent_rules"));
  if (with_errors) {
    return stages.correct_verdict(*posed, *answer);
  }
  return stages.proves_correct(*posed, *answer) ? std::optional(checks::Verdict{}) : std::nullopt;
}

vincent_verdict verdict_in(Parcel& parcel, const checks::Verdict& found) {
  std::vector<const vincent_fault*> faults;
  faults.reserve(found.faults.size());
  for (const checks::Fault& fault : found.faults) {
    faults.push_back(parcel.keep(vincent_fault{
        parcel.text(name_of(fault.kind)), parcel.text(fault.message),
        parcel.text(to_string(fault.witness)),
        fault.imaginary_witness ? parcel.text(to_string(*fault.imaginary_witness)) : nullptr}));
  }
  constexpr double unmeasured = std::numeric_limits<double>::quiet_NaN();
  return {.count = found.faults.size(),
          .faults = found.faults.empty() ? nullptr : parcel.array(std::move(faults)),
          .excused_roots = found.excused_roots,
          .worst_ulps = found.worst_error.ulps.value_or(unmeasured),
          .worst_abs = found.worst_error.absolute.value_or(unmeasured),
          .worst_rel = found.worst_error.relative.value_or(unmeasured),
          .worst_backward = found.worst_error.backward.value_or(unmeasured)};
}

}  // namespace
}  // namespace vincent::c

using namespace vincent;
using namespace vincent::c;

vincent_status vincent_judge(const vincent_problem* problem, const vincent_claim* claim,
                             const vincent_rules* rules, vincent_verdict** verdict,
                             char** message) {
  if (verdict != nullptr) {
    *verdict = nullptr;
  }
  return guarded(message, [&] {
    std::optional<checks::Verdict> found =
        staged_verdict(problem, claim, rules, verdict != nullptr);
    if (!found) {
      found = decided(checks::judge(problem_from(problem), claim_from(claim), options_from(rules)));
    }
    if (verdict != nullptr) {
      Parcel parcel;
      const vincent_verdict fields = verdict_in(parcel, *found);
      *verdict = std::move(parcel).hand_over(fields);
    }
    if (!found->is_correct()) {
      throw WrongClaim(to_string(*found));
    }
  });
}

vincent_status vincent_grade(const vincent_problem* problem, const vincent_claim* claim,
                             const vincent_rules* rules, vincent_grading** grading,
                             char** message) {
  if (grading != nullptr) {
    *grading = nullptr;
  }
  return guarded(message, [&] {
    const checks::Problem posed = problem_from(problem);
    const checks::Claim claimed = claim_from(claim);
    const checks::Grading found = checks::grade(posed, claimed, options_from(rules));
    const checks::Verdict verdict = decided(found.verdict);
    const std::string explanation = checks::explain(posed, claimed, found);
    if (grading != nullptr) {
      Parcel parcel;
      const vincent_grading fields{parcel.text(name_of(found.grade)), found.harm,
                                   parcel.text(explanation),
                                   parcel.keep(verdict_in(parcel, verdict))};
      *grading = std::move(parcel).hand_over(fields);
    }
    if (found.grade == checks::Grade::gross) {
      throw WrongClaim("gross: " + explanation);
    }
  });
}
