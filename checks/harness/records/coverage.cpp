#include "records/coverage.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "arithmetic/numbers.hpp"
#include "files/escape.hpp"
#include "sentence.hpp"

namespace vincent::harness {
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

Json json_of_extent(const Extent& extent) {
  return {{"cases", extent.cases}, {"max_degree", extent.degree}, {"max_bits", extent.bits}};
}

Extent extent_from(const Json& fields) {
  return {count_at(fields, "cases"), count_at(fields, "max_degree"), count_at(fields, "max_bits")};
}

std::string text_of_ranges(const OwnRanges& ranges) {
  std::string names;
  std::size_t named = 0;
  for (const auto& [name, cases] : ranges.examples) {
    names += (names.empty() ? "" : ", ") + name;
    named += cases;
  }
  return fmt::format("range: in {} the solver answered only for {}{}, with {} of their {}\n",
                     counted(ranges.cases, "case"), names,
                     named < ranges.cases ? " and others" : "", ranges.roots_inside,
                     counted(ranges.roots, "real root"));
}

}  // namespace

Extent Extent::of(const checks::Case& subject) {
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

Coverage Coverage::of_claim(const checks::Case& subject, const checks::Claim& claim,
                            const checks::Verdict& verdict) {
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
    checks::Oracle oracle(subject.polynomial);
    coverage.own_ranges = {1,
                           oracle.count(asked).distinct,
                           answered.is_empty() ? 0 : oracle.count(answered).distinct,
                           {{abridged(to_string(claim.range)), 1}}};
  }
  return coverage;
}

Coverage Coverage::of_properties(const checks::Case& subject) {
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

std::string text_of_excused(std::size_t roots) {
  return fmt::format("excused: {} with no value, which the backward error allows",
                     counted(roots, "real root"));
}

Json json_of(const Coverage& coverage) {
  if (coverage.unrecorded > 0 && coverage.claims.empty()) {
    return Json::object();  // counts of 0 would be false
  }
  Json counts = Json::object();
  for (const ClaimPart& part : claim_parts()) {
    counts[std::string(part.name)] = 0U;
  }
  Json extents = Json::object();
  for (const auto& [name, extent] : coverage.claims) {
    counts[name] = extent.cases;
    extents[name] = json_of_extent(extent);
  }
  const OwnRanges& ranges = coverage.own_ranges;
  return {{"claims", std::move(counts)},
          {"excused_roots", coverage.excused_roots},
          {"coverage",
           {{"claims", std::move(extents)},
            {"whole_range", json_of_extent(coverage.whole)},
            {"own_ranges",
             {{"cases", ranges.cases},
              {"roots", ranges.roots},
              {"roots_inside", ranges.roots_inside},
              {"examples", ranges.examples}}},
            {"excusing_cases", coverage.excusing_cases},
            {"unrecorded", coverage.unrecorded}}}};
}

Coverage coverage_from(const Json& report, std::size_t judged) {
  if (!report.contains("coverage")) {
    return {.unrecorded = judged};
  }
  const Json& fields = report["coverage"];
  const Json& ranges = fields.at("own_ranges");
  Coverage coverage{
      {},
      extent_from(fields.at("whole_range")),
      {count_at(ranges, "cases"), count_at(ranges, "roots"), count_at(ranges, "roots_inside")},
      count_at(fields, "unrecorded"),
      count_at(report, "excused_roots"),
      count_at(fields, "excusing_cases")};
  for (const auto& claim : fields.at("claims").items()) {
    coverage.claims[claim.key()] = extent_from(claim.value());
  }
  for (const auto& example : ranges.at("examples").items()) {
    coverage.own_ranges.examples[example.key()] = count_at(ranges["examples"], example.key());
  }
  return coverage;
}

std::string text_of(const Coverage& coverage) {
  std::string text;
  for (const auto& [name, extent] : coverage.claims) {
    text += fmt::format("judged: {} in {}, up to degree {} and {}\n", name,
                        counted(extent.cases, "case"), extent.degree, counted(extent.bits, "bit"));
  }
  if (coverage.unrecorded > 0) {
    text += fmt::format("judged: {} from reports that do not list their claims\n",
                        counted(coverage.unrecorded, "case"));
  }
  if (coverage.own_ranges.cases > 0) {
    text += text_of_ranges(coverage.own_ranges);
  }
  if (coverage.excused_roots > 0) {
    text += fmt::format("{}, in {}\n", text_of_excused(coverage.excused_roots),
                        counted(coverage.excusing_cases, "case"));
  }
  return printable(text);
}

}  // namespace vincent::harness
