#pragma once

#include <optional>
#include <string>

#include "campaigns/distribution.hpp"
#include "campaigns/finding.hpp"

namespace vincent::checks {

// What a run found. It holds no times, so that equal campaigns give equal results.
struct Results {
  std::size_t cases = 0;
  std::size_t skipped = 0;
  std::size_t undecided = 0;
  std::size_t failed = 0;
  std::size_t known = 0;   // of those, the ones that a baseline excuses
  Findings findings = {};  // of the others
  WorstError worst_error = {};
  std::optional<Finding> worst_example = std::nullopt;  // the first case with that error
  Coverage coverage = {};
  Warnings warnings = {};
  std::string incomplete = {};  // why not all the cases asked for were run
  std::optional<Distribution> distribution = Distribution{};  // the first release stored none

  // Counts one more case, but makes no finding of it.
  void add(std::size_t index, const Case& subject, const Outcome& outcome);
  // Of another shard.
  void include(const Results& other);

  [[nodiscard]] std::size_t newly_failed() const { return failed - known; }
  [[nodiscard]] std::size_t judged() const { return cases - skipped - undecided; }
  // Why the run is no pass even if nothing failed, or else empty.
  [[nodiscard]] std::string doubt(bool has_tolerance) const;

 private:
  void note_errors(const WorstError& errors, const std::optional<Finding>& example);
};

}  // namespace vincent::checks
