// Both axes have one scale, fitted to the roots. If their moduli are widely spread, angles are kept
// and the distance from 0 is logarithmic instead. Positions are worked out in rationals, as roots
// may be too large or too close for doubles.
#include "picture/plane.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "arithmetic/float.hpp"
#include "arithmetic/numbers.hpp"
#include "complex_output.hpp"
#include "picture/elements.hpp"
#include "picture/scales.hpp"

namespace vincent::cli {
namespace {

using checks::ComplexValue;

constexpr double plane_half = 280;  // of the frame's side
constexpr double plane_left = 90;
constexpr double plane_top = 84;

constexpr const char* plane_style =
    ".grid{stroke:#d5dae1;fill:none}.axis{stroke:#1c2430;fill:none}"
    ".real{fill:#14703a}.pair{fill:#fff;stroke:#1f5fbf;stroke-width:2.5}"
    ".claimed{stroke:#c2311f;stroke-width:2;fill:none}";

// From -1 to 1 across the frame, with y upwards.
struct Spot {
  double x;
  double y;

  [[nodiscard]] double left() const { return plane_left + plane_half * (1 + x); }
  [[nodiscard]] double top() const { return plane_top + plane_half * (1 - y); }
};

// What one way of scaling makes of the points.
struct Chart {
  std::string caption = {};
  std::string grid = {};
  std::vector<Spot> spots = {};
};

std::string plane_line(Spot from, Spot to, const char* classes) {
  return svg_line(from.left(), from.top(), to.left(), to.top(), classes);
}

// Centred on the real axis, but for a close-up.
Chart linear_chart(const std::vector<ComplexValue>& points, bool is_close_up) {
  const ComplexValue first = points.empty() ? ComplexValue{} : points.front();
  ComplexValue lo = first;
  ComplexValue hi = first;
  for (const ComplexValue& z : points) {
    lo = {std::min(lo.re, z.re), std::min(lo.im, z.im)};
    hi = {std::max(hi.re, z.re), std::max(hi.im, z.im)};
  }
  const Rational middle = midpoint(lo.re, hi.re);
  const Rational level = is_close_up ? midpoint(lo.im, hi.im) : Rational();
  Rational half = std::max<Rational>({hi.re - middle, hi.im - level, level - lo.im});
  half = (half != 0 ? half : (middle != 0 ? Rational(abs(middle)) : Rational(1))) * 6 / 5;
  const Ticks ticks(middle, half);
  const Ticks rungs(level, half);
  const Rational& origin = ticks.origin;

  Chart chart{origin == 0 ? "Both axes have the same scale."
                          : "Real parts are measured from about " + tick_text(origin) + "."};
  if (rungs.origin != 0) {
    chart.caption += " Imaginary parts are from about " + tick_text(rungs.origin) + ".";
  }
  for (const Rational& x : ticks.between(middle - half, middle + half)) {
    const Spot foot{to_double((x - middle) / half), -1};
    chart.grid += plane_line(foot, {foot.x, 1}, x == 0 ? "axis" : "grid") +
                  svg_label(foot.left(), foot.top() + 18, tick_text(x - origin));
  }
  for (const Rational& y : rungs.between(level - half, level + half)) {
    const Spot end{-1, to_double((y - level) / half)};
    const Rational height = y - rungs.origin;
    chart.grid += plane_line(end, {1, end.y}, y == 0 ? "axis" : "grid") +
                  svg_label(end.left() - 8, end.top() + 4,
                            tick_text(height) + (height == 0 ? "" : "i"), "end");
  }
  for (const ComplexValue& z : points) {
    chart.spots.push_back({to_double((z.re - middle) / half), to_double((z.im - level) / half)});
  }
  return chart;
}

// log10 |z|, for z other than 0.
double decades_from_zero(const ComplexValue& z) {
  return decades_of(z.re * z.re + z.im * z.im) / 2;
}

Chart logarithmic_chart(const std::vector<ComplexValue>& points, double least, double most) {
  const auto step = static_cast<long>(std::ceil((most - least) / 5));
  const long first = step * std::lround(std::floor(least / static_cast<double>(step)));
  const auto radius_of = [&](double decades) {
    const auto centre = static_cast<double>(first - step);
    return 0.94 * (decades - centre) / (most - centre);
  };
  Chart chart{"Angles are true, and the distance from 0 is logarithmic.",
              plane_line({-1, 0}, {1, 0}, "axis") + plane_line({0, -1}, {0, 1}, "axis")};
  const Spot zero{0, 0};
  for (long ring = first; radius_of(static_cast<double>(ring)) < 1; ring += step) {
    const Spot crown{0, radius_of(static_cast<double>(ring))};
    chart.grid += fmt::format("<circle cx=\"{:.1f}\" cy=\"{:.1f}\" r=\"{:.1f}\" class=\"grid\"/>\n",
                              zero.left(), zero.top(), plane_half * crown.y) +
                  svg_label(crown.left() - 8, crown.top() + 14,
                            ring == 0 ? "1" : fmt::format("1e{}", ring), "end faint");
  }
  for (const ComplexValue& z : points) {
    const Rational size = abs(z.re) + abs(z.im);
    if (size == 0) {
      chart.spots.push_back(zero);
    } else {
      const double angle = std::atan2(to_double(z.im / size), to_double(z.re / size));
      const double radius = radius_of(decades_from_zero(z));
      chart.spots.push_back({radius * std::cos(angle), radius * std::sin(angle)});
    }
  }
  return chart;
}

Chart chart_of(const std::vector<ComplexValue>& points) {
  std::vector<double> decades;
  for (const ComplexValue& z : points) {
    if (z.re != 0 || z.im != 0) {
      decades.push_back(decades_from_zero(z));
    }
  }
  const auto [least, most] = std::minmax_element(decades.begin(), decades.end());
  return !decades.empty() && *most - *least > 3 ? logarithmic_chart(points, *least, *most)
                                                : linear_chart(points, false);
}

// Counts the marks that cover each other.
class Piles {
 public:
  void add(const Spot& spot, std::size_t count) {
    const auto pile = std::find_if(piles_.begin(), piles_.end(), [&](const auto& other) {
      return std::hypot(other.first.x - spot.x, other.first.y - spot.y) * plane_half < 4;
    });
    (pile != piles_.end() ? *pile : piles_.emplace_back(spot, 0)).second += count;
  }

  [[nodiscard]] std::string labels(const char* unit, double drop) const {
    std::string drawn;
    for (const auto& [spot, count] : piles_) {
      if (count > 1) {
        drawn +=
            svg_label(spot.left() + 9, spot.top() + drop, fmt::format("×{}{}", count, unit), "");
      }
    }
    return drawn;
  }

 private:
  std::vector<std::pair<Spot, std::size_t>> piles_;
};

// The spots after those of the roots are claimed values.
std::string marks_of(const std::vector<DecimalComplexRoot>& roots, const std::vector<Spot>& spots) {
  std::string drawn;
  Piles dots;
  Piles crosses;
  for (std::size_t i = 0; i < roots.size(); ++i) {
    drawn += fmt::format(
        "<circle cx=\"{:.1f}\" cy=\"{:.1f}\" r=\"4\" class=\"{}\"><title>{}</title></circle>\n",
        spots[i].left(), spots[i].top(), roots[i].disc.is_real() ? "real" : "pair",
        harness::xml_text(abridged(text_of(roots[i]), 400)));
    dots.add(spots[i], roots[i].disc.multiplicity);
  }
  for (std::size_t i = roots.size(); i < spots.size(); ++i) {
    drawn += cross_at(spots[i].left(), spots[i].top());
    crosses.add(spots[i], 1);
  }
  return drawn + dots.labels("", -7) + crosses.labels(" claimed", 17);
}

std::string framed(const std::vector<DecimalComplexRoot>& roots, const std::string& title,
                   const Chart& chart) {
  const double width =
      std::max(plane_left + 2 * plane_half + 50, 80 + 9.8 * static_cast<double>(title.size()));
  const std::string frame =
      fmt::format("<rect x=\"{0}\" y=\"{1}\" width=\"{2}\" height=\"{2}\" class=\"grid\"/>\n",
                  plane_left, plane_top, 2 * plane_half);
  return svg_document(
      width, plane_top + 2 * plane_half + 40, plane_style,
      frame + svg_label(40, 26, title, "title") +
          svg_label(
              40, 48,
              "Full dots are real roots, and hollow ones are not. ×N counts the roots at a dot.",
              "faint") +
          svg_label(40, 66, chart.caption, "faint") + chart.grid + marks_of(roots, chart.spots));
}

}  // namespace

std::string plane_svg(const std::vector<DecimalComplexRoot>& roots, const std::string& title,
                      const std::vector<ComplexValue>& claimed) {
  std::vector<ComplexValue> points;
  points.reserve(roots.size() + claimed.size());
  for (const DecimalComplexRoot& root : roots) {
    points.push_back({root.disc.re, root.disc.im});
  }
  points.insert(points.end(), claimed.begin(), claimed.end());
  return framed(roots, title, chart_of(points));
}

std::string close_up_svg(const DecimalComplexRoot& root, const std::string& title,
                         const ComplexValue& claimed) {
  return framed({root}, title, linear_chart({{root.disc.re, root.disc.im}, claimed}, true));
}

}  // namespace vincent::cli
