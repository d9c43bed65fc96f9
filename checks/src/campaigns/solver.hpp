#pragma once

#include <atomic>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "campaigns/outcome.hpp"
#include "problems/float_problem.hpp"

// What is under test: problems in, answers out.
namespace vincent::checks {

// Set from a signal handler or another thread to wind a run down. Solvers then throw Interrupted.
using StopFlag = std::atomic<bool>;
struct Interrupted {};

struct Request {
  Case subject;
  std::string id;  // as JSON
};

// With neither a claim nor a failure, the solver skips the case.
struct Reply {
  std::optional<Claim> claim = std::nullopt;  // its range is the one to judge
  // A crash, a timeout or a bad reply. With no kind, the case is undecided for that reason.
  std::optional<Failure> failure = std::nullopt;
  std::optional<std::string> text = std::nullopt;  // as the solver wrote it
  Warnings warnings = {};
};

// Many problems in hardware numbers, and their answers. It is used again and again.
class Batch {
 public:
  std::vector<FloatProblem> problems;
  std::vector<std::string_view> families;  // of each
  std::size_t first_id = 0;
  bool is_hasty = false;  // a far shorter wait may be taken for a hang

  // Forgets the answers. Problems that get none count as never asked.
  void clear_answers();
  // Each problem is given values that are doubles, a skip, or any other reply.
  void set_answer(std::size_t index, const FloatAnswer& answer);
  void set_skipped(std::size_t index) { slots_[index].state = State::skipped; }
  void set_reply(std::size_t index, Reply reply);

  enum class State : unsigned char { unasked, answered, skipped, replied };
  [[nodiscard]] State state(std::size_t index) const { return slots_[index].state; }
  // For the state `answered`. It lasts until the next change.
  [[nodiscard]] FloatAnswer answer(std::size_t index) const {
    const Slot& slot = slots_[index];
    return {std::span(numbers_).subspan(slot.first, slot.count), slot.is_complex};
  }
  // For any state but `unasked`.
  [[nodiscard]] Reply reply(std::size_t index) const;
  [[nodiscard]] Request request(std::size_t index) const;

 private:
  struct Slot {
    std::size_t first = 0;
    std::size_t count = 0;
    State state = State::unasked;
    bool is_complex = false;
  };

  std::vector<Slot> slots_;
  std::vector<double> numbers_;
  std::size_t used_ = 0;  // of those
  std::map<std::size_t, Reply> replies_;
};

class Referee;

// One object serves one thread.
class BatchSolver {
 public:
  virtual ~BatchSolver() = default;
  // `is_hasty` allows a far shorter wait to be taken for a hang.
  virtual Reply ask(const Request& request, bool is_hasty) = 0;
  // It may leave off after a crash or a hang, but answers at least one problem.
  virtual void ask_all(Batch& batch);
  // For an answer in the last batch that fails: what takes its place, if it was not this problem's.
  virtual std::optional<Reply> corrected_reply(const Batch& /*batch*/, std::size_t /*index*/) {
    return std::nullopt;
  }
  // Looks for another cause of the last reply's failure, and changes the outcome to name it.
  virtual void review(const Request& /*request*/, Outcome& /*failed*/, const Referee& /*referee*/) {
  }
  // Forgets any state that earlier cases left in it.
  virtual void restart() {}
  // After the last case. It fails if the solver was out of step, though every reply happened to
  // fit.
  virtual Outcome conclude() { return {}; }
};

// Whether it gives values, rather than only intervals, counts or bounds. It is asked about a
// polynomial with small integer coefficients.
bool answers_with_values(BatchSolver& solver, Constraints asked);

}  // namespace vincent::checks
