// The stages together: what they must prove, what they must not, and at what cost.
#include <atomic>
#include <cfenv>

#ifdef __x86_64__
#include <fpu_control.h>
#include <xmmintrin.h>
#endif

#include "filter/definitions.hpp"
#include "staged/staged.hpp"
#include "vincent/checks/case_stream.hpp"
#include "vincent/checks/grade.hpp"

namespace vincent::checks {
namespace {

using Numbers = std::vector<double>;

const JudgeOptions by_ulps{.tolerance = {.ulps = 1}};
const JudgeOptions by_backward{.tolerance = {.backward = power_of_two(-40)}};

const Numbers one_two_three{-6, 11, -6, 1};
const Numbers two_twice_and_five{-20, 24, -9, 1};

// The true roots in the range, rounded, and repeated by multiplicity.
Numbers rounded_roots(const Problem& problem, bool are_complex) {
  Numbers numbers;
  if (are_complex) {
    for (const ComplexRoot& root : isolate_complex(problem.polynomial())) {
      for (std::size_t k = 0; k < root.multiplicity; ++k) {
        numbers.insert(numbers.end(), {to_double(root.re), to_double(root.im)});
      }
    }
    return numbers;
  }
  for (const RealRoot& root : isolate(problem.polynomial(), {.range = problem.range}).roots) {
    numbers.insert(numbers.end(), root.multiplicity(), root.to_double());
  }
  return numbers;
}

// Whether each entry passes the answer.
std::vector<bool> passes(const FloatProblem& problem, const FloatAnswer& answer,
                         const Contract& contract = {}) {
  std::vector<bool> all{screen(problem, answer, contract).is_not_gross,
                        proves_sound(problem, answer, contract)};
  for (JudgeOptions options : {by_ulps, by_backward}) {
    options.contract = contract;
    all.push_back(StagedJudge(options).proves_correct(problem, answer));
  }
  return all;
}

const auto by_all = testing::Each(true);
const auto by_none = testing::Each(false);

Screening screened(const Numbers& coefficients, const Numbers& values) {
  return screen({coefficients}, {values}, {});
}

std::atomic<std::size_t> allocations = 0;

}  // namespace

// Most degrees are low, as the plain judge takes nearly all the time.
TEST(Stages, PassOnlyWhatThePlainJudgePasses) {
  EdgeTally tally;
  for (std::size_t index = 0; tally.answers < scaled_count(10000); ++index) {
    Choices choices(test_seed(), index);
    const std::size_t degree = index % 400 == 100 ? 20
                               : index % 20 == 19 ? 7
                               : index % 8 == 7   ? 4
                               : index % 4 == 1   ? 3
                                                  : 2;
    ASSERT_NO_THROW(hold_staged_to_plain(draw_float_problem(choices, degree), choices,
                                         degree > 7 ? 4 : 32, tally));
  }
  std::cout << tally.answers << " answers, " << tally.passed << " passed, " << tally.measured
            << " measured\n";
  EXPECT_TRUE(effort() < 1 ||
              (3 * tally.passed > tally.answers && 10 * tally.measured > tally.answers));
}

TEST(Stages, ProveNearlyEveryRightAnswer) {
  std::size_t tried = 0;
  std::size_t left = 0;
  for (const Basis basis : {Basis::monomial, Basis::bernstein, Basis::chebyshev}) {
    for (const std::size_t degree : {2U, 3U, 4U, 10U, 20U}) {
      const Constraints constraints{.max_degree = degree,
                                    .min_degree = degree,
                                    .precision = Precision::binary64,
                                    .max_exponent = 20,
                                    .basis = basis,
                                    .ranges = true};
      Choices choices(test_seed());
      for (const std::string_view family : family_names()) {
        const Problem problem = draw_case(family, choices, constraints).problem;
        Numbers storage;
        const FloatProblem in_doubles = FloatProblem::of(problem, storage).value();
        const bool are_complex = choices.one_in(3);
        const Numbers values = rounded_roots(problem, are_complex);
        for (const bool is_passed : passes(in_doubles, {values, are_complex})) {
          ++tried;
          left += is_passed ? 0 : 1;
        }
      }
    }
  }
  EXPECT_LE(200 * left, tried);
}

TEST(Stages, RefuseWhatIsWrong) {
  const auto real = [](const Numbers& c, const Numbers& values) { return passes({c}, {values}); };
  EXPECT_THAT(real(one_two_three, {3, 1, 2}), by_all);
  EXPECT_THAT(real(one_two_three, {1, 2}), by_none);
  EXPECT_THAT(real(one_two_three, {1}), by_none);
  EXPECT_THAT(real(one_two_three, {1, 1, 3}), by_none);
  EXPECT_THAT(real(one_two_three, {1, 2, 3, 3}), by_none);
  EXPECT_THAT(real(one_two_three, {1, 2, 3.01}), by_none);
  EXPECT_THAT(real(one_two_three, {1, 2, 3, std::nan("")}), by_none);
  EXPECT_THAT(real({0, 1, 0, 1}, {}), by_none);
  EXPECT_THAT(real({1, 0, 1}, {0}), by_none);
}

TEST(Stages, HonourRangesAndContracts) {
  const Numbers first{1};
  const Numbers padded{1, std::nan(""), 2, 3};
  const Numbers once_each{2, 0, 5, 0};
  EXPECT_THAT(passes({.coefficients = one_two_three, .hi = 1.5}, {first}), by_all);
  EXPECT_THAT(passes({.coefficients = one_two_three, .lo = 1.5}, {first}), by_none);
  EXPECT_THAT(passes({one_two_three}, {first}, {.select = Selection::smallest}), by_all);
  EXPECT_THAT(passes({one_two_three}, {first}, {.select = Selection::largest}), by_none);
  EXPECT_THAT(passes({one_two_three}, {padded}, {.nan_padding = true}), by_all);
  EXPECT_THAT(passes({two_twice_and_five}, {once_each, true}, {.distinct = true}), by_all);
  EXPECT_THAT(passes({two_twice_and_five}, {once_each, true}), by_none);
}

// The noise that a grade allows about a triple root reaches this end, but its distance does not.
TEST(Stages, AskForAnOddRootZeroThatIsNotNearAnEnd) {
  const Numbers cube{0, 0, 0, 1};
  const Numbers none;
  const FloatProblem problem{.coefficients = cube, .lo = -0.004};
  ASSERT_EQ(grade(problem.exact(), Claim::of_values(none)).grade, Grade::gross);
  EXPECT_THAT(passes(problem, {none}), by_none);
  EXPECT_TRUE(screen({.coefficients = cube, .lo = -0.0004}, {none}, {}).is_not_gross);
}

TEST(Stages, ProveNothingOfInvalidInput) {
  const Numbers none;
  for (const Numbers& c : {none, Numbers{0, 0}, Numbers{1, 0, HUGE_VAL}, Numbers{std::nan("")}}) {
    EXPECT_THAT(passes({c}, {none}), by_none);
  }
  const Numbers constant{1};
  EXPECT_THAT(passes({constant}, {none}), by_all);
  EXPECT_THAT(passes({constant}, {constant, true}), by_none);  // half a complex value
  EXPECT_THAT(passes({constant, Precision::binary64, Basis::bernstein, 1, 1}, {none}), by_none);
  for (const JudgeOptions& options :
       {JudgeOptions{}, JudgeOptions{.tolerance = {.absolute = -1}},
        JudgeOptions{.tolerance = {.relative = 1}}, JudgeOptions{.tolerance = {.backward = 1}},
        JudgeOptions{.tolerance = {.ulps = power_of_two(64)}},
        JudgeOptions{.tolerance = {.ulps = 1}, .oracle = OracleKind::both},
        JudgeOptions{.tolerance = {.ulps = 1}, .timeout = Seconds(0)}}) {
    EXPECT_FALSE(StagedJudge(options).proves_correct({constant}, {none}));
    EXPECT_FALSE(StagedJudge(options).correct_verdict({constant}, {none}));
  }
}

TEST(Stages, MeasureErrorsAndCountExcusedRoots) {
  const Numbers off{1, 2, 3 + 0x1p-51};
  EXPECT_NEAR(
      StagedJudge(by_ulps).correct_verdict({one_two_three}, {off}).value().worst_error.ulps.value(),
      1, 1e-4);
  // p'(3) = 2, and W(3) = 6 + 33 + 54 + 27.
  EXPECT_NEAR(StagedJudge(by_backward)
                  .correct_verdict({one_two_three}, {off})
                  .value()
                  .worst_error.backward.value(),
              0x1p-51 * 2 / 120, 1e-22);
  const Numbers five{5};
  EXPECT_EQ(
      StagedJudge(by_backward).correct_verdict({two_twice_and_five}, {five}).value().excused_roots,
      1U);
}

// The root 1 is the nearer, but it lies on an open end.
TEST(Stages, MeasureFromNoRootOutOfTheRange) {
  const Numbers value{1.25};
  const std::optional<Verdict> verdict =
      StagedJudge({.tolerance = {.absolute = 1}})
          .correct_verdict({.coefficients = one_two_three, .lo = 1, .hi = 2.5}, {value});
  EXPECT_TRUE(!verdict || std::abs(verdict->worst_error.absolute.value() - 0.75) < 1e-4);
}

// In t = (x - 2) / 0.078125 the only real root is about -1.163e-19 / 4.29, and a pair is far
// nearer.
TEST(Stages, MeasureFromNoPairWithinARoundingOfARealRoot) {
  const Numbers c{-1.2054780747308707e-222, 1.3845965024046614e-121, -3.876428420373272e-20,
                  -4.2904489794407965};
  const Numbers value{2};
  const std::optional<Verdict> verdict = StagedJudge(by_ulps).correct_verdict(
      {c, Precision::binary64, Basis::bernstein, 2, 2.078125}, {value});
  EXPECT_TRUE(!verdict || std::abs(verdict->worst_error.ulps.value() - 9.537e-6) < 1e-8);
}

// The roots have modulus 1. The second value is 2^-54 off and just inside, where an ulp is 2^-53.
TEST(Stages, TakeTheUlpOfTheTrueModulus) {
  const Numbers c{1, 0x1.fffffffffffffp0, 1};
  const Numbers values{-0x1.fffffffffffffp-1, -0x1.00000000401b1p-26, -0x1.fffffffffffffp-1,
                       0x1.ffffffep-27};
  const std::optional<Verdict> verdict = StagedJudge(by_ulps).correct_verdict({c}, {values, true});
  EXPECT_TRUE(!verdict || std::abs(verdict->worst_error.ulps.value() - 0.5) < 1e-3);
}

// x (x^2 - 2x + 1 + 2^-52): the pair beside 1 is nearer than the only real root.
TEST(Stages, MeasureFromNoRootOffTheAxis) {
  const Numbers c{0, 1 + 0x1p-52, -2, 1};
  const Numbers value{1.125};
  const std::optional<Verdict> verdict =
      StagedJudge({.tolerance = {.absolute = 2}}).correct_verdict({c}, {value});
  EXPECT_TRUE(!verdict || std::abs(verdict->worst_error.absolute.value() - 1.125) < 1e-4);
}

TEST(Screen, GuessesTheHarmThatTheGradeFinds) {
  for (const Numbers& c : {one_two_three, Numbers{0, -6, 11, -6, 1}}) {
    for (const double error : {1e-13, 1e-9, 1e-4, 0.1}) {
      Numbers values{1, 2, 3 + error};
      values.resize(c.size() - 1, 0);
      const double harm = grade(Problem::of_doubles(c), Claim::of_values(values)).harm;
      EXPECT_NEAR(screened(c, values).harm, harm, harm / 2) << error;
    }
  }
  EXPECT_EQ(screened({0, -1, 1}, {1e-9, 1}).noise, 1e-9);
  EXPECT_EQ(screened({0, -1, 1}, {1e-9, 1}).backward, 0);
  EXPECT_EQ(screened(one_two_three, {1, 2}).harm, 1);
}

TEST(Screen, NamesTheLikelyFault) {
  EXPECT_EQ(screened(one_two_three, {1, 2}).suspicion, FaultKind::missed_root);
  EXPECT_EQ(screened(one_two_three, {1, 2, 3.1}).suspicion, FaultKind::inaccurate_value);
  EXPECT_EQ(screened({-1, 0, 0, 1}, {1, -0.5}).suspicion, FaultKind::spurious_value);
  EXPECT_EQ(screened(one_two_three, {1, 2, HUGE_VAL}).suspicion, FaultKind::not_a_number);
}

TEST(Stages, AllocateNothingOnceWarm) {
  const StagedJudge judge(by_ulps);
  const Numbers simple{1, 2, 3};
  const Numbers repeated{2, 2, 5};
  const auto passes_all = [&] {
    return screen({one_two_three}, {simple}, {}).is_not_gross &&
           screen({two_twice_and_five}, {repeated}, {}).is_not_gross &&
           judge.correct_verdict({one_two_three}, {simple}) &&
           judge.correct_verdict({two_twice_and_five}, {repeated});
  };
  ASSERT_TRUE(passes_all() && passes_all());
  mp_set_memory_functions([](std::size_t size) { return ++allocations, std::malloc(size); },
                          [](void* old, std::size_t, std::size_t size) {
                            return ++allocations, std::realloc(old, size);
                          },
                          nullptr);
  allocations = 0;
  const bool is_passed = passes_all();
  const std::size_t counted = allocations;
  mp_set_memory_functions(nullptr, nullptr, nullptr);
  EXPECT_TRUE(is_passed);
  EXPECT_EQ(counted, 0U);
}

#ifdef __x86_64__
TEST(Stages, DependOnNoStateOfTheCaller) {
  // The first has subnormals, and the others need the digits and the range of a long double.
  const std::vector<std::pair<Numbers, Numbers>> cases{
      {{0x1p-1070, 0, 1}, {0, 0}},
      {{-2, 0, 1}, {-std::sqrt(2.0), std::sqrt(2.0)}},
      {{-0x1p1000, 0, 0x1p-1000}, {-0x1p1000, 0x1p1000}},
      {{-2, 0, 1}, {1e300}}};
  const auto transcript = [&] {
    const DefaultArithmetic arithmetic;
    std::ostringstream text;
    for (const auto& [c, values] : cases) {
      const std::optional<Verdict> verdict = StagedJudge(by_ulps).correct_verdict({c}, {values});
      text << testing::PrintToString(passes({c}, {values})) << std::hexfloat
           << screened(c, values).harm << verdict.value_or(Verdict{}).worst_error.ulps.value_or(-1);
    }
    return text.str();
  };
  const std::string by_default = transcript();
  // The control words of SSE and x87: each rounding, flushing, traps, and fewer digits.
  const std::vector<std::pair<unsigned, fpu_control_t>> states{
      {0x3F80, 0x037F}, {0x5F80, 0x037F}, {0x7F80, 0x037F}, {0x9FC0, 0x037F}, {0x1100, 0x037F},
      {0x1F80, 0x077F}, {0x1F80, 0x0B7F}, {0x1F80, 0x027F}, {0x1F80, 0x007F}, {0x1F80, 0x0362}};
  for (const auto& [sse, x87] : states) {
    std::feclearexcept(FE_ALL_EXCEPT);
    _mm_setcsr(sse);
    fpu_control_t word = x87;
    _FPU_SETCW(word);
    const std::string seen = transcript();
    const unsigned sse_after = _mm_getcsr() & ~unsigned{_MM_EXCEPT_MASK};
    _FPU_GETCW(word);
    std::fesetenv(FE_DFL_ENV);
    EXPECT_EQ(seen, by_default) << std::hex << sse << ' ' << x87;
    EXPECT_EQ(std::pair(sse_after, word), std::pair(sse, x87));
  }
}
#endif

}  // namespace vincent::checks

// Counts for `AllocateNothingOnceWarm`.
void* operator new(std::size_t size) {
  ++vincent::checks::allocations;
  void* const memory = std::malloc(std::max<std::size_t>(size, 1));
  return memory != nullptr ? memory : throw std::bad_alloc();
}
[[gnu::noinline]] void operator delete(void* memory) noexcept { std::free(memory); }
[[gnu::noinline]] void operator delete(void* memory, std::size_t) noexcept { std::free(memory); }
