#pragma once

#include "campaigns/campaign.hpp"

// The names of the library's campaign engine that the harness uses throughout.
namespace vincent::harness {

namespace failure_kind = checks::failure_kind;
using checks::CasePlan;
using checks::Finding;
using checks::Interrupted;
using checks::Outcome;
using checks::Reply;
using checks::Request;
using checks::Shard;
using checks::StopFlag;

}  // namespace vincent::harness
