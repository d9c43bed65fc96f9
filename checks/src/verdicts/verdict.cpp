// The value types of verdict.hpp.
#include "vincent/checks/verdict.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "arithmetic/float.hpp"
#include "arithmetic/numbers.hpp"
#include "sentence.hpp"
#include "support/table.hpp"

namespace vincent::checks {

void Claim::add_not_number(std::string description, bool is_nan_value) {
  if (is_nan_value) {
    nan_values.push_back(not_numbers.size());
  }
  not_numbers.push_back(std::move(description));
}

Claim Claim::of_values(const std::vector<double>& values) {
  Claim claim;
  std::vector<Rational>& finite = claim.values.emplace();
  for (const double value : values) {
    if (std::isfinite(value)) {
      finite.push_back(exact_value(value));
    } else {
      claim.add_not_number(sentence("the value ", value), std::isnan(value));
    }
  }
  return claim;
}

Claim Claim::of_complex_values(const std::vector<std::complex<double>>& values) {
  Claim claim;
  std::vector<ComplexValue>& finite = claim.complex_values.emplace();
  for (const std::complex<double>& value : values) {
    if (std::isfinite(value.real()) && std::isfinite(value.imag())) {
      finite.push_back({exact_value(value.real()), exact_value(value.imag())});
    } else {
      claim.add_not_number(sentence("the value ", value),
                           !std::isinf(value.real()) && !std::isinf(value.imag()));
    }
  }
  return claim;
}

Claim Claim::of_roots(const std::vector<RealRoot>& roots) {
  Claim claim;
  std::vector<ClaimedInterval>& intervals = claim.roots.emplace();
  for (const RealRoot& root : roots) {
    intervals.push_back({root.lo(), root.hi(), Integer(root.multiplicity())});
  }
  return claim;
}

Convention convention_named(std::string_view name) {
  using Row = NamedKey<Convention>;
  constexpr std::array table{Row{"open", Convention::open}, Row{"closed", Convention::closed},
                             Row{"left-open", Convention::left_open},
                             Row{"right-open", Convention::right_open}};
  return row_named(table, name, "reading of intervals").key;
}

Selection selection_named(std::string_view name) {
  using Row = NamedKey<Selection>;
  constexpr std::array table{Row{"smallest", Selection::smallest},
                             Row{"largest", Selection::largest}, Row{"all", Selection::all}};
  return row_named(table, name, "selection").key;
}

void Tolerance::validate() const {
  for (const std::optional<Rational>& allowed : {ulps, absolute, relative, backward}) {
    if (allowed && *allowed < 0) {
      throw InputError("a tolerance cannot be negative");
    }
  }
  if (relative.value_or(0) >= 1 || backward.value_or(0) >= 1 ||
      ulps.value_or(0) >= power_of_two(64)) {
    throw InputError("--rel and --backward must be below 1, and --ulps below 2^64");
  }
}

void WorstError::include(const WorstError& other) {
  const DefaultArithmetic arithmetic;
  ulps = std::max(ulps, other.ulps);
  absolute = std::max(absolute, other.absolute);
  relative = std::max(relative, other.relative);
  backward = std::max(backward, other.backward);
}

std::string_view name_of(FaultKind kind) {
  constexpr std::array names{"not-a-number",   "reversed-interval", "several-roots",
                             "empty-interval", "overlap",           "inaccurate-value",
                             "missed-root",    "spurious-value",    "wrong-multiplicity",
                             "wrong-count",    "invalid-bound"};
  return names.at(static_cast<std::size_t>(kind));
}

std::string_view name_of(Verdict::Status status) {
  constexpr std::array names{"correct", "wrong", "undecided", "invalid"};
  return names.at(static_cast<std::size_t>(status));
}

std::string to_string(const Verdict& verdict) {
  std::string text =
      sentence(name_of(verdict.status), verdict.reason.empty() ? "" : ": ", verdict.reason);
  for (const Fault& fault : verdict.faults) {
    text += sentence("\n  ", name_of(fault.kind), ": ", fault.message);
  }
  return text;
}

}  // namespace vincent::checks
