#include "campaigns/finding.hpp"

#include <algorithm>
#include <tuple>

#include "arithmetic/numbers.hpp"
#include "arithmetic/substitute.hpp"

namespace vincent::checks {
namespace {

// One that was stored without a grade gives way only to a gross one.
std::pair<Grade, int> band_of(const std::optional<Severity>& severity) {
  return severity.value_or(Severity{Grade::inaccurate, 1}).band();
}

// Of the mantissas.
long digits_of(const Problem& problem) {
  long digits = 0;
  for (const Rational& c : problem.coefficients) {
    digits +=
        c == 0 ? 0 : bit_length(c.get_num()) - static_cast<long>(mpz_scan1(c.get_num_mpz_t(), 0));
  }
  return digits;
}

// Of a lost root: how many binary places a rounding of the coefficients costs it, beyond a few.
long frailty_of(const Finding& finding) {
  const std::optional<Fault>& fault = finding.failure.fault;
  if (!fault || fault->kind != FaultKind::missed_root || fault->imaginary_witness ||
      !fault->witness.lo || !fault->witness.hi || finding.problem.basis != Basis::monomial ||
      finding.problem.precision == Precision::exact) {
    return 0;
  }
  const Polynomial p = finding.problem.polynomial();
  const Rational x = midpoint(*fault->witness.lo, *fault->witness.hi);
  const Rational slope = x * evaluate(derivative(p), x);
  return slope == 0 ? 0 : std::max(floor_log2(evaluate(absolute(p), abs(x)) / slope) - 3, 0L);
}

// The greater comes first. What an earlier release did not record plays no part.
auto gravity_of(const Finding& finding) {
  const auto [grade, harm] =
      band_of(finding.severity ? std::optional(finding.failure.severity) : std::nullopt);
  const Regime regime = finding.cause.empty() ? Regime::small : regime_of(finding.problem);
  const long strain = finding.is_gross() ? strain_of(finding) : 0;
  return std::tuple(grade, regime != Regime::extreme, -strain / 4, regime == Regime::small, harm);
}

}  // namespace

long faintness_of(const Problem& problem, const std::optional<Fault>& fault) {
  constexpr long plain_places = 4;
  if (!fault || !fault->witness.lo || !fault->witness.hi || problem.basis != Basis::monomial) {
    return 0;
  }
  // The value at fault may be 0, so the smallest other root counts too, as the coefficients tell
  // it.
  const Polynomial p = without_root_at_zero(problem.polynomial());
  long size = 0;
  for (std::size_t i = 1; i <= p.degree(); ++i) {
    if (p[i] != 0) {
      size = std::min(size, (bit_length(p[0]) - bit_length(p[i])) / static_cast<long>(i));
    }
  }
  for (const Range& ends : {fault->witness, fault->imaginary_witness.value_or(Range{})}) {
    for (const Rational& end : {ends.lo.value_or(0), ends.hi.value_or(0)}) {
      size = end == 0 ? size : std::max(size, floor_log2(end));
    }
  }
  return std::max(-size - plain_places, 0L);
}

long strain_of(const Finding& finding) {
  constexpr long readable_length = 6;
  return faintness_of(finding.problem, finding.failure.fault) + frailty_of(finding) +
         2L * finding.failure.severity.mildness() +
         2 * std::max(std::ssize(finding.problem.coefficients) - readable_length, 0L);
}

Finding Finding::of(std::size_t index, Case subject, const Outcome& outcome, std::string cause) {
  Finding finding{.problem = {},
                  .failure = {},
                  .index = index,
                  .original = std::move(subject),
                  .severity = outcome.failure.severity,
                  .cause = std::move(cause)};
  finding.show(finding.original.problem, outcome);
  finding.is_settled = !finding.blames_polynomial();
  return finding;
}

void Finding::show(Problem shown, const Outcome& outcome) {
  problem = std::move(shown);
  failure = outcome.failure;
  claim = outcome.claim;
  reply = outcome.reply;
  evidence = {};
}

std::optional<Finding> Findings::add(Finding finding) {
  const auto [place, is_first] = kept_.try_emplace({finding.failure.kind, finding.cause}, finding);
  if (is_first) {
    return std::nullopt;
  }
  Finding& kept = place->second;
  kept.count = finding.count = kept.count + finding.count;
  if (std::pair(band_of(finding.severity), kept.index) >
      std::pair(band_of(kept.severity), finding.index)) {
    std::swap(kept, finding);
  }
  return finding;
}

bool Findings::update(Finding finding) {
  Finding& kept = kept_.at({finding.failure.kind, finding.cause});
  if (kept.index != finding.index) {
    return false;
  }
  finding.count = kept.count;
  kept = std::move(finding);
  return true;
}

std::size_t Findings::count_of(std::string_view kind) const {
  std::size_t count = 0;
  for (const auto& [place, finding] : kept_) {
    count += place.first == kind ? finding.count : 0;
  }
  return count;
}

std::vector<Finding> Findings::ranked() const {
  std::vector<Finding> all;
  all.reserve(kept_.size());
  for (const auto& entry : kept_) {
    all.push_back(entry.second);
  }
  const auto order = [](const Finding& finding) {
    return std::tuple(finding.problem.coefficients.size(),
                      finding.severity ? digits_of(finding.problem) : 0, finding.failure.kind,
                      finding.index);
  };
  std::sort(all.begin(), all.end(), [&](const Finding& a, const Finding& b) {
    return std::pair(gravity_of(b), order(a)) < std::pair(gravity_of(a), order(b));
  });
  return all;
}

std::vector<Finding> Findings::distinct() const {
  std::vector<Finding> all;
  for (Finding& finding : ranked()) {
    const auto twin = std::find_if(all.begin(), all.end(), [&](const Finding& other) {
      return other.failure.kind == finding.failure.kind && other.problem == finding.problem;
    });
    if (twin == all.end()) {
      all.push_back(std::move(finding));
    } else {
      twin->count += finding.count;
    }
  }
  return all;
}

std::vector<std::vector<Finding>> Findings::by_kind() const {
  std::vector<std::vector<Finding>> groups;
  std::map<std::string, std::size_t> places;
  for (Finding& finding : ranked()) {
    const std::size_t place = places.emplace(finding.failure.kind, places.size()).first->second;
    groups.resize(places.size());
    groups[place].push_back(std::move(finding));
  }
  return groups;
}

}  // namespace vincent::checks
