#pragma once

#include <optional>
#include <string>
#include <vector>

#include "parcel.hpp"
#include "text/written_number.hpp"
#include "vincent/parse.hpp"
#include "vincent/vincent.h"

namespace vincent::c {

// A number as it was given.
struct Entry {
  std::optional<Rational> value;  // none if it is not finite
  NonFinite otherwise = NonFinite::nan;

  [[nodiscard]] const char* non_finite_name() const {
    return otherwise == NonFinite::nan ? "nan"
                                       : (otherwise == NonFinite::infinity ? "inf" : "-inf");
  }
};

// Errors name the `field`.
Rational number_from(const char* text, const std::string& field);
std::vector<Entry> entries_from(const vincent_numbers& numbers, const std::string& field);
std::vector<Rational> finite_numbers_from(const vincent_numbers& numbers, const std::string& field);

vincent_numbers numbers_in(Parcel& parcel, const std::vector<Entry>& entries, Precision precision);

}  // namespace vincent::c
