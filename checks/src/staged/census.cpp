#include "staged/census.hpp"

#include "staged/reach.hpp"

namespace vincent::checks::staged {
namespace {

constexpr Wide unbounded = std::numeric_limits<Wide>::infinity();

// x + step, rounded towards x. The difference is exact if the step is short.
Wide stepped(Wide x, Wide step) {
  if (!(std::abs(step) <= std::abs(x) / 4)) {
    return x + step * down;
  }
  const Wide end = x + step;
  return std::abs(end - x) > std::abs(step) ? std::nextafter(end, x) : end;
}

// Pellet's test: if one term outweighs the others on the circle, its order counts the roots inside.
std::optional<std::size_t> roots_within(const Few<Wide>& sizes, Wide radius) {
  std::size_t order = 0;
  for (; order + 1 < sizes.size() && sizes[order] == 0; ++order) {
  }
  if (order > 0 || radius == 0) {  // the centre is a root
    return order;
  }
  Wide sum = 0;
  Wide largest = 0;
  Wide power = 1;
  for (std::size_t i = 0; i < sizes.size(); ++i) {
    const Wide term = sizes[i] * power;
    order = term > largest && power > dust<Wide> ? i : order;
    largest = order == i ? term : largest;
    sum += term;
    power = std::max(power * radius, dust<Wide>);
  }
  return sum * up < 2 * largest && sum < unbounded ? std::optional(order) : std::nullopt;
}

}  // namespace

Census::Census(const Question& question)
    : polynomial(ExactPolynomial::of(question.problem)), question_(question) {
  question.is_complex ? count_in_plane() : count_on_line();
}

void Census::add(const Group& group) {
  groups.push_back(group);
  housed += group.values;
  served +=
      question_.allowance.contract.distinct ? group.roots : std::min(group.roots, group.values);
}

// Tries as many values together as have a point in common, and then fewer.
void Census::count_on_line() {
  struct Window {
    Wide value;
    Wide lo;
    Wide hi;
  };
  Few<Window> windows;
  for (const Point<double> value : question_.values) {
    const Point<Wide> v{value.re, 0};
    const Wide in_set =
        question_.allowance.backward
            ? reach_within_set(question_, v, sizes_of(polynomial.taylor(v, most_degree + 1)))
            : 0;
    const auto end = [&](int side) {
      return stepped(v.re, side * std::max(in_set, reach_by_distance(question_, v, side)));
    };
    windows.push_back({v.re, end(-1), end(1)});
  }
  std::sort(windows.begin(), windows.end(),
            [](const Window& a, const Window& b) { return a.value < b.value; });

  const FloatProblem& problem = question_.problem;
  const Selection select = question_.allowance.contract.select;
  roots = polynomial.count(problem.lo, problem.lo_closed, problem.hi, problem.hi_closed);
  // Each group keeps to its own side of the middle between two values.
  const auto border = [&](std::size_t k, std::size_t neighbour) {
    return stepped(windows[k].value, (windows[neighbour].value - windows[k].value) * Wide{0.499});
  };
  for (std::size_t first = 0, last = 0; first < windows.size(); first = last + 1) {
    for (last = first; last + 1 < windows.size() && windows[last + 1].lo <= windows[first].hi;) {
      ++last;
    }
    for (;; --last) {
      const bool is_final = last + 1 == windows.size();
      Wide lo = first == 0 ? -unbounded : border(first, first - 1);
      Wide hi = is_final ? unbounded : border(last, last + 1);
      for (std::size_t k = first; k <= last; ++k) {
        lo = std::max(lo, windows[k].lo);
        hi = std::min(hi, windows[k].hi);
      }
      if (((is_final || windows[last].value < windows[last + 1].value) &&
           add_on_line(windows[first].value, last + 1 - first, lo, hi)) ||
          last == first) {
        break;
      }
    }
  }
  if (select != Selection::all && !groups.empty()) {  // no root may come before the window
    served = 1;
    roots = 1 + (select == Selection::smallest
                     ? polynomial.count(problem.lo, problem.lo_closed, windows[0].lo, false)
                     : polynomial.count(windows[0].hi, false, problem.hi, problem.hi_closed));
  }
}

bool Census::add_on_line(Wide value, std::size_t values, Wide lo, Wide hi) {
  const FloatProblem& problem = question_.problem;
  const bool lo_closed = lo > problem.lo || problem.lo_closed;
  const bool hi_closed = hi < problem.hi || problem.hi_closed;
  lo = std::max<Wide>(lo, problem.lo);
  hi = std::min<Wide>(hi, problem.hi);
  // If there are no more roots than values, a change of sign is all that need be known.
  const bool changes_sign = values == 1 && roots <= question_.values.size() && lo < hi &&
                            polynomial.sign_at(lo) * polynomial.sign_at(hi) < 0;
  const std::size_t distinct = changes_sign ? 1 : polynomial.count(lo, lo_closed, hi, hi_closed);
  std::size_t room = distinct;
  for (std::size_t level = 1; room >= level && room < values; ++level) {
    room += polynomial.count(lo, lo_closed, hi, hi_closed, level);
  }
  if (room >= values) {
    add({{value, 0}, {{(lo + hi) / 2, 0}, (hi - lo) / 2}, values, distinct});
  }
  return room >= values;
}

// Equal values share a disc, which keeps to its own side of the middle between two values.
void Census::count_in_plane() {
  roots = polynomial.degree();
  for (const Point<double>& value : question_.values) {
    if (std::find(question_.values.begin(), &value, value) != &value) {
      continue;
    }
    const Point<Wide> v{value.re, value.im};
    const Few<Wide> sizes = sizes_of(polynomial.taylor(v, most_degree + 1));
    Wide radius =
        std::max(reach_by_distance(question_, v, 0),
                 question_.allowance.backward ? reach_within_set(question_, v, sizes) : 0);
    std::size_t values = 0;
    for (const Point<double> other : question_.values) {
      if (other == value) {
        ++values;
      } else {
        radius = std::min(radius, length(v - Point<Wide>{other.re, other.im}) * Wide{0.499});
      }
    }
    std::optional<std::size_t> inside = roots_within(sizes, radius);
    for (int round = 0; !inside && round < 16; ++round) {
      inside = roots_within(sizes, radius /= 3);
    }
    if (inside.value_or(0) < values) {
      return;
    }
    add({v, {v, radius}, values, inside.value_or(0)});
  }
}

}  // namespace vincent::checks::staged
