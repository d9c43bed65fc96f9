#include "constraints.hpp"

#include "boundary.hpp"
#include "problem.hpp"

namespace vincent::c {

checks::Constraints constraints_from(const vincent_constraints* given) {
  constexpr std::size_t most_bits = 1'000'000;
  const vincent_constraints fields = current(given, "vincent_constraints");
  if (fields.max_degree > InputLimits{}.max_degree || fields.max_bits > most_bits) {
    throw InputError("max_degree may be at most " + std::to_string(InputLimits{}.max_degree) +
                     ", and max_bits " + std::to_string(most_bits));
  }
  const checks::Problem setting =
      setting_from(fields.precision, fields.basis, fields.domain, fields.range);
  checks::Constraints constraints{.square_free = fields.square_free,
                                  .min_degree = fields.min_degree,
                                  .leading_zeros = fields.leading_zeros,
                                  .precision = setting.precision,
                                  .basis = setting.basis,
                                  .domain = setting.domain,
                                  .range = setting.range,
                                  .ranges = fields.ranges};
  constraints.max_degree = fields.max_degree > 0 ? fields.max_degree : constraints.max_degree;
  constraints.max_bits = fields.max_bits > 0 ? fields.max_bits : constraints.max_bits;
  if (fields.max_exponent > 0) {
    constraints.max_exponent = fields.max_exponent;
  }
  if (fields.range_ends != nullptr) {
    constraints.range_ends = checks::convention_named(fields.range_ends);
  }
  constraints.validate();
  return constraints;
}

}  // namespace vincent::c
