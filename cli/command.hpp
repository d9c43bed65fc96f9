#pragma once

#include <CLI/CLI.hpp>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "output.hpp"

namespace vincent::cli {

// What the command line chose.
struct Invocation {
  std::string program;                      // as it was called
  std::vector<std::string> solver_command;  // the words after "--"
  std::function<Status()> action;
};

// Adds a command whose flags are an Options, filled in by its `add_to`, and carried out by its
// `run`.
template <typename Options>
void add_command(CLI::App& app, Invocation& invocation, const std::string& name,
                 const std::string& purpose, const std::string& example) {
  CLI::App* const command = app.add_subcommand(name, purpose)->footer("Example:\n  " + example);
  const auto options = std::make_shared<Options>();
  options->add_to(*command);
  command->callback([options, &invocation] {
    invocation.action = [options, &invocation] { return options->run(invocation); };
  });
}

// One file each, but for the three on algebraic numbers.
void add_isolate(CLI::App& app, Invocation& invocation);
void add_count(CLI::App& app, Invocation& invocation);
void add_bounds(CLI::App& app, Invocation& invocation);
void add_crosscheck(CLI::App& app, Invocation& invocation);
void add_check(CLI::App& app, Invocation& invocation);
void add_generate(CLI::App& app, Invocation& invocation);
void add_hunt(CLI::App& app, Invocation& invocation);
void add_campaign(CLI::App& app, Invocation& invocation);
void add_merge(CLI::App& app, Invocation& invocation);
void add_replay(CLI::App& app, Invocation& invocation);
void add_certify(CLI::App& app, Invocation& invocation);
void add_check_certificate(CLI::App& app, Invocation& invocation);
void add_algebraic(CLI::App& app, Invocation& invocation);
void add_tables(CLI::App& app, Invocation& invocation);

}  // namespace vincent::cli
