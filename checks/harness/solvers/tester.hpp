#pragma once

#include <memory>
#include <string>

#include "solvers/outcome.hpp"
#include "solvers/process.hpp"
#include "solvers/target.hpp"

namespace vincent::harness {

// Tests one case at a time, on one thread.
class Tester {
 public:
  virtual ~Tester() = default;
  virtual Outcome test(const Request& request) = 0;
  // Whether that fails in the given way too. It may be hasty, so the last word belongs to `test`.
  virtual bool fails_alike(const Request& request, const std::string& kind) = 0;
  // Forgets any state that earlier cases left in the solver.
  virtual void restart() {}
  // After the last case. It fails if the solver was out of step, though every reply happened to
  // fit.
  virtual Outcome conclude() { return {}; }
};

// What to say of a failure that `test` does not give again after `restart`.
constexpr const char* unrepeated_note =
    "it does not repeat on a fresh process: it may depend on the cases before it, or on chance";

std::unique_ptr<Tester> make_self_tester(const Target& target, const StopFlag& stop);
std::unique_ptr<Tester> make_solver_tester(const Target& target, const StopFlag& stop);

inline std::unique_ptr<Tester> make_tester(const Target& target, const StopFlag& stop) {
  return (target.command.empty() ? make_self_tester : make_solver_tester)(target, stop);
}

}  // namespace vincent::harness
