#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "sentence.hpp"

// Other people's text, made harmless for where it is going.
namespace vincent::harness {

// Valid UTF-8 with no control character but the line end and the tab.
std::string printable(std::string_view text);
// For an XML element or attribute.
std::string xml_text(std::string_view text);
// A line that a POSIX shell splits into exactly these words.
std::string shell_command(const std::vector<std::string>& words);

}  // namespace vincent::harness
