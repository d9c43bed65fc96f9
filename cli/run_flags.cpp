#include "run_flags.hpp"

#include "campaign_progress.hpp"
#include "flags.hpp"
#include "paths.hpp"
#include "target_flags.hpp"

namespace vincent::cli {

void RunFlags::add_to(CLI::App& command) {
  checks::RunPlan& plan = session.plan;
  shape.add_to(command);
  shape.add_drawing_flags_to(command, plan.drawing, plan.cases);
  add_seconds_flag(command, "--seconds", plan.duration, "Run for this long");
  add_count_flag(command, "--jobs", plan.jobs, "Solver processes at once (default 1)", 1, 1024);
  command.add_flag("--fail-fast", plan.stops_at_first_failure, "Stop at the first failure");
  command.add_flag_callback(
      "--no-shrink", [&plan] { plan.shrinks = false; }, "Show failures as they were found");
  add_text_flag(
      command, "--save", "DIR", [this](const std::string& path) { session.save_folder = path; },
      "Where failures go (default vincent-failures)");
  output.add_to(command);
  add_target_flags(command, session.target);
}

void RunFlags::find_solver(const Invocation& invocation, const std::vector<std::string>& inputs,
                           const harness::StopFlag& stop) {
  if (session.save_folder.empty()) {
    session.save_folder = "vincent-failures";
  } else {
    require_writable_folder(session.save_folder, "--save");
  }
  output.check_files(inputs);
  session.program = invocation.program;
  session.target = resolved(session.target, invocation, stop);
}

void RunFlags::make_plan() {
  const checks::Constraints& constraints = session.plan.drawing.constraints =
      shape.constraints(session.target);
  session.target.sends_ends |= constraints.ranges;
  session.plan.rules = session.target.rules();
  if (constraints.binary64) {
    complain("note: --binary64 sends only integers; --precision binary64 sends any double");
  }
}

Status RunFlags::carry_out(Run run, const harness::StopFlag& stop) const {
  const harness::Report report = [&] {
    CampaignProgress progress;
    return run(session, stop,
               {[&](const checks::Results& so_far) { progress.show(so_far); },
                [&](const std::string& message) { progress.note(message); }});
  }();
  return output.deliver(report);
}

}  // namespace vincent::cli
