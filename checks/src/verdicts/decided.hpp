#pragma once

#include "vincent/checks/verdict.hpp"

namespace vincent::checks {

// Turns "invalid" and "undecided" back into the exceptions that `judge` caught.
inline Verdict decided(Verdict verdict) {
  if (verdict.status == Verdict::Status::invalid) {
    throw InputError(verdict.reason);
  }
  if (verdict.status == Verdict::Status::undecided) {
    throw LimitReached(verdict.reason);
  }
  return verdict;
}

}  // namespace vincent::checks
