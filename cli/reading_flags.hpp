#pragma once

#include <optional>

#include "command.hpp"

namespace vincent::cli {

// How polynomials are read, and the limits on the work for each.
struct ReadingFlags {
  ParseOptions parse;
  std::optional<Seconds> timeout;
  std::optional<std::size_t> megabytes;

  void add_to(CLI::App& command);
  // Sets the limit on memory, if there is one.
  void apply() const;
};

}  // namespace vincent::cli
