#pragma once

#include <string>
#include <vector>

#include "engine.hpp"
#include "records/records.hpp"

// Findings as a report stores them. docs/formats.md gives the keys.
namespace vincent::harness {

// Its "kind" and "message", and those of "witness", "reply" and "hint" that it has.
Json json_of(const checks::Failure& failure, const std::optional<std::string>& reply);
Json json_of(const Finding& finding);
// The first, with the "count" of them all, and the rest as its "others".
Json json_of(const std::vector<Finding>& of_one_kind);

// Both throw InputError or Json::exception.
Finding finding_from(const Json& fields);
// It and its "others", each with its own count.
std::vector<Finding> findings_from(const Json& fields);

}  // namespace vincent::harness
