// The two oracles.
#include <algorithm>
#include <iterator>

#include "arithmetic/numbers.hpp"
#include "fast/proof.hpp"
#include "properties/subject.hpp"

namespace vincent::checks {
namespace {

void note_proof(Subject& s, const Proof& proof) {
  for (const ProvenFactor& factor : proof.factors) {
    s.reach("a cover by bisection", factor.right.pieces.size() > 2);
    s.reach("a substitution for x^k", factor.right.power > 1);
    s.reach("a moved centre", factor.centre != 0 && factor.polynomial->degree() > 1);
  }
}

}  // namespace

void oracle_finds_planted_roots(Subject& s) {
  s.expect_isolated(s.roots, {}, "the oracle");
  for (const RootInterval& root : s.roots) {  // what can be seen without it
    expect(root.is_exact() ? sign_at(s.p, root.lo) == 0
                           : sign_at(s.p, root.lo) * sign_at(s.p, root.hi) ==
                                 (root.multiplicity % 2 == 0 ? 1 : -1),
           "the signs of p contradict the oracle on ", root.range());
  }
  if (!s.drawn.planted) {
    return;
  }
  s.reach("planted roots");
  std::vector<Range> ranges{Range{}, s.draw_range(), s.draw_range()};
  for (const RootInterval& root : s.roots) {
    ranges.push_back(root.range());
  }
  for (const Range& range : ranges) {
    std::vector<Rational> inside;
    std::copy_if(s.drawn.planted->begin(), s.drawn.planted->end(), std::back_inserter(inside),
                 [&](const Rational& root) { return range.contains(root); });
    const RootCount planted{std::set(inside.begin(), inside.end()).size(), inside.size()};
    expect(s.oracle.count(range) == planted, "the oracle miscounts the planted roots in ", range);
  }
}

// With no hints, with good ones, and with drawn ones. Then in a window.
void fast_judge_equals_sturm(Subject& s) {
  std::vector<Range> good;
  for (const RootInterval& root : s.roots) {
    good.push_back(root.range());
  }
  const ExponentRange widest;
  for (const std::vector<Range>& hints : {{}, good, {s.draw_range(), s.draw_range()}}) {
    StepBudget budget(100'000);
    const Proof proof = prove_roots(s.p, hints, budget);
    std::vector<RootInterval> found;
    for (const Bracket& root : proof.roots) {
      found.push_back(root.interval());
    }
    s.expect_isolated(found, {}, "the fast judge");
    note_proof(s, proof);
  }
  const Range range = s.draw_range();
  Oracle within(s.p, OracleKind::certificate, {}, range);
  expect(within.count(range) == s.oracle.count(range), "the fast judge miscounts in ", range);
  s.expect_isolated(intervals_of(within.roots()), {range.lo, range.hi, true, true},
                    "the fast judge in a window");
}

}  // namespace vincent::checks
