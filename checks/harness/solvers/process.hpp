#pragma once

#include <sys/types.h>

#include <cstdint>
#include <string>
#include <vector>

#include "engine.hpp"
#include "solvers/descriptor.hpp"

namespace vincent::harness {

constexpr Seconds time_to_exit{1};  // for a solver whose input has ended

struct Exchange {
  enum class End { answered, exited, timed_out, flooded, not_started };

  End end = End::answered;
  std::string text;                // the reply, or what went wrong
  std::size_t lines_answered = 0;  // before the solver exited or timed out
};

// A command in a session of its own, spoken to in lines. It dies with the thread that started it.
// It inherits no signal settings and no other descriptors. The program must ignore SIGPIPE, and
// must not ignore SIGCHLD.
class ChildProcess {
 public:
  // Runs no shell. Throws InputError if the command cannot be started. It gets `shared`, if there
  // is one, as its `inherited_descriptor`.
  ChildProcess(const std::vector<std::string>& command, const StopFlag& stop, int shared = -1);
  ChildProcess(const ChildProcess&) = delete;
  ChildProcess& operator=(const ChildProcess&) = delete;
  // Ends it and its descendants.
  ~ChildProcess();

  // Sends that many lines, less the last newline, and returns as many. Each gets the whole timeout.
  // After any end but `answered` it cannot be asked again. Throws Interrupted once `stop` is set.
  Exchange ask(const std::string& text, Seconds timeout, std::size_t lines = 1);
  // Goes on after `ask` has timed out.
  Exchange wait(Seconds timeout);
  // Whether it has taken all that was sent.
  [[nodiscard]] bool has_read_all() const;

  // The first that it writes without being asked, or nothing if the time runs out.
  std::string listen(Seconds timeout);

  struct Completion {
    bool succeeded;
    std::string output;
    std::string errors;  // their end
  };
  // Closes its input and waits for it to exit, or for that much output that `ask` has not returned.
  Completion finish(Seconds timeout, std::size_t most_bytes = SIZE_MAX);

 private:
  static void open_pipe(Descriptor& read_end, Descriptor& write_end);
  // Waits a moment for any of the three pipes, and tells whether anything moved.
  bool pump(int milliseconds);
  [[nodiscard]] Exchange surplus() const;
  // How it ended, or nothing while it runs.
  [[nodiscard]] std::optional<std::string> ending() const;
  [[nodiscard]] std::string with_errors(const std::string& what) const;

  const StopFlag* stop_;
  pid_t pid_ = -1;
  Descriptor input_;
  Descriptor output_;
  Descriptor errors_;
  std::string request_;
  std::string_view unsent_;  // its end
  std::size_t lines_owed_ = 0;
  std::string received_;
  std::string error_tail_;
  bool was_asked_ = false;
  bool has_wide_pipes_ = false;
};

// Kills the processes of that session, and all that descend from any of them.
void kill_family(pid_t session);

}  // namespace vincent::harness
