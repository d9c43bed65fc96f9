#include "reading_flags.hpp"

#include <fmt/core.h>

#include "flags.hpp"
#include "memory.hpp"

namespace vincent::cli {

void ReadingFlags::add_to(CLI::App& command) {
  const auto read_order = [this](const std::string& name) {
    if (name != "ascending" && name != "descending") {
      throw InputError("the choices are: ascending, descending");
    }
    parse.order = name == "ascending" ? Order::ascending : Order::descending;
  };
  add_text_flag(command, "--order", "ORDER", read_order, "Of a bare list: ascending or descending");
  command.add_flag("--binary64", parse.binary64, "Round each literal to the nearest double")
      ->group("");
  add_seconds_flag(command, "--timeout", timeout, "For one polynomial");
  InputLimits& limits = parse.limits;
  const auto add_limit = [&](const std::string& name, std::size_t& limit, const char* what,
                             std::size_t most) {
    add_count_flag(command, name, limit, fmt::format("{} (default {})", what, limit), 1, most);
  };
  add_limit("--degree-limit", limits.max_degree, "Refuse a higher degree", 1'000'000'000);
  add_limit("--nesting-limit", limits.max_nesting, "Refuse deeper parentheses", SIZE_MAX);
  add_limit("--size-limit", limits.max_bits, "Refuse more bits, once expanded",
            std::size_t{1} << 35U);
  add_count_flag(command, "--memory-limit", megabytes, "Give up past this many MB", 1, 1U << 30U);
}

void ReadingFlags::apply() const {
  if (megabytes) {
    limit_memory(*megabytes);
  }
}

}  // namespace vincent::cli
