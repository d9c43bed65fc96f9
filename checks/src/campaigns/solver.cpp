#include "campaigns/solver.hpp"

#include <algorithm>

#include "problems/problem_text.hpp"
#include "vincent/checks/case_stream.hpp"

namespace vincent::checks {

void Batch::clear_answers() {
  slots_.assign(problems.size(), {});
  used_ = 0;
  replies_.clear();
}

void Batch::set_answer(std::size_t index, const FloatAnswer& answer) {
  slots_[index] = {used_, answer.numbers.size(), State::answered, answer.is_complex};
  if (numbers_.size() < used_ + answer.numbers.size()) {
    numbers_.resize(2 * (used_ + answer.numbers.size()));
  }
  for (const double number : answer.numbers) {
    numbers_[used_++] = number;
  }
}

void Batch::set_reply(std::size_t index, Reply reply) {
  if (reply.claim && !reply.failure && reply.warnings.texts().empty() &&
      reply.claim->not_numbers.empty() && reply.claim->range == problems[index].exact().range) {
    std::vector<double> numbers;
    if (const auto answer = FloatAnswer::of(*reply.claim, reply.claim->range, numbers)) {
      set_answer(index, *answer);
      return;
    }
  }
  slots_[index].state = State::replied;
  replies_[index] = std::move(reply);
}

Reply Batch::reply(std::size_t index) const {
  if (state(index) != State::answered) {
    return state(index) == State::replied ? replies_.at(index) : Reply{};
  }
  Reply given{answer(index).exact()};
  given.claim->range = problems[index].exact().range;
  return given;
}

Request Batch::request(std::size_t index) const {
  return {Case::of(problems[index].exact(), std::string(families[index])),
          std::to_string(first_id + index)};
}

void BatchSolver::ask_all(Batch& batch) {
  for (std::size_t index = 0; index < batch.problems.size(); ++index) {
    Reply reply = ask(batch.request(index), batch.is_hasty);
    const bool is_hang = reply.failure && reply.failure->kind == failure_kind::timeout;
    batch.set_reply(index, std::move(reply));
    if (is_hang) {
      return;
    }
  }
}

bool answers_with_values(BatchSolver& solver, Constraints asked) {
  asked.max_bits = std::min<std::size_t>(asked.max_bits, 8);
  CaseStream stream(asked, 1, "planted");
  for (int tried = 0; tried < 20; ++tried) {
    const Reply reply = solver.ask({stream.next(), "0"}, false);
    if (reply.claim || reply.failure) {
      return !reply.claim || reply.claim->values || reply.claim->complex_values;
    }
  }
  return true;
}

}  // namespace vincent::checks
