// The number line keeps the order of the points but not their distances: every interval end gets
// the same room, so a tight cluster is as legible as the rest.
#include "picture/tree_svg.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "picture/elements.hpp"
#include "picture/tree.hpp"
#include "text/decimal.hpp"

namespace vincent::cli {
namespace {

constexpr double margin = 40;
constexpr double top = 100;
constexpr double row_height = 26;
constexpr std::size_t longest_label = 14;

constexpr const char* style =
    ".root{fill:#14703a}"
    "line{stroke:#d5dae1}.axis{stroke:#1c2430}"
    ".none{fill:#e4e7eb}.one{fill:#a5e0b8}.many{fill:#f8cf8a}";

// Exact if short, and otherwise as an offset from a neighbour that it would be confused with.
std::string label_of(const Rational& x, const std::optional<Rational>& previous) {
  if (x.get_str().size() <= longest_label) {
    return x.get_str();
  }
  const std::string decimal = rounded_decimal(x, 7);
  return previous && rounded_decimal(*previous, 7) == decimal
             ? "prev. + " + rounded_decimal(x - *previous, 2)
             : "≈ " + decimal;
}

class Picture {
 public:
  explicit Picture(const Isolation& run) : run_(&run), nodes_(tree_of(run)) {
    std::set<Rational> ends;
    for (const TreeNode& node : nodes_) {
      rows_ = std::max(rows_, node.row + 1);
      ends.insert({node.interval.lo.value_or(0), node.interval.hi.value_or(0)});
    }
    for (const RealRoot& root : run.roots) {
      ends.insert({root.lo(), root.hi()});
    }
    points_.assign(ends.begin(), ends.end());
    cell_ = std::max(30.0, 720.0 / static_cast<double>(points_.size() + 1));
  }

  [[nodiscard]] std::string svg(const std::string& title) const {
    const double width =
        std::max(right_edge() + margin, 2 * margin + 8.5 * static_cast<double>(title.size()));
    return svg_document(width, axis_y() + 120, style,
                        svg_label(margin, 26, title, "title") +
                            svg_label(margin, 48,
                                      "Each bar is an interval with its sign variations, below the "
                                      "one that it came from. "
                                      "The line is not to scale.",
                                      "faint") +
                            legend() + number_line() + bars() + roots());
  }

 private:
  [[nodiscard]] double right_edge() const {
    return margin + cell_ * static_cast<double>(points_.size() + 1);
  }
  [[nodiscard]] double axis_y() const { return top + row_height * static_cast<double>(rows_) + 16; }
  [[nodiscard]] double x_of(const Rational& point) const {
    const auto rank = std::lower_bound(points_.begin(), points_.end(), point) - points_.begin();
    return margin + cell_ * static_cast<double>(rank + 1);
  }

  [[nodiscard]] std::string below_axis(double x, const char* classes,
                                       const std::string& content) const {
    return fmt::format("<g transform=\"translate({:.1f} {:.1f}) rotate(-60)\">{}</g>\n", x + 4,
                       axis_y() + 14, svg_label(0, 0, content, classes));
  }

  static std::string bar(double left, double right, double y, std::size_t variations,
                         const std::string& label, const std::string& tooltip = "") {
    return fmt::format(
               "<rect x=\"{:.1f}\" y=\"{:.1f}\" width=\"{:.1f}\" height=\"20\" rx=\"4\" "
               "class=\"{}\">{}</rect>\n",
               left + 1, y, right - left - 2,
               variations == 0 ? "none" : (variations == 1 ? "one" : "many"),
               tooltip.empty() ? "" : "<title>" + tooltip + "</title>") +
           svg_label((left + right) / 2, y + 14, label);
  }
  static std::string dot(double x, double y) {
    return fmt::format("<circle cx=\"{:.1f}\" cy=\"{:.1f}\" r=\"4.5\" class=\"root\"/>\n", x, y);
  }

  static std::string legend() {
    constexpr double y = 62;
    const auto key = [](double x, std::size_t variations, const char* label, const char* meaning) {
      return bar(x, x + 32, y, variations, label) + svg_label(x + 38, y + 14, meaning, "faint");
    };
    return "<g class=\"legend\">\n" + key(margin, 0, "0", "no root") +
           key(margin + 110, 1, "1", "exactly one root") +
           key(margin + 275, 2, "2+", "at most that many: search on") + dot(margin + 530, y + 10) +
           svg_label(margin + 542, y + 14, "a root", "faint") + "</g>\n";
  }

  [[nodiscard]] std::string number_line() const {
    std::string drawn = svg_line(margin, axis_y(), right_edge(), axis_y(), "axis");
    std::optional<Rational> previous;
    for (const Rational& point : points_) {
      const double x = x_of(point);
      drawn += svg_line(x, top, x, axis_y(), "") +
               svg_line(x, axis_y() - 4, x, axis_y() + 4, "axis") +
               below_axis(x, "end", label_of(point, previous));
      previous = point;
    }
    return drawn;
  }

  [[nodiscard]] std::string bars() const {
    std::string drawn;
    for (const TreeNode& node : nodes_) {
      const double left = node.interval.lo ? x_of(*node.interval.lo) : margin;
      const double right = node.interval.hi ? x_of(*node.interval.hi) : right_edge();
      const double y = top + row_height * static_cast<double>(node.row);
      drawn += bar(left, right, y, node.variations, std::to_string(node.variations),
                   abridged(to_string(node.interval), 400));
      if (node.skipped_levels > 0) {
        drawn += svg_label((left + right) / 2, y - 12,
                           fmt::format("+{} levels", node.skipped_levels), "centred faint");
      }
    }
    return drawn;
  }

  [[nodiscard]] std::string roots() const {
    std::string drawn;
    for (const RealRoot& root : run_->roots) {
      // Between the two marks that it really lies between.
      const auto mark = std::partition_point(
          points_.begin(), points_.end(), [&](const Rational& x) { return compare(root, x) > 0; });
      const bool on_mark = compare(root, *mark) == 0;
      const double x = x_of(*mark) - (on_mark ? 0 : cell_ / 2);
      drawn += dot(x, axis_y());
      drawn += on_mark ? "" : below_axis(x, "end root", root.to_decimal(6));
    }
    return drawn;
  }

  const Isolation* run_;
  std::vector<TreeNode> nodes_;
  std::vector<Rational> points_;
  std::size_t rows_ = 0;
  double cell_ = 0;
};

}  // namespace

std::string tree_svg(const Isolation& run, const std::string& title) {
  return Picture(run).svg(title);
}

}  // namespace vincent::cli
