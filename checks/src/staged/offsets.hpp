#pragma once

#include "staged/filter.hpp"
#include "staged/reach.hpp"
#include "staged/residual.hpp"

// README.md, "The offsets".
namespace vincent::checks::staged {

// A value, and the way from it to its root.
struct Offset {
  Point<Wide> value;
  Point<Wide> to_root;
  Wide residual;  // |p(value)|
};

// The allowance under which the filter pairs values and roots for `find_offsets`.
inline constexpr Allowance for_pairing{std::nullopt, std::nullopt, 0x1p-10,
                                       std::nullopt, std::nullopt, {}};

// In powers of x, p(v) = lead prod (v - root). So if the filter has paired the values with discs,
// all other factors are known closely, and one accurate p(v) gives the last. True if that proves
// each value to be within the allowance of its root.
template <typename Real>
bool find_offsets(const Filter<Real>& filter, const Question& question, Few<Offset>& offsets) {
  constexpr Real closely = 0x1p-18;
  constexpr Wide margin = 1 + 0x1p-15;
  const std::span<const double> c = question.problem.coefficients;
  ExactPolynomial* exact = nullptr;
  for (const auto& value : filter.values) {
    const Point<Real> v = value.spot.x.centre;
    Offset offset{{v.re, v.im}, {0, 0}, 0};
    if (filter.is_fixed(value.root)) {  // the filter has it only if it is exact
      offsets.push_back(offset);
      continue;
    }
    const Real farthest =
        length(v - filter.roots[value.root].t) + filter.roots[value.root].place.radius;
    Point<Wide> others{c.back(), 0};
    Real doubt = 0;
    for (std::size_t root = 0; root < filter.roots.size(); ++root) {
      if (root != value.root) {
        const Point<Real> factor = v - filter.roots[root].t;
        others = others * Point<Wide>{factor.re, factor.im};
        doubt += (filter.roots[root].place.radius + farthest) / length(factor);
      }
    }
    const std::optional<double> quick =
        v.im == 0 ? compensated_horner(c, static_cast<double>(v.re)) : std::nullopt;
    if (!quick && exact == nullptr) {
      exact = &ExactPolynomial::of(question.problem);
    }
    const Point<Wide> residual = quick ? Point<Wide>{*quick, 0} : exact->taylor(offset.value, 1)[0];
    if (!(doubt < closely && norm(others) > 1 / big<Wide> && norm(others) < big<Wide>)) {
      return false;
    }
    offset.residual = length(residual);
    offset.to_root = Wide{-1} * residual / others;
    offset.to_root.im = question.is_complex ? offset.to_root.im : 0;
    const Wide apart = length(offset.to_root) * margin;
    const int side = offset.to_root.re < 0 ? -1 : 1;
    const Wide scale =
        question.allowance.backward ? least_scale(question, offset.value, {}, apart) : 0;
    if (!(scale < big<Wide> &&
          offset.residual * margin < question.allowance.backward.value_or(0) * scale) &&
        !(apart <= reach_by_distance(question, offset.value, side))) {
      return false;
    }
    offsets.push_back(offset);
  }
  return true;
}

}  // namespace vincent::checks::staged
