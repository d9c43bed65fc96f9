#include <fmt/core.h>

#include "batch.hpp"
#include "files/escape.hpp"
#include "flags.hpp"
#include "paths.hpp"
#include "problem_flags.hpp"
#include "records/corpus.hpp"
#include "records/coverage_records.hpp"
#include "reports/finding_records.hpp"
#include "signals.hpp"
#include "solvers/solvers.hpp"
#include "target_flags.hpp"
#include "warning_log.hpp"

namespace vincent::cli {
namespace {

using harness::Outcome;

std::vector<std::string> vector_files(const std::string& path) {
  std::error_code ignored;
  if (!std::filesystem::is_directory(path, ignored)) {
    return {path};
  }
  std::vector<std::string> files;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(path)) {
    if (entry.path().extension() == ".jsonl") {
      files.push_back(entry.path());
    }
  }
  if (files.empty()) {
    throw InputError(fmt::format("there is no .jsonl file in '{}'", path));
  }
  std::sort(files.begin(), files.end());
  return files;
}

harness::Json json_of_fault(const Outcome& failed, const std::string& note) {
  harness::Json fields = harness::json_of(failed.failure, failed.reply);
  fields["grade"] = name_of(failed.failure.severity.grade);
  if (!note.empty()) {
    fields["note"] = note;
  }
  return fields;
}

std::string text_of_fault(const Outcome& failed, const std::string& note = "") {
  std::string text = fmt::format("{}: {}", failed.kind(), failed.failure.message);
  for (const auto& [name, remark] : {std::pair{"hint", failed.failure.hint}, {"note", note}}) {
    text += remark.empty() ? "" : fmt::format("\n  {}: {}", name, remark);
  }
  return harness::printable(text);
}

class Replay {
 public:
  Replay(harness::Target target, harness::ProblemFlags typed_form, checks::Constraints form,
         harness::JudgeFlags typed, const harness::StopFlag& stop)
      : target_(std::move(target)),
        typed_form_(std::move(typed_form)),
        form_(std::move(form)),
        typed_(std::move(typed)),
        stop_(&stop) {}

  Answer answer(const harness::Record& vector) {
    require_known_version(vector);
    const std::optional<checks::Problem> sent =
        as_replayed(vector.problem, typed_form_, form_, target_.abilities);
    const Range asked = sent ? sent->range : Range{};
    note_.clear();
    const Outcome outcome = outcome_of(vector, sent);
    log_.write(outcome.warnings.texts());
    coverage_.include(outcome.coverage);
    only_constants_ = only_constants_ && vector.polynomial.degree() == 0;
    only_unread_ = only_unread_ && checks::is_unread_reply(outcome.kind());

    constexpr std::array verdicts{"correct", "skipped", "undecided", "wrong"};
    constexpr std::array statuses{Status::done, Status::done, Status::undecided, Status::wrong};
    const auto row = static_cast<std::size_t>(outcome.status);
    Answer result{{{"verdict", verdicts.at(row)}, {"faults", Json::array()}},
                  heading_of(vector),
                  statuses.at(row)};
    const auto& own_ranges = outcome.coverage.own_ranges.examples;
    if (!own_ranges.empty() || asked != Range{}) {
      const std::string range = own_ranges.empty() ? to_string(asked) : own_ranges.begin()->first;
      result.fields["range"] = range;
      result.text += " on " + range;
    }
    result.text += fmt::format(": {}", verdicts.at(row));
    if (outcome.status == Outcome::Status::failed) {
      result.fields["faults"].push_back(json_of_fault(outcome, note_));
      result.text += "\n  " + text_of_fault(outcome, note_);
    }
    return result;
  }

  // Says what was judged, and returns the status of the whole, given that of the vectors.
  Status conclude(Status status) {
    std::fputs(harness::text_of(coverage_).c_str(), stderr);
    if (status == Status::wrong && only_unread_ && !target_.protocol_hint().empty()) {
      complain("hint: " + target_.protocol_hint());
    }
    if (status != Status::done) {
      return status;
    }
    for (const auto& [flags, tester] : testers_) {
      if (const Outcome last = tester->conclude(); last.status == Outcome::Status::failed) {
        complain(text_of_fault(last));
        return Status::wrong;
      }
    }
    if (coverage_.claims.empty()) {
      throw LimitReached("no case was judged");
    }
    // Unlike a campaign, a saved failure may well be a constant, or have no real root.
    if (!only_constants_ && !coverage_.goes_beyond_constants()) {
      throw LimitReached(checks::only_constants_judged);
    }
    if (expects_values_ && !coverage_.uses_tolerance()) {
      throw LimitReached(checks::no_value_judged);
    }
    return status;
  }

 private:
  Outcome outcome_of(const harness::Record& vector, const std::optional<checks::Problem>& sent) {
    if (vector.fields.contains("roots")) {
      const checks::Verdict stored =
          judge(vector.problem, {.roots = harness::claim_from(vector.fields, {}).roots});
      if (!stored.faults.empty()) {
        const checks::Fault& fault = stored.faults.front();
        return {Outcome::Status::failed,
                {std::string(name_of(fault.kind)),
                 "the vector's own roots are wrong: " + fault.message, fault}};
      }
    }
    if (!sent) {
      return {Outcome::Status::skipped};
    }
    // Typed flags come first, then those that the failure was found under, then the adapter's.
    harness::Target target = target_;
    target.judge = harness::with_defaults(harness::with_defaults(typed_, judge_flags_of(vector)),
                                          target.judge);
    // Vincent itself sends no values, whatever a saved failure was found under.
    const harness::JudgeFlags& in_force = target.is_vincent() ? typed_ : target.judge;
    expects_values_ = expects_values_ || harness::judge_options(in_force).tolerance.is_set();
    return test(
        {checks::Case::of(*sent, "corpus"), harness::json_line(vector.fields.value("id", Json(0)))},
        target);
  }

  Outcome test(const harness::Request& request, const harness::Target& target) {
    const bool is_fresh = !testers_.contains(target.judge);
    if (is_fresh) {
      testers_.emplace(target.judge, make_tester(target, *stop_));
    }
    checks::Tester& tester = *testers_.at(target.judge);
    Outcome outcome = tester.test(request);
    if (outcome.status == Outcome::Status::failed && !is_fresh &&
        outcome.kind() != harness::failure_kind::out_of_step) {
      tester.restart();
      if (tester.test(request).kind() != outcome.kind()) {
        note_ = checks::unrepeated_note;
      }
    }
    return outcome;
  }

  harness::Target target_;
  harness::ProblemFlags typed_form_;
  checks::Constraints form_;
  harness::JudgeFlags typed_;
  const harness::StopFlag* stop_;
  std::map<harness::JudgeFlags, std::unique_ptr<checks::Tester>> testers_;
  std::string note_;  // on the last failure
  WarningLog log_;
  harness::Coverage coverage_;
  bool only_constants_ = true;  // among the vectors so far
  bool only_unread_ = true;     // among the replies so far
  bool expects_values_ = false;
};

struct ReplayCommand {
  std::vector<std::string> paths;
  harness::Target target;
  ShapeFlags shape{{.max_degree = InputLimits{}.max_degree, .max_bits = SIZE_MAX}};
  Batch batch;

  void add_to(CLI::App& command) {
    command
        .add_option("PATH", paths,
                    "Files of vectors, or folders of .jsonl files (default: the corpus)")
        ->type_name("");
    shape.add_to(command);
    add_json_flag(command, batch.json);
    add_target_flags(command, target);
  }

  Status run(const Invocation& invocation) {
    const harness::StopFlag& stop = stop_on_signals();
    harness::Target ready = resolved(target, invocation, stop);
    if (const auto program = std::find_if(paths.begin(), paths.end(), is_program);
        program != paths.end() && ready.is_vincent()) {
      throw InputError(misplaced_solver(*program));
    }
    const checks::Constraints form = shape.constraints(ready);
    ready.sends_ends |= form.ranges;
    ready.has_stored_failures = true;
    Replay replay(std::move(ready), shape.form(), form, target.judge, stop);
    batch.form = shape.form();
    batch.form.range.reset();  // a vector's own roots are for its own range
    batch.vectors_keep_their_form = true;
    if (paths.empty()) {
      paths = {data_folder() / "corpus"};
    }
    Status status = Status::done;
    for (const std::string& path : paths) {
      for (const std::string& file : vector_files(path)) {
        status =
            worse(status,
                  batch.run_file(file, [&](const auto& vector) { return replay.answer(vector); }));
      }
    }
    return replay.conclude(status);
  }
};

}  // namespace

void add_replay(CLI::App& app, Invocation& invocation) {
  add_command<ReplayCommand>(app, invocation, "replay",
                             "Run a corpus or saved failures on a solver, or on Vincent itself",
                             "vincent replay --solver pari");
}

}  // namespace vincent::cli
