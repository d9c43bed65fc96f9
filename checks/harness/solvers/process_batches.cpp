// Many requests to a solver at once. Whatever goes wrong, they are asked again, as a solver that is
// right line by line must not be blamed for the lines that waited.
#include <algorithm>

#include "solvers/process_solver.hpp"
#include "solvers/solvers.hpp"

namespace vincent::harness {

void ProcessSolver::ask_all(checks::Batch& batch) {
  recover();
  lines_.resize(batch.problems.size());
  if (chances_together_ == 0 || !solver_.known() || batch.problems.size() == 1) {
    ask_in_turn(batch);
    return;
  }
  const bool is_patient = has_answered_together_ && !batch.is_hasty;
  const Exchange first = ask_together(batch, is_patient);
  const Exchange::End end = first.end;
  if (end == Exchange::End::answered) {
    return;
  }
  // If a fresh process takes the same lines well, they were not the cause, and the mishap stands.
  if ((end == Exchange::End::exited || (end == Exchange::End::timed_out && is_patient)) &&
      ask_together(batch, false).end == Exchange::End::answered) {
    const std::size_t index = std::min(first.lines_answered, batch.problems.size() - 1);
    lines_[index].clear();
    batch.set_reply(index, reply_in(batch.request(index), first));
    return;
  }
  // One that does not repeat in turn came of the waiting lines. A short wait may run out by chance.
  if (!ask_in_turn(batch).contains(end) || end == Exchange::End::flooded) {
    chances_together_ = end == Exchange::End::timed_out ? chances_together_ - 1 : 0;
  }
}

// The last request is one whose reply is known, so that a line too many shows at once.
Exchange ProcessSolver::ask_together(checks::Batch& batch, bool is_patient) {
  const std::size_t count = batch.problems.size();
  const Conversation::Known known = solver_.known().value();
  requests_.clear();
  for (std::size_t index = 0; index < count; ++index) {
    append_request(requests_, protocol_, sends_ends_, batch, index);
    requests_ += '\n';
  }
  requests_ += known.request;
  Exchange all = solver_.ask_many(
      requests_, count + 1, is_patient ? timeout_ : hasty_wait(timeout_, solver_.slowest_reply()));
  if (all.end == Exchange::End::answered && !all.text.ends_with('\n' + known.reply)) {
    all.end = Exchange::End::flooded;
  }
  if (all.end != Exchange::End::answered) {
    solver_.drop();
    return all;
  }
  std::string_view rest = all.text;
  for (std::size_t index = 0; index < count; ++index) {
    const std::size_t length = rest.find('\n') + 1;
    take_line(batch, index, rest.substr(0, length));
    rest.remove_prefix(length);
  }
  step_ = Step::counted;
  has_answered_together_ = true;
  return all;
}

// Returns the ways in which exchanges ended badly.
std::set<Exchange::End> ProcessSolver::ask_in_turn(checks::Batch& batch) {
  std::set<Exchange::End> mishaps;
  step_ = Step::unchecked;
  for (std::size_t index = 0; index < batch.problems.size(); ++index) {
    requests_.clear();
    append_request(requests_, protocol_, sends_ends_, batch, index);
    const Exchange one = exchange(requests_, batch.is_hasty);
    if (one.end == Exchange::End::answered) {
      take_line(batch, index, one.text);
      may_be_out_of_step_ =
          batch.state(index) == checks::Batch::State::replied && batch.reply(index).failure;
    } else {
      lines_[index].clear();
      batch.set_reply(index, reply_in(batch.request(index), one));
      mishaps.insert(one.end);
      may_be_out_of_step_ = true;
    }
    if (may_be_out_of_step_) {
      step_ = mishaps.contains(Exchange::End::flooded) ? Step::lost : Step::unknown;
    }
    if (one.end == Exchange::End::timed_out || one.end == Exchange::End::not_started) {
      break;
    }
  }
  return mishaps;
}

void ProcessSolver::take_line(checks::Batch& batch, std::size_t index, std::string_view line) {
  lines_[index] = line;
  if (!float_reader_.read(line, batch, index)) {
    batch.set_reply(index, reader_.read(batch.request(index), lines_[index]));
  }
}

// A known request gets another reply from a solver that lags behind, and that one still owes a line
// when its input ends. Otherwise its replies only vary, as they do if they tell the time taken.
ProcessSolver::Step ProcessSolver::checked_step() {
  const Conversation::Known known = solver_.known().value();
  const Exchange again = exchange(known.request, false);
  if (again.end != Exchange::End::answered) {
    solver_.drop();
    return again.end == Exchange::End::flooded ? Step::lost : Step::unknown;
  }
  if (again.text == known.reply) {
    return Step::kept;
  }
  const auto count_lines = [](const std::string& text) {
    return std::count(text.begin(), text.end(), '\n');
  };
  const std::string rest = solver_.hang_up(timeout_);
  const bool owes_a_line =
      !rest.empty() &&
      (!solver_.unasked().banner.empty() || count_lines(rest) > count_lines(solver_.unasked().all));
  return owes_a_line ? Step::lost : Step::kept;
}

// Whether that line is what another problem gets when it is asked alone, and did not get.
bool ProcessSolver::came_in_place_of_another(const checks::Batch& batch, std::size_t index) {
  for (std::size_t other = 0; other < lines_.size(); ++other) {
    if (!lines_[other].empty() && lines_[other] != lines_[index]) {
      const Reply alone = ask(batch.request(other), true);
      if (alone.text && *alone.text + '\n' == lines_[index]) {
        return true;
      }
    }
  }
  return false;
}

std::optional<Reply> ProcessSolver::corrected_reply(const checks::Batch& batch, std::size_t index) {
  const std::string& line = lines_.at(index);
  if (line.empty() && step_ != Step::lost) {  // a crash or a hang
    return std::nullopt;
  }
  step_ = step_ == Step::unchecked ? checked_step() : step_;
  if (step_ == Step::kept) {
    return std::nullopt;
  }
  if (step_ != Step::counted) {
    solver_.drop();
  }
  const Request request = batch.request(index);
  const Reply alone = ask(request, false);
  const std::string again = alone.text ? *alone.text + '\n' : "";
  if (again == line) {
    return std::nullopt;
  }
  if (step_ == Step::lost && !alone.failure) {
    return Reply{.failure = out_of_step("it wrote more than one line for a polynomial").failure};
  }
  if (step_ == Step::counted) {
    // Unless that reply came in another's place, the solver has changed its mind, and is to blame.
    if (!alone.text || !came_in_place_of_another(batch, index)) {
      return std::nullopt;
    }
    chances_together_ = 0;
  }
  return alone;
}

}  // namespace vincent::harness
