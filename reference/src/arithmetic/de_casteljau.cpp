// Each row of the triangle holds the sums of neighbours in the row above. The halvings that make
// them averages are saved up and done together. An average never enlarges an error, so each
// rounding adds less than 1 to it.
#include "arithmetic/de_casteljau.hpp"

#include <algorithm>

#include "arithmetic/numbers.hpp"
#include "vincent/time_limit.hpp"

namespace vincent {
namespace {

constexpr unsigned saved_halvings = GMP_NUMB_BITS / 2;

// A row of numbers, none negative, side by side in one long number. A slot has room for the saved
// halvings, so no carry leaves it, and one long addition makes the next row.
class PackedRow {
 public:
  PackedRow(std::size_t count, std::size_t bits)
      : slot_((bits + saved_halvings) / GMP_NUMB_BITS + 1), limbs_(count * slot_) {}

  void set(std::size_t i, const Integer& z) {
    std::copy_n(mpz_limbs_read(z.get_mpz_t()), mpz_size(z.get_mpz_t()), &limbs_[i * slot_]);
  }

  [[nodiscard]] Integer get(std::size_t i, unsigned halvings) const {
    __mpz_struct view;
    Integer result;
    mpz_fdiv_q_2exp(result.get_mpz_t(),
                    mpz_roinit_n(&view, &limbs_[i * slot_], static_cast<mp_size_t>(slot_)),
                    halvings);
    return result;
  }

  void add_neighbours() {
    spare_.resize(limbs_.size() - slot_);
    mpn_add_n(spare_.data(), limbs_.data(), &limbs_[slot_], static_cast<mp_size_t>(spare_.size()));
    swap(limbs_, spare_);
  }

  void do_saved_halvings() {
    mpn_rshift(limbs_.data(), limbs_.data(), static_cast<mp_size_t>(limbs_.size()), saved_halvings);
    for (std::size_t top = slot_ - 1; top < limbs_.size(); top += slot_) {
      limbs_[top] &= GMP_NUMB_MASK >> saved_halvings;  // drops what came from the next slot
    }
  }

 private:
  std::size_t slot_;  // in limbs
  std::vector<mp_limb_t> limbs_;
  std::vector<mp_limb_t> spare_;
};

}  // namespace

long de_casteljau_error(std::size_t degree) {
  return static_cast<long>(degree / saved_halvings) + 1;
}

Halves plain_de_casteljau(std::vector<Integer> row) {
  const std::size_t n = row.size() - 1;
  Halves halves{row, row};
  for (std::size_t k = 1; k <= n; ++k) {
    for (std::size_t i = 0; i <= n - k; ++i) {
      row[i] = (row[i] + row[i + 1]) >> (k % saved_halvings == 0 ? saved_halvings : 0);
    }
    halves.left[k] = row[0] >> (k % saved_halvings);
    halves.right[n - k] = row[n - k] >> (k % saved_halvings);
  }
  return halves;
}

Halves packed_de_casteljau(const std::vector<Integer>& coefficients) {
  const std::size_t n = coefficients.size() - 1;
  const auto height = static_cast<std::size_t>(longest_bits(coefficients));
  const Integer bias = Integer(1) << height;  // averages pass it on unchanged
  PackedRow row(n + 1, height + 1);
  for (std::size_t i = 0; i <= n; ++i) {
    row.set(i, coefficients[i] + bias);
  }
  Halves halves{coefficients, coefficients};
  for (std::size_t k = 1; k <= n; ++k) {
    row.add_neighbours();
    if (k % saved_halvings == 0) {
      TimeLimit::check();
      row.do_saved_halvings();
    }
    halves.left[k] = row.get(0, k % saved_halvings) - bias;
    halves.right[n - k] = row.get(n - k, k % saved_halvings) - bias;
  }
  return halves;
}

}  // namespace vincent
