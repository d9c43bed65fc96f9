#include "page/plane_figures.hpp"

#include <algorithm>

#include "complex_output.hpp"
#include "page/markup.hpp"
#include "picture/plane.hpp"

namespace vincent::cli {
namespace {

using checks::ComplexValue;

constexpr std::size_t plane_digits = 40;  // enough to show the errors of quadruple precision

// Within a factor of 1.5 of the true one.
Rational distance_to(const ComplexValue& z, const Rational& re, const Rational& im) {
  return abs(z.re - re) + abs(z.im - im);
}

std::string inline_figure(std::string svg, const std::string& caption) {
  const std::size_t attribute = svg.find(" xmlns=");  // only a file of its own needs it
  svg.erase(attribute, svg.find(' ', attribute + 1) - attribute);
  return figure_of(svg, caption);
}

// Of the root and the value that are nearest to the fault.
std::string close_up(const std::vector<DecimalComplexRoot>& roots,
                     const std::vector<ComplexValue>& claimed, const ComplexValue& fault) {
  const DecimalComplexRoot* root = &roots.front();
  Rational extent = 0;
  for (const DecimalComplexRoot& other : roots) {
    extent = std::max(extent, distance_to({}, other.disc.re, other.disc.im));
    if (distance_to(fault, other.disc.re, other.disc.im) <
        distance_to(fault, root->disc.re, root->disc.im)) {
      root = &other;
    }
  }
  const ComplexValue& value =
      *std::min_element(claimed.begin(), claimed.end(), [&](const auto& a, const auto& b) {
        return distance_to(fault, a.re, a.im) < distance_to(fault, b.re, b.im);
      });
  const Rational gap = distance_to(value, root->disc.re, root->disc.im);
  if (gap <= 100 * root->disc.radius || 30 * gap > extent) {
    return "";
  }
  return inline_figure(close_up_svg(*root, "One root, and the value for it", value),
                       "Close-up of the fault.");
}

}  // namespace

std::string plane_figures(const Polynomial& p, const std::vector<ComplexValue>& claimed,
                          const std::optional<ComplexValue>& fault) {
  const std::vector<DecimalComplexRoot> roots = complex_decimals(p, plane_digits);
  return inline_figure(plane_svg(roots, summary_of(roots), claimed),
                       "All the roots in the complex plane. Crosses are the claimed values.") +
         (fault && !roots.empty() && !claimed.empty() ? close_up(roots, claimed, *fault) : "");
}

}  // namespace vincent::cli
