#pragma once

#include <string>

#include "command.hpp"
#include "reports/report.hpp"

namespace vincent::cli {

// The forms in which `campaign` and `merge` give their report.
class ReportFlags {
 public:
  void add_to(CLI::App& command);
  // Throws InputError if a file cannot be written, or is one of those that the run reads.
  void check_files(std::vector<std::string> inputs) const;
  // Prints it, and writes the files that were asked for.
  [[nodiscard]] Status deliver(const harness::Report& report) const;

 private:
  bool json_ = false;
  std::string junit_;
  std::string html_;
};

}  // namespace vincent::cli
