#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "command.hpp"
#include "files/entries.hpp"
#include "reading_flags.hpp"
#include "warning_log.hpp"

namespace vincent::cli {

// A command's result for one polynomial. Only the form that will be printed need be filled in.
struct Answer {
  Json fields = Json::object();
  std::string text = {};
  Status status = Status::done;
};

// Runs a command on its argument, or on each entry of a file.
class Batch {
 public:
  using Work = std::function<Answer(const harness::Record&)>;

  void add_to(CLI::App& command);
  // A bad or undecided entry gets its own line of output, and the rest go on.
  [[nodiscard]] Status run(const Work& work) const;
  [[nodiscard]] Status run_file(const std::string& path, const Work& work) const;

  [[nodiscard]] const InputLimits& limits() const { return reading_.parse.limits; }

  bool json = false;
  harness::ProblemFlags form;
  // A vector says what form it has, so that the flags can name another to write it in.
  bool vectors_keep_their_form = false;

 private:
  [[nodiscard]] Status run_entry(harness::Entry entry, const std::string& path,
                                 const ParseOptions& parse, const Work& work) const;

  std::optional<std::string> argument_;
  std::optional<std::string> file_;
  std::optional<Format> format_;
  ReadingFlags reading_;
  mutable std::vector<std::string> warnings_;  // not yet given
  mutable WarningLog log_;
};

// The polynomial as a heading, cut short if long.
std::string heading_of(const harness::Record& record);

}  // namespace vincent::cli
