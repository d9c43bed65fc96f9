#include "verdicts/complex_trial.hpp"

#include <algorithm>

#include "arithmetic/numbers.hpp"
#include "verdicts/trial.hpp"

namespace vincent::checks {
namespace {

std::string brief_complex(const Rational& re, const Rational& im) {
  if (im == 0) {
    return brief(re);
  }
  const std::string size = abs(im) == 1 ? "" : brief(abs(im));
  const std::string imaginary =
      size.find('/') == std::string::npos ? size + "i" : "(" + size + ")i";
  return re == 0 ? (im < 0 ? "-" : "") + imaginary
                 : brief(re) + (im < 0 ? " - " : " + ") + imaginary;
}

}  // namespace

ComplexTrial::ComplexTrial(Hearing& heard, const Standard& held_to)
    : hearing(heard), standard(held_to), bits_(heard.disc_bits()), roots_(&heard.discs()) {
  for (const ComplexValue& value : values) {
    reaches.push_back(nearness.reach_of(value));
  }
  place_values();
}

void ComplexTrial::double_bits() {
  bits_ *= 2;
  roots_->refine(bits_);
  place_values();
}

void ComplexTrial::place_values() {
  points_.clear();
  points_.reserve(values.size());
  for (const ComplexValue& value : values) {
    points_.push_back(disc_around(value.re, value.im, bits_));
  }
}

std::size_t ComplexTrial::nearest_root(std::size_t value) const {
  TimeLimit::check();
  SquaredDistance squared;
  std::size_t nearest = 0;
  Float shortest(bound_bits);
  for (std::size_t root = 0; root < roots().size(); ++root) {
    const Float& apart = squared(points_[value].centre, roots()[root].centre, MPFR_RNDD);
    if (root == 0 || is_less(apart, shortest)) {
      shortest = apart;
      nearest = root;
    }
  }
  return nearest;
}

WorstError ComplexTrial::distance_error(std::size_t value) const {
  WorstError error;
  if (roots().size() == 0) {
    return error;
  }
  const Disc& root = roots()[nearest_root(value)];
  const Float apart = distance(points_[value], root, MPFR_RNDD);
  if (tolerance.ulps) {
    error.ulps = to_double(nearness.ulps_to_reach(values[value], apart.exact()));
  }
  if (tolerance.absolute) {
    error.absolute = mpfr_get_d(apart.get(), MPFR_RNDN);
  }
  if (tolerance.relative) {
    Float share = modulus(root, MPFR_RNDU);
    mpfr_div(share.get(), apart.get(), share.get(), MPFR_RNDN);
    error.relative = apart.sign() == 0 ? 0 : mpfr_get_d(share.get(), MPFR_RNDN);
  }
  return error;
}

std::string ComplexTrial::value_name(std::size_t value) const {
  return "the value " + brief_complex(values[value].re, values[value].im);
}

std::string ComplexTrial::root_name(std::size_t root) const {
  if (const auto exact = roots_->exactly(root)) {
    return "the root " + brief_complex(exact->first, exact->second);
  }
  const ComplexRoot near = roots_->in_rationals(root);
  return "the root near " + brief_complex(near.re, near.im);
}

void ComplexTrial::fault_at_value(FaultKind kind, std::size_t value, std::string message) {
  verdict.faults.push_back(
      {kind, Range::point(values[value].re), std::move(message), Range::point(values[value].im)});
}

void ComplexTrial::fault_in_disc(FaultKind kind, const Disc& disc, std::string message) {
  const Rational radius = disc.radius.exact();
  const auto side = [&](const Float& middle) {
    return Range::closed(middle.exact() - radius, middle.exact() + radius);
  };
  verdict.faults.push_back({kind, side(disc.centre.re), std::move(message), side(disc.centre.im)});
}

Verdict judge_complex_values(Hearing& hearing, const Standard& standard) {
  ComplexTrial trial(hearing, standard);
  (standard.tolerance.backward ? judge_complex_backward : match_in_plane)(trial);
  return std::move(trial.verdict);
}

}  // namespace vincent::checks
