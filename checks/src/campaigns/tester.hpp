#pragma once

#include <functional>
#include <memory>

#include "campaigns/referee.hpp"

namespace vincent::checks {

// Tests one case at a time, on one thread.
class Tester {
 public:
  virtual ~Tester() = default;
  virtual Outcome test(const Request& request) = 0;
  // Whether that fails in the same way, and about as badly. It may be hasty, so the last word
  // belongs to `test`.
  virtual bool fails_like(const Finding& model, const Request& request) = 0;
  // As for a BatchSolver.
  virtual void restart() {}
  virtual Outcome conclude() { return {}; }
};

// Each job of a run makes its own, on its own thread.
using TesterMaker = std::function<std::unique_ptr<Tester>()>;
using SolverMaker = std::function<std::unique_ptr<BatchSolver>()>;

// What to say of a failure that `test` does not give again after `restart`.
constexpr const char* unrepeated_note =
    "it does not repeat on a fresh process: it may depend on the cases before it, or on chance";

class SolverTester : public Tester {
 public:
  SolverTester(std::unique_ptr<BatchSolver> solver, Rules rules)
      : solver_(std::move(solver)), referee_(std::move(rules)) {}

  Outcome test(const Request& request) override {
    Outcome outcome = referee_.outcome_of(request, solver_->ask(request, false));
    if (outcome.has_failed()) {
      solver_->review(request, outcome, referee_);
    }
    return outcome;
  }
  // Each step towards a smaller hang would cost a whole timeout, so far less is taken for a hang.
  bool fails_like(const Finding& model, const Request& request) override {
    return referee_.fails_like(model, request,
                               solver_->ask(request, model.failure.kind == failure_kind::timeout));
  }
  void restart() override { solver_->restart(); }
  Outcome conclude() override { return solver_->conclude(); }

  [[nodiscard]] BatchSolver& solver() { return *solver_; }
  [[nodiscard]] const Referee& referee() const { return referee_; }

 private:
  std::unique_ptr<BatchSolver> solver_;
  Referee referee_;
};

// Vincent itself, by its properties.
std::unique_ptr<Tester> make_self_tester(Seconds timeout, const StopFlag& stop);

}  // namespace vincent::checks
