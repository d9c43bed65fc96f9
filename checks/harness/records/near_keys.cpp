#include "records/near_keys.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <vector>

#include "records/claims.hpp"
#include "text/characters.hpp"

namespace vincent::harness {
namespace {

using Keys = std::vector<std::string_view>;

// Whether at most that many insertions, deletions, changes or swaps of neighbours turn a into b.
bool is_within_edits(std::string_view a, std::string_view b, std::size_t edits) {
  while (!a.empty() && !b.empty() && a.front() == b.front()) {
    a.remove_prefix(1);
    b.remove_prefix(1);
  }
  if (a.empty() || b.empty() || edits == 0) {
    return std::max(a.size(), b.size()) <= edits;
  }
  const auto after = [&](std::size_t in_a, std::size_t in_b) {
    return is_within_edits(a.substr(in_a), b.substr(in_b), edits - 1);
  };
  const bool is_swap = a.size() > 1 && b.size() > 1 && a[0] == b[1] && a[1] == b[0];
  return after(1, 0) || after(0, 1) || after(1, 1) || (is_swap && after(2, 2));
}

std::string bare_letters(std::string_view key) {
  std::string letters = lower_case(key);
  std::erase_if(letters, [](char c) { return c == '_' || c == '-' || c == ' '; });
  return letters;
}

// A slip of the keyboard, another style of name, or an abbreviation such as "mult" or "vals".
bool is_near(std::string_view key, std::string_view known) {
  const std::string given = bare_letters(key);
  const std::string meant = bare_letters(known);
  const std::string stem = given.substr(0, given.size() - (given.ends_with('s') ? 1 : 0));
  const std::size_t edits = meant.size() >= 8 ? 3 : (meant.size() >= 4 ? 1 : 0);
  return is_within_edits(given, meant, edits) || (stem.size() >= 3 && meant.starts_with(stem));
}

void add_near_keys(const Json& object, const Keys& known, Warnings& warnings) {
  if (!object.is_object()) {
    return;
  }
  for (const auto& member : object.items()) {
    const std::string& key = member.key();
    if (std::find(known.begin(), known.end(), key) != known.end()) {
      continue;
    }
    const auto meant = std::find_if(known.begin(), known.end(),
                                    [&](std::string_view name) { return is_near(key, name); });
    if (meant != known.end()) {
      warnings.add(
          fmt::format("the key {} is ignored; did you mean \"{}\"?", json_line(key), *meant));
    }
  }
}

}  // namespace

Warnings near_keys_in(const Json& fields) {
  Keys of_record{"id",   "coefficients", "polynomial", "binary64", "range",
                 "skip", "precision",    "basis",      "domain"};
  Keys of_root{"lo", "hi"};
  for (const ClaimPart& part : claim_parts()) {
    (part.shape == ClaimPart::Shape::detail ? of_root : of_record).push_back(part.name);
  }
  Warnings warnings;
  add_near_keys(fields, of_record, warnings);
  if (fields.contains("roots")) {
    for (const Json& root : fields["roots"]) {
      add_near_keys(root, of_root, warnings);
    }
  }
  return warnings;
}

}  // namespace vincent::harness
