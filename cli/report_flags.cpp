#include "report_flags.hpp"

#include <fmt/core.h>

#include "files/files.hpp"
#include "flags.hpp"
#include "page/page.hpp"
#include "paths.hpp"
#include "warning_log.hpp"

namespace vincent::cli {

void ReportFlags::add_to(CLI::App& command) {
  command.add_option("--junit", junit_, "Also write the report as JUnit XML")->type_name("FILE");
  command.add_option("--html", html_, "Also write the report as one self-contained page")
      ->type_name("FILE");
  add_json_flag(command, json_);
}

void ReportFlags::check_files(std::vector<std::string> inputs) const {
  for (const auto& [flag, path] : {std::pair{"--junit", junit_}, std::pair{"--html", html_}}) {
    require_writable_file(path, flag);
    for (const std::string& input : inputs) {
      if (is_same_file(path, input)) {
        throw InputError(fmt::format("{}: '{}' is in use for something else", flag, path));
      }
    }
    inputs.push_back(path);
  }
}

Status ReportFlags::deliver(const harness::Report& report) const {
  WarningLog().write(report.warnings.texts());
  json_ ? print_json(harness::json_of(report)) : print(harness::text_of(report));
  Status status = report.has_failures()
                      ? Status::wrong
                      : (report.doubt().empty() ? Status::done : Status::undecided);
  for (const auto& [path, content_of] :
       {std::pair{junit_, &harness::junit_of}, std::pair{html_, &page_of}}) {
    try {
      if (!path.empty()) {
        harness::write_file(path, content_of(report));
      }
    } catch (const harness::WriteError& error) {
      complain(error.what());
      status = worse(status, Status::undecided);
    }
  }
  return status;
}

}  // namespace vincent::cli
