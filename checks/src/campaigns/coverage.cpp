#include "campaigns/coverage.hpp"

#include <algorithm>

#include "arithmetic/numbers.hpp"
#include "sentence.hpp"

namespace vincent::checks {
namespace {

constexpr std::size_t most_example_ranges = 3;

Range common_part(Range a, const Range& b) {
  if (b.lo && (!a.lo || *b.lo > *a.lo || (*b.lo == *a.lo && !b.lo_closed))) {
    a.lo = b.lo;
    a.lo_closed = b.lo_closed;
  }
  if (b.hi && (!a.hi || *b.hi < *a.hi || (*b.hi == *a.hi && !b.hi_closed))) {
    a.hi = b.hi;
    a.hi_closed = b.hi_closed;
  }
  return a;
}

}  // namespace

Extent Extent::of(const Case& subject) {
  const bool is_exact = subject.problem.precision == Precision::exact;
  Extent extent{1, subject.polynomial.degree()};
  for (const Rational& c : subject.problem.coefficients) {
    const long bits = is_exact || c == 0 ? bit_length(c.get_num())
                                         : std::abs(floor_log2(c)) + (abs(c) < 1 ? 0 : 1);
    extent.bits = std::max(extent.bits, static_cast<std::size_t>(bits));
  }
  return extent;
}

void Extent::include(const Extent& other) {
  cases += other.cases;
  degree = std::max(degree, other.degree);
  bits = std::max(bits, other.bits);
}

// A name that is among the first few of all is among the first few of each part, so its count is
// whole.
void OwnRanges::include(const OwnRanges& other) {
  cases += other.cases;
  roots += other.roots;
  roots_inside += other.roots_inside;
  for (const auto& [name, count] : other.examples) {
    examples[name] += count;
  }
  while (examples.size() > most_example_ranges) {
    examples.erase(std::prev(examples.end()));
  }
}

Coverage Coverage::of_claim(const Case& subject, const Claim& claim, const Verdict& verdict) {
  Coverage coverage{.excused_roots = verdict.excused_roots,
                    .excusing_cases = verdict.excused_roots > 0 ? 1U : 0U};
  const Extent extent = Extent::of(subject);
  const Range& asked = subject.problem.range;
  for (const ClaimPart& part : claim_parts()) {
    if (part.is_in(claim)) {
      coverage.claims.emplace(part.name, extent);
    }
  }
  const Range answered = common_part(asked, claim.range);
  if (answered == asked) {
    coverage.whole = extent;
  } else {
    Oracle oracle(subject.polynomial);
    coverage.own_ranges = {1,
                           oracle.count(asked).distinct,
                           answered.is_empty() ? 0 : oracle.count(answered).distinct,
                           {{abridged(to_string(claim.range)), 1}}};
  }
  return coverage;
}

Coverage Coverage::of_properties(const Case& subject) {
  return {{{"properties", Extent::of(subject)}}, Extent::of(subject)};
}

void Coverage::include(const Coverage& other) {
  for (const auto& [name, extent] : other.claims) {
    claims[name].include(extent);
  }
  whole.include(other.whole);
  own_ranges.include(other.own_ranges);
  unrecorded += other.unrecorded;
  excused_roots += other.excused_roots;
  excusing_cases += other.excusing_cases;
}

bool Coverage::goes_beyond_constants() const {
  return std::any_of(claims.begin(), claims.end(),
                     [](const auto& claim) { return claim.second.degree > 0; });
}

bool Coverage::uses_tolerance() const {
  return std::any_of(claim_parts().begin(), claim_parts().end(), [this](const ClaimPart& part) {
    return part.needs_tolerance && claims.contains(std::string(part.name));
  });
}

}  // namespace vincent::checks
