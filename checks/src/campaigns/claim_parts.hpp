#pragma once

#include <string_view>
#include <vector>

#include "vincent/checks/verdict.hpp"

// The parts of a claim. Their table drives the plain protocol, --require, the warnings on keys and
// a report's "claims".
namespace vincent::checks {

struct ClaimPart {
  // How its numbers are laid out. A detail lies within another part, and has no key of its own.
  enum class Shape { number, list, pairs, detail };

  std::string_view name;
  Shape shape;
  bool needs_tolerance;
  // Whether the claim has any of it to judge.
  bool (*is_in)(const Claim& claim);
  // Whether the claim has all of it.
  bool (*is_whole_in)(const Claim& claim) = is_in;
};

const std::vector<ClaimPart>& claim_parts();
// Those in a list such as "count,values", in the table's order. Throws InputError.
std::vector<ClaimPart> claim_parts_named(std::string_view names);
// One that bare numbers can stand for, which a detail is not. Throws InputError.
ClaimPart returned_part_named(std::string_view name);

}  // namespace vincent::checks
