#include "campaigns/causes.hpp"

#include <algorithm>
#include <tuple>

#include "sentence.hpp"
#include "vincent/checks/shrink.hpp"

namespace vincent::checks {
namespace {

// Past this, no solver has a formula of its own for each degree.
constexpr std::size_t highest_formula = 4;

// A solver with a formula for each degree has causes for each. Any other fails alike at them all.
std::string cause_of(const Finding& finding, bool has_formulas) {
  if (!finding.is_gross()) {
    return "lost digits";
  }
  const Polynomial p = finding.problem.polynomial();
  std::string degree = has_formulas ? sentence("degree ", p.degree()) : "any degree";
  if (!finding.claim || !finding.claim->values || !finding.claim->not_numbers.empty()) {
    return degree;
  }
  const std::size_t values = finding.claim->values->size();
  const std::size_t roots = Oracle(p).count(finding.claim->range).with_multiplicity;
  if (values != roots) {
    return degree + (values < roots ? ", too few values" : ", too many values");
  }
  return has_formulas ? sentence(degree, ", ", counted(values, "value"), " for as many roots")
                      : degree + ", as many values as roots";
}

bool is_better_example(const Finding& a, const Finding& b) {
  const auto order = [](const Finding& finding) {
    const Severity& severity = finding.failure.severity;
    const Extent extent = Extent::of(Case::of(finding.problem));
    return std::tuple(finding.is_gross() ? -2 : -severity.harm,
                      regime_of(finding.problem) == Regime::extreme, strain_of(finding) / 4,
                      -severity.band().second, regime_of(finding.problem), extent.degree,
                      extent.bits, finding.index);
  };
  return order(a) < order(b);
}

}  // namespace

std::vector<Finding> one_of_each_cause(std::vector<Finding> findings, std::size_t max_degree,
                                       std::size_t most) {
  std::sort(findings.begin(), findings.end(), is_better_example);
  std::vector<Finding> kept;
  for (Finding& finding : findings) {
    finding.cause = cause_of(finding, max_degree <= highest_formula);
    const auto twin = std::find_if(kept.begin(), kept.end(), [&](const Finding& other) {
      return other.cause == finding.cause &&
             (!finding.is_gross() || other.failure.kind == finding.failure.kind);
    });
    if (twin == kept.end()) {
      kept.push_back(std::move(finding));
    } else {
      twin->count += finding.count;
    }
  }
  // One kind must not crowd out the others, so the last of the most numerous kind goes first.
  const auto gross_ones_like = [&](const Finding& finding) {
    return std::count_if(kept.begin(), kept.end(), [&](const Finding& other) {
      return finding.is_gross() && other.is_gross() && other.failure.kind == finding.failure.kind;
    });
  };
  while (kept.size() > most + (kept.empty() || kept.back().is_gross() ? 0 : 1)) {
    const auto last = std::max_element(
        kept.rbegin(), kept.rend(),
        [&](const auto& a, const auto& b) { return gross_ones_like(a) < gross_ones_like(b); });
    kept.erase(std::next(last).base());
  }
  return kept;
}

}  // namespace vincent::checks
