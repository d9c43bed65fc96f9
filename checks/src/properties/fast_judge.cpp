// The fast judge at degrees beyond Sturm's reach.
#include <algorithm>
#include <map>

#include "arithmetic/numbers.hpp"
#include "fast/proof.hpp"
#include "properties/subject.hpp"
#include "vincent/checks/certificate.hpp"

namespace vincent::checks {
namespace {

// With no real root, for an even n.
Polynomial draw_dense_rootless(Choices& choices, std::size_t n) {
  std::vector<Integer> c(n + 1, 1);
  switch (choices.between(0, 2)) {
    case 0:  // the exponential series, whose terms cancel heavily
      for (std::size_t i = n; i > 0; --i) {
        c[i - 1] = c[i] * i;
      }
      return Polynomial(c);
    case 1:  // roots of unity
      return Polynomial(c);
    default:  // a square plus 1, with many roots beside the axis
      c.resize(n / 2 + 1);
      std::generate(c.begin(), c.end(), [&] { return choices.nonzero(4); });
      return power(Polynomial(c), 2) + Polynomial{1};
  }
}

// A sparse square plus 1, of a degree at which Taylor tests are the cheaper search.
Polynomial draw_sparse_rootless(Choices& choices, std::size_t n) {
  std::vector<Integer> c(n + 1);
  c[n] = 1;
  for (int terms = 0; terms < 5; ++terms) {
    const std::size_t degree = choices.between(0, n - 1);
    c[degree] = choices.nonzero(3);
  }
  return power(Polynomial(c), 2) + Polynomial{1};
}

struct Planted {
  Polynomial p;
  std::map<Rational, std::size_t> roots;  // and their multiplicities
};

// Evenly spaced roots, roots octaves apart, and clusters of real or complex ones. Some lie on the
// dyadic points at which the search cuts.
Planted plant_groups(Choices& choices, const Polynomial& rootless, std::size_t longest_run) {
  Planted planted{rootless, {}};
  std::vector<Rational> roots;
  for (std::size_t groups = choices.between(1, 3); groups > 0; --groups) {
    const Integer numerator = choices.nonzero(6);
    const Rational start = fraction(numerator, choices.one_in(2) ? 16 : 21);
    const Rational gap = draw_gap(choices, 0, 120);
    const std::size_t kind = choices.between(0, 3);
    for (std::size_t k = choices.between(2, kind < 2 ? longest_run : 4); k > 0; --k) {
      if (kind == 3) {
        const Polynomial pair = gap.get_den() * Polynomial::from_roots({start});
        planted.p = planted.p * (pair * pair + Polynomial{Integer(k)});
      } else {
        roots.push_back(kind == 0   ? Rational(start + fraction(k, 8))
                        : kind == 1 ? Rational(start * power_of_two(static_cast<long>(k) - 9))
                                    : Rational(start + k * gap));
      }
    }
  }
  for (const Rational& root : roots) {
    ++planted.roots[root];
  }
  planted.p = planted.p * Polynomial::from_roots(roots);
  return planted;
}

void expect_planted(const Planted& planted, const std::vector<Bracket>& found, const Range& range) {
  auto bracket = found.begin();
  for (const auto& [root, multiplicity] : planted.roots) {
    if (range.contains(root)) {
      expect(bracket != found.end() && bracket->interval().range().contains(root) &&
                 bracket->interval().multiplicity == multiplicity,
             "the root ", root, " of ", planted.p, " is missed in ", range);
      ++bracket;
    }
  }
  expect(bracket == found.end(), "too many roots of ", planted.p, " are found in ", range);
}

void note_covers(Subject& s, const Proof& proof) {
  for (const ProvenFactor& factor : proof.factors) {
    for (const Cover& cover : {factor.left, factor.right}) {
      Rational lo = 0;
      for (const Piece& piece : cover.pieces) {
        const bool by_descartes = piece.rule == Piece::Rule::descartes;
        s.reach("Taylor tests at a high degree", !by_descartes);
        s.reach("bisection at a high degree", by_descartes && cover.pieces.size() > 4);
        s.reach("a jump into a cluster",
                cover.pieces.size() < 40 && piece.end && *piece.end - lo < lo * power_of_two(-60));
        lo = piece.end.value_or(lo);
      }
    }
  }
}

}  // namespace

// The subject only seeds the draws and adds a rootless factor. The smallest are left out, as the
// sweep has too many of them.
void fast_judge_finds_planted_roots(Subject& s) {
  if (s.p.degree() < 7 || s.p.degree() > 24 || height_bits(s.p) > 64) {
    return;
  }
  const std::size_t degree = 2 * s.choices.between(50, 200);
  const bool sparse = s.choices.one_in(3);
  Polynomial rootless = (sparse ? draw_sparse_rootless : draw_dense_rootless)(s.choices, degree);
  if (!sparse && s.choices.one_in(2)) {
    rootless = rootless * (s.p * s.p + Polynomial{1});
  }
  const Planted planted =
      plant_groups(s.choices, s.choices.one_in(2) ? mirrored(rootless) : rootless, sparse ? 2 : 30);
  const ExponentRange widest;
  StepBudget budget(10'000);
  const Proof proof = prove_roots(planted.p, {}, budget);
  expect_planted(planted, proof.roots, {});
  note_covers(s, proof);

  std::vector<Range> hints;
  std::vector<Rational> ends{s.choices.rational(3)};
  for (const Bracket& root : proof.roots) {
    hints.push_back(root.interval().range());
    ends.push_back(root.lo());
  }
  for (const auto& root : planted.roots) {
    ends.push_back(root.first);
  }
  hints.resize(s.choices.between(0, hints.size()));
  const Rational a = ends[s.choices.between(0, ends.size() - 1)];
  const Rational b = ends[s.choices.between(0, ends.size() - 1)];
  const Range range = Range::closed(std::min(a, b), std::max(a, b));
  expect_planted(planted, prove_roots(planted.p, hints, budget, range).roots, range);

  if (planted.p.degree() < 180) {  // the kernel is slow
    expect(kernel::verify(certify(planted.p)).roots.size() == planted.roots.size(),
           "the certificate of ", planted.p, " lists other roots");
    s.reach("a certificate at a high degree");
  }
}

}  // namespace vincent::checks
