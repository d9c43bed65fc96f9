// A solver that reads a line and writes a line.
#include <fmt/core.h>

#include <set>
#include <sstream>
#include <utility>

#include "files/escape.hpp"
#include "solvers/conversation.hpp"
#include "solvers/reply_reader.hpp"
#include "solvers/solvers.hpp"

namespace vincent::harness {
namespace {

std::vector<std::string> lines_of(const std::string& text) {
  std::vector<std::string> lines;
  std::istringstream stream(text);
  for (std::string line; std::getline(stream, line);) {
    lines.push_back(line);
  }
  return lines;
}

Outcome out_of_step(const std::string& cause) {
  Outcome outcome =
      Outcome::failed(failure_kind::out_of_step, "the solver is out of step: " + cause);
  outcome.failure.hint =
      "write exactly one line for each polynomial; a banner, prompt or log belongs on standard "
      "error";
  return outcome;
}

Outcome shifted_by_banner(const std::string& banner) {
  const std::string line = banner.substr(0, banner.find_first_of("\r\n"));
  return out_of_step(fmt::format("it writes {} before it is asked anything",
                                 line.empty() ? "an empty line" : "'" + abridged(line) + "'"));
}

class ProcessSolver : public checks::BatchSolver {
 public:
  ProcessSolver(const Target& target, const StopFlag& stop)
      : protocol_(target.protocol),
        sends_ends_(target.sends_ends),
        timeout_(target.timeout.value_or(target.name.empty() ? usual_timeout : Seconds(20))),
        reader_(target.protocol, target.judge),
        solver_(target.command, target.startup.value_or(usual_startup), stop) {}

  Reply ask(const Request& request, bool is_hasty) override {
    recover();
    const Seconds hasty = hasty_wait(timeout_, solver_.slowest_reply());
    const Exchange exchange =
        solver_.ask(request_line(protocol_, sends_ends_, request), is_hasty ? hasty : timeout_);
    if (exchange.end == Exchange::End::exited || exchange.end == Exchange::End::timed_out) {
      solver_.drop();
    }
    Reply reply = reply_in(request, exchange);
    may_be_out_of_step_ = reply.failure && reply.failure->kind == failure_kind::bad_reply;
    return reply;
  }

  // Making sure of the step costs a process, so it is done for the failures that may be reported:
  // the first of each kind.
  void review(const Request& request, Outcome& failed, const checks::Referee& referee) override {
    const bool is_silence = !failed.reply && !may_be_out_of_step_;
    if (!is_silence && !kinds_in_step_.contains(failed.kind())) {
      if (std::optional<Outcome> cause = step_fault(request, failed.kind(), referee)) {
        failed = std::move(*cause);
        return;
      }
      kinds_in_step_.insert(failed.kind());
    }
    if (failed.reply) {
      failed.failure.hint = reader_.hint_for(failed, request, referee);
    }
    recover();
  }

  void restart() override {
    solver_.drop();
    kinds_in_step_.clear();
  }

  Outcome conclude() override {
    const bool is_shifted = !solver_.hang_up(timeout_).empty() && !solver_.unasked().banner.empty();
    return is_shifted ? shifted_by_banner(solver_.unasked().banner) : Outcome{};
  }

 private:
  [[nodiscard]] Reply reply_in(const Request& request, const Exchange& exchange) const {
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
            exchange.text + (solver_.has_ever_answered() ? "" : "; does it flush its output?"));
      default:
        return reader_.read(request, exchange.text);
    }
  }

  // After a bad reply, the next lines may be out of step too.
  void recover() {
    if (std::exchange(may_be_out_of_step_, false)) {
      solver_.drop();
    }
  }

  // A solver whose replies lag behind still owes a line when its input ends. So this ends the
  // process, and looks at what else it writes.
  std::optional<Outcome> step_fault(const Request& request, const std::string& kind,
                                    const checks::Referee& referee) {
    const std::string rest = solver_.hang_up(timeout_);
    if (rest.empty() && kind != failure_kind::bad_reply) {  // a prompt spoils a line, but adds none
      return std::nullopt;
    }
    const Conversation::Unasked& unasked = solver_.unasked();
    if (!unasked.banner.empty()) {
      return shifted_by_banner(unasked.banner);
    }
    const std::vector<std::string> lines = lines_of(rest);
    if (unasked.is_endless || lines.size() <= lines_of(unasked.all).size()) {
      return std::nullopt;  // only a farewell
    }
    if (kind == failure_kind::bad_reply && !unasked.all.empty() && rest.starts_with(unasked.all)) {
      return shifted_by_banner(unasked.all);  // it waited in a buffer for the first reply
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

  Protocol protocol_;
  bool sends_ends_;
  Seconds timeout_;
  ReplyReader reader_;
  Conversation solver_;
  std::set<std::string> kinds_in_step_;
  bool may_be_out_of_step_ = false;
};

}  // namespace

std::unique_ptr<checks::BatchSolver> make_process_solver(const Target& target,
                                                         const StopFlag& stop) {
  return std::make_unique<ProcessSolver>(target, stop);
}

}  // namespace vincent::harness
