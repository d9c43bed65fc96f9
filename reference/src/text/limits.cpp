#include "text/limits.hpp"

#include <algorithm>

#include "arithmetic/numbers.hpp"
#include "support/long_steps.hpp"

namespace vincent {

void require_degree(double degree, const Source& source, std::size_t position,
                    const InputLimits& limits) {
  if (degree > static_cast<double>(limits.max_degree)) {
    source.fail(position,
                "the degree limit of " + std::to_string(limits.max_degree) + " is passed");
  }
}

void require_bits(double bits, const Source& source, std::size_t position,
                  const InputLimits& limits) {
  if (bits > static_cast<double>(limits.max_bits)) {
    source.fail(position, "expanding this would pass the size limit of " +
                              std::to_string(limits.max_bits) + " bits");
  }
}

void require_nesting(std::size_t depth, const Source& source, std::size_t position,
                     const InputLimits& limits) {
  if (depth > limits.max_nesting) {
    source.fail(position,
                "the nesting limit of " + std::to_string(limits.max_nesting) + " is passed");
  }
}

Integer SizeGuard::common_denominator(const std::vector<Rational>& coefficients) const {
  const auto terms = static_cast<double>(std::count_if(coefficients.begin(), coefficients.end(),
                                                       [](const Rational& c) { return c != 0; }));
  Integer denominator = 1;
  for (const Rational& coefficient : coefficients) {
    if (!divides(coefficient.get_den(), denominator)) {
      check_time_for_number(static_cast<double>(bit_length(denominator)));
      denominator = lcm(denominator, coefficient.get_den());
      require(terms * static_cast<double>(bit_length(denominator)));
    }
  }
  return denominator;
}

}  // namespace vincent
