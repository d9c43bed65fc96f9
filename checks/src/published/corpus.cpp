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
  std::vector<Problem> problems;
  for (const CorpusRow& row : {
#include "corpus_rows.inc"
       }) {
    problems.emplace_back().coefficients =
        parse_coefficients(row.polynomial, {.binary64 = row.binary64});
  }
  std::stable_sort(problems.begin(), problems.end(), [](const Problem& a, const Problem& b) {
    return is_simpler(a.polynomial(), b.polynomial());
  });
  return problems;
}

}  // namespace vincent::checks
