// The child process that calls a library's solver. It does no floating-point arithmetic of its own.
#include <dlfcn.h>
#include <fmt/core.h>
#include <fpu_control.h>
#include <sys/mman.h>
#include <sys/resource.h>
#ifdef __SSE__
#include <xmmintrin.h>
#endif

#include <algorithm>
#include <bit>
#include <cfenv>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <functional>
#include <optional>

#include "solvers/library.hpp"
#include "solvers/shared_calls.hpp"

namespace vincent::harness {
namespace {

using Solve = int (*)(const double*, int, double*);

// The control bits of the floating-point unit. Unlike its flags, a function must leave them alone.
struct Controls {
  fpu_control_t word = 0;
  unsigned vector_word = 0;

  static Controls now() {
    Controls controls;
    _FPU_GETCW(controls.word);
#ifdef __SSE__
    controls.vector_word = _mm_getcsr() & ~unsigned{_MM_EXCEPT_MASK};
#endif
    return controls;
  }
  bool operator==(const Controls&) const = default;

  [[nodiscard]] Misdeed change_from([[maybe_unused]] const Controls& before,
                                    int rounding_before) const {
#ifdef __SSE__
    constexpr unsigned denormals_are_zero = 0x40;
    const unsigned changed = vector_word ^ before.vector_word;
    if ((changed & unsigned{_MM_ROUND_MASK}) != 0) {
      return Misdeed::rounding;
    }
    if ((changed & (unsigned{_MM_FLUSH_ZERO_MASK} | denormals_are_zero)) != 0) {
      return Misdeed::flushing;
    }
#endif
    return std::fegetround() != rounding_before ? Misdeed::rounding : Misdeed::other_control;
  }
};

// The solver's array. It ends where its pages do, amid addresses that fault as far as an int can
// index. What its pages have left before it holds a known number.
class GuardedRoots {
 public:
  explicit GuardedRoots(std::size_t most_room) {
    const auto page = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
    const std::size_t most_bytes = (most_room * sizeof(double) / page + 2) * page;
    void* start = MAP_FAILED;
    for (; start == MAP_FAILED && moat_ > page; moat_ /= start == MAP_FAILED ? 2 : 1) {
      start = mmap(nullptr, most_bytes + 2 * moat_, PROT_NONE,
                   MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    }
    if (start == MAP_FAILED) {
      throw std::system_error(errno, std::generic_category(), "cannot reserve memory");
    }
    page_doubles_ = page / sizeof(double);
    reserved_ = {static_cast<double*>(start), (most_bytes + 2 * moat_) / sizeof(double)};
    open_ = roots_ = end_ = reserved_.data() + (moat_ + most_bytes) / sizeof(double);
  }

  double* blank(std::size_t room) {
    double* const roots = end_ - room;
    while (roots - near < open_) {
      open_ -= page_doubles_;
      mprotect(open_, page_doubles_ * sizeof(double), PROT_READ | PROT_WRITE);
      std::fill_n(open_, page_doubles_, canary);
    }
    if (roots_ < roots) {
      std::fill(roots_, roots, canary);
    }
    std::fill(roots, end_, std::bit_cast<double>(unwritten_bits));
    return roots_ = roots;
  }

  // The nearest place before the array that was written, or 0. It is mended.
  std::ptrdiff_t take_stray_write(bool looks_far) {
    double* const first = looks_far ? open_ : roots_ - near;
    std::uint64_t difference = 0;
    for (const double* place = first; place < roots_; ++place) {
      difference |= bits_of(*place) ^ bits_of(canary);
    }
    if (difference == 0) {
      return 0;
    }
    std::ptrdiff_t index = -1;
    while (bits_of(roots_[index]) == bits_of(canary)) {
      --index;
    }
    std::fill(open_, roots_, canary);
    return index;
  }

  // Whether a larger array would cover places that only a far look has seen.
  [[nodiscard]] bool would_grow(std::size_t room) const { return end_ - room < roots_; }
  [[nodiscard]] bool surrounds(const double* place) const { return holds(reserved_, place); }
  [[nodiscard]] std::ptrdiff_t index_of(const double* place) const { return place - roots_; }

  static bool holds(std::span<const double> all, const double* place) {
    return std::less_equal{}(all.data(), place) && std::less{}(place, all.data() + all.size());
  }

 private:
  static constexpr std::ptrdiff_t near = 4;
  static constexpr double canary =
      0x1.5eed5eed5eed5p-3;  // not a NaN, which += would leave as it is
  static std::uint64_t bits_of(double x) { return std::bit_cast<std::uint64_t>(x); }

  std::size_t moat_ = std::min<std::uint64_t>(std::uint64_t{1} << 34U, SIZE_MAX / 16 + 1);
  std::size_t page_doubles_ = 0;
  std::span<double> reserved_;
  double* open_ = nullptr;  // from here to the end, it can be written
  double* roots_ = nullptr;
  double* end_ = nullptr;
};

class Host {
 public:
  Host()
      : shared_(SharedCalls::Inherited{inherited_descriptor}),
        roots_(room_for(shared_.arguments().size())) {}

  // Names the cause of a fault that is about to end the process.
  void explain_fault_at(const double* place) const {
    CallProgress& progress = shared_.progress();
    if (roots_.surrounds(place)) {
      progress.detail = roots_.index_of(place);
      progress.misdeed = progress.detail < 0 ? Misdeed::before_roots : Misdeed::past_roots;
    } else if (GuardedRoots::holds(shared_.arguments(), place)) {
      progress.misdeed = Misdeed::coefficients;
    }
  }

  // What loading did to the floating-point unit stays, as it would in the user's program.
  void adopt(Solve solve) {
    solve_ = solve;
    controls_ = Controls::now();
    rounding_ = std::fegetround();
    std::fegetenv(&environment_);
  }

  // To look far before the array after every call would double its cost. So that is done once for
  // a batch, and if anything is found, the batch is repeated, and from then on it is done each
  // time.
  void run_batch() {
    if (const std::ptrdiff_t stray = call_all(); stray != 0) {
      CallProgress& progress = shared_.progress();
      const std::size_t last = std::min(progress.done.load(), shared_.calls().count - 1);
      looks_far_ = true;
      call_all();
      if (progress.misdeed == Misdeed::none) {
        progress.done = last;
        progress.misdeed = Misdeed::before_roots_once;
        progress.detail = stray;
      }
    }
  }

 private:
  // Stops at the first misdeed. Returns the place of a stray write that no call is known for, or 0.
  std::ptrdiff_t call_all() {
    const Calls calls = shared_.calls();
    CallProgress& progress = shared_.progress();
    progress.done = 0;
    progress.misdeed = Misdeed::none;
    const bool looks_far = looks_far_ || calls.count == 1;
    const double* call = shared_.arguments().data();
    double* result = shared_.results().data();
    for (std::size_t done = 0; done < calls.count;) {
      const auto degree = std::bit_cast<std::uint64_t>(*call);
      const std::size_t room = room_for(degree);
      if (!looks_far && roots_.would_grow(room)) {
        if (const std::ptrdiff_t stray = roots_.take_stray_write(true); stray != 0) {
          return stray;
        }
      }
      double* const roots = roots_.blank(room);
      const int returned = solve_(call + 1, static_cast<int>(degree), roots);
      const std::size_t count = calls.numbers_for(returned);
      if (has_misbehaved(looks_far, returned, count > room)) {
        break;
      }
      *result = std::bit_cast<double>(std::int64_t{returned});
      result = std::copy_n(roots, count, result + 1);
      call += calls.length_of(degree);
      progress.done.store(++done, std::memory_order_release);
    }
    return looks_far ? 0 : roots_.take_stray_write(true);
  }

  // Undoes what it finds, so that the next call is not blamed.
  bool has_misbehaved(bool looks_far, int returned, bool is_too_many) {
    const Controls controls = Controls::now();
    const std::ptrdiff_t stray = roots_.take_stray_write(looks_far);
    if (stray == 0 && !is_too_many && controls == controls_) {
      return false;
    }
    CallProgress& progress = shared_.progress();
    progress.detail = stray != 0 ? stray : returned;
    if (stray != 0) {
      progress.misdeed = Misdeed::before_roots;
    } else {
      progress.misdeed =
          is_too_many ? Misdeed::too_many : controls.change_from(controls_, rounding_);
    }
    std::fesetenv(&environment_);
    return true;
  }

  SharedCalls shared_;
  GuardedRoots roots_;
  Solve solve_ = nullptr;
  Controls controls_;
  int rounding_ = 0;
  std::fenv_t environment_{};
  bool looks_far_ = false;
};

const Host* faulting_host = nullptr;

void explain_fault(int signal, siginfo_t* info, void* /*context*/) {
  if (info->si_code == SEGV_ACCERR) {
    const auto address = std::bit_cast<std::uintptr_t>(info->si_addr);
    faulting_host->explain_fault_at(
        std::bit_cast<const double*>(address - address % sizeof(double)));
  }
  std::raise(signal);
}

void watch_for_faults(const Host& host) {
  faulting_host = &host;
  struct sigaction action {};
  action.sa_sigaction = explain_fault;
  action.sa_flags = static_cast<int>(SA_SIGINFO | SA_RESETHAND);
  sigaction(SIGSEGV, &action, nullptr);
  const rlimit no_cores{0, 0};  // a search may crash it thousands of times
  setrlimit(RLIMIT_CORE, &no_cores);
}

// Our two streams, moved out of the library's reach. It reads nothing, and prints to standard
// error.
class Line {
 public:
  Line() {
    constexpr int out_of_the_way = 20;
    from_.reset(fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, out_of_the_way));
    to_.reset(fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, out_of_the_way));
    close(STDIN_FILENO);
    open("/dev/null", O_RDONLY);
    dup2(STDERR_FILENO, STDOUT_FILENO);
  }

  [[nodiscard]] bool wait() const {
    char byte = 0;
    ssize_t count = 0;
    while ((count = read(from_.number(), &byte, 1)) < 0 && errno == EINTR) {
    }
    return count == 1;
  }
  void say(std::string text) const {
    std::replace(text.begin(), text.end(), '\n', ' ');
    text += '\n';
    while (write(to_.number(), text.data(), text.size()) < 0 && errno == EINTR) {
    }
  }

 private:
  Descriptor from_;
  Descriptor to_;
};

Solve load(const Library& library) {
  // The loader would look for a bare name among the system's libraries alone.
  const std::string path = (library.file.find('/') == std::string::npos ? "./" : "") + library.file;
  void* const handle = dlopen(path.c_str(), RTLD_NOW | RTLD_LOCAL);
  if (handle == nullptr) {
    throw std::runtime_error(dlerror());
  }
  void* const function = dlsym(handle, library.symbol.c_str());
  if (function == nullptr) {
    throw std::runtime_error(fmt::format(
        R"(it has no symbol '{}'; name another as FILE:SYMBOL, or export it unmangled: extern "C" )"
        R"(in C++, #[no_mangle] pub extern "C" in Rust, bind(C) in Fortran)",
        library.symbol));
  }
  return std::bit_cast<Solve>(function);
}

}  // namespace

// Each empty line gets one in return: the first once the library is loaded, and the others once a
// batch is done. Any other reply is the reason why it cannot be loaded.
int host_library(const Library& library) {
  const Line line;
  if (!line.wait()) {
    return 0;
  }
  static std::optional<Host> host;  // the handler of faults may need it until the very end
  try {
    watch_for_faults(host.emplace());
    host->adopt(load(library));
  } catch (const std::runtime_error& error) {
    line.say(error.what());
    return 0;
  }
  for (line.say(""); line.wait(); line.say("")) {
    host->run_batch();
  }
  return 0;
}

}  // namespace vincent::harness
