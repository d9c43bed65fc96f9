// The staged verdict against the plain judge. The bytes choose the problem and the answer.
#include <bit>

#include "properties/near_the_edge.hpp"
#include "targets.hpp"

namespace {

// Any finite doubles, so that the fuzzer can reach every exponent.
vincent::checks::Problem raw_problem(vincent::checks::Choices& choices) {
  std::vector<double> coefficients(choices.between(1, 5));
  for (double& coefficient : coefficients) {
    const std::uint64_t exponent = choices.between(0, 2046);
    const std::uint64_t digits = choices.between(0, 255);
    coefficient = choices.sign() * std::bit_cast<double>(exponent << 52U | digits << 44U);
  }
  coefficients.back() = coefficients.back() == 0 ? 1 : coefficients.back();
  vincent::checks::Problem problem = vincent::checks::Problem::of_doubles(coefficients);
  problem.basis = static_cast<vincent::checks::Basis>(choices.between(0, 2));
  return problem;
}

}  // namespace

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace vincent::checks;
  Choices for_problem({data, size / 2});
  Choices for_answer({data + size / 2, size - size / 2});
  const Problem problem =
      for_problem.one_in(4) ? raw_problem(for_problem) : draw_float_problem(for_problem, 6);
  EdgeTally tally;
  try {
    hold_staged_to_plain(problem, for_answer, 1, tally);
  } catch (const std::runtime_error& broken) {
    vincent::fuzz::require(false, broken.what());
  }
  return 0;
}
