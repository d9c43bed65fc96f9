#pragma once

#include <string>
#include <vector>

#include "problems/float_format.hpp"
#include "sentence.hpp"
#include "verdicts/backward_scale.hpp"
#include "verdicts/hearing.hpp"
#include "verdicts/places.hpp"

namespace vincent::checks {

// A root, for a witness and for a message.
struct Exhibit {
  Range witness;  // a point, if it is a short rational
  std::string name;
};

// One claim being judged.
struct Trial {
  Hearing& hearing;
  const Standard& standard;
  const Problem& problem = hearing.problem;
  const Polynomial& polynomial = hearing.polynomial;
  const Claim& claim = hearing.claim;
  const JudgeOptions& options = hearing.options;
  Oracle& oracle = hearing.oracle();
  RootIndices in_range = oracle.roots_in(claim.range);
  Verdict verdict = {};
  std::optional<BackwardScale> scale = std::nullopt;  // if values are judged by backward error

  template <typename... Parts>
  void fault(FaultKind kind, const Range& witness, const Parts&... message) {
    verdict.faults.push_back({kind, witness, sentence(message...)});
  }

  // Whose steps are ulps.
  [[nodiscard]] FloatFormat format() const { return FloatFormat::of(problem.precision); }
  // Those of the range.
  [[nodiscard]] RootIndices roots_in(const Range& range) const;
  // The witness holds no end of a claimed interval, and no claimed bound.
  Exhibit exhibit(std::size_t root);
};

Range read_as(const ClaimedInterval& interval, Convention convention);
// A short exact number, or else about 17 digits.
std::string brief(const Rational& x);
// "smallest" or "largest"
std::string_view word_for(Selection selection);
// " (ulps 3, relative error 4e-16)", to end a message.
std::string described(const WorstError& error);

void judge_intervals(Trial& trial);
void judge_values(Trial& trial);

// Both take the values in increasing order.
Unmatched match_forward(Trial& trial, const std::vector<Rational>& values);
Unmatched match_backward(Trial& trial, const std::vector<Rational>& values);

}  // namespace vincent::checks
