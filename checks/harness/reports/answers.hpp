#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "engine.hpp"
#include "reports/case_labels.hpp"

// What each case was answered with, so that a baseline can tell when a solver claims less.
namespace vincent::harness {

// The parts of the claim, such as "roots multiplicity", and then "within N" if the solver named a
// narrower range with that many roots. Or else "skipped", "undecided" or "unread".
std::string form_of(const Outcome& outcome);
// Whether the outcome judges all that an answer of that form did.
bool covers(const Outcome& outcome, const std::string& form);

// Most solvers answer every case alike, so only the cases at which the form changes are listed.
class AnswerForms {
 public:
  // Indices must increase.
  void add(std::size_t index, const std::string& form);
  [[nodiscard]] bool is_too_long() const { return changes_.size() > CaseLabels::most; }
  // A case has the form of the last one here that is not after it.
  [[nodiscard]] std::map<std::size_t, std::string> changes() const { return changes_.by_case(); }

  [[nodiscard]] Json json() const { return changes_.json(); }
  // Throws InputError or Json::exception.
  static AnswerForms from(const Json& fields);
  // Of the cases below `reach`, given the forms of each shard by its number. Nothing if too long.
  static std::optional<AnswerForms> interleaved(
      const std::map<std::size_t, const AnswerForms*>& shards, std::size_t shard_count,
      std::size_t reach);

 private:
  CaseLabels changes_;
  std::string last_;
};

// Empty if there is no change at or before that case.
std::string form_at(const std::map<std::size_t, std::string>& changes, std::size_t index);

}  // namespace vincent::harness
