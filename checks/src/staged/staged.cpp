// The order of the stages, and the tolerances that they are given.
#include "staged/staged.hpp"

#include <cfloat>

#include "arithmetic/float.hpp"
#include "staged/census.hpp"
#include "staged/estimate.hpp"
#include "staged/measure.hpp"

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

bool later_stages_prove(const Question& question) {
  return is_wide_real() &&
         (Filter<Wide>(question).outcome == Outcome::proved || Census(question).proves_right());
}

struct Level {
  double backward;
  double share;
};

// The tolerance that the problem implies at that level, rounded down.
Allowance allowance_of(const FloatProblem& problem, const FloatAnswer& answer, Level level,
                       const Contract& contract) {
  const double share = level.share * down;
  Allowance allowance{4, std::nullopt, std::nullopt, level.backward * down, share, contract};
  const auto share_of = [&](double lo, double hi) {
    const double width = std::min(hi - lo, std::numeric_limits<double>::max());
    return width > dust<double> ? share * width : 0;
  };
  if (!answer.is_complex && std::isfinite(problem.lo) && std::isfinite(problem.hi)) {
    allowance.absolute = share_of(problem.lo, problem.hi);
  } else if (problem.basis == Basis::monomial) {
    allowance.relative = share;
  } else {
    const double far = std::max(std::abs(problem.domain_lo), std::abs(problem.domain_hi));
    allowance.absolute = share_of(problem.domain_lo, problem.domain_hi);
    allowance.relative = std::min(share, *allowance.absolute / far);
  }
  return allowance;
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
    return std::optional(rounded);
  };
  const staged::Allowance allowance{rounded_down(given.ulps, 0x1p64),
                                    rounded_down(given.absolute, HUGE_VAL),
                                    rounded_down(given.relative, 1),
                                    rounded_down(given.backward, 1),
                                    std::nullopt,
                                    options.contract};
  if (is_valid && !(given.backward && (given.ulps || given.absolute || given.relative))) {
    allowance_ = allowance;
  }
}

bool StagedJudge::proves_correct(const FloatProblem& problem, const FloatAnswer& answer) const {
  using namespace staged;
  if (!allowance_ ||
      (answer.is_complex && allowance_->backward && problem.basis != Basis::monomial)) {
    return false;
  }
  const Question question(problem, answer, *allowance_);
  return question.may_be_right() &&
         (Filter<double>(question).outcome == Outcome::proved || later_stages_prove(question));
}

std::optional<Verdict> StagedJudge::correct_verdict(const FloatProblem& problem,
                                                    const FloatAnswer& answer) const {
  using namespace staged;
  if (!allowance_ ||
      (answer.is_complex && allowance_->backward && problem.basis != Basis::monomial)) {
    return std::nullopt;
  }
  const Question question(problem, answer, *allowance_);
  if (!question.may_be_right() || !is_wide_real()) {
    return std::nullopt;
  }
  const Census census(question);
  Verdict verdict;
  if (!census.proves_right()) {
    // A root is excused if its piece has too few values. That is known only if no piece has too
    // many, or none too few.
    const bool is_told = question.is_complex || census.served == census.roots ||
                         census.served == question.values.size();
    if (!allowance_->backward || !is_told ||
        (Filter<double>(question).outcome != Outcome::proved &&
         Filter<Wide>(question).outcome != Outcome::proved)) {
      return std::nullopt;
    }
    verdict.excused_roots = question.is_complex ? 0 : census.roots - census.served;
  }
  const std::optional<WorstError> error = worst_error(question, census);
  if (!error) {
    return std::nullopt;
  }
  verdict.worst_error = *error;
  return verdict;
}

Screening screen(const FloatProblem& problem, const FloatAnswer& answer, const Contract& contract) {
  using namespace staged;
  const bool is_single = problem.precision == Precision::binary32;
  const Allowance allowance =
      allowance_of(problem, answer, is_single ? Level{1e-3, 1e-2} : Level{1e-6, 1e-3}, contract);
  const Question question(problem, answer, allowance);
  if (question.has_non_number) {
    return {.harm = 1, .suspicion = FaultKind::not_a_number};
  }
  if (!follows_ieee || !question.is_covered) {
    return {.harm = 1};
  }
  const Filter<double> quick(question);
  if (quick.outcome != Outcome::imprecise || !is_wide_real()) {
    return estimate(quick, question);
  }
  const Filter<Wide> wide(question);
  if (wide.outcome != Outcome::imprecise || !question.may_be_right() ||
      !Census(question).proves_right()) {
    return estimate(wide, question);
  }
  return {.is_not_gross = true};
}

bool proves_sound(const FloatProblem& problem, const FloatAnswer& answer,
                  const Contract& contract) {
  using namespace staged;
  const bool is_single = problem.precision == Precision::binary32;
  const Allowance allowance =
      allowance_of(problem, answer, is_single ? Level{3e-5, 3e-5} : Level{1e-13, 1e-13}, contract);
  const Question question(problem, answer, allowance);
  if (!follows_ieee || !question.may_be_right()) {
    return false;
  }
  const Outcome outcome = Filter<double>(question).outcome;
  return outcome == Outcome::proved ||
         (outcome == Outcome::imprecise && later_stages_prove(question));
}

}  // namespace vincent::checks
