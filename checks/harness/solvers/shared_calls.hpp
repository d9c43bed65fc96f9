#pragma once

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <span>

#include "solvers/descriptor.hpp"

// The memory through which a library's host gets its calls and gives their results.
namespace vincent::harness {

// The doubles that a solver may write.
constexpr std::size_t room_for(std::size_t degree) { return 4 * degree + 4; }

// What stands in a place that the solver has not written: a NaN that no arithmetic gives.
constexpr std::uint64_t unwritten_bits = 0x7ff8'0000'5eed'5eedU;

// The host can only read this.
struct Calls {
  std::size_t count;
  std::size_t extra;       // the numbers that follow the coefficients of each call
  std::size_t per_result;  // the numbers to copy for each one that the return value counts
  std::size_t at_least;    // and those to copy whatever it is

  [[nodiscard]] std::size_t length_of(std::size_t degree) const { return degree + 3 + extra; }
  [[nodiscard]] std::size_t numbers_for(std::int64_t returned) const {
    return returned < 0 ? 0 : at_least + per_result * static_cast<std::size_t>(returned);
  }
};

enum class Misdeed : int {
  none,
  past_roots,
  before_roots,
  before_roots_once,  // by some call up to this one, and not again when they were repeated
  coefficients,
  too_many,
  rounding,
  flushing,
  other_control
};

// The solver could overwrite this, so nothing in it is trusted as a size.
struct CallProgress {
  std::atomic<std::size_t> done;  // the calls whose results are written
  Misdeed misdeed;                // of the next one, which ended the batch
  std::ptrdiff_t detail;          // the place in `roots`, or the return value
};

// A call is its degree, its numbers and a NaN. A result is the return value and its numbers.
class SharedCalls {
 public:
  // With room for calls of at least that many doubles in all. Throws std::system_error.
  explicit SharedCalls(std::size_t doubles);
  // The host's view of the memory behind that descriptor, which it closes.
  struct Inherited {
    int descriptor;
  };
  explicit SharedCalls(Inherited memory);
  SharedCalls(const SharedCalls&) = delete;
  SharedCalls& operator=(const SharedCalls&) = delete;
  ~SharedCalls();

  [[nodiscard]] int descriptor() const { return file_.number(); }
  [[nodiscard]] Calls& calls() const { return *static_cast<Calls*>(input_); }
  [[nodiscard]] CallProgress& progress() const { return *static_cast<CallProgress*>(output_); }
  [[nodiscard]] std::span<double> arguments() const { return body_of(input_, input_bytes_); }
  [[nodiscard]] std::span<double> results() const {
    return body_of(output_, output_per_input * input_bytes_);
  }

 private:
  static constexpr std::size_t header_bytes = 64;
  // A call takes at least degree + 3 doubles, and its result at most 4 degree + 5.
  static constexpr std::size_t output_per_input = 4;

  static std::span<double> body_of(void* start, std::size_t bytes) {
    return std::span(static_cast<double*>(start), bytes / sizeof(double))
        .subspan(header_bytes / sizeof(double));
  }
  void map(int input_access);

  Descriptor file_;
  std::size_t input_bytes_ = 0;
  void* input_ = nullptr;
  void* output_ = nullptr;
};

}  // namespace vincent::harness
