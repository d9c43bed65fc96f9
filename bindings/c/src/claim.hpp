#pragma once

#include "parcel.hpp"
#include "vincent/checks/verdict.hpp"
#include "vincent/vincent.h"

namespace vincent::c {

checks::Claim claim_from(const vincent_claim* given);
// One that `claim_from` has read, without the places that held no number.
vincent_claim claim_in(Parcel& parcel, const checks::Claim& claim);

}  // namespace vincent::c
