// Reports for CI servers.
#include <fmt/core.h>

#include "files/escape.hpp"
#include "reports/report.hpp"

namespace vincent::harness {

std::string junit_of(const Report& report) {
  const std::string solver = xml_text(report.settings.at("solver").get<std::string>());
  const auto test_case = [&](const std::string& name, const std::string& body) {
    return fmt::format("    <testcase classname=\"{}\" name=\"{}\">{}</testcase>\n", solver,
                       xml_text(name), body);
  };
  const std::string doubt = report.has_failures() ? "" : report.doubt();
  std::string output;
  for (const std::string& warning : report.warnings.texts()) {
    output += "warning: " + warning + "\n";
  }
  output += summary_of(report);
  std::string cases = test_case(
      "campaign", (doubt.empty() ? "" : fmt::format("<error message=\"{}\"/>", xml_text(doubt))) +
                      fmt::format("<system-out>{}</system-out>", xml_text(output)));
  std::vector<std::vector<Finding>> failures = report.groups();
  std::erase_if(failures, [&](const auto& group) { return report.hunt && !group[0].is_gross(); });
  for (const std::vector<Finding>& group : failures) {
    const checks::Failure& failure = group.front().failure;
    cases += test_case(
        report.hunt ? failure.kind + ": " + problem_line(group.front()) : failure.kind,
        fmt::format(R"(<failure type="{}" message="{}">{}</failure>)", xml_text(failure.kind),
                    xml_text(failure.message), xml_text(text_of_group(report, group))));
  }
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
      "  <testsuite name=\"vincent {}: {}\" tests=\"{}\" failures=\"{}\" errors=\"{}\">\n"
      "{}  </testsuite>\n</testsuites>\n",
      report.hunt ? "hunt" : "campaign", solver, failures.size() + 1, failures.size(),
      doubt.empty() ? 0 : 1, cases);
}

}  // namespace vincent::harness
