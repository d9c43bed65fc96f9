#include "vincent/checks/fuzz.hpp"

#include <cstdlib>
#include <iostream>

#include "vincent/checks/shrink.hpp"

namespace vincent::checks {

int fuzz_solver(const std::uint8_t* data, std::size_t size, const Solver& solve,
                const JudgeOptions& options, const Constraints& constraints) {
  return fuzz_problem_solver(
      data, size, [&](const Problem& problem) { return solve(problem.polynomial()); }, options,
      constraints);
}

int fuzz_problem_solver(const std::uint8_t* data, std::size_t size, const ProblemSolver& solve,
                        const JudgeOptions& options, const Constraints& constraints) {
  const auto verdict_on = [&](const Problem& problem) {
    const std::optional<Claim> claim = solve(problem);
    return claim ? judge(problem, *claim, options) : Verdict{};
  };
  const Problem found = case_from_bytes({data, size}, constraints).problem;
  const Verdict verdict = verdict_on(found);
  if (verdict.is_correct() || verdict.status == Verdict::Status::undecided) {
    return 0;
  }
  std::cerr << "on " << found << "\nthe answer is " << to_string(verdict) << '\n';
  if (!verdict.faults.empty()) {
    const auto fails_alike = [&](const Problem& problem) {
      const std::vector<Fault> faults = verdict_on(problem).faults;
      return !faults.empty() && faults.front().kind == verdict.faults.front().kind;
    };
    const Problem small = shrink(found, fails_alike, constraints);
    std::cerr << "shrunk to " << small << "\nthe answer is " << to_string(verdict_on(small))
              << "\nsee its roots with: vincent isolate '" << small.polynomial() << "'\n";
  }
  std::abort();
}

}  // namespace vincent::checks
