#pragma once

#include <optional>
#include <vector>

#include "campaigns/finding.hpp"
#include "campaigns/solver.hpp"

namespace vincent::checks {

// What it takes to pass.
struct Rules {
  JudgeOptions judge = {};
  std::vector<ClaimPart> required = {};  // with any, a skip fails too
  // In place of a tolerance: an answer of this grade fails, and so does a worse one.
  std::optional<Grade> failing_grade = std::nullopt;
};

// Turns a solver's reply into an outcome.
class Referee {
 public:
  // Throws InputError, here or later, if the rules are at fault rather than the solver.
  explicit Referee(Rules rules);

  [[nodiscard]] const Rules& rules() const { return rules_; }
  [[nodiscard]] Outcome outcome_of(const Request& request, const Reply& reply) const;
  // Whether the reply fails in that way too, and is about as bad and as plain to see.
  [[nodiscard]] bool fails_like(const Finding& model, const Request& request,
                                const Reply& reply) const;

 private:
  // A failure under a tolerance is left ungraded.
  [[nodiscard]] Outcome judged(const Request& request, const Reply& reply) const;
  void add_grade(const Request& request, Outcome& failed) const;

  Rules rules_;
};

// The problem as a claim is judged: on the claim's range, even if that is the whole line.
Problem on_range_of(const Claim& claim, Problem problem);

}  // namespace vincent::checks
