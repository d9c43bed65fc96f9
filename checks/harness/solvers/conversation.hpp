#pragma once

#include <optional>
#include <string>
#include <vector>

#include "solvers/process.hpp"

namespace vincent::harness {

// Questions to a solver, whose process is started when there is none.
class Conversation {
 public:
  // `startup` is the time beyond the `timeout` for the first question to a process.
  Conversation(std::vector<std::string> command, Seconds timeout, Seconds startup,
               const StopFlag& stop)
      : command_(std::move(command)), timeout_(timeout), startup_(startup), stop_(&stop) {}
  Conversation(const Conversation&) = delete;
  Conversation& operator=(const Conversation&) = delete;
  ~Conversation();

  // After any end but `answered`, call `drop` or `hang_up` before the next question. A slow
  // start ends as `not_started`, wherever it can be told from a hang.
  Exchange ask(const std::string& line, Seconds wait);
  // As for a ChildProcess. It does not tell a slow start from a hang.
  Exchange ask_many(const std::string& text, std::size_t lines, Seconds wait);
  // Kills the process.
  void drop() { child_.reset(); }
  // Ends its input, and returns what it wrote beyond the replies that were taken.
  std::string hang_up(Seconds timeout);

  // What a process writes if it is asked nothing.
  struct Unasked {
    std::string banner;  // the start of what comes while its input is still open
    std::string all;     // once its input has ended too
    bool is_endless = false;
  };
  const Unasked& unasked();

  // A question that it has answered, if there is any: a quick one with a long reply, if possible.
  struct Known {
    std::string request;
    std::string reply;
    bool was_quick;
  };
  [[nodiscard]] const std::optional<Known>& known() const { return known_; }
  [[nodiscard]] Seconds slowest_reply() const { return slowest_reply_; }

 private:
  Exchange ask_fresh(const std::string& line, Seconds wait);
  Exchange timed(const std::string& line, Seconds wait);
  [[nodiscard]] Seconds allowance() const;

  std::vector<std::string> command_;
  Seconds timeout_;
  Seconds startup_;
  const StopFlag* stop_;
  std::optional<ChildProcess> child_;
  std::optional<Unasked> unasked_;
  std::optional<Seconds> slowest_start_;
  Seconds slowest_reply_{0};
  std::optional<Known> known_;
  std::size_t answers_ = 0;
  bool has_hung_ = false;
  int failed_starts_ = 0;  // in a row
};

}  // namespace vincent::harness
