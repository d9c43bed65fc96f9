#include "verdicts/diagnosis.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "arithmetic/numbers.hpp"
#include "complex/gaussian.hpp"
#include "text/decimal.hpp"
#include "verdicts/nearness.hpp"
#include "verdicts/trial.hpp"

namespace vincent::checks {
namespace {

constexpr long survey_bits = 96;

std::string plain_complex(const ComplexValue& z, std::size_t digits = 17) {
  if (z.im == 0) {
    return plain_number(z.re, digits);
  }
  const std::string imaginary = (abs(z.im) == 1 ? "" : plain_number(abs(z.im), digits)) + "i";
  return z.re == 0 ? (z.im < 0 ? "-" : "") + imaginary
                   : plain_number(z.re, digits) + (z.im < 0 ? " - " : " + ") + imaginary;
}

std::string plain_range(const Range& range) {
  return sentence(range.lo_closed ? "[" : "(", range.lo ? plain_number(*range.lo) : "-inf", ", ",
                  range.hi ? plain_number(*range.hi) : "inf", range.hi_closed ? "]" : ")");
}

std::string times(std::size_t count) {
  return count == 1 ? "once" : (count == 2 ? "twice" : sentence(count, " times"));
}

double ratio_of(Float top, const Float& bottom) {
  if (top.sign() == 0) {
    return 0;
  }
  mpfr_div(top.get(), top.get(), bottom.get(), MPFR_RNDN);
  return mpfr_get_d(top.get(), MPFR_RNDN);
}

// It may hold the root's centre only roughly.
bool is_in_witness(const Fault& fault, const Complex& z) {
  const auto holds = [](const Range& side, const Float& part) {
    const Rational x = part.exact();
    const Rational slack = abs(x) * power_of_two(2 - survey_bits);
    return (!side.lo || *side.lo <= x + slack) && (!side.hi || x - slack <= *side.hi);
  };
  return holds(fault.witness, z.re) && holds(fault.imaginary_witness.value_or(Range{}), z.im);
}

}  // namespace

std::string plain_number(const Rational& x, std::size_t digits) {
  if (x != 0 && std::abs(floor_log2(x)) > 1020 && !FloatFormat::of(Precision::binary64).holds(x)) {
    return rounded_decimal(x, std::min<std::size_t>(digits, 5));
  }
  std::array<char, 32> text{};
  const double near = to_double(digits < 16 ? nearest_decimal(x, static_cast<long>(digits)) : x);
  const bool is_plain = std::abs(near) >= 1e-4 && std::abs(near) < 1e6;
  return {text.data(),
          std::to_chars(text.begin(), text.end(), near,
                        is_plain ? std::chars_format::fixed : std::chars_format::general)
              .ptr};
}

std::string plain_share(double share, const std::string& of_what) {
  return share >= 1e-5 ? plain_number(exact_value(100 * share), 2) + "%"
                       : plain_number(exact_value(share), 2) + " of " + of_what;
}

Survey::Survey(Hearing& hearing, bool in_plane, const Standard& standard, const Rational& share)
    : hearing_(&hearing), in_plane_(in_plane), standard_(standard), share_(share) {
  const auto add_value = [&](const ComplexValue& z) {
    values_.push_back({z, {disc_around(z.re, z.im, survey_bits).centre}});
  };
  if (in_plane) {
    const RootDiscs& discs = hearing.discs();
    for (std::size_t root = 0; root < discs.size(); ++root) {
      roots_.push_back({{discs[root].centre}, discs.multiplicity(root), true});
    }
    for (const ComplexValue& value : hearing.claim.complex_values.value()) {
      add_value(value);
    }
  } else {
    const RootIndices in_range = hearing.oracle().roots_in(hearing.claim.range);
    for (const RealRoot& root : hearing.oracle().roots()) {
      Disc disc{Complex(survey_bits)};
      root.to_mpfr(disc.centre.re.get());
      roots_.push_back({std::move(disc), root.multiplicity(), in_range.contains(roots_.size())});
    }
    for (const Rational& value : hearing.claim.values.value()) {
      add_value({value, 0});
    }
  }
  for (Value& value : values_) {
    TimeLimit::check();
    for (std::size_t root = 0; root < roots_.size(); ++root) {
      if (Float gap = apart(value, root); !value.gap || is_less(gap, *value.gap)) {
        value.nearest = root;
        value.gap = std::move(gap);
      }
    }
  }
}

Float Survey::apart(const Value& value, std::size_t root) const {
  return distance(value.disc, roots_[root].disc, MPFR_RNDD);
}

double Survey::share_off(const Value& value, std::size_t root) const {
  const Tolerance& tolerance = standard_.tolerance;
  const Rational size = std::max<Rational>(
      tolerance.absolute.value_or(0),
      tolerance.relative.value_or(0) * modulus(roots_[root].disc, MPFR_RNDU).exact());
  return std::min(ratio_of(apart(value, root), Float(size / share_, bound_bits, MPFR_RNDN)), 1.0);
}

std::size_t Survey::values_at(std::size_t root) const {
  return static_cast<std::size_t>(std::count_if(
      values_.begin(), values_.end(), [&](const Value& value) { return value.nearest == root; }));
}

double Survey::mixed_error() const {
  const BackwardScale scale(hearing_->problem, standard_);
  double worst = 0;
  for (const Value& value : values_) {
    const double forward = value.nearest ? share_off(value, *value.nearest) : 1;
    if (forward > worst) {
      worst = std::max(worst, std::min(forward, scale.error_at(value.exact)));
    }
  }
  return worst;
}

std::size_t Survey::digits_to_tell(const Disc& a, const Disc& b) {
  const double share = ratio_of(distance(a, b, MPFR_RNDD), modulus(a, MPFR_RNDU));
  return share == 0 ? 5 : static_cast<std::size_t>(std::clamp(3 - std::log10(share), 5.0, 17.0));
}

// With the digits that tell it from the other roots.
std::string Survey::place_of(std::size_t root, std::size_t digits) const {
  const Disc& disc = roots_[root].disc;
  for (const Root& other : roots_) {
    digits = std::max(digits, digits_to_tell(disc, other.disc));
  }
  const ComplexValue centre{disc.centre.re.exact(), disc.centre.im.exact()};
  const ComplexValue short_form{nearest_decimal(centre.re, 12), nearest_decimal(centre.im, 12)};
  return digits <= 12 && is_root(hearing_->polynomial, short_form.re, short_form.im)
             ? plain_complex(short_form)
             : "near " + plain_complex(centre, digits);
}

std::string Survey::how_far_off(const Value& value, std::size_t root) const {
  const Float error = apart(value, root);
  std::string by = "off by " + plain_number(error.exact(), 2);
  const Range& range = hearing_->claim.range;
  if (!in_plane_ && range.lo && range.hi) {
    return by + " in the range " + plain_range(range);
  }
  if (hearing_->problem.basis != Basis::monomial) {
    const auto [a, b] = hearing_->problem.domain_or_default();
    return by + " on the domain " + plain_range(Range::closed(a, b));
  }
  const double share = ratio_of(error, modulus(roots_[root].disc, MPFR_RNDU));
  if (share >= 10) {
    return by;
  }
  const std::string part = plain_share(share, "its size");
  return part.ends_with('%') ? part + " off" : "off by " + part;
}

template <typename Test>
std::optional<std::size_t> Survey::nearest_root(const Value& value, Test test) const {
  std::optional<std::size_t> nearest;
  for (std::size_t root = 0; root < roots_.size(); ++root) {
    if (roots_[root].is_in_range &&
        (!nearest || is_less(apart(value, root), apart(value, *nearest))) && test(root)) {
      nearest = root;
    }
  }
  return nearest;
}

// A real value can mean only the root next to it. In the plane every root is owed a value, so a
// stray one stands in for the nearest root that the better ones leave short.
std::optional<std::size_t> Survey::root_meant_by(const Value& value, FaultKind kind) const {
  const auto is_short = [&](std::size_t root) {
    const Float gap = apart(value, root);
    const auto is_better = [&](const Value& other) {
      return other.nearest == root && is_less(other.gap.value(), gap);
    };
    return std::cmp_less(std::count_if(values_.begin(), values_.end(), is_better),
                         roots_[root].multiplicity);
  };
  if (in_plane_) {
    return nearest_root(value, is_short);
  }
  const std::optional<std::size_t> next = nearest_root(value, [](std::size_t) { return true; });
  const bool is_plausible = next && hearing_->options.contract.select == Selection::all &&
                            is_short(*next) && share_off(value, *next) < 1;
  return kind == FaultKind::inaccurate_value || is_plausible ? next : std::nullopt;
}

Diagnosis Survey::diagnose(const Fault& fault) const {
  TimeLimit::check();
  if (fault.kind == FaultKind::missed_root) {
    return of_lost_root(fault);
  }
  if (!fault.witness.is_point()) {
    return of_crowd(fault);
  }
  const ComplexValue given{fault.witness.lo.value(),
                           fault.imaginary_witness.value_or(Range{}).lo.value_or(0)};
  const Value& value = *std::find_if(values_.begin(), values_.end(),
                                     [&](const Value& each) { return each.exact == given; });
  const bool is_accurate =
      !in_plane_ && fault.kind == FaultKind::spurious_value &&
      ((value.nearest && share_off(value, *value.nearest) <= share_) ||
       BackwardScale(hearing_->problem, standard_).holds(given).value_or(true));
  return is_accurate ? of_accurate_value(fault, value) : of_inaccurate_value(fault, value);
}

Diagnosis Survey::of_lost_root(Fault fault) const {
  std::optional<std::size_t> lost;
  double least_served = 0;
  for (std::size_t root = 0; root < roots_.size(); ++root) {
    if (is_in_witness(fault, roots_[root].disc.centre)) {
      const double served =
          static_cast<double>(values_at(root)) / static_cast<double>(roots_[root].multiplicity);
      if (!lost || served < least_served) {
        lost = root;
        least_served = served;
      }
    }
  }
  if (!lost) {
    return {std::move(fault)};
  }
  const auto nearest = std::min_element(
      values_.begin(), values_.end(),
      [&](const Value& a, const Value& b) { return is_less(apart(a, *lost), apart(b, *lost)); });
  if (nearest == values_.end()) {
    fault.message = root_name(*lost) + " is missing from the answer";
  } else if (in_plane_ && least_served > 0 && least_served < 1) {
    fault.message = sentence(root_name(*lost), " has multiplicity ", roots_[*lost].multiplicity,
                             " but is given only ", times(values_at(*lost)));
  } else {
    const std::size_t digits = digits_to_tell(roots_[*lost].disc, nearest->disc);
    fault.message = sentence(root_name(*lost, digits),
                             share_off(*nearest, *lost) > share_
                                 ? " is missing from the answer, whose nearest value is "
                                 : " has no value of its own, as another root needs ",
                             plain_complex(nearest->exact, digits));
  }
  return {std::move(fault), 1, lost};
}

// Too many complex values, in all or in one disc.
Diagnosis Survey::of_crowd(Fault fault) const {
  for (std::size_t root = 0; root < roots_.size() && fault.witness.lo; ++root) {
    if (is_in_witness(fault, roots_[root].disc.centre) &&
        values_at(root) > roots_[root].multiplicity) {
      fault.message = sentence(root_name(root), " has multiplicity ", roots_[root].multiplicity,
                               " but is given ", times(values_at(root)));
      return {std::move(fault), 1, root};
    }
  }
  if (!fault.witness.lo) {
    fault.message =
        sentence("the answer has ", counted(values_.size(), "value"),
                 ", but the polynomial has only ", counted(hearing_->polynomial.degree(), "root"));
  }
  return {std::move(fault)};
}

// A real value that would pass for a root, but has none left.
Diagnosis Survey::of_accurate_value(Fault fault, const Value& value) const {
  const std::string name = "the value " + plain_complex(value.exact);
  const Range& range = hearing_->claim.range;
  const Selection select = hearing_->options.contract.select;
  const std::optional<std::size_t> root = value.nearest;
  const bool is_near = root && share_off(value, *root) <= share_;
  if (is_near ? !roots_[*root].is_in_range : !range.contains(value.exact.re)) {
    fault.message = name + " stands for a root outside the range " + plain_range(range);
  } else if (is_near && values_at(*root) > roots_[*root].multiplicity) {
    const std::size_t multiplicity = roots_[*root].multiplicity;
    fault.message =
        sentence(root_name(*root),
                 multiplicity == 1 ? " is simple" : sentence(" has multiplicity ", multiplicity),
                 " but is given ", times(values_at(*root)));
    return {std::move(fault), 1, root};
  } else if (select != Selection::all) {
    fault.message =
        sentence(name, " stands for a root that is not the ", word_for(select), " in the range");
  } else {
    fault.message = name + " makes more values than the polynomial has roots there";
  }
  return {std::move(fault)};
}

Diagnosis Survey::of_inaccurate_value(Fault fault, const Value& value) const {
  if (const std::optional<std::size_t> root = root_meant_by(value, fault.kind)) {
    const std::size_t digits = digits_to_tell(roots_[*root].disc, value.disc);
    fault.kind = FaultKind::inaccurate_value;
    fault.message = sentence(root_name(*root, digits), " is given as ",
                             plain_complex(value.exact, digits), ", ", how_far_off(value, *root));
    return {std::move(fault), share_off(value, *root), root};
  }
  const std::string real = in_plane_ ? "" : "real ";
  fault.kind = FaultKind::spurious_value;
  fault.message = sentence("the answer has the value ", plain_complex(value.exact), ", but ");
  if (value.nearest) {
    const std::size_t digits = digits_to_tell(roots_[*value.nearest].disc, value.disc);
    fault.message += sentence("the nearest ", real, "root is ", place_of(*value.nearest, digits),
                              roots_[*value.nearest].is_in_range ? "" : ", outside the range");
  } else {
    fault.message += sentence("there is no ", real, "root");
  }
  return {std::move(fault)};
}

}  // namespace vincent::checks
