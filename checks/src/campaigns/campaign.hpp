#pragma once

#include <optional>

#include "campaigns/case_plan.hpp"
#include "campaigns/recorder.hpp"
#include "campaigns/tester.hpp"

// The gate: fixed cases, and the same results each time.
namespace vincent::checks {

// What a campaign and a hunt are both asked to do.
struct RunPlan {
  CasePlan drawing;
  Rules rules;
  std::optional<std::size_t> cases;  // over all shards
  std::optional<Seconds> duration;
  bool stops_at_first_failure = false;
  bool shrinks = true;
  std::size_t jobs = 1;

  [[nodiscard]] bool has_limit() const { return cases || duration; }
};

// How far a campaign has come. With its results, that is all that it needs to go on.
struct Progress {
  CaseStream stream;
  // With neither limit it runs this many cases, but stops once it has enough to show.
  std::size_t usual_cases = default_cases;
  Seconds elapsed{};
  std::size_t telling_failures = 0;  // those that count towards an early stop
  std::size_t cases_at_first = 0;    // of those
};

// Goes on from the results and the progress, which it keeps up to date under the recorder's lock.
void run_campaign(const RunPlan& plan, const TesterMaker& make_tester, Results& results,
                  Progress& progress, Recorder& recorder, const StopFlag& stop);

}  // namespace vincent::checks
