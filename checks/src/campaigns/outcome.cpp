#include "campaigns/outcome.hpp"

#include <algorithm>
#include <cmath>

namespace vincent::checks {

std::pair<Grade, int> Severity::band() const {
  const int bits_right = -std::ilogb(std::clamp(harm, 0x1p-60, 1.0));
  return {grade, grade == Grade::gross ? (bits_right <= 4 ? 0 : -1) : -(bits_right / 8)};
}

int Severity::mildness() const {
  return std::max(-std::ilogb(std::clamp(harm, 0x1p-60, 1.0)) - 2, 0);
}

bool Severity::keeps_up_with(const Severity& other) const {
  return grade != other.grade ? grade > other.grade : 1.5 * harm >= other.harm;
}

}  // namespace vincent::checks
