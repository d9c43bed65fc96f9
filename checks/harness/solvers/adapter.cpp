#include "solvers/adapter.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <array>
#include <cstdlib>

#include "fingerprint.hpp"

namespace vincent::harness {
namespace {

namespace fs = std::filesystem;
using Words = std::vector<std::string>;

ChildProcess::Completion run_to_end(const Words& command, const StopFlag& stop) try {
  return ChildProcess(command, stop).finish(Seconds(900));
} catch (const InputError& error) {
  return {false, "", error.what()};
}

fs::path cache_folder() {
  for (const auto& [variable, below] :
       {std::pair{"XDG_CACHE_HOME", "vincent"}, std::pair{"HOME", ".cache/vincent"}}) {
    if (const char* const root = std::getenv(variable); root != nullptr && *root != '\0') {
      return fs::path(root) / below;
    }
  }
  throw InputError("set HOME or XDG_CACHE_HOME, so that an adapter can be built there");
}

// Cached under its preprocessed text, so that a new version of the solver's headers is built anew.
Words compiled(const Adapter& adapter, const fs::path& source, const StopFlag& stop) {
  const auto compile = [&](const Words& action) {
    Words command{source.extension() == ".c" ? "cc" : "c++", "-O1", source};
    command.insert(command.end(), action.begin(), action.end());
    command.insert(command.end(), adapter.build_flags.begin(), adapter.build_flags.end());
    return run_to_end(command, stop);
  };
  const ChildProcess::Completion text = compile({"-E", "-P"});
  if (!text.succeeded) {
    return {};
  }
  const fs::path program =
      cache_folder() / fmt::format("{}-{:016x}", adapter.name, checks::fingerprint(text.output));
  if (!fs::exists(program)) {
    fs::create_directories(program.parent_path());
    const std::string draft = fmt::format("{}.{}.part", program.string(), getpid());
    if (const ChildProcess::Completion build = compile({"-o", draft}); !build.succeeded) {
      throw InputError(
          fmt::format("the adapter for {} does not build: {}", adapter.name, build.errors));
    }
    fs::rename(draft, program);
  }
  return {program};
}

// Empty if the solver is missing.
Words command_for(const Adapter& adapter, const fs::path& source, const StopFlag& stop) {
  if (source.extension() == ".gp") {
    return run_to_end({"gp", "--version-short"}, stop).succeeded ? Words{"gp", "-q", "-f", source}
                                                                 : Words{};
  }
  if (source.extension() == ".lisp") {
    return run_to_end({"maxima", "--version"}, stop).succeeded
               ? Words{"maxima", "--very-quiet", "--batch-lisp=" + source.string()}
               : Words{};
  }
  if (source.extension() == ".cjs") {
    return run_to_end({"node", source}, stop).succeeded ? Words{"node", source} : Words{};
  }
  if (source.extension() == ".py") {
    // Debian's Python packages belong to Debian's own python3, which may not be first on PATH.
    for (const char* const python : {"python3", "/usr/bin/python3"}) {
      if (run_to_end({python, source}, stop).succeeded) {
        return {python, source};
      }
    }
    return {};
  }
  return compiled(adapter, source, stop);
}

fs::path source_of(const Adapter& adapter, const fs::path& folder) {
  fs::path source = folder / adapter.file;
  if (!fs::exists(source)) {
    throw InputError(fmt::format("the adapter '{}' is missing", source.string()));
  }
  return source;
}

std::string what_to_install(const Adapter& adapter) {
  if (adapter.package.source == Package::Source::npm) {
    return fmt::format("nodejs, and run 'npm install {}' in this folder", adapter.package.name);
  }
  const fs::path ending = fs::path(adapter.file).extension();
  return std::string(adapter.package.name) +
         (ending == ".c" || ending == ".cpp" ? ", and g++" : "");
}

}  // namespace

std::string missing_package_of(const Adapter& adapter, const fs::path& folder,
                               const StopFlag& stop) {
  constexpr std::array sources{"debian", "headers", "npm"};
  return command_for(adapter, source_of(adapter, folder), stop).empty()
             ? fmt::format("{} {}", sources.at(static_cast<std::size_t>(adapter.package.source)),
                           adapter.package.name)
             : "";
}

Words command_of(const Adapter& adapter, const fs::path& folder, const StopFlag& stop) {
  Words command = command_for(adapter, source_of(adapter, folder), stop);
  if (command.empty()) {
    throw InputError(fmt::format("{} is not installed; on Debian or Ubuntu, install the package {}",
                                 adapter.name, what_to_install(adapter)));
  }
  if (!adapter.environment.empty()) {
    command.insert(command.begin(), adapter.environment.begin(), adapter.environment.end());
    command.insert(command.begin(), "env");
  }
  return command;
}

}  // namespace vincent::harness
