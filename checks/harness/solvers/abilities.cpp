#include "solvers/abilities.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "generators/pose.hpp"
#include "problems/ends.hpp"

namespace vincent::harness {
namespace {

using checks::Basis;
using checks::Constraints;
using checks::Problem;

// The stored form, wherever no flag and no limit of an adapter says otherwise.
Constraints form_for(const Problem& stored, const ProblemFlags& typed, Constraints form,
                     const std::optional<Abilities>& abilities) {
  const Abilities can = abilities.value_or(Abilities{{}, true, true, true});
  const bool takes_floats = can.any_precision || can.usual.precision == Precision::binary64;
  if (!typed.precision && stored.precision != Precision::exact && takes_floats) {
    form.precision = stored.precision;
  }
  if (!typed.basis && can.any_basis) {
    form.basis = stored.basis;
  }
  if (!typed.domain && can.any_basis && form.basis == stored.basis) {
    form.domain = stored.domain;
  }
  const bool takes_shape =
      !form.range_ends || stored.range == with_ends(stored.range, *form.range_ends);
  if (!typed.range && can.any_range && takes_shape) {
    form.range = stored.range;
  }
  form.ranges = false;
  return form;
}

}  // namespace

Constraints fitted_to(const Abilities& abilities, const std::string& name,
                      const ProblemFlags& typed, Constraints asked) {
  const Constraints& usual = abilities.usual;
  const auto refuse = [&](bool is_beyond, const std::string& what) {
    if (is_beyond) {
      throw InputError(fmt::format("the adapter for {} does not take {}", name, what));
    }
  };
  const bool has_own_ranges = asked.ranges || typed.range;
  const bool is_narrower =
      usual.precision == Precision::binary64 && typed.precision == Precision::binary32;
  refuse(!abilities.any_precision && !is_narrower &&
             typed.precision.value_or(usual.precision) != usual.precision,
         fmt::format("--precision {}", checks::name_of(asked.precision)));
  refuse(!abilities.any_precision && usual.precision == Precision::binary32 && asked.binary64,
         "--binary64");
  refuse(!abilities.any_basis && typed.basis.value_or(usual.basis) != usual.basis,
         fmt::format("--basis {}", name_of(asked.basis)));
  refuse(!abilities.any_basis && asked.domain, "--domain");
  refuse(!abilities.any_range && has_own_ranges && (asked.ranges || asked.range != usual.range),
         "other ranges");
  refuse(usual.range_ends && (asked.range != with_ends(asked.range, *usual.range_ends) ||
                              asked.range_ends.value_or(*usual.range_ends) != usual.range_ends),
         "ranges with such ends");
  refuse(asked.min_degree > usual.max_degree || asked.max_degree < usual.min_degree, "that degree");

  if (!typed.precision && !asked.binary64) {
    asked.precision = usual.precision;
    asked.binary64 = usual.binary64;
  }
  if (asked.precision != Precision::exact && !asked.max_exponent) {
    asked.max_exponent = usual.max_exponent;
  }
  asked.basis = typed.basis.value_or(usual.basis);
  if (!has_own_ranges) {
    asked.range = usual.range;
    asked.ranges = usual.ranges;
  }
  if (asked.ranges && usual.range_ends) {
    asked.range_ends = usual.range_ends;
  }
  asked.min_degree = std::max(asked.min_degree, usual.min_degree);
  asked.max_degree = std::min(asked.max_degree, usual.max_degree);
  asked.max_bits = std::min(asked.max_bits, usual.max_bits);
  asked.leading_zeros = asked.leading_zeros || usual.leading_zeros;
  asked.square_free = asked.square_free || usual.square_free;
  return asked;
}

std::optional<Problem> as_replayed(const Problem& stored, const ProblemFlags& typed,
                                   const Constraints& asked,
                                   const std::optional<Abilities>& abilities) {
  const Constraints form = form_for(stored, typed, asked, abilities);
  const bool is_in_form = form.precision == stored.precision && form.basis == stored.basis &&
                          form.domain == stored.domain && !form.binary64;
  const std::size_t degree = stored.coefficients.size() - 1;
  // An adapter takes high zeros only under --leading-zeros.
  const bool fits = degree <= form.max_degree &&
                    degree >= (form.leading_zeros ? form.max_degree : form.min_degree) &&
                    (!abilities || form.leading_zeros || form.basis == Basis::bernstein ||
                     stored.coefficients.back() != 0);
  if (is_in_form && fits && !form.square_free) {
    return form.problem_with(in_precision(stored.coefficients, form));
  }
  Problem converted = posed_plainly(expanded(stored), form);
  return form.allow(converted) ? std::optional(std::move(converted)) : std::nullopt;
}

}  // namespace vincent::harness
