#pragma once

#include <cstddef>
#include <functional>

namespace vincent::checks {

// Runs `work` once for each job, the first on the calling thread, and `watch` on a thread of its
// own: some ten times a second, and at the end. If a job throws, `abandon` is called so that the
// others can leave off. The first error is thrown on, unless it is Interrupted.
void run_jobs(std::size_t jobs, const std::function<void(std::size_t)>& work,
              const std::function<void()>& watch, const std::function<void()>& abandon);

}  // namespace vincent::checks
