#pragma once

#include "generators/ingredients.hpp"

namespace vincent::checks {

// The papers' families.
Case draw_chebyshev1(Choices& choices, Size size);
Case draw_chebyshev2(Choices& choices, Size size);
Case draw_laguerre(Choices& choices, Size size);
Case draw_wilkinson(Choices& choices, Size size);
Case draw_mignotte(Choices& choices, Size size);
Case draw_random(Choices& choices, Size size);
Case draw_monic(Choices& choices, Size size);
Case draw_power_products(Choices& choices, Size size);
Case draw_integer_roots(Choices& choices, Size size);

// Families built from their roots.
Case draw_planted(Choices& choices, Size size);
Case draw_dyadic(Choices& choices, Size size);
Case draw_mediants(Choices& choices, Size size);
Case draw_zero_and_one(Choices& choices, Size size);
Case draw_clusters(Choices& choices, Size size);
Case draw_repeated(Choices& choices, Size size);
Case draw_near_axis(Choices& choices, Size size);
Case draw_huge_and_tiny(Choices& choices, Size size);

// Families built from their coefficients.
Case draw_small(Choices& choices, Size size);
Case draw_on_bound(Choices& choices, Size size);
Case draw_sparse(Choices& choices, Size size);
Case draw_sign_runs(Choices& choices, Size size);
Case draw_negative_leading(Choices& choices, Size size);
Case draw_low_degree(Choices& choices, Size size);
Case draw_moved(Choices& choices, Size size);

// Families built from where exact solvers are tight.
Case draw_tight_bound(Choices& choices, Size size);
Case draw_powers_of_two(Choices& choices, Size size);
Case draw_word_edges(Choices& choices, Size size);
Case draw_far_roots(Choices& choices, Size size);
Case draw_unlucky_primes(Choices& choices, Size size);
Case draw_close_pair(Choices& choices, Size size);

// Families with full mantissas.
Case draw_ordinary_coefficients(Choices& choices, Size size);
Case draw_ordinary_roots(Choices& choices, Size size);
Case draw_decimals(Choices& choices, Size size);
Case draw_wide_exponents(Choices& choices, Size size);
Case draw_tiny_leading(Choices& choices, Size size);
Case draw_discriminant(Choices& choices, Size size);
Case draw_rounded_multiple(Choices& choices, Size size);
Case draw_depressed(Choices& choices, Size size);
Case draw_range_ends(Choices& choices, Size size);

// Families aimed at solvers that find all the roots.
Case draw_equal_modulus(Choices& choices, Size size);
Case draw_complex_clusters(Choices& choices, Size size);
Case draw_repeated_pairs(Choices& choices, Size size);
Case draw_spread_moduli(Choices& choices, Size size);

// Families from applications.
Case draw_torus(Choices& choices, Size size);
Case draw_bezier(Choices& choices, Size size);
Case draw_degree_raised(Choices& choices, Size size);
Case draw_impact(Choices& choices, Size size);
Case draw_cash_flow(Choices& choices, Size size);
Case draw_characteristic(Choices& choices, Size size);

}  // namespace vincent::checks
