#pragma once

#include "command.hpp"
#include "solvers/target.hpp"

namespace vincent::cli {

// The flags that say what `campaign` and `replay` test.
void add_target_flags(CLI::App& command, harness::Target& target);

// The target, ready to run. Throws InputError.
harness::Target resolved(harness::Target target, const Invocation& invocation,
                         const harness::StopFlag& stop);

}  // namespace vincent::cli
