// What every function of the interface does with its parameters and its exceptions.
#pragma once

#include <algorithm>
#include <cstring>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>

#include "sentence.hpp"
#include "vincent/error.hpp"
#include "vincent/time_limit.hpp"
#include "vincent/vincent.h"

namespace vincent::c {

// Ends a call with VINCENT_WRONG.
class WrongClaim : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// Turns the exception being handled into a status and a message.
vincent_status report_exception(char** message) noexcept;

template <typename Work>
vincent_status guarded(char** message, Work work) noexcept {
  if (message != nullptr) {
    *message = nullptr;
  }
  try {
    work();
    return VINCENT_OK;
  } catch (...) {
    return report_exception(message);
  }
}

template <typename Target>
Target& required(Target* pointer, std::string_view name) {
  if (pointer == nullptr) {
    throw InputError(sentence(name, " is NULL"));
  }
  return *pointer;
}

// Stores what `work` returns, and leaves 0 or NULL if it throws.
template <typename Result, typename Work>
vincent_status produce(Result* result, char** message, Work work) noexcept {
  return guarded(message, [&] {
    required(result, "the place for the result") = {};
    *result = work();
  });
}

// A caller's struct, with defaults for the fields that its header did not have yet. Fields of a
// newer header must be unset, as ignoring them could change a verdict.
template <typename Struct>
Struct current(const Struct* given, std::string_view name) {
  Struct copy{};
  if (given == nullptr) {
    return copy;
  }
  constexpr std::size_t implausible_size = 4096;
  const std::size_t size = given->size;
  if (size <= sizeof(size) || size % alignof(Struct) != 0 || size >= implausible_size) {
    throw InputError(sentence("set `size` to sizeof(", name, ")"));
  }
  const auto* const bytes = reinterpret_cast<const unsigned char*>(given);
  const std::size_t known = std::min(size, sizeof(Struct));
  if (std::any_of(bytes + known, bytes + size, [](unsigned char byte) { return byte != 0; })) {
    throw InputError(
        sentence(name, " sets a field that Vincent ", vincent_version(), " does not have"));
  }
  std::memcpy(&copy, bytes, known);
  return copy;
}

std::optional<Seconds> timeout_of(double seconds);

}  // namespace vincent::c
