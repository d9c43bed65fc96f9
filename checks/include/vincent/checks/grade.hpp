#pragma once

#include <string>
#include <string_view>

#include "vincent/checks/verdict.hpp"

namespace vincent::checks {

enum class Grade {
  sound,       // what a careful solver in that precision could give
  inaccurate,  // it has lost digits that the problem's conditioning does not explain
  gross,       // no tolerance that a sane user would state excuses it
};

std::string_view name_of(Grade grade);

struct Grading {
  Grade grade = Grade::sound;
  // The share of a root's size by which the answer is off, from 0 to 1. It ranks answers of one
  // grade, and decides nothing.
  double harm = 0;
  // Wrong for any grade but `sound`, with the faults that prove the grade, the gravest first. The
  // grade means nothing if this is undecided or invalid.
  Verdict verdict = {};
};

// It needs no tolerance, and ignores that of the options. docs/verdicts.md defines the grades.
Grading grade(const Problem& problem, const Claim& claim, const JudgeOptions& options = {});

// One sentence on the gravest fault, and on why conditioning does not excuse it. Empty for a sound
// answer. The grading must be that of this problem and claim.
std::string explain(const Problem& problem, const Claim& claim, const Grading& grading);

}  // namespace vincent::checks
