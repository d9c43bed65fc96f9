#include "solvers/conversation.hpp"

#include <algorithm>

namespace vincent::harness {
namespace {

constexpr std::size_t most_parting_bytes = std::size_t{1} << 20U;

}  // namespace

// A solver may have files to close.
Conversation::~Conversation() {
  try {
    hang_up(time_to_exit);
  } catch (const Interrupted&) {
    drop();
  }
}

Exchange Conversation::ask(const std::string& line, Seconds timeout) {
  const bool fresh = !child_;
  if (fresh) {
    child_.emplace(command_, *stop_);
  }
  // Once a start has been timed, a hang on a first case need not wait out the whole allowance.
  const Seconds allowance = slowest_start_ ? std::min(startup_, 4 * *slowest_start_) : startup_;
  const auto start = std::chrono::steady_clock::now();
  Exchange exchange = child_->ask(line, fresh ? timeout + allowance : timeout);
  const Seconds taken = std::chrono::steady_clock::now() - start;
  if (exchange.end == Exchange::End::answered && fresh) {
    slowest_start_ = std::max(slowest_start_.value_or(taken), taken);
  } else if (exchange.end == Exchange::End::answered) {
    slowest_reply_ = std::max(slowest_reply_, taken);
  }
  return exchange;
}

std::string Conversation::hang_up(Seconds timeout) {
  std::string rest = child_ ? child_->finish(timeout, most_parting_bytes).output : "";
  drop();
  return rest;
}

// Only a solver that writes something at all is waited for, to tell a banner from a farewell.
const Conversation::Unasked& Conversation::unasked() {
  if (!unasked_) {
    const auto start = std::chrono::steady_clock::now();
    const std::string all =
        ChildProcess(command_, *stop_).finish(startup_ + time_to_exit, most_parting_bytes).output;
    const Seconds taken = std::chrono::steady_clock::now() - start;
    unasked_ = {all.empty() ? "" : ChildProcess(command_, *stop_).listen(taken + time_to_exit), all,
                all.size() >= most_parting_bytes};
  }
  return *unasked_;
}

}  // namespace vincent::harness
