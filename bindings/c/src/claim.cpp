#include "claim.hpp"

#include "boundary.hpp"
#include "numbers.hpp"

namespace vincent::c {
namespace {

Integer integer_of(std::int64_t x) { return Integer(std::to_string(x)); }
std::int64_t int64_of(const Integer& x) { return std::stoll(x.get_str()); }

std::vector<Entry> pairs_from(const vincent_numbers& numbers, const std::string& field) {
  if (numbers.count % 2 != 0) {
    throw InputError(field + " come in pairs, and `count` is that of the numbers");
  }
  return entries_from(numbers, field);
}

std::string description_of(const Entry& entry, const std::string& place) {
  return place + ", " + entry.non_finite_name() + ",";
}

bool is_infinite(const Entry& entry) { return !entry.value && entry.otherwise != NonFinite::nan; }

// Of what is not finite, only the `allowed` infinity is no fault.
bool admit(checks::Claim& claim, const Entry& entry, const std::string& place,
           std::optional<NonFinite> allowed = std::nullopt) {
  if (entry.value || entry.otherwise == allowed) {
    return true;
  }
  claim.add_not_number(description_of(entry, place), false);
  return false;
}

void add_values(checks::Claim& claim, const vincent_numbers& numbers) {
  std::vector<Rational>& values = claim.values.emplace();
  for (const Entry& entry : entries_from(numbers, "the values")) {
    if (entry.value) {
      values.push_back(*entry.value);
    } else {
      claim.add_not_number(description_of(entry, "a value"), !is_infinite(entry));
    }
  }
}

void add_complex_values(checks::Claim& claim, const vincent_numbers& numbers) {
  const std::vector<Entry> parts = pairs_from(numbers, "the complex values");
  std::vector<checks::ComplexValue>& values = claim.complex_values.emplace();
  for (std::size_t i = 0; i < parts.size(); i += 2) {
    const Entry& re = parts[i];
    const Entry& im = parts[i + 1];
    if (re.value && im.value) {
      values.push_back({*re.value, *im.value});
    } else {
      claim.add_not_number(
          re.value ? description_of(im, "an imaginary part") : description_of(re, "a real part"),
          !is_infinite(re) && !is_infinite(im));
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

vincent_claim claim_in(Parcel& parcel, const checks::Claim& claim) {
  const auto numbers = [&](const std::vector<Entry>& entries) {
    return parcel.keep(numbers_in(parcel, entries, Precision::exact));
  };
  vincent_claim fields{};
  fields.size = sizeof(fields);
  if (claim.values) {
    std::vector<Entry> values;
    for (const Rational& value : *claim.values) {
      values.push_back({value});
    }
    fields.values = numbers(values);
  }
  if (claim.complex_values) {
    std::vector<Entry> parts;
    for (const checks::ComplexValue& value : *claim.complex_values) {
      parts.insert(parts.end(), {{value.re}, {value.im}});
    }
    fields.complex_values = numbers(parts);
  }
  if (claim.roots) {
    std::vector<Entry> ends;
    std::vector<std::int64_t> multiplicities;
    for (const checks::ClaimedInterval& root : *claim.roots) {
      ends.insert(ends.end(),
                  {{root.lo, NonFinite::minus_infinity}, {root.hi, NonFinite::infinity}});
      if (root.multiplicity) {
        multiplicities.push_back(int64_of(*root.multiplicity));
      }
    }
    fields.roots = numbers(ends);
    fields.multiplicities = multiplicities.empty() ? nullptr : parcel.array(multiplicities);
  }
  fields.count = claim.count ? parcel.keep(int64_of(*claim.count)) : nullptr;
  fields.upper_bound = claim.upper_bound ? numbers({{claim.upper_bound}}) : nullptr;
  fields.lower_bound = claim.lower_bound ? numbers({{claim.lower_bound}}) : nullptr;
  return fields;
}

}  // namespace vincent::c
