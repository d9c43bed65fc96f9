// Reports for people.
#include <fmt/core.h>

#include <set>

#include "campaigns/report.hpp"
#include "files/escape.hpp"
#include "sentence.hpp"

namespace vincent::harness {
namespace {

std::string text_of_example(const Json& example) {
  std::string text = fmt::format("  polynomial: {}\n  fault:      {}\n", problem_line(example),
                                 example.at("message").get<std::string>());
  for (const char* const key : {"reply", "hint", "note", "replay"}) {
    if (example.contains(key)) {
      text += fmt::format("  {:<11} {}\n", std::string(key) + ":", example[key].get<std::string>());
    }
  }
  return text;
}

}  // namespace

// The first release had no "problem", as it was always the polynomial.
std::string problem_line(const Json& example) {
  return abridged(example.value("problem", example.at("polynomial").get<std::string>()), 2000);
}

std::string text_of_counts(const Report& report) {
  const std::size_t narrowed = report.coverage.own_ranges.cases;
  return fmt::format("{} cases: {} passed, {} failed, {} skipped, {} undecided{}", report.cases,
                     report.judged() - report.failed, report.failed, report.skipped,
                     report.undecided,
                     narrowed == 0 ? "" : fmt::format("; {} judged only on a range", narrowed));
}

std::string text_of(const checks::WorstError& worst) {
  std::string text;
  const Json errors = json_of(worst);
  for (const auto& error : errors.items()) {
    text += fmt::format("{} {} {:.3g}", text.empty() ? "worst error:" : ",", error.key(),
                        error.value().get<double>());
  }
  return text;
}

std::string text_of_failure(const Json& failure) {
  std::string text = fmt::format("{} ({})\n", failure.at("kind").get<std::string>(),
                                 counted(count_at(failure, "count"), "case")) +
                     text_of_example(failure);
  std::set<std::string> shown{problem_line(failure)};
  for (const Json& other : failure.value("others", Json::array())) {
    if (shown.insert(problem_line(other)).second) {
      text += "  and also\n" + text_of_example(other);
    }
  }
  return printable(text);
}

std::string summary_of(const Report& report) {
  std::string text = text_of(report.coverage);
  if (report.distribution) {
    text += text_of_rates(*report.distribution) +
            text_of_quantiles(*report.distribution, report.worst_error);
  }
  if (const std::string worst = text_of(report.worst_error); !worst.empty()) {
    text += worst + "\n";
  }
  if (report.comparison) {
    text += text_of(*report.comparison, report.failed);
  }
  return text + text_of_counts(report);
}

std::string text_of(const Report& report) {
  std::string text;
  for (const Json& failure : report.failures.by_kind()) {
    text += text_of_failure(failure) + "\n";
  }
  const std::string doubt = report.doubt();
  return text + summary_of(report) + (doubt.empty() ? "" : "\n" + printable(doubt));
}

}  // namespace vincent::harness
