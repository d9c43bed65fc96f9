#pragma once

#include <array>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <limits>

// README.md, "Arithmetic".
namespace vincent::checks::staged {

constexpr std::size_t most_degree = 20;

// A list that never allocates, and costs nothing to make.
template <typename Item>
class Few {
 public:
  Few() {}  // NOLINT(modernize-use-equals-default): that would let `Few{}` clear the items

  void push_back(const Item& item) { items_[size_++] = item; }
  void resize(std::size_t size) { size_ = size; }
  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] bool empty() const { return size_ == 0; }
  Item& operator[](std::size_t i) { return items_[i]; }
  const Item& operator[](std::size_t i) const { return items_[i]; }
  [[nodiscard]] const Item& back() const { return items_[size_ - 1]; }
  Item* begin() { return items_.data(); }
  Item* end() { return begin() + size_; }
  [[nodiscard]] const Item* begin() const { return items_.data(); }
  [[nodiscard]] const Item* end() const { return begin() + size_; }

 private:
  std::size_t size_ = 0;
  std::array<Item, most_degree + 1> items_;
};

template <typename Real>
constexpr Real two_to(int exponent) {
  if (exponent == 0) {
    return 1;
  }
  const Real half = two_to<Real>(exponent / 2);
  return half * half * (exponent % 2 == 0 ? 1 : exponent > 0 ? 2 : Real{0.5});
}

// The relative error of one operation.
template <typename Real>
constexpr Real unit = std::numeric_limits<Real>::epsilon() / 2;
// Sizes between 1 / big and big can be multiplied in threes.
template <typename Real>
constexpr Real big = two_to<Real>(std::numeric_limits<Real>::max_exponent / 10 * 3);
// More than underflow can change a length by.
template <typename Real>
constexpr Real dust = two_to<Real>(std::numeric_limits<Real>::min_exponent / 2 + 10);
// These cover the rounding of a million sums, products, quotients and roots of positive numbers.
constexpr double up = 1 + 0x1p-30;
constexpr double down = 1 - 0x1p-30;

// A complex number. std::complex pays for infinities that we refuse anyway.
template <typename Real>
struct Point {
  Real re;
  Real im;

  bool operator==(const Point&) const = default;
  friend Point operator+(Point a, Point b) { return {a.re + b.re, a.im + b.im}; }
  friend Point operator-(Point a, Point b) { return {a.re - b.re, a.im - b.im}; }
  friend Point operator+(Point a, Real b) { return {a.re + b, a.im}; }
  friend Point operator-(Point a, Real b) { return {a.re - b, a.im}; }
  friend Point operator*(Real a, Point b) { return {a * b.re, a * b.im}; }
  friend Point operator*(Point a, Point b) {
    return {a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
  }
  friend Point operator/(Point a, Point b) { return 1 / norm(b) * (a * Point{b.re, -b.im}); }
  friend Real norm(Point a) { return a.re * a.re + a.im * a.im; }
  friend Real length(Point a) { return a.im == 0 ? std::abs(a.re) : std::sqrt(norm(a)); }
};

// For code that serves real and complex numbers alike. The taxicab size is the larger and cheaper.
template <std::floating_point Real>
Real size_of(Real x) {
  return std::abs(x);
}
template <typename Real>
Real size_of(Point<Real> z) {
  return std::sqrt(norm(z));
}
inline double taxicab(double x) { return std::abs(x); }
template <typename Real>
Real taxicab(Point<Real> z) {
  return std::abs(z.re) + std::abs(z.im);
}

template <typename Real>
struct Ball {
  Point<Real> centre;
  Real radius;
};

template <typename Real, typename Argument>
Argument horner(const Few<Real>& coefficients, Argument x) {
  Argument sum{};
  for (std::size_t i = coefficients.size(); i-- > 0;) {
    sum = sum * x + coefficients[i];
  }
  return sum;
}

}  // namespace vincent::checks::staged
