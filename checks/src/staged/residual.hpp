#pragma once

#include <optional>
#include <span>

#include "staged/numbers.hpp"

namespace vincent::checks::staged {

// p(x) to 2^-20 of itself, or nothing. It is Horner's rule, with each rounding error found exactly
// and summed by a second one. README.md, "The offsets".
inline std::optional<double> compensated_horner(std::span<const double> c, double x) {
  double sum = c.back();
  double correction = 0;
  double sizes = 0;  // of the terms of the correction
  bool is_normal = std::abs(x) > 1 / big<double>;
  for (std::size_t i = c.size() - 1; i-- > 0;) {
    is_normal = is_normal &&
                (sum == 0 || std::abs(sum) > dust<double>)&&(sizes == 0 || sizes > dust<double>);
    const double product = std::fma(sum, x, 0);  // no compiler can fuse this with the next sum
    const double product_error = std::fma(sum, x, -product);
    sum = product + c[i];
    const double part = sum - product;
    const double sum_error = (product - (sum - part)) + (c[i] - part);
    correction = correction * x + (product_error + sum_error);
    sizes = sizes * std::abs(x) + (std::abs(product_error) + std::abs(sum_error));
  }
  const double value = sum + correction;
  const bool is_sharp = sizes * 0x1p-26 <= std::abs(value) && (value != 0 || sizes == 0);
  return is_normal && is_sharp && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

}  // namespace vincent::checks::staged
