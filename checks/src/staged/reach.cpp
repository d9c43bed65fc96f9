#include "staged/reach.hpp"

#include "problems/float_format.hpp"

namespace vincent::checks::staged {

Binade::Binade(Wide size, Precision precision) {
  const FloatFormat format = FloatFormat::of(precision);
  const auto narrow = static_cast<double>(std::min<Wide>(size, std::numeric_limits<double>::max()));
  long exponent = static_cast<long>(std::bit_cast<std::uint64_t>(narrow) >> 52U) - 1023;
  exponent -= wide_power_of_two(exponent) > size ? 1 : 0;  // it was rounded up
  exponent = std::max(exponent, format.least_exponent);
  end = wide_power_of_two(exponent + 1);
  spacing = wide_power_of_two(exponent + 1 - format.digits);
  start = exponent == format.least_exponent ? 0 : end / 2;
}

Wide reach_by_distance(const Question& question, Point<Wide> value, int side) {
  const Allowance& allowance = question.allowance;
  const Wide size = value.im == 0
                        ? std::abs(value.re)
                        : std::max({std::abs(value.re), std::abs(value.im), length(value) * down});
  const bool is_inward = !question.is_complex && value.re * side < 0;
  const Wide share = allowance.relative.value_or(0);
  Wide reach = allowance.absolute.value_or(0);
  if (share > 0) {
    reach = std::max(
        reach, size * share / (is_inward || question.is_complex ? 1 + share : 1 - share) * down);
  }
  if (allowance.ulps) {
    const Binade binade(size, question.problem.precision);
    const Wide steps = *allowance.ulps * binade.spacing;
    const Wide room = size - binade.start;
    const bool shrinks =
        binade.start > 0 && (question.is_complex ? 2 * steps > size : is_inward && steps > room);
    reach = std::max(reach, shrinks ? std::max(room, std::min(steps / 2, size / 4)) : steps);
  }
  return reach;
}

Wide least_scale(const Question& question, Point<Wide> value, const Few<Wide>& sizes, Wide radius) {
  const FloatProblem& problem = question.problem;
  const std::span<const double> c = problem.coefficients;
  const auto from = [&](Wide point) {
    return std::max<Wide>(length(value - point) * (1 - 0x1p-50) - radius, 0);
  };
  Wide scale = 0;
  if (problem.basis == Basis::monomial) {
    const Wide size = from(0);
    for (std::size_t i = c.size(); i-- > 0;) {
      scale = scale * size + std::abs(c[i]);
    }
    return scale;
  }
  const Wide width = Wide{problem.domain_hi} - problem.domain_lo;
  const Wide u = from(problem.domain_lo) / width;
  const Wide v = from(problem.domain_hi) / width;
  if (problem.basis == Basis::bernstein) {
    Wide weight = 1;  // C(n, i) v^(n - i)
    for (std::size_t i = c.size(); i-- > 0;) {
      scale = scale * u + std::abs(c[i]) * weight;
      weight *= v * static_cast<Wide>(i) / static_cast<Wide>(c.size() - i);
    }
  } else {
    const Wide y = std::max<Wide>(u + v, 1);
    const Wide w = y + std::sqrt((y - 1) * (y + 1));  // T_i(y) = (w^i + w^-i) / 2
    Wide power = 1;
    for (const double coefficient : c) {
      scale += std::abs(coefficient) * (power + 1 / power) / 2;
      power *= w;
    }
  }
  if (question.allowance.zero_share || sizes.size() < 2) {  // the grade has no term in p'
    return scale;
  }
  Wide change = 0;
  for (std::size_t i = sizes.size(); i-- > 2;) {
    change = (change + static_cast<Wide>(i) * sizes[i]) * radius;
  }
  return scale + from(0) * std::max<Wide>(sizes[1] * down - change * up, 0);
}

Wide reach_within_set(const Question& question, Point<Wide> value, const Few<Wide>& sizes) {
  const Wide allowed = question.allowance.backward.value_or(0);
  const auto holds = [&](Wide radius) {
    const Wide scale = least_scale(question, value, sizes, radius);
    return scale < big<Wide> && horner(sizes, radius) * up + dust<Wide> < allowed * scale;
  };
  if (!holds(0)) {
    return sizes[0] == 0 ? 0 : -1;
  }
  const Wide spare = allowed * least_scale(question, value, sizes, 0) - sizes[0];
  Wide radius = value == Point<Wide>{0, 0} ? 1 : length(value) / 4;
  radius = sizes.size() < 2 ? radius : std::min(radius, Wide{0.9} * spare / sizes[1]);
  for (int round = 0; round < 64; ++round, radius /= 3) {
    if (holds(radius)) {
      return radius;
    }
  }
  return 0;
}

Few<Wide> sizes_of(const Few<Point<Wide>>& terms) {
  Few<Wide> sizes;
  for (const Point<Wide> term : terms) {
    sizes.push_back(length(term));
  }
  return sizes;
}

}  // namespace vincent::checks::staged
