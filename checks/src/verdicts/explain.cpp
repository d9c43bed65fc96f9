// A graded fault's message says what is wrong. This adds why conditioning does not excuse it.
#include <algorithm>
#include <cctype>

#include "arithmetic/numbers.hpp"
#include "sentence.hpp"
#include "text/decimal.hpp"
#include "verdicts/grade_standards.hpp"
#include "verdicts/pieces.hpp"
#include "vincent/checks/grade.hpp"

namespace vincent::checks {
namespace {

// To one digit, and on the side that keeps a sentence true.
Rational one_digit(const Rational& x, Integer (*round)(const Rational&)) {
  const Rational unit = power_of_ten(floor_log10(x));
  return round(x / unit) * unit;
}

class Excuses {
 public:
  Excuses(Hearing& hearing, const GradeLevel& level)
      : hearing_(&hearing),
        standards_(hearing, level),
        scale_(hearing.problem, {{.backward = level.backward}, true}) {}

  // The rest of the sentence, after the message of a fault in the values.
  std::string why_none_for(const Fault& fault) {
    const bool in_plane = fault.imaginary_witness.has_value();
    const Survey survey = standards_.survey(*hearing_, in_plane);
    const std::optional<std::size_t> root = survey.diagnose(fault).root;
    std::optional<ComplexValue> value;
    if (fault.kind != FaultKind::missed_root && fault.witness.is_point()) {
      value = {fault.witness.lo.value(), fault.imaginary_witness.value_or(Range{}).lo.value_or(0)};
    }
    const bool is_off = value && !scale_.holds(*value).value_or(true);
    if (!root) {
      return is_off ? change_needed_for(*value) : "";
    }
    const Disc& disc = survey.roots()[*root].disc;
    const std::optional<Rational> moved =
        in_plane ? move_in_plane(survey, *root) : move_on_line(*root);
    if (moved == 0) {
      return ", though no rounding of the coefficients moves that root";
    }
    // A move is worth stating if it is small beside the error, or else beside the root.
    const Rational beside =
        fault.kind == FaultKind::inaccurate_value && value
            ? distance(disc, disc_around(value->re, value->im, 128), MPFR_RNDD).exact()
            : size_of(disc);
    const bool names_a_value =
        fault.kind == FaultKind::missed_root && !fault.message.ends_with("answer");
    if (moved && 2 * *moved < beside) {
      return sentence(", though changing every coefficient by ", change(), " would move ",
                      names_a_value ? "the root" : "it", " by only ", in_plane ? "about " : "",
                      plain_number(one_digit(*moved, ceiling), 1));
    }
    if (fault.kind == FaultKind::inaccurate_value && value) {
      return change_needed_for(*value);
    }
    return sentence(", though changing every coefficient by ", change(),
                    fault.kind == FaultKind::missed_root ? " would not take a root away from there"
                                                         : " would not bring enough roots there");
  }

 private:
  [[nodiscard]] std::string change() const {
    const Rational& share = scale_.allowed();
    if (share == Rational(1, 1000) || share == Rational(1, 1'000'000)) {
      return share == Rational(1, 1000) ? "a thousandth" : "a millionth";
    }
    return plain_number(share) + " of itself";
  }

  [[nodiscard]] Rational size_of(const Disc& root) const {
    const Rational unit = standards_.in_plane.tolerance.absolute.value_or(0) / standards_.share;
    return std::max(unit, modulus(root, MPFR_RNDD).exact());
  }

  [[nodiscard]] std::string change_needed_for(const ComplexValue& value) const {
    const Rational least = std::max(exact_value(scale_.error_at(value)), scale_.allowed());
    return sentence(", and it would take a change of at least ",
                    plain_share(to_double(one_digit(least, floor)), "their size"),
                    " in the coefficients to make that value a root");
  }

  // How far the root's piece of the backward set reaches from it.
  [[nodiscard]] std::optional<Rational> move_on_line(std::size_t index) const {
    const RealRoot root = hearing_->oracle().roots()[index].refined(128);
    for (const Piece& piece : pieces_of(scale_, hearing_->options.oracle)) {
      if (piece.lo && piece.hi && hearing_->oracle().roots_in(piece.around).contains(index)) {
        if (compare(*piece.lo, *piece.hi) == 0) {
          return 0;
        }
        return std::max<Rational>(root.hi() - piece.lo->refined(128).lo(),
                                  piece.hi->refined(128).hi() - root.lo());
      }
    }
    return std::nullopt;
  }

  // At the distance r from the root, |p| is about |a_n| times the product of max(r, d) over the
  // distances d to all the roots. The estimate is the r at which that equals the allowed change.
  [[nodiscard]] Rational move_in_plane(const Survey& survey, std::size_t index) const {
    const Disc& root = survey.roots()[index].disc;
    std::vector<Float> distances;
    for (const Survey::Root& other : survey.roots()) {
      distances.insert(distances.end(), other.multiplicity, distance(root, other.disc, MPFR_RNDU));
    }
    std::sort(distances.begin(), distances.end(), is_less);
    Float rest = scale_.at_most(root);
    const Rational unit = scale_.allowed() / abs(hearing_->polynomial.leading());
    mpfr_mul_q(rest.get(), rest.get(), unit.get_mpq_t(), MPFR_RNDN);
    Float radius(bound_bits);
    for (std::size_t within = distances.size(); within > 0; --within) {
      mpfr_rootn_ui(radius.get(), rest.get(), within, MPFR_RNDN);
      if (!is_less(radius, distances[within - 1])) {
        break;
      }
      mpfr_div(rest.get(), rest.get(), distances[within - 1].get(), MPFR_RNDN);
    }
    return radius.exact();
  }

  Hearing* hearing_;
  GradeStandards standards_;
  BackwardScale scale_;  // of the coefficients alone
};

std::string about_not_number(const Grading& grading, const Claim& claim) {
  const std::vector<Fault>& faults = grading.verdict.faults;
  if (!claim.values && !claim.complex_values) {
    return faults.front().message;
  }
  std::string described = faults.front().message;
  std::transform(described.begin(), described.end(), described.begin(),
                 [](unsigned char c) { return static_cast<char>(std::tolower(c)); });
  const std::string held = described.find("inf") == std::string::npos
                               ? "the answer holds a NaN"
                               : "the answer holds an infinity";
  const auto lost = std::find_if(faults.begin(), faults.end(), [](const Fault& fault) {
    return fault.kind == FaultKind::missed_root;
  });
  if (lost == faults.end()) {
    return held + ", though every coefficient and every root is finite";
  }
  const std::size_t end_of_name = lost->message.find(" is missing");
  return held + ", and " + lost->message.substr(0, end_of_name) +
         (end_of_name == std::string::npos ? "" : " is missing from it");
}

}  // namespace

std::string explain(const Problem& problem, const Claim& claim, const Grading& grading) {
  if (grading.verdict.faults.empty()) {
    return "";
  }
  const Fault& fault = grading.verdict.faults.front();
  std::string text = fault.message;
  if (fault.kind == FaultKind::not_a_number) {
    text = about_not_number(grading, claim);
  } else if (is_about_values(fault, claim)) {
    const ExponentRange widest;
    Hearing hearing(problem, claim, {});
    const auto level = grading.grade == Grade::gross ? gross_level : sound_level;
    text += Excuses(hearing, level(problem.precision)).why_none_for(fault);
  } else {
    text += "; the claim is exact, so rounding is no excuse";
  }
  if (fault.kind == FaultKind::overlap) {
    text.insert(0, "the intervals ");
  }
  text.front() = static_cast<char>(std::toupper(text.front()));
  return text + ".";
}

}  // namespace vincent::checks
