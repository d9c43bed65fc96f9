// A claim of intervals is correct if each holds exactly one root, which is in the range; if no two
// overlap; and if every root in the range is held. Two may touch at a point that is not a root of
// both. A contract may let one hold several roots, or ask for only one root.
#include <algorithm>
#include <tuple>

#include "problems/ends.hpp"
#include "verdicts/trial.hpp"

namespace vincent::checks {
namespace {

struct Entry {
  Range range;
  const ClaimedInterval* claimed;
  RootIndices roots;
};

// A missing lower end sorts first, as it should, but a missing upper end must sort last.
bool ends_before(const Range& a, const Range& b) { return a.hi && (!b.hi || *a.hi < *b.hi); }

// The roots that are asked for.
RootIndices selected_roots(const Trial& trial) {
  const RootIndices all = trial.in_range;
  const Selection select = trial.options.contract.select;
  if (select == Selection::all || all.size() == 0) {
    return all;
  }
  const std::size_t root = select == Selection::smallest ? all.first : all.last - 1;
  return {root, root + 1};
}

bool have_root_in_common(const RootIndices& a, const RootIndices& b) {
  return std::max(a.first, b.first) < std::min(a.last, b.last);
}

void judge_multiplicity(Trial& trial, const Entry& entry, const Integer& claimed) {
  std::size_t truth = 0;
  for (std::size_t root = entry.roots.first; root < entry.roots.last; ++root) {
    truth += trial.oracle.multiplicity(root);
  }
  if (claimed == truth) {
    return;
  }
  if (entry.roots.size() > 1) {
    trial.fault(FaultKind::wrong_multiplicity, entry.range, "the multiplicities of the ",
                entry.roots.size(), " roots in the interval ", entry.range, " add up to ", truth,
                ", not ", claimed);
  } else {
    const Exhibit root = trial.exhibit(entry.roots.first);
    trial.fault(FaultKind::wrong_multiplicity, root.witness, root.name, " has multiplicity ", truth,
                ", not ", claimed);
  }
}

void judge_content(Trial& trial, const Entry& entry) {
  if (entry.roots.size() > 1 && !trial.options.contract.clusters) {
    const Exhibit first = trial.exhibit(entry.roots.first);
    trial.fault(FaultKind::several_roots, entry.range, "the interval ", entry.range, " holds ",
                entry.roots.size(), " distinct roots, not one; the first two are ", first.name,
                " and ", trial.exhibit(entry.roots.first + 1).name);
  } else if (!have_root_in_common(entry.roots, trial.in_range)) {
    const bool on_end = entry.roots.size() == 0 &&
                        trial.roots_in({entry.range.lo, entry.range.hi, true, true}).size() > 0;
    trial.fault(FaultKind::empty_interval, entry.range,
                entry.range.is_point() ? "the point " : "the interval ", entry.range,
                entry.range.is_point() ? " is not a root" : " holds no root",
                entry.roots.size() == 0 ? "" : " in the range",
                on_end ? "; a root lies on an end that --intervals leaves out" : "");
  } else if (!have_root_in_common(entry.roots, selected_roots(trial))) {
    trial.fault(FaultKind::spurious_value, entry.range, "the interval ", entry.range, " holds ",
                trial.exhibit(entry.roots.first).name, ", which is not the ",
                word_for(trial.options.contract.select), " in the range");
  } else if (entry.claimed->multiplicity) {
    judge_multiplicity(trial, entry, *entry.claimed->multiplicity);
  }
}

// `earlier` starts no later than `later`, and if at the same place, ends no later.
void judge_overlap(Trial& trial, const Entry& earlier, const Entry& later) {
  const bool crossing = !earlier.range.hi || !later.range.lo || *earlier.range.hi > *later.range.lo;
  const bool same_root = have_root_in_common(earlier.roots, later.roots);
  if (crossing || same_root) {
    const Range& shorter = ends_before(earlier.range, later.range) ? earlier.range : later.range;
    trial.fault(FaultKind::overlap, {later.range.lo, shorter.hi, true, true}, earlier.range,
                " and ", later.range, same_root ? " hold the same root" : " overlap");
  }
}

}  // namespace

Range read_as(const ClaimedInterval& interval, Convention convention) {
  if (interval.lo && interval.lo == interval.hi) {
    return Range::point(*interval.lo);
  }
  return with_ends({interval.lo, interval.hi}, convention);
}

void judge_intervals(Trial& trial) {
  std::vector<Entry> entries;
  for (const ClaimedInterval& interval : trial.claim.roots.value()) {
    Range range = read_as(interval, trial.options.convention);
    if (range.is_empty()) {
      trial.fault(FaultKind::reversed_interval, range, "the interval ", range,
                  " has its lower end above its upper end");
      std::swap(range.lo, range.hi);  // so that its root is not also called missed
    }
    entries.push_back({range, &interval, trial.oracle.roots_in(range)});
  }
  std::stable_sort(entries.begin(), entries.end(), [](const Entry& a, const Entry& b) {
    return a.range.lo != b.range.lo ? a.range.lo < b.range.lo : ends_before(a.range, b.range);
  });

  std::vector<bool> held(trial.oracle.roots_in({}).size());
  const Entry* farthest = nullptr;
  for (const Entry& entry : entries) {
    judge_content(trial, entry);
    if (farthest != nullptr) {
      judge_overlap(trial, *farthest, entry);
    }
    if (farthest == nullptr || !ends_before(entry.range, farthest->range)) {
      farthest = &entry;
    }
    std::fill_n(held.begin() + static_cast<std::ptrdiff_t>(entry.roots.first), entry.roots.size(),
                true);
  }
  const RootIndices owed = selected_roots(trial);
  for (std::size_t index = owed.first; index < owed.last; ++index) {
    if (!held[index]) {
      const Exhibit root = trial.exhibit(index);
      trial.fault(FaultKind::missed_root, root.witness, root.name, " lies in no interval");
    }
  }
}

}  // namespace vincent::checks
