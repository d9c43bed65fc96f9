// The table of properties.
#include "vincent/checks/properties.hpp"

#include <array>

#include "fingerprint.hpp"
#include "properties/subject.hpp"
#include "support/table.hpp"

namespace vincent::checks {
namespace {

struct PropertyRow {
  std::string_view group;
  std::string_view name;
  void (*check)(Subject&);
};

constexpr std::array property_table{
    PropertyRow{"arithmetic", "product", products_match_twins},
    PropertyRow{"arithmetic", "taylor-shift", shifts_match_twins},
    PropertyRow{"arithmetic", "square-free", square_free_parts_multiply_back},
    PropertyRow{"arithmetic", "enclosure", enclosures_hold_values},
    PropertyRow{"arithmetic", "subdivision", subdivisions_match_twins},
    PropertyRow{"arithmetic", "text", text_reads_back},
    PropertyRow{"bounds", "bound-valid", bounds_are_valid},
    PropertyRow{"bounds", "pairing", pairings_prove_bounds},
    PropertyRow{"bounds", "bound-order", bounds_are_ordered},
    PropertyRow{"methods", "isolation", every_method_isolates},
    PropertyRow{"methods", "same-tree", bisections_agree},
    PropertyRow{"methods", "range", ranges_select_roots},
    PropertyRow{"theorems", "descartes", descartes_rule},
    PropertyRow{"theorems", "budan-fourier", budan_and_fourier},
    PropertyRow{"theorems", "uspensky-test", uspensky_test},
    PropertyRow{"theorems", "vincent-test", vincent_test},
    PropertyRow{"theorems", "vincent-bisection", vincent_theorem_by_bisection},
    PropertyRow{"theorems", "vincent-fractions", vincent_theorem_by_fractions},
    PropertyRow{"theorems", "sector", sector_theorem},
    PropertyRow{"theorems", "circles", circle_theorems},
    PropertyRow{"relations", "substitution", substitutions_move_roots},
    PropertyRow{"relations", "rootless-factor", rootless_factors_change_nothing},
    PropertyRow{"relations", "products-and-powers", products_join_roots},
    PropertyRow{"refinement", "rounding", roots_round_correctly},
    PropertyRow{"refinement", "comparison", comparisons_are_exact},
    PropertyRow{"refinement", "continued-fraction", continued_fractions_converge},
    PropertyRow{"judge", "oracle", oracle_finds_planted_roots},
    PropertyRow{"judge", "fast-judge", fast_judge_equals_sturm},
    PropertyRow{"judge", "certificate", certificates_prove_only_truth},
    PropertyRow{"judge", "interval-verdict", interval_verdicts_follow_definition},
    PropertyRow{"judge", "value-verdict", value_verdicts_follow_definition},
    PropertyRow{"judge", "backward-verdict", backward_verdicts_follow_definition},
    PropertyRow{"staged", "staged-verdict", staged_verdicts_pass_only_right_answers},
    PropertyRow{"scale", "planted-at-scale", fast_judge_finds_planted_roots},
    PropertyRow{"problems", "basis", bases_follow_definition},
    PropertyRow{"problems", "stable-solver", stable_solvers_pass_in_every_basis},
    PropertyRow{"problems", "backward-in-basis", backward_errors_count_in_every_basis},
    PropertyRow{"problems", "backward-with-distance", nearby_roots_pass_within_distance},
    PropertyRow{"problems", "grade", grades_follow_their_levels},
    PropertyRow{"complex", "planted-complex", planted_complex_roots_are_found},
    PropertyRow{"complex", "discs-and-sturm", discs_agree_with_sturm},
    PropertyRow{"complex", "conjugates", discs_are_symmetric},
    PropertyRow{"complex", "complex-decimals", decimals_hold_roots},
    PropertyRow{"complex", "inclusion", inclusion_bounds_hold},
    PropertyRow{"complex", "obreschkoff", obreschkoff_theorems},
    PropertyRow{"complex", "complex-verdict", complex_verdicts_follow_definition},
    PropertyRow{"complex", "complex-backward", complex_backward_set_is_exact},
    PropertyRow{"complex", "crowding", backward_stable_answers_pass},
};

}  // namespace

std::vector<std::string_view> property_names() { return property_names(""); }

std::vector<std::string_view> property_names(std::string_view group) {
  std::vector<std::string_view> names;
  for (const PropertyRow& row : property_table) {
    if (group.empty() || row.group == group) {
      names.push_back(row.name);
    }
  }
  if (names.empty()) {
    throw InputError(sentence("no group of properties is named '", group, "'"));
  }
  return names;
}

std::string describe(const Case& subject, const Violation& violation) {
  return sentence("the property '", violation.property, "' fails for ", subject.polynomial, ": ",
                  violation.message, "\nrepeat it with: echo '", subject.polynomial,
                  "' | vincent replay -");
}

PropertyResult check_properties(const Case& subject, const std::vector<std::string_view>& names) {
  std::vector<const PropertyRow*> rows;
  rows.reserve(names.size());
  for (const std::string_view name : names) {
    rows.push_back(&row_named(property_table, name, "property"));
  }
  PropertyResult result;
  std::string_view current = "oracle";
  try {
    const Polynomial& p = subject.polynomial;
    const SturmOracle oracle(p);
    const std::vector<RootInterval> roots = oracle.isolate();
    const std::uint64_t seed = fingerprint(to_string(p));
    for (const PropertyRow* row : rows) {
      current = row->name;
      Subject s{subject, p, oracle, roots, Choices(seed, fingerprint(current)), result.reached};
      row->check(s);
    }
  } catch (const std::exception& error) {
    TimeLimit::check();  // any other limit that was reached is a failure to finish
    result.violation = {std::string(current), error.what()};
  }
  return result;
}

}  // namespace vincent::checks
