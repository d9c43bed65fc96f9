// All three are written from the commands' own definitions, so a new flag appears in them by
// itself.
#pragma once

#include <CLI/CLI.hpp>
#include <string>
#include <vector>

namespace vincent::cli {

std::string help_of(const CLI::App& command);
std::string man_page(const CLI::App& app);
std::string bash_completion(const CLI::App& app);

// "-f" and "--file". A positional argument has none.
inline std::vector<std::string> spellings_of(const CLI::Option& option) {
  std::vector<std::string> spellings;
  for (const std::string& name : option.get_snames()) {
    spellings.push_back("-" + name);
  }
  for (const std::string& name : option.get_lnames()) {
    spellings.push_back("--" + name);
  }
  return spellings;
}

// As --help shows them: an empty group hides one.
inline std::vector<const CLI::Option*> shown_options(const CLI::App& command) {
  return command.get_options(
      [](const CLI::Option* option) { return !option->get_group().empty(); });
}
inline std::vector<const CLI::App*> shown_commands(const CLI::App& app) {
  return app.get_subcommands([](const CLI::App* command) { return !command->get_group().empty(); });
}

// "[POLY]" or "REPORT...", with that text for its name.
inline std::string positional_usage(const CLI::Option& option, const std::string& name) {
  const std::string words = name + (option.get_items_expected_max() > 1 ? "..." : "");
  return option.get_required() ? words : "[" + words + "]";
}

inline bool takes_value(const CLI::Option& option) { return option.get_items_expected_min() > 0; }
inline bool takes_solver_command(const CLI::App& command) {
  return command.get_option_no_throw("--solver") != nullptr;
}

}  // namespace vincent::cli
