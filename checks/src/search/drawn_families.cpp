// Each family multiplies the draft up to the degree, or sets its coefficients.
#include <algorithm>
#include <cmath>

#include "search/drawer.hpp"

namespace vincent::checks {

const std::vector<Drawer::Family>& Drawer::families() {
  static const std::vector<Family> table{
      {"small", &Drawer::small, 3, false},
      {"decimals", &Drawer::decimals, 1, false},
      {"ordinary", &Drawer::ordinary, 3, false},
      {"wide-exponents", &Drawer::wide_exponents, 3, false},
      {"sparse", &Drawer::sparse, 1, false},
      {"tiny-leading", &Drawer::tiny_leading, 2, false},
      {"depressed", &Drawer::depressed, 3, true},
      {"ordinary-roots", &Drawer::ordinary_roots, 2, true},
      {"planted", &Drawer::planted, 2, true},
      {"repeated", &Drawer::repeated, 2, true},
      {"rounded-multiple", &Drawer::rounded_multiple, 2, true},
      {"discriminant", &Drawer::discriminant, 2, true},
      {"clusters", &Drawer::clusters, 1, true},
      {"huge-and-tiny", &Drawer::huge_and_tiny, 3, true},
      {"equal-modulus", &Drawer::equal_modulus, 1, true},
      {"range-ends", &Drawer::range_ends, 1, true},
  };
  return table;
}

// Such as -1.25 or 0.003: what people type, and no binary type holds.
double Drawer::decimal() {
  constexpr std::array<double, 4> units{1, 10, 100, 1000};
  const double digits = dice_->between(-999, 999);
  return digits / units[dice_->below(units.size())];
}

double Drawer::root() {
  const std::size_t way = dice_->below(8);
  if (window_width_ != 0 && way < 6) {
    return window_start_ +
           window_width_ * (way == 0 ? dice_->between(0, 16) / 16.0 : dice_->fraction());
  }
  return way % 4 == 0 ? decimal() : dice_->sized(-3, 3);
}

// Of either sign, from a gap that any solver sees to one of 2^-most_bits.
double Drawer::gap(int most_bits) { return dice_->sized(-most_bits, -2); }

void Drawer::add_root(double x) {
  draft_->multiply_by(1, -x);
  roots_.push_back(x);
}

// A root p/q with small p and q, so that the coefficients stay exact.
void Drawer::add_fraction(int most, std::size_t times) {
  const double bottom = dice_->one_in(2) && window_width_ == 0 ? 1 : dice_->between(1, most);
  const double top =
      window_width_ == 0 ? dice_->between(-most, most) : std::floor(bottom * root() + 0.5);
  for (; times > 0; --times) {
    draft_->multiply_by(bottom, -top);
  }
  roots_.push_back(top / bottom);
}

template <typename Number>
void Drawer::each_coefficient(Number number) {
  draft_->length = degree_ + 1;
  for (double& coefficient : draft_->coefficients()) {
    coefficient = number();
  }
}

void Drawer::small() {
  const int most = 2 << dice_->below(9);
  each_coefficient([&] { return dice_->between(-most, most); });
}

void Drawer::decimals() {
  each_coefficient([&] { return decimal(); });
}

void Drawer::ordinary() {
  const int spread = dice_->one_in(2) ? 2 : 7;
  each_coefficient([&] { return dice_->sized(-spread, spread); });
}

// Formulas cancel worst when coefficients are at opposite edges, which independent ones seldom are.
void Drawer::wide_exponents() {
  const int least = form_->least_exponent;
  const int most = form_->most_exponent;
  const bool is_at_edges = dice_->one_in(3);
  each_coefficient([&] {
    const int edge = (most - least) / 8;
    const std::size_t place = is_at_edges ? dice_->below(3) : 2;
    return dice_->sized(place == 0 ? most - edge : least, place == 1 ? least + edge : most);
  });
}

void Drawer::sparse() {
  dice_->one_in(2) ? small() : wide_exponents();
  for (std::size_t i = 0; i < degree_; ++i) {
    draft_->c[i] = dice_->one_in(2) ? 0 : draft_->c[i];
  }
}

// A solver that drops a small leading term loses a large root, and one that keeps it divides by it.
void Drawer::tiny_leading() {
  --degree_;
  dice_->one_in(2) ? ordinary_roots() : ordinary();
  ++degree_;
  draft_->c[draft_->length++] = gap(std::min(form_->most_exponent - form_->least_exponent, 70));
  if (dice_->one_in(3)) {  // a tiny constant instead
    std::reverse(draft_->c.data(), draft_->c.data() + draft_->length);
    roots_.clear();
  }
}

// Closed formulas first shift the second term away, and then branch on which others vanish too.
void Drawer::depressed() {
  const bool is_short = dice_->one_in(2);
  const auto number = [&] { return is_short ? dice_->between(-16, 16) : dice_->sized(-4, 4); };
  each_coefficient([&] {
    const std::size_t way = dice_->below(6);
    const double size = way < 2 ? gap(form_->digits) : 1;
    return way == 2 ? 0 : size * number();
  });
  draft_->c[degree_] = 1;
  draft_->c[degree_ - 1] = degree_ > 1 ? 0 : draft_->c[0];
  if (!dice_->one_in(4)) {
    draft_->substitute(1, window_width_ == 0 ? number() : -root());
  }
}

void Drawer::ordinary_roots() {
  while (room() > 0) {
    const double real = root();
    if (room() > 1 && dice_->one_in(3)) {
      add_pair(real, dice_->sized(-3, 3));
    } else {
      add_root(real);
    }
  }
}

void Drawer::planted() {
  const int most = 4 << dice_->below(degree_ <= 4 ? 5 : 2);
  while (room() > 0) {
    if (room() > 1 && dice_->one_in(4)) {
      const double slope = dice_->between(-most, most);
      draft_->multiply_by(1, slope, dice_->between(-most, most));
    } else {
      add_fraction(most, 1);
    }
  }
}

void Drawer::repeated() {
  while (room() > 1 && (roots_.empty() || dice_->one_in(2))) {
    const std::size_t times =
        dice_->one_in(4) ? 2 + dice_->below(std::min<std::size_t>(room() - 1, 4)) : 2;
    add_fraction(4 << dice_->below(4), times);
  }
  planted();
}

void Drawer::rounded_multiple() {
  for (bool is_first = true; room() > 1 && (is_first || dice_->one_in(2)); is_first = false) {
    const double x = root();
    if (room() > 3 && dice_->one_in(6)) {
      const double im = dice_->sized(-3, 3);
      add_pair(x, im);
      add_pair(x, im);
      continue;
    }
    for (std::size_t times = 2 + dice_->below(std::min<std::size_t>(room() - 1, 4)); times > 0;
         --times) {
      add_root(x);
    }
  }
  ordinary_roots();
}

// Two roots, real or not, that are about to meet.
void Drawer::discriminant() {
  if (room() > 1) {
    const double x = root();
    draft_->multiply_by(1, -2 * x, x * x * (1 + gap(form_->digits + 2)));
    roots_.push_back(x);
  }
  dice_->one_in(3) ? huge_and_tiny() : ordinary_roots();
}

void Drawer::clusters() {
  const double centre = root();
  const double width = centre * gap(form_->digits / 2);
  for (std::size_t left = std::min(room(), 2 + dice_->below(4)); left > 0; --left) {
    const double x = centre + width * dice_->fraction();
    if (left > 1 && dice_->one_in(3)) {
      add_pair(x, width * dice_->fraction());
      --left;
    } else {
      add_root(x);
    }
  }
  ordinary_roots();
}

// Neighbours in the list often share a size, so that a pair or a triple lies far from the rest.
void Drawer::huge_and_tiny() {
  const int span = std::min(form_->most_exponent - form_->least_exponent, 1000);
  const int reach = dice_->between(2, std::max(2, 3 * span / static_cast<int>(2 * degree_ + 1)));
  for (double size = 0; room() > 0;) {
    size = size != 0 && dice_->one_in(3) ? size : two_to(dice_->between(-reach, reach));
    const double real = size * dice_->mantissa();
    if (room() > 1 && dice_->one_in(3)) {
      const double im = size * dice_->sized(-4, 4);
      add_pair(real, im);
    } else {
      add_root(real);
    }
  }
}

// Roots that mirror each other in a point, exactly or nearly, make terms of a formula vanish.
void Drawer::equal_modulus() {
  const bool is_short = dice_->one_in(2);
  const double centre = dice_->one_in(3) ? 0 : is_short ? std::floor(4 * root()) / 4 : root();
  while (room() > 1) {
    const double square = is_short ? dice_->between(-25, 25) : dice_->sized(-6, 6);
    const double middle = at_or_beside(centre);
    draft_->multiply_by(1, -2 * middle, middle * middle + square);
  }
  if (room() > 0) {
    add_root(at_or_beside(centre));
  }
}

// Roots at and beside the ends of the window, or else 0 and 1.
void Drawer::range_ends() {
  while (room() > 0 && (roots_.empty() || dice_->one_in(2))) {
    const double width = window_width_ == 0 ? 1 : window_width_;
    add_root(at_or_beside(window_start_ + (dice_->one_in(2) ? 0 : width)));
  }
  dice_->one_in(2) ? planted() : ordinary_roots();
}

}  // namespace vincent::checks
