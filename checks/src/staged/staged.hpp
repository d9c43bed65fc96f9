#pragma once

#include <optional>

#include "problems/float_problem.hpp"
#include "staged/allowance.hpp"

// The staged verdict: quick proofs that an answer is right. What they cannot prove is left to
// `judge` and `grade`. README.md has the method. The caller holds a DefaultArithmetic.
namespace vincent::checks {

class StagedJudge {
 public:
  // With an option that it cannot honour, it proves nothing.
  explicit StagedJudge(const JudgeOptions& options);

  // True only if the answer is right: `judge` would say correct, or at worst undecided.
  [[nodiscard]] bool proves_correct(const FloatProblem& problem, const FloatAnswer& answer) const;
  // The same, with the worst error (to several digits) and the excused roots that `judge` gives.
  [[nodiscard]] std::optional<Verdict> correct_verdict(const FloatProblem& problem,
                                                       const FloatAnswer& answer) const;

 private:
  std::optional<staged::Allowance> allowance_;
};

struct Screening {
  bool is_not_gross = false;  // proved: `grade` would not say gross

  // Guesses, which rank and steer but decide nothing:
  double harm = 0;      // like Grading::harm; 1 for a lost root or a NaN
  double backward = 0;  // the largest backward error of a value that is not noise at the root 0
  double noise = 0;     // the largest size of a value that stands for the root 0
  FaultKind suspicion = FaultKind::inaccurate_value;  // the first fault of an unproved answer
};

Screening screen(const FloatProblem& problem, const FloatAnswer& answer, const Contract& contract);
// True only if `grade` would say sound.
bool proves_sound(const FloatProblem& problem, const FloatAnswer& answer, const Contract& contract);

}  // namespace vincent::checks
