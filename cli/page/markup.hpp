#pragma once

#include <fmt/core.h>

#include <string>
#include <string_view>

#include "picture/elements.hpp"

// The pieces of the page. `text` is anyone's and is escaped here; `markup` is ours.
namespace vincent::cli {

// A row of a description list.
inline std::string described(std::string_view term, std::string_view text,
                             std::string_view opening = "dd") {
  return text_element("dt", term) + text_element(opening, text);
}

// `tip` is text, shown under the pointer.
inline std::string svg_box(double left, double upper, double width, double height,
                           std::string_view classes, std::string_view tip) {
  return element(
      fmt::format(R"(rect x="{:.1f}" y="{:.1f}" width="{:.1f}" height="{:.1f}" class="{}")", left,
                  upper, width, height, classes),
      text_element("title", tip));
}

inline std::string figure_of(std::string_view markup, std::string_view caption) {
  return element("figure", std::string(markup) + text_element("figcaption", caption));
}

inline std::string svg_figure(double width, double height, std::string_view markup,
                              std::string_view caption) {
  return figure_of(
      element(fmt::format(R"(svg viewBox="0 0 {} {}" role="img")", width, height), markup),
      caption);
}

}  // namespace vincent::cli
