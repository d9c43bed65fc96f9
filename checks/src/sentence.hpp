#pragma once

#include <sstream>
#include <string>

#include "arithmetic/float.hpp"
#include "vincent/range.hpp"

namespace vincent {

inline std::ostream& operator<<(std::ostream& out, const Range& range) {
  return range.is_point() ? out << range.lo.value() : out << to_string(range);
}

// The parts as a stream prints them. GMP's numbers and our own types all print that way, and it
// keeps the installed library free of any dependency but GMP and MPFR.
template <typename... Parts>
std::string sentence(const Parts&... parts) {
  const DefaultArithmetic arithmetic;  // the digits of a double follow the rounding mode
  std::ostringstream out;
  (out << ... << parts);
  return out.str();
}

// "1 case", "2 cases"
inline std::string counted(std::size_t count, const std::string& noun) {
  return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

// Cut to about that many bytes.
inline std::string abridged(std::string_view text, std::size_t longest = 200) {
  return std::string(text.substr(0, longest)) + (text.size() > longest ? "..." : "");
}

}  // namespace vincent
