#include "campaign_progress.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "output.hpp"

namespace vincent::cli {

void CampaignProgress::show(const checks::Results& report) {
  const std::string counts = fmt::format(
      "{} cases, {} failed{}, {} skipped", report.cases, report.failed,
      report.known > 0 ? fmt::format(" ({} new)", report.newly_failed()) : "", report.skipped);
  const Seconds elapsed = std::chrono::steady_clock::now() - start_;
  line_->show(counts);
  if (!line_->is_visible() && elapsed >= next_logged_) {
    complain(fmt::format("progress: {}, after {:.0f} s", counts, elapsed.count()));
    next_logged_ = elapsed + std::min(elapsed, Seconds(60));
  }
}

void CampaignProgress::note(const std::string& message) {
  line_.emplace();  // the old one wipes its text
  complain(message);
}

}  // namespace vincent::cli
