#include "vincent/time_limit.hpp"

#include <algorithm>

#include "support/heartbeat.hpp"
#include "support/long_steps.hpp"
#include "vincent/error.hpp"

namespace vincent {
namespace {

// Per thread, so that an inner loop can stop without every formula carrying a clock.
thread_local std::optional<Seconds> thread_deadline;

Seconds clock_reading() { return std::chrono::steady_clock::now().time_since_epoch(); }

// Roughly what GMP manages on a current processor, on millions of bits.
constexpr double gcd_bits_per_second = 0x1p23;
constexpr double product_bits_per_second = 0x1p28;

void check_time_for(Seconds step) {
  TimeLimit::check();
  if (thread_deadline && step > Seconds(0.1) && clock_reading() + step > *thread_deadline) {
    throw LimitReached("the time limit is too short for numbers of this size");
  }
}

}  // namespace

void check_time_for_number(double bits) { check_time_for(Seconds(bits / gcd_bits_per_second)); }

void check_time_for_product(double bits) {
  check_time_for(Seconds(bits / product_bits_per_second));
}

TimeLimit::TimeLimit(std::optional<Seconds> allowed) : outer_deadline_(thread_deadline) {
  if (allowed) {
    const Seconds deadline = clock_reading() + *allowed;
    thread_deadline = std::min(deadline, outer_deadline_.value_or(deadline));
  }
}

TimeLimit::~TimeLimit() { thread_deadline = outer_deadline_; }

void TimeLimit::check() {
  Heartbeat::beat();
  if (thread_deadline && clock_reading() >= *thread_deadline) {
    throw LimitReached("the time limit was reached");
  }
}

}  // namespace vincent
