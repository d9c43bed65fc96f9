#include "numbers.hpp"

#include <cmath>
#include <cstdlib>

#include "arithmetic/float.hpp"
#include "arithmetic/numbers.hpp"
#include "boundary.hpp"
#include "problems/problem_text.hpp"

namespace vincent::c {
namespace {

Entry entry_from(double x) {
  if (std::isfinite(x)) {
    return {exact_value(x)};
  }
  return {std::nullopt, std::isnan(x) ? NonFinite::nan
                                      : (x < 0 ? NonFinite::minus_infinity : NonFinite::infinity)};
}

Entry entry_from(const char* text, const std::string& field) {
  const std::optional<NonFinite> named = non_finite_named(&required(text, "a string of " + field));
  return named ? Entry{std::nullopt, *named} : Entry{number_from(text, field)};
}

}  // namespace

Rational number_from(const char* text, const std::string& field) {
  required(text, field);
  try {
    return parse_number(text);
  } catch (const InputError& error) {
    throw InputError("in " + field + ", " + error.cause());
  }
}

std::vector<Entry> entries_from(const vincent_numbers& numbers, const std::string& field) {
  if (numbers.count > 0 && numbers.strings == nullptr && numbers.doubles == nullptr) {
    throw InputError(field + " has a count, but neither doubles nor strings");
  }
  std::vector<Entry> entries;
  for (std::size_t i = 0; i < numbers.count; ++i) {
    entries.push_back(numbers.strings != nullptr ? entry_from(numbers.strings[i], field)
                                                 : entry_from(numbers.doubles[i]));
  }
  return entries;
}

std::vector<Rational> finite_numbers_from(const vincent_numbers& numbers,
                                          const std::string& field) {
  std::vector<Rational> values;
  for (Entry& entry : entries_from(numbers, field)) {
    if (!entry.value) {
      throw InputError("in " + field + ", " + entry.non_finite_name() + " is not a finite number");
    }
    values.push_back(std::move(*entry.value));
  }
  return values;
}

vincent_numbers numbers_in(Parcel& parcel, const std::vector<Entry>& entries, Precision precision) {
  std::vector<double> doubles;
  std::vector<const char*> strings;
  for (const Entry& entry : entries) {
    doubles.push_back(entry.value ? to_double(*entry.value)
                                  : std::strtod(entry.non_finite_name(), nullptr));
    strings.push_back(entry.value ? parcel.text(checks::exact_text(*entry.value, precision))
                                  : entry.non_finite_name());
  }
  return {entries.size(), parcel.array(std::move(doubles)), parcel.array(std::move(strings))};
}

}  // namespace vincent::c
