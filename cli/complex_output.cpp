#include "complex_output.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "sentence.hpp"
#include "text/decimal.hpp"

namespace vincent::cli {
namespace {

std::string centre_text(const DecimalComplexRoot& root) {
  if (root.disc.is_real()) {
    return root.re;
  }
  return root.re + (root.disc.im < 0 ? " - " + root.im.substr(1) : " + " + root.im) + "i";
}

std::string radius_text(const ComplexRoot& disc) {
  return (disc.radius == 0 ? "exactly" : "within " + rounded_decimal(disc.radius, 2, MPFR_RNDU)) +
         (disc.multiplicity > 1 ? fmt::format("  multiplicity {}", disc.multiplicity) : "");
}

}  // namespace

std::string text_of(const DecimalComplexRoot& root) {
  return centre_text(root) + "  " + radius_text(root.disc);
}

std::string summary_of(const std::vector<DecimalComplexRoot>& roots) {
  const auto real = std::count_if(roots.begin(), roots.end(),
                                  [](const auto& root) { return root.disc.is_real(); });
  return fmt::format("{}, {} real", counted(roots.size(), "root"), real);
}

std::string text_of(const std::vector<DecimalComplexRoot>& roots) {
  constexpr std::size_t widest_column = 72;
  std::vector<std::string> centres;
  std::size_t width = 0;
  for (const DecimalComplexRoot& root : roots) {
    centres.push_back((root.disc.re < 0 ? "" : " ") + centre_text(root));
    width = centres.back().size() > widest_column ? width : std::max(width, centres.back().size());
  }
  std::string text = summary_of(roots);
  for (std::size_t i = 0; i < roots.size(); ++i) {
    text += fmt::format("\n  {:{}}  {}", centres[i], std::max<std::size_t>(width, 1),
                        radius_text(roots[i].disc));
  }
  return text;
}

Json json_of(const std::vector<DecimalComplexRoot>& roots) {
  Json list = Json::array();
  for (const DecimalComplexRoot& root : roots) {
    list.push_back({{"re", root.re},
                    {"im", root.im},
                    {"multiplicity", root.disc.multiplicity},
                    {"radius", root.disc.radius.get_str()}});
  }
  return list;
}

}  // namespace vincent::cli
