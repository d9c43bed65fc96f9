#pragma once

#include <fmt/core.h>

#include <string>
#include <string_view>

#include "files/escape.hpp"

// Elements of SVG and HTML. `text` is anyone's and is escaped here; `markup` is ours.
namespace vincent::cli {

// The opening may have attributes: `p class="note"`.
inline std::string element(std::string_view opening, std::string_view markup) {
  return fmt::format("<{}>{}</{}>\n", opening, markup, opening.substr(0, opening.find(' ')));
}

inline std::string text_element(std::string_view opening, std::string_view text) {
  return element(opening, harness::xml_text(text));
}

inline std::string svg_label(double x, double y, std::string_view text,
                             std::string_view classes = "centred") {
  return text_element(fmt::format(R"(text x="{:.1f}" y="{:.1f}" class="{}")", x, y, classes), text);
}

inline std::string svg_line(double x1, double y1, double x2, double y2, std::string_view classes) {
  return fmt::format(
      "<line x1=\"{:.1f}\" y1=\"{:.1f}\" x2=\"{:.1f}\" y2=\"{:.1f}\" class=\"{}\"/>\n", x1, y1, x2,
      y2, classes);
}

// The mark of a claimed value, of the class "claimed".
inline std::string cross_at(double x, double y) {
  return fmt::format("<path d=\"M{:.1f} {:.1f}l14 14m0 -14l-14 14\" class=\"claimed\"/>\n", x - 7,
                     y - 7);
}

// A picture for a file of its own. `style` adds to the rules for text.
inline std::string svg_document(double width, double height, std::string_view style,
                                std::string_view markup) {
  return fmt::format(
      "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{0:.0f}\" height=\"{1:.0f}\" "
      "viewBox=\"0 0 {0:.0f} {1:.0f}\">\n"
      "<style>text{{font:12px sans-serif;fill:#1c2430}}.title{{font-size:14px;font-weight:bold}}"
      ".faint{{fill:#5b6675}}.centred{{text-anchor:middle}}.end{{text-anchor:end}}{2}</style>\n"
      "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n{3}</svg>\n",
      width, height, style, markup);
}

}  // namespace vincent::cli
