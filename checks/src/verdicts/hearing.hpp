#pragma once

#include <optional>

#include "complex/root_discs.hpp"
#include "verdicts/standard.hpp"

namespace vincent::checks {

// A problem and a claim, in lowest terms, which can be judged by several standards while the roots
// are found only once. Its maker holds an ExponentRange.
class Hearing {
 public:
  // Throws InputError.
  Hearing(const Problem& posed, const Claim& claimed, const JudgeOptions& given);

  const Problem problem;
  const Claim claim;  // its range is the one that is judged
  const JudgeOptions options;
  const Polynomial polynomial;

  // It is undecided only if a complex value is on the edge of what is allowed, and nothing else is
  // wrong. Throws LimitReached.
  Verdict verdict(const Standard& on_line, const Standard& in_plane);

  Oracle& oracle();
  RootDiscs& discs();
  // That the discs have at least: beyond those that the complex values are written with, so that
  // their errors can be measured.
  [[nodiscard]] long disc_bits() const;

 private:
  Verdict verdict_on_line(const Standard& standard);

  std::optional<Oracle> oracle_;
  std::optional<RootDiscs> discs_;
};

// The verdict that `work` returns, or the one that says why it threw.
template <typename Work>
Verdict verdict_within(const std::optional<Seconds>& timeout, Work work) {
  const ExponentRange widest;
  try {
    const TimeLimit limit(timeout);
    return work();
  } catch (const InputError& error) {
    return {Verdict::Status::invalid, {}, error.what()};
  } catch (const LimitReached& limit) {
    return {Verdict::Status::undecided, {}, limit.what()};
  }
}

}  // namespace vincent::checks
