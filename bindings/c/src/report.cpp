#include "report.hpp"

#include <limits>

#include "boundary.hpp"
#include "callback.hpp"
#include "problem.hpp"
#include "problems/problem_text.hpp"

namespace vincent::c {
namespace {

using checks::Finding;

std::string row_of(std::string_view name, const std::string& text) {
  constexpr std::size_t name_width = 11;
  return text.empty()
             ? ""
             : sentence("  ", name, ":", std::string(name_width - name.size(), ' '), text, "\n");
}

std::string list_of(const std::optional<std::vector<std::string>>& items) {
  if (!items) {
    return "";
  }
  std::string text;
  for (const std::string& item : *items) {
    text += sentence(text.empty() ? "" : ", ", item);
  }
  return text.empty() ? "none" : text;
}

// A hunt has no tolerance, so the sentence on the grade says all that the verdict's message does.
std::string text_of_finding(const Finding& finding, bool is_of_hunt) {
  std::vector<std::string> literals;
  literals.reserve(finding.problem.coefficients.size());
  for (const Rational& coefficient : finding.problem.coefficients) {
    literals.push_back(checks::literal_of(coefficient, Precision::binary64));
  }
  const checks::Evidence& evidence = finding.evidence;
  const bool is_explained = is_of_hunt && !evidence.explanation.empty();
  return sentence(name_of(finding.failure.severity.grade), ": ", finding.failure.kind, "\n",
                  row_of("polynomial", to_string(finding.problem)),
                  row_of("ascending", list_of(literals)),
                  row_of("answer", finding.reply.value_or(list_of(evidence.answer))),
                  row_of("true roots", list_of(evidence.true_roots)),
                  row_of("fault", is_explained ? evidence.explanation : finding.failure.message),
                  row_of("note", finding.note), "\n");
}

std::string text_of_advice(const checks::Advice& advice, bool has_gross) {
  std::string fields;
  for (const auto& [name, value] : advice.tolerance) {
    fields += sentence(fields.empty() ? "" : ", ", ".", name, " = \"", value, "\"");
  }
  return fields.empty() ? ""
                        : sentence(has_gross ? "\nApart from its gross faults, the" : "\nThe",
                                   " solver meets {", fields, "}",
                                   advice.needs_baseline ? " in 99% of a campaign's cases." : ".");
}

std::string text_of_run(const RunRecord& run, const std::vector<Finding>& findings) {
  const checks::Results& results = run.results;
  std::string text;
  for (const Finding& finding : findings) {
    text += text_of_finding(finding, run.hunt.has_value());
  }
  text += sentence(results.cases, " cases: ", results.judged() - results.failed,
                   run.hunt ? " not gross, " : " passed, ", results.failed,
                   run.hunt ? " gross, " : " failed, ", results.skipped, " skipped, ",
                   results.undecided, " undecided");
  if (run.hunt && run.hunt->set_aside > 0) {
    text += sentence("\nAnother ", run.hunt->set_aside,
                     " look gross in the same ways. They were set aside unjudged.");
  }
  if (const std::string doubt = run.doubt(); !doubt.empty()) {
    text += "\n" + doubt;
  }
  if (run.hunt && run.hunt->advice) {
    text += text_of_advice(*run.hunt->advice, results.failed > 0);
  }
  return text;
}

vincent_finding finding_in(Parcel& parcel, const Finding& finding) {
  const std::optional<std::vector<std::string>>& roots = finding.evidence.true_roots;
  std::vector<const char*> literals;
  for (const std::string& root : roots.value_or(std::vector<std::string>{})) {
    literals.push_back(parcel.text(root));
  }
  literals.push_back(nullptr);  // so that a list of no roots has an address
  const checks::Case& drawn = finding.original;
  return {.kind = parcel.text(finding.failure.kind),
          .message = parcel.text(finding.failure.message),
          .grade = parcel.text(name_of(finding.failure.severity.grade)),
          .harm = finding.failure.severity.harm,
          .explanation = parcel.text(finding.evidence.explanation),
          .shrunk = parcel.keep(case_in(parcel, finding.problem,
                                        finding.problem == drawn.problem ? drawn.family : "")),
          .original = parcel.keep(case_in(parcel, drawn.problem, drawn.family)),
          .answer = finding.claim ? parcel.keep(answer_in(parcel, *finding.claim, finding.reply))
                                  : nullptr,
          .true_roots = roots ? parcel.array(literals) : nullptr,
          .true_root_count = literals.size() - 1,
          .count = finding.count,
          .note = parcel.text(finding.note)};
}

vincent_advice advice_in(Parcel& parcel, const checks::Advice& advice,
                         const checks::Constraints& sent) {
  const auto allowed = [&](const char* name) {
    return advice.tolerance.contains(name) ? parcel.text(advice.tolerance.at(name)) : nullptr;
  };
  return {.ulps = allowed("ulps"),
          .abs = allowed("abs"),
          .rel = allowed("rel"),
          .backward = allowed("backward"),
          .precision = parcel.text(checks::name_of(sent.precision)),
          .max_exponent = sent.max_exponent.value_or(0),
          .cases = advice.cases,
          .has_misses = advice.needs_baseline};
}

}  // namespace

vincent_report* hand_over_report(const RunRecord& run) {
  const checks::Results& results = run.results;
  const std::vector<Finding> distinct = results.findings.distinct();
  Parcel parcel;
  std::vector<const vincent_finding*> findings;
  findings.reserve(distinct.size());
  for (const Finding& finding : distinct) {
    findings.push_back(parcel.keep(finding_in(parcel, finding)));
  }
  std::vector<vincent_tally> tallies;
  tallies.reserve(results.coverage.claims.size());
  for (const auto& [part, extent] : results.coverage.claims) {
    tallies.push_back({parcel.text(part), extent.cases});
  }
  constexpr double unmeasured = std::numeric_limits<double>::quiet_NaN();
  const vincent_report report{.count = findings.size(),
                              .findings = parcel.array(findings),
                              .passed = results.judged() - results.failed,
                              .failed = results.failed,
                              .skipped = results.skipped,
                              .undecided = results.undecided,
                              .set_aside = run.hunt ? run.hunt->set_aside : 0,
                              .tally_count = tallies.size(),
                              .tallies = parcel.array(tallies),
                              .worst_ulps = results.worst_error.ulps.value_or(unmeasured),
                              .worst_abs = results.worst_error.absolute.value_or(unmeasured),
                              .worst_rel = results.worst_error.relative.value_or(unmeasured),
                              .worst_backward = results.worst_error.backward.value_or(unmeasured),
                              .doubt = parcel.text(run.doubt()),
                              .first_undecided = parcel.text(run.first_undecided),
                              .advice = run.hunt && run.hunt->advice
                                            ? parcel.keep(advice_in(parcel, *run.hunt->advice,
                                                                    run.plan.drawing.constraints))
                                            : nullptr,
                              .text = parcel.text(text_of_run(run, distinct))};
  return std::move(parcel).hand_over(report);
}

}  // namespace vincent::c
