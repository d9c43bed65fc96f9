// Boost.Math's cubic_roots and quartic_roots (Boost 1.79 or later), over the plain protocol:
//   c++ -DREAL=double boost_math.cpp -o solver
//   vincent campaign --protocol plain --precision binary64 --degree 4 --backward 1e-8 -- ./solver
#include <array>
#include <cmath>
#include <iostream>

// The rest of Boost may be of another version, or absent.
#define BOOST_MATH_STANDALONE
#include <boost/math/tools/cubic_roots.hpp>
#include <boost/math/tools/quartic_roots.hpp>

#ifndef REAL
#define REAL double
#endif

template <typename Roots>
void print(const Roots& roots) {
  for (const double root : roots) {
    if (!std::isnan(root)) {  // NaN stands for a root that is not real
      std::cout << std::hexfloat << root << ' ';
    }
  }
}

int main() {
  std::ios::sync_with_stdio(false);
  for (std::size_t degree = 0; std::cin >> degree;) {
    std::array<REAL, 5> p{};
    for (std::size_t i = 0; i <= degree; ++i) {
      std::cin >> p.at(i);
    }
    if (degree == 4) {
      print(boost::math::tools::quartic_roots(p[4], p[3], p[2], p[1], p[0]));
    } else {
      print(boost::math::tools::cubic_roots(p[3], p[2], p[1], p[0]));
    }
    std::cout << std::endl;
  }
}
