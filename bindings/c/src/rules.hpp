#pragma once

#include "vincent/checks/verdict.hpp"
#include "vincent/vincent.h"

namespace vincent::c {

checks::JudgeOptions options_from(const vincent_rules* given);

}  // namespace vincent::c
