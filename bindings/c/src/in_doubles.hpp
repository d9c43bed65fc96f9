// Reads the caller's structs for the staged verdict, with no exact arithmetic. Whatever is not read
// here goes to the plain judge, which also explains bad input. The caller holds a
// DefaultArithmetic.
#pragma once

#include <array>
#include <optional>

#include "staged/staged.hpp"
#include "vincent/vincent.h"

namespace vincent::c {

// Longer than any problem that the stages take.
using CoefficientStore = std::array<double, 32>;

// The problem without its coefficients, if all its ends are doubles.
std::optional<checks::FloatProblem> setting_in_doubles(const vincent_problem& fields);
// That setting with these coefficients, which are copied to the store.
std::optional<checks::FloatProblem> problem_in_doubles(checks::FloatProblem setting,
                                                       const vincent_problem& fields,
                                                       CoefficientStore& store);
std::optional<checks::FloatAnswer> answer_in_doubles(const vincent_claim& fields);
// Throws InputError for bad rules.
checks::StagedJudge staged_judge_for(const vincent_rules& rules);

}  // namespace vincent::c
