#include <fmt/core.h>

#include "flags.hpp"
#include "paths.hpp"
#include "reports/settings.hpp"
#include "reports/state_file.hpp"
#include "run_flags.hpp"
#include "signals.hpp"

namespace vincent::cli {
namespace {

struct CampaignCommand {
  RunFlags flags;
  std::optional<std::string> baseline;
  std::string resume;
  const CLI::Option* stream = nullptr;

  void add_to(CLI::App& command) {
    flags.add_to(command);
    stream = add_series_flags(command, flags.session.plan.drawing);
    add_text_flag(
        command, "--baseline", "REPORT", [this](const std::string& path) { baseline = path; },
        "Fail only for what this earlier JSON report did not have");
    command
        .add_option("--resume", resume,
                    "Keep the state in this file, and go on from it if it exists")
        ->type_name("FILE");
  }

  // What was stored goes on with the cases that it was made with.
  void follow_stream(const std::optional<std::size_t>& stored) {
    if (stored && stream->empty()) {
      flags.session.plan.drawing.version = *stored;
    }
  }

  void load_baseline(const harness::StopFlag& stop) try {
    harness::Session& session = flags.session;
    const harness::Report report = merged(harness::read_reports(*baseline));
    follow_stream(harness::stream_in(report.settings));
    session.baseline.emplace(report, settings_of(session), session.plan.drawing, stop);
  } catch (const InputError& error) {
    throw InputError(fmt::format("--baseline: '{}' cannot be used: {}", *baseline, error.what()));
  }

  Status run(const Invocation& invocation) {
    require_writable_file(resume, "--resume");
    const harness::StopFlag& stop = stop_on_signals();
    flags.find_solver(invocation, {baseline.value_or(""), resume}, stop);
    flags.make_plan();
    flags.session.state_file = resume;
    const std::optional<std::size_t> resumed_stream = harness::stream_of_state(resume);
    follow_stream(resumed_stream);
    flags.session.target.has_stored_failures = baseline || resumed_stream;
    if (baseline) {
      load_baseline(stop);
    }
    return flags.carry_out(harness::run_campaign, stop);
  }
};

}  // namespace

void add_campaign(CLI::App& app, Invocation& invocation) {
  add_command<CampaignCommand>(
      app, invocation, "campaign",
      "Hold a solver, or else Vincent itself, to a tolerance on fixed cases",
      "vincent campaign --cases 200 --solver pari");
}

}  // namespace vincent::cli
