// A solver in a shared library, as the judge sees it.
#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <filesystem>
#include <utility>

#include "solvers/process.hpp"
#include "solvers/reply_reader.hpp"
#include "solvers/shared_calls.hpp"
#include "solvers/solvers.hpp"

namespace vincent::harness {
namespace {

using checks::Batch;
using checks::Failure;
using checks::FloatProblem;
using Clock = std::chrono::steady_clock;

Failure failure_for(Misdeed misdeed, std::ptrdiff_t detail, std::size_t degree) {
  const std::size_t room = room_for(degree);
  const auto changed = [](const char* what) {
    return Failure{failure_kind::changed_arithmetic,
                   fmt::format("the solver changed {}, and did not restore it", what)};
  };
  switch (misdeed) {
    case Misdeed::past_roots:
      return {failure_kind::bad_write,
              fmt::format("the solver wrote or read past the end of its array: roots[{}], where "
                          "there is room for {} numbers",
                          detail, room)};
    case Misdeed::before_roots:
      return {failure_kind::bad_write,
              fmt::format("the solver wrote before the start of its array: roots[{}]", detail)};
    case Misdeed::before_roots_once:
      return {failure_kind::bad_write,
              "the solver wrote before the start of its array, for this polynomial or an earlier "
              "one, but not when they were sent again"};
    case Misdeed::coefficients:
      return {failure_kind::bad_write, "the solver wrote to the coefficients, which are const"};
    case Misdeed::too_many:
      return {failure_kind::bad_reply,
              fmt::format("the solver returned {}, but its array has room for {} numbers", detail,
                          room)};
    case Misdeed::rounding:
      return changed("the rounding mode");
    case Misdeed::flushing:
      return changed("the flush-to-zero state");
    default:
      return changed("the floating-point control state");
  }
}

Reply reply_for(const Failure& failure) {
  return failure.kind.empty() ? undecided_reply(failure.message) : Reply{.failure = failure};
}

// A problem has no -0, and one that was sent could not be sent again.
double with_unsigned_zero(double x) { return x == 0 ? 0 : x; }

// The plain protocol reads it back as that very double.
std::string word_for(double x, Precision precision) {
  if (!std::isfinite(x)) {
    return std::isnan(x) ? "nan" : fmt::format("{}", x);
  }
  const bool would_become_float =
      precision == Precision::binary32 && static_cast<double>(static_cast<float>(x)) != x;
  return would_become_float ? fmt::format("{:.16e}", x) : fmt::format("{}", x);
}

class LibrarySolver : public checks::BatchSolver {
 public:
  LibrarySolver(const Target& target, const StopFlag& stop)
      : library_(target.library.value()),
        part_(returned_part_named(target.judge.contains("returns") ? target.judge.at("returns")
                                                                   : "values")),
        is_count_(part_.name == "count"),
        form_{0, target.sends_ends ? 2U : 0U,
              part_.shape == Shape::pairs ? 2U : (part_.shape == Shape::list ? 1U : 0U),
              part_.shape == Shape::number && !is_count_ ? 1U : 0U},
        timeout_(target.timeout.value_or(usual_timeout)),
        startup_(target.startup.value_or(usual_startup)),
        reader_(Protocol::plain, target.judge),
        stop_(&stop) {}
  LibrarySolver(const LibrarySolver&) = delete;
  LibrarySolver& operator=(const LibrarySolver&) = delete;
  // A library may have files to close, such as its coverage.
  ~LibrarySolver() override {
    try {
      if (host_) {
        host_->finish(time_to_exit);
      }
    } catch (const Interrupted&) {
      host_.reset();
    }
  }

  // Empty once the host runs with room for that many doubles. Otherwise the reason why not.
  std::string start(std::size_t doubles) {
    if (!shared_ || shared_->arguments().size() < doubles) {
      host_.reset();
      shared_.emplace(doubles);
    }
    if (host_) {
      return "";
    }
    host_.emplace(std::vector<std::string>{"/proc/self/exe", std::string(host_flag), library_.file,
                                           library_.symbol},
                  *stop_, shared_->descriptor());
    is_cold_ = true;
    const Exchange loaded = host_->ask("", timeout_ + startup_);
    if (loaded.text == "\n") {
      return "";
    }
    host_.reset();
    return fmt::format("cannot load '{}': {}", library_.file,
                       loaded.end == Exchange::End::timed_out
                           ? "that takes too long; a longer --startup may help"
                           : loaded.text.substr(0, loaded.text.find_last_not_of('\n') + 1));
  }

  Reply ask(const Request& request, bool is_hasty) override {
    checks::Problem sent = request.subject.problem;
    sent.domain.reset();
    sent.range = form_.extra > 0 ? sent.range : Range{};
    std::vector<double> coefficients;
    const std::optional<FloatProblem> problem = FloatProblem::of(sent, coefficients);
    if (!problem) {
      return undecided_reply("a library cannot be sent numbers that are not doubles");
    }
    Reply reply;
    left_a_place_unwritten_ = false;
    const std::optional<Failure> failure =
        call({&*problem, 1}, is_hasty, [&](std::int64_t returned, std::span<const double> numbers) {
          reply = reply_of(request, returned, numbers);
          left_a_place_unwritten_ = std::any_of(numbers.begin(), numbers.end(), [](double x) {
            return std::bit_cast<std::uint64_t>(x) == unwritten_bits;
          });
        });
    return failure ? reply_for(*failure) : reply;
  }

  void ask_all(Batch& batch) override {
    const bool is_complex = part_.name == "complex_values";
    const bool gives_values = part_.needs_tolerance;
    std::size_t next = 0;
    const auto take = [&](std::int64_t returned, std::span<const double> numbers) {
      if (returned < 0) {
        batch.set_skipped(next);
      } else if (gives_values) {
        batch.set_answer(next, {numbers, is_complex});
      } else {
        batch.set_reply(next, reply_of(batch.request(next), returned, numbers));
      }
      ++next;
    };
    while (next < batch.problems.size()) {
      if (const std::optional<Failure> failure =
              call(std::span(batch.problems).subspan(next), batch.is_hasty, take)) {
        batch.set_reply(next++, reply_for(*failure));
        if (failure->kind.empty() || failure->kind == failure_kind::timeout) {
          return;
        }
      }
    }
  }

  void review(const Request& /*request*/, Outcome& failed,
              const checks::Referee& /*referee*/) override {
    if (left_a_place_unwritten_) {
      failed.failure.hint = "the return value counts a place of the array that was not written";
    }
  }

  void restart() override { host_.reset(); }

 private:
  using Shape = ClaimPart::Shape;

  [[nodiscard]] Reply reply_of(const Request& request, std::int64_t returned,
                               std::span<const double> numbers) const {
    std::string line(returned < 0 ? "skip" : part_.name);
    if (is_count_ && returned >= 0) {
      line += fmt::format(" {}", returned);
    }
    for (const double x : numbers) {
      line += ' ' + word_for(x, request.subject.problem.precision);
    }
    return reader_.read(request, line);
  }

  // Passes each result to `take`, in order, up to the problem whose failure it returns.
  template <typename Take>
  std::optional<Failure> call(std::span<const FloatProblem> problems, bool is_hasty, Take take) {
    std::size_t doubles = 0;
    for (const FloatProblem& problem : problems) {
      doubles += form_.length_of(problem.coefficients.size() - 1);
    }
    if (std::string reason = start(doubles); !reason.empty()) {
      return Failure{"", std::move(reason)};
    }
    write(problems);
    const Exchange exchange = run(is_hasty);
    const bool has_returned = exchange.end == Exchange::End::answered;
    if (!has_returned) {
      host_.reset();
    }
    const CallProgress& progress = shared_->progress();
    const bool is_clean = has_returned && progress.misdeed == Misdeed::none;
    const std::size_t done =
        is_clean ? problems.size() : std::min(progress.done.load(), problems.size() - 1);
    const double* result = shared_->results().data();
    for (const FloatProblem& problem : problems.first(done)) {
      const auto returned = std::bit_cast<std::int64_t>(*result);
      const std::size_t count = form_.numbers_for(returned);
      if (count > room_for(problem.coefficients.size() - 1)) {
        host_.reset();
        return Failure{failure_kind::bad_write,
                       "the solver wrote to memory that is not its own, for this polynomial or a "
                       "later one"};
      }
      take(returned, {result + 1, count});
      result += 1 + count;
    }
    if (is_clean) {
      return std::nullopt;
    }
    if (progress.misdeed != Misdeed::none) {
      return failure_for(progress.misdeed, progress.detail, problems[done].coefficients.size() - 1);
    }
    return Failure{
        exchange.end == Exchange::End::timed_out ? failure_kind::timeout : failure_kind::crash,
        exchange.text};
  }

  void write(std::span<const FloatProblem> problems) {
    shared_->calls() = form_;
    shared_->calls().count = problems.size();
    shared_->progress().done = 0;
    shared_->progress().misdeed = Misdeed::none;
    double* place = shared_->arguments().data();
    for (const FloatProblem& problem : problems) {
      *place = std::bit_cast<double>(std::uint64_t{problem.coefficients.size() - 1});
      place = std::transform(problem.coefficients.begin(), problem.coefficients.end(), place + 1,
                             with_unsigned_zero);
      if (form_.extra > 0) {
        *place++ = with_unsigned_zero(problem.lo);
        *place++ = with_unsigned_zero(problem.hi);
      }
      *place++ = std::bit_cast<double>(unwritten_bits);  // a read too far is the same in any batch
    }
  }

  // The timeout is for each call, so the wait goes on while calls get done.
  Exchange run(bool is_hasty) {
    const Seconds limit = is_hasty ? hasty_wait(timeout_, slowest_batch_) : timeout_;
    const bool is_cold = std::exchange(is_cold_, false);
    // A library may set itself up in its first call.
    const Seconds warming = slowest_first_ ? std::min(startup_, 4 * *slowest_first_) : startup_;
    const auto start = Clock::now();
    auto moved = start;
    std::size_t done = 0;
    Exchange exchange = host_->ask("", limit / 4);
    for (; exchange.end == Exchange::End::timed_out; exchange = host_->wait(limit / 4)) {
      if (const std::size_t now_done = shared_->progress().done; now_done != done) {
        done = now_done;
        moved = Clock::now();
      } else if (Clock::now() - moved >= (is_cold && done == 0 ? limit + warming : limit)) {
        return exchange;
      }
    }
    const Seconds taken = Clock::now() - start;
    if (exchange.end == Exchange::End::answered && is_cold) {
      slowest_first_ = std::max(slowest_first_.value_or(taken), taken);
    } else if (exchange.end == Exchange::End::answered) {
      slowest_batch_ = std::max(slowest_batch_, taken);
    }
    return exchange;
  }

  Library library_;
  ClaimPart part_;
  bool is_count_;
  Calls form_;
  Seconds timeout_;
  Seconds startup_;
  ReplyReader reader_;
  const StopFlag* stop_;
  std::optional<SharedCalls> shared_;
  std::optional<ChildProcess> host_;
  bool is_cold_ = true;  // the host has made no call
  std::optional<Seconds> slowest_first_;
  Seconds slowest_batch_{0};
  bool left_a_place_unwritten_ = false;  // in the last reply of `ask`
};

}  // namespace

Library Library::named(const std::string& text) {
  const std::size_t colon = text.rfind(':');
  std::error_code ignored;
  const bool has_symbol = colon != std::string::npos &&
                          text.find('/', colon) == std::string::npos &&
                          !std::filesystem::exists(text, ignored);
  Library library =
      has_symbol ? Library{text.substr(0, colon), text.substr(colon + 1)} : Library{text};
  if (library.file.empty() || library.symbol.empty()) {
    throw InputError("give FILE or FILE:SYMBOL");
  }
  return library;
}

std::string Library::text() const {
  const std::string path = file.starts_with('-') ? "./" + file : file;
  return symbol == Library{}.symbol ? path : path + ":" + symbol;
}

void require_loadable(const Target& target, const StopFlag& stop) {
  if (const std::string reason = LibrarySolver(target, stop).start(0); !reason.empty()) {
    throw InputError("--library: " + reason);
  }
}

std::unique_ptr<checks::BatchSolver> make_library_solver(const Target& target,
                                                         const StopFlag& stop) {
  return std::make_unique<LibrarySolver>(target, stop);
}

}  // namespace vincent::harness
