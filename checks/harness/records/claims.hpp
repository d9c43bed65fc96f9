#pragma once

#include <functional>

#include "campaigns/claim_parts.hpp"
#include "records/json.hpp"

namespace vincent::harness {

using checks::claim_parts;
using checks::claim_parts_named;
using checks::ClaimPart;
using checks::returned_part_named;

// Throws InputError.
checks::Claim claim_from(const Json& fields, const InputLimits& limits);

// In binary32 a short decimal is a float. But a solver in doubles prints 0.1 too, and is not wrong
// for that. So under a tolerance that counts no ulps, values that are only right as doubles are
// taken as doubles. `in_doubles` reads the claim in that way.
void allow_printed_doubles(checks::Claim& claim, const std::function<checks::Claim()>& in_doubles,
                           const checks::Problem& problem, const checks::JudgeOptions& options);

}  // namespace vincent::harness
