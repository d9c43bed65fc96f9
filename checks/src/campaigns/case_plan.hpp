#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "vincent/checks/case_stream.hpp"

namespace vincent::checks {

// Takes the cases whose index, modulo `count`, is `number` - 1.
struct Shard {
  std::size_t number = 1;
  std::size_t count = 1;

  // "2/8". Throws InputError.
  static Shard parse(std::string_view text);
  [[nodiscard]] std::string text() const;
  [[nodiscard]] std::size_t index_of(std::size_t position) const {
    return position * count + number - 1;
  }
};

struct CasePlan {
  std::string family;  // empty: the default mix
  std::uint64_t seed = 1;
  Constraints constraints;
  Shard shard;
  std::size_t version = CaseStream::latest_version;  // of the stream
};

constexpr std::size_t default_cases = 5000;

// Throws InputError.
CaseStream stream_of(const CasePlan& plan);

}  // namespace vincent::checks
