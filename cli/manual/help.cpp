// --help, grouped by purpose and wrapped.
#include <fmt/format.h>

#include <sstream>

#include "manual/manual.hpp"

namespace vincent::cli {
namespace {

constexpr std::size_t help_width = 100;
constexpr std::size_t help_indent = 26;

struct Purpose {
  std::string_view heading;
  std::string_view names;  // in the order shown, each between spaces
};

// A flag that is in none of these comes under "Options", before them.
constexpr std::array flag_purposes{
    Purpose{"The solver", " --library --protocol --solver --timeout --startup "},
    Purpose{"The problems",
            " --degree --min-degree --max-degree --leading-zeros --precision --max-exponent"
            " --max-bits --square-free --basis --domain --range --ranges --range-ends "},
    Purpose{"What the solver promises",
            " --returns --distinct --clusters --select --padding --intervals --strict --require "},
    Purpose{"How answers are judged", " --grade --backward --ulps --abs --rel --oracle "},
    Purpose{"Which cases, and how many",
            " --seconds --cases --seed --jobs --fail-fast --shard --resume --stream --family"
            " --no-climb --no-bisect "},
    Purpose{"Input", " --file --format --order "},
    Purpose{"Output", " --baseline --json --html --junit --svg --save --no-shrink "},
    Purpose{"Limits", " --timeout --degree-limit --nesting-limit --size-limit --memory-limit "},
};

constexpr std::array command_purposes{
    Purpose{"Test a solver", " hunt campaign replay check generate merge "},
    Purpose{"Work with exact roots", " isolate count bounds compare sign continued-fraction "},
    Purpose{"Check Vincent itself", " crosscheck certify check-certificate tables "},
};

std::vector<std::string> words_of(std::string_view text) {
  std::istringstream stream{std::string(text)};
  return {std::istream_iterator<std::string>(stream), {}};
}

std::string help_row(const std::string& name, const std::string& description) {
  std::string row = "  " + name;
  std::size_t column = row.size() < help_indent ? row.size() : help_width;
  for (const std::string& word : words_of(description)) {
    if (column + 1 + word.size() > help_width) {
      row += '\n';
      column = 0;
    }
    const std::size_t start = std::max(column + 1, help_indent);
    row += std::string(start - column, ' ') + word;
    column = start + word.size();
  }
  return row + '\n';
}

std::string help_row(const CLI::Option& option) {
  const std::string name = option.nonpositional()
                               ? fmt::format("{}", fmt::join(spellings_of(option), ","))
                               : option.get_name();
  const bool has_value = option.nonpositional() && takes_value(option);
  return help_row(name + (has_value ? " " + option.get_type_name() : ""), option.get_description());
}

std::string flag_sections(const CLI::App& command) {
  std::vector<const CLI::Option*> left = shown_options(command);
  std::string sections;
  for (const Purpose& purpose : flag_purposes) {
    std::string rows;
    const bool applies = &purpose != flag_purposes.data() || takes_solver_command(command);
    for (const std::string& name : words_of(applies ? purpose.names : "")) {
      const auto place = std::find(left.begin(), left.end(), command.get_option_no_throw(name));
      if (place != left.end()) {
        rows += help_row(**place);
        left.erase(place);
      }
    }
    sections += rows.empty() ? "" : fmt::format("\n{}:\n{}", purpose.heading, rows);
  }
  std::erase(left, command.get_help_ptr());
  std::string rows;
  for (const CLI::Option* const option : left) {
    rows += help_row(*option);
  }
  return (rows.empty() ? "" : "\nOptions:\n" + rows) + sections + "\n" +
         help_row(*command.get_help_ptr());
}

std::string command_sections(const CLI::App& app) {
  std::string sections = "\nSubcommands:\n";
  for (const Purpose& purpose : command_purposes) {
    sections += fmt::format("\n{}\n", purpose.heading);
    for (const std::string& name : words_of(purpose.names)) {
      sections += help_row(name, app.get_subcommand(name)->get_description());
    }
  }
  return sections;
}

std::string own_solver_example(const std::string& verb) {
  const std::string start =
      "  vincent " + verb +
      (verb == "hunt"       ? " --degree 2"
       : verb == "campaign" ? " --degree 2 --precision binary64 --backward 1e-12"
                            : " vincent-failures");
  return fmt::format(
      "\nFor a solver of your own, as a shared library or as a program that answers lines:\n"
      "{0} --library ./solver.so\n{0} --protocol plain -- ./solver\n",
      start);
}

}  // namespace

std::string help_of(const CLI::App& command) {
  const bool is_top = command.get_parent() == nullptr;
  std::string usage =
      is_top ? "vincent COMMAND [FLAGS]" : "vincent " + command.get_name() + " [FLAGS]";
  for (const CLI::Option* const option : shown_options(command)) {
    usage += option->nonpositional() ? "" : " " + positional_usage(*option, option->get_name());
  }
  usage += takes_solver_command(command) ? " [-- COMMAND...]" : "";
  const bool has_solver = is_top || takes_solver_command(command);
  return fmt::format("{}\n{}\nUsage: {}\n{}{}\n{}\n", command.get_description(),
                     has_solver ? own_solver_example(is_top ? "hunt" : command.get_name()) : "",
                     usage, is_top ? command_sections(command) : "", flag_sections(command),
                     command.get_footer());
}

}  // namespace vincent::cli
