#pragma once

#include <fmt/core.h>

#include <set>
#include <string>

#include "output.hpp"

namespace vincent::cli {

// Writes warnings to standard error, each only once.
class WarningLog {
 public:
  // The place, if any, ends in ": ".
  template <typename Texts>
  void write(const Texts& texts, const std::string& place = "") {
    for (const std::string& text : texts) {
      if (written_.insert(text).second) {
        complain(fmt::format("warning: {}{}", place, text));
      }
    }
  }

 private:
  std::set<std::string> written_;
};

}  // namespace vincent::cli
