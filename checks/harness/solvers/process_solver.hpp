#pragma once

#include <set>
#include <string>
#include <vector>

#include "solvers/conversation.hpp"
#include "solvers/float_lines.hpp"
#include "solvers/reply_reader.hpp"
#include "solvers/target.hpp"

namespace vincent::harness {

// A solver that reads a line and writes a line.
class ProcessSolver : public checks::BatchSolver {
 public:
  ProcessSolver(const Target& target, const StopFlag& stop);

  // In process_solver.cpp.
  Reply ask(const Request& request, bool is_hasty) override;
  void review(const Request& request, Outcome& failed, const checks::Referee& referee) override;
  void restart() override;
  Outcome conclude() override;

  // In process_batches.cpp.
  void ask_all(checks::Batch& batch) override;
  std::optional<Reply> corrected_reply(const checks::Batch& batch, std::size_t index) override;

 private:
  // What is known of whether the last batch's replies belong to its problems.
  enum class Step {
    unchecked,  // they were asked in turn, of one process
    kept,
    counted,  // they were sent together, and as many came back, though perhaps in another order
    unknown,  // a process ended on the way
    lost
  };

  Exchange exchange(const std::string& line, bool is_hasty);
  [[nodiscard]] Reply reply_in(const Request& request, const Exchange& exchange) const;
  void recover();
  std::optional<Outcome> step_fault(const Request& request, const std::string& kind,
                                    const checks::Referee& referee);
  static Outcome out_of_step(const std::string& cause);

  Exchange ask_together(checks::Batch& batch, bool is_patient);
  bool came_in_place_of_another(const checks::Batch& batch, std::size_t index);
  std::set<Exchange::End> ask_in_turn(checks::Batch& batch);
  void take_line(checks::Batch& batch, std::size_t index, std::string_view line);
  Step checked_step();

  Protocol protocol_;
  bool sends_ends_;
  Seconds timeout_;
  ReplyReader reader_;
  Conversation solver_;
  std::set<std::string> kinds_in_step_;
  bool may_be_out_of_step_ = false;
  bool may_refuse_values_;  // that were read as intervals: only while no failure has been let stand
  bool has_given_intervals_ = false;

  FloatReplyReader float_reader_;
  std::string requests_;
  std::vector<std::string> lines_;  // the last batch's replies
  Step step_ = Step::kept;
  bool has_answered_together_ = false;
  int chances_together_ = 2;  // at none, the solver is only asked in turn
};

}  // namespace vincent::harness
