#pragma once

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

namespace vincent::harness {

// Where a child process finds the one descriptor that it may inherit beside its streams.
constexpr int inherited_descriptor = STDERR_FILENO + 1;

// Owns a file descriptor.
class Descriptor {
 public:
  Descriptor() = default;
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() { reset(); }

  [[nodiscard]] int number() const { return number_; }
  void reset(int number = -1) {
    if (number_ >= 0) {
      close(number_);
    }
    number_ = number;
  }
  // Moves it above the numbers that a child is given. If one of our standard streams is closed, it
  // may have taken that number, and would then receive our own output.
  void lift() {
    if (number_ <= inherited_descriptor) {
      const int moved = fcntl(number_, F_DUPFD_CLOEXEC, inherited_descriptor + 1);
      if (moved < 0) {
        throw std::system_error(errno, std::generic_category(), "cannot open a descriptor");
      }
      reset(moved);
    }
  }

 private:
  int number_ = -1;
};

}  // namespace vincent::harness
