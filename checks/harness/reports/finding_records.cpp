#include "reports/finding_records.hpp"

#include <array>

#include "problems/problem_text.hpp"
#include "sentence.hpp"

namespace vincent::harness {
namespace {

using checks::Grade;
using checks::Severity;

constexpr std::size_t longest_reply = 2000;

constexpr std::array finding_texts{
    std::pair{"input", &Finding::input}, std::pair{"saved", &Finding::saved},
    std::pair{"replay", &Finding::replay}, std::pair{"note", &Finding::note}};

void add_severity(Json& fields, const std::string& prefix, const Severity& severity) {
  fields[prefix + "grade"] = name_of(severity.grade);
  fields[prefix + "harm"] = severity.harm;
}

std::optional<Severity> severity_from(const Json& fields, const std::string& prefix) {
  if (!fields.contains(prefix + "grade")) {
    return std::nullopt;
  }
  for (const Grade grade : {Grade::sound, Grade::inaccurate, Grade::gross}) {
    if (fields[prefix + "grade"].get<std::string>() == name_of(grade)) {
      return Severity{grade, fields.at(prefix + "harm").get<double>()};
    }
  }
  throw InputError("a failure has an unknown grade");
}

checks::Fault fault_from(const Json& fields) {
  const Json& witness = fields.at("witness");
  const auto ends = [&](const std::string& prefix) {
    const auto end = [&](const char* key) {
      const auto text = witness.at(prefix + key).get<std::string>();
      return text.ends_with("inf") ? std::nullopt : std::optional(parse_number(text));
    };
    return Range{end("lo"), end("hi"), true, true};
  };
  for (int number = 0; number <= static_cast<int>(checks::FaultKind::invalid_bound); ++number) {
    const auto kind = static_cast<checks::FaultKind>(number);
    if (fields.at("kind").get<std::string>() == name_of(kind)) {
      return {kind, ends(""), fields.at("message").get<std::string>(),
              witness.contains("im_lo") ? std::optional(ends("im_")) : std::nullopt};
    }
  }
  throw InputError("a failure has a witness, but is of no kind that has one");
}

checks::Problem problem_from(const Json& fields, const char* coefficients, const char* range) {
  Json record{{"version", 2}, {"coefficients", fields.at(coefficients)}};  // which keeps high zeros
  for (const auto& [key, stored_as] : {std::pair{"precision", "precision"},
                                       {"basis", "basis"},
                                       {"domain", "domain"},
                                       {"range", range}}) {
    if (fields.contains(stored_as)) {
      record[key] = fields[stored_as];
    }
  }
  return record_from(std::move(record), {}).problem;
}

}  // namespace

Json json_of(const checks::Failure& failure, const std::optional<std::string>& reply) {
  Json fields = failure.fault ? json_of(*failure.fault) : Json{{"kind", failure.kind}};
  fields["message"] = failure.message;
  if (reply) {
    fields["reply"] = abridged(*reply, longest_reply);
  }
  if (!failure.hint.empty()) {
    fields["hint"] = failure.hint;
  }
  return fields;
}

// What an earlier release did not write is not made up.
Json json_of(const Finding& finding) {
  const checks::Problem& problem = finding.problem;
  const bool has_regimes = finding.severity || !finding.cause.empty();
  Json fields{{"kind", finding.failure.kind}, {"count", finding.count}};
  if (finding.severity) {
    add_severity(fields, "", finding.failure.severity);
  }
  fields.update(json_of(problem));
  fields["polynomial"] = formula_of(problem);
  if (has_regimes) {
    fields.update({{"problem", to_string(problem)}, {"regime", name_of(regime_of(problem))}});
  }
  fields.update(json_of(finding.failure, finding.reply));

  const checks::Evidence& evidence = finding.evidence;
  if (evidence.answer) {
    fields["answer"] = *evidence.answer;
  }
  if (evidence.true_roots) {
    fields["true_roots"] = *evidence.true_roots;
  }
  if (evidence.gravest) {
    fields.update({{"explanation", evidence.explanation}, {"gravest", json_of(*evidence.gravest)}});
  }

  const Json original = json_of(finding.original.problem);
  fields.update({{"case", finding.index},
                 {"family", finding.original.family},
                 {"original", original["coefficients"]}});
  if (has_regimes) {
    fields["original_regime"] = name_of(regime_of(finding.original.problem));
    if (fields["original_regime"] != finding.cause && !finding.cause.empty()) {
      fields["cause"] = finding.cause;
    }
  }
  if (original.contains("range")) {
    fields["original_range"] = original["range"];
  }
  if (finding.severity) {
    add_severity(fields, "original_", *finding.severity);
  }
  for (const auto& [key, text] : finding_texts) {
    if (!(finding.*text).empty()) {
      fields[key] = finding.*text;
    }
  }
  return fields;
}

Json json_of(const std::vector<Finding>& of_one_kind) {
  Json fields = json_of(of_one_kind.front());
  for (std::size_t i = 1; i < of_one_kind.size(); ++i) {
    fields["count"] = count_at(fields, "count") + of_one_kind[i].count;
    fields["others"].push_back(json_of(of_one_kind[i]));
  }
  return fields;
}

Finding finding_from(const Json& fields) {
  Finding finding{
      .problem = problem_from(fields, "coefficients", "range"),
      .failure = {fields.at("kind").get<std::string>(), fields.at("message").get<std::string>(),
                  fields.contains("witness") ? std::optional(fault_from(fields)) : std::nullopt,
                  fields.value("hint", ""), severity_from(fields, "").value_or(Severity{})},
      .index = count_at(fields, "case"),
      .original = checks::Case::of(problem_from(fields, "original", "original_range"),
                                   fields.at("family").get<std::string>()),
      .severity = severity_from(fields, "original_"),
      .cause = fields.value("cause", fields.value("original_regime", "")),
      .count = count_at(fields, "count"),
      .is_settled = true};
  if (fields.contains("reply")) {
    finding.reply = fields["reply"].get<std::string>();
  }
  if (fields.contains("answer")) {
    finding.evidence.answer = fields["answer"].get<std::vector<std::string>>();
  }
  if (fields.contains("true_roots")) {
    finding.evidence.true_roots = fields["true_roots"].get<std::vector<std::string>>();
  }
  if (fields.contains("gravest")) {
    finding.evidence.gravest = fault_from(fields["gravest"]);
    finding.evidence.explanation = fields.at("explanation").get<std::string>();
  }
  for (const auto& [key, text] : finding_texts) {
    finding.*text = fields.value(key, "");
  }
  return finding;
}

std::vector<Finding> findings_from(const Json& fields) {
  std::vector<Finding> all{finding_from(fields)};
  for (const Json& other : fields.value("others", Json::array())) {
    all.push_back(finding_from(other));
    if (all.back().count >= all.front().count || other.contains("others")) {
      throw InputError("the counts of a failure contradict each other");
    }
    all.front().count -= all.back().count;
  }
  return all;
}

}  // namespace vincent::harness
