#include "solvers/shared_calls.hpp"

#include <sys/mman.h>

#include <algorithm>
#include <bit>

namespace vincent::harness {
namespace {

constexpr std::size_t least_input_bytes = std::size_t{1} << 18U;  // a whole number of pages

void require(bool has_worked) {
  if (!has_worked) {
    throw std::system_error(errno, std::generic_category(), "cannot share memory with a solver");
  }
}

}  // namespace

SharedCalls::SharedCalls(std::size_t doubles)
    : input_bytes_(
          std::max(std::bit_ceil(header_bytes + doubles * sizeof(double)), least_input_bytes)) {
  file_.reset(memfd_create("vincent-calls", MFD_CLOEXEC));
  require(file_.number() >= 0);
  file_.lift();
  require(ftruncate(file_.number(), static_cast<off_t>((1 + output_per_input) * input_bytes_)) ==
          0);
  map(PROT_READ | PROT_WRITE);
}

SharedCalls::SharedCalls(Inherited memory) {
  file_.reset(memory.descriptor);
  const off_t bytes = lseek(file_.number(), 0, SEEK_END);
  require(bytes > 0);
  input_bytes_ = static_cast<std::size_t>(bytes) / (1 + output_per_input);
  map(PROT_READ);
  file_.reset();
}

SharedCalls::~SharedCalls() {
  munmap(input_, input_bytes_);
  munmap(output_, output_per_input * input_bytes_);
}

void SharedCalls::map(int input_access) {
  input_ = mmap(nullptr, input_bytes_, input_access, MAP_SHARED, file_.number(), 0);
  output_ = mmap(nullptr, output_per_input * input_bytes_, PROT_READ | PROT_WRITE, MAP_SHARED,
                 file_.number(), static_cast<off_t>(input_bytes_));
  require(input_ != MAP_FAILED && output_ != MAP_FAILED);
}

}  // namespace vincent::harness
