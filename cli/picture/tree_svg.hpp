#pragma once

#include <string>

#include "vincent/isolate.hpp"

namespace vincent::cli {

// The subdivision tree of a traced run, over a number line.
std::string tree_svg(const Isolation& run, const std::string& title);

}  // namespace vincent::cli
