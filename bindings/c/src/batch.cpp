// Verdicts and grades for a table of answers. The staged verdict passes what it can.
#include <stdexcept>

#include "arithmetic/float.hpp"
#include "boundary.hpp"
#include "in_doubles.hpp"
#include "problem.hpp"
#include "rules.hpp"
#include "vincent/checks/grade.hpp"

namespace vincent::c {
namespace {

// The plain judge sees the first pass of a batch, and then one in this many.
constexpr std::size_t passes_per_audit = 4096;

class BatchRows {
 public:
  explicit BatchRows(const vincent_batch* given)
      : batch_(current(&required(given, "the batch"), "vincent_batch")),
        setting_(current(batch_.setting, "vincent_problem")) {
    setting_.size = sizeof(setting_);
    if (setting_.formula != nullptr || setting_.ascending.count > 0) {
      throw InputError("the setting of a batch has no coefficients and no formula");
    }
    if (batch_.count > 0) {
      required(batch_.ascending, "`ascending`");
    }
    if (batch_.count > 0 && batch_.width > 0) {
      required(batch_.values, "`values`");
    }
    in_doubles_ = setting_in_doubles(setting_);
  }

  [[nodiscard]] std::size_t count() const { return batch_.count; }
  [[nodiscard]] checks::FloatAnswer answer(std::size_t row) const {
    const std::size_t used = batch_.used != nullptr ? batch_.used[row] : batch_.width;
    if (used > batch_.width) {
      throw InputError(sentence(used, " places are used, but a row has only ", batch_.width));
    }
    const std::size_t parts = batch_.is_complex ? 2 : 1;
    return {{batch_.values + row * batch_.width * parts, used * parts}, batch_.is_complex};
  }
  [[nodiscard]] checks::Problem problem(std::size_t row) const {
    const vincent_problem fields = fields_of(row);
    return problem_from(&fields);
  }
  std::optional<checks::FloatProblem> in_doubles(std::size_t row, CoefficientStore& store) const {
    return in_doubles_ ? problem_in_doubles(*in_doubles_, fields_of(row), store) : std::nullopt;
  }

 private:
  [[nodiscard]] vincent_problem fields_of(std::size_t row) const {
    vincent_problem fields = setting_;
    fields.ascending = {batch_.length, batch_.ascending + row * batch_.length, nullptr};
    return fields;
  }

  vincent_batch batch_;
  vincent_problem setting_;
  std::optional<checks::FloatProblem> in_doubles_;
};

// What the plain judge says of a row. The mark 0 is a pass, as a verdict and as a grade.
struct Marked {
  std::uint8_t mark;
  bool has_failed;
  checks::Verdict verdict;
};

template <typename Proves, typename Plain>
void mark_rows(const vincent_batch* batch, std::uint8_t* marks, Proves proves, Plain plain) {
  const DefaultArithmetic arithmetic;
  const BatchRows rows(batch);
  if (rows.count() > 0) {
    std::fill_n(&required(marks, "the place for the result"), rows.count(), VINCENT_UNDECIDED);
  }
  CoefficientStore store;
  std::size_t passes = 0;
  std::string first_failed;
  std::string first_undecided;
  const auto mark_of = [&](std::size_t row) -> std::uint8_t {
    const checks::FloatAnswer answer = rows.answer(row);
    const std::optional<checks::FloatProblem> problem = rows.in_doubles(row, store);
    const bool is_proved = problem && proves(*problem, answer);
    if (is_proved && passes++ % passes_per_audit != 0) {
      return 0;
    }
    const Marked found = plain(rows.problem(row), answer.exact());
    const auto text = [&] { return sentence("row ", row, " is ", to_string(found.verdict)); };
    if (found.verdict.status == checks::Verdict::Status::invalid) {
      throw InputError(found.verdict.reason);
    }
    if (found.verdict.status == checks::Verdict::Status::undecided) {
      first_undecided = first_undecided.empty() ? text() : first_undecided;
      return VINCENT_UNDECIDED;
    }
    if (is_proved && found.mark != 0) {
      throw std::logic_error("the staged verdict passed it, but " + text());
    }
    if (found.has_failed && first_failed.empty()) {
      first_failed = text();
    }
    return found.mark;
  };
  for (std::size_t row = 0; row < rows.count(); ++row) {
    try {
      marks[row] = mark_of(row);
    } catch (const InputError& error) {
      throw InputError(sentence("row ", row, ": ", error.cause()));
    }
  }
  if (!first_failed.empty()) {
    throw WrongClaim(first_failed);
  }
  if (!first_undecided.empty()) {
    throw LimitReached(first_undecided);
  }
}

}  // namespace
}  // namespace vincent::c

using namespace vincent;
using namespace vincent::c;

vincent_status vincent_judge_batch(const vincent_batch* batch, const vincent_rules* rules,
                                   uint8_t* verdicts, char** message) {
  return guarded(message, [&] {
    const checks::JudgeOptions options = options_from(rules);
    if (!options.tolerance.is_set()) {
      throw InputError("values need a tolerance: ulps, abs, rel or backward");
    }
    const DefaultArithmetic arithmetic;
    const checks::StagedJudge stages(options);
    mark_rows(
        batch, verdicts,
        [&](const auto& problem, const auto& answer) {
          return stages.proves_correct(problem, answer);
        },
        [&](const checks::Problem& problem, const checks::Claim& claim) {
          checks::Verdict found = checks::judge(problem, claim, options);
          const bool is_wrong = !found.is_correct();
          return Marked{static_cast<std::uint8_t>(is_wrong ? VINCENT_WRONG : VINCENT_OK), is_wrong,
                        std::move(found)};
        });
  });
}

vincent_status vincent_grade_batch(const vincent_batch* batch, const vincent_rules* rules,
                                   uint8_t* grades, char** message) {
  static_assert(static_cast<int>(checks::Grade::inaccurate) == VINCENT_INACCURATE &&
                static_cast<int>(checks::Grade::gross) == VINCENT_GROSS);
  return guarded(message, [&] {
    const checks::JudgeOptions options = options_from(rules);
    // Whoever names an oracle wants it run.
    const bool may_stage = options.oracle == checks::OracleKind::automatic;
    mark_rows(
        batch, grades,
        [&](const auto& problem, const auto& answer) {
          return may_stage && checks::proves_sound(problem, answer, options.contract);
        },
        [&](const checks::Problem& problem, const checks::Claim& claim) {
          checks::Grading found = checks::grade(problem, claim, options);
          return Marked{static_cast<std::uint8_t>(found.grade), found.grade == checks::Grade::gross,
                        std::move(found.verdict)};
        });
  });
}
