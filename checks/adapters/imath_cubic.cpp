// Imath's solveCubic, over the plain protocol:
//   c++ imath_cubic.cpp -o solver
//   vincent campaign --protocol plain --precision binary64 --degree 3 --backward 1e-8 -- ./solver
#include <Imath/ImathRoots.h>

#include <array>
#include <cstdio>

int main() {
  double a = 0;
  double b = 0;
  double c = 0;
  double d = 0;
  while (std::scanf(" 3 %lf %lf %lf %lf", &d, &c, &b, &a) == 4) {
    std::array<double, 3> roots{};
    // It counts a repeated root once.
    const int count = Imath::solveCubic(a, b, c, d, roots.data());
    std::printf("values");
    for (int i = 0; i < count; ++i) {
      std::printf(" %a", roots.at(static_cast<std::size_t>(i)));
    }
    std::printf("\n");
    std::fflush(stdout);
  }
}
