#include "campaigns/claim_parts.hpp"

#include <algorithm>
#include <set>

#include "support/table.hpp"

namespace vincent::checks {
namespace {

template <auto Member>
bool has_member(const Claim& claim) {
  return (claim.*Member).has_value();
}

bool has_multiplicity(const ClaimedInterval& root) { return root.multiplicity.has_value(); }

bool has_any_multiplicity(const Claim& claim) {
  return claim.roots && std::any_of(claim.roots->begin(), claim.roots->end(), has_multiplicity);
}

bool has_every_multiplicity(const Claim& claim) {
  return claim.roots && std::all_of(claim.roots->begin(), claim.roots->end(), has_multiplicity);
}

}  // namespace

const std::vector<ClaimPart>& claim_parts() {
  using Shape = ClaimPart::Shape;
  static const std::vector<ClaimPart> table{
      {"roots", Shape::pairs, false, has_member<&Claim::roots>},
      {"multiplicity", Shape::detail, false, has_any_multiplicity, has_every_multiplicity},
      {"values", Shape::list, true, has_member<&Claim::values>},
      {"complex_values", Shape::pairs, true, has_member<&Claim::complex_values>},
      {"count", Shape::number, false, has_member<&Claim::count>},
      {"upper_bound", Shape::number, false, has_member<&Claim::upper_bound>},
      {"lower_bound", Shape::number, false, has_member<&Claim::lower_bound>},
  };
  return table;
}

std::vector<ClaimPart> claim_parts_named(std::string_view names) {
  std::set<std::string_view> named;
  for (std::size_t start = 0; start <= names.size();) {
    const std::size_t end = std::min(names.find(',', start), names.size());
    std::string name(names.substr(start, end - start));
    std::erase(name, ' ');
    named.insert(row_named(claim_parts(), name, "claim").name);
    start = end + 1;
  }
  std::vector<ClaimPart> parts = claim_parts();
  std::erase_if(parts, [&](const ClaimPart& part) { return !named.contains(part.name); });
  return parts;
}

ClaimPart returned_part_named(std::string_view name) {
  std::vector<ClaimPart> parts = claim_parts();
  std::erase_if(parts,
                [](const ClaimPart& part) { return part.shape == ClaimPart::Shape::detail; });
  return row_named(parts, name, "claim");
}

}  // namespace vincent::checks
