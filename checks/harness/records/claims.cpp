#include "records/claims.hpp"

#include <fmt/core.h>

#include "records/records.hpp"
#include "text/written_number.hpp"

namespace vincent::harness {
namespace {

class ClaimReader {
 public:
  explicit ClaimReader(const InputLimits& limits) : options_{.limits = limits} {}

  checks::Claim read(const Json& fields) && {
    claim_.range = range_from(fields, options_.limits);
    for (const auto& [key, read_part] : {std::pair{"roots", &ClaimReader::roots},
                                         {"values", &ClaimReader::values},
                                         {"complex_values", &ClaimReader::complex_values},
                                         {"count", &ClaimReader::count},
                                         {"upper_bound", &ClaimReader::upper_bound},
                                         {"lower_bound", &ClaimReader::lower_bound}}) {
      if (fields.contains(key)) {
        (this->*read_part)(fields[key]);
      }
    }
    return std::move(claim_);
  }

  void roots(const Json& list) {
    std::vector<checks::ClaimedInterval>& intervals = claim_.roots.emplace();
    for (const Json& root : as_array(list, "roots")) {
      add_interval(root, intervals);
    }
  }

  void values(const Json& list) {
    std::vector<Rational>& numbers = claim_.values.emplace();
    for (const Json& value : as_array(list, "values")) {
      if (is_nan(value, "a value")) {
        claim_.add_not_number(described(value, "a value"), true);
      } else if (std::optional<Rational> finite = number(value, "a value")) {
        numbers.push_back(std::move(*finite));
      }
    }
  }

  void complex_values(const Json& list) {
    std::vector<checks::ComplexValue>& numbers = claim_.complex_values.emplace();
    for (const Json& value : as_array(list, "complex_values")) {
      if (!value.is_structured() && !value.is_boolean() && is_nan(value, "a value")) {
        claim_.add_not_number(described(value, "a value"), true);
        continue;
      }
      if (!value.is_array() || value.size() != 2) {
        throw InputError(R"(each of "complex_values" must be a pair [re, im])");
      }
      const std::size_t first_fault = claim_.not_numbers.size();
      const std::optional<Rational> re = number(value[0], "a real part");
      const std::optional<Rational> im = number(value[1], "an imaginary part");
      if (re && im) {
        numbers.push_back({*re, *im});
      } else if ((re || is_nan(value[0], "a real part")) &&
                 (im || is_nan(value[1], "an imaginary part"))) {
        for (std::size_t k = first_fault; k < claim_.not_numbers.size(); ++k) {
          claim_.nan_values.push_back(k);
        }
      }
    }
  }

  void count(const Json& value) { claim_.count = integer(value, "the count"); }
  void upper_bound(const Json& value) { claim_.upper_bound = number(value, "the upper bound"); }
  void lower_bound(const Json& value) { claim_.lower_bound = number(value, "the lower bound"); }

 private:
  // Many JSON writers put null for NaN.
  static bool is_nan(const Json& value, const std::string& place) {
    return value.is_null() || non_finite_named(number_text(value, place)) == NonFinite::nan;
  }

  static std::string described(const Json& value, const std::string& place) {
    return fmt::format("{}, {},", place, value.is_null() ? "null" : number_text(value, place));
  }

  // Nothing for what is not finite. That is a fault, unless it is the `allowed` infinity.
  std::optional<Rational> number(const Json& value, const std::string& place,
                                 std::optional<NonFinite> allowed = std::nullopt) {
    const std::string text = value.is_null() ? "null" : number_text(value, place);
    if (const auto named = value.is_null() ? NonFinite::nan : non_finite_named(text)) {
      if (named != allowed) {
        claim_.not_numbers.push_back(described(value, place));
      }
      return std::nullopt;
    }
    try {
      return parse_number(text, options_);
    } catch (const InputError& error) {
      throw InputError(fmt::format("in {}, {}", place, error.cause()));
    }
  }

  std::optional<Integer> integer(const Json& value, const std::string& place) {
    const std::optional<Rational> found = number(value, place);
    if (found && found->get_den() != 1) {
      throw InputError(place + " must be a whole number");
    }
    return found ? std::optional(found->get_num()) : std::nullopt;
  }

  void add_interval(const Json& root, std::vector<checks::ClaimedInterval>& intervals) {
    const bool is_pair = root.is_array() && root.size() == 2;
    if (!is_pair && !(root.contains("lo") && root.contains("hi"))) {
      throw InputError(R"(each of "roots" must be {"lo": ..., "hi": ...} or a pair [lo, hi])");
    }
    const std::size_t faults = claim_.not_numbers.size();
    checks::ClaimedInterval interval{
        number(is_pair ? root[0] : root["lo"], "a lower end", NonFinite::minus_infinity),
        number(is_pair ? root[1] : root["hi"], "an upper end", NonFinite::infinity)};
    if (root.contains("multiplicity") && !root["multiplicity"].is_null()) {
      interval.multiplicity = integer(root["multiplicity"], "a multiplicity");
    }
    if (claim_.not_numbers.size() == faults) {
      intervals.push_back(std::move(interval));
    }
  }

  ParseOptions options_;
  checks::Claim claim_;
};

}  // namespace

checks::Claim claim_from(const Json& fields, const InputLimits& limits) {
  return ClaimReader(limits).read(fields);
}

void allow_printed_doubles(checks::Claim& claim, const std::function<checks::Claim()>& in_doubles,
                           const checks::Problem& problem, const checks::JudgeOptions& options) {
  if (problem.precision != Precision::binary32 || !options.tolerance.is_set() ||
      options.tolerance.ulps) {
    return;
  }
  checks::Claim other = claim;
  checks::Claim read = in_doubles();
  other.values = std::move(read.values);
  other.complex_values = std::move(read.complex_values);
  if ((other.values != claim.values || other.complex_values != claim.complex_values) &&
      !judge(problem, claim, options).is_correct() && judge(problem, other, options).is_correct()) {
    claim = std::move(other);
  }
}

}  // namespace vincent::harness
