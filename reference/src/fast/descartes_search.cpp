// Descartes' method in the Bernstein basis, with truncated coefficients and Newton steps into
// clusters: see README.md. Every count that it records comes from an
// enclosure. The precision, the samples and the clusters are guesses.
#include "fast/descartes_search.hpp"

#include <algorithm>
#include <utility>

#include "arithmetic/de_casteljau.hpp"
#include "arithmetic/taylor_shift.hpp"
#include "fast/guesses.hpp"
#include "vincent/variations.hpp"

namespace vincent {
namespace {

constexpr long first_guard_bits = 64;

// Between the ends of an interval, each root near it can take a bit or two off the values.
long bits_to_keep(long guard_bits, std::size_t variations) {
  return guard_bits + 2 * static_cast<long>(variations);
}

// A few passes of the test often bring the count near its final value. But they make every
// coefficient as long as the longest, and a checker of the piece has to make all the passes. So a
// sparse polynomial gets the trivial count, and is left to Taylor tests.
std::size_t first_count(const Polynomial& p) {
  constexpr std::size_t passes = 16;
  constexpr long word_bits = 64;
  long length = 0;
  for (const Integer& a : p.coefficients()) {
    length += a == 0 ? 0 : word_bits + bit_length(a);
  }
  const long dense_length = static_cast<long>(p.degree()) * (word_bits + height_bits(p));
  return 16 * length < dense_length ? p.degree() : variations_of_sums(p, passes);
}

long first_unit(const Polynomial& p) {
  const long at_one = bit_length(evaluate(p, 1).get_num());
  const long ends = at_one == 0 ? bit_length(p[0]) : std::min(bit_length(p[0]), at_one);
  // The values seldom dip below the ends twice as far as the terms rise above them.
  return ends - first_guard_bits -
         std::min(static_cast<long>(descartes_variations(p)), 2 * (height_bits(p) - ends));
}

}  // namespace

DescartesSearch::DescartesSearch(Ledger& ledger, Chart chart)
    : ledger_(&ledger),
      chart_(std::move(chart)),
      p_(chart_.pulled_back(ledger.polynomial())),
      first_unit_(first_unit(p_)),
      first_count_(first_count(p_)) {
  record(0, 1, first_count_);
}

bool DescartesSearch::is_done() const {
  return (!unopened_ && open_.empty()) || ledger_->is_settled(chart_.image(0, 1), first_count_);
}

long DescartesSearch::cost_of_step() const {
  const auto n = static_cast<long>(p_.degree());
  const long bits = unopened_ ? height_bits(p_) - first_unit_ + std::min(n, 2048L) + 1024
                              : longest_bits(open_.back().coefficients.multiples());
  return 20'000 + n * (2000 + n * (bits / 128 + 1));
}

void DescartesSearch::step() {
  if (std::exchange(unopened_, false)) {
    open({0, 1, {p_, 0, 1, first_unit_}, first_guard_bits});
    return;
  }
  Node node = std::move(open_.back());
  open_.pop_back();
  // A coefficient that is exactly 0 stays unsure, so a split follows in any case.
  if (!is_settled(node) && (node.count.least <= ledger_->table().shown(interval_of(node)) ||
                            node.count.least + 2 < node.count.most)) {
    sharpen(node);
  }
  if (!is_settled(node) && !jump_to_cluster(node)) {
    split(node);
  }
}

void DescartesSearch::record(const Rational& lo, const Rational& hi, std::size_t most) {
  if (lo < hi) {
    const Range interval = chart_.image(lo, hi);
    ledger_->record(interval.lo.value(), {interval.hi}, most);
  }
}

bool DescartesSearch::is_settled(const Node& node) const {
  return ledger_->is_settled(interval_of(node), node.count.most);
}

// The first and last coefficients are the values at the ends. At a root one is 0 and its neighbour
// has the sign beside the root, so that sign can stand in for it either way.
void DescartesSearch::count(Node& node) {
  const Range interval = interval_of(node);
  const int after_lo = ledger_->table().sample(interval.lo).right;
  const int before_hi = ledger_->table().sample(interval.hi).left;
  std::vector<SignRange> signs = node.coefficients.signs();
  (chart_.inverted ? signs.back() : signs.front()) = {after_lo, after_lo};
  (chart_.inverted ? signs.front() : signs.back()) = {before_hi, before_hi};
  node.count = variation_range(signs);
  record(node.lo, node.hi, node.count.most);
}

void DescartesSearch::open(Node node) {
  const std::size_t parent_count = node.count.most;
  count(node);
  if (!is_settled(node)) {
    sample_between_crossings(node.coefficients.signs(), chart_, node.lo, node.hi, ledger_->table());
  }
  if (!is_settled(node)) {
    node.idle_splits = node.count.most == parent_count ? node.idle_splits + 1 : 0;
    const std::vector<Integer>& b = node.coefficients.multiples();
    node.coefficients.coarsen(std::min(bit_length(b.front()), bit_length(b.back())) -
                              bits_to_keep(node.guard_bits, node.count.most));
    open_.push_back(std::move(node));
  }
}

// The unit that leaves that many bits to the values at the ends, or `most` if that is less.
long DescartesSearch::unit_for(const Rational& lo, const Rational& hi, long bits, long most) {
  if (!evaluator_) {
    evaluator_.emplace(p_);
  }
  for (const Rational& end : {lo, hi}) {
    if (const Float value = evaluator_->value(end, 1); value.sign() != 0) {
      most = std::min(most, value.exponent() - bits);
    }
  }
  return most;
}

// Starts again from the exact polynomial, with more precision.
void DescartesSearch::sharpen(Node& node) {
  const long unit = unit_for(node.lo, node.hi, bits_to_keep(node.guard_bits, node.count.most),
                             node.coefficients.unit() - node.guard_bits);
  node.coefficients = {p_, node.lo, node.hi, unit};
  node.guard_bits *= 2;
  count(node);
}

void DescartesSearch::split(const Node& node) {
  const Rational middle = midpoint(node.lo, node.hi);
  auto [left, right] = node.coefficients.halves();
  open({middle, node.hi, std::move(right), node.guard_bits, node.count, node.idle_splits});
  open({node.lo, middle, std::move(left), node.guard_bits, node.count, node.idle_splits});
}

// The counts of the parts of an interval add up to no more than its own. So if a small part has
// the whole count, the two flanks have none.
bool DescartesSearch::jump_to_cluster(const Node& node) {
  if (node.idle_splits < 2 || node.count.least < node.count.most) {
    return false;
  }
  if (!clusters_) {
    clusters_.emplace(p_);
  }
  const std::optional<Cluster> cluster = clusters_->near(node.lo, node.hi);
  if (!cluster) {
    return false;
  }
  if (const Rational t = cluster->short_centre(); node.lo < t && t < node.hi) {
    ledger_->table().sample(chart_.at(t));
    if (is_settled(node)) {
      return true;
    }
  }
  // The test is sure to see all of a cluster only from the degree times its radius away.
  const long width = floor_log2(node.hi - node.lo);
  const Rational centre =
      nearest_multiple(cluster->centre, power_of_two(cluster->radius_exponent - 3));
  for (long gain = width - cluster->radius_exponent - bit_length(p_.degree()) - 2; gain > 4;
       gain /= 2) {
    const Rational lo = std::max<Rational>(node.lo, centre - power_of_two(width - gain));
    const Rational hi = std::min<Rational>(node.hi, centre + power_of_two(width - gain));
    if (lo >= hi) {
      continue;
    }
    const long unit = unit_for(lo, hi, bits_to_keep(first_guard_bits, 8 * node.count.most),
                               node.coefficients.unit());
    Node inner{lo, hi, {p_, lo, hi, unit}, first_guard_bits};
    if (variation_range(inner.coefficients.signs()).least >= node.count.most) {
      record(node.lo, lo, 0);
      record(hi, node.hi, 0);
      open(std::move(inner));
      return true;
    }
  }
  return false;
}

}  // namespace vincent
