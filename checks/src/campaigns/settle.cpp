#include "campaigns/settle.hpp"

#include <chrono>

#include "sentence.hpp"

namespace vincent::checks {
namespace {

// Every step that hangs costs a wait and a new process, and every slow one a wait.
constexpr std::size_t most_steps_with_a_hang = 8;
constexpr Seconds longest_shrinking_of_a_hang{10};

class FindingShrinker {
 public:
  FindingShrinker(Finding& finding, Tester& tester, const Settling& how, const Recorder& recorder)
      : finding_(finding), tester_(tester), how_(how), recorder_(recorder) {}

  void run() {
    const Problem small = shrunk();
    const bool is_smaller = small != finding_.problem;
    if (is_smaller && fails_alone(Case::of(small, "shrunk"))) {
      return;
    }
    if (!fails_alone(finding_.original)) {
      finding_.note = std::string("not shrunk, as ") + unrepeated_note;
    } else if (is_smaller) {
      finding_.note = is_hang_
                          ? "not shrunk: smaller cases are slow too, but within the timeout"
                          : "not shrunk: a smaller case failed too, but not on a fresh process";
    }
  }

 private:
  struct OutOfTime {};

  bool fails(const Problem& problem) {
    const std::optional<Seconds> time = is_hang_ ? longest_shrinking_of_a_hang : how_.time;
    if (time && std::chrono::steady_clock::now() - start_ > *time) {
      throw OutOfTime{};
    }
    return tester_.fails_like(model_, {Case::of(problem, "shrunk"), id_});
  }

  [[nodiscard]] Problem shrunk_while(const ProblemTest& test) const {
    ShrinkLimits limits = how_.limits;
    limits.successes = is_hang_ ? most_steps_with_a_hang : limits.successes;
    Problem last_taken = finding_.problem;
    const auto noting_test = [&](const Problem& problem) {
      const bool is_taken = test(problem);
      last_taken = is_taken ? problem : last_taken;
      return is_taken;
    };
    try {
      return shrink(finding_.problem, noting_test, how_.constraints, limits);
    } catch (const OutOfTime&) {
      return last_taken;
    }
  }

  // A new failure must not shrink into an old fault, and the old solver is not at hand to ask. So
  // if shrinking meets a failure of the baseline, it starts again and keeps to degrees that had
  // none.
  Problem shrunk() {
    const Problem& drawn = finding_.problem;
    bool has_met_old = false;
    Problem small = shrunk_while([&](const Problem& problem) {
      const bool is_taken = !has_met_old && fails(problem);
      has_met_old = has_met_old || (is_taken && recorder_.knows(problem, model_.failure.kind));
      return is_taken;
    });
    if (has_met_old) {
      small = shrunk_while([&](const Problem& problem) {
        return !recorder_.knows_degree_of(problem, model_.failure.kind) && fails(problem);
      });
      finding_.note =
          small == drawn ? "not shrunk, as that leads to a failure of the baseline" : "";
    } else if (small != drawn && recorder_.knows_degree_of(small, model_.failure.kind)) {
      finding_.note =
          "the baseline has such failures too, so shrinking may have led to an old fault; "
          "--no-shrink keeps the new case, " +
          abridged(to_string(drawn), 2000);
    }
    return small;
  }

  // Only what fails on its own, as `replay` will run it, takes the place of the original.
  bool fails_alone(const Case& subject) {
    tester_.restart();
    const Outcome again = tester_.test({subject, id_});
    const bool is_alike = again.kind() == model_.failure.kind &&
                          again.failure.severity.grade >= model_.failure.severity.grade;
    if (is_alike) {
      finding_.show(subject.problem, again);
    }
    return is_alike;
  }

  Finding& finding_;
  Tester& tester_;
  const Settling& how_;
  const Recorder& recorder_;
  const Finding model_ = finding_;
  std::string id_ = std::to_string(finding_.index);
  bool is_hang_ = model_.failure.kind == failure_kind::timeout;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

}  // namespace

void record(Finding& finding, const Settling& how, Recorder& recorder) {
  if (finding.blames_polynomial()) {
    finding.evidence = Evidence::of(finding.problem, finding.claim, how.judge);
  }
  recorder.keep(finding);
}

void settle(Finding& finding, Tester& tester, const Settling& how, Recorder& recorder) {
  finding.note.clear();
  try {
    if (how.shrinks && finding.blames_polynomial()) {
      FindingShrinker(finding, tester, how, recorder).run();
    }
    finding.is_settled = true;
  } catch (const Interrupted&) {
    finding.note = "not shrunk: the campaign was interrupted";
  }
  record(finding, how, recorder);
}

}  // namespace vincent::checks
