#include "verdicts/trial.hpp"

#include <algorithm>

#include "arithmetic/numbers.hpp"
#include "refine/bracket.hpp"
#include "text/decimal.hpp"

namespace vincent::checks {

RootIndices Trial::roots_in(const Range& range) const {
  const RootIndices all = oracle.roots_in(range);
  return {std::clamp(all.first, in_range.first, in_range.last),
          std::clamp(all.last, in_range.first, in_range.last)};
}

Exhibit Trial::exhibit(std::size_t root) {
  const RealRoot& found = oracle.roots().at(root);
  const RealRoot close = found.refined(128);
  const ExponentRange widest;
  Bracket bracket(found.refined(8));
  const Rational simplest = simplest_between(close.lo(), close.hi());
  if (compare(close, simplest) == 0) {
    return {Range::point(simplest), "the root " + brief(simplest)};
  }
  std::vector<std::optional<Rational>> claimed{claim.upper_bound, claim.lower_bound, claim.range.lo,
                                               claim.range.hi};
  if (claim.roots) {
    for (const ClaimedInterval& interval : *claim.roots) {
      claimed.insert(claimed.end(), {interval.lo, interval.hi});
    }
  }
  for (const std::optional<Rational>& x : claimed) {
    if (x) {
      bracket.split_at(*x);
    }
  }
  return {bracket.interval().range(), "the root near " + close.to_decimal(17)};
}

std::string_view word_for(Selection selection) {
  return selection == Selection::smallest ? "smallest" : "largest";
}

std::string brief(const Rational& x) {
  return bit_length(x.get_num()) + bit_length(x.get_den()) <= 80 && x.get_den() < 1 << 20
             ? x.get_str()
             : rounded_decimal(x, 17);
}

}  // namespace vincent::checks
