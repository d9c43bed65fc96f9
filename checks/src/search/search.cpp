#include "search/search.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace vincent::checks {
namespace {

constexpr std::size_t pool_bits = 11;
constexpr std::size_t most_bisections = 1024;
constexpr int probes_about_a_branch = 12;

// How many values there are, in what order, and which are equal or real. A formula that changes
// branch mostly changes one of those.
std::uint32_t shape_of(const FloatAnswer& answer) {
  const std::span<const double> x = answer.numbers;
  const std::size_t step = answer.is_complex ? 2 : 1;
  auto shape = static_cast<std::uint32_t>(x.size());
  for (std::size_t i = step; i < x.size(); i += step) {
    shape = 4 * shape + (x[i] > x[i - step] ? 1U : 0U) + (x[i] == x[i - step] ? 2U : 0U);
  }
  for (std::size_t i = 1; answer.is_complex && i < x.size(); i += 2) {
    shape = 3 * shape + (x[i] == 0 ? 1U : 0U);
  }
  return shape;
}

// The pattern and scale of the roots, as far as the answer and the coefficients show them.
std::size_t cell_of(const Draft& draft, const FloatAnswer& answer) {
  const std::span<const double> x = answer.numbers;
  const std::size_t step = answer.is_complex ? 2 : 1;
  int largest = exponent_of(draft.c[0]) - exponent_of(draft.c[draft.length - 1]);
  int smallest = largest;
  int closest = 0;
  for (std::size_t i = 0; i < x.size(); i += step) {
    const int size = exponent_of(x[i]);
    largest = i == 0 ? size : std::max(largest, size);
    smallest = i == 0 ? size : std::min(smallest, size);
    closest = i == 0 ? 0 : std::min(closest, exponent_of(x[i] - x[i - step]) - size);
  }
  std::uint64_t key =
      std::min<std::size_t>(draft.length, 8) + 16 * std::min<std::size_t>(x.size(), 8);
  for (const int feature :
       {largest >> 3, std::min(largest - smallest, 48) >> 3, std::max(closest, -32) >> 3}) {
    key = 257 * key + static_cast<std::uint64_t>(feature);
  }
  return key * 0x9E3779B97F4A7C15 >> (64 - pool_bits);
}

}  // namespace

Search::Search(const Constraints& constraints, std::string_view family, std::uint64_t seed,
               Strategies strategies)
    : form_(constraints),
      dice_(seed),
      drawer_(form_, dice_, family),
      strategies_(strategies),
      pool_(std::size_t{1} << pool_bits),
      bisections_(most_bisections) {}

void Search::fill(Batch& batch, std::size_t count) {
  drafts_.resize(count);
  origins_.assign(count, {});
  batch.problems.resize(count);
  batch.families.resize(count);
  idle_.clear();
  std::size_t next = 0;
  for (std::size_t i = 0; strategies_.bisects && i < std::min(count / 4, most_bisections); ++i) {
    if (advance(bisections_[i], drafts_[next])) {
      origins_[next++].bisection = &bisections_[i];
    } else {
      idle_.push_back(&bisections_[i]);
    }
  }
  for (std::size_t i = 0; strategies_.climbs && !occupied_.empty() && i < count / 3; ++i) {
    const Elite* const first = occupied_[dice_.below(occupied_.size())];
    const Elite* const second = occupied_[dice_.below(occupied_.size())];
    const Elite* const parent = first->harm > second->harm ? first : second;
    if (mutate(*parent, drafts_[next])) {
      origins_[next++].parent = parent;
    }
  }
  for (; next < count; ++next) {
    drawer_.draw(drafts_[next]);
  }
  for (std::size_t i = 0; i < count; ++i) {
    batch.problems[i] = form_.view_of(drafts_[i]);
    batch.families[i] = *drafts_[i].family;
  }
}

void Search::learn(std::size_t index, const FloatAnswer& answer, double harm) {
  const Draft& draft = drafts_[index];
  const Origin& origin = origins_[index];
  // Most answers are off by a rounding or two, and a few of those teach as much as all.
  const bool is_dull = harm < two_to(4 - form_.digits) && index % 4 != 0;
  if (is_dull && origin.bisection == nullptr) {
    return;
  }
  const std::uint32_t shape = shape_of(answer);
  if (Bisection* const bisection = origin.bisection; bisection != nullptr) {
    bisection->is_waiting = false;
    if (bisection->steps_left > 0) {
      (shape == bisection->low_shape ? bisection->low : bisection->high) = draft;
    }
  } else if (origin.parent != nullptr && origin.parent->shape != shape) {
    start_bisection(origin.parent->draft, origin.parent->shape, draft);
  }

  Elite& elite = pool_[cell_of(draft, answer)];
  if (elite.harm < 0) {
    occupied_.push_back(&elite);
  } else if (origin.bisection == nullptr && elite.shape != shape) {
    start_bisection(elite.draft, elite.shape, draft);
  }
  // An elite slowly loses its standing, so that a peak which leads nowhere is given up.
  elite.harm *= 1 - 0x1p-8;
  if (harm >= elite.harm) {
    const std::span<const double> x = answer.numbers;
    const std::size_t step = answer.is_complex ? 2 : 1;
    elite = {draft, harm, x.size() < step ? 0 : x[dice_.below(x.size() / step) * step], shape};
  }
}

void Search::start_bisection(const Draft& low, std::uint32_t low_shape, const Draft& high) {
  if (!idle_.empty() && low.length == high.length) {
    *idle_.back() = {low, high, low_shape, form_.digits + 2, probes_about_a_branch};
    idle_.pop_back();
  }
}

bool Search::advance(Bisection& bisection, Draft& draft) {
  // After a problem that taught nothing, such as a hang, it would only ask the same one again.
  if (bisection.probes_left == 0 || std::exchange(bisection.is_waiting, true)) {
    return false;
  }
  draft = bisection.low;
  if (bisection.steps_left > 0) {
    --bisection.steps_left;
    for (std::size_t i = 0; i < draft.length; ++i) {
      draft.c[i] = draft.c[i] / 2 + bisection.high.c[i] / 2;
    }
  } else {
    --bisection.probes_left;
    jiggle(draft, two_to(1 + dice_.between(0, 3) - form_.digits));
  }
  const bool fits = form_.fit(draft);
  bisection.probes_left = fits ? bisection.probes_left : 0;
  return fits;
}

void Search::jiggle(Draft& draft, double size) {
  for (double& coefficient : draft.coefficients()) {
    coefficient += coefficient * size * (2 * dice_.fraction() - 1);
  }
}

bool Search::mutate(const Elite& parent, Draft& draft) {
  draft = parent.draft;
  // Most steps are bold. The others are of any size that the type can show.
  const double step = dice_.sized(dice_.one_in(2) ? -6 : -form_.digits, -1);
  double& chosen = draft.c[dice_.below(draft.length)];
  const bool has_powers = form_.blank.basis == Basis::monomial;
  const std::size_t way = dice_.below(8);
  if (way == 0) {
    jiggle(draft, step);
  } else if (way == 1) {
    chosen *= dice_.sized(-3, 2);
  } else if (way == 2 && has_powers) {
    draft.substitute(dice_.sized(-2, 1), 0);
  } else if (way == 3 && has_powers) {
    draft.substitute(1, parent.value * step);
  } else if (way <= 5 && has_powers) {
    // Adds a multiple of p / (x - value), which moves that root and no other.
    double quotient = 0;
    for (std::size_t i = draft.length; i-- > 0;) {
      const double coefficient = draft.c[i];
      draft.c[i] -= step * parent.value * quotient;
      quotient = coefficient + parent.value * quotient;
    }
  } else if (way == 6 && form_.has_own_ranges) {
    (dice_.one_in(2) ? draft.lo : draft.hi) = drawer_.at_or_beside(parent.value);
    const bool keeps_shape = std::isfinite(draft.lo) == std::isfinite(parent.draft.lo) &&
                             std::isfinite(draft.hi) == std::isfinite(parent.draft.hi);
    return keeps_shape && form_.fit(draft);
  } else {
    chosen += chosen * step;
  }
  return form_.fit(draft);
}

}  // namespace vincent::checks
