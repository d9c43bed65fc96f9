// The verdicts on intervals, bounds and counts against their definitions, by brute force.
#include <algorithm>

#include "properties/subject.hpp"
#include "verdicts/trial.hpp"

namespace vincent::checks {
namespace {

void spoil(Subject& s, std::vector<ClaimedInterval>& intervals) {
  const Range drawn = s.draw_range();
  if (intervals.empty() || s.choices.one_in(5)) {
    intervals.push_back({drawn.lo, drawn.hi});
    return;
  }
  const std::size_t k = s.choices.between(0, intervals.size() - 1);
  const ClaimedInterval other = intervals[s.choices.between(0, intervals.size() - 1)];
  switch (s.choices.between(0, 5)) {
    case 0:
      intervals.erase(intervals.begin() + static_cast<std::ptrdiff_t>(k));
      break;
    case 1:
      intervals[k].lo = s.choices.one_in(2) ? drawn.lo : other.hi.value_or(0);
      break;
    case 2:
      intervals[k].hi = s.choices.one_in(2) ? drawn.hi : other.lo.value_or(0);
      break;
    case 3:
      intervals[k].multiplicity = s.choices.between(0, 2);
      break;
    case 4:
      intervals.push_back(other);
      break;
    default:
      std::swap(intervals[k], intervals.front());
  }
}

bool is_isolation(const Subject& s, const Claim& claim, Convention convention,
                  const Contract& contract) {
  std::vector<std::size_t> wanted;
  for (std::size_t root = 0; root < s.roots.size(); ++root) {
    if (s.holds_root(claim.range, root)) {
      wanted.push_back(root);
    }
  }
  if (contract.select != Selection::all && !wanted.empty()) {
    wanted = {contract.select == Selection::smallest ? wanted.front() : wanted.back()};
  }
  std::vector<std::size_t> holders(s.roots.size());
  const std::vector<ClaimedInterval>& all = claim.roots.value();
  for (std::size_t k = 0; k < all.size(); ++k) {
    const Range range = read_as(all[k], convention);
    const RootCount count = s.oracle.count(range);
    if ((count.distinct > 1 && !contract.clusters) ||
        all[k].multiplicity.value_or(count.with_multiplicity) != count.with_multiplicity ||
        std::none_of(wanted.begin(), wanted.end(),
                     [&](std::size_t root) { return s.holds_root(range, root); })) {
      return false;
    }
    for (std::size_t root = 0; root < holders.size(); ++root) {
      if (s.holds_root(range, root) && ++holders[root] > 1) {
        return false;
      }
    }
    for (std::size_t j = 0; j < k; ++j) {
      const auto before = [](const auto& a, const auto& b) {
        return a.hi && b.lo && *a.hi <= *b.lo;
      };
      if (!before(all[j], all[k]) && !before(all[k], all[j])) {
        return false;
      }
    }
  }
  return std::all_of(wanted.begin(), wanted.end(),
                     [&](std::size_t root) { return holders[root] == 1; });
}

// Keeps one interval at either end, or joins the first two, whether or not the contract allows it.
Contract draw_contract(Subject& s, std::vector<ClaimedInterval>& intervals) {
  const Contract contract{.clusters = s.choices.one_in(2),
                          .select = static_cast<Selection>(s.choices.between(0, 2))};
  if (intervals.size() > 1 && s.choices.one_in(2)) {
    intervals[1] = {intervals[0].lo, intervals[1].hi,
                    intervals[0].multiplicity.value() + intervals[1].multiplicity.value()};
    intervals.erase(intervals.begin());
    s.reach("an interval holds a cluster", contract.clusters);
  }
  if (contract.select != Selection::all && !intervals.empty() && !s.choices.one_in(4)) {
    intervals = {ClaimedInterval(s.choices.one_in(2) ? intervals.front() : intervals.back())};
  }
  return contract;
}

}  // namespace

void interval_verdicts_follow_definition(Subject& s) {
  Claim claim;
  claim.range = s.choices.one_in(3) ? s.draw_range() : Range{};
  claim.roots = Claim::of_roots(isolate(s.p, {.range = claim.range}).roots).roots;
  const auto convention = static_cast<Convention>(s.choices.between(0, 3));
  expect(s.judged(claim, {convention}).is_correct(), "our own answer is called wrong");
  for (int round = 0; round < 4; ++round) {
    Claim changed = claim;
    const Contract contract = round == 0 ? draw_contract(s, changed.roots.value()) : Contract{};
    for (int k = 0; k < (round + 1) / 2; ++k) {
      spoil(s, changed.roots.value());
    }
    const Verdict verdict = s.judged(changed, {.convention = convention, .contract = contract});
    expect(verdict.is_correct() == is_isolation(s, changed, convention, contract),
           "a changed answer is wrongly called ", to_string(verdict));
    s.reach(verdict.is_correct() ? "a changed claim is still correct" : "a changed claim is wrong");
    for (const Fault& fault : verdict.faults) {
      expect(fault.kind != FaultKind::missed_root || s.oracle.count_distinct(fault.witness) == 1,
             "the witness ", fault.witness, " isolates no root");
    }
  }

  const Rational x = s.draw_point();
  const bool strict = s.choices.one_in(2);
  const std::size_t positive = s.oracle.count_distinct(Range::above(0));
  const int slack = strict ? 0 : 1;
  expect(s.judged({.upper_bound = x}, {.strict = strict}).is_correct() ==
                 (positive == 0 || s.side_of(s.roots.size() - 1, x) < slack) &&
             s.judged({.lower_bound = x}, {.strict = strict}).is_correct() ==
                 (positive == 0 || s.side_of(s.roots.size() - positive, x) > -slack),
         "the bound ", x, " is judged wrongly");
  const std::size_t count = s.choices.between(0, s.roots.size() + 1);
  expect(s.judged({.range = claim.range, .count = count}, {}).is_correct() ==
             (count == s.oracle.count_distinct(claim.range)),
         "the count ", count, " is judged wrongly");
}

}  // namespace vincent::checks
