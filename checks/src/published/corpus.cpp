#include <algorithm>

#include "vincent/checks/case_stream.hpp"
#include "vincent/checks/shrink.hpp"

namespace vincent::checks {
namespace {

struct CorpusRow {
  const char* polynomial;
  bool binary64 = false;
};

}  // namespace

std::vector<Problem> corpus_problems() {
  std::vector<Case> cases;  // each is expanded once, and not in every comparison
  for (const CorpusRow& row : {
#include "corpus_rows.inc"
       }) {
    Problem problem;
    problem.coefficients = parse_coefficients(row.polynomial, {.binary64 = row.binary64});
    cases.push_back(Case::of(problem));
  }
  std::stable_sort(cases.begin(), cases.end(), [](const Case& a, const Case& b) {
    return is_simpler(a.polynomial, b.polynomial);
  });
  std::vector<Problem> problems;
  problems.reserve(cases.size());
  for (Case& sorted : cases) {
    problems.push_back(std::move(sorted.problem));
  }
  return problems;
}

}  // namespace vincent::checks
