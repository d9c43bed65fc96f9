// The table of families.
#include <array>

#include "generators/family_table.hpp"
#include "support/table.hpp"

namespace vincent::checks {
namespace {

constexpr FamilyKind plain_kind = FamilyKind::plain;
constexpr FamilyKind one_sided = FamilyKind::one_sided;
constexpr FamilyKind floating = FamilyKind::floating;

constexpr std::array family_table{
    FamilyRow{"small", draw_small, plain_kind, 2, 3},
    FamilyRow{"planted", draw_planted},
    FamilyRow{"dyadic", draw_dyadic},
    FamilyRow{"mediants", draw_mediants, plain_kind, 1, 0},
    FamilyRow{"on-bound", draw_on_bound, one_sided, 1, 0},
    FamilyRow{"zero-and-one", draw_zero_and_one},
    FamilyRow{"clusters", draw_clusters},
    FamilyRow{"repeated", draw_repeated},
    FamilyRow{"near-axis", draw_near_axis, plain_kind, 1, 1, 2},
    FamilyRow{"huge-and-tiny", draw_huge_and_tiny},
    FamilyRow{"sparse", draw_sparse},
    FamilyRow{"sign-runs", draw_sign_runs, one_sided, 1, 0},
    FamilyRow{"negative-leading", draw_negative_leading},
    FamilyRow{"low-degree", draw_low_degree},
    FamilyRow{"moved", draw_moved},
    FamilyRow{"chebyshev1", draw_chebyshev1},
    FamilyRow{"chebyshev2", draw_chebyshev2, plain_kind, 1, 0},
    FamilyRow{"laguerre", draw_laguerre, plain_kind, 1, 0},
    FamilyRow{"wilkinson", draw_wilkinson},
    FamilyRow{"mignotte", draw_mignotte, plain_kind, 1, 1, 3},
    FamilyRow{"random", draw_random, plain_kind, 2, 3},
    FamilyRow{"monic", draw_monic},
    FamilyRow{"x20products", draw_power_products, plain_kind, 1, 0},
    FamilyRow{"integerroots", draw_integer_roots},
    FamilyRow{"tight-bound", draw_tight_bound, one_sided, 3, 1},
    FamilyRow{"powers-of-two", draw_powers_of_two, one_sided, 5, 0},
    FamilyRow{"word-edges", draw_word_edges, plain_kind, 2, 0},
    FamilyRow{"far-roots", draw_far_roots, plain_kind, 2, 1, 2},
    FamilyRow{"unlucky-primes", draw_unlucky_primes, plain_kind, 1, 0, 2},
    FamilyRow{"close-pair", draw_close_pair, plain_kind, 2, 0, 2},
    FamilyRow{"ordinary", draw_ordinary_coefficients, floating, 0, 3},
    FamilyRow{"ordinary-roots", draw_ordinary_roots, floating, 1, 3},
    FamilyRow{"decimals", draw_decimals, floating, 0, 2},
    FamilyRow{"wide-exponents", draw_wide_exponents, floating, 1, 6},
    FamilyRow{"tiny-leading", draw_tiny_leading, floating, 0, 4},
    FamilyRow{"discriminant", draw_discriminant, floating, 1, 4, 2},
    FamilyRow{"rounded-multiple", draw_rounded_multiple, floating, 1, 3, 2},
    FamilyRow{"depressed", draw_depressed, floating, 0, 3, 2},
    FamilyRow{"range-ends", draw_range_ends, floating, 0, 3},
    FamilyRow{"torus", draw_torus, floating, 0, 2, 4},
    FamilyRow{"bezier", draw_bezier, floating, 0, 2},
    FamilyRow{"degree-raised", draw_degree_raised, floating, 0, 2, 2},
    FamilyRow{"impact", draw_impact, floating, 0, 2, 2},
    FamilyRow{"cash-flow", draw_cash_flow, floating, 0, 1},
    FamilyRow{"characteristic", draw_characteristic, floating, 0, 2},
    FamilyRow{"equal-modulus", draw_equal_modulus, plain_kind, 1, 1, 2},
    FamilyRow{"complex-clusters", draw_complex_clusters, plain_kind, 1, 1, 2},
    FamilyRow{"repeated-pairs", draw_repeated_pairs, plain_kind, 1, 1, 2},
    FamilyRow{"spread-moduli", draw_spread_moduli, plain_kind, 1, 1, 2},
};

}  // namespace

std::span<const FamilyRow> family_rows() { return family_table; }

std::vector<std::string_view> family_names() {
  std::vector<std::string_view> names;
  names.reserve(family_table.size());
  for (const FamilyRow& row : family_table) {
    names.push_back(row.name);
  }
  return names;
}

std::string_view family_named(std::string_view name) {
  return row_named(family_table, name, "family").name;
}

}  // namespace vincent::checks
