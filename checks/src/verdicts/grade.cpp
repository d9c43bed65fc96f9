// The grade is the verdict at two levels of tolerance, which the problem implies.
#include "vincent/checks/grade.hpp"

#include <algorithm>
#include <array>

#include "arithmetic/numbers.hpp"
#include "arithmetic/substitute.hpp"
#include "verdicts/grade_standards.hpp"

namespace vincent::checks {
namespace {

// The size of the root 0: the distance to its nearest neighbour, rounded up to a power of two.
Rational size_of_root_zero(const RootDiscs& roots) {
  std::optional<Rational> least;
  for (const Disc& root : roots.discs()) {
    if (!root.centre.is_zero()) {
      const Rational apart = modulus(root, MPFR_RNDD).exact();
      least = std::min(apart, least.value_or(apart));
    }
  }
  return least ? power_of_two(-floor_log2(1 / *least)) : 1;
}

// Gives each fault its plain words, and puts the gravest first. Returns the harm of that one.
double rank_faults(Hearing& hearing, const GradeStandards& standards, std::vector<Fault>& faults) {
  std::array<std::optional<Survey>, 2> surveys;  // on the line, and in the plane
  std::vector<Diagnosis> all;
  for (const Fault& fault : faults) {
    if (!is_about_values(fault, hearing.claim)) {
      all.push_back({fault});
      continue;
    }
    const bool in_plane = fault.imaginary_witness.has_value();
    std::optional<Survey>& survey = surveys.at(in_plane ? 1 : 0);
    if (!survey) {
      survey = standards.survey(hearing, in_plane);
    }
    all.push_back(survey->diagnose(fault));
  }
  std::stable_sort(all.begin(), all.end(), [](const Diagnosis& a, const Diagnosis& b) {
    return a.harm != b.harm ? a.harm > b.harm : a.fault.kind < b.fault.kind;
  });
  std::transform(all.begin(), all.end(), faults.begin(),
                 [](const Diagnosis& each) { return each.fault; });
  return all.front().harm;
}

double mixed_error_of(Hearing& hearing, const GradeStandards& standards) {
  const Claim& claim = hearing.claim;
  return std::max(claim.values ? standards.survey(hearing, false).mixed_error() : 0,
                  claim.complex_values ? standards.survey(hearing, true).mixed_error() : 0);
}

// Only a proof counts against an answer, so one that is too close to call passes a level.
Grading grade_of(Hearing& hearing) {
  const GradeLevel sound = sound_level(hearing.problem.precision);
  const GradeStandards strict(hearing, sound);
  Verdict verdict = hearing.verdict(strict.on_line, strict.in_plane);
  if (verdict.status != Verdict::Status::wrong) {
    verdict.status = Verdict::Status::correct;
    verdict.reason.clear();
    return {Grade::sound, mixed_error_of(hearing, strict), std::move(verdict)};
  }
  const GradeStandards loose(hearing, gross_level(hearing.problem.precision));
  Verdict proof = hearing.verdict(loose.on_line, loose.in_plane);
  if (proof.status == Verdict::Status::wrong) {
    const double harm = rank_faults(hearing, loose, proof.faults);
    return {Grade::gross, harm, std::move(proof)};
  }
  rank_faults(hearing, strict, verdict.faults);
  // Exact values can still leave out a close pair of roots.
  return {Grade::inaccurate, std::max(mixed_error_of(hearing, strict), to_double(sound.share)),
          std::move(verdict)};
}

}  // namespace

// No change of the coefficients moves the root 0 of a polynomial in powers of x, so any noise there
// has backward error 1. It is given the conditioning that it would have at its neighbour's size.
GradeStandards::GradeStandards(Hearing& hearing, const GradeLevel& level)
    : share(level.share),
      on_line{implied_tolerance(hearing.problem, hearing.claim.range, level), true},
      in_plane{implied_tolerance(hearing.problem, {}, level), true} {
  const std::size_t order = order_at_zero(hearing.polynomial);
  if (order == 0 || (!hearing.claim.values && !hearing.claim.complex_values)) {
    return;
  }
  const Rational size = size_of_root_zero(hearing.discs());
  for (Standard* const standard : {&on_line, &in_plane}) {
    std::optional<Rational>& absolute = standard->tolerance.absolute;
    absolute = std::max<Rational>(absolute.value_or(0), share * size);
    standard->added_scale = abs(hearing.polynomial[order]) * power(size, order);
  }
}

bool is_about_values(const Fault& fault, const Claim& claim) {
  if (fault.imaginary_witness || fault.kind == FaultKind::inaccurate_value) {
    return true;
  }
  // Intervals can miss a root too, or hold one that was not asked for. Then they are named.
  return claim.values &&
         (fault.kind == FaultKind::missed_root || fault.kind == FaultKind::spurious_value) &&
         fault.message.find("interval") == std::string::npos;
}

std::string_view name_of(Grade grade) {
  constexpr std::array names{"sound", "inaccurate", "gross"};
  return names.at(static_cast<std::size_t>(grade));
}

Grading grade(const Problem& problem, const Claim& claim, const JudgeOptions& options) {
  Grading grading;
  Verdict verdict = verdict_within(options.timeout, [&] {
    Hearing hearing(problem, claim, options);
    grading = grade_of(hearing);
    return grading.verdict;
  });
  grading.verdict = std::move(verdict);
  return grading;
}

}  // namespace vincent::checks
