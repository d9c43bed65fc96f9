#include "campaigns/finding.hpp"

#include <algorithm>
#include <tuple>

namespace vincent::checks {
namespace {

// One that was stored without a grade gives way only to a gross one.
std::pair<Grade, int> band_of(const std::optional<Severity>& severity) {
  return severity.value_or(Severity{Grade::inaccurate, 1}).band();
}

// The greater comes first.
auto gravity_of(const Finding& finding) {
  const auto [grade, harm] =
      band_of(finding.severity ? std::optional(finding.failure.severity) : std::nullopt);
  const int strain = finding.cause.empty() ? 0 : static_cast<int>(regime_of(finding.problem));
  return std::tuple(grade, -strain, harm);
}

}  // namespace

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

bool Findings::add(Finding finding) {
  const auto [place, is_first] = kept_.try_emplace({finding.failure.kind, finding.cause}, finding);
  Finding& kept = place->second;
  if (is_first) {
    return true;
  }
  kept.count = finding.count = kept.count + finding.count;
  const bool is_worse = std::pair(band_of(finding.severity), kept.index) >
                        std::pair(band_of(kept.severity), finding.index);
  if (is_worse) {
    kept = std::move(finding);
  }
  return is_worse;
}

void Findings::update(Finding finding) {
  Finding& kept = kept_.at({finding.failure.kind, finding.cause});
  if (kept.index == finding.index) {
    finding.count = kept.count;
    kept = std::move(finding);
  }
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
    return std::tuple(finding.problem.coefficients.size(), finding.failure.kind, finding.index);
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
