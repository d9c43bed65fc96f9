#pragma once

#include "campaigns/advice.hpp"
#include "campaigns/campaign.hpp"
#include "search/search.hpp"

// The search: no tolerance, cases that follow the solver's answers, and the worst fault first.
namespace vincent::checks {

constexpr Seconds default_hunt{20};
// Unless told otherwise, nonzero coefficients lie between 2^-20 and 2^20.
constexpr std::size_t ordinary_exponent = 20;

struct HuntSummary {
  std::size_t set_aside = 0;  // answers that look like those of a finding, and were not judged
  std::optional<Advice> advice = std::nullopt;  // none if the hunt was cut short
};

// `failed` counts the gross answers. The findings are those of distinct causes, and the worst
// answer that is only inaccurate. With a number of cases and no duration, equal plans give equal
// results. Throws std::logic_error if the staged verdict and the plain one ever differ.
HuntSummary run_hunt(const RunPlan& plan, const SolverMaker& make_solver, Results& results,
                     Recorder& recorder, const StopFlag& stop, Strategies strategies = {});

}  // namespace vincent::checks
