#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "engine.hpp"
#include "records/records.hpp"

namespace vincent::harness {

enum class Protocol { json, plain };

// The record that `generate` writes and a solver reads. `with_ends` gives even the whole line as a
// range, and only then has the plain protocol any.
Json case_record(const Request& request, bool with_ends);
std::string request_line(Protocol protocol, bool with_ends, const Request& request);

// How a reply is read.
struct ReplyFormat {
  Protocol protocol = Protocol::json;
  std::string_view bare_part = "roots";  // the part of a claim that bare numbers are
  LongDecimals decimals = LongDecimals::rounded;
};

// The reply to a problem of that precision, as a JSON object. Throws InputError.
Json reply_fields(std::string_view line, const ReplyFormat& format, Precision precision);

// Nothing if the solver skips the case. The claim is for the range asked, unless it names another.
// Throws InputError for a reply that claims nothing, cannot be read or answers another request.
std::optional<checks::Claim> claim_of_reply(const Json& fields, const Request& request,
                                            const InputLimits& limits = {.max_bits = 1U << 24U});

}  // namespace vincent::harness
