#include "staged/measure.hpp"

#include "staged/reach.hpp"

namespace vincent::checks::staged {
namespace {

constexpr Wide unknown = std::numeric_limits<Wide>::infinity();

// From the group's value to its root, by Newton's method on p / p', whose roots are all simple.
std::optional<Point<Wide>> offset_of_root(ExactPolynomial& p, const Group& group) {
  constexpr Wide close = 1e-5;
  const auto is_in_window = [&](Point<Wide> offset) {
    return length(group.value - group.window.centre + offset) <=
           group.window.radius * (1 + close) + 2 * unit<Wide> * length(group.value);
  };
  Point<Wide> z = group.value;
  for (int round = 0; round < 8; ++round) {
    Few<Point<Wide>> t = p.taylor(z, 3);
    t.push_back({0, 0});
    if (t[0] == Point<Wide>{0, 0}) {
      return is_in_window(z - group.value) ? std::optional(z - group.value) : std::nullopt;
    }
    const Point<Wide> newton = t[0] / t[1];
    const Point<Wide> order = Point<Wide>{1, 0} / (Wide{-2} * (newton * (t[2] / t[1])) + 1);
    const Point<Wide> step = order * newton;
    const Point<Wide> offset = z - group.value - step;
    if (!is_in_window(offset)) {
      break;
    }
    const bool is_plain = order.re > Wide{0.5} && length(order - std::rint(order.re)) < close &&
                          length(step) < 0x1p-40 * length(z);
    if (is_plain || (group.roots == 1 && length(step) < close * length(offset))) {
      return offset;
    }
    z = z - step;
  }
  return std::nullopt;
}

// The number of steps of the format, if it crosses at most one power of two.
Wide ulps_of(const Question& question, Point<Wide> value, Point<Wide> offset) {
  const Wide size = length(value);
  const Wide apart = length(offset);
  const Binade binade(size, question.problem.precision);
  const bool is_inward = value.re * offset.re < 0;
  const Wide room = !is_inward         ? binade.end - size
                    : binade.start > 0 ? size - binade.start
                                       : size + binade.end;
  if (question.is_complex || apart <= room) {
    return apart / binade.spacing;
  }
  return apart > size / 4 ? unknown
                          : (room + (apart - room) * (is_inward ? 2 : Wide{0.5})) / binade.spacing;
}

std::optional<WorstError> worst_distance(const Question& question, const Census& census) {
  const Allowance& allowance = question.allowance;
  if (allowance.contract.select != Selection::all || allowance.contract.distinct ||
      (!question.is_complex && census.groups.size() < census.roots)) {
    return std::nullopt;  // the nearest root may be one that no group stands for
  }
  Few<Point<Wide>> offsets;
  for (const Group& group : census.groups) {
    const std::optional<Point<Wide>> offset = offset_of_root(census.polynomial, group);
    if (!offset || (allowance.relative && length(group.value + *offset) < length(*offset) / 8)) {
      return std::nullopt;
    }
    offsets.push_back(*offset);
  }
  WorstError worst;
  for (const Point<double> value : question.values) {
    const Point<Wide> v{value.re, value.im};
    Wide ulps = unknown;
    Wide absolute = unknown;
    Wide relative = unknown;
    for (std::size_t k = 0; k < offsets.size(); ++k) {
      const Point<Wide> offset = census.groups[k].value - v + offsets[k];
      const Wide apart = length(offset);
      if (question.is_complex ? apart < absolute : apart <= 4 * absolute || allowance.relative) {
        const Wide share = apart == 0 ? 0 : apart / length(census.groups[k].value + offsets[k]);
        relative = question.is_complex ? share : std::min(relative, share);
        ulps = allowance.ulps ? std::min(ulps, ulps_of(question, v, offset)) : 0;
        absolute = std::min(absolute, apart);
      }
    }
    if (ulps == unknown || (allowance.relative && relative > Wide{0.25})) {
      return std::nullopt;
    }
    const auto raise = [](std::optional<double>& most, bool is_asked, Wide error) {
      most = is_asked ? std::max(most, std::optional(static_cast<double>(error))) : most;
    };
    raise(worst.ulps, allowance.ulps.has_value(), ulps);
    raise(worst.absolute, allowance.absolute.has_value(), absolute);
    raise(worst.relative, allowance.relative.has_value(), relative);
  }
  return worst;
}

}  // namespace

std::optional<WorstError> worst_error(const Question& question, const Census& census) {
  const Allowance& allowance = question.allowance;
  std::optional<WorstError> worst =
      allowance.has_distance() ? worst_distance(question, census) : WorstError{};
  if (!worst || !allowance.backward) {
    return worst;
  }
  for (const Point<double> value : question.values) {
    const Point<Wide> v{value.re, value.im};
    const Few<Wide> sizes =
        sizes_of(census.polynomial.taylor(v, question.problem.basis == Basis::monomial ? 1 : 2));
    const Wide scale = least_scale(question, v, sizes, 0);
    const Wide error = sizes[0] == 0 ? 0 : sizes[0] / scale;
    if (!(error < unknown && scale < unknown)) {
      return std::nullopt;
    }
    worst->backward = std::max(worst->backward.value_or(0), static_cast<double>(error));
  }
  return worst;
}

}  // namespace vincent::checks::staged
