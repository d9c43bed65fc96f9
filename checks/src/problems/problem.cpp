#include "vincent/checks/problem.hpp"

#include <algorithm>
#include <array>

#include "arithmetic/float.hpp"
#include "arithmetic/numbers.hpp"
#include "problems/bases.hpp"
#include "problems/numbers_of.hpp"
#include "support/table.hpp"

namespace vincent::checks {
namespace {

constexpr std::array basis_table{NamedKey<Basis>{"monomial", Basis::monomial},
                                 NamedKey<Basis>{"bernstein", Basis::bernstein},
                                 NamedKey<Basis>{"chebyshev", Basis::chebyshev}};
constexpr std::array precision_table{NamedKey<Precision>{"exact", Precision::exact},
                                     NamedKey<Precision>{"binary32", Precision::binary32},
                                     NamedKey<Precision>{"binary64", Precision::binary64}};

template <typename Real>
Problem problem_of(const std::vector<Real>& coefficients, Precision precision, const Range& range) {
  Problem problem{.coefficients = {}, .precision = precision, .range = range};
  for (const Real coefficient : coefficients) {
    problem.coefficients.push_back(exact_value(coefficient));
  }
  return problem;
}

}  // namespace

std::string_view name_of(Basis basis) { return row_with_key(basis_table, basis).name; }
Basis basis_named(std::string_view name) { return row_named(basis_table, name, "basis").key; }

std::string_view name_of(Precision precision) {
  return row_with_key(precision_table, precision).name;
}
Precision precision_named(std::string_view name) {
  return row_named(precision_table, name, "precision").key;
}

Problem Problem::of(const Polynomial& p, const Range& range) {
  return {.coefficients = {p.coefficients().begin(), p.coefficients().end()}, .range = range};
}

Problem Problem::of_doubles(const std::vector<double>& coefficients, const Range& range) {
  return problem_of(coefficients, Precision::binary64, range);
}

Problem Problem::of_floats(const std::vector<float>& coefficients, const Range& range) {
  return problem_of(coefficients, Precision::binary32, range);
}

Polynomial Problem::polynomial() const {
  if (domain && basis == Basis::monomial) {
    throw InputError("a domain is where a Bernstein or Chebyshev basis lives; monomials have none");
  }
  return expanded(with_numbers_changed(*this, [](const Rational& x) { return reduced(x); })).top;
}

Domain Problem::domain_or_default() const {
  if (domain && domain->lo >= domain->hi) {
    throw InputError("the first end of a domain must be below the second");
  }
  return domain.value_or(Domain{basis == Basis::chebyshev ? -1 : 0, 1});
}

std::vector<double> Problem::doubles() const {
  std::vector<double> nearest;
  nearest.reserve(coefficients.size());
  for (const Rational& coefficient : coefficients) {
    nearest.push_back(to_double(reduced(coefficient)));
  }
  return nearest;
}

Problem Problem::rounded() const {
  return with_numbers_changed(
      *this, [this](const Rational& x) { return round_to(reduced(x), precision); });
}

Regime regime_of(const Problem& problem) {
  const auto is_short = [](const Rational& x) {
    return abs(x.get_num()) < 1000 && x.get_den() < 1000;
  };
  const auto is_short_integer = [&](const Rational& x) { return x.get_den() == 1 && is_short(x); };
  const auto is_ordinary = [](const Rational& x) {
    return x == 0 || (floor_log2(x) >= -20 && floor_log2(x) < 20);
  };
  const std::vector<Rational>& c = problem.coefficients;
  const std::array<Rational, 2> ends{problem.range.lo.value_or(0), problem.range.hi.value_or(0)};
  if (std::all_of(c.begin(), c.end(), is_short_integer) &&
      std::all_of(ends.begin(), ends.end(), is_short)) {
    return Regime::small;
  }
  return std::all_of(c.begin(), c.end(), is_ordinary) &&
                 std::all_of(ends.begin(), ends.end(), is_ordinary)
             ? Regime::ordinary
             : Regime::extreme;
}

std::string_view name_of(Regime regime) {
  constexpr std::array names{"small", "ordinary", "extreme"};
  return names.at(static_cast<std::size_t>(regime));
}

}  // namespace vincent::checks
