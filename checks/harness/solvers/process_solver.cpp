#include "solvers/process_solver.hpp"

#include <fmt/core.h>

#include <sstream>
#include <utility>

#include "files/escape.hpp"
#include "solvers/solvers.hpp"

namespace vincent::harness {
namespace {

constexpr const char* values_as_intervals =
    "the solver's numbers look like values, but without a tolerance they are read as the ends of "
    "intervals. State one, such as --ulps 4 or --backward 1e-12, or add --grade, or use `vincent "
    "hunt`, which needs none. If they are intervals, add --returns roots";

std::vector<std::string> lines_of(const std::string& text) {
  std::vector<std::string> lines;
  std::istringstream stream(text);
  for (std::string line; std::getline(stream, line);) {
    lines.push_back(line);
  }
  return lines;
}

std::string shift_by(const std::string& banner) {
  const std::string line = banner.substr(0, banner.find_first_of("\r\n"));
  return fmt::format("it writes {} before it is asked anything",
                     line.empty() ? "an empty line" : "'" + abridged(line) + "'");
}

}  // namespace

ProcessSolver::ProcessSolver(const Target& target, const StopFlag& stop)
    : protocol_(target.protocol),
      sends_ends_(target.sends_ends),
      timeout_(target.timeout.value_or(target.name.empty() ? usual_timeout : Seconds(20))),
      reader_(target.protocol, target.judge),
      solver_(target.command, timeout_, target.startup.value_or(usual_startup), stop),
      may_refuse_values_(!target.has_stored_failures),
      float_reader_(reader_.format()) {}

Reply ProcessSolver::ask(const Request& request, bool is_hasty) {
  Reply reply =
      reply_in(request, exchange(request_line(protocol_, sends_ends_, request), is_hasty));
  may_be_out_of_step_ = reply.failure && reply.failure->kind == failure_kind::bad_reply;
  has_given_intervals_ = has_given_intervals_ || reader_.can_only_be_intervals(request, reply);
  return reply;
}

// Making sure of the step costs a process, so it is done for the failures that may be reported:
// the first of each kind.
void ProcessSolver::review(const Request& request, Outcome& failed,
                           const checks::Referee& referee) {
  const bool is_silence = !failed.reply && !may_be_out_of_step_;
  if (!is_silence && !kinds_in_step_.contains(failed.kind())) {
    if (std::optional<Outcome> cause = step_fault(request, failed.kind(), referee)) {
      failed = std::move(*cause);
      return;
    }
    kinds_in_step_.insert(failed.kind());
  }
  if (failed.reply && reader_.may_be_values(request, *failed.reply)) {
    if (may_refuse_values_ && !has_given_intervals_) {
      throw InputError(values_as_intervals);
    }
    failed.failure.hint = has_given_intervals_ ? "" : values_as_intervals;
  }
  if (failed.reply && failed.failure.hint.empty()) {
    failed.failure.hint = reader_.hint_for(failed, request, referee);
  }
  may_refuse_values_ = false;
  recover();
}

void ProcessSolver::restart() {
  solver_.drop();
  kinds_in_step_.clear();
}

Outcome ProcessSolver::conclude() {
  const bool is_shifted = !solver_.hang_up(timeout_).empty() && !solver_.unasked().banner.empty();
  return is_shifted ? out_of_step(shift_by(solver_.unasked().banner)) : Outcome{};
}

Exchange ProcessSolver::exchange(const std::string& line, bool is_hasty) {
  recover();
  Exchange exchange =
      solver_.ask(line, is_hasty ? hasty_wait(timeout_, solver_.slowest_reply()) : timeout_);
  if (exchange.end != Exchange::End::answered && exchange.end != Exchange::End::flooded) {
    solver_.drop();
  }
  return exchange;
}

Reply ProcessSolver::reply_in(const Request& request, const Exchange& exchange) const {
  const auto failure = [](const char* kind, const std::string& message) {
    return Reply{.failure = checks::Failure{kind, message}};
  };
  switch (exchange.end) {
    case Exchange::End::exited:
      return failure(failure_kind::crash, exchange.text);
    case Exchange::End::flooded:
      return failure(failure_kind::bad_reply, exchange.text);
    case Exchange::End::timed_out:
      return failure(
          failure_kind::timeout,
          exchange.text +
              (solver_.known() ? "" : "; does it flush its output, or need a longer --startup?"));
    case Exchange::End::not_started:
      return undecided_reply(exchange.text);
    default:
      return reader_.read(request, exchange.text);
  }
}

// After a bad reply, the next lines may be out of step too.
void ProcessSolver::recover() {
  if (std::exchange(may_be_out_of_step_, false)) {
    solver_.drop();
  }
}

Outcome ProcessSolver::out_of_step(const std::string& cause) {
  Outcome outcome =
      Outcome::failed(failure_kind::out_of_step, "the solver is out of step: " + cause);
  outcome.failure.hint =
      "write exactly one line for each polynomial; a banner, prompt or log belongs on standard "
      "error";
  return outcome;
}

// A solver whose replies lag behind still owes a line when its input ends. So this ends the
// process, and looks at what else it writes.
std::optional<Outcome> ProcessSolver::step_fault(const Request& request, const std::string& kind,
                                                 const checks::Referee& referee) {
  const std::string rest = solver_.hang_up(timeout_);
  if (rest.empty() && kind != failure_kind::bad_reply) {  // a prompt spoils a line, but adds none
    return std::nullopt;
  }
  const Conversation::Unasked& unasked = solver_.unasked();
  if (!unasked.banner.empty()) {
    return out_of_step(shift_by(unasked.banner));
  }
  const std::vector<std::string> lines = lines_of(rest);
  if (unasked.is_endless || lines.size() <= lines_of(unasked.all).size()) {
    return std::nullopt;  // only a farewell
  }
  if (kind == failure_kind::bad_reply && !unasked.all.empty() && rest.starts_with(unasked.all)) {
    return out_of_step(shift_by(unasked.all));  // it waited in a buffer for the first reply
  }
  const auto is_right = [&](const std::string& line) {
    return !referee.outcome_of(request, reader_.read(request, line)).has_failed();
  };
  // A polynomial that draws a bad reply from a fresh process is a true finding.
  const bool is_stray = kind == failure_kind::bad_reply
                            ? ask(request, false).failure.value_or(checks::Failure{}).kind != kind
                            : std::any_of(lines.begin(), lines.end(), is_right);
  solver_.drop();
  return is_stray ? std::optional(out_of_step(
                        "it wrote more than one line for this polynomial or an earlier one"))
                  : std::nullopt;
}

std::unique_ptr<checks::BatchSolver> make_process_solver(const Target& target,
                                                         const StopFlag& stop) {
  return std::make_unique<ProcessSolver>(target, stop);
}

}  // namespace vincent::harness
