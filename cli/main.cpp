#include <csignal>
#include <iostream>
#include <sstream>

#include "command.hpp"
#include "files/files.hpp"
#include "flags.hpp"
#include "manual/manual.hpp"
#include "memory.hpp"
#include "paths.hpp"
#include "solvers/library.hpp"
#include "solvers/named_solvers.hpp"
#include "target_flags.hpp"

namespace vincent::cli {
namespace {

// Takes out of the arguments what CLI11 would misread.
void prepare(const CLI::App& app, std::vector<std::string>& arguments, Invocation& invocation) {
  const auto is_named = [&](const CLI::App* command) {
    return command->get_name() == arguments[0];
  };
  if (arguments[0].starts_with('-')) {
    return;
  }
  const std::vector<const CLI::App*> named = app.get_subcommands(is_named);
  if (named.empty()) {
    throw InputError("there is no command '" + arguments[0] + "'; see vincent --help");
  }
  const auto dashes = std::find(arguments.begin(), arguments.end(), "--");
  if (dashes != arguments.end() && takes_solver_command(*named[0])) {
    invocation.solver_command.assign(dashes + 1, arguments.end());
    if (invocation.solver_command.empty()) {
      throw InputError("a command should follow '--'");
    }
    arguments.erase(dashes, arguments.end());
  } else if (dashes != arguments.end()) {
    arguments.erase(dashes);
  }
  protect_formulas(*named[0], arguments);
}

// Like --version, it prints its text in place of any command.
void add_printing_flag(CLI::App& app, const std::string& name,
                       std::string (*text_of)(const CLI::App&), const std::string& help) {
  app.add_flag_callback(
      name, [&app, text_of] { throw CLI::CallForVersion(text_of(app), 0); }, help);
}

Status run(const std::string& program, std::vector<std::string> arguments) {
  CLI::App app("Finds the faults of polynomial root solvers, and finds real roots exactly.",
               "vincent");
  app.set_version_flag("--version", "vincent " VINCENT_VERSION);
  add_printing_flag(app, "--man", man_page, "Print the man page, in roff");
  add_printing_flag(app, "--completion", bash_completion, "Print the completion script for bash");
  const auto print_missing = [](const std::string& solver) {
    const harness::StopFlag never = false;
    throw CLI::CallForVersion(harness::missing_package(solver, data_folder() / "adapters", never),
                              0);
  };
  add_text_flag(app, "--missing", "SOLVER", print_missing,
                "Print the package that a ready adapter lacks, if any");
  app.formatter_fn([](const CLI::App* command, const std::string& /*name*/,
                      CLI::AppFormatMode /*mode*/) { return help_of(*command); });
  app.require_subcommand(1);
  app.footer(
      "Each command has its own --help, with an example.\n"
      "Exit status: 0 done, 1 a claim is wrong, 2 bad input, 3 undecided.");
  Invocation invocation{program, {}, {}};
  for (const auto add : {add_hunt, add_campaign, add_replay, add_check, add_generate, add_merge,
                         add_isolate, add_count, add_bounds, add_algebraic, add_crosscheck,
                         add_certify, add_check_certificate, add_tables}) {
    add(app, invocation);
  }
  if (arguments.empty()) {
    std::cerr << app.help();
    return Status::bad_input;
  }
  prepare(app, arguments, invocation);
  try {
    app.parse(std::vector<std::string>(arguments.rbegin(), arguments.rend()));
  } catch (const CLI::Success& request) {  // --help, --version and their like
    std::ostringstream text;
    app.exit(request, text);
    print(CLI::detail::trim_copy(text.str()));
    return Status::done;
  } catch (const CLI::ParseError& error) {
    bool takes_formula = true;
    for (const CLI::App* const command : app.get_subcommands()) {
      takes_formula = !takes_solver_command(*command);
      std::string stray = command->remaining().empty() ? "-" : command->remaining().front();
      std::erase(stray, formula_mark);
      if (takes_solver_command(*command) && invocation.solver_command.empty() &&
          error.get_exit_code() == static_cast<int>(CLI::ExitCodes::ExtrasError) &&
          !stray.starts_with('-')) {
        throw InputError(misplaced_solver(stray));
      }
    }
    std::string message = error.what();
    std::erase(message, formula_mark);
    throw InputError(message + (takes_formula ? "; put a polynomial in quotes, and see --help"
                                              : "; see --help"));
  }
  return invocation.action();
}

Status run_and_report(int count, char** words) try {
  return run(words[0], {words + 1, words + count});
} catch (const InputError& error) {
  complain(error.what());
  return Status::bad_input;
} catch (const harness::Interrupted&) {
  complain("undecided: interrupted");
  return Status::undecided;
} catch (const std::exception& error) {  // a limit, a failed write, or a fault of our own
  complain(std::string("undecided: ") + error.what());
  return Status::undecided;
}

}  // namespace
}  // namespace vincent::cli

int main(int count, char** words) {
  if (count == 4 && words[1] == vincent::harness::host_flag) {
    return vincent::harness::host_library({words[2], words[3]});
  }
  std::ios::sync_with_stdio(false);
  std::signal(SIGXFSZ, SIG_IGN);  // a file that grows too large is then a failed write
  vincent::cli::guard_allocations();
  return static_cast<int>(vincent::cli::run_and_report(count, words));
}
