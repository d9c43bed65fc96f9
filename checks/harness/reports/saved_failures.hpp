#pragma once

#include <mutex>
#include <set>

#include "reports/session.hpp"

namespace vincent::harness {

// Keeps each finding as a vector. It never writes over another polynomial, and never removes a
// shrunk failure that was there before the run.
class FailureSaver : public checks::Recorder {
 public:
  explicit FailureSaver(const Session& session) : session_(session) {}

  // Gives the finding its input line, its file and the command that repeats it. A failed write goes
  // into its note.
  void keep(Finding& finding) override;
  void discard(const Finding& finding) override;

 protected:
  const Session& session_;

 private:
  std::mutex mutex_;
  std::set<std::string> created_;
};

// For one that an earlier run saved. Throws WriteError.
void save_again_if_missing(const Session& session, const Finding& finding);

}  // namespace vincent::harness
