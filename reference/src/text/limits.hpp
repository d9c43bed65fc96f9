#pragma once

#include <vector>

#include "text/source.hpp"
#include "vincent/parse.hpp"

namespace vincent {

// Each fails at that position, naming its limit, if that is passed.
void require_degree(double degree, const Source& source, std::size_t position,
                    const InputLimits& limits);
void require_bits(double bits, const Source& source, std::size_t position,
                  const InputLimits& limits);
void require_nesting(std::size_t depth, const Source& source, std::size_t position,
                     const InputLimits& limits);

// Refuses, at one place in the text, what would pass the size limit.
struct SizeGuard {
  const Source* source;
  InputLimits limits;
  std::size_t position = 0;

  void require(double bits) const { require_bits(bits, *source, position, limits); }
  // The least common denominator, if clearing it stays within the limit.
  Integer common_denominator(const std::vector<Rational>& coefficients) const;
};

}  // namespace vincent
