// Let a circle keep out of the set S where |p(z)| <= E sum |a_i| |z|^i. By Rouché's theorem, every
// polynomial with coefficients within E of those of p has as many roots inside it as p has. So a
// backward-stable solver has that many values there, and any other number is a fault.
//
// The circles tried are centred on a root or on 0. One is used only once all of it is proven to lie
// outside S, so a failed search can miss a fault but never invents one.
#include <algorithm>
#include <bit>

#include "text/decimal.hpp"
#include "verdicts/complex_trial.hpp"

namespace vincent::checks {
namespace {

// A root or a value, as seen from a centre.
struct Sighting {
  const Disc* disc;
  Float least;  // distance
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
  explicit CircleSearch(const ComplexTrial& trial)
      : trial_(&trial),
        p_(trial.polynomial),
        allowed_(trial.tolerance.backward.value(), bound_bits, MPFR_RNDU),
        degree_bits_(static_cast<long>(std::bit_width(p_.degree()))) {}

  // The smallest that is found.
  [[nodiscard]] std::optional<Imbalance> about(const Complex& centre) const {
    const Disc point{centre};
    const std::vector<Sighting> seen = sightings(point);
    Float inner(bound_bits);
    std::size_t roots = 0;
    std::size_t values = 0;
    for (std::size_t k = 0; k + 1 < seen.size(); ++k) {
      mpfr_max(inner.get(), inner.get(), distance(point, *seen[k].disc, MPFR_RNDU).get(),
               MPFR_RNDU);
      roots += seen[k].roots;
      values += seen[k].values;
      if (roots != values) {
        if (std::optional<Disc> disc = circle_between(centre, inner, seen[k], seen[k + 1])) {
          return Imbalance{std::move(*disc), roots, values};
        }
      }
    }
    return std::nullopt;
  }

 private:
  // The nearest first.
  [[nodiscard]] std::vector<Sighting> sightings(const Disc& from) const {
    const RootDiscs& roots = trial_->roots();
    std::vector<Sighting> seen;
    seen.reserve(roots.size() + trial_->points().size());
    for (std::size_t i = 0; i < roots.size(); ++i) {
      seen.push_back({&roots[i], distance(from, roots[i], MPFR_RNDD), roots.multiplicity(i), 0});
    }
    for (const Disc& value : trial_->points()) {
      seen.push_back({&value, distance(from, value, MPFR_RNDD), 0, 1});
    }
    std::stable_sort(seen.begin(), seen.end(), [](const Sighting& a, const Sighting& b) {
      return is_less(a.least, b.least);
    });
    return seen;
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
    for (long halvings = 0; halvings <= degree_bits_ + 1; ++halvings) {
      mpfr_ptr radius = circle.radius.get();
      mpfr_mul_ui(radius, width.get(), halvings == 0 ? 3 : 4, MPFR_RNDN);
      mpfr_div_2si(radius, radius, halvings + 2, MPFR_RNDN);
      mpfr_add(radius, radius, inner.get(), MPFR_RNDN);
      if (is_less(inner, circle.radius) && is_less(circle.radius, next.least) &&
          is_clear_towards(circle, *next.disc) && is_clear_towards(circle, *last.disc) &&
          is_clear_in_square(circle, 0, 0, 0)) {
        return circle;
      }
    }
    return std::nullopt;
  }

  // Whether the disc is proven to lie outside S. There, |p(z)| = |a_n| prod |z - root|.
  [[nodiscard]] bool is_clear(const Disc& disc) const {
    TimeLimit::check();
    const RootDiscs& roots = trial_->roots();
    Float least(bound_bits);
    mpfr_abs(least.get(), p_.coefficients().back().get(), MPFR_RNDD);
    for (std::size_t i = 0; i < roots.size(); ++i) {
      const Float apart = distance(disc, roots[i], MPFR_RNDD);
      for (std::size_t k = roots.multiplicity(i); k > 0; --k) {
        mpfr_mul(least.get(), least.get(), apart.get(), MPFR_RNDD);
      }
    }
    Float most = p_.size_at(modulus(disc, MPFR_RNDU), MPFR_RNDU);
    mpfr_mul(most.get(), most.get(), allowed_.get(), MPFR_RNDU);
    return is_less(most, least);
  }

  // centre + step (x + yi), with an error far below the step.
  static Complex stepped(const Complex& centre, const Float& step, const Complex& direction) {
    const long above_step = centre.is_zero() ? 0 : centre.exponent() - step.exponent();
    Complex z(std::max(above_step, 0L) + bound_bits);
    mpfr_fma(z.re.get(), step.get(), direction.re.get(), centre.re.get(), MPFR_RNDN);
    mpfr_fma(z.im.get(), step.get(), direction.im.get(), centre.im.get(), MPFR_RNDN);
    return z;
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
    return is_clear({stepped(circle.centre, circle.radius, direction)});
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
    Float unit(bound_bits);
    mpfr_div_2si(unit.get(), circle.radius.get(), depth, MPFR_RNDN);
    Complex offset(bound_bits);
    mpfr_set_si(offset.re.get(), x, MPFR_RNDN);
    mpfr_set_si(offset.im.get(), y, MPFR_RNDN);
    Disc cover{stepped(circle.centre, unit, offset)};
    // The corners are sqrt(2) units away, which leaves room for the rounding of the centre.
    mpfr_mul_d(cover.radius.get(), unit.get(), 1.5, MPFR_RNDU);
    if (is_clear(cover)) {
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
  Horner p_;
  Float allowed_;
  long degree_bits_;
  long most_depth_ = degree_bits_ + 6;
};

}  // namespace

void find_crowding(ComplexTrial& trial) {
  const CircleSearch search(trial);
  const RootDiscs& roots = trial.roots();
  // A root that is left out tells more than one that is crowded.
  std::optional<Imbalance> found;
  std::string centre;
  for (std::size_t root = 0; root <= roots.size(); ++root) {
    const bool at_root = root < roots.size();
    std::optional<Imbalance> here =
        search.about(at_root ? roots[root].centre : Complex(bound_bits));
    if (here && (!found || here->values < here->roots)) {
      found = std::move(here);
      centre = at_root ? trial.root_name(root) : "0";
      if (found->values < found->roots) {
        break;
      }
    }
  }
  if (found) {
    trial.fault_in_disc(
        found->values < found->roots ? FaultKind::missed_root : FaultKind::spurious_value,
        found->disc,
        sentence("the disc of radius ", rounded_decimal(found->disc.radius.exact(), 3), " about ",
                 centre, " has ", counted(found->values, "value"),
                 ", but every polynomial within the tolerance has ", counted(found->roots, "root"),
                 " there"));
  }
}

}  // namespace vincent::checks
