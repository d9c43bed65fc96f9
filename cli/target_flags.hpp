#pragma once

#include "command.hpp"
#include "solvers/target.hpp"

namespace vincent::cli {

// The flags that say what `campaign` and `replay` test.
void add_target_flags(CLI::App& command, harness::Target& target);

// The target, ready to run. Throws InputError.
harness::Target resolved(harness::Target target, const Invocation& invocation,
                         const harness::StopFlag& stop);

// Whether that word names a program or a library, as a path or on the PATH.
bool is_program(const std::string& word);
// What to say of a word that may be meant as the solver, but follows no flag and no '--'.
std::string misplaced_solver(const std::string& word);

}  // namespace vincent::cli
