#include <algorithm>

#include "campaigns/finding.hpp"
#include "campaigns/referee.hpp"
#include "problems/float_format.hpp"
#include "problems/problem_text.hpp"
#include "vincent/complex_roots.hpp"
#include "vincent/isolate.hpp"

namespace vincent::checks {
namespace {

constexpr Seconds time_for_evidence{10};
// So many that rounding the enclosure's centre is rounding the root, but for a near tie.
constexpr std::size_t root_bits = 200;

class Literals {
 public:
  explicit Literals(Precision precision)
      : precision_(precision == Precision::exact ? Precision::binary64 : precision) {}

  [[nodiscard]] std::string of(const Rational& x) const { return literal_of(x, precision_); }
  [[nodiscard]] std::string of(const Rational& re, const Rational& im) const {
    if (im == 0) {
      return of(re);
    }
    return re == 0 ? of(im) + "i" : of(re) + (im < 0 ? " - " : " + ") + of(abs(im)) + "i";
  }
  [[nodiscard]] Rational rounded(const Rational& x) const {
    return FloatFormat::of(precision_).nearest(x);
  }

 private:
  Precision precision_;
};

std::vector<std::string> answer_in(const Claim& claim, const Literals& write) {
  std::vector<std::string> texts;
  for (const Rational& value : claim.values.value_or(std::vector<Rational>{})) {
    texts.push_back(write.of(value));
  }
  for (std::size_t k = 0; k < claim.not_numbers.size(); ++k) {
    const bool is_nan = std::count(claim.nan_values.begin(), claim.nan_values.end(), k) > 0;
    texts.emplace_back(is_nan ? "NaN" : "an infinity");
  }
  // In the order of the true roots, as there may be many.
  std::vector<ComplexValue> in_plane = claim.complex_values.value_or(std::vector<ComplexValue>{});
  std::sort(in_plane.begin(), in_plane.end(), [](const ComplexValue& a, const ComplexValue& b) {
    return a.re != b.re ? a.re < b.re : a.im < b.im;
  });
  for (const ComplexValue& value : in_plane) {
    texts.push_back(write.of(value.re, value.im));
  }
  return texts;
}

std::vector<std::string> true_roots_of(const Problem& problem, bool in_plane,
                                       const Literals& write) {
  std::vector<std::string> texts;
  const Polynomial p = problem.polynomial();
  if (in_plane) {
    for (const ComplexRoot& root : isolate_complex(p, root_bits)) {
      texts.insert(texts.end(), root.multiplicity,
                   write.of(write.rounded(root.re), write.rounded(root.im)));
    }
    return texts;
  }
  for (const RealRoot& root : isolate(p, {.range = problem.range}).roots) {
    texts.insert(texts.end(), root.multiplicity(),
                 write.of(write.rounded(root.refined(root_bits).lo())));
  }
  return texts;
}

}  // namespace

Evidence Evidence::of(const Problem& problem, const std::optional<Claim>& claim,
                      const JudgeOptions& options) {
  Evidence evidence;
  const Literals write(problem.precision);
  try {
    const TimeLimit limit(time_for_evidence);
    const Problem judged = claim ? on_range_of(*claim, problem) : problem;
    evidence.true_roots = true_roots_of(judged, claim && claim->complex_values, write);
    if (claim && (claim->values || claim->complex_values)) {
      // Either part of a complex value may be listed as no number, so those cannot be counted.
      if (claim->not_numbers.empty() || !claim->complex_values) {
        evidence.answer = answer_in(*claim, write);
      }
      const Grading grading = grade(judged, *claim, options);
      if (!grading.verdict.faults.empty()) {
        evidence.gravest = grading.verdict.faults.front();
        evidence.explanation = explain(judged, *claim, grading);
      }
    }
  } catch (const LimitReached&) {
    return evidence;
  } catch (const std::logic_error&) {  // when Vincent tests itself, this may be the failure
    return evidence;
  }
  return evidence;
}

}  // namespace vincent::checks
