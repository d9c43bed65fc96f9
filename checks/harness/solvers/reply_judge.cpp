#include "solvers/reply_judge.hpp"

#include <fmt/core.h>

#include "records/near_keys.hpp"
#include "support/table.hpp"

namespace vincent::harness {
namespace {

bool reads_as(const ReplyFormat& format, const Request& request, const std::string& line) try {
  claim_of_reply(reply_fields(line, format, request.subject.problem.precision), request);
  return true;
} catch (const InputError&) {
  return false;
}

// The claim's range is the one to judge, even if it is the whole line.
checks::Verdict verdict_on(const Request& request, const checks::Claim& claim,
                           const checks::JudgeOptions& options) {
  checks::Problem problem = request.subject.problem;
  problem.range = claim.range;
  return judge(problem, claim, options);
}

}  // namespace

ReplyJudge::ReplyJudge(Protocol protocol, const JudgeFlags& flags)
    : options_(judge_options(flags)),
      required_(required_parts(flags)),
      format_{protocol, options_.tolerance.is_set()} {
  for (const ClaimPart& part : required_) {
    if (part.needs_tolerance && !options_.tolerance.is_set()) {
      throw InputError(fmt::format(
          "--require {} needs a tolerance: --ulps, --abs, --rel or --backward", part.name));
    }
  }
}

Outcome ReplyJudge::outcome_as(const ReplyFormat& format, const Request& request,
                               const std::string& line) const {
  Json fields;
  std::optional<checks::Claim> claim;
  std::optional<Outcome> unreadable;
  try {
    fields = reply_fields(line, format, request.subject.problem.precision);
    claim = claim_of_reply(fields, request);
  } catch (const InputError& error) {
    unreadable = Outcome::failure(failure_kind::bad_reply, error.what());
  }
  Outcome outcome = unreadable ? std::move(*unreadable) : outcome_of_claim(request, claim);
  outcome.warnings = near_keys_in(fields);
  return outcome;
}

Outcome ReplyJudge::outcome_of_claim(const Request& request,
                                     const std::optional<checks::Claim>& claim) const {
  if (!claim) {
    return required_.empty() ? Outcome{Outcome::Status::skipped}
                             : Outcome::failure(failure_kind::missing_claim,
                                                "the solver skips it, but --require asks for " +
                                                    names_in(required_));
  }
  const checks::Verdict verdict = verdict_on(request, *claim, options_);
  if (verdict.status == checks::Verdict::Status::invalid) {
    throw InputError(verdict.reason);
  }
  if (verdict.status == checks::Verdict::Status::undecided) {
    return {Outcome::Status::undecided, {{"message", verdict.reason}}};
  }
  Outcome outcome;
  if (!verdict.faults.empty()) {
    outcome = {Outcome::Status::failed, json_of(verdict.faults.front())};
  } else if (const std::string missing = missing_from(*claim); !missing.empty()) {
    outcome = Outcome::failure(failure_kind::missing_claim,
                               "the reply lacks what --require asks for: " + missing);
  }
  outcome.worst_error = verdict.worst_error;
  outcome.coverage = Coverage::of_claim(request.subject, *claim, verdict);
  return outcome;
}

std::string ReplyJudge::missing_from(const checks::Claim& claim) const {
  std::vector<ClaimPart> missing = required_;
  std::erase_if(missing, [&](const ClaimPart& part) { return part.is_whole_in(claim); });
  return names_in(missing);
}

// Whether the claim is right once what is no number is left out.
bool ReplyJudge::is_padded(const Request& request, const std::string& line) const {
  std::optional<checks::Claim> claim =
      claim_of_reply(reply_fields(line, format_, request.subject.problem.precision), request);
  if (!claim) {
    return false;
  }
  claim->not_numbers.clear();
  return verdict_on(request, *claim, options_).is_correct();
}

// Each hint is tried on the reply first, so none is offered for a real fault.
std::string ReplyJudge::hint_for(const Outcome& failure, const Request& request,
                                 const std::string& line) const {
  if (failure.kind() == failure_kind::bad_reply) {
    const bool is_blank = line.find_first_not_of(" \t\r\n") == std::string::npos;
    if (reads_as({Protocol::plain, true}, request, line) && format_.protocol == Protocol::json) {
      return is_blank ? "an empty line is a reply only under --protocol plain"
                      : "this reads as bare numbers; add --protocol plain";
    }
    return is_json_record(line)
               ? ""
               : "standard output is for replies alone; write banners and logs to standard error";
  }
  if (failure.kind() == name_of(checks::FaultKind::not_a_number)) {
    return is_padded(request, line)
               ? "the rest is right; if NaN or null is padding, leave it out of the reply"
               : "";
  }
  const ReplyFormat exact{format_.protocol, format_.bare_values, LongDecimals::exact};
  const Precision precision = request.subject.problem.precision;
  if (reply_fields(line, exact, precision) != reply_fields(line, format_, precision) &&
      outcome_as(exact, request, line).status == Outcome::Status::passed) {
    return R"(a bare decimal is rounded to a double, or in binary32 a short one to a float, )"
           R"(and this reply is right with all its digits; )"
           R"(send fractions, or JSON strings as in {"values": ["1.25"]})";
  }
  return "";
}

}  // namespace vincent::harness
