#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "solvers/process.hpp"
#include "solvers/target.hpp"

namespace vincent::harness {

// How to test a well-known solver.
struct Adapter {
  std::string_view name;
  std::string file;  // its ending tells how to run it
  std::string packages;
  Protocol protocol;
  Abilities abilities;
  JudgeFlags judge;
  std::vector<std::string> build_flags = {};
  std::vector<std::string> environment = {};
};

// Builds it if need be. Throws InputError, naming the package, if the solver is not installed.
std::vector<std::string> command_of(const Adapter& adapter, const std::filesystem::path& folder,
                                    const StopFlag& stop);

}  // namespace vincent::harness
