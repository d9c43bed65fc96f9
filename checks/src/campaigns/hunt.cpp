// Each job hunts on its own, so that no lock is in the way and its course depends on its seed
// alone. The first opens with the stream, whose cases a campaign will have too.
#include "campaigns/hunt.hpp"

#include <algorithm>
#include <atomic>
#include <chrono>

#include "arithmetic/float.hpp"
#include "campaigns/causes.hpp"
#include "campaigns/hunter.hpp"
#include "campaigns/jobs.hpp"
#include "campaigns/settle.hpp"

namespace vincent::checks {
namespace {

constexpr std::size_t cases_one_by_one = 24;
constexpr std::size_t most_in_a_batch = 4096;
constexpr std::size_t most_causes_shrunk = 8;
constexpr std::size_t most_causes_shown = 6;
// Fewer say too little about a tolerance.
constexpr std::size_t least_cases_for_advice = 20;
constexpr std::size_t least_streamed = 300;
constexpr Seconds least_time_to_shrink{4};
constexpr ShrinkLimits brief_shrinking{.attempts = 2500};

class HuntRun {
 public:
  HuntRun(const RunPlan& plan, const SolverMaker& make_solver, Recorder& recorder,
          const StopFlag& stop, Strategies strategies)
      : plan_(plan),
        make_solver_(make_solver),
        recorder_(recorder),
        stop_(stop),
        strategies_(strategies) {}

  HuntSummary run(Results& results) {
    in_jobs([this](std::size_t job) { hunt(job); });
    results.incomplete = incomplete_;
    HuntSummary summary;
    Experience seen;
    std::vector<Finding> candidates;
    for (Job& job : jobs_) {
      results.include(job.results);
      summary.set_aside += job.set_aside;
      candidates.insert(candidates.end(), job.candidates.begin(), job.candidates.end());
      seen.include(std::move(job.experience));
    }
    for (Finding& finding : settled(std::move(candidates))) {
      results.findings.add(std::move(finding));
    }
    for (const Job& job : jobs_) {
      if (job.first_finding) {
        recorder_.discard(*job.first_finding);
      }
    }
    if (!stop_ && results.incomplete.empty() && seen.stream_cases >= least_cases_for_advice &&
        (seen.has_gross_in_stream || !seen.of_stream.empty())) {
      summary.advice = advice_from(seen, plan_.rules.judge);
    }
    return summary;
  }

 private:
  using Clock = std::chrono::steady_clock;

  struct Job {
    Results results;  // only the counts, until the job ends
    std::size_t set_aside = 0;
    std::vector<Finding> candidates;
    Experience experience;
    std::optional<Finding> first_finding;  // kept at once, in case the program is killed
  };

  // Since the first reply, so that a solver which is slow to start is still searched.
  [[nodiscard]] Seconds elapsed() const {
    const Clock::time_point start = start_;
    return start == Clock::time_point{} ? Seconds(0) : Clock::now() - start;
  }

  void in_jobs(const std::function<void(std::size_t)>& work) {
    const auto watch = [this] {
      std::unique_lock lock(mutex_);
      Results so_far;
      for (const Job& job : jobs_) {
        so_far.include(job.results);
      }
      recorder_.watch(so_far, elapsed(), lock);
    };
    run_jobs(plan_.jobs, work, watch, [this] { is_closed_ = true; });
  }

  // Its share of the cases.
  [[nodiscard]] std::size_t cases_for(std::size_t job) const {
    return plan_.cases ? (*plan_.cases + plan_.jobs - 1 - job) / plan_.jobs : SIZE_MAX;
  }

  // Tells the others how far the job is, and whether it may go on.
  bool goes_on(Job& job, const Hunter& hunter) {
    const Results& counts = hunter.counts();
    if (Clock::time_point unset; counts.cases > 0) {
      start_.compare_exchange_strong(unset, Clock::now());
    }
    if (counts.failed > 0 && !job.first_finding) {
      job.first_finding = hunter.candidates().front();
      job.first_finding->is_settled = false;
      recorder_.keep(*job.first_finding);
    }
    std::string reason = plan_.stops_at_first_failure && counts.failed > 0
                             ? "stopped at the first failure"
                             : hunter.reason_to_stop();
    const std::lock_guard lock(mutex_);
    job.results.cases = counts.cases;
    job.results.failed = counts.failed;
    job.results.skipped = counts.skipped;
    if (!reason.empty()) {
      incomplete_ = std::move(reason);
      is_closed_ = true;
    }
    return !is_closed_ && !stop_ && !(duration_ && elapsed() >= *duration_);
  }

  void hunt(std::size_t number) {
    Job& job = jobs_[number];
    Hunter hunter(plan_.drawing.constraints, plan_.rules, make_solver_());
    std::size_t streamed = 0;
    try {
      const Constraints& constraints = plan_.drawing.constraints;
      const bool can_search =
          DraftForm::can_meet(constraints) && Drawer::has_family(plan_.drawing.family);
      if (number == 0 || !can_search) {
        follow_stream(number, hunter, can_search, streamed);
      }
      if (can_search) {
        search(number, hunter, streamed);
      }
    } catch (const Interrupted&) {
      is_closed_ = true;
    }
    const std::lock_guard lock(mutex_);
    job.results = hunter.results();
    job.set_aside = hunter.set_aside();
    job.candidates = hunter.candidates();
    job.experience = std::move(hunter).experience();
    if (number == 0) {
      job.experience.stream_cases = std::min(streamed, default_cases);
    } else {
      job.experience.of_stream.clear();
    }
  }

  // Drawing from the stream is slow, so beside a search it gets a twentieth of the time, or up to
  // half for its first few hundred cases.
  [[nodiscard]] bool has_streamed_enough(std::size_t streamed) const {
    const std::size_t cases = cases_for(0);
    const std::size_t share = std::max(std::min(cases / 2, least_streamed), cases / 10'000);
    return streamed >= std::min(default_cases, share) ||
           (duration_ && streamed >= cases_one_by_one &&
            (streamed < least_streamed ? 2 : 20) * elapsed() >= *duration_);
  }

  void follow_stream(std::size_t number, Hunter& hunter, bool can_search, std::size_t& streamed) {
    CasePlan drawing = plan_.drawing;
    drawing.seed += number << 32U;
    CaseStream stream = stream_of(drawing);
    const std::size_t end = std::min(cases_for(number), stream.period());
    Batch batch;
    std::vector<double> coefficients;
    for (; streamed < end && goes_on(jobs_[number], hunter) &&
           !(can_search && has_streamed_enough(streamed));
         ++streamed) {
      const Case subject = stream.next();
      const std::optional<FloatProblem> in_doubles =
          streamed >= cases_one_by_one && subject.problem.precision != Precision::exact
              ? FloatProblem::of(subject.problem, coefficients)
              : std::nullopt;
      batch.first_id = streamed * plan_.jobs + number;
      if (in_doubles) {
        batch.problems = {*in_doubles};
        batch.families = {subject.family};
        hunter.test(batch, nullptr);
      } else {
        hunter.test(subject, batch.first_id);
      }
    }
  }

  // Batches start small, for the search learns between them, and a slow solver's time may be up.
  void search(std::size_t number, Hunter& hunter, std::size_t done) {
    Search search(plan_.drawing.constraints, plan_.drawing.family,
                  Choices(plan_.drawing.seed, number).between(0, SIZE_MAX - 1), strategies_);
    Batch batch;
    const std::size_t end = cases_for(number);
    while (done < end && goes_on(jobs_[number], hunter)) {
      {
        const DefaultArithmetic doubles;
        search.fill(batch,
                    std::min(std::clamp<std::size_t>(done / 64, 16, most_in_a_batch), end - done));
      }
      batch.first_id = (number << 40U) + done;
      done += hunter.test(batch, &search);
    }
  }

  // Shrinking brings out which findings have one cause, so they are sifted before it and after.
  std::vector<Finding> settled(std::vector<Finding> candidates) {
    const std::size_t max_degree = plan_.drawing.constraints.max_degree;
    std::vector<Finding> findings =
        one_of_each_cause(std::move(candidates), max_degree, most_causes_shrunk);
    Settling how{plan_.drawing.constraints, plan_.rules.judge, plan_.shrinks, brief_shrinking};
    if (duration_) {
      how.time = std::max(*duration_ / 4, least_time_to_shrink) /
                 std::max<std::size_t>(findings.size(), 1);
    }
    std::atomic<std::size_t> next = 0;
    Recorder keeps_nothing;
    in_jobs([&](std::size_t /*job*/) {
      std::optional<SolverTester> tester;
      for (std::size_t i = next++; i < findings.size(); i = next++) {
        if (!tester) {
          tester.emplace(make_solver_(), hunting(plan_.rules));
        }
        settle(findings[i], *tester, how, keeps_nothing);
      }
    });
    findings = one_of_each_cause(std::move(findings), max_degree, most_causes_shown);
    for (Finding& finding : findings) {
      finding.is_settled = true;
      recorder_.keep(finding);
    }
    return findings;
  }

  const RunPlan& plan_;
  const SolverMaker& make_solver_;
  Recorder& recorder_;
  const StopFlag& stop_;
  Strategies strategies_;
  std::optional<Seconds> duration_ = plan_.has_limit() ? plan_.duration : default_hunt;
  std::atomic<Clock::time_point> start_{};
  std::atomic<bool> is_closed_ = false;

  std::mutex mutex_;  // guards the jobs' results, and `incomplete_`
  std::vector<Job> jobs_ = std::vector<Job>(plan_.jobs);
  std::string incomplete_;
};

}  // namespace

HuntSummary run_hunt(const RunPlan& plan, const SolverMaker& make_solver, Results& results,
                     Recorder& recorder, const StopFlag& stop, Strategies strategies) {
  plan.drawing.constraints.validate();
  return HuntRun(plan, make_solver, recorder, stop, strategies).run(results);
}

}  // namespace vincent::checks
