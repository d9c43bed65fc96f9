#pragma once

#include <string>
#include <string_view>

// A solver that is a function in a shared library. A child process, the host, loads and calls it.
namespace vincent::harness {

struct Library {
  std::string file;
  std::string symbol = "solve";

  // From FILE or FILE:SYMBOL. Throws InputError.
  static Library named(const std::string& text);
  [[nodiscard]] std::string text() const;
};

// The host is this program once more, as a threaded one cannot safely fork and go on. So `main`
// must pass the words that follow this one to `host_library`, before it does anything else.
constexpr std::string_view host_flag = "--host-library";
int host_library(const Library& library);

}  // namespace vincent::harness
