#pragma once

#include <map>
#include <string>

#include "campaigns/claim_parts.hpp"
#include "vincent/checks/generators.hpp"

namespace vincent::checks {

// How many cases, and the highest degree and the longest coefficient among them. The length of a
// floating-point number is that of its integer part, or of its reciprocal's.
struct Extent {
  std::size_t cases = 0;
  std::size_t degree = 0;
  std::size_t bits = 0;

  static Extent of(const Case& subject);
  void include(const Extent& other);
};

// The cases in which the solver named a range that leaves out part of what it was asked.
struct OwnRanges {
  std::size_t cases = 0;
  std::size_t roots = 0;  // distinct real ones, in what was asked
  std::size_t roots_inside = 0;
  std::map<std::string, std::size_t> examples = {};  // the first few by name, with their cases

  void include(const OwnRanges& other);
};

// What was judged. The order of inclusion does not matter, so shards add up to the whole.
struct Coverage {
  std::map<std::string, Extent> claims = {};  // by part; only those that were judged
  Extent whole = {};                          // the cases judged over all the range that was asked
  OwnRanges own_ranges = {};
  std::size_t unrecorded = 0;  // cases from reports that do not say what was judged
  std::size_t excused_roots = 0;
  std::size_t excusing_cases = 0;

  static Coverage of_claim(const Case& subject, const Claim& claim, const Verdict& verdict);
  // When Vincent tests itself.
  static Coverage of_properties(const Case& subject);

  void include(const Coverage& other);
  [[nodiscard]] bool goes_beyond_constants() const;
  [[nodiscard]] bool uses_tolerance() const;
};

// Why a run in which nothing failed may still be no pass.
constexpr const char* only_constants_judged = "no case was judged beyond constants";
constexpr const char* no_value_judged = "a tolerance was given, but no value was judged";

}  // namespace vincent::checks
