#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "vincent/checks/generators.hpp"

namespace vincent::checks {

// The papers' examples, their traps, and polynomials from public bug reports. The simplest come
// first.
std::vector<Problem> corpus_problems();

// The endless series of a campaign: the opening cases that the constraints allow, small polynomials
// exhaustively, and then all families in turn. With a family, it has only that one's cases. The
// series is the same on every platform.
class CaseStream {
 public:
  // None of these first cases is repeated, unless the constraints or the family leave too few.
  static constexpr std::size_t remembered_cases = std::size_t{1} << 17U;

  // Throws InputError for an unknown family, or constraints that contradict each other.
  explicit CaseStream(const Constraints& constraints = {}, std::uint64_t seed = 1,
                      const std::string& family = "",
                      const std::vector<Problem>& opening = corpus_problems());

  // Indices must increase from call to call. Remembered cases that are passed over are still drawn.
  Case at(std::size_t index);
  Case next() { return at(next_); }

 private:
  struct Turn {
    std::size_t family;    // its row
    std::size_t symmetry;  // the turns of one draw follow each other, from 0
  };

  Case draw(std::size_t index);
  [[nodiscard]] Case attempt(std::size_t drawn, std::size_t attempt) const;
  bool is_new(const Problem& problem, bool remember);

  Constraints constraints_;
  std::uint64_t seed_;
  bool is_mixed_;
  std::vector<Case> opening_;
  std::vector<Turn> round_;
  std::vector<bool> seen_;  // by fingerprint: a collision only costs another draw
  std::size_t next_ = 0;
};

}  // namespace vincent::checks
