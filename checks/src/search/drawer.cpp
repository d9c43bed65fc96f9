// How a draw is put into the form that is asked for. drawn_families.cpp has the families.
#include "search/drawer.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace vincent::checks {
namespace {

constexpr double unbounded = std::numeric_limits<double>::infinity();

// x = start + width * t, for the variable t of the basis.
std::pair<double, double> variable_of(const FloatProblem& form) {
  const double width = form.domain_hi - form.domain_lo;
  if (form.basis == Basis::monomial) {
    return {0, 1};
  }
  return form.basis == Basis::bernstein ? std::pair(form.domain_lo, width)
                                        : std::pair(form.domain_lo + width / 2, width / 2);
}

// Times the least common multiple of the binomials, so that short coefficients stay exact.
void to_bernstein(std::span<double> c) {
  const std::size_t n = c.size() - 1;
  std::array<std::size_t, most_searched_degree + 1> binomials{1};
  std::size_t multiple = 1;
  for (std::size_t j = 1; j <= n; ++j) {
    binomials[j] = binomials[j - 1] * (n + 1 - j) / j;
    multiple = 2 * j <= n ? std::lcm(multiple, binomials[j]) : multiple;
  }
  for (std::size_t j = 0; j <= n; ++j) {
    const std::size_t factor = multiple / binomials[j];
    c[j] *= static_cast<double>(factor);
  }
  for (std::size_t round = 1; round <= n; ++round) {
    for (std::size_t i = n; i >= round; --i) {
      c[i] += c[i - 1];
    }
  }
}

// Horner's rule, with 2t T(i) = T(i + 1) + T(|i - 1|).
void to_chebyshev(std::span<double> c) {
  std::array<double, most_searched_degree + 2> sum{};
  for (std::size_t steps = 0; steps < c.size(); ++steps) {
    double before = 0;
    for (std::size_t i = 0; i <= steps; ++i) {
      const double here = sum[i];
      sum[i] = ((i == 1 ? 2 * before : before) + sum[i + 1]) / 2;
      before = here;
    }
    sum[0] += c[c.size() - 1 - steps];
  }
  std::copy_n(sum.begin(), c.size(), c.begin());
}

}  // namespace

bool Drawer::has_family(std::string_view name) {
  return name.empty() || std::any_of(families().begin(), families().end(),
                                     [&](const Family& family) { return family.name == name; });
}

Drawer::Drawer(const DraftForm& form, Dice& dice, std::string_view family)
    : form_(&form), dice_(&dice) {
  for (const Family& each : families()) {
    if (family.empty() || family == each.name) {
      turns_.insert(turns_.end(), each.share, &each);
    }
  }
  const FloatProblem& blank = form.blank;
  const auto [start, width] = variable_of(blank);
  if (std::isfinite(blank.lo) && std::isfinite(blank.hi) && blank.lo < blank.hi) {
    window_start_ = (blank.lo - start) / width;
    window_width_ = (blank.hi - blank.lo) / width;
  } else if (std::isfinite(blank.lo) || std::isfinite(blank.hi)) {
    window_start_ = ((std::isfinite(blank.lo) ? blank.lo : blank.hi) - start) / width;
    window_width_ = std::isfinite(blank.lo) ? 4 : -4;
  } else if (blank.basis != Basis::monomial) {
    window_start_ = (blank.domain_lo - start) / width;
    window_width_ = (blank.domain_hi - blank.domain_lo) / width;
  }
  roots_.reserve(most_searched_degree);
}

void Drawer::draw(Draft& draft) {
  draft_ = &draft;
  // Small integers always fit, so they end a search that the constraints make too long.
  for (std::size_t attempt = 0; attempt == 0 || !form_->fit(draft); ++attempt) {
    draw_once(attempt < 32 ? *turns_[dice_->below(turns_.size())] : families().front());
  }
}

void Drawer::draw_once(const Family& family) {
  const std::size_t least = form_->min_degree;
  degree_ = form_->max_degree;
  // Most faults show at low degrees. A formula that takes high zeros mostly gets its own degree.
  if (least < degree_ && (!form_->leading_zeros || dice_->one_in(8))) {
    const std::size_t choices = degree_ - least + 1;
    degree_ = least + dice_->below(dice_->one_in(4) ? choices : std::min<std::size_t>(choices, 6));
  }
  Draft& draft = *draft_;
  const FloatProblem& blank = form_->blank;
  draft.c[0] = 1;
  draft.length = 1;
  draft.lo = blank.lo;
  draft.hi = blank.hi;
  draft.lo_closed = blank.lo_closed;
  draft.hi_closed = blank.hi_closed;
  draft.family = &family.name;
  roots_.clear();
  (this->*family.draw)();
  vary_units();
  // A pattern of coefficients is as telling in another basis as the roots that it had.
  if (blank.basis != Basis::monomial && (family.is_from_roots || dice_->one_in(2))) {
    change_basis();
  }
  if (form_->has_own_ranges) {
    draw_range();
  }
}

// Solvers meet monic polynomials, arbitrary multiples, and roots in any unit of length.
void Drawer::vary_units() {
  Draft& draft = *draft_;
  if (window_width_ == 0 && dice_->one_in(4)) {
    const int reach = std::min(2 * form_->most_exponent / static_cast<int>(degree_), 1000);
    double unit = two_to(dice_->between(-reach, reach));
    unit *= dice_->one_in(4) ? dice_->mantissa() : 1;
    draft.substitute(unit, 0);
    for (double& known : roots_) {
      known /= unit;
    }
  }
  const std::size_t way = dice_->below(8);
  const double leading = draft.c[draft.length - 1];
  if (way == 0 && leading != 0) {
    for (double& coefficient : draft.coefficients()) {
      coefficient /= leading;
    }
  } else if (way <= 2) {
    const int reach = way == 1 ? 2 : std::min(form_->most_exponent, 1000);
    const double factor = dice_->sized(-reach, reach);
    for (double& coefficient : draft.coefficients()) {
      coefficient *= factor;
    }
  }
}

void Drawer::change_basis() {
  if (form_->blank.basis == Basis::chebyshev) {
    to_chebyshev(draft_->coefficients());
    return;
  }
  // Curves often come in a higher degree than they have.
  const std::size_t length =
      form_->leading_zeros || dice_->one_in(8) ? form_->max_degree + 1 : draft_->length;
  if (draft_->length > 2 && dice_->one_in(16)) {
    draft_->c[draft_->length - 1] = 0;
  }
  for (; draft_->length < length; ++draft_->length) {
    draft_->c[draft_->length] = 0;
  }
  to_bernstein(draft_->coefficients());
}

double Drawer::at_or_beside(double x) {
  return dice_->one_in(2) ? x : x + (x == 0 ? 1 : x) * gap(form_->digits);
}

// Solvers go wrong at ends on and beside roots, and where they first split a range.
void Drawer::draw_range() {
  const auto [start, width] = variable_of(form_->blank);
  const auto end = [&, start = start, width = width] {
    if (!roots_.empty() && !dice_->one_in(3)) {
      return at_or_beside(start + width * roots_[dice_->below(roots_.size())]);
    }
    return start + width * (dice_->one_in(2) ? dice_->between(-4, 4) : dice_->sized(-4, 4));
  };
  const double first = end();
  double second = end();
  const std::size_t way = dice_->below(16);
  if (way < 2) {
    second = first + (second - first) * (way == 0 ? 2 : 4);
  }
  Draft& draft = *draft_;
  draft.lo = way == 2 || way == 3 ? -unbounded : std::min(first, second);
  draft.hi = way == 4 || way == 5 ? unbounded : std::max(first, second);
  const Convention shape = form_->range_ends.value_or(static_cast<Convention>(dice_->below(4)));
  draft.lo_closed = shape == Convention::closed || shape == Convention::right_open;
  draft.hi_closed = shape == Convention::closed || shape == Convention::left_open;
}

}  // namespace vincent::checks
