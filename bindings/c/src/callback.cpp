// The caller's function, as a solver for the engine.
#include "callback.hpp"

#include <array>
#include <charconv>
#include <cmath>
#include <limits>
#include <map>
#include <sstream>
#include <valarray>

#include "arithmetic/float.hpp"
#include "boundary.hpp"
#include "campaigns/claim_parts.hpp"
#include "claim.hpp"
#include "numbers.hpp"
#include "problem.hpp"

namespace vincent::c {
namespace {

using checks::FloatProblem;
using checks::Reply;

// A task is its first member, so `vincent_answer` finds the rest.
struct OpenTask {
  vincent_task task;
  std::map<std::size_t, Reply>* replies;  // of the rows that were not answered with numbers
};

void put_reply(vincent_task* task, std::size_t row, Reply reply) {
  if (row >= required(task, "the task").count) {
    throw InputError(sentence("the task has no row ", row));
  }
  (*reinterpret_cast<OpenTask*>(task)->replies)[row] = std::move(reply);
  task->counts[row] = 0;
}

Reply bad_reply(std::string reason) {
  return {std::nullopt, checks::Failure{checks::failure_kind::bad_reply, std::move(reason)}};
}

// A claim holds only finite numbers, so an answer with any other also travels as text.
std::optional<std::string> text_unless_finite(std::span<const double> numbers) {
  if (std::all_of(numbers.begin(), numbers.end(), [](double x) { return std::isfinite(x); })) {
    return std::nullopt;
  }
  std::string text;
  for (const double x : numbers) {
    std::array<char, 32> digits{};
    std::to_chars(digits.data(), digits.data() + digits.size(), x);
    text += sentence(digits.data(), " ");
  }
  return text;
}

class CallbackSolver : public checks::BatchSolver {
 public:
  explicit CallbackSolver(const vincent_solver& solver)
      : solver_(solver), returns_(solver.returns != nullptr ? solver.returns : "values") {}

  Reply ask(const checks::Request& request, bool is_hasty) override {
    const checks::Problem& problem = request.subject.problem;
    const std::vector<double> coefficients = problem.doubles();
    const Range& range = problem.range;
    FloatProblem rounded{coefficients};
    rounded.lo = range.lo ? to_double(*range.lo) : rounded.lo;
    rounded.hi = range.hi ? to_double(*range.hi) : rounded.hi;
    rounded.lo_closed = range.lo_closed;
    rounded.hi_closed = range.hi_closed;
    Parcel parcel;
    const bool needs_case = problem.precision == Precision::exact && solver_.solve == nullptr;
    call({&rounded, 1}, is_hasty,
         needs_case ? parcel.keep(case_in(parcel, problem, request.subject.family)) : nullptr);
    return reply_to(0, range);
  }

  void ask_all(checks::Batch& batch) override {
    call(batch.problems, batch.is_hasty, nullptr);
    for (std::size_t row = 0; row < counts_.size() && counts_[row] != VINCENT_UNANSWERED; ++row) {
      if (counts_[row] < 0) {
        batch.set_skipped(row);
      } else if (const std::optional<checks::FloatAnswer> answer = values_in(row)) {
        batch.set_answer(row, *answer);
      } else {
        batch.set_reply(row, reply_to(row, batch.problems[row].exact().range));
      }
    }
  }

 private:
  void call(std::span<const FloatProblem> problems, bool is_hasty, const vincent_case* exact) {
    const std::size_t count = problems.size();
    lay_out(problems);
    if (solver_.solve != nullptr) {
      for (std::size_t row = 0; row < count; ++row) {
        const int found =
            solver_.solve(&ascending_[row * stride_], static_cast<int>(lengths_[row]) - 1,
                          &numbers_[row * room_]);
        counts_[row] = std::max<int>(found, VINCENT_SKIP);
      }
      return;
    }
    OpenTask open{
        {solver_.context, count, stride_, ascending_.data(), lengths_.data(), ends_.data(),
         &closed_[0], exact, room_, numbers_.data(), counts_.data(), &is_complex_[0], is_hasty},
        &replies_};
    solver_.solve_task(&open.task);
    if (counts_.front() == VINCENT_UNANSWERED) {
      throw Abandoned{};
    }
  }

  // A place that the solver counts, but does not fill, is a NaN and not an earlier answer.
  void lay_out(std::span<const FloatProblem> problems) {
    const std::size_t count = problems.size();
    lengths_.resize(count);
    std::transform(problems.begin(), problems.end(), lengths_.begin(),
                   [](const FloatProblem& problem) { return problem.coefficients.size(); });
    const std::size_t longest = *std::max_element(lengths_.begin(), lengths_.end());
    stride_ = longest + 2;
    room_ = 4 * longest;
    ascending_.resize(count * stride_);
    ends_.resize(2 * count);
    closed_.resize(2 * count);
    for (std::size_t row = 0; row < count; ++row) {
      const FloatProblem& problem = problems[row];
      double* const after = std::copy(problem.coefficients.begin(), problem.coefficients.end(),
                                      &ascending_[row * stride_]);
      after[0] = ends_[2 * row] = problem.lo;
      after[1] = ends_[2 * row + 1] = problem.hi;
      closed_[2 * row] = problem.lo_closed;
      closed_[2 * row + 1] = problem.hi_closed;
    }
    numbers_.assign(count * room_, std::numeric_limits<double>::quiet_NaN());
    counts_.assign(count, VINCENT_UNANSWERED);
    is_complex_.resize(count, returns_ == "complex_values");
    replies_.clear();
  }

  // Nothing unless the row was answered with values that fit.
  [[nodiscard]] std::optional<checks::FloatAnswer> values_in(std::size_t row) const {
    const std::size_t used = static_cast<std::size_t>(counts_[row]) * (is_complex_[row] ? 2 : 1);
    if (!returns_values_ || used > room_ || replies_.contains(row)) {
      return std::nullopt;
    }
    return checks::FloatAnswer{{&numbers_[row * room_], used}, is_complex_[row]};
  }

  [[nodiscard]] Reply reply_to(std::size_t row, const Range& range) const {
    if (counts_[row] < 0) {
      return {};
    }
    Reply reply = replies_.contains(row) ? replies_.at(row) : reply_in_numbers(row);
    if (reply.claim) {
      reply.claim->range = range;
    }
    return reply;
  }

  [[nodiscard]] Reply reply_in_numbers(std::size_t row) const {
    if (const std::optional<checks::FloatAnswer> answer = values_in(row)) {
      return {answer->exact(), std::nullopt, text_unless_finite(answer->numbers)};
    }
    const std::int64_t count = counts_[row];
    const vincent_numbers pairs{2 * static_cast<std::size_t>(count), &numbers_[row * room_],
                                nullptr};
    const vincent_numbers first{1, pairs.doubles, nullptr};
    vincent_claim claim{};
    claim.size = sizeof(claim);
    if (returns_ == "count") {
      claim.count = &count;
    } else if (returns_.ends_with("_bound")) {
      if (count != 1) {
        return bad_reply(sentence("a bound is one number, but the solver returned ", count));
      }
      (returns_ == "upper_bound" ? claim.upper_bound : claim.lower_bound) = &first;
    } else if (returns_ == "roots" && pairs.count <= room_) {
      claim.roots = &pairs;
    } else {
      return bad_reply(sentence("the solver returned ", count, ", which is more than fits"));
    }
    return {claim_from(&claim)};
  }

  vincent_solver solver_;
  std::string_view returns_;
  bool returns_values_ = returns_.ends_with("values");

  std::size_t stride_ = 0;
  std::size_t room_ = 0;
  std::vector<double> ascending_;
  std::vector<std::size_t> lengths_;
  std::vector<double> ends_;
  std::valarray<bool> closed_;  // a vector of bool is no array
  std::vector<double> numbers_;
  std::vector<int> counts_;
  std::valarray<bool> is_complex_;
  std::map<std::size_t, Reply> replies_;
};

}  // namespace

vincent_solver solver_from(const vincent_solver* given) {
  const vincent_solver solver = current(&required(given, "the solver"), "vincent_solver");
  if ((solver.solve == nullptr) == (solver.solve_task == nullptr)) {
    throw InputError("a solver has either `solve` or `solve_task`");
  }
  if (solver.returns != nullptr) {
    checks::returned_part_named(solver.returns);
  }
  return solver;
}

std::unique_ptr<checks::BatchSolver> make_callback_solver(const vincent_solver& solver) {
  return std::make_unique<CallbackSolver>(solver);
}

vincent_claim answer_in(Parcel& parcel, const checks::Claim& claim,
                        const std::optional<std::string>& reply) {
  vincent_claim fields = claim_in(parcel, claim);
  if (reply) {
    std::vector<double> numbers;
    std::istringstream words(*reply);
    for (std::string word; words >> word;) {
      std::from_chars(word.data(), word.data() + word.size(), numbers.emplace_back());
    }
    const std::vector<Entry> entries =
        entries_from({numbers.size(), numbers.data(), nullptr}, "the answer");
    (claim.values ? fields.values : fields.complex_values) =
        parcel.keep(numbers_in(parcel, entries, Precision::exact));
  }
  return fields;
}

}  // namespace vincent::c

using namespace vincent;
using namespace vincent::c;

vincent_status vincent_answer(vincent_task* task, size_t row, const vincent_claim* claim,
                              char** message) {
  return guarded(message, [&] {
    checks::Claim read = claim_from(claim);
    if (read.is_empty()) {
      throw InputError("nothing is claimed");
    }
    put_reply(task, row, {std::move(read)});
  });
}

vincent_status vincent_fail(vincent_task* task, size_t row, const char* kind, const char* reason,
                            char** message) {
  return guarded(message, [&] {
    if (!checks::is_unread_reply(&required(kind, "the kind"))) {
      throw InputError("the kind of a failure is crash, timeout or bad-reply");
    }
    put_reply(task, row, {std::nullopt, checks::Failure{kind, &required(reason, "the reason")}});
  });
}
