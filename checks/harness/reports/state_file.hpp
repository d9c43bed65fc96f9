#pragma once

#include <chrono>
#include <functional>

#include "reports/session.hpp"

namespace vincent::harness {

// What a campaign knows after its first so many cases.
struct CampaignState {
  Report report;
  checks::Progress progress;
  std::uint64_t digest = 0;  // of the cases that the stream remembers
};

Json json_of(const CampaignState& state);

// The version of the stream that the file's campaign draws from, if it is a state.
std::optional<std::size_t> stream_of_state(const std::filesystem::path& path);

// Keeps a campaign's state on disk, for --resume. It takes only a file of the same campaign.
class StateFile {
 public:
  StateFile(const Session& session, const Watcher& watcher);

  // If the file exists, it draws the cases so far, and saves the failures whose files are gone.
  // Throws InputError for any other file.
  void restore(CampaignState& state, const StopFlag& stop) const;
  // Twice a second, or less often if that would take over a twentieth of the time.
  [[nodiscard]] bool is_due() const { return Clock::now() >= due_; }
  // `state` gives its record. A failed write is noted once, and the campaign goes on.
  void store(const std::function<Json()>& state, Seconds elapsed);

 private:
  using Clock = std::chrono::steady_clock;

  const Session* session_;
  const Watcher* watcher_;
  Json settings_;
  Clock::time_point due_;
  bool has_failed_ = false;
};

}  // namespace vincent::harness
