// Reports for people.
#include <fmt/format.h>

#include <set>

#include "files/escape.hpp"
#include "problems/problem_text.hpp"
#include "reports/report.hpp"
#include "sentence.hpp"

namespace vincent::harness {
namespace {

constexpr std::size_t longest_row = 2000;

std::string list_of(const std::vector<std::string>& items) {
  return items.empty() ? "none" : abridged(fmt::format("{}", fmt::join(items, ", ")), longest_row);
}

std::string literals_of(const checks::Problem& problem) {
  std::vector<std::string> literals;
  literals.reserve(problem.coefficients.size());
  for (const Rational& coefficient : problem.coefficients) {
    literals.push_back(checks::literal_of(coefficient, problem.precision));
  }
  return fmt::format("{} ({}{})", list_of(literals),
                     problem.precision == Precision::binary32 ? "floats, " : "",
                     problem.basis == checks::Basis::bernstein ? "from the start of the domain"
                                                               : "from the constant term up");
}

std::string row_of(const std::string& name, const std::string& text) {
  return fmt::format("  {:<11} {}\n", name + ":", text);
}

// A hunt has no tolerance, so the sentence on the grade says all that the verdict's message does.
std::string text_of_finding(const Finding& finding, bool is_of_hunt) {
  const bool is_explained = is_of_hunt && !finding.evidence.explanation.empty();
  std::string text = row_of("polynomial", problem_line(finding));
  text += is_of_hunt ? row_of("input", literals_of(finding.problem)) : "";
  text += is_explained ? "" : row_of("fault", finding.failure.message);
  for (const auto& [name, row] : rows_of(finding)) {
    const bool is_said = name == (is_of_hunt ? "reply" : "answer") && finding.evidence.answer;
    if (is_of_hunt && name == "grade") {
      text += is_explained ? row_of("fault", finding.evidence.explanation) : "";
    } else if (!is_said) {
      text += row_of(name, row);
    }
  }
  return text;
}

}  // namespace

std::string problem_line(const Finding& finding) {
  return abridged(to_string(finding.problem), longest_row);
}

std::vector<std::pair<std::string, std::string>> rows_of(const Finding& finding) {
  const checks::Evidence& evidence = finding.evidence;
  std::vector<std::pair<std::string, std::string>> rows;
  if (finding.reply) {
    rows.emplace_back("reply", abridged(*finding.reply, longest_row));
  }
  if (evidence.answer) {
    rows.emplace_back("answer", list_of(*evidence.answer));
  }
  if (evidence.true_roots) {
    rows.emplace_back("true roots", list_of(*evidence.true_roots));
  }
  if (finding.severity && finding.failure.fault) {
    rows.emplace_back("grade",
                      sentence(name_of(finding.failure.severity.grade),
                               evidence.explanation.empty() ? "" : ". ", evidence.explanation));
  }
  for (const auto& [name, text] : {std::pair{"hint", finding.failure.hint},
                                   {"note", finding.note},
                                   {"replay", finding.replay}}) {
    if (!text.empty()) {
      rows.emplace_back(name, text);
    }
  }
  return rows;
}

std::string text_of_counts(const Report& report) {
  const std::size_t narrowed = report.coverage.own_ranges.cases;
  std::string text =
      fmt::format("{} cases: {} {}, {} {}, {} skipped, {} undecided{}", report.cases,
                  report.judged() - report.failed, report.hunt ? "not gross" : "passed",
                  report.failed, report.hunt ? "gross" : "failed", report.skipped, report.undecided,
                  narrowed == 0 ? "" : fmt::format("; {} judged only on a range", narrowed));
  if (const std::size_t set_aside = report.hunt ? report.hunt->set_aside : 0; set_aside > 0) {
    text += fmt::format(
        "\nAnother {}, or {} of all, look gross in the same ways. They were set aside unjudged.",
        set_aside, text_of(Rate{report.cases + set_aside, set_aside}));
  }
  return text;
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

std::string text_of_group(const Report& report, const std::vector<Finding>& group) {
  const Finding& first = group.front();
  if (report.hunt) {
    return printable(fmt::format("{}: {}\n{}", name_of(first.failure.severity.grade),
                                 first.failure.kind, text_of_finding(first, true)));
  }
  std::string text = fmt::format("{} ({})\n", first.failure.kind,
                                 counted(report.findings.count_of(first.failure.kind), "case"));
  std::set<std::string> shown;
  for (const Finding& finding : group) {
    if (shown.insert(problem_line(finding)).second) {
      text += (&finding == &first ? "" : "  and also\n") + text_of_finding(finding, false);
    }
  }
  return printable(text);
}

std::string text_of(const HuntNotes& hunt, bool has_failures) {
  if (hunt.command.empty()) {
    return "";
  }
  std::string flags;
  for (const auto& [name, value] : hunt.tolerance) {
    flags += fmt::format(" --{} {}", name, value);
  }
  const bool needs_baseline = !hunt.baseline_command.empty();
  const std::string met =
      flags.empty()
          ? ""
          : fmt::format("{} meets{}{}.\n",
                        has_failures ? "Apart from its gross faults, the solver" : "The solver",
                        flags, needs_baseline ? " in 99% of a campaign's cases" : "");
  return printable(
      needs_baseline
          ? fmt::format("{}To let its known failures pass in CI, and catch new ones:\n  {}\n  {}\n",
                        met, hunt.baseline_command, hunt.command)
          : fmt::format("{}To hold it to that in CI:\n  {}\n", met, hunt.command));
}

std::string summary_of(const Report& report) {
  if (report.hunt) {
    return text_of(report.coverage) + text_of_counts(report);
  }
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
  for (const std::vector<Finding>& group : report.groups()) {
    text += text_of_group(report, group) + "\n";
  }
  text += summary_of(report);
  if (const std::string doubt = report.doubt(); !doubt.empty()) {
    text += "\n" + printable(doubt);
  }
  if (report.hunt && !report.hunt->command.empty()) {
    text += "\n\n" + text_of(*report.hunt, report.has_failures());
    text.pop_back();
  }
  return text;
}

}  // namespace vincent::harness
