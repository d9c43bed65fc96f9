#pragma once

#include <set>
#include <stdexcept>
#include <string>

#include "generators/ingredients.hpp"
#include "sentence.hpp"
#include "vincent/checks/generators.hpp"
#include "vincent/checks/verdict.hpp"
#include "vincent/vincent.hpp"

namespace vincent::checks {

struct Broken : std::runtime_error {
  using std::runtime_error::runtime_error;
};

template <typename... Parts>
void expect(bool holds, const Parts&... otherwise) {
  if (!holds) {
    throw Broken(sentence(otherwise...));
  }
}

// What a property works on.
struct Subject {
  const Case& drawn;
  const Polynomial& p;
  const SturmOracle& oracle;
  const std::vector<RootInterval>& roots;  // by the oracle
  Choices choices;
  std::set<std::string>& reached;

  void reach(const char* branch, bool taken = true) {
    if (taken) {
      reached.insert(branch);
    }
  }

  // Small enough for the checks whose cost multiplies.
  [[nodiscard]] bool is_small() const;
  // Often a root, an end of a root's interval, or a point inside one.
  Rational draw_point();
  // Two different such points, in order.
  std::pair<Rational, Rational> draw_interval();
  // Open, closed, unbounded or empty.
  Range draw_range();

  // The sign of root - x, by the oracle.
  [[nodiscard]] int side_of(std::size_t root, const Rational& x) const;
  [[nodiscard]] bool holds_root(const Range& range, std::size_t root) const;
  // That these are the oracle's roots in the range, in valid intervals.
  void expect_isolated(const std::vector<RootInterval>& found, const Range& range,
                       const std::string& who) const;
  // By both oracles. The verdict must be "correct" or "wrong".
  [[nodiscard]] Verdict judged(const Claim& claim, JudgeOptions options) const;
};

Verdict judged_by_both(const Problem& problem, const Claim& claim, JudgeOptions options);
std::vector<RootInterval> intervals_of(const std::vector<RealRoot>& roots);

// methods.cpp
void every_method_isolates(Subject& s);
void bisections_agree(Subject& s);
void ranges_select_roots(Subject& s);
// bounds.cpp
void bounds_are_valid(Subject& s);
void pairings_prove_bounds(Subject& s);
void bounds_are_ordered(Subject& s);
// theorems.cpp
void descartes_rule(Subject& s);
void budan_and_fourier(Subject& s);
void uspensky_test(Subject& s);
void vincent_test(Subject& s);
void vincent_theorem_by_bisection(Subject& s);
void vincent_theorem_by_fractions(Subject& s);
void sector_theorem(Subject& s);
void circle_theorems(Subject& s);
// relations.cpp
void substitutions_move_roots(Subject& s);
void rootless_factors_change_nothing(Subject& s);
void products_join_roots(Subject& s);
// arithmetic.cpp
void products_match_twins(Subject& s);
void shifts_match_twins(Subject& s);
void square_free_parts_multiply_back(Subject& s);
void enclosures_hold_values(Subject& s);
void subdivisions_match_twins(Subject& s);
// text.cpp
void text_reads_back(Subject& s);
// refinement.cpp
void roots_round_correctly(Subject& s);
void comparisons_are_exact(Subject& s);
void continued_fractions_converge(Subject& s);
// oracles.cpp
void oracle_finds_planted_roots(Subject& s);
void fast_judge_equals_sturm(Subject& s);
// certificates.cpp
void certificates_prove_only_truth(Subject& s);
// fast_judge.cpp
void fast_judge_finds_planted_roots(Subject& s);
// interval_verdicts.cpp
void interval_verdicts_follow_definition(Subject& s);
// value_verdicts.cpp
void value_verdicts_follow_definition(Subject& s);
// backward_verdicts.cpp
void backward_verdicts_follow_definition(Subject& s);
// near_the_edge.cpp
void staged_verdicts_pass_only_right_answers(Subject& s);
// problems.cpp
// The polynomial's coefficients, in any basis on any domain.
Problem draw_problem(Subject& s);
void bases_follow_definition(Subject& s);
void stable_solvers_pass_in_every_basis(Subject& s);
void backward_errors_count_in_every_basis(Subject& s);
// grades.cpp
void nearby_roots_pass_within_distance(Subject& s);
void grades_follow_their_levels(Subject& s);
// complex_discs.cpp
void planted_complex_roots_are_found(Subject& s);
void discs_agree_with_sturm(Subject& s);
void discs_are_symmetric(Subject& s);
void decimals_hold_roots(Subject& s);
void inclusion_bounds_hold(Subject& s);
void obreschkoff_theorems(Subject& s);
// complex_verdicts.cpp
void complex_verdicts_follow_definition(Subject& s);
void complex_backward_set_is_exact(Subject& s);
void backward_stable_answers_pass(Subject& s);

}  // namespace vincent::checks
