#pragma once

#include <string_view>
#include <vector>

#include "records/claims.hpp"
#include "records/json.hpp"
#include "vincent/checks/verdict.hpp"

// Polynomials, claims and verdicts as JSON. Readers throw InputError.
namespace vincent::harness {

// What flags say of the problems that are read. A range replaces a record's own, and the others
// must agree with it.
struct ProblemFlags {
  std::optional<Precision> precision;
  std::optional<checks::Basis> basis;
  std::optional<checks::Domain> domain;
  std::optional<Range> range;
};

// A problem, and the other fields of its JSON record if it had one.
struct Record {
  checks::Problem problem;
  Polynomial polynomial;
  Json fields = Json::object();
  std::string_view text = {};  // that it was read from, while that is at hand
};

bool is_json_record(std::string_view text);
// As parse_json, in the precision that the record or the flags give it.
Json parse_record(std::string_view text, const ProblemFlags& flags = {});
Record record_from(Json fields, ParseOptions options, const ProblemFlags& flags = {});
// A JSON record, or any text that parse_coefficients reads.
Record read_record(std::string_view text, const ParseOptions& options,
                   const ProblemFlags& flags = {});
// "0,1"
checks::Domain parse_domain(std::string_view text);

bool has_range(const Json& fields);
// The record's "range", or else the whole line.
Range range_from(const Json& fields, const InputLimits& limits);

// As parse_number reads it. A JSON number that is no integer means the nearest double.
std::string number_text(const Json& value, const std::string& place);
const Json& as_array(const Json& value, std::string_view key);
std::size_t count_at(const Json& fields, const std::string& key);

// Its "coefficients", and those of "precision", "basis", "domain" and "range" that are in force.
Json json_of(const checks::Problem& problem);
Json json_of(const RootInterval& root);
Json json_of(const std::vector<RealRoot>& roots);
Json json_of(const checks::Fault& fault);
Json json_of(const checks::WorstError& error);
Json json_of(const checks::Verdict& verdict);
checks::WorstError worst_error_from(const Json& fields);

}  // namespace vincent::harness
