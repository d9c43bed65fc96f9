#include "campaigns/hunt.hpp"

#include "flags.hpp"
#include "run_flags.hpp"
#include "signals.hpp"
#include "solvers/solvers.hpp"

namespace vincent::cli {
namespace {

// Whether the solver gives values, rather than only intervals, counts or bounds. If no flag tells,
// it is asked.
bool returns_values(const harness::Target& target, const checks::Constraints& asked,
                    const harness::StopFlag& stop) {
  const auto is_approximate = [](const harness::ClaimPart& part) { return part.needs_tolerance; };
  for (const char* const flag : {"returns", "require"}) {
    if (target.judge.contains(flag)) {
      const auto parts = harness::claim_parts_named(target.judge.at(flag));
      return std::any_of(parts.begin(), parts.end(), is_approximate);
    }
  }
  if (target.abilities) {
    return target.abilities->any_precision || target.abilities->usual.precision != Precision::exact;
  }
  harness::Target probed = target;
  probed.sends_ends |= asked.ranges;
  return checks::answers_with_values(*make_solver(probed, stop), asked);
}

struct HuntCommand {
  RunFlags flags;

  void add_to(CLI::App& command) {
    flags.add_to(command);
    command.get_option("--cases")->description("Try this many; a seed then gives the same report");
    command.get_option("--seconds")->description("Search for this long (default 20)");
    command.get_option("--fail-fast")->description("Stop at the first gross answer");
    command.get_option("--precision")
        ->description("The type of the coefficients: binary64 (default), binary32 or exact");
    command.get_option("--max-exponent")
        ->description("Nonzero coefficients lie between 2^-N and 2^N (default 20)");
    for (const char* const unneeded : {"--grade", "--ulps", "--abs", "--rel", "--backward"}) {
      command.get_option(unneeded)->group("");
    }
    checks::Strategies& strategies = flags.session.strategies;
    command.add_flag_callback(
        "--no-climb", [&strategies] { strategies.climbs = false; },
        "Do not vary the cases with the largest errors");
    command.add_flag_callback(
        "--no-bisect", [&strategies] { strategies.bisects = false; },
        "Do not look for the places where the solver changes branch");
  }

  Status run(const Invocation& invocation) {
    harness::Session& session = flags.session;
    session.is_hunt = true;
    harness::JudgeFlags& judge = session.target.judge;
    if (harness::judge_options(judge).tolerance.is_set()) {
      complain("warning: a hunt needs no tolerance, and ignores the one given");
    }
    judge = harness::with_defaults({{"grade", "true"}}, judge);
    const harness::StopFlag& stop = stop_on_signals();
    flags.find_solver(invocation, {}, stop);
    if (session.target.is_vincent()) {
      throw InputError("hunt needs a solver: give --solver, --library or a command after '--'");
    }
    flags.shape.default_to_ordinary_floats(
        [&](const checks::Constraints& asked) {
          return returns_values(session.target, asked, stop);
        },
        session.target);
    flags.make_plan();
    session.drawing_flags = flags.shape.words();
    return flags.carry_out(harness::run_hunt, stop);
  }
};

}  // namespace

void add_hunt(CLI::App& app, Invocation& invocation) {
  add_command<HuntCommand>(app, invocation, "hunt",
                           "Search for a solver's worst faults, with no tolerance to choose",
                           "vincent hunt --cases 200 --max-degree 3 --solver pari");
}

}  // namespace vincent::cli
