// The polynomial is evaluated exactly, so the curve is true however ill-conditioned it is.
#include "page/heights.hpp"

#include <algorithm>
#include <cmath>

#include "arithmetic/float.hpp"
#include "arithmetic/substitute.hpp"

namespace vincent::cli {

Heights relative_heights(const Polynomial& p, const std::vector<Rational>& points) {
  const Polynomial terms = absolute(p);
  Heights heights{{}, " The height is p(x) over the summed sizes of its terms."};
  for (const Rational& x : points) {
    const Rational value = evaluate(p, x);
    heights.values.push_back(value == 0 ? 0 : to_double(value / evaluate(terms, abs(x))));
  }
  return heights;
}

Heights plain_heights(const Polynomial& p, const std::vector<Rational>& points) {
  std::vector<Rational> values;
  Rational largest = 0;
  for (const Rational& x : points) {
    largest = std::max<Rational>(largest, abs(values.emplace_back(evaluate(p, x))));
  }
  Heights heights;
  std::vector<double> sizes;
  sizes.reserve(values.size());
  for (const Rational& value : values) {
    sizes.push_back(
        std::abs(heights.values.emplace_back(value == 0 ? 0 : to_double(value / largest))));
  }
  std::sort(sizes.begin(), sizes.end());
  if (const double low = sizes[sizes.size() / 4]; low < 0.01) {
    const double knee = std::max(low, 1e-300);
    for (double& height : heights.values) {
      height = std::asinh(height / knee) / std::asinh(1 / knee);
    }
    heights.remark = " Large heights are compressed.";
  }
  return heights;
}

}  // namespace vincent::cli
