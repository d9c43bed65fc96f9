#include "arithmetic/float.hpp"

#ifdef __SSE2_MATH__
#include <xmmintrin.h>
#endif

namespace vincent {
namespace {

// False where that cannot be told cheaply. Saving and setting the whole state is far slower.
bool is_surely_default_arithmetic() {
#ifdef __SSE2_MATH__
  // long double has a control word of its own, with its precision, rounding and traps.
  constexpr unsigned x87_settings = 0x0F3F;
  constexpr unsigned x87_default = 0x033F;
  unsigned short x87 = 0;
  __asm__ volatile("fnstcw %0" : "=m"(x87));
  return (_mm_getcsr() & ~unsigned{_MM_EXCEPT_MASK}) == _MM_MASK_MASK &&
         (x87 & x87_settings) == x87_default;
#else
  return false;
#endif
}

}  // namespace

DefaultArithmetic::DefaultArithmetic() {
  if (!is_surely_default_arithmetic()) {
    std::fegetenv(&outer_.emplace());
    std::fesetenv(FE_DFL_ENV);
  }
}

DefaultArithmetic::~DefaultArithmetic() {
  if (outer_) {
    std::fesetenv(&*outer_);
  }
}

}  // namespace vincent
