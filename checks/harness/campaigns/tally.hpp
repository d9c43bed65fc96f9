#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <vector>

#include "campaigns/finding.hpp"

namespace vincent::harness {

// What a campaign knows after its first so many cases, and whether that is enough to stop.
class Tally {
 public:
  explicit Tally(const Campaign& campaign);

  // Takes the next case. Returns it if it is a new example, to be saved and shrunk.
  std::optional<Finding> enter(checks::Case subject, const Outcome& outcome);
  // Takes what became of that. One that is not finished is taken up again by a resumed run.
  void settle(const Finding& finding, bool is_finished);

  [[nodiscard]] const Report& report() const { return report_; }
  [[nodiscard]] bool has_stopped() const { return !report_.incomplete.empty(); }
  [[nodiscard]] std::vector<Finding> unfinished() const;
  // With the hints that only the whole run can give.
  [[nodiscard]] Report final_report() const;

  [[nodiscard]] Json state() const;
  // Draws the cases so far from a new stream, and saves the failures whose files are gone.
  // Throws InputError or Json::exception.
  void restore(const Json& state, checks::CaseStream& stream, const StopFlag& stop);

 private:
  std::optional<Finding> enter_new_failure(std::size_t index, checks::Case subject,
                                           const Outcome& outcome);
  [[nodiscard]] bool has_enough_to_show() const;
  [[nodiscard]] std::string reason_to_stop() const;

  const Campaign* campaign_;
  Report report_;
  std::map<std::size_t, Finding> unfinished_;  // by case, as they were found
  std::size_t telling_failures_ = 0;           // those that count towards an early stop
  std::size_t cases_at_first_ = 0;             // of those
  std::uint64_t digest_ = 0;                   // of the cases that the stream remembers
};

}  // namespace vincent::harness
