#include <fmt/core.h>

#include "batch.hpp"
#include "flags.hpp"
#include "problem_flags.hpp"
#include "verdicts/decided.hpp"
#include "vincent/checks/grade.hpp"

namespace vincent::cli {
namespace {

struct CheckCommand {
  Batch batch;
  harness::JudgeFlags flags;

  void add_to(CLI::App& command) {
    add_judge_flags(command, flags);
    add_range_flag(command, batch.form);
    add_json_flag(command, batch.json);
    batch.add_to(command);
  }

  [[nodiscard]] Answer graded(const harness::Record& record, const checks::Claim& claim,
                              const checks::JudgeOptions& options) const {
    const checks::Grading grading = grade(record.problem, claim, options);
    Answer answer{harness::json_of(decided(grading.verdict)), "",
                  grading.grade == checks::Grade::gross ? Status::wrong : Status::done};
    answer.fields["grade"] = name_of(grading.grade);
    answer.fields["harm"] = grading.harm;
    const std::string explanation = explain(record.problem, claim, grading);
    if (!explanation.empty()) {
      answer.fields["explanation"] = explanation;
    }
    if (!batch.json) {
      answer.text = fmt::format("{}: {}{}{}", heading_of(record), name_of(grading.grade),
                                explanation.empty() ? "" : "\n  ", explanation);
    }
    return answer;
  }

  [[nodiscard]] Status run(const Invocation& /*invocation*/) const {
    const checks::JudgeOptions options = harness::judge_options(flags);
    return batch.run([&](const harness::Record& record) {
      checks::Claim claim = harness::claim_from(record.fields, batch.limits());
      claim.range = record.problem.range;
      const auto in_doubles = [&] {
        return claim.is_empty()
                   ? claim
                   : harness::claim_from(harness::parse_json(record.text), batch.limits());
      };
      harness::allow_printed_doubles(claim, in_doubles, record.problem, options);
      if (flags.contains("grade")) {
        return graded(record, claim, options);
      }
      const checks::Verdict verdict = decided(judge(record.problem, claim, options));
      Answer answer{harness::json_of(verdict), "",
                    verdict.is_correct() ? Status::done : Status::wrong};
      if (!batch.json) {
        answer.text = fmt::format("{}: {}", heading_of(record), to_string(verdict));
        if (const std::string errors = harness::text_of(verdict.worst_error); !errors.empty()) {
          answer.text += "\n  " + errors;
        }
        if (verdict.excused_roots > 0) {
          answer.text += "\n  " + harness::text_of_excused(verdict.excused_roots);
        }
      }
      return answer;
    });
  }
};

}  // namespace

void add_check(CLI::App& app, Invocation& invocation) {
  add_command<CheckCommand>(
      app, invocation, "check", "Judge another solver's answers",
      R"(echo '{"polynomial": "x^2 - 2", "values": [-1.414, 1.414]}' | vincent check -f - --abs 1e-3)");
}

}  // namespace vincent::cli
