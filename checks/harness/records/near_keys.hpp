#pragma once

#include "campaigns/warnings.hpp"
#include "records/json.hpp"

namespace vincent::harness {

using checks::Warnings;

// Unknown keys are ignored, so a misspelt claim would go unjudged in silence. This warns of each
// key of a record or reply, or of one of its roots, that is close to a known one.
Warnings near_keys_in(const Json& fields);

}  // namespace vincent::harness
