#include "campaigns/jobs.hpp"

#include <condition_variable>
#include <mutex>
#include <thread>
#include <vector>

#include "campaigns/solver.hpp"

namespace vincent::checks {

void run_jobs(std::size_t jobs, const std::function<void(std::size_t)>& work,
              const std::function<void()>& watch, const std::function<void()>& abandon) {
  std::mutex mutex;
  std::condition_variable_any never_notified;
  std::exception_ptr first_error;
  const auto guarded = [&](const auto& task) {
    try {
      task();
    } catch (const Interrupted&) {
      abandon();
    } catch (...) {
      abandon();
      const std::lock_guard lock(mutex);
      first_error = first_error ? first_error : std::current_exception();
    }
  };
  {
    const std::jthread watcher([&](const std::stop_token& end) {
      for (bool is_last = false; !is_last;) {
        is_last = end.stop_requested();
        guarded(watch);
        std::unique_lock lock(mutex);
        never_notified.wait_for(lock, end, std::chrono::milliseconds(100), [] { return false; });
      }
    });
    std::vector<std::jthread> others;
    for (std::size_t job = 1; job < jobs; ++job) {
      others.emplace_back([&, job] { guarded([&] { work(job); }); });
    }
    guarded([&] { work(0); });
  }
  if (first_error) {
    std::rethrow_exception(first_error);
  }
}

}  // namespace vincent::checks
