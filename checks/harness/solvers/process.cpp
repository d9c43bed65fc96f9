#include "solvers/process.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <cstring>
#include <system_error>
#include <thread>
#include <utility>

#include "files/escape.hpp"
#include "vincent/error.hpp"

namespace vincent::harness {
namespace {

using Clock = std::chrono::steady_clock;

constexpr std::size_t kept_error_bytes = 1000;
constexpr int tick_milliseconds = 20;
constexpr int wide_pipe_bytes = 1 << 18;
constexpr Seconds longest_nap{0.004};
const std::string clean_exit = "exited with status 0";

// A solver starts the same whatever we ignore, block or hold open. Like `become`, this runs between
// fork and exec, so it only makes system calls.
void drop_inheritance() {
  for (int signal = 1; signal < NSIG; ++signal) {
    std::signal(signal, SIG_DFL);
  }
  sigset_t none;
  sigemptyset(&none);
  sigprocmask(SIG_SETMASK, &none, nullptr);
  if (close_range(inherited_descriptor, ~0U, CLOSE_RANGE_CLOEXEC) != 0) {  // before Linux 5.11
    const long end = std::min(sysconf(_SC_OPEN_MAX), 1L << 16U);
    for (int number = inherited_descriptor; number < end; ++number) {
      fcntl(number, F_SETFD, FD_CLOEXEC);
    }
  }
}

[[noreturn]] void become(char* const* arguments, std::array<int, 4> streams, int report,
                         pid_t parent) {
  setsid();
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  drop_inheritance();
  for (int number = 0; number <= inherited_descriptor; ++number) {
    if (const int stream = streams.at(static_cast<std::size_t>(number)); stream >= 0) {
      dup2(stream, number);
    }
  }
  if (getppid() == parent) {
    execvp(arguments[0], arguments);
  }
  const int error = errno;
  _exit(write(report, &error, sizeof error) < 0 ? 126 : 127);
}

}  // namespace

void ChildProcess::open_pipe(Descriptor& read_end, Descriptor& write_end) {
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0) {
    throw std::system_error(errno, std::generic_category(), "cannot open a pipe");
  }
  read_end.reset(ends[0]);
  write_end.reset(ends[1]);
  read_end.lift();
  write_end.lift();
}

ChildProcess::ChildProcess(const std::vector<std::string>& command, const StopFlag& stop,
                           int shared)
    : stop_(&stop) {
  std::vector<std::string> words = command;
  std::vector<char*> arguments(words.size() + 1);
  std::transform(words.begin(), words.end(), arguments.begin(), [](auto& w) { return w.data(); });
  std::array<Descriptor, 3> theirs;
  Descriptor report_from;  // closed by a successful exec; otherwise it brings the error
  Descriptor report_to;
  open_pipe(theirs[0], input_);
  open_pipe(output_, theirs[1]);
  open_pipe(errors_, theirs[2]);
  open_pipe(report_from, report_to);
  const pid_t parent = getpid();
  pid_ = fork();
  if (pid_ < 0) {
    throw std::system_error(errno, std::generic_category(), "cannot start a process");
  }
  if (pid_ == 0) {
    become(arguments.data(), {theirs[0].number(), theirs[1].number(), theirs[2].number(), shared},
           report_to.number(), parent);
  }
  report_to.reset();
  if (int error = 0; read(report_from.number(), &error, sizeof error) > 0) {
    waitpid(pid_, nullptr, 0);
    throw InputError(fmt::format("cannot run '{}': {}", command.front(),
                                 std::generic_category().message(error)));
  }
  fcntl(input_.number(), F_SETFL, O_NONBLOCK);
}

// It is reaped last, so that its number cannot pass to another process before the kill.
ChildProcess::~ChildProcess() {
  kill_family(pid_);
  while (waitpid(pid_, nullptr, 0) < 0 && errno == EINTR) {
  }
}

bool ChildProcess::pump(int milliseconds) {
  if (*stop_) {
    throw Interrupted{};
  }
  std::array<pollfd, 3> pipes{{{unsent_.empty() ? -1 : input_.number(), POLLOUT, 0},
                               {output_.number(), POLLIN, 0},
                               {errors_.number(), POLLIN, 0}}};
  if (poll(pipes.data(), pipes.size(), milliseconds) <= 0) {
    return false;
  }
  if (pipes[0].revents != 0) {
    const ssize_t written = write(input_.number(), unsent_.data(), unsent_.size());
    const bool broken = written < 0 && errno == EPIPE;
    unsent_.remove_prefix(broken ? unsent_.size()
                                 : static_cast<std::size_t>(std::max<ssize_t>(written, 0)));
  }
  const auto drain = [](const pollfd& pipe, Descriptor& from, std::string& into) {
    if (pipe.revents == 0) {
      return;
    }
    std::array<char, 65536> buffer;
    const ssize_t count = read(from.number(), buffer.data(), buffer.size());
    into.append(buffer.data(), static_cast<std::size_t>(std::max<ssize_t>(count, 0)));
    if (count == 0) {
      from.reset();
    }
  };
  drain(pipes[1], output_, received_);
  drain(pipes[2], errors_, error_tail_);
  error_tail_.erase(0, error_tail_.size() - std::min(error_tail_.size(), kept_error_bytes));
  return true;
}

std::optional<std::string> ChildProcess::ending() const {
  siginfo_t info{};
  if (waitid(P_PID, static_cast<id_t>(pid_), &info, WEXITED | WNOHANG | WNOWAIT) != 0 ||
      info.si_pid == 0) {
    return std::nullopt;
  }
  return info.si_code == CLD_EXITED ? fmt::format("exited with status {}", info.si_status)
                                    : fmt::format("was killed by signal {} ({})", info.si_status,
                                                  strsignal(info.si_status));
}

std::string ChildProcess::with_errors(const std::string& what) const {
  const std::string tail = error_tail_.substr(0, error_tail_.find_last_not_of("\r\n ") + 1);
  return "the solver " + what + (tail.empty() ? "" : "; its last words: " + tail);
}

Exchange ChildProcess::surplus() const {
  return {Exchange::End::flooded,
          "the solver is out of step, as it wrote more than one line for a polynomial: " +
              abridged(received_)};
}

Exchange ChildProcess::ask(const std::string& text, Seconds timeout, std::size_t lines) {
  unsent_ = {};
  pump(0);
  if (std::exchange(was_asked_, true)) {  // at first it may tell why the solver could not start
    error_tail_.clear();
  }
  if (!received_.empty()) {
    return surplus();
  }
  unsent_ = request_.assign(text).append("\n");
  lines_owed_ = lines;
  if (lines > 1 &&
      !std::exchange(has_wide_pipes_, true)) {  // if this is refused, it is only slower
    fcntl(input_.number(), F_SETPIPE_SZ, wide_pipe_bytes);
    fcntl(output_.number(), F_SETPIPE_SZ, wide_pipe_bytes);
  }
  return wait(timeout);
}

Exchange ChildProcess::wait(Seconds timeout) {
  const std::size_t longest_reply = (std::size_t{1} << 22U) + 100 * request_.size();
  const std::size_t lines = lines_owed_;
  const auto start = Clock::now();
  auto last_line = start;
  for (std::size_t searched = received_.size();;) {
    const std::optional<std::string> ended = ending();  // before the pump, so no output is lost
    const bool moved = pump(ended ? 0 : (output_.number() < 0 ? 1 : tick_milliseconds));
    const std::size_t owed = lines_owed_;
    for (std::size_t end = received_.find('\n', searched); end != std::string::npos;
         end = received_.find('\n', end + 1)) {
      if (--lines_owed_ == 0) {
        return end + 1 < received_.size()
                   ? surplus()
                   : Exchange{Exchange::End::answered, std::exchange(received_, {})};
      }
    }
    if (lines_owed_ < owed) {
      // To wake for each line would cost more than to judge it. So sleep through half of the rest.
      const auto ratio =
          static_cast<double>(lines_owed_) / static_cast<double>(lines - lines_owed_);
      std::this_thread::sleep_for(
          std::min<Seconds>((Clock::now() - start) * ratio / 2, longest_nap));
      last_line = Clock::now();
    }
    searched = received_.size();
    if (searched > longest_reply) {
      return {Exchange::End::flooded, "the solver's reply does not end: " + abridged(received_)};
    }
    const bool late = lines_owed_ == owed && Clock::now() - last_line > timeout;
    if (ended && (!moved || late)) {
      return {Exchange::End::exited, with_errors(*ended + " before it answered"),
              lines - lines_owed_};
    }
    if (late) {
      return {Exchange::End::timed_out, with_errors("did not answer in time"), lines - lines_owed_};
    }
  }
}

bool ChildProcess::has_read_all() const {
  int waiting = 0;
  return unsent_.empty() && ioctl(input_.number(), FIONREAD, &waiting) == 0 && waiting == 0;
}

std::string ChildProcess::listen(Seconds timeout) {
  for (const auto start = Clock::now(); received_.empty() && Clock::now() - start < timeout;) {
    pump(tick_milliseconds);
  }
  return received_;
}

ChildProcess::Completion ChildProcess::finish(Seconds timeout, std::size_t most_bytes) {
  input_.reset();
  unsent_ = {};
  std::optional<std::string> ended;
  for (const auto start = Clock::now();
       Clock::now() - start < timeout && received_.size() < most_bytes;) {
    ended = ending();
    if (!pump(ended ? 0 : 1) && ended) {
      break;
    }
  }
  return {ended == clean_exit, std::move(received_), std::move(error_tail_)};
}

}  // namespace vincent::harness
