#pragma once

#include <string>
#include <string_view>

#include "records/coverage.hpp"
#include "records/warnings.hpp"

namespace vincent::harness {

// The kinds of failure that are no fault of a claim.
namespace failure_kind {
constexpr const char* crash = "crash";
constexpr const char* timeout = "timeout";
constexpr const char* bad_reply = "bad-reply";
constexpr const char* missing_claim = "missing-claim";
// Replies no longer belong to the requests that they follow. No polynomial is to blame.
constexpr const char* out_of_step = "out-of-step";
}  // namespace failure_kind

inline bool is_unread_reply(std::string_view kind) {
  return kind == failure_kind::crash || kind == failure_kind::timeout ||
         kind == failure_kind::bad_reply;
}

// What came of one case.
struct Outcome {
  enum class Status { passed, skipped, undecided, failed };

  Status status = Status::passed;
  // For a failure: "kind", "message", and if there are any, "witness", "reply" and "hint".
  Json details = Json::object();
  checks::WorstError worst_error = {};
  Coverage coverage = {};
  Warnings warnings = {};

  static Outcome failure(std::string_view kind, const std::string& message) {
    return {Status::failed, {{"kind", kind}, {"message", message}}};
  }
  [[nodiscard]] std::string kind() const { return details.value("kind", ""); }
};

}  // namespace vincent::harness
