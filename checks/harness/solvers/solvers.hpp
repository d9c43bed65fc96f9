#pragma once

#include <memory>

#include "solvers/target.hpp"

namespace vincent::harness {

// For a target with a command.
std::unique_ptr<checks::BatchSolver> make_process_solver(const Target& target,
                                                         const StopFlag& stop);

// For any target but Vincent itself.
inline std::unique_ptr<checks::BatchSolver> make_solver(const Target& target,
                                                        const StopFlag& stop) {
  return make_process_solver(target, stop);
}

inline std::unique_ptr<checks::Tester> make_tester(const Target& target, const StopFlag& stop) {
  const checks::Rules rules = target.rules();
  if (target.is_vincent()) {
    return checks::make_self_tester(target.timeout.value_or(longest_verdict), stop);
  }
  return std::make_unique<checks::SolverTester>(make_solver(target, stop), rules);
}

}  // namespace vincent::harness
