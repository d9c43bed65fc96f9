#include "arithmetic/product.hpp"

#include <algorithm>
#include <bit>
#include <span>

#include "arithmetic/numbers.hpp"
#include "support/long_steps.hpp"
#include "vincent/time_limit.hpp"

namespace vincent {
namespace {

// The value at x = 2^slot.
Integer pack(std::span<const Integer> coefficients, std::size_t slot) {
  if (coefficients.size() == 1) {
    return coefficients.front();
  }
  const std::size_t half = coefficients.size() / 2;
  return pack(coefficients.first(half), slot) +
         (pack(coefficients.subspan(half), slot) << (half * slot));
}

// The inverse, for coefficients below 2^(slot - 2) in size.
void unpack(const Integer& packed, std::size_t slot, std::span<Integer> coefficients) {
  if (coefficients.size() == 1) {
    coefficients.front() = packed;
    return;
  }
  const std::size_t half = coefficients.size() / 2;
  const Integer high = ((packed >> (half * slot - 1)) + 1) >> 1;  // the nearest integer
  unpack(packed - (high << (half * slot)), slot, coefficients.first(half));
  unpack(high, slot, coefficients.subspan(half));
}

std::size_t nonzero_terms(const Polynomial& p) {
  const std::vector<Integer>& all = p.coefficients();
  return all.size() - static_cast<std::size_t>(std::count(all.begin(), all.end(), 0));
}

}  // namespace

Polynomial schoolbook_product(const Polynomial& p, const Polynomial& q) {
  std::vector<Integer> product(p.degree() + q.degree() + 1);
  for (std::size_t i = 0; i < p.coefficients().size(); ++i) {
    TimeLimit::check();
    for (std::size_t j = 0; p[i] != 0 && j < q.coefficients().size(); ++j) {
      mpz_addmul(product[i + j].get_mpz_t(), p[i].get_mpz_t(), q[j].get_mpz_t());
    }
  }
  return Polynomial(std::move(product));
}

Polynomial kronecker_product(const Polynomial& p, const Polynomial& q) {
  if (p.is_zero() || q.is_zero()) {
    return {};
  }
  const std::size_t slot = static_cast<std::size_t>(height_bits(p) + height_bits(q)) +
                           std::bit_width(p.coefficients().size()) + 2;
  std::vector<Integer> product(p.degree() + q.degree() + 1);
  check_time_for_product(static_cast<double>(slot * product.size()));
  unpack(pack(p.coefficients(), slot) * pack(q.coefficients(), slot), slot, product);
  return Polynomial(std::move(product));
}

Polynomial operator*(const Polynomial& p, const Polynomial& q) {
  constexpr std::size_t few_terms = 24;
  if (nonzero_terms(p) <= few_terms) {
    return schoolbook_product(p, q);
  }
  return nonzero_terms(q) <= few_terms ? schoolbook_product(q, p) : kronecker_product(p, q);
}

Polynomial power(const Polynomial& p, std::size_t exponent) {
  return repeated_product(p, exponent, Polynomial{1});
}

}  // namespace vincent
