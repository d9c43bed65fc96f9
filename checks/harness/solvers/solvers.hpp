#pragma once

#include <algorithm>
#include <memory>

#include "solvers/target.hpp"

namespace vincent::harness {

// For a target with a command.
std::unique_ptr<checks::BatchSolver> make_process_solver(const Target& target,
                                                         const StopFlag& stop);

// For a target with a library.
std::unique_ptr<checks::BatchSolver> make_library_solver(const Target& target,
                                                         const StopFlag& stop);
// Throws InputError, with the cause, unless its library loads and has the symbol.
void require_loadable(const Target& target, const StopFlag& stop);

// The wait that a hasty question gets.
inline Seconds hasty_wait(Seconds timeout, Seconds slowest_reply) {
  return std::clamp(4 * slowest_reply, timeout / 10, timeout);
}

// For a case that the solver could not be asked. A report shows no reason but as a warning.
inline Reply undecided_reply(const std::string& reason) {
  Reply reply{.failure = checks::Failure{"", reason}};
  reply.warnings.add(reason);
  return reply;
}

// For any target but Vincent itself.
inline std::unique_ptr<checks::BatchSolver> make_solver(const Target& target,
                                                        const StopFlag& stop) {
  return target.library ? make_library_solver(target, stop) : make_process_solver(target, stop);
}

inline std::unique_ptr<checks::Tester> make_tester(const Target& target, const StopFlag& stop) {
  const checks::Rules rules = target.rules();
  if (target.is_vincent()) {
    return checks::make_self_tester(target.timeout.value_or(longest_verdict), stop);
  }
  return std::make_unique<checks::SolverTester>(make_solver(target, stop), rules);
}

}  // namespace vincent::harness
