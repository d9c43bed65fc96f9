// Calls the C and C++ libraries of docs/findings.md. It takes a name and the coefficients, highest
// first, and prints the library's version, then the real and imaginary part of each value.
#include <Imath/ImathRoots.h>
#include <gsl/gsl_poly.h>
#include <gsl/gsl_version.h>

#include <cmath>
#include <complex>
#include <iomanip>
#include <iostream>
#include <map>
#include <opencv2/core.hpp>
#include <string>
#include <vector>

#define BOOST_MATH_STANDALONE
#include <boost/math/tools/cubic_roots.hpp>
#include <boost/math/tools/quartic_roots.hpp>

namespace {

using Numbers = std::vector<double>;
using Values = std::vector<std::complex<double>>;

Values opencv_cubic(const Numbers& p) {
  Numbers x;
  const int count = cv::solveCubic(p, x);
  return {x.begin(), x.begin() + count};
}

Values opencv_poly(const Numbers& p) {
  cv::Mat x;
  cv::solvePoly(Numbers(p.rbegin(), p.rend()), x);
  return {x.begin<std::complex<double>>(), x.end<std::complex<double>>()};
}

Values imath_cubic(const Numbers& p) {
  Numbers x(3);
  const int count = Imath::solveCubic(p.at(0), p.at(1), p.at(2), p.at(3), x.data());
  return {x.begin(), x.begin() + count};
}

Values gsl_cubic(const Numbers& p) {
  Numbers x(3);
  const int count = gsl_poly_solve_cubic(p.at(1) / p.at(0), p.at(2) / p.at(0), p.at(3) / p.at(0),
                                         &x.at(0), &x.at(1), &x.at(2));
  return {x.begin(), x.begin() + count};
}

// Boost writes a NaN for each root that is not real.
template <typename Roots>
Values without_padding(const Roots& roots) {
  Values values;
  for (const double root : roots) {
    if (!std::isnan(root)) {
      values.emplace_back(root);
    }
  }
  return values;
}

Values boost_cubic(const Numbers& p) {
  return without_padding(boost::math::tools::cubic_roots(p.at(0), p.at(1), p.at(2), p.at(3)));
}

Values boost_quartic(const Numbers& p) {
  return without_padding(
      boost::math::tools::quartic_roots(p.at(0), p.at(1), p.at(2), p.at(3), p.at(4)));
}

struct Library {
  const char* version;
  Values (*solve)(const Numbers&);
};

}  // namespace

int main(int argc, char** argv) {
  const std::map<std::string, Library> libraries{
      {"opencv-cubic", {CV_VERSION, opencv_cubic}},
      {"opencv-poly", {CV_VERSION, opencv_poly}},
      {"imath-cubic", {IMATH_VERSION_STRING, imath_cubic}},
      {"gsl-cubic", {gsl_version, gsl_cubic}},
      {"boost-cubic", {"unknown", boost_cubic}},
      {"boost-quartic", {"unknown", boost_quartic}}};
  const Library& library = libraries.at(argv[1]);
  Numbers coefficients;
  for (int i = 2; i < argc; ++i) {
    coefficients.push_back(std::stod(argv[i]));
  }
  std::cout << library.version << std::setprecision(17);
  for (const std::complex<double>& value : library.solve(coefficients)) {
    std::cout << ' ' << value.real() << ' ' << value.imag();
  }
  std::cout << '\n';
}
