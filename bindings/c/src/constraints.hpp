#pragma once

#include "vincent/checks/generators.hpp"
#include "vincent/vincent.h"

namespace vincent::c {

checks::Constraints constraints_from(const vincent_constraints* given);

}  // namespace vincent::c
