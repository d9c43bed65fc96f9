// Let a circle keep out of the set S where |p(z)| <= E W(z). By Rouché's theorem, every polynomial
// with coefficients within E of those of p has as many roots inside it as p has. So a
// backward-stable solver has that many values there, and any other number is a fault. With a
// distance, a value that is near points on both sides of the circle counts on the side that suits.
//
// The circles tried are centred on a root or on 0. One is used only once all of it is proven to lie
// outside S, so a failed search can miss a fault but never invents one.
#include <algorithm>
#include <bit>

#include "text/decimal.hpp"
#include "verdicts/plane_set.hpp"

namespace vincent::checks {
namespace {

// A root or a value, as seen from a centre.
struct Sighting {
  const Disc* disc;
  Float least;  // distance
  Float most;
  std::size_t roots;
  std::size_t values;
};

// A disc whose edge is outside S, with unequal numbers inside.
struct Imbalance {
  Disc disc;
  std::size_t roots;
  std::size_t values;
};

class CircleSearch {
 public:
  CircleSearch(const ComplexTrial& trial, const PlaneSet& set, bool seeks_lack)
      : trial_(&trial),
        set_(&set),
        seeks_lack_(seeks_lack),
        degree_bits_(static_cast<long>(std::bit_width(trial.polynomial.degree()))),
        // If S reaches infinity, it can fill nearly all of a wide ring.
        most_halvings_(set.scale().degree_may_change() ? 64 : degree_bits_ + 1) {}

  // The smallest that is found, with fewer roots than that.
  [[nodiscard]] std::optional<Imbalance> about(const Complex& centre, std::size_t too_many) const {
    const std::vector<Sighting> seen = sightings(Disc{centre});
    Float inner(bound_bits);
    std::size_t roots = 0;
    std::size_t values = 0;
    for (std::size_t k = 0; k < seen.size() && roots + seen[k].roots < too_many; ++k) {
      mpfr_max(inner.get(), inner.get(), seen[k].most.get(), MPFR_RNDU);
      roots += seen[k].roots;
      values += seen[k].values;
      if (is_faulty(roots, values)) {
        const Sighting next = k + 1 < seen.size() ? seen[k + 1] : beyond(seen[k], inner);
        if (std::optional<Disc> disc = circle_between(centre, inner, seen[k], next)) {
          return Imbalance{std::move(*disc), roots, values};
        }
      }
    }
    return std::nullopt;
  }

 private:
  [[nodiscard]] bool is_faulty(std::size_t roots, std::size_t values) const {
    if (!seeks_lack_) {
      return values > roots;
    }
    return values < roots && (values == 0 || !trial_->hearing.options.contract.distinct);
  }

  // The nearest first. A value is moved in by its spread to show a lack, and out for a surplus.
  [[nodiscard]] std::vector<Sighting> sightings(const Disc& from) const {
    TimeLimit::check();
    const RootDiscs& roots = trial_->roots();
    const std::vector<Disc>& values = trial_->points();
    std::vector<Sighting> seen;
    seen.reserve(roots.size() + values.size());
    for (std::size_t i = 0; i < roots.size(); ++i) {
      seen.push_back({&roots[i], distance(from, roots[i], MPFR_RNDD),
                      distance(from, roots[i], MPFR_RNDU), roots.multiplicity(i), 0});
    }
    const mpfr_rnd_t side = seeks_lack_ ? MPFR_RNDD : MPFR_RNDU;
    for (std::size_t i = 0; i < values.size(); ++i) {
      Float apart = distance(from, values[i], side);
      (seeks_lack_ ? mpfr_sub : mpfr_add)(apart.get(), apart.get(), set_->spread_of(i).get(), side);
      seen.push_back({&values[i], apart, apart, 0, 1});
    }
    std::stable_sort(seen.begin(), seen.end(), [](const Sighting& a, const Sighting& b) {
      return is_less(a.least, b.least);
    });
    return seen;
  }

  // Stands for what is next when nothing is.
  [[nodiscard]] Sighting beyond(const Sighting& last, const Float& inner) const {
    const auto [a, b] = trial_->hearing.problem.domain_or_default();
    const Float far(4 * inner.exact() + b - a, bound_bits, MPFR_RNDN);
    return {last.disc, far, far, 0, 0};
  }

  // All that is inside lies within `inner`. The radii tried are 3/4, 1/2, 1/4, ... of the way from
  // there to what is next. A thin ring is not worth the search.
  [[nodiscard]] std::optional<Disc> circle_between(const Complex& centre, const Float& inner,
                                                   const Sighting& last,
                                                   const Sighting& next) const {
    Float width(bound_bits);
    mpfr_sub(width.get(), next.least.get(), inner.get(), MPFR_RNDD);
    if (width.sign() <= 0 || width.exponent() + 4 < next.least.exponent()) {
      return std::nullopt;
    }
    Disc circle{centre};
    for (long halvings = 0; halvings <= most_halvings_; ++halvings) {
      mpfr_ptr radius = circle.radius.get();
      mpfr_mul_ui(radius, width.get(), halvings == 0 ? 3 : 4, MPFR_RNDN);
      mpfr_div_2si(radius, radius, halvings + 2, MPFR_RNDN);
      if (halvings > degree_bits_ + 1 && is_less(circle.radius, inner)) {
        break;
      }
      mpfr_add(radius, radius, inner.get(), MPFR_RNDN);
      if (is_less(inner, circle.radius) && is_less(circle.radius, next.least) &&
          is_clear_towards(circle, *next.disc) && is_clear_towards(circle, *last.disc) &&
          is_clear_in_square(circle, 0, 0, 0)) {
        return circle;
      }
    }
    return std::nullopt;
  }

  // Only a short cut: a circle that meets S mostly does so beside a root or a value.
  [[nodiscard]] bool is_clear_towards(const Disc& circle, const Disc& target) const {
    Complex direction(bound_bits);
    mpfr_sub(direction.re.get(), target.centre.re.get(), circle.centre.re.get(), MPFR_RNDN);
    mpfr_sub(direction.im.get(), target.centre.im.get(), circle.centre.im.get(), MPFR_RNDN);
    if (direction.is_zero()) {
      return true;
    }
    const Float length = modulus(direction, MPFR_RNDN);
    mpfr_div(direction.re.get(), direction.re.get(), length.get(), MPFR_RNDN);
    mpfr_div(direction.im.get(), direction.im.get(), length.get(), MPFR_RNDN);
    return set_->is_clear({stepped(circle.centre, circle.radius, direction)});
  }

  // Whether the circle is outside S within one square, or else within each quarter of it. In units
  // of radius / 2^depth from the circle's centre, the square has the corners (x ± 1, y ± 1).
  [[nodiscard]] bool is_clear_in_square(const Disc& circle, long x, long y, long depth) const {
    const auto norm = [&](long outwards) {
      const long u = std::max(std::abs(x) + outwards, 0L);
      const long v = std::max(std::abs(y) + outwards, 0L);
      return u * u + v * v;
    };
    if (const long squared_radius = 1L << (2 * depth);
        norm(-1) > squared_radius || norm(1) < squared_radius) {
      return true;
    }
    if (set_->is_clear(cover_of_square(circle, x, y, depth))) {
      return true;
    }
    if (depth == most_depth_) {
      return false;
    }
    for (const long right : {-1, 1}) {
      for (const long up : {-1, 1}) {
        if (!is_clear_in_square(circle, 2 * x + right, 2 * y + up, depth + 1)) {
          return false;
        }
      }
    }
    return true;
  }

  const ComplexTrial* trial_;
  const PlaneSet* set_;
  bool seeks_lack_;
  long degree_bits_;
  long most_halvings_;
  long most_depth_ = degree_bits_ + 6;
};

}  // namespace

// The disc with the fewest roots names the fault best.
bool find_crowding(ComplexTrial& trial, const PlaneSet& set, FaultKind kind) {
  const CircleSearch search(trial, set, kind == FaultKind::missed_root);
  const RootDiscs& roots = trial.roots();
  std::optional<Imbalance> found;
  std::size_t centre = 0;
  for (std::size_t root = 0; root <= roots.size(); ++root) {
    if (std::optional<Imbalance> here =
            search.about(root < roots.size() ? roots[root].centre : Complex(bound_bits),
                         found ? found->roots : trial.polynomial.degree() + 1)) {
      found = std::move(here);
      centre = root;
    }
  }
  if (found) {
    trial.fault_in_disc(
        kind, found->disc,
        sentence("the disc of radius ", rounded_decimal(found->disc.radius.exact(), 3), " about ",
                 centre < roots.size() ? trial.root_name(centre) : "0", " has ",
                 counted(found->values, "value"),
                 ", but every polynomial within the tolerance has ", counted(found->roots, "root"),
                 " there"));
  }
  return found.has_value();
}

}  // namespace vincent::checks
