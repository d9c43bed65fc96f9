#include <algorithm>
#include <cmath>

#include "page/markup.hpp"
#include "page/page.hpp"
#include "sentence.hpp"

namespace vincent::cli {
namespace {

constexpr double histogram_width = 540;
constexpr double bars_floor = 150;
constexpr double bars_height = 125;
constexpr double first_bar = 56;  // the bar of 0 stands before it
constexpr double farthest_decade = 25;

// Tenths of a decade from 1, which numbers the edges of the bins. Far ones share the outermost.
long tenths_of(double edge) {
  return std::lround(10 * std::clamp(std::log10(edge), -farthest_decade, farthest_decade));
}

long rounded_up(long tenths, long step) { return tenths + (step - tenths % step) % step; }

struct Bar {
  std::size_t cases = 0;
  double edge = 0;  // the highest of its bins
};

}  // namespace

std::string histogram_figure(const std::string& measure, const harness::Histogram& histogram,
                             const std::optional<double>& tolerance) {
  const bool has_line = tolerance && *tolerance > 0;
  const long line = has_line ? tenths_of(*tolerance) : 0;
  std::vector<long> places(has_line ? 1 : 0, line);
  for (const auto& bin : histogram.bins) {
    if (bin.first > 0) {
      places.push_back(tenths_of(bin.first));
    }
  }
  places.resize(std::max<std::size_t>(places.size(), 1));
  const long lo = rounded_up(*std::min_element(places.begin(), places.end()), 10) - 20;
  const long hi = rounded_up(*std::max_element(places.begin(), places.end()), 10) + 10;
  const long step = hi - lo <= 60 ? 1 : (hi - lo <= 300 ? 5 : 10);
  const double unit = (histogram_width - first_bar - 20) / static_cast<double>(hi - lo);
  const auto place = [&](long tenths) {
    return first_bar + unit * static_cast<double>(tenths - lo);
  };

  Bar exact;
  std::map<long, Bar> bars;  // by upper end; one of them ends at the tolerance
  std::size_t tallest = 1;
  for (const auto& [edge, cases] : histogram.bins) {
    Bar& bar = edge > 0 ? bars[line + rounded_up(tenths_of(edge) - line, step)] : exact;
    bar = {bar.cases + cases, edge};
    tallest = std::max(tallest, bar.cases);
  }
  const auto drawn = [&](const Bar& bar, double left, double width, bool is_beyond) {
    const double height = bars_height * std::log1p(static_cast<double>(bar.cases)) /
                          std::log1p(static_cast<double>(tallest));
    return svg_box(left, bars_floor - height, width - 1, height, is_beyond ? "bar beyond" : "bar",
                   fmt::format("{}, up to {:.3g}", counted(bar.cases, "case"), bar.edge)) +
           (bar.cases == tallest || (width >= 22 && bar.cases > 0)
                ? svg_label(left + width / 2, bars_floor - height - 4, std::to_string(bar.cases),
                            "centred faint")
                : "");
  };
  std::string markup = drawn(exact, 6, 24, false) + svg_label(18, bars_floor + 17, "0");
  for (const auto& [end, bar] : bars) {
    markup += drawn(bar, place(end - step), unit * static_cast<double>(step),
                    tolerance && (!has_line || end - step >= line));
  }
  markup += svg_line(0, bars_floor, histogram_width, bars_floor, "axis");
  const long label_step = 10 * ((hi - lo) / 90 + 1);
  for (long tick = rounded_up(lo, label_step); tick <= hi; tick += label_step) {
    markup +=
        svg_line(place(tick), bars_floor, place(tick), bars_floor + 4, "axis") +
        svg_label(place(tick), bars_floor + 17, tick == 0 ? "1" : fmt::format("1e{}", tick / 10));
  }
  if (has_line) {
    markup += svg_line(place(line), 0, place(line), bars_floor, "limit");
  }
  const bool is_clamped =
      std::any_of(histogram.bins.begin(), histogram.bins.end(), [](const auto& bin) {
        return bin.first > 0 && std::abs(std::log10(bin.first)) > farthest_decade + 0.5;
      });
  return svg_figure(
      histogram_width, bars_floor + 24, markup,
      fmt::format("The worst error ({}) of each of {}. Both scales are logarithmic.{}{}", measure,
                  counted(histogram.cases(), "case"),
                  has_line ? fmt::format(" Dashed: the tolerance, {:.3g}.", *tolerance) : "",
                  is_clamped ? fmt::format(" Errors beyond 1e±{} share the outermost bars.",
                                           farthest_decade)
                             : ""));
}

}  // namespace vincent::cli
