#pragma once

#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "campaigns/outcome.hpp"

namespace vincent::checks {

// What makes a failure a bug report, which can be confirmed without us.
struct Evidence {
  // As literals: the values that were given, and the roots correctly rounded, each as often as its
  // multiplicity.
  std::optional<std::vector<std::string>> answer;
  std::optional<std::vector<std::string>> true_roots;
  std::string explanation;
  std::optional<Fault> gravest;

  // What cannot be worked out in some seconds is left out.
  static Evidence of(const Problem& problem, const std::optional<Claim>& claim,
                     const JudgeOptions& options);
};

// How many binary places below 1 the fault lies, beyond the first few. An error of 100% convinces
// less in a root of 1e-11 than in one of 0.01.
long faintness_of(const Problem& problem, const std::optional<Fault>& fault);

// One counterexample, which stands for all the failures of its kind and cause.
struct Finding {
  Problem problem;                            // shrunk
  Failure failure;                            // on that
  std::optional<Claim> claim = std::nullopt;  // likewise; stored reports keep only the text
  std::optional<std::string> reply = std::nullopt;
  Evidence evidence = {};

  std::size_t index = 0;
  Case original = {};
  // Of the original. Reports of earlier releases have no grades, and the first has no causes.
  std::optional<Severity> severity = std::nullopt;
  std::string cause = {};  // in a campaign, the regime that it was drawn in
  std::size_t count = 1;
  bool is_settled = false;  // no more shrinking is to come
  std::string note = {};

  // Set by whoever talks to the solver and keeps files.
  std::string input = {};
  std::string saved = {};
  std::string replay = {};

  static Finding of(std::size_t index, Case subject, const Outcome& outcome, std::string cause);
  // Takes the solver's answer to that problem in the place of the one that it has.
  void show(Problem shown, const Outcome& outcome);

  // If not, there is nothing to save or shrink.
  [[nodiscard]] bool blames_polynomial() const { return failure.kind != failure_kind::out_of_step; }
  [[nodiscard]] bool is_gross() const { return severity && failure.severity.grade == Grade::gross; }
};

// How little a gross finding convinces: for a faint fault, a mild one, a root that is nearly
// double, and a high degree.
long strain_of(const Finding& finding);

// The worst failure of each kind and cause, and the earliest of those that are about as bad. The
// order of adding does not matter, so shards add up to the whole.
class Findings {
 public:
  // Adds its count. If there is one of its kind and cause, it returns the one that gives way.
  std::optional<Finding> add(Finding finding);
  // Takes what became of one that was kept, and tells whether it still is.
  bool update(Finding finding);

  [[nodiscard]] bool empty() const { return kept_.empty(); }
  [[nodiscard]] std::size_t count_of(std::string_view kind) const;
  // The worst first: by grade, then extreme problems last, then by strain and by harm.
  [[nodiscard]] std::vector<Finding> ranked() const;
  // The same, with those of a kind that shrank to one problem as one.
  [[nodiscard]] std::vector<Finding> distinct() const;
  // The same, in a group for each kind.
  [[nodiscard]] std::vector<std::vector<Finding>> by_kind() const;

 private:
  std::map<std::pair<std::string, std::string>, Finding> kept_;  // by kind and cause
};

}  // namespace vincent::checks
