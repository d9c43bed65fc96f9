// Hunts and campaigns on a callback. The engine has the loop, and the rules for a pass.
#include "boundary.hpp"
#include "callback.hpp"
#include "constraints.hpp"
#include "report.hpp"
#include "rules.hpp"

namespace vincent::c {
namespace {

constexpr std::size_t most_jobs = 1024;

// If nothing says so, a solver that can make any claim is asked.
bool returns_values(const vincent_solver& solver, const checks::Rules& rules,
                    const vincent_constraints& fields) {
  if (solver.returns != nullptr) {
    return checks::returned_part_named(solver.returns).needs_tolerance;
  }
  if (solver.solve != nullptr) {
    return true;
  }
  if (!rules.required.empty()) {
    return std::any_of(rules.required.begin(), rules.required.end(),
                       [](const checks::ClaimPart& part) { return part.needs_tolerance; });
  }
  return checks::answers_with_values(*make_callback_solver(solver), constraints_from(&fields));
}

checks::Constraints constraints_for(const vincent_solver& solver, const checks::Rules& rules,
                                    const vincent_constraints* given, bool is_hunt) {
  vincent_constraints fields = current(given, "vincent_constraints");
  fields.size = sizeof(fields);
  if (fields.precision == nullptr && fields.max_bits == 0 &&
      (fields.max_exponent > 0 || returns_values(solver, rules, fields))) {
    fields.precision = "binary64";
  }
  checks::Constraints constraints = constraints_from(&fields);
  if (constraints.precision == Precision::exact) {
    constraints.binary64 = solver.solve != nullptr;  // it can only be given doubles
  } else if (is_hunt && !constraints.max_exponent) {
    constraints.max_exponent = checks::ordinary_exponent;
  }
  return constraints;
}

checks::RunPlan plan_for(const vincent_solver& solver, const vincent_constraints* constraints,
                         const vincent_rules* rules, const vincent_plan* given, bool is_hunt) {
  const vincent_plan fields = current(given, "vincent_plan");
  checks::RunPlan plan;
  plan.rules.judge = options_from(rules);
  if (fields.require != nullptr) {
    plan.rules.required = checks::claim_parts_named(fields.require);
  }
  if (fields.grade && !is_hunt) {
    if (plan.rules.judge.tolerance.is_set()) {
      throw InputError("a campaign by the grade takes no tolerance");
    }
    plan.rules.failing_grade = checks::Grade::gross;
  }
  if (!(fields.seconds >= 0) || fields.jobs > most_jobs) {
    throw InputError(sentence("seconds must be above 0, and jobs at most ", most_jobs));
  }
  plan.cases = fields.cases > 0 ? std::optional(fields.cases) : std::nullopt;
  plan.duration = timeout_of(fields.seconds);
  plan.jobs = std::max<std::size_t>(fields.jobs, 1);
  plan.drawing.seed = fields.seed;
  plan.drawing.family = fields.family != nullptr ? fields.family : "";
  plan.drawing.constraints = constraints_for(solver, plan.rules, constraints, is_hunt);
  return plan;
}

class UndecidedRecorder : public checks::Recorder {
 public:
  bool enter(std::size_t /*index*/, const checks::Case& subject,
             const checks::Outcome& outcome) override {
    if (first.empty() && outcome.status == checks::Outcome::Status::undecided) {
      first = sentence(subject.problem, ": ", outcome.failure.message);
    }
    return false;
  }

  std::string first;
};

RunRecord carried_out(const vincent_solver& solver, checks::RunPlan plan, bool is_hunt) {
  RunRecord run{std::move(plan)};
  UndecidedRecorder recorder;
  const checks::StopFlag never = false;
  const auto make_solver = [&] { return make_callback_solver(solver); };
  if (is_hunt) {
    run.hunt = checks::run_hunt(run.plan, make_solver, run.results, recorder, never);
    return run;
  }
  checks::Progress progress{checks::stream_of(run.plan.drawing)};
  checks::run_campaign(
      run.plan,
      [&] { return std::make_unique<checks::SolverTester>(make_solver(), run.plan.rules); },
      run.results, progress, recorder, never);
  run.first_undecided = recorder.first;
  return run;
}

vincent_status run_on(const vincent_solver* given, const vincent_constraints* constraints,
                      const vincent_rules* rules, const vincent_plan* plan, bool is_hunt,
                      vincent_report** report, char** message) {
  if (report != nullptr) {
    *report = nullptr;
  }
  return guarded(message, [&] {
    std::unique_ptr<vincent_report, void (*)(void*)> written(nullptr, Parcel::release);
    try {
      const vincent_solver solver = solver_from(given);
      written.reset(hand_over_report(
          carried_out(solver, plan_for(solver, constraints, rules, plan, is_hunt), is_hunt)));
    } catch (const Abandoned&) {
      throw LimitReached("the solver ended the run, by answering no row of a task");
    }
    const vincent_report& found = *written;
    if (report != nullptr) {
      *report = written.release();
    }
    if (found.failed > 0) {
      throw WrongClaim(found.text);
    }
    if (*found.doubt != '\0') {
      throw LimitReached(found.text);
    }
  });
}

}  // namespace
}  // namespace vincent::c

vincent_status vincent_hunt(const vincent_solver* solver, const vincent_constraints* constraints,
                            const vincent_rules* rules, const vincent_plan* plan,
                            vincent_report** report, char** message) {
  return vincent::c::run_on(solver, constraints, rules, plan, true, report, message);
}

vincent_status vincent_campaign(const vincent_solver* solver,
                                const vincent_constraints* constraints, const vincent_rules* rules,
                                const vincent_plan* plan, vincent_report** report, char** message) {
  return vincent::c::run_on(solver, constraints, rules, plan, false, report, message);
}
