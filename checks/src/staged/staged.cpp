// The order of the stages, and the tolerances that they are given.
#include "staged/staged.hpp"

#include <cfloat>

#include "arithmetic/float.hpp"
#include "staged/census.hpp"
#include "staged/estimate.hpp"
#include "staged/glance.hpp"
#include "staged/measure.hpp"
#include "verdicts/grade_levels.hpp"

namespace vincent::checks {
namespace staged {
namespace {

// README.md, "Arithmetic". A compiler that reorders sums, or keeps extra digits, voids the bounds.
#if defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__) || defined(__RECIPROCAL_MATH__) || \
    __FINITE_MATH_ONLY__ || FLT_EVAL_METHOD != 0
constexpr bool follows_ieee = false;
#else
constexpr bool follows_ieee = std::numeric_limits<double>::is_iec559;
#endif

// Asked at run time, since emulators such as Valgrind give it only the digits of a double.
bool is_wide_real() {
  const volatile Wide one = 1;
  return std::numeric_limits<Wide>::is_iec559 && std::numeric_limits<Wide>::max_exponent >= 16384 &&
         one + std::numeric_limits<Wide>::epsilon() > one;
}

Outcome outcome_of_filters(const Question& question) {
  const Outcome quick =
      glance_proves(question) ? Outcome::proved : Filter<double>(question).outcome;
  return quick == Outcome::imprecise && is_wide_real() ? Filter<Wide>(question).outcome : quick;
}

bool filters_prove(const Question& question) {
  return outcome_of_filters(question) == Outcome::proved;
}

// For roots that are simple and apart, in powers of x. There is an offset for each value if that
// proves the answer.
template <typename Real = double>
bool offsets_prove(const Question& question, Few<Offset>& offsets) {
  if (question.problem.basis != Basis::monomial) {
    return false;
  }
  const Filter<Real> filter(question, for_pairing);
  if constexpr (std::is_same_v<Real, double>) {
    if (!(filter.twin.distance < 1)) {  // out of range
      return offsets_prove<Wide>(question, offsets);
    }
  }
  return filter.outcome == Outcome::proved && find_offsets(filter, question, offsets);
}

// If so, the roots that are excused depend on which piece the plain judge picks for a value. A
// distance lets it choose, and in the other bases so does the rounding of x. That is taken to reach
// no other piece if it is tiny beside the domain, and reaches no other value.
bool may_change_piece(const Question& question) {
  const FloatProblem& problem = question.problem;
  if (question.allowance.has_distance() || problem.basis == Basis::monomial) {
    return question.allowance.has_distance();
  }
  const double share = question.allowance.backward.value_or(0);
  for (const Point<double> value : question.values) {
    for (const Point<double> other : question.values) {
      if (value != other && std::abs(value.re - other.re) < 4 * share * std::abs(value.re)) {
        return true;
      }
    }
  }
  return share * std::max(-problem.domain_lo, problem.domain_hi) >
         0x1p-14 * (problem.domain_hi - problem.domain_lo);
}

// Nothing unless the answer is right, and it can be told how many roots it is excused.
std::optional<std::size_t> excused_roots(const Question& question, const Census& census) {
  const Allowance& allowance = question.allowance;
  const bool is_right = census.proves_right() ||
                        (allowance.backward && !allowance.has_distance() &&
                         allowance.contract.select == Selection::all && filters_prove(question));
  if (!is_right || !allowance.backward || question.is_complex) {
    return is_right ? std::optional<std::size_t>(0) : std::nullopt;
  }
  // Those of a piece with too few values are. So no piece may have too many, or none too few.
  const bool is_told = census.served == census.roots || census.served == question.values.size();
  const bool is_plain = !may_change_piece(question) &&
                        (!allowance.contract.distinct || census.groups.size() == census.served);
  return is_told && is_plain ? std::optional(census.roots - census.served) : std::nullopt;
}

struct Level {
  double backward;
  double share;

  explicit Level(const GradeLevel& exact)
      : backward(to_double(exact.backward, MPFR_RNDD)), share(to_double(exact.share) * down) {}
};

// `implied_tolerance`, rounded down.
template <GradeLevel LevelOf(Precision)>
Allowance allowance_of(const FloatProblem& problem, const FloatAnswer& answer,
                       const Contract& contract) {
  static const std::array levels{Level(LevelOf(Precision::binary64)),
                                 Level(LevelOf(Precision::binary32))};
  const Level& level = levels[problem.precision == Precision::binary32 ? 1 : 0];
  Allowance allowance{grade_ulps,     std::nullopt, std::nullopt,
                      level.backward, level.share,  contract};
  const auto share_of = [&](double lo, double hi) {
    const double width = std::min(hi - lo, std::numeric_limits<double>::max());
    return width > dust<double> ? level.share * width : 0;
  };
  if (!answer.is_complex && std::isfinite(problem.lo) && std::isfinite(problem.hi)) {
    allowance.absolute = share_of(problem.lo, problem.hi);
  } else if (problem.basis == Basis::monomial) {
    allowance.relative = level.share;
  } else {
    const double far = std::max(std::abs(problem.domain_lo), std::abs(problem.domain_hi));
    allowance.absolute = share_of(problem.domain_lo, problem.domain_hi);
    allowance.relative = std::min(level.share, *allowance.absolute / far);
  }
  return allowance;
}

Screening screen_in_stages(const Question& question) {
  const Filter<double> quick(question);
  if (quick.outcome != Outcome::imprecise || !is_wide_real()) {
    return estimate(quick, question);
  }
  const Filter<Wide> wide(question);
  if (wide.outcome == Outcome::imprecise && question.may_be_right() &&
      Census(question).proves_right()) {
    return {.is_not_gross = true};
  }
  return estimate(wide, question);
}

}  // namespace
}  // namespace staged

StagedJudge::StagedJudge(const JudgeOptions& options) {
  const Tolerance& given = options.tolerance;
  // Whoever names an oracle wants it run, and a very short limit might stop the plain judge.
  if (!staged::follows_ieee || !given.is_set() || options.oracle != OracleKind::automatic ||
      (options.timeout && !(options.timeout->count() >= 0.1))) {
    return;
  }
  bool is_valid = true;
  const auto rounded_down = [&](const std::optional<Rational>& x, double limit) {
    if (!x) {
      return std::optional<double>();
    }
    is_valid = is_valid && x->get_den() > 0 && x->get_num() >= 0;
    const double rounded = is_valid ? to_double(*x, MPFR_RNDD) : 0;
    is_valid = is_valid && rounded < limit;
    return std::optional(rounded < staged::dust<double> ? 0 : rounded);  // no product rounds it up
  };
  const staged::Allowance allowance{rounded_down(given.ulps, 0x1p64),
                                    rounded_down(given.absolute, HUGE_VAL),
                                    rounded_down(given.relative, 1),
                                    rounded_down(given.backward, 1),
                                    std::nullopt,
                                    options.contract};
  if (is_valid) {
    allowance_ = allowance;
  }
}

bool StagedJudge::proves_correct(const FloatProblem& problem, const FloatAnswer& answer) const {
  using namespace staged;
  if (!allowance_) {
    return false;
  }
  const Question question(problem, answer, *allowance_);
  if (!question.may_be_right()) {
    return false;
  }
  // The filter alone seldom resolves a few ulps.
  const bool is_tight = allowance_->ulps && !allowance_->backward &&
                        question.problem.precision != Precision::binary32;
  Few<Offset> offsets;
  return (is_tight && is_wide_real() && offsets_prove(question, offsets)) ||
         filters_prove(question) || (is_wide_real() && Census(question).proves_right());
}

std::optional<Verdict> StagedJudge::correct_verdict(const FloatProblem& problem,
                                                    const FloatAnswer& answer) const {
  using namespace staged;
  if (!allowance_) {
    return std::nullopt;
  }
  const Question question(problem, answer, *allowance_);
  if (!question.may_be_right() || !is_wide_real()) {
    return std::nullopt;
  }
  // With both kinds of tolerance, the plain judge may move a value to another piece.
  const bool is_mixed = allowance_->backward && allowance_->has_distance() && !question.is_complex;
  if (Few<Offset> offsets; !is_mixed && offsets_prove(question, offsets)) {
    const std::optional<WorstError> error = worst_error(question, offsets);
    return error ? std::optional(Verdict{.worst_error = *error}) : std::nullopt;
  }
  const Census census(question);
  const std::optional<std::size_t> excused = excused_roots(question, census);
  const std::optional<WorstError> error = excused ? worst_error(question, census) : std::nullopt;
  if (!excused || !error) {
    return std::nullopt;
  }
  return Verdict{.worst_error = *error, .excused_roots = *excused};
}

Screening screen(const FloatProblem& problem, const FloatAnswer& answer, const Contract& contract) {
  using namespace staged;
  const Allowance allowance = allowance_of<gross_level>(problem, answer, contract);
  const Question question(problem, answer, allowance);
  if (question.has_non_number) {
    return {.harm = 1, .suspicion = FaultKind::not_a_number};
  }
  if (!follows_ieee || !question.is_covered) {
    return {.harm = 1};
  }
  if (question.may_be_right() && glance_proves(question)) {
    return question.is_complex ? estimate_after_glance<Point<double>>(question)
                               : estimate_after_glance<double>(question);
  }
  return screen_in_stages(question);
}

bool proves_sound(const FloatProblem& problem, const FloatAnswer& answer,
                  const Contract& contract) {
  using namespace staged;
  const Allowance allowance = allowance_of<sound_level>(problem, answer, contract);
  const Question question(problem, answer, allowance);
  if (!follows_ieee || !question.may_be_right()) {
    return false;
  }
  const staged::Outcome outcome = outcome_of_filters(question);
  return outcome == staged::Outcome::proved || (outcome == staged::Outcome::imprecise &&
                                                is_wide_real() && Census(question).proves_right());
}

}  // namespace vincent::checks
