#include "vincent/checks/fuzz.hpp"

#include <cstdlib>
#include <iostream>

#include "arithmetic/float.hpp"
#include "fingerprint.hpp"
#include "staged/staged.hpp"
#include "vincent/checks/shrink.hpp"

namespace vincent::checks {
namespace {

bool is_proved_in_stages(const Problem& problem, const Claim& claim, const JudgeOptions& options) {
  const DefaultArithmetic arithmetic;
  std::vector<double> coefficients;
  std::vector<double> numbers;
  const std::optional<FloatAnswer> answer = FloatAnswer::of(claim, problem.range, numbers);
  const std::optional<FloatProblem> in_doubles =
      answer ? FloatProblem::of(problem, coefficients) : std::nullopt;
  return answer && in_doubles && StagedJudge(options).proves_correct(*in_doubles, *answer);
}

// The input decides, so that running it again repeats a finding.
bool is_sampled(const std::uint8_t* data, std::size_t size) {
  constexpr std::uint64_t one_in = 251;
  return fingerprint({reinterpret_cast<const char*>(data), size}) % one_in == 0;
}

}  // namespace

int fuzz_solver(const std::uint8_t* data, std::size_t size, const Solver& solve,
                const JudgeOptions& options, const Constraints& constraints) {
  return fuzz_problem_solver(
      data, size, [&](const Problem& problem) { return solve(problem.polynomial()); }, options,
      constraints);
}

int fuzz_problem_solver(const std::uint8_t* data, std::size_t size, const ProblemSolver& solve,
                        const JudgeOptions& options, const Constraints& constraints) {
  const auto verdict_on = [&](const Problem& problem) {
    const std::optional<Claim> reply = solve(problem);
    return reply && !is_proved_in_stages(problem, *reply, options) ? judge(problem, *reply, options)
                                                                   : Verdict{};
  };
  const Problem found = case_from_bytes({data, size}, constraints).problem;
  const std::optional<Claim> claim = solve(found);
  const bool is_proved = claim && is_proved_in_stages(found, *claim, options);
  if (!claim || (is_proved && !is_sampled(data, size))) {
    return 0;
  }
  const Verdict verdict = judge(found, *claim, options);
  if (verdict.is_correct() || verdict.status == Verdict::Status::undecided) {
    return 0;
  }
  std::cerr << "on " << found << "\nthe answer is " << to_string(verdict) << '\n';
  if (is_proved) {
    std::cerr << "but the staged verdict passed it, which is a fault in Vincent\n";
  } else if (!verdict.faults.empty()) {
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
