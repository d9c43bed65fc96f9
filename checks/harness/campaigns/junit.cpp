// Reports for CI servers.
#include <fmt/core.h>

#include "campaigns/report.hpp"
#include "files/escape.hpp"

namespace vincent::harness {

std::string junit_of(const Report& report) {
  const std::string solver = xml_text(report.settings.at("solver").get<std::string>());
  const auto test_case = [&](const std::string& name, const std::string& body) {
    return fmt::format("    <testcase classname=\"{}\" name=\"{}\">{}</testcase>\n", solver,
                       xml_text(name), body);
  };
  const std::string doubt = report.failures.empty() ? report.doubt() : "";
  std::string output;
  for (const std::string& warning : report.warnings.texts()) {
    output += "warning: " + warning + "\n";
  }
  output += summary_of(report);
  std::string cases = test_case(
      "campaign", (doubt.empty() ? "" : fmt::format("<error message=\"{}\"/>", xml_text(doubt))) +
                      fmt::format("<system-out>{}</system-out>", xml_text(output)));
  const std::vector<Json> failures = report.failures.by_kind();
  for (const Json& failure : failures) {
    const auto kind = failure.at("kind").get<std::string>();
    cases += test_case(
        kind, fmt::format(R"(<failure type="{}" message="{}">{}</failure>)", xml_text(kind),
                          xml_text(failure.at("message").get<std::string>()),
                          xml_text(text_of_failure(failure))));
  }
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
      "  <testsuite name=\"vincent campaign: {}\" tests=\"{}\" failures=\"{}\" errors=\"{}\">\n"
      "{}  </testsuite>\n</testsuites>\n",
      solver, failures.size() + 1, failures.size(), doubt.empty() ? 0 : 1, cases);
}

}  // namespace vincent::harness
