#include "claim.hpp"

#include "boundary.hpp"
#include "numbers.hpp"

namespace vincent::c {
namespace {

Integer integer_of(std::int64_t x) { return Integer(std::to_string(x)); }

std::vector<Entry> pairs_from(const vincent_numbers& numbers, const std::string& field) {
  if (numbers.count % 2 != 0) {
    throw InputError(field + " come in pairs, and `count` is that of the numbers");
  }
  return entries_from(numbers, field);
}

// Of what is not finite, only the `allowed` infinity is no fault.
bool admit(checks::Claim& claim, const Entry& entry, const std::string& place,
           std::optional<NonFinite> allowed = std::nullopt) {
  if (entry.value || entry.otherwise == allowed) {
    return true;
  }
  claim.not_numbers.push_back(place + ", " + entry.non_finite_name() + ",");
  return false;
}

void add_values(checks::Claim& claim, const vincent_numbers& numbers) {
  std::vector<Rational>& values = claim.values.emplace();
  for (const Entry& entry : entries_from(numbers, "the values")) {
    if (admit(claim, entry, "a value")) {
      values.push_back(entry.value.value());
    }
  }
}

void add_complex_values(checks::Claim& claim, const vincent_numbers& numbers) {
  const std::vector<Entry> parts = pairs_from(numbers, "the complex values");
  std::vector<checks::ComplexValue>& values = claim.complex_values.emplace();
  for (std::size_t i = 0; i < parts.size(); i += 2) {
    if (admit(claim, parts[i], "a real part") && admit(claim, parts[i + 1], "an imaginary part")) {
      values.push_back({parts[i].value.value(), parts[i + 1].value.value()});
    }
  }
}

void add_intervals(checks::Claim& claim, const vincent_numbers& numbers,
                   const std::int64_t* multiplicities) {
  const std::vector<Entry> ends = pairs_from(numbers, "the ends of the roots");
  std::vector<checks::ClaimedInterval>& intervals = claim.roots.emplace();
  for (std::size_t i = 0; i < ends.size(); i += 2) {
    if (admit(claim, ends[i], "a lower end", NonFinite::minus_infinity) &&
        admit(claim, ends[i + 1], "an upper end", NonFinite::infinity)) {
      intervals.push_back({ends[i].value, ends[i + 1].value});
      if (multiplicities != nullptr) {
        intervals.back().multiplicity = integer_of(multiplicities[i / 2]);
      }
    }
  }
}

std::optional<Rational> bound_from(checks::Claim& claim, const vincent_numbers* numbers,
                                   const std::string& place) {
  if (numbers == nullptr) {
    return std::nullopt;
  }
  if (numbers->count != 1) {
    throw InputError(place + " is one number");
  }
  const Entry bound = entries_from(*numbers, place).front();
  return admit(claim, bound, place) ? bound.value : std::nullopt;
}

}  // namespace

checks::Claim claim_from(const vincent_claim* given) {
  const vincent_claim fields = current(&required(given, "the claim"), "vincent_claim");
  checks::Claim claim;
  if (fields.values != nullptr) {
    add_values(claim, *fields.values);
  }
  if (fields.complex_values != nullptr) {
    add_complex_values(claim, *fields.complex_values);
  }
  if (fields.roots != nullptr) {
    add_intervals(claim, *fields.roots, fields.multiplicities);
  } else if (fields.multiplicities != nullptr) {
    throw InputError("multiplicities belong to the intervals in `roots`");
  }
  if (fields.count != nullptr) {
    claim.count = integer_of(*fields.count);
  }
  claim.upper_bound = bound_from(claim, fields.upper_bound, "the upper bound");
  claim.lower_bound = bound_from(claim, fields.lower_bound, "the lower bound");
  return claim;
}

}  // namespace vincent::c
