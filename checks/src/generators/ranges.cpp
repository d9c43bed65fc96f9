// A range for a case. Solvers go wrong at ends on and beside roots, and where they first split it.
#include <algorithm>

#include "arithmetic/float.hpp"
#include "arithmetic/numbers.hpp"
#include "generators/ingredients.hpp"
#include "generators/pose.hpp"
#include "problems/ends.hpp"
#include "problems/float_format.hpp"

namespace vincent::checks {
namespace {

// The root itself if it is a short fraction, and otherwise rounded. Neither depends on the interval
// that the root came in, so the cases of a seed outlast a change of method.
Rational stand_in_for(const RealRoot& root, long bits) {
  const ExponentRange widest;
  const auto rounded = [&](long precision, mpfr_rnd_t mode) {
    Float result(precision);
    root.to_mpfr(result.get(), mode);
    return result.exact();
  };
  const Rational simplest = simplest_between(rounded(64, MPFR_RNDD), rounded(64, MPFR_RNDU));
  return compare(root, simplest) == 0 ? simplest : rounded(bits, MPFR_RNDN);
}

class EndDrawer {
 public:
  EndDrawer(const Case& drawn, Choices& choices, Precision precision)
      : drawn_(drawn),
        choices_(choices),
        precision_(precision),
        roots_(isolate(drawn.polynomial).roots) {}

  Rational any() {
    const std::size_t way = choices_.between(0, 11);
    if (way < 4) {
      return root();
    }
    if (way < 7) {
      return beside(root());
    }
    if (way == 7 && drawn_.polynomial.degree() > 1) {  // where a Sturm sequence has a zero
      return one_of(isolate(derivative(drawn_.polynomial)).roots);
    }
    return simple();
  }

  Rational root() {
    if (drawn_.planted && !drawn_.planted->empty()) {
      return fitted(drawn_.planted->at(choices_.between(0, drawn_.planted->size() - 1)));
    }
    return one_of(roots_);
  }

  [[nodiscard]] Rational fitted(const Rational& x) const {
    if (precision_ == Precision::exact) {
      return x;
    }
    const FloatFormat format = FloatFormat::of(precision_);
    const Rational limit = power_of_two(format.most_exponent);
    return format.nearest(std::clamp<Rational>(x, -limit, limit));
  }

 private:
  Rational simple() {
    return fitted(choices_.one_in(2) ? Rational(draw_signed(choices_, 2)) : choices_.rational(5));
  }

  Rational one_of(const std::vector<RealRoot>& roots) {
    if (roots.empty()) {
      return simple();
    }
    const RealRoot& chosen = roots[choices_.between(0, roots.size() - 1)];
    const auto bits = static_cast<long>(choices_.between(2, 100));
    return fitted(stand_in_for(chosen, bits));
  }

  Rational beside(const Rational& x) {
    if (precision_ != Precision::exact && x != 0 && choices_.one_in(2)) {
      return fitted(FloatFormat::of(precision_).steps_away(x, choices_.nonzero(2)));
    }
    const long size = x == 0 ? 0 : floor_log2(x);
    const auto depth = static_cast<long>(choices_.between(1, choices_.one_in(2) ? 6 : 70));
    return fitted(x + choices_.sign() * power_of_two(size - depth));
  }

  const Case& drawn_;
  Choices& choices_;
  Precision precision_;
  std::vector<RealRoot> roots_;
};

}  // namespace

Range draw_range_for(const Case& drawn, Choices& choices, const Constraints& constraints) {
  EndDrawer ends(drawn, choices, constraints.precision);
  const Convention shape =
      constraints.range_ends.value_or(static_cast<Convention>(choices.between(0, 3)));
  const bool may_be_point =
      constraints.range_ends.value_or(Convention::closed) == Convention::closed;
  const std::size_t way = choices.between(0, 15);
  const Rational a = ends.any();
  if (way == 0 && may_be_point) {
    return Range::point(a);
  }
  Rational b = ends.any();
  if (way <= 2) {  // so that a root lies where the range is halved, once or twice
    b = ends.fitted(a + (ends.root() - a) * (way == 1 ? 2 : 4));
  }
  if (a == b) {
    b = ends.fitted(a + choices.sign() * (abs(a) + 1));
  }
  Range range{std::min(a, b), std::max(a, b)};
  if (way == 3 || way == 4 || a == b) {
    range.lo.reset();
  }
  if (way == 5 || way == 6 || (way == 4 && choices.one_in(4))) {
    range.hi.reset();
  }
  return with_ends(range, shape);
}

}  // namespace vincent::checks
