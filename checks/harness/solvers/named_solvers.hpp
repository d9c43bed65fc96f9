#pragma once

#include <filesystem>
#include <string>

#include "solvers/process.hpp"
#include "solvers/target.hpp"

namespace vincent::harness {

std::string solver_names();

// As missing_package_of gives it.
std::string missing_package(const std::string& solver, const std::filesystem::path& adapters,
                            const StopFlag& stop);

// Completes a target whose `name` is set, building its adapter if need be. Throws InputError,
// naming the package, if the solver is not installed.
Target with_named_solver(Target target, const std::filesystem::path& adapters,
                         const StopFlag& stop);

}  // namespace vincent::harness
