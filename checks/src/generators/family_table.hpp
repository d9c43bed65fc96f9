#pragma once

#include <span>
#include <string_view>

#include "generators/families.hpp"

namespace vincent::checks {

enum class FamilyKind {
  plain,
  one_sided,  // aimed at an upper bound, so each case comes with its mirror and reverses
  floating,   // built in floating point
};

struct FamilyRow {
  std::string_view name;
  Case (*draw)(Choices&, Size);
  FamilyKind kind = FamilyKind::plain;
  // In each round of a campaign, for an exact solver and for one in floating point.
  std::size_t exact_draws = 1;
  std::size_t floating_draws = 1;
  std::size_t least_degree = 1;
  std::size_t since = 1;  // the first version of the stream that draws from it
};

// What reports call the two parts of a stream's opening.
constexpr const char* corpus_family = "corpus";
constexpr const char* exhaustive_family = "exhaustive";

std::span<const FamilyRow> family_rows();

// Up to this much of each limit, for a percentage that grows from 0 to 100.
Size size_limit(const Constraints& constraints, std::size_t percent);

// A case that meets the constraints: of that size or smaller, or failing that a small random one.
// Bit 0 of `symmetry` mirrors it, and bit 1 reverses it.
Case draw_fitting(const FamilyRow& family, Choices& choices, const Constraints& constraints,
                  Size size, std::size_t symmetry = 0);

// The problem as a case, with a range of its own if the constraints ask for one.
Case with_own_range(Case drawn, Choices& choices, const Constraints& constraints);

}  // namespace vincent::checks
