#pragma once

#include <optional>
#include <string>

#include "records/records.hpp"
#include "vincent/checks/generators.hpp"

namespace vincent::harness {

// What a ready adapter can be sent.
struct Abilities {
  // What it gets unless flags ask for something else. Its degrees and sizes are limits.
  checks::Constraints usual = {.max_degree = SIZE_MAX, .max_bits = SIZE_MAX};
  bool any_precision = false;  // an adapter for doubles takes floats and --binary64 in any case
  bool any_basis = false;
  bool any_range = false;  // under the plain protocol it is then always sent the two ends
};

// The constraints that flags ask for, completed by the adapter's. Throws InputError for what it
// cannot take, as its answers would only be blamed.
checks::Constraints fitted_to(const Abilities& abilities, const std::string& name,
                              const ProblemFlags& typed, checks::Constraints asked);

// A stored problem as it is replayed: number for number, unless flags ask for another form, or an
// adapter needs one. Nothing if it does not fit that form.
std::optional<checks::Problem> as_replayed(const checks::Problem& stored, const ProblemFlags& typed,
                                           const checks::Constraints& asked,
                                           const std::optional<Abilities>& abilities);

}  // namespace vincent::harness
