#pragma once

#include "vincent/checks/verdict.hpp"

namespace vincent::checks {

// With its finite ends open or closed by the convention.
inline Range with_ends(Range range, Convention convention) {
  const bool closed = convention == Convention::closed;
  range.lo_closed = range.lo && (closed || convention == Convention::right_open);
  range.hi_closed = range.hi && (closed || convention == Convention::left_open);
  return range;
}

}  // namespace vincent::checks
