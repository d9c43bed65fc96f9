#pragma once

#include <map>
#include <string>
#include <utility>
#include <vector>

#include "records/json.hpp"
#include "vincent/checks/problem.hpp"

namespace vincent::harness {

// A campaign's counterexamples: for each kind, the earliest that was drawn in each regime, so that
// the many extreme ones do not hide an ordinary one. docs/formats.md gives an example's keys.
class Failures {
 public:
  // Counts one more such case, if there is an example already.
  bool count_again(const std::string& kind, std::string_view drawn_regime);
  // Adds its "count", and keeps it if it is the earliest. It may bring "others".
  void add(Json example);
  // Puts a shrunk example in the place of the original.
  void replace(Json example);
  void hint_at_all(const std::string& hint);

  [[nodiscard]] bool empty() const { return examples_.empty(); }
  [[nodiscard]] std::size_t count_of(const std::string& kind) const;
  [[nodiscard]] std::vector<Json> all() const;
  // The most ordinary example of each kind, with the "count" of the whole kind and its "others".
  // The most ordinary come first.
  [[nodiscard]] std::vector<Json> by_kind() const;
  // In that order, each on its own and with its own count. Those of a kind that shrank to one
  // problem are one.
  [[nodiscard]] std::vector<Json> distinct() const;

 private:
  std::map<std::pair<std::string, std::string>, Json> examples_;  // by kind and drawn regime
};

// The shrunk one. Throws InputError.
checks::Problem problem_of_example(const Json& example);

}  // namespace vincent::harness
