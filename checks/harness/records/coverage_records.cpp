#include "records/coverage_records.hpp"

#include <fmt/core.h>

#include "files/escape.hpp"

namespace vincent::harness {
namespace {

using checks::Extent;
using checks::OwnRanges;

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
