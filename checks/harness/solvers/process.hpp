#pragma once

#include <sys/types.h>

#include <cstdint>
#include <string>
#include <vector>

#include "engine.hpp"

namespace vincent::harness {

struct Exchange {
  enum class End { answered, exited, timed_out, flooded };

  End end = End::answered;
  std::string text;  // the reply, or what went wrong
};

// A command in a session of its own, spoken to in lines. It dies with the thread that started it.
// It inherits no signal settings and no other descriptors. The program must ignore SIGPIPE, and
// must not ignore SIGCHLD.
class ChildProcess {
 public:
  // Runs no shell. Throws InputError if the command cannot be started.
  ChildProcess(const std::vector<std::string>& command, const StopFlag& stop);
  ChildProcess(const ChildProcess&) = delete;
  ChildProcess& operator=(const ChildProcess&) = delete;
  // Ends it and its descendants.
  ~ChildProcess();

  // After any end but `answered` it cannot be asked again. Throws Interrupted once `stop` is set.
  Exchange ask(const std::string& line, Seconds timeout);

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
  class Descriptor {
   public:
    Descriptor() = default;
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;
    ~Descriptor() { reset(); }
    void reset(int number = -1);
    [[nodiscard]] int number() const { return number_; }

   private:
    int number_ = -1;
  };

  static void open_pipe(Descriptor& read_end, Descriptor& write_end);
  // Waits a moment for any of the three pipes, and tells whether anything moved.
  bool pump(std::string_view& unsent, int milliseconds);
  // How it ended, or nothing while it runs.
  [[nodiscard]] std::optional<std::string> ending() const;
  [[nodiscard]] std::string with_errors(const std::string& what) const;

  const StopFlag* stop_;
  pid_t pid_ = -1;
  Descriptor input_;
  Descriptor output_;
  Descriptor errors_;
  std::string received_;
  std::string error_tail_;
  bool was_asked_ = false;
};

// Kills the processes of that session, and all that descend from any of them.
void kill_family(pid_t session);

}  // namespace vincent::harness
