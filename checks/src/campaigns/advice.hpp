#pragma once

#include <map>
#include <string>
#include <vector>

#include "vincent/checks/verdict.hpp"

namespace vincent::checks {

// The campaign that holds a solver to what it did in a hunt.
struct Advice {
  // By flag. Empty if the solver gives no values, or meets no tolerance even in most cases.
  std::map<std::string, std::string> tolerance = {};
  std::size_t cases = 0;        // of the stream, all of which the hunt has tried
  bool needs_baseline = false;  // some of those fail under the tolerance
};

struct Answered {
  Problem problem;
  Claim claim;
};

// What a hunt saw, of the answers that are not gross.
struct Experience {
  std::vector<Answered> of_stream = {};
  std::vector<Answered> worst_of_search = {};
  double noise = 0;  // the largest value that stood for the root 0
  std::size_t stream_cases = 0;
  bool has_gross_in_stream = false;
  bool has_gross = false;

  void include(Experience other);
};

// The tightest round tolerance that all those answers meet. A solver with gross faults has errors
// of every size below them, so it gets the one that 99% of the stream's answers meet.
Advice advice_from(const Experience& seen, const JudgeOptions& options);

}  // namespace vincent::checks
