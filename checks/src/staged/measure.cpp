#include "staged/measure.hpp"

#include <complex>

namespace vincent::checks::staged {
namespace {

constexpr Wide unknown = std::numeric_limits<Wide>::infinity();
constexpr Wide close = 1e-5;

// The nearer root of the first three terms, if the others hardly move it.
std::optional<Point<Wide>> root_of_parabola(const Few<Point<Wide>>& t) {
  const Point<Wide> square = t[1] * t[1] - Wide{4} * (t[0] * t[2]);
  const std::complex<Wide> root = std::sqrt(std::complex<Wide>(square.re, square.im));
  const Wide sign = t[1].re * root.real() + t[1].im * root.imag() < 0 ? -1 : 1;
  const Point<Wide> y = Wide{-2} * t[0] / (t[1] + sign * Point<Wide>{root.real(), root.imag()});
  Few<Wide> rest = sizes_of(t);
  rest[0] = rest[1] = rest[2] = 0;
  return horner(rest, length(y)) < close * close * length(t[0]) ? std::optional(y) : std::nullopt;
}

// To the group's nearest root, by Newton's method on p / p', whose roots are all simple.
std::optional<Point<Wide>> offset_of_root(ExactPolynomial& p, const Group& group, bool is_complex) {
  Point<Wide> z = group.value;
  for (int round = 0; round < (group.roots == 1 ? 8 : 1); ++round) {
    Few<Point<Wide>> t = p.taylor(z, most_degree + 1);
    if (t.size() == 2) {
      t.push_back({0, 0});
    }
    const Point<Wide> newton = t[0] / t[1];
    const Point<Wide> order = Point<Wide>{1, 0} / (Wide{-2} * (newton * (t[2] / t[1])) + 1);
    const Point<Wide> step = Wide{-1} * (order * newton);
    // A cluster of k roots passes for one root up to the k-th power of its size over its distance.
    const Wide doubt = order.re < Wide{1.5} ? close : 1e-13;
    const bool is_alone = order.re > Wide{0.5} && length(order - std::rint(order.re)) < doubt &&
                          length(step) < 0x1p-40 * length(z);
    const std::optional<Point<Wide>> last_step = t[0] == Point<Wide>{0, 0} ? t[0]
                                                 : is_alone                ? step
                                                                           : root_of_parabola(t);
    const Point<Wide> offset = z - group.value + last_step.value_or(step);
    if (!(length(group.value - group.window.centre + offset) <=
          group.window.radius * (1 + close) + 2 * unit<Wide> * length(group.value))) {
      break;
    }
    if (last_step) {
      // A pair just off the axis looks like a double root.
      const bool is_simple = is_alone && order.re < Wide{1.5};
      const Wide x = group.value.re + offset.re;
      const Wide blur = 4 * unit<Wide> * std::abs(x);  // any real root within this would be counted
      const Wide slack = 10 * close * std::abs(offset.re) + blur;
      const bool is_found =
          is_complex || is_simple || t[0] == Point<Wide>{0, 0} ||
          (std::abs(offset.re) > 16 * blur && p.count(x - slack, true, x + slack, true) > 0);
      return is_found ? std::optional(is_complex ? offset : Point<Wide>{offset.re, 0})
                      : std::nullopt;
    }
    z = z + step;
  }
  return std::nullopt;
}

// Newton's method may have found a root just beyond an end, and not the one that was counted.
bool is_in_range(const FloatProblem& problem, Wide value, Wide offset) {
  const auto is_within = [&](Wide inwards, bool is_closed) {
    return inwards > 10 * close * std::abs(offset) || (is_closed && inwards == 0 && offset == 0);
  };
  return is_within(value - problem.lo + offset, problem.lo_closed) &&
         is_within(problem.hi - value - offset, problem.hi_closed);
}

// Whether every measure has the same nearest root, of several on either side of the value.
bool is_even_about(Wide value, Wide offset, Precision precision) {
  const Wide reach = 4 * std::abs(offset);
  const Wide size = std::abs(value);
  const Binade binade(size, precision);
  return reach <= std::min({close * size, size - binade.start, binade.end - size});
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
  if (question.is_complex) {
    // A modulus that rounds to about a power of two may lie on either side of it.
    const bool is_in_doubt =
        value.re != 0 && value.im != 0 &&
        std::min(size - binade.start, binade.end - size) <= 8 * unit<Wide> * size;
    return is_in_doubt || apart > size / 4 ? unknown : apart / binade.spacing;
  }
  if (apart <= room) {
    return apart / binade.spacing;
  }
  const Wide beyond = (apart - room) * (is_inward ? 2 : Wide{0.5});
  return apart > size / 4 ? unknown : (room + beyond) / binade.spacing;
}

void raise(std::optional<double>& most, bool is_asked, Wide error) {
  if (is_asked) {
    most = std::max(most.value_or(0), static_cast<double>(error));
  }
}

// The offsets must lead to each value's nearest root. Each measure has its own nearest on the line.
bool add_distances(WorstError& worst, const Question& question, Point<Wide> value,
                   std::span<const Offset> offsets) {
  const Allowance& allowance = question.allowance;
  const auto way_to = [&](const Offset& root) { return root.value - value + root.to_root; };
  Wide absolute = unknown;
  for (const Offset& root : offsets) {
    absolute = std::min(absolute, length(way_to(root)));
  }
  Wide ulps = allowance.ulps ? unknown : 0;
  Wide relative = allowance.relative ? unknown : 0;
  for (const Offset& root : offsets) {
    const Wide apart = length(way_to(root));
    if (apart <= (question.is_complex ? 1 : 4) * absolute) {
      const Wide steps = allowance.ulps ? ulps_of(question, value, way_to(root)) : 0;
      if (steps == unknown) {
        return false;
      }
      ulps = std::min(ulps, steps);
      relative = allowance.relative && apart > 0
                     ? std::min(relative, apart / length(root.value + root.to_root))
                     : 0;
    }
  }
  raise(worst.ulps, allowance.ulps.has_value(), ulps);
  raise(worst.absolute, allowance.absolute.has_value(), absolute);
  raise(worst.relative, allowance.relative.has_value(), relative);
  return ulps < unknown && relative < Wide{0.25};
}

// `sizes` are those of the first Taylor coefficients at the value.
bool add_backward(WorstError& worst, const Question& question, Point<Wide> value,
                  const Few<Wide>& sizes) {
  const Wide scale = least_scale(question, value, sizes, 0);
  const Wide error = sizes[0] == 0 ? 0 : sizes[0] / scale;
  raise(worst.backward, true, error);
  return error < unknown && scale < unknown;
}

}  // namespace

std::optional<WorstError> worst_error(const Question& question, const Census& census) {
  const Allowance& allowance = question.allowance;
  Few<Offset> offsets;
  for (std::size_t k = 0; allowance.has_distance() && k < census.groups.size(); ++k) {
    const Group& group = census.groups[k];
    // Otherwise a value's nearest root may be one that no offset leads to.
    const Point<double> value{static_cast<double>(group.value.re),
                              static_cast<double>(group.value.im)};
    const bool is_whole =
        allowance.contract.select == Selection::all &&
        (group.roots == 1 ||
         std::cmp_equal(std::count(question.values.begin(), question.values.end(), value),
                        group.values));
    const std::optional<Point<Wide>> offset =
        is_whole ? offset_of_root(census.polynomial, group, question.is_complex) : std::nullopt;
    if (!offset ||
        !(question.is_complex || is_in_range(question.problem, group.value.re, offset->re))) {
      return std::nullopt;
    }
    if (!question.is_complex && group.roots > 1 &&
        !is_even_about(group.value.re, offset->re, question.problem.precision)) {
      if (group.roots > 2 || !(length(*offset) < 0x1p-40 * length(group.value))) {
        return std::nullopt;
      }
      const Few<Point<Wide>> t = census.polynomial.taylor(group.value, 3);
      offsets.push_back({group.value, t[0] / (t[2] * *offset), 0});  // the parabola's other root
    }
    offsets.push_back({group.value, *offset, 0});
  }
  WorstError worst;
  const std::size_t terms = question.problem.basis == Basis::monomial ? 1 : 2;
  for (const Point<double> value : question.values) {
    const Point<Wide> v{value.re, value.im};
    if ((allowance.has_distance() &&
         !add_distances(worst, question, v, {offsets.begin(), offsets.end()})) ||
        (allowance.backward &&
         !add_backward(worst, question, v, sizes_of(census.polynomial.taylor(v, terms))))) {
      return std::nullopt;
    }
  }
  return worst;
}

// Each value is far nearer to its own root than to any other.
std::optional<WorstError> worst_error(const Question& question, const Few<Offset>& offsets) {
  WorstError worst;
  for (const Offset& offset : offsets) {
    Few<Wide> sizes;
    sizes.push_back(offset.residual);
    if ((question.allowance.has_distance() &&
         !add_distances(worst, question, offset.value, {&offset, 1})) ||
        (question.allowance.backward && !add_backward(worst, question, offset.value, sizes))) {
      return std::nullopt;
    }
  }
  return worst;
}

}  // namespace vincent::checks::staged
