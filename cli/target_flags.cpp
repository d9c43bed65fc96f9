#include "target_flags.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <cstdlib>
#include <fstream>
#include <sstream>

#include "files/escape.hpp"
#include "flags.hpp"
#include "paths.hpp"
#include "solvers/named_solvers.hpp"
#include "solvers/solvers.hpp"
#include "support/table.hpp"

namespace vincent::cli {

void add_target_flags(CLI::App& command, harness::Target& target) {
  command.add_option("--solver", target.name, "One of: " + harness::solver_names())
      ->type_name("NAME");
  add_text_flag(
      command, "--library", "FILE[:SYMBOL]",
      [&target](const std::string& text) { target.library = harness::Library::named(text); },
      "A shared library with int solve(const double* coefficients, int degree, double* roots)");
  const auto read_protocol = [&target](const std::string& name) {
    if (name != "json" && name != "plain") {
      throw InputError("the choices are: json, plain");
    }
    target.protocol = name == "json" ? harness::Protocol::json : harness::Protocol::plain;
  };
  add_text_flag(command, "--protocol", "NAME", read_protocol,
                "How to speak to the command after '--': json (default) or plain");
  add_seconds_flag(command, "--timeout", target.timeout,
                   "For one case (default 2; 20 with --solver; 120 for Vincent itself)");
  add_seconds_flag(command, "--startup", target.startup,
                   "Extra time for the first case of a process (default 3)");
  add_judge_flags(command, target.judge);
  const auto read_required = [&target](const std::string& names) {
    std::string& list = target.judge["require"] = names_in(harness::claim_parts_named(names));
    std::erase(list, ' ');
  };
  add_text_flag(
      command, "--require", "PART,...", read_required,
      "A skip fails, and so does a reply without these: " + names_in(harness::claim_parts()));
}

harness::Target resolved(harness::Target target, const Invocation& invocation,
                         const harness::StopFlag& stop) {
  harness::judge_options(target.judge);  // bad flags are refused before anything is started
  target.command = invocation.solver_command;
  const std::array ways{!target.name.empty(), target.library.has_value(), !target.command.empty()};
  if (std::count(ways.begin(), ways.end(), true) > 1) {
    throw InputError(target.library
                         ? "give only one of --library, --solver and a command after '--'"
                         : "give --solver or a command after '--', not both");
  }
  if (target.library) {
    target.protocol = harness::Protocol::plain;  // in which its inputs and replies are shown
    require_loadable(target, stop);
  }
  if (target.name.empty()) {
    if (target.is_vincent() && target.judge.contains("require")) {
      throw InputError(
          "--require needs a solver: give --solver, --library or a command after '--'");
    }
    return target;
  }
  return with_named_solver(std::move(target), data_folder() / "adapters", stop);
}

bool is_program(const std::string& word) {
  std::error_code ignored;
  if (std::filesystem::is_regular_file(word, ignored)) {
    std::string start(4, ' ');
    std::ifstream(word).read(start.data(), std::ssize(start));
    return start == "\177ELF" || (start.starts_with("#!/") && access(word.c_str(), X_OK) == 0);
  }
  const char* const search_path = std::getenv("PATH");
  const bool is_bare =
      word.find('/') == std::string::npos && !std::filesystem::exists(word, ignored);
  std::istringstream folders(search_path != nullptr && is_bare ? search_path : "");
  for (std::string folder; std::getline(folders, folder, ':');) {
    if (std::filesystem::is_regular_file(std::filesystem::path(folder) / word, ignored)) {
      return true;
    }
  }
  return false;
}

std::string misplaced_solver(const std::string& word) {
  const bool is_library = word.ends_with(".so") || word.find(".so:") != std::string::npos;
  return fmt::format("'{}' was not expected; if it is the solver, {}: {}", word,
                     is_library ? "name it with a flag" : "put its command last, after '--'",
                     harness::shell_command({is_library ? "--library" : "--", word}));
}

}  // namespace vincent::cli
