#pragma once

#include <string_view>

#include "parcel.hpp"
#include "vincent/checks/problem.hpp"
#include "vincent/vincent.h"

namespace vincent::c {

// What problems and constraints both state, as a problem without coefficients. Nothing is rounded.
checks::Problem setting_from(const char* precision, const char* basis,
                             const vincent_numbers& domain, const char* range);
checks::Problem problem_from(const vincent_problem* given);
// The constant 1, with all else as in that problem. Throws InputError if any of that is unusable.
checks::Problem constant_in_setting_of(vincent_problem fields);

vincent_case case_in(Parcel& parcel, const checks::Problem& problem, std::string_view family);
vincent_case* hand_over_case(const checks::Problem& problem, std::string_view family = "");

}  // namespace vincent::c
