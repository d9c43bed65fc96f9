#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "campaigns/coverage.hpp"
#include "campaigns/warnings.hpp"
#include "vincent/checks/grade.hpp"

namespace vincent::checks {

// The kinds of failure that are no fault of a claim.
namespace failure_kind {
constexpr const char* crash = "crash";
constexpr const char* timeout = "timeout";
constexpr const char* bad_reply = "bad-reply";
constexpr const char* missing_claim = "missing-claim";
// A library's solver wrote outside its array, or left the floating-point unit in another state.
constexpr const char* bad_write = "bad-write";
constexpr const char* changed_arithmetic = "changed-arithmetic";
// Replies no longer belong to the requests that they follow. No polynomial is to blame.
constexpr const char* out_of_step = "out-of-step";
}  // namespace failure_kind

inline bool is_unread_reply(std::string_view kind) {
  return kind == failure_kind::crash || kind == failure_kind::timeout ||
         kind == failure_kind::bad_reply;
}

// By the flag that sets each.
inline constexpr std::array error_measures{
    std::pair{"ulps", &WorstError::ulps}, std::pair{"abs", &WorstError::absolute},
    std::pair{"rel", &WorstError::relative}, std::pair{"backward", &WorstError::backward}};

// How bad a failure is. What has no grade of its own, such as a crash, is as bad as can be.
struct Severity {
  Grade grade = Grade::gross;
  double harm = 1;

  // Coarse, so that few failures displace one another: by grade, and then by powers of the harm.
  [[nodiscard]] std::pair<Grade, int> band() const;
  // Of a gross answer: how many binary places of the root are right, beyond the first few.
  [[nodiscard]] int mildness() const;
  // Whether this has the grade of the other, and most of its harm.
  [[nodiscard]] bool keeps_up_with(const Severity& other) const;
};

struct Failure {
  std::string kind;
  std::string message;
  std::optional<Fault> fault = std::nullopt;  // for its witness, if the claim is at fault
  std::string hint = {};                      // at a likely mistake in speaking to us
  Severity severity = {};
};

// What came of one case.
struct Outcome {
  enum class Status { passed, skipped, undecided, failed };

  Status status = Status::passed;
  Failure failure = {};  // if undecided, its message tells why
  std::optional<Claim> claim = std::nullopt;
  std::optional<std::string> reply = std::nullopt;  // as the solver wrote it
  WorstError worst_error = {};
  Coverage coverage = {};
  Warnings warnings = {};

  static Outcome failed(std::string_view kind, std::string message) {
    return {Status::failed, {std::string(kind), std::move(message)}};
  }
  static Outcome undecided(std::string reason) {
    return {Status::undecided, {"", std::move(reason)}};
  }
  [[nodiscard]] bool has_failed() const { return status == Status::failed; }
  [[nodiscard]] const std::string& kind() const { return failure.kind; }
};

}  // namespace vincent::checks
