#include "campaigns/campaign.hpp"

#include <fmt/core.h>

#include "campaign_progress.hpp"
#include "campaigns/settings.hpp"
#include "flags.hpp"
#include "paths.hpp"
#include "problem_flags.hpp"
#include "report_flags.hpp"
#include "signals.hpp"
#include "target_flags.hpp"

namespace vincent::cli {
namespace {

harness::Baseline baseline_for(const harness::Campaign& campaign, const std::string& path,
                               const harness::StopFlag& stop) try {
  return {merged(harness::read_reports(path)), settings_of(campaign), campaign.plan, stop};
} catch (const InputError& error) {
  throw InputError(fmt::format("--baseline: '{}' cannot be used: {}", path, error.what()));
}

struct CampaignCommand {
  harness::Campaign campaign;
  ShapeFlags shape;
  std::string save;
  std::optional<std::string> baseline;
  std::string resume;
  ReportFlags output;

  void add_to(CLI::App& command) {
    shape.add_to(command);
    shape.add_drawing_flags_to(command, campaign.plan, campaign.cases);
    add_seconds_flag(command, "--seconds", campaign.duration, "Run for this long");
    add_count_flag(command, "--jobs", campaign.jobs, "Solver processes at once (default 1)", 1,
                   1024);
    command.add_flag("--fail-fast", campaign.stops_at_first_failure, "Stop at the first failure");
    command.add_flag_callback(
        "--no-shrink", [this] { campaign.shrinks = false; }, "Show failures as they were found");
    command.add_option("--save", save, "Where failures go (default vincent-failures)")
        ->type_name("DIR");
    add_text_flag(
        command, "--baseline", "REPORT", [this](const std::string& path) { baseline = path; },
        "Fail only for what this earlier JSON report did not have");
    command
        .add_option("--resume", resume,
                    "Keep the state in this file, and go on from it if it exists")
        ->type_name("FILE");
    output.add_to(command);
    add_target_flags(command, campaign.target);
  }

  Status run(const Invocation& invocation) {
    if (!save.empty()) {
      require_writable_folder(save, "--save");
    }
    require_writable_file(resume, "--resume");
    output.check_files({baseline.value_or(""), resume});
    const harness::StopFlag& stop = stop_on_signals();
    campaign.target = resolved(campaign.target, invocation, stop);
    campaign.plan.constraints = shape.constraints(campaign.target);
    campaign.target.sends_ends |= campaign.plan.constraints.ranges;
    if (campaign.plan.constraints.binary64) {
      complain("note: --binary64 sends only integers; --precision binary64 sends any double");
    }
    campaign.save_folder = save.empty() ? "vincent-failures" : save;
    campaign.program = invocation.program;
    campaign.state_file = resume;
    if (baseline) {
      campaign.baseline = baseline_for(campaign, *baseline, stop);
    }
    const harness::Report report = [&] {
      CampaignProgress progress;
      return run_campaign(campaign, stop,
                          {[&](const harness::Report& so_far) { progress.show(so_far); },
                           [&](const std::string& message) { progress.note(message); }});
    }();
    return output.deliver(report);
  }
};

}  // namespace

void add_campaign(CLI::App& app, Invocation& invocation) {
  add_command<CampaignCommand>(
      app, invocation, "campaign",
      "Test a solver, given by --solver or as a command after '--', or else Vincent itself",
      "vincent campaign --cases 200 --solver pari");
}

}  // namespace vincent::cli
