#include "campaigns/referee.hpp"

#include <algorithm>

#include "sentence.hpp"
#include "staged/staged.hpp"
#include "support/table.hpp"

namespace vincent::checks {
namespace {

Failure failure_for(const Fault& fault, Severity severity = {}) {
  return {std::string(name_of(fault.kind)), fault.message, fault, "", severity};
}

// Most steps of shrinking lose the fault, and the staged verdict tells that soonest.
bool is_proved_milder(const Failure& model, const Problem& problem, const Claim& claim,
                      const JudgeOptions& options) {
  std::vector<double> coefficients;
  const std::optional<FloatProblem> in_doubles = FloatProblem::of(problem, coefficients);
  std::vector<double> numbers;
  const std::optional<FloatAnswer> answer = FloatAnswer::of(claim, problem.range, numbers);
  if (!model.fault || !in_doubles || !answer) {
    return false;
  }
  const DefaultArithmetic doubles;
  if (model.severity.grade == Grade::sound) {
    return StagedJudge(options).proves_correct(*in_doubles, *answer);
  }
  return model.severity.grade == Grade::gross
             ? screen(*in_doubles, *answer, options.contract).is_not_gross
             : proves_sound(*in_doubles, *answer, options.contract);
}

}  // namespace

Problem on_range_of(const Claim& claim, Problem problem) {
  problem.range = claim.range;
  return problem;
}

Referee::Referee(Rules rules) : rules_(std::move(rules)) {
  rules_.judge.tolerance.validate();
  for (const ClaimPart& part : rules_.required) {
    if (part.needs_tolerance && !rules_.judge.tolerance.is_set() && !rules_.failing_grade) {
      throw InputError(sentence("--require ", part.name,
                                " needs a tolerance: --ulps, --abs, --rel or --backward"));
    }
  }
}

Outcome Referee::judged(const Request& request, const Reply& reply) const {
  if (reply.failure) {
    return {reply.failure->kind.empty() ? Outcome::Status::undecided : Outcome::Status::failed,
            *reply.failure};
  }
  if (!reply.claim) {
    return rules_.required.empty()
               ? Outcome{Outcome::Status::skipped}
               : Outcome::failed(
                     failure_kind::missing_claim,
                     "the solver skips it, but --require asks for " + names_in(rules_.required));
  }
  const Claim& claim = *reply.claim;
  const Problem problem = on_range_of(claim, request.subject.problem);
  const Grading found = rules_.failing_grade
                            ? grade(problem, claim, rules_.judge)
                            : Grading{Grade::gross, 1, judge(problem, claim, rules_.judge)};
  const Verdict& verdict = found.verdict;
  if (verdict.status == Verdict::Status::invalid) {
    throw InputError(verdict.reason);
  }
  if (verdict.status == Verdict::Status::undecided) {
    return Outcome::undecided(verdict.reason);
  }
  std::vector<ClaimPart> missing = rules_.required;
  std::erase_if(missing, [&](const ClaimPart& part) { return part.is_whole_in(claim); });
  Outcome outcome;
  if (!verdict.faults.empty() && found.grade >= rules_.failing_grade.value_or(Grade::sound)) {
    outcome = {Outcome::Status::failed,
               failure_for(verdict.faults.front(), {found.grade, found.harm})};
  } else if (!missing.empty()) {
    outcome = Outcome::failed(failure_kind::missing_claim,
                              "the reply lacks what --require asks for: " + names_in(missing));
  }
  outcome.claim = claim;
  outcome.worst_error = verdict.worst_error;
  outcome.coverage = Coverage::of_claim(request.subject, claim, verdict);
  return outcome;
}

// A wrong exact claim is gross as it stands. An answer that cannot be graded is not.
void Referee::add_grade(const Request& request, Outcome& failed) const {
  if (rules_.failing_grade || !failed.failure.fault ||
      !(failed.claim->values || failed.claim->complex_values)) {
    return;
  }
  const Grading found =
      grade(on_range_of(*failed.claim, request.subject.problem), *failed.claim, rules_.judge);
  failed.failure.severity = found.verdict.status == Verdict::Status::undecided
                                ? Severity{Grade::inaccurate, 0}
                                : Severity{found.grade, found.harm};
}

Outcome Referee::outcome_of(const Request& request, const Reply& reply) const {
  Outcome outcome = judged(request, reply);
  add_grade(request, outcome);
  outcome.reply = reply.text;
  outcome.warnings = reply.warnings;
  return outcome;
}

bool Referee::fails_like(const Finding& model, const Request& request, const Reply& reply) const {
  const Problem& problem = request.subject.problem;
  if (reply.claim && is_proved_milder(model.failure, problem, *reply.claim, rules_.judge)) {
    return false;
  }
  Outcome outcome = judged(request, reply);
  if (!outcome.has_failed() || outcome.kind() != model.failure.kind) {
    return false;
  }
  add_grade(request, outcome);
  const bool is_of_values =
      outcome.claim && (outcome.claim->values || outcome.claim->complex_values);
  return outcome.failure.severity.keeps_up_with(model.failure.severity) &&
         (!is_of_values || !model.is_gross() ||
          faintness_of(problem, outcome.failure.fault) <=
              faintness_of(model.problem, model.failure.fault));
}

}  // namespace vincent::checks
