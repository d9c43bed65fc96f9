#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "vincent/checks/generators.hpp"

namespace vincent::checks {

// The papers' examples, their traps, and polynomials from public bug reports. The simplest come
// first.
std::vector<Problem> corpus_problems();
std::vector<Problem> corpus_problems(std::size_t stream_version);

// The endless series of a campaign: the opening cases that the constraints allow, small polynomials
// exhaustively, and then all families in turn. With a family, it has only that one's cases. The
// series of one version is the same on every platform, and in every release.
class CaseStream {
 public:
  // None of these first cases is repeated, unless the constraints or the family leave too few.
  static constexpr std::size_t remembered_cases = std::size_t{1} << 17U;
  static constexpr std::size_t latest_version = 1;

  // The family may also be "corpus" or "exhaustive", the two parts of the opening. Throws
  // InputError for an unknown family or version, or constraints that contradict each other.
  explicit CaseStream(const Constraints& constraints = {}, std::uint64_t seed = 1,
                      const std::string& family = "",
                      const std::vector<Problem>& opening = corpus_problems(),
                      std::size_t version = latest_version);

  // Indices must increase from call to call. Remembered cases that are passed over are still drawn.
  Case at(std::size_t index);
  Case next() { return at(next_); }
  // A part of the opening has only so many cases, which then come again. Otherwise SIZE_MAX.
  [[nodiscard]] std::size_t period() const { return round_.empty() ? opening_.size() : SIZE_MAX; }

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
