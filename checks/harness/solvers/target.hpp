#pragma once

#include <optional>
#include <string>
#include <vector>

#include "records/judge_flags.hpp"
#include "solvers/abilities.hpp"
#include "solvers/library.hpp"
#include "solvers/protocol.hpp"

namespace vincent::harness {

// For one case, when no --timeout is given.
constexpr Seconds longest_verdict{120};
constexpr Seconds usual_timeout{2};
constexpr Seconds usual_startup{3};

// What is under test, and how it is judged.
struct Target {
  std::vector<std::string> command;  // with neither this nor a library: Vincent itself
  std::optional<Library> library;
  std::string name;  // set for a named solver
  Protocol protocol = Protocol::json;
  JudgeFlags judge;
  std::optional<Seconds> timeout;      // for one case
  std::optional<Seconds> startup;      // added for a new process's first case
  std::optional<Abilities> abilities;  // of a named solver
  bool sends_ends = false;             // every request has a range
  bool has_stored_failures = false;    // they are run again, so none is a sign of a wrong flag

  [[nodiscard]] bool is_vincent() const { return command.empty() && !library; }
  // Throws InputError.
  [[nodiscard]] checks::Rules rules() const;
  [[nodiscard]] std::string description() const;
  // The flags that choose it again.
  [[nodiscard]] std::vector<std::string> arguments() const;
  // For when none of its replies could be read. Empty if the protocol is not the user's choice.
  [[nodiscard]] std::string protocol_hint() const;
};

}  // namespace vincent::harness
