// What a hunt writes down beside its results: saved failures, and the campaign to go on with.
#include "campaigns/hunt.hpp"
#include "files/escape.hpp"
#include "reports/saved_failures.hpp"
#include "reports/session.hpp"
#include "reports/settings.hpp"
#include "solvers/solvers.hpp"

namespace vincent::harness {
namespace {

class HuntRecorder : public FailureSaver {
 public:
  HuntRecorder(const Session& session, const Watcher& watcher)
      : FailureSaver(session), watcher_(watcher) {}

  void watch(const checks::Results& so_far, Seconds /*elapsed*/,
             std::unique_lock<std::mutex>& /*lock*/) override {
    watcher_.progress(so_far);
  }

 private:
  const Watcher& watcher_;
};

// With no tolerance to state, the campaign goes by the grade, as the hunt did.
HuntNotes notes_on(const checks::Advice& advice, const Session& session) {
  Target target = session.target;
  target.judge = with_defaults(advice.tolerance, target.judge);
  std::vector<std::string> words = session.drawing_flags;
  words.insert(words.end(), {"--cases", std::to_string(advice.cases)});
  const std::vector<std::string> arguments = target.arguments();
  words.insert(words.end(), arguments.begin(), arguments.end());
  const auto campaign = [&](std::vector<std::string> first) {
    first.insert(first.begin(), {session.program, "campaign"});
    first.insert(first.end(), words.begin(), words.end());
    return shell_command(first);
  };
  if (!advice.needs_baseline) {
    return {0, advice.tolerance, campaign({})};
  }
  return {0, advice.tolerance, campaign({"--baseline", "baseline.json"}),
          campaign({"--json"}) + " > baseline.json"};
}

}  // namespace

Report run_hunt(const Session& session, const StopFlag& stop, const Watcher& watcher) {
  Report report;
  report.settings = settings_of(session);
  report.shards = {Shard{}.text()};
  HuntRecorder recorder(session, watcher);
  const checks::HuntSummary summary = checks::run_hunt(
      session.plan, [&] { return make_solver(session.target, stop); }, report, recorder, stop,
      session.strategies);
  report.hunt = summary.advice ? notes_on(*summary.advice, session) : HuntNotes{};
  report.hunt->set_aside = summary.set_aside;
  if (stop) {
    report.incomplete = "the hunt was interrupted";
  }
  hint_at_protocol(report, session.target.protocol_hint());
  return report;
}

}  // namespace vincent::harness
