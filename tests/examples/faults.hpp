#pragma once

#include "support.hpp"
#include "vincent/checks/verdict.hpp"

namespace vincent::checks {

// Each fault as "kind witness". Both oracles must agree.
inline std::vector<std::string> faults(const std::string& polynomial, const Claim& claim,
                                       JudgeOptions options = {}) {
  options.oracle = OracleKind::both;
  const Verdict verdict = judge(poly(polynomial), claim, options);
  EXPECT_EQ(verdict.reason, "");
  EXPECT_EQ(verdict.is_correct(), verdict.faults.empty());
  std::vector<std::string> found;
  found.reserve(verdict.faults.size());
  for (const Fault& fault : verdict.faults) {
    found.push_back(sentence(name_of(fault.kind), " ", fault.witness));
  }
  return found;
}

inline Claim values(const std::vector<std::string>& texts, const Range& range = {}) {
  std::vector<Rational> list(texts.size());
  std::transform(texts.begin(), texts.end(), list.begin(), number);
  return {.range = range, .values = list};
}

inline JudgeOptions backward(const char* e) { return {.tolerance = {.backward = number(e)}}; }

}  // namespace vincent::checks
