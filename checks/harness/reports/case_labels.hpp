#pragma once

#include <map>
#include <string>

#include "records/json.hpp"

namespace vincent::harness {

// A label on some of a run's cases, at a byte or two each.
class CaseLabels {
 public:
  // A report with more keeps none, so that its size has a bound.
  static constexpr std::size_t most = 1'000'000;

  CaseLabels() = default;
  explicit CaseLabels(const std::map<std::size_t, std::string>& labels);

  // Indices must increase.
  void add(std::size_t index, const std::string& label);
  // Of another shard. Throws InputError if they share a case.
  void include(const CaseLabels& other);

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] std::map<std::size_t, std::string> by_case() const;

  [[nodiscard]] Json json() const;
  // Throws InputError or Json::exception.
  static CaseLabels from(const Json& fields);

 private:
  struct List {
    std::string gaps;
    std::size_t next = 0;  // the index after the last one
  };

  std::map<std::string, List> lists_;  // by label
  std::size_t size_ = 0;
};

}  // namespace vincent::harness
