#include "output.hpp"

#include <fmt/core.h>

#include <cstdio>

#include "files/escape.hpp"
#include "files/files.hpp"
#include "sentence.hpp"

namespace vincent::cli {

Status worse(Status a, Status b) {
  return a == Status::done || b == Status::done ? std::max(a, b) : std::min(a, b);
}

void print(std::string_view line) {
  if (std::fwrite(line.data(), 1, line.size(), stdout) != line.size() ||
      std::putchar('\n') == EOF || std::fflush(stdout) != 0) {
    throw harness::WriteError("cannot write to standard output: " +
                              std::generic_category().message(errno));
  }
}

void print_json(const Json& record) { print(harness::json_line(record)); }

void complain(std::string_view message) {
  std::fputs(("vincent: " + harness::printable(message) + "\n").c_str(), stderr);
}

std::string text_of(const RootInterval& root) {
  return (root.is_exact() ? "= " + root.lo.get_str() : "in " + to_string(root.range())) +
         (root.multiplicity > 1 ? fmt::format("  multiplicity {}", root.multiplicity) : "");
}

std::string text_of(const std::vector<RealRoot>& roots, std::size_t digits) {
  std::string text = counted(roots.size(), "real root");
  for (const RealRoot& root : roots) {
    text += fmt::format("\n  {:>{}}  {}", root.to_decimal(digits), digits + 2,
                        text_of(root.interval()));
  }
  return text;
}

Json json_of(const std::vector<RealRoot>& roots, std::size_t digits) {
  Json list = harness::json_of(roots);
  for (std::size_t i = 0; digits > 0 && i < roots.size(); ++i) {
    list[i]["decimal"] = roots[i].to_decimal(digits);
  }
  return list;
}

}  // namespace vincent::cli
