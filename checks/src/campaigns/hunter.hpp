#pragma once

#include <array>
#include <map>
#include <tuple>
#include <vector>

#include "campaigns/advice.hpp"
#include "campaigns/results.hpp"
#include "campaigns/tester.hpp"
#include "staged/staged.hpp"

namespace vincent::checks {

class Search;

// With no tolerance, and so that an inaccurate answer is told from a sound one.
Rules hunting(Rules rules);

// One job of a hunt: it asks, screens, grades what could enter the report, and keeps the worst.
class Hunter {
 public:
  // Only an unsound screen can show that the audit works, so a test may give its own.
  using Screen = decltype(&screen);
  Hunter(const Constraints& constraints, Rules rules, std::unique_ptr<BatchSolver> solver,
         Screen screener = screen);

  // One case of the stream, with a plain verdict and a look at the protocol.
  void test(const Case& subject, std::size_t index);
  // The batch is the search's, or if there is none, the stream's. Returns how many were asked.
  std::size_t test(Batch& batch, Search* search);

  // With its findings apart, of which many have one cause.
  [[nodiscard]] Results results() const;
  [[nodiscard]] std::vector<Finding> candidates() const;
  [[nodiscard]] Experience experience() &&;
  [[nodiscard]] const Results& counts() const { return results_; }
  [[nodiscard]] std::size_t set_aside() const { return set_aside_; }
  // Why there is no point in going on, or else empty.
  [[nodiscard]] std::string reason_to_stop() const;

 private:
  // Wrong answers that look alike before they are graded: the kind of fault, the numbers of
  // coefficients and of values, and the spread of the coefficients.
  using Look = std::tuple<std::string, std::size_t, std::size_t, int>;
  // The greater is the better example.
  using Appeal = std::tuple<bool, int, int>;
  struct Kept {
    Appeal appeal;
    Finding finding;
  };
  // The answer with the most of one kind of error.
  struct Record {
    double size = 0;
    std::optional<Answered> answered;
  };

  void take_screened(Batch& batch, std::size_t index, Search* search);
  void take_proved(const Batch& batch, std::size_t index, const Screening& screening);
  void take_suspect(const Batch& batch, std::size_t index, const Screening& screening,
                    bool is_of_stream);
  void take_reply(const Batch& batch, std::size_t index, bool is_of_stream);
  // Counts it, and tells whether it is gross.
  bool take(const Request& request, std::size_t id, const Outcome& outcome, bool is_of_stream);
  void keep(const Look& look, const Appeal& appeal, const Request& request, std::size_t id,
            const Outcome& outcome);
  void keep_unscreened(const Request& request, std::size_t id, const Outcome& outcome);
  [[nodiscard]] Outcome graded(const Batch& batch, std::size_t index) const;
  // A failure stands only if the solver finds that the answer was for this problem.
  Outcome confirmed(const Batch& batch, std::size_t index);

  const Constraints* constraints_;
  SolverTester tester_;
  Screen screen_;
  Contract contract_;
  std::array<bool, 2> can_screen_{};  // real and complex values: no more is required

  Results results_;
  std::size_t set_aside_ = 0;
  std::size_t hangs_ = 0;
  std::size_t unread_ = 0;
  bool is_out_of_step_ = false;
  std::map<Look, Kept> gross_;
  std::optional<Finding> inaccurate_;
  double harm_to_beat_;  // for another look at an answer that may be inaccurate

  // Of the answers that the staged verdict proved.
  std::size_t proved_ = 0;
  std::size_t next_audit_ = 0;
  std::array<Extent, 2> extents_{};
  std::vector<std::size_t> backward_errors_;  // by their leading bits
  std::array<Record, 3> records_{};           // of harm, backward error and noise at 0
  Experience seen_;
};

}  // namespace vincent::checks
