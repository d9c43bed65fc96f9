#include "files/escape.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include "records/json.hpp"

namespace vincent::harness {

std::string printable(std::string_view text) {
  const auto valid = Json::parse(json_line(text)).get<std::string>();
  std::string result;
  for (const char c : valid) {
    const auto byte = static_cast<unsigned char>(c);
    const bool control = (byte < ' ' && byte != '\n' && byte != '\t') || byte == 0x7F;
    result += control ? fmt::format("\\x{:02x}", byte) : std::string(1, c);
    if (result.ends_with("\uFFFE") || result.ends_with("\uFFFF")) {  // XML forbids these two
      result.back() = '\xBD';                                        // U+FFFD
    }
  }
  return result;
}

std::string xml_text(std::string_view text) {
  std::string result;
  for (const char c : printable(text)) {
    const bool special = std::string_view("<>&\"'\n\t").find(c) != std::string_view::npos;
    result += special ? fmt::format("&#{};", static_cast<int>(c)) : std::string(1, c);
  }
  return result;
}

std::string shell_command(const std::vector<std::string>& words) {
  const auto is_plain = [](unsigned char c) {
    return std::isalnum(c) != 0 ||
           std::string_view("_-+./:,@%").find(static_cast<char>(c)) != std::string_view::npos;
  };
  std::string line;
  for (const std::string& word : words) {
    line += line.empty() ? "" : " ";
    if (!word.empty() && std::all_of(word.begin(), word.end(), is_plain)) {
      line += word;
      continue;
    }
    line += '\'';
    for (const char c : word) {
      line += c == '\'' ? std::string("'\\''") : std::string(1, c);
    }
    line += '\'';
  }
  return line;
}

}  // namespace vincent::harness
