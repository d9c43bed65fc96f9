#include <fmt/format.h>

#include "manual/manual.hpp"

namespace vincent::cli {
namespace {

// So that roff takes none of it for markup, and a command can be copied from the page.
std::string roff_text(std::string_view text) {
  std::string escaped;
  for (const char c : text) {
    if (c == '.' && (escaped.empty() || escaped.back() == '\n')) {
      escaped += "\\&";
    }
    constexpr std::string_view special = "\\-'`^~";
    constexpr std::array names{"\\e", "\\-", "\\(aq", "\\(ga", "\\(ha", "\\(ti"};
    const std::size_t place = special.find(c);
    escaped += place == std::string_view::npos ? std::string(1, c) : names.at(place);
  }
  return escaped;
}

std::string roff_bold(std::string_view text) { return "\\fB" + roff_text(text) + "\\fR"; }
std::string roff_italic(std::string_view text) { return "\\fI" + roff_text(text) + "\\fR"; }

std::string man_heading_of(const CLI::Option& option) {
  if (!option.nonpositional()) {
    return roff_italic(option.get_name());
  }
  std::vector<std::string> spellings = spellings_of(option);
  std::transform(spellings.begin(), spellings.end(), spellings.begin(), roff_bold);
  return fmt::format("{}{}", fmt::join(spellings, ", "),
                     takes_value(option) ? " " + roff_italic(option.get_type_name()) : "");
}

std::string man_entries(const CLI::App& command) {
  std::string entries;
  for (const CLI::Option* option : shown_options(command)) {
    if (option != command.get_help_ptr() || command.get_parent() == nullptr) {
      entries += fmt::format(".TP\n{}\n{}\n", man_heading_of(*option),
                             roff_text(option->get_description()));
    }
  }
  return entries;
}

std::string man_usage(const CLI::App& command) {
  std::string usage =
      roff_bold("vincent " + command.get_name()) + " [" + roff_italic("flags") + "]";
  for (const CLI::Option* option : shown_options(command)) {
    if (!option->nonpositional()) {
      usage += " " + positional_usage(*option, roff_italic(option->get_name()));
    }
  }
  return takes_solver_command(command)
             ? usage + " [" + roff_bold("--") + " " + roff_italic("command") + "...]"
             : usage;
}

std::string man_section(const CLI::App& command) {
  return fmt::format(".SS {}\n{}\n.PP\n{}\n{}.PP\n.nf\n{}\n.fi\n", roff_text(command.get_name()),
                     man_usage(command), roff_text(command.get_description()), man_entries(command),
                     roff_text(command.get_footer()));
}

}  // namespace

std::string man_page(const CLI::App& app) {
  std::string sections;
  for (const CLI::App* command : shown_commands(app)) {
    sections += man_section(*command);
  }
  return fmt::format(R"(.TH VINCENT 1 "" "vincent {}" "User Commands"
.nh
.ad l
.SH NAME
vincent \- {}
.SH SYNOPSIS
\fBvincent\fR \fIcommand\fR [\fIflags\fR] [\fIarguments\fR]
.SH DESCRIPTION
.nf
{}
.fi
.SH OPTIONS
{}.SH COMMANDS
{}.SH SEE ALSO
The manual is installed as \fIshare/doc/vincent/README.md\fR and the pages under \fIdocs\fR beside it.)",
                     VINCENT_VERSION, roff_text(app.get_description()), roff_text(app.get_footer()),
                     man_entries(app), sections);
}

}  // namespace vincent::cli
