#pragma once

#include <mutex>
#include <string>

#include "campaigns/results.hpp"

namespace vincent::checks {

// What a run tells the world outside the library, and asks of it. By default it keeps nothing.
class Recorder {
 public:
  virtual ~Recorder() = default;

  // Each case of a campaign, in order and under the run's lock. Tells whether it is a failure that
  // a baseline has too.
  virtual bool enter(std::size_t /*index*/, const Case& /*subject*/, const Outcome& /*outcome*/) {
    return false;
  }
  // Whether the baseline has a failure of that kind on this problem, or at its degree.
  [[nodiscard]] virtual bool knows(const Problem& /*problem*/, const std::string& /*kind*/) const {
    return false;
  }
  [[nodiscard]] virtual bool knows_degree_of(const Problem& /*problem*/,
                                             const std::string& /*kind*/) const {
    return false;
  }
  // A finding as it stands, from any thread: once before it is shrunk, so that nothing is lost if
  // the program is killed, and once when it is settled.
  virtual void keep(Finding& /*finding*/) {}
  // One that it kept, and that has since given way to a worse one.
  virtual void discard(const Finding& /*finding*/) {}
  // Some ten times a second, and at the end, from a thread of its own. The lock guards the results,
  // and may be given up.
  virtual void watch(const Results& /*so_far*/, Seconds /*elapsed*/,
                     std::unique_lock<std::mutex>& /*lock*/) {}
};

}  // namespace vincent::checks
