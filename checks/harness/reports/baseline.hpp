#pragma once

#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <utility>

#include "reports/report.hpp"

namespace vincent::harness {

// The failures of an earlier report, which a campaign lets pass.
class Baseline {
 public:
  // For a campaign with these settings and this plan. It draws the failed cases again, to be sure
  // that they are still the same problems. Throws InputError if the report does not fit.
  Baseline(const Report& report, const Json& settings, const CasePlan& plan, const StopFlag& stop);

  // With no case in it yet.
  [[nodiscard]] Comparison new_comparison() const {
    return {
        .identity = identity_, .unanswered = unanswered_, .is_case_by_case = forms_.has_value()};
  }
  // What the comparison cannot show for that run.
  [[nodiscard]] checks::Warnings warnings_for(const checks::RunPlan& plan) const;
  // Enters the case in the comparison, and tells whether it is a known failure.
  bool excuses(std::size_t index, const checks::Problem& problem, const Outcome& outcome,
               Comparison& comparison) const;

  // Of its cases and its shrunk examples: whether one of that kind is this problem, or has its
  // degree.
  [[nodiscard]] bool has_failure(const checks::Problem& problem, const std::string& kind) const;
  [[nodiscard]] bool fails_at_degree_of(const checks::Problem& problem,
                                        const std::string& kind) const;
  // It ran the cases below this index.
  [[nodiscard]] std::size_t reach() const { return reach_; }
  // Equal for baselines that give the same comparisons.
  [[nodiscard]] const std::string& identity() const { return identity_; }

 private:
  void remember(const checks::Problem& problem, const std::string& kind);
  [[nodiscard]] bool is_full_answer(std::size_t index, const Outcome& outcome) const;
  [[nodiscard]] bool is_graver(std::size_t index, checks::Grade grade) const;

  std::map<std::size_t, std::string> kinds_;                      // by case
  std::set<std::pair<std::string, std::uint64_t>> fingerprints_;  // with the kind
  std::set<std::pair<std::string, std::size_t>> degrees_;         // likewise
  std::map<std::size_t, std::string> mild_grades_;                // by case
  // Where the form of its answers changes. Without that record, one form stands for them all.
  std::optional<std::map<std::size_t, std::string>> forms_;
  std::string usual_form_;
  std::size_t unanswered_;
  std::size_t reach_ = 0;
  bool is_cut_short_ = false;
  std::string identity_;
};

}  // namespace vincent::harness
