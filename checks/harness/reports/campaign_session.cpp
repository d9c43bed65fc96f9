// What a campaign writes down beside its results: the makings of a baseline, the comparison with
// one, saved failures and the state.
#include <fmt/core.h>

#include "reports/saved_failures.hpp"
#include "reports/session.hpp"
#include "reports/settings.hpp"
#include "reports/state_file.hpp"
#include "solvers/solvers.hpp"

namespace vincent::harness {
namespace {

class CampaignRecorder : public FailureSaver {
 public:
  CampaignRecorder(const Session& session, const Watcher& watcher)
      : FailureSaver(session), watcher_(watcher) {
    Report& report = state_.report;
    report.settings = settings_of(session);
    report.shards = {session.plan.drawing.shard.text()};
    report.failed_cases.emplace();
    report.answers.emplace();
    if (session.baseline) {
      report.comparison = session.baseline->new_comparison();
      report.warnings = session.baseline->warnings_for(session.plan);
      state_.progress.usual_cases = session.baseline->reach();
    }
  }

  Report run(const StopFlag& stop) && {
    if (!session_.state_file.empty()) {
      file_.emplace(session_, watcher_).restore(state_, stop);
    }
    const auto store_at_end = [this] {
      if (has_state_to_keep()) {
        file_->store([this] { return json_of(state_); }, state_.progress.elapsed);
      }
    };
    try {
      checks::run_campaign(
          session_.plan, [&] { return make_tester(session_.target, stop); }, state_.report,
          state_.progress, *this, stop);
    } catch (...) {
      store_at_end();
      throw;
    }
    store_at_end();
    if (stop) {
      state_.report.incomplete = "the campaign was interrupted";
    }
    hint_at_protocol(state_.report, session_.target.protocol_hint());
    return std::move(state_.report);
  }

  bool enter(std::size_t index, const checks::Case& subject, const Outcome& outcome) override {
    Report& report = state_.report;
    if (report.failed > CaseLabels::most) {
      report.failed_cases.reset();
    }
    if (report.failed_cases) {
      report.failed_cases->reach = session_.plan.drawing.shard.index_of(report.cases);
      if (outcome.has_failed()) {
        report.failed_cases->add(index, outcome.failure, subject.problem);
      }
    }
    if (report.answers) {
      report.answers->add(index, form_of(outcome));
      if (!report.failed_cases || report.answers->is_too_long()) {
        report.answers.reset();
      }
    }
    if (file_ && index < checks::CaseStream::remembered_cases) {
      state_.digest += digest_of_case(index, subject.problem);
    }
    return session_.baseline &&
           session_.baseline->excuses(index, subject.problem, outcome, *report.comparison);
  }

  [[nodiscard]] bool knows(const checks::Problem& problem, const std::string& kind) const override {
    return session_.baseline && session_.baseline->has_failure(problem, kind);
  }
  [[nodiscard]] bool knows_degree_of(const checks::Problem& problem,
                                     const std::string& kind) const override {
    return session_.baseline && session_.baseline->fails_at_degree_of(problem, kind);
  }

  void watch(const checks::Results& so_far, Seconds elapsed,
             std::unique_lock<std::mutex>& lock) override {
    watcher_.progress(so_far);
    if (has_state_to_keep() && file_->is_due()) {
      const auto state = [&] {
        Json fields = json_of(state_);
        lock.unlock();  // the jobs need not wait for the disk
        return fields;
      };
      file_->store(state, elapsed);
    }
  }

 private:
  // A solver that cannot even be started leaves no file, which would refuse the mended command.
  [[nodiscard]] bool has_state_to_keep() const { return file_ && state_.report.cases > 0; }

  const Watcher& watcher_;
  CampaignState state_{{}, {stream_of(session_.plan.drawing)}};
  std::optional<StateFile> file_;
};

}  // namespace

Report run_campaign(const Session& session, const StopFlag& stop, const Watcher& watcher) {
  return CampaignRecorder(session, watcher).run(stop);
}

}  // namespace vincent::harness
