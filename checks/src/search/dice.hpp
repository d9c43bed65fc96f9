#pragma once

#include <bit>
#include <cstdint>

namespace vincent::checks {

// 2^k, for k from -1022 to 1023.
inline double two_to(int k) {
  return std::bit_cast<double>(static_cast<std::uint64_t>(k + 1023) << 52U);
}

// floor(log2 |x|) for a normal number, -1023 below those, and 1024 for what is not finite.
inline int exponent_of(double x) {
  return static_cast<int>(std::bit_cast<std::uint64_t>(x) >> 52U & 0x7FFU) - 1023;
}

// Random numbers at a nanosecond each, the same for a seed on every platform. Make one draw a
// statement: compilers evaluate operands in different orders.
class Dice {
 public:
  explicit Dice(std::uint64_t seed) : state_(seed) {}

  std::uint64_t bits() {  // SplitMix64
    std::uint64_t z = state_ += 0x9E3779B97F4A7C15;
    z = (z ^ z >> 30U) * 0xBF58476D1CE4E5B9;
    z = (z ^ z >> 27U) * 0x94D049BB133111EB;
    return z ^ z >> 31U;
  }
  // For a count below 2^32.
  std::size_t below(std::size_t count) { return (bits() >> 32U) * count >> 32U; }
  int between(int least, int most) {
    return least + static_cast<int>(below(static_cast<std::size_t>(most - least) + 1));
  }
  bool one_in(std::size_t n) { return below(n) == 0; }

  // From 1 to 2 in size, of either sign, with a full mantissa.
  double mantissa() { return std::bit_cast<double>((bits() & ~exponent_field) | exponent_of_one); }
  // From 0 to 1.
  double fraction() { return static_cast<double>(bits() >> 11U) * 0x1p-53; }
  // Of either sign, and from 2^least to 2^(most + 1) in size.
  double sized(int least, int most) {
    const double size = two_to(between(least, most));
    return size * mantissa();
  }

 private:
  static constexpr std::uint64_t exponent_field = std::uint64_t{0x7FF} << 52U;
  static constexpr std::uint64_t exponent_of_one = std::uint64_t{0x3FF} << 52U;

  std::uint64_t state_;
};

}  // namespace vincent::checks
