#include "solvers/protocol.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <iterator>
#include <sstream>

#include "problems/problem_text.hpp"
#include "support/table.hpp"

namespace vincent::harness {
namespace {

// The same number as it would be under that key in JSON.
Json plain_number(const std::string& word, std::string_view key, LongDecimals decimals,
                  Precision precision) {
  if (precision == Precision::binary32 && decimals == LongDecimals::rounded) {
    if (const std::optional<double> as_float = printed_float(word, key)) {
      return *as_float;
    }
  }
  char* end = nullptr;
  const double nearest = std::strtod(word.c_str(), &end);
  const bool is_decimal = word.find_first_not_of("+-0123456789.eE") == std::string::npos &&
                          word.find_first_of(".eE") != std::string::npos && *end == '\0';
  const bool stays_exact = decimals == LongDecimals::exact && is_long_decimal(word);
  return is_decimal && std::isfinite(nearest) && !stays_exact ? Json(nearest) : Json(word);
}

Json in_shape_of(const ClaimPart& part, const Json& numbers) {
  const std::string name(part.name);
  if (part.shape == ClaimPart::Shape::list) {
    return numbers;
  }
  if (part.shape == ClaimPart::Shape::number) {
    if (numbers.size() != 1) {
      throw InputError("one number should follow '" + name + "'");
    }
    return numbers[0];
  }
  if (numbers.size() % 2 != 0) {
    throw InputError(name + " need an even number of numbers" +
                     (part.needs_tolerance ? "" : "; values need a tolerance"));
  }
  Json pairs = Json::array();
  for (std::size_t i = 0; i < numbers.size(); i += 2) {
    pairs.push_back(Json::array({numbers[i], numbers[i + 1]}));
  }
  return pairs;
}

Json fields_of_plain(std::string_view line, const ReplyFormat& format, Precision precision) {
  std::istringstream stream{std::string(line)};
  std::vector<std::string> words(std::istream_iterator<std::string>(stream), {});
  const std::string first = words.empty() ? "" : words[0];
  if (first == "skip") {
    return {{"skip", true}};
  }
  const ClaimPart* part = &row_named(claim_parts(), format.bare_part, "claim");
  for (const ClaimPart& named : claim_parts()) {
    if (named.shape != ClaimPart::Shape::detail && first == named.name) {
      part = &named;
      words.erase(words.begin());
    }
  }
  Json numbers = Json::array();
  for (const std::string& word : words) {
    numbers.push_back(plain_number(word, part->name, format.decimals, precision));
  }
  return {{std::string(part->name), in_shape_of(*part, numbers)}};
}

// Many writers fill in every field of a structure, so an empty "skip" gives way to a claim.
bool is_skip(const Json& fields) {
  const Json skip = fields.value("skip", Json());
  const bool is_blank = skip == 0 || (skip.is_string() && skip.get<std::string>().empty());
  const bool has_claim =
      std::any_of(claim_parts().begin(), claim_parts().end(), [&](const ClaimPart& part) {
        return !fields.value(std::string(part.name), Json()).is_null();
      });
  return !skip.is_null() && skip != Json(false) && !(is_blank && has_claim);
}

}  // namespace

Json case_record(const Request& request, bool with_ends) {
  Json record{{"id", Json::parse(request.id)}, {"family", request.subject.family}};
  record.update(json_of(request.subject.problem));
  if (with_ends) {
    record.emplace("range", to_string(Range{}));
  }
  return record;
}

std::string request_line(Protocol protocol, bool with_ends, const Request& request) {
  if (protocol == Protocol::json) {
    return json_line(case_record(request, with_ends));
  }
  const checks::Problem& problem = request.subject.problem;
  const auto word = [&](const Rational& x) {
    return ' ' + checks::exact_text(x, problem.precision);
  };
  std::string line = std::to_string(problem.coefficients.size() - 1);
  for (const Rational& coefficient : problem.coefficients) {
    line += word(coefficient);
  }
  if (with_ends) {
    line += problem.range.lo ? word(*problem.range.lo) : " -inf";
    line += problem.range.hi ? word(*problem.range.hi) : " inf";
  }
  return line;
}

Json reply_fields(std::string_view line, const ReplyFormat& format, Precision precision) {
  Json fields = format.protocol == Protocol::json || is_json_record(line)
                    ? parse_json(line, format.decimals, precision)
                    : fields_of_plain(line, format, precision);
  if (!fields.is_object()) {
    throw InputError("the reply is not a JSON object");
  }
  return fields;
}

std::optional<checks::Claim> claim_of_reply(const Json& fields, const Request& request,
                                            const InputLimits& limits) {
  if (fields.contains("id") && value_of_id(fields["id"]) != Json::parse(request.id)) {
    throw InputError("the reply has the \"id\" of another polynomial");
  }
  if (fields.contains("skip") && is_skip(fields)) {
    return std::nullopt;
  }
  checks::Claim claim = claim_from(fields, limits);
  if (claim.is_empty()) {
    throw InputError("the reply claims nothing");
  }
  const checks::Problem& asked = request.subject.problem;
  claim.range =
      has_range(fields)
          ? checks::Problem{.coefficients = {}, .precision = asked.precision, .range = claim.range}
                .rounded()
                .range
          : asked.range;
  return claim;
}

}  // namespace vincent::harness
