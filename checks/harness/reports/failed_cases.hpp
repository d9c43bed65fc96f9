#pragma once

#include <cstdint>
#include <string>

#include "engine.hpp"
#include "reports/case_labels.hpp"

namespace vincent::harness {

// The sum of these over some cases tells whether a stream still has the same problems there.
std::uint64_t digest_of_case(std::size_t index, const checks::Problem& problem);
std::string text_of_digest(std::uint64_t digest);

// Which cases failed, and in what way. It makes a report a baseline.
struct FailedCases {
  CaseLabels kinds = {};
  CaseLabels mild_grades = {};  // of those that are not gross
  std::size_t reach = 0;        // every case of the report's shards below this index was run
  std::uint64_t digest = 0;

  // Indices must increase.
  void add(std::size_t index, const checks::Failure& failure, const checks::Problem& problem);
  // Of another shard. Throws InputError if they share a case.
  void include(const FailedCases& other);

  [[nodiscard]] Json json() const;
  // From a report with that many failures. Throws InputError or Json::exception.
  static FailedCases from(const Json& fields, std::size_t failed);
};

}  // namespace vincent::harness
