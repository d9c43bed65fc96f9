#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "solvers/process.hpp"
#include "solvers/target.hpp"

namespace vincent::harness {

// Where a solver comes from.
struct Package {
  enum class Source {
    debian,
    debian_headers,  // one that conflicts with others, so that it is better only unpacked
    npm
  };
  std::string_view name;
  Source source = Source::debian;
};

// How to test a well-known solver.
struct Adapter {
  std::string_view name;
  std::string file;  // its ending tells how to run it
  Package package;
  Protocol protocol;
  Abilities abilities;
  JudgeFlags judge;
  std::vector<std::string> build_flags = {};
  std::vector<std::string> environment = {};
};

// Nothing if the solver is installed. Otherwise a line such as "debian pari-gp" or "npm mathjs@15",
// which ./run acts on.
std::string missing_package_of(const Adapter& adapter, const std::filesystem::path& folder,
                               const StopFlag& stop);

// Builds it if need be. Throws InputError, naming the package, if the solver is not installed.
std::vector<std::string> command_of(const Adapter& adapter, const std::filesystem::path& folder,
                                    const StopFlag& stop);

}  // namespace vincent::harness
