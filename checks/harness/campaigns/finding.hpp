#pragma once

#include "campaigns/campaign.hpp"

namespace vincent::harness {

// The first failure of one kind in one regime.
class Finding {
 public:
  Finding(const Campaign& campaign, std::size_t index, checks::Case subject, Outcome outcome);

  // If not, there is nothing to save or shrink.
  [[nodiscard]] bool blames_polynomial() const {
    return outcome_.kind() != failure_kind::out_of_step;
  }
  // Writes the vector as it stands, so that nothing is lost if the program is killed. A failed
  // write goes into the entry's note.
  void save();
  // From an entry of an earlier run. Returns the error, if there is one.
  static std::string save_if_missing(const Campaign& campaign, const Json& entry);
  // An interruption leaves it as it was, and gives false.
  bool shrink(Tester& tester);
  [[nodiscard]] std::size_t index() const { return index_; }
  [[nodiscard]] const Outcome& outcome() const { return outcome_; }
  // For the report, with a count of 1.
  [[nodiscard]] Json entry() const;

 private:
  [[nodiscard]] std::string replay_command() const;
  [[nodiscard]] Json vector() const;
  [[nodiscard]] checks::Problem shrunk(Tester& tester);

  const Campaign* campaign_;
  std::size_t index_;
  checks::Case original_;
  checks::Problem smallest_;
  Outcome outcome_;  // on smallest_
  std::filesystem::path file_;
  std::string note_;
  std::string write_error_;
};

}  // namespace vincent::harness
