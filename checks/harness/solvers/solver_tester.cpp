#include <fmt/core.h>

#include <set>
#include <sstream>

#include "files/escape.hpp"
#include "solvers/conversation.hpp"
#include "solvers/reply_judge.hpp"
#include "solvers/tester.hpp"

namespace vincent::harness {
namespace {

using Status = Outcome::Status;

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
      Outcome::failure(failure_kind::out_of_step, "the solver is out of step: " + cause);
  outcome.details["hint"] =
      "write exactly one line for each polynomial; a banner, prompt or log belongs on standard "
      "error";
  return outcome;
}

Outcome shifted_by_banner(const std::string& banner) {
  const std::string line = banner.substr(0, banner.find_first_of("\r\n"));
  return out_of_step(fmt::format("it writes {} before it is asked anything",
                                 line.empty() ? "an empty line" : "'" + abridged(line) + "'"));
}

class SolverTester : public Tester {
 public:
  SolverTester(const Target& target, const StopFlag& stop)
      : protocol_(target.protocol),
        sends_ends_(target.sends_ends),
        timeout_(target.timeout.value_or(Seconds(target.name.empty() ? 2 : 20))),
        judge_(target.protocol, target.judge),
        solver_(target.command, target.startup.value_or(Seconds(3)), stop) {}

  // Making sure of the step costs a process, so it is done for the failures that may be reported:
  // the first of each kind.
  Outcome test(const Request& request) override {
    const Exchange exchange = ask(request, timeout_);
    Outcome outcome = outcome_of(request, exchange);
    if (outcome.status != Status::failed) {
      return outcome;
    }
    if (!is_silence(exchange) && !kinds_in_step_.contains(outcome.kind())) {
      if (std::optional<Outcome> cause = step_fault(request, outcome.kind())) {
        return std::move(*cause);
      }
      kinds_in_step_.insert(outcome.kind());
    }
    recover_from(outcome);
    if (exchange.end == Exchange::End::answered) {
      outcome.details["reply"] = abridged(exchange.text.substr(0, exchange.text.size() - 1), 2000);
      if (const std::string hint = judge_.hint_for(outcome, request, exchange.text);
          !hint.empty()) {
        outcome.details["hint"] = hint;
      }
    }
    return outcome;
  }

  // Each step towards a smaller hang would cost a whole timeout, so far less is taken for a hang.
  bool fails_alike(const Request& request, const std::string& kind) override {
    const Seconds hasty = std::clamp(4 * solver_.slowest_reply(), timeout_ / 10, timeout_);
    const Outcome outcome =
        outcome_of(request, ask(request, kind == failure_kind::timeout ? hasty : timeout_));
    recover_from(outcome);
    return outcome.kind() == kind;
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
  static bool is_silence(const Exchange& exchange) {
    return exchange.end == Exchange::End::exited || exchange.end == Exchange::End::timed_out;
  }

  Exchange ask(const Request& request, Seconds timeout) {
    Exchange exchange = solver_.ask(request_line(protocol_, sends_ends_, request), timeout);
    if (is_silence(exchange)) {
      solver_.drop();
    }
    return exchange;
  }

  [[nodiscard]] Outcome outcome_of(const Request& request, const Exchange& exchange) const {
    switch (exchange.end) {
      case Exchange::End::exited:
        return Outcome::failure(failure_kind::crash, exchange.text);
      case Exchange::End::flooded:
        return Outcome::failure(failure_kind::bad_reply, exchange.text);
      case Exchange::End::timed_out:
        return Outcome::failure(
            failure_kind::timeout,
            exchange.text + (solver_.has_ever_answered() ? "" : "; does it flush its output?"));
      default:
        return judge_.outcome_of(request, exchange.text);
    }
  }

  // After a bad reply, the next lines may be out of step too.
  void recover_from(const Outcome& outcome) {
    if (outcome.kind() == failure_kind::bad_reply) {
      solver_.drop();
    }
  }

  // A solver whose replies lag behind still owes a line when its input ends. So this ends the
  // process, and looks at what else it writes.
  std::optional<Outcome> step_fault(const Request& request, const std::string& kind) {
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
      return judge_.outcome_of(request, line).status != Status::failed;
    };
    // A polynomial that draws a bad reply from a fresh process is a true finding.
    const bool is_stray = kind == failure_kind::bad_reply
                              ? !fails_alike(request, kind)
                              : std::any_of(lines.begin(), lines.end(), is_right);
    solver_.drop();
    return is_stray ? std::optional(out_of_step(
                          "it wrote more than one line for this polynomial or an earlier one"))
                    : std::nullopt;
  }

  Protocol protocol_;
  bool sends_ends_;
  Seconds timeout_;
  ReplyJudge judge_;
  Conversation solver_;
  std::set<std::string> kinds_in_step_;
};

}  // namespace

std::unique_ptr<Tester> make_solver_tester(const Target& target, const StopFlag& stop) {
  return std::make_unique<SolverTester>(target, stop);
}

}  // namespace vincent::harness
