// Jobs test cases in any order, but the outcomes enter the results in the order of the cases. So
// the results do not depend on the number of jobs, and are always some to go on from.
#include "campaigns/campaign.hpp"

#include <algorithm>
#include <condition_variable>
#include <mutex>
#include <utility>

#include "campaigns/jobs.hpp"
#include "campaigns/settle.hpp"

namespace vincent::checks {
namespace {

constexpr std::size_t most_outcomes_waiting = 4096;
constexpr std::size_t enough_to_show = 20;
constexpr std::size_t cases_after_a_failure = 500;

class CampaignRun {
 public:
  CampaignRun(const RunPlan& plan, Results& results, Progress& progress, Recorder& recorder,
              const StopFlag& stop)
      : plan_(plan), results_(results), progress_(progress), recorder_(recorder), stop_(stop) {}

  void run(const TesterMaker& make_tester) {
    std::vector<Finding> unsettled = results_.findings.ranked();
    std::erase_if(unsettled, [](const Finding& finding) { return finding.is_settled; });
    const auto work = [&](std::size_t job) {
      const std::unique_ptr<Tester> tester = make_tester();
      follow_up(job == 0 ? unsettled : std::vector<Finding>{}, *tester);
      while (std::optional<Task> task = take_task()) {
        Outcome outcome = tester->test(task->request);
        follow_up(hand_in(task->position, {std::move(task->request.subject), std::move(outcome)}),
                  *tester);
      }
    };
    const auto watch = [&] {
      std::unique_lock lock(mutex_);
      recorder_.watch(results_, elapsed(), lock);
    };
    run_jobs(plan_.jobs, work, watch, [&] {
      const std::lock_guard lock(mutex_);
      is_closed_ = true;
      room_.notify_all();
    });
    progress_.elapsed = elapsed();
  }

 private:
  struct Task {
    std::size_t position;
    Request request;
  };
  struct Tested {
    Case subject;
    Outcome outcome;
  };

  [[nodiscard]] Seconds elapsed() const {
    return progress_.elapsed + (std::chrono::steady_clock::now() - start_);
  }

  // The stream only goes forward, so one job draws at a time.
  std::optional<Task> take_task() {
    const std::lock_guard lock(stream_mutex_);
    const std::optional<std::size_t> position = take_position();
    if (!position) {
      return std::nullopt;
    }
    const std::size_t index = plan_.drawing.shard.index_of(*position);
    return Task{*position, {progress_.stream.at(index), std::to_string(index)}};
  }

  std::optional<std::size_t> take_position() {
    std::unique_lock lock(mutex_);
    room_.wait(lock,
               [this] { return is_closed_ || issued_ - results_.cases < most_outcomes_waiting; });
    const std::size_t end =
        std::min(plan_.has_limit() ? plan_.cases.value_or(SIZE_MAX) : progress_.usual_cases,
                 progress_.stream.period());
    const bool is_over = is_closed_ || stop_ || plan_.drawing.shard.index_of(issued_) >= end ||
                         (plan_.duration && elapsed() >= *plan_.duration);
    return is_over ? std::nullopt : std::optional(issued_++);
  }

  // Returns the findings that this outcome let into the results.
  std::vector<Finding> hand_in(std::size_t position, Tested tested) {
    const std::lock_guard lock(mutex_);
    std::vector<Finding> found;
    waiting_.emplace(position, std::move(tested));
    while (!is_closed_ && waiting_.contains(results_.cases)) {
      Tested next = std::move(waiting_.extract(results_.cases).mapped());
      enter(std::move(next.subject), next.outcome, found);
      results_.incomplete = reason_to_stop();
      is_closed_ = !results_.incomplete.empty();
    }
    room_.notify_all();
    return found;
  }

  void enter(Case subject, const Outcome& outcome, std::vector<Finding>& found) {
    const std::size_t index = plan_.drawing.shard.index_of(results_.cases);
    results_.add(index, subject, outcome);
    const bool is_known = recorder_.enter(index, subject, outcome);
    results_.known += is_known ? 1U : 0U;
    if (!outcome.has_failed() || is_known) {
      return;
    }
    const Regime regime = regime_of(subject.problem);
    if (is_telling(outcome.failure, regime) && progress_.telling_failures++ == 0) {
      progress_.cases_at_first = results_.cases;
    }
    Finding finding = Finding::of(index, std::move(subject), outcome, std::string(name_of(regime)));
    const std::optional<Finding> displaced = results_.findings.add(finding);
    if (displaced && displaced->index == index) {
      return;
    }
    if (displaced) {
      recorder_.discard(*displaced);
    }
    found.push_back(std::move(finding));
  }

  // A mild failure is no reason to stop, as a gross one may follow. Nor is an extreme case, which
  // most floating-point solvers fail on.
  [[nodiscard]] bool is_telling(const Failure& failure, Regime regime) const {
    const Constraints& sent = plan_.drawing.constraints;
    const bool is_floating = sent.precision != Precision::exact || sent.binary64;
    return failure.severity.grade == Grade::gross &&
           (!is_floating || regime != Regime::extreme || is_unread_reply(failure.kind));
  }

  // It counts rather than times, so that where a campaign stops does not depend on the machine.
  [[nodiscard]] std::string reason_to_stop() const {
    if (results_.findings.count_of(failure_kind::out_of_step) > 0) {
      return "stopped, as the solver's replies cannot be matched to the cases";
    }
    if (plan_.stops_at_first_failure && results_.newly_failed() > 0) {
      return "stopped at the first failure";
    }
    if (plan_.has_limit()) {
      return "";
    }
    if (results_.undecided >= enough_to_show) {  // each may have taken the whole timeout
      return "stopped early, as cases were left undecided; a longer --timeout may decide them";
    }
    const std::size_t timeouts = results_.findings.count_of(failure_kind::timeout);
    const std::size_t telling = progress_.telling_failures;
    return timeouts > 1 || timeouts == results_.cases || telling >= enough_to_show ||
                   (telling > 0 &&
                    results_.cases >= progress_.cases_at_first + cases_after_a_failure)
               ? "stopped early, with failures to look at; --cases or --seconds runs on"
               : "";
  }

  void follow_up(std::vector<Finding> found, Tester& tester) {
    const auto update = [this](const Finding& finding) {
      const std::lock_guard lock(mutex_);
      if (!results_.findings.update(finding)) {
        recorder_.discard(finding);
      }
    };
    for (Finding& finding : found) {
      if (plan_.shrinks && !finding.is_settled) {
        recorder_.keep(finding);
        update(finding);
      }
    }
    for (Finding& finding : found) {
      settle(finding, tester, {plan_.drawing.constraints, plan_.rules.judge, plan_.shrinks},
             recorder_);
      update(finding);
    }
  }

  const RunPlan& plan_;
  Results& results_;
  Progress& progress_;
  Recorder& recorder_;
  const StopFlag& stop_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::mutex stream_mutex_;

  std::mutex mutex_;  // guards the results, the progress's counts, and all below
  std::condition_variable room_;
  std::map<std::size_t, Tested> waiting_;
  std::size_t issued_ = results_.cases;
  bool is_closed_ = !results_.incomplete.empty();
};

}  // namespace

void run_campaign(const RunPlan& plan, const TesterMaker& make_tester, Results& results,
                  Progress& progress, Recorder& recorder, const StopFlag& stop) {
  CampaignRun(plan, results, progress, recorder, stop).run(make_tester);
}

}  // namespace vincent::checks
