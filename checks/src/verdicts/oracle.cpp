#include "vincent/checks/oracle.hpp"

#include <algorithm>
#include <array>
#include <limits>

#include "arithmetic/numbers.hpp"
#include "fast/proof.hpp"
#include "support/require.hpp"
#include "support/table.hpp"

namespace vincent::checks {
namespace {

bool suits_sturm(const Polynomial& p) {
  const auto n = static_cast<long>(p.degree());
  return n <= 32 && n * n * height_bits(p) <= 1L << 17 && height_bits(p) <= 1L << 12;
}

std::vector<RealRoot> proven_roots(const Polynomial& p, std::vector<Range> hints,
                                   const Range& window) {
  for (Range& hint : hints) {
    hint = reduced(hint);
  }
  const ExponentRange widest;
  StepBudget unlimited(std::numeric_limits<std::size_t>::max());
  std::vector<RealRoot> roots;
  for (const Bracket& root : prove_roots(p, hints, unlimited, reduced(window)).roots) {
    roots.push_back(root.to_real_root());
  }
  return roots;
}

}  // namespace

OracleKind oracle_named(std::string_view name) {
  using Row = NamedKey<OracleKind>;
  constexpr std::array table{Row{"auto", OracleKind::automatic}, Row{"sturm", OracleKind::sturm},
                             Row{"certificate", OracleKind::certificate},
                             Row{"both", OracleKind::both}};
  return row_named(table, name, "oracle").key;
}

Oracle::Oracle(const Polynomial& p, OracleKind kind, const std::vector<Range>& hints,
               const Range& window) {
  if (kind == OracleKind::automatic) {
    kind = suits_sturm(p) ? OracleKind::sturm : OracleKind::certificate;
  }
  if (kind != OracleKind::certificate) {
    total_ = sturm_.emplace(p).count();
  }
  if (kind != OracleKind::sturm) {
    RootCount proven;
    for (const RealRoot& root :
         proven_.emplace(proven_roots(p, hints, sturm_ ? Range{} : window))) {
      proven = {proven.distinct + 1, proven.with_multiplicity + root.multiplicity()};
      ensure(!sturm_ || sturm_->count(root.interval().range()) == RootCount{1, root.multiplicity()},
             "both oracles find the same roots");
    }
    ensure(!sturm_ || proven == total_, "both oracles find as many roots");
    total_ = proven;
  }
}

std::size_t Oracle::roots_up_to(const Rational& x, bool inclusive) const {
  const auto by_sturm = [&] { return sturm_->count_distinct({std::nullopt, x, false, inclusive}); };
  if (!proven_) {
    return by_sturm();
  }
  const auto beyond = std::partition_point(proven_->begin(), proven_->end(), [&](const auto& root) {
    return compare(root, x) < (inclusive ? 1 : 0);
  });
  const auto count = static_cast<std::size_t>(beyond - proven_->begin());
  ensure(!sturm_ || by_sturm() == count, "both oracles place a number alike");
  return count;
}

RootIndices Oracle::roots_in(const Range& range) const {
  const std::size_t first = range.lo ? roots_up_to(*range.lo, !range.lo_closed) : 0;
  const std::size_t last = range.hi ? roots_up_to(*range.hi, range.hi_closed) : total_.distinct;
  return {first, std::max(first, last)};
}

RootCount Oracle::count(const Range& range) {
  if (!proven_) {
    return sturm_->count(range);
  }
  const RootIndices inside = roots_in(range);
  RootCount total{inside.size(), 0};
  for (std::size_t index = inside.first; index < inside.last; ++index) {
    total.with_multiplicity += multiplicity(index);
  }
  return total;
}

std::size_t Oracle::multiplicity(std::size_t index) {
  return total_.distinct == total_.with_multiplicity ? 1 : roots().at(index).multiplicity();
}

const std::vector<RealRoot>& Oracle::roots() {
  if (proven_) {
    return *proven_;
  }
  if (!isolated_by_sturm_) {
    std::vector<RealRoot> found;
    for (const RootInterval& root : sturm_->isolate()) {
      found.push_back(make_real_root(
          std::make_shared<Polynomial>(sturm_->with_multiplicity_at_least(root.multiplicity)),
          root));
    }
    isolated_by_sturm_ = std::move(found);
  }
  return *isolated_by_sturm_;
}

}  // namespace vincent::checks
