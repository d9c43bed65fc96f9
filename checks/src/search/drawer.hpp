#pragma once

#include <string_view>
#include <vector>

#include "search/draft.hpp"

namespace vincent::checks {

// Draws problems in hardware arithmetic, after the stream's families of the same names.
class Drawer {
 public:
  // Whether it has that family. The empty name stands for them all.
  static bool has_family(std::string_view name);
  // The form and the dice must outlive it.
  Drawer(const DraftForm& form, Dice& dice, std::string_view family);

  // The result meets the constraints.
  void draw(Draft& draft);
  // A number that is often x itself or just beside it.
  double at_or_beside(double x);

 private:
  struct Family {
    std::string_view name;
    void (Drawer::*draw)();
    std::size_t share;  // of the draws
    bool is_from_roots;
  };
  static const std::vector<Family>& families();

  void draw_once(const Family& family);
  void draw_range();
  void vary_units();
  void change_basis();

  // From coefficients.
  template <typename Number>
  void each_coefficient(Number number);
  void small();
  void decimals();
  void ordinary();
  void wide_exponents();
  void sparse();
  void tiny_leading();
  void depressed();
  // From roots.
  void ordinary_roots();
  void planted();
  void repeated();
  void rounded_multiple();
  void discriminant();
  void clusters();
  void huge_and_tiny();
  void equal_modulus();
  void range_ends();

  double decimal();
  double root();
  double gap(int most_bits);
  [[nodiscard]] std::size_t room() const { return degree_ + 1 - draft_->length; }
  void add_root(double x);
  void add_pair(double re, double im) { draft_->multiply_by(1, -2 * re, re * re + im * im); }
  void add_fraction(int most, std::size_t times);

  const DraftForm* form_;
  Dice* dice_;
  std::vector<const Family*> turns_;
  // Where the solver looks, in the variable of the basis. Its width is 0 if that is everywhere.
  double window_start_ = 0;
  double window_width_ = 0;

  // The draw in hand.
  Draft* draft_ = nullptr;
  std::size_t degree_ = 0;
  std::vector<double> roots_;  // the real ones that are known
};

}  // namespace vincent::checks
