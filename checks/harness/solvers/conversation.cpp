#include "solvers/conversation.hpp"

#include <algorithm>

namespace vincent::harness {
namespace {

constexpr std::size_t most_parting_bytes = std::size_t{1} << 20U;
constexpr std::size_t answers_to_choose_from = 32;
constexpr Seconds quick_reply{0.05};
constexpr int most_failed_starts = 2;  // each costs the whole wait

}  // namespace

// A solver may have files to close.
Conversation::~Conversation() {
  try {
    hang_up(time_to_exit);
  } catch (const Interrupted&) {
    drop();
  }
}

Exchange Conversation::ask(const std::string& line, Seconds wait) {
  Exchange exchange = child_ ? timed(line, wait) : ask_fresh(line, wait);
  has_hung_ = has_hung_ || exchange.end == Exchange::End::timed_out;
  return exchange;
}

// Silence from a new process is a hang only if it repeats after the known question is answered.
// Once the solver has hung, that comes first. Until one is known, all that can be told is whether
// the process has come as far as to read.
Exchange Conversation::ask_fresh(const std::string& line, Seconds wait) {
  const auto not_started = [] {
    return Exchange{Exchange::End::not_started,
                    "the solver did not start in time; a longer --startup may help"};
  };
  if (failed_starts_ >= most_failed_starts) {
    return not_started();
  }
  if (!known_ || !has_hung_) {
    Exchange first = timed(line, wait + allowance());
    if (first.end != Exchange::End::timed_out || (!known_ && child_->has_read_all())) {
      failed_starts_ = 0;
      return first;
    }
    drop();
  }
  const Exchange::End start =
      known_ ? timed(known_->request, timeout_ + startup_).end : Exchange::End::timed_out;
  if (start == Exchange::End::timed_out) {
    ++failed_starts_;
    return not_started();
  }
  failed_starts_ = 0;
  if (start != Exchange::End::answered) {  // it has not been slow, so it needs no warming
    drop();
    return timed(line, wait + startup_);
  }
  return timed(line, wait);
}

Exchange Conversation::ask_many(const std::string& text, std::size_t lines, Seconds wait) {
  if (!child_) {
    Exchange start = ask(known_.value().request, timeout_);
    if (start.end != Exchange::End::answered) {
      return start;
    }
  }
  return child_->ask(text, wait, lines);
}

// Once a start has been timed, a hang on a first case need not wait out all of --startup.
Seconds Conversation::allowance() const {
  return slowest_start_ ? std::min(startup_, 4 * *slowest_start_) : startup_;
}

Exchange Conversation::timed(const std::string& line, Seconds wait) {
  const bool is_fresh = !child_;
  if (is_fresh) {
    child_.emplace(command_, *stop_);
  }
  const auto start = std::chrono::steady_clock::now();
  Exchange exchange = child_->ask(line, wait);
  const Seconds taken = std::chrono::steady_clock::now() - start;
  if (exchange.end != Exchange::End::answered) {
    return exchange;
  }
  if (is_fresh) {
    slowest_start_ = std::max(slowest_start_.value_or(taken), taken);
  } else {
    slowest_reply_ = std::max(slowest_reply_, taken);
  }
  const bool is_quick = taken < quick_reply;
  if (!known_ || (++answers_ < answers_to_choose_from && is_quick &&
                  (!known_->was_quick || exchange.text.size() > known_->reply.size()))) {
    known_ = Known{line, exchange.text, is_quick};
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
