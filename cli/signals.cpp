#include "signals.hpp"

#include <csignal>
#include <ctime>

namespace vincent::cli {
namespace {

harness::StopFlag stop_requested = false;

// `timeout` signals both its command and their group, so a prompt repeat is the same request.
constexpr std::int64_t same_request_milliseconds = 2000;
std::atomic<std::int64_t> first_request_time = 0;

void request_stop(int signal) {
  timespec time{};
  clock_gettime(CLOCK_MONOTONIC, &time);
  const std::int64_t now = std::int64_t{time.tv_sec} * 1000 + time.tv_nsec / 1'000'000;
  std::int64_t first = 0;
  if (!first_request_time.compare_exchange_strong(first, now) &&
      now - first > same_request_milliseconds) {
    std::signal(signal, SIG_DFL);
    std::raise(signal);
  }
  stop_requested = true;
}

}  // namespace

const harness::StopFlag& stop_on_signals() {
  struct sigaction action {};
  action.sa_handler = request_stop;
  action.sa_flags = SA_RESTART;
  sigset_t handled;
  sigemptyset(&handled);
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    struct sigaction before {};
    sigaction(signal, nullptr, &before);
    if (signal != SIGHUP || before.sa_handler != SIG_IGN) {  // nohup stays in force
      sigaction(signal, &action, nullptr);
      sigaddset(&handled, signal);
    }
  }
  pthread_sigmask(SIG_UNBLOCK, &handled, nullptr);
  std::signal(SIGCHLD, SIG_DFL);  // if it is ignored, a solver's exit cannot be seen
  std::signal(SIGPIPE, SIG_IGN);
  return stop_requested;
}

}  // namespace vincent::cli
