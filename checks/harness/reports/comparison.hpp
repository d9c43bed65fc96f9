#pragma once

#include <map>
#include <set>
#include <string>

#include "records/json.hpp"

namespace vincent::harness {

// How a run differs from its baseline. The order of inclusion does not matter.
struct Comparison {
  struct Mended {
    std::string kind;  // as it failed before
    std::string problem;
  };

  std::size_t known = 0;     // failed as before
  std::size_t changed = 0;   // new, as they failed in another way before, or less gravely
  std::size_t untried = 0;   // new, as the baseline did not run them
  std::size_t unjudged = 0;  // failed before, and are now undecided or not answered in full
  std::size_t dropped = 0;   // did not fail before, and are now not answered in full
  // Of the baseline.
  std::string identity = {};
  std::size_t unanswered = 0;    // its skipped and undecided cases, which `dropped` may include
  bool is_case_by_case = false;  // it records each answer, so `dropped` includes none of those
  std::set<std::size_t> mended = {};
  std::map<std::size_t, Mended> examples = {};  // the first few of those

  void add_mended(std::size_t index, Mended example);
  // Throws InputError if that is with another baseline.
  void include(const Comparison& other);
  // Why the run proves less than its baseline, or else empty.
  [[nodiscard]] std::string doubt() const;
};

// `failed` counts the known failures too.
Json json_of(const Comparison& comparison, std::size_t failed);
// Throws InputError or Json::exception.
Comparison comparison_from(const Json& fields);
// Whole lines.
std::string text_of(const Comparison& comparison, std::size_t failed);

}  // namespace vincent::harness
