#pragma once

#include <string>

#include "records/judge_flags.hpp"
#include "solvers/protocol.hpp"

namespace vincent::harness {

// Turns a solver's line into a reply.
class ReplyReader {
 public:
  // Throws InputError.
  ReplyReader(Protocol protocol, const JudgeFlags& flags);

  [[nodiscard]] const ReplyFormat& format() const { return format_; }
  [[nodiscard]] Reply read(const Request& request, const std::string& line) const;
  // If the failure is one of the usual first mistakes, how to mend it. Else empty.
  [[nodiscard]] std::string hint_for(const Outcome& failed, const Request& request,
                                     const checks::Referee& referee) const;

  // In floating point, bare numbers that no flag explains may well be meant as values, though they
  // are read as intervals. These tell whether such a line is not gross as values, and whether it is
  // gross as values and right as intervals.
  [[nodiscard]] bool may_be_values(const Request& request, const std::string& line) const;
  [[nodiscard]] bool can_only_be_intervals(const Request& request, const Reply& reply) const;

 private:
  // Nothing unless it is such a line, and can be graded.
  [[nodiscard]] std::optional<checks::Grade> grade_as_values(const Request& request,
                                                             const std::string& line) const;

  ReplyFormat format_;
  bool is_guessing_;
  checks::JudgeOptions judge_;
};

}  // namespace vincent::harness
