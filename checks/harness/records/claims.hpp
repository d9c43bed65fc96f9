#pragma once

#include "campaigns/claim_parts.hpp"
#include "records/json.hpp"

namespace vincent::harness {

using checks::claim_parts;
using checks::claim_parts_named;
using checks::ClaimPart;
using checks::returned_part_named;

// Throws InputError.
checks::Claim claim_from(const Json& fields, const InputLimits& limits);

}  // namespace vincent::harness
