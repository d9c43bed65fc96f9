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

  [[nodiscard]] Reply read(const Request& request, const std::string& line) const;
  // If the failure is one of the usual first mistakes, how to mend it. Else empty.
  [[nodiscard]] std::string hint_for(const Outcome& failed, const Request& request,
                                     const checks::Referee& referee) const;

 private:
  ReplyFormat format_;
};

}  // namespace vincent::harness
