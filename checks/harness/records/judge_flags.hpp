#pragma once

#include <map>
#include <string>

#include "records/claims.hpp"
#include "vincent/checks/verdict.hpp"

namespace vincent::harness {

// The flags of `check`, and --require, as typed, by name without the dashes. Saved failures and
// reports keep them in this form. A switch has the value "true".
using JudgeFlags = std::map<std::string, std::string>;

// Whether the flag is typed without a value.
bool is_switch(std::string_view name);

// Throws InputError.
checks::JudgeOptions judge_options(const JudgeFlags& flags);

// The parts that "require" names. Throws InputError.
std::vector<ClaimPart> required_parts(const JudgeFlags& flags);

// For these two, "grade" counts as a tolerance.
JudgeFlags without_tolerance(JudgeFlags flags);
// Any tolerance among the flags replaces all those among the defaults.
JudgeFlags with_defaults(JudgeFlags flags, const JudgeFlags& defaults);

}  // namespace vincent::harness
