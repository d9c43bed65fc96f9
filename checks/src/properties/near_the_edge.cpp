// The staged verdict against the plain judge. An answer starts from the true roots. Some values are
// dropped, doubled or moved, and one goes to the edge of the tolerance, or to the last place at
// which the staged verdict still passes it.
#include "properties/near_the_edge.hpp"

#include <algorithm>
#include <cmath>
#include <complex>
#include <sstream>

#include "arithmetic/float.hpp"
#include "arithmetic/numbers.hpp"
#include "properties/subject.hpp"
#include "staged/staged.hpp"
#include "verdicts/trial.hpp"
#include "vincent/checks/grade.hpp"

namespace vincent::checks {
namespace {

using Value = std::complex<double>;

// A power of two down to 2^-most, with a random mantissa.
double draw_small(Choices& choices, std::size_t most) {
  const double mantissa = static_cast<double>(choices.between(128, 255)) / 256;
  return std::ldexp(mantissa, -static_cast<int>(choices.between(0, most)));
}

class EdgeTrial {
 public:
  EdgeTrial(const FloatProblem& problem, const std::vector<Value>& roots, Choices& choices)
      : problem_(problem), roots_(roots), choices_(choices), is_complex_(choices.one_in(4)) {
    draw_tolerance();
    draw_contract();
    if (!is_complex_ && choices_.one_in(2)) {
      draw_range();
    }
    draw_values();
    if (!values_.empty() && !choices_.one_in(8)) {
      move_to_edge(values_[choices_.between(0, values_.size() - 1)]);
    }
  }

  void run(EdgeTally& tally) {
    ++tally.answers;
    const bool passes = is_passed();
    const std::optional<Verdict> quick =
        level_ ? std::nullopt : StagedJudge(options_).correct_verdict(problem_, answer());
    if (!passes && !quick) {
      return;
    }
    ++tally.passed;
    if (level_) {
      const Grading plain = grade(problem_.exact(), answer().exact(), options_);
      require(plain.verdict.status != Verdict::Status::invalid && plain.grade <= *level_,
              plain.verdict);
      return;
    }
    const Verdict plain = judge(problem_.exact(), answer().exact(), options_);
    // The plain judge leaves a complex value undecided if it is on the very edge.
    require(plain.is_correct() || (is_complex_ && plain.status == Verdict::Status::undecided),
            plain);
    if (quick && plain.is_correct()) {
      ++tally.measured;
      const WorstError& a = quick->worst_error;
      const WorstError& b = plain.worst_error;
      const double tiny = 0x1p-70;  // the plain judge places complex roots to 77 bits
      require(quick->excused_roots == plain.excused_roots && agree(a.ulps, b.ulps, 0x1p-20) &&
                  agree(a.absolute, b.absolute, tiny * largest_size()) &&
                  agree(a.relative, b.relative, tiny) && agree(a.backward, b.backward, 0),
              plain, &*quick);
    }
  }

 private:
  static bool agree(std::optional<double> a, std::optional<double> b, double doubt) {
    return a == b || (a && b && std::abs(*a - *b) <= 1e-3 * *b + doubt + 0x1p-1070);
  }

  [[nodiscard]] double largest_size() const {
    double largest = 0;
    for (const Value value : values_) {
      largest = std::max(largest, std::abs(value));
    }
    return largest;
  }

  void require(bool holds, const Verdict& plain, const Verdict* quick = nullptr) {
    if (holds) {
      return;
    }
    std::ostringstream text;
    text << std::hexfloat << "the staged verdict passes";
    for (const double number : answer().numbers) {
      text << ' ' << number;
    }
    const Tolerance& tolerance = options_.tolerance;
    const Contract& contract = options_.contract;
    text << std::defaultfloat << (is_complex_ ? " (complex)" : "") << " for " << problem_.exact()
         << " in " << name_of(problem_.precision) << " as "
         << (level_ ? name_of(*level_) : "correct") << (contract.distinct ? ", distinct" : "")
         << ", selection " << static_cast<int>(contract.select);
    for (const auto& [name, size] : {std::pair{" --ulps ", tolerance.ulps},
                                     {" --abs ", tolerance.absolute},
                                     {" --rel ", tolerance.relative},
                                     {" --backward ", tolerance.backward}}) {
      text << (size ? name + size->get_str() : "");
    }
    for (const Verdict* const verdict : {quick, &plain}) {
      if (verdict != nullptr) {
        text << (verdict == quick ? "\nstaged: " : "\nplain: ") << to_string(*verdict)
             << described(verdict->worst_error) << ", excusing " << verdict->excused_roots;
      }
    }
    throw Broken(text.str());
  }

  void draw_tolerance() {
    const bool is_single = problem_.precision == Precision::binary32;
    const std::size_t kind = choices_.between(0, 9);
    if (kind < 4) {
      level_ = kind < 2 ? Grade::inaccurate : Grade::sound;
      backward_ = kind < 2 ? (is_single ? 1e-3 : 1e-6) : (is_single ? 3e-5 : 1e-13);
      relative_ = kind < 2 ? (is_single ? 1e-2 : 1e-3) : backward_;
      return;
    }
    Tolerance& tolerance = options_.tolerance;
    const std::size_t measures = choices_.one_in(4)
                                     ? choices_.between(1, 15)
                                     : 1U << std::min<std::size_t>(choices_.between(0, 4), 3);
    if ((measures & 1U) != 0) {
      const double ulps =
          std::ldexp(1, static_cast<int>(choices_.between(0, choices_.one_in(4) ? 30 : 4))) / 2;
      tolerance.ulps = exact_value(ulps);
      relative_ = ulps * (is_single ? 0x1p-23 : 0x1p-52);
    }
    if ((measures & 2U) != 0) {
      absolute_ = draw_small(choices_, 50);
      tolerance.absolute = exact_value(absolute_);
    }
    if ((measures & 4U) != 0) {
      relative_ = draw_small(choices_, 52);
      tolerance.relative = exact_value(relative_);
    }
    if ((measures & 8U) != 0) {
      backward_ = draw_small(choices_, 54);
      tolerance.backward = exact_value(backward_);
    }
  }

  void draw_contract() {
    Contract& contract = options_.contract;
    contract.distinct = choices_.one_in(6);
    contract.nan_padding = choices_.one_in(8);
    if (choices_.one_in(6)) {
      contract.select = choices_.one_in(2) ? Selection::smallest : Selection::largest;
    }
  }

  // About how far the tolerance reaches from a root. A change of the coefficients moves it by the
  // k-th root of that change, if it has k - 1 close neighbours.
  [[nodiscard]] double reach_from(Value root) const {
    const double size = std::abs(root) == 0 ? 1 : std::abs(root);
    double change = backward_;
    std::vector<double> gaps;
    for (const Value other : roots_) {
      gaps.push_back(std::abs(root - other) / (size + std::abs(other)));
    }
    std::sort(gaps.begin(), gaps.end());
    double moved = 1;
    for (std::size_t k = gaps.size(); k > 0; change /= gaps[--k]) {
      moved = std::fmin(moved, std::pow(change, 1 / static_cast<double>(k)));
    }
    const double width = problem_.hi - problem_.lo;
    return std::max(
        {absolute_, 2 * moved * size, relative_ * (level_ && std::isfinite(width) ? width : size)});
  }

  // On a root, beside one, or anywhere.
  double draw_end() {
    if (roots_.empty() || choices_.one_in(4)) {
      return choices_.one_in(2) ? problem_.domain_lo : problem_.domain_hi;
    }
    const Value root = roots_[choices_.between(0, roots_.size() - 1)];
    const double step = choices_.one_in(3) ? 0 : 4 * draw_small(choices_, 6);
    const double end = root.real() + choices_.sign() * step * reach_from(root);
    return problem_.precision == Precision::binary32 && std::abs(end) < 0x1p127
               ? static_cast<float>(end)
               : end;
  }

  void draw_range() {
    const double first = draw_end();
    const double second = draw_end();
    if (!std::isfinite(first) || !std::isfinite(second)) {
      return;
    }
    const std::size_t shape = choices_.between(0, 3);
    if (shape != 0) {
      problem_.lo = std::min(first, second);
      problem_.lo_closed = choices_.one_in(2);
    }
    if (shape != 1) {
      problem_.hi = std::max(first, second);
      problem_.hi_closed = choices_.one_in(2);
    }
  }

  Value draw_direction() {
    return is_complex_ ? std::polar(1.0, static_cast<double>(choices_.between(0, 255)))
                       : Value(choices_.sign());
  }

  void draw_values() {
    const bool is_noisy = choices_.one_in(3);
    const bool is_careless = choices_.one_in(3);
    const bool repeats = choices_.one_in(2) || (is_complex_ && !options_.contract.distinct);
    for (std::size_t k = 0; k < roots_.size(); ++k) {
      const Value root = roots_[k];
      const bool is_owed = (repeats || k == 0 || root != roots_[k - 1]) &&
                           (is_complex_ || (root.imag() == 0 && problem_.lo <= root.real() &&
                                            root.real() <= problem_.hi));
      if (is_owed == (is_careless && choices_.one_in(3))) {
        continue;
      }
      values_.push_back(is_complex_ ? root : root.real());
      if (is_noisy) {
        const double step = draw_small(choices_, 6) * reach_from(root);
        values_.back() += step * draw_direction();
      }
    }
    if (is_careless && !values_.empty() && choices_.one_in(2)) {
      const Value twice = values_[choices_.between(0, values_.size() - 1)];
      (choices_.one_in(2) ? values_.back() : values_.emplace_back()) = twice;
    }
    if (options_.contract.select != Selection::all && values_.size() > 1 && !choices_.one_in(8)) {
      const bool is_first = (options_.contract.select == Selection::smallest) != choices_.one_in(4);
      values_ = {is_first ? values_.front() : values_.back()};
    }
    has_nan_ = choices_.one_in(options_.contract.nan_padding ? 2 : 64);
  }

  void move_to_edge(Value& value) {
    const Value start = value;
    const Value way = reach_from(start) * draw_direction();
    if (choices_.one_in(2)) {
      const double miss = draw_small(choices_, 12);
      value += (1 + choices_.sign() * miss) * way;
      return;
    }
    double inside = 0;
    double outside = 16;
    for (int round = 0; round < 40; ++round) {
      const double middle = (inside + outside) / 2;
      value = start + middle * way;
      (is_passed() ? inside : outside) = middle;
    }
    value = start + inside * way;
  }

  FloatAnswer answer() {
    numbers_.assign(has_nan_ ? (is_complex_ ? 2 : 1) : 0, std::nan(""));
    for (const Value value : values_) {
      numbers_.push_back(value.real());
      if (is_complex_) {
        numbers_.push_back(value.imag());
      }
    }
    return {numbers_, is_complex_};
  }

  bool is_passed() {
    if (!level_) {
      return StagedJudge(options_).proves_correct(problem_, answer());
    }
    return level_ == Grade::sound ? proves_sound(problem_, answer(), options_.contract)
                                  : screen(problem_, answer(), options_.contract).is_not_gross;
  }

  FloatProblem problem_;
  const std::vector<Value>& roots_;
  Choices& choices_;
  bool is_complex_;
  JudgeOptions options_;
  std::optional<Grade> level_;  // the worst that a pass allows, if it is graded
  double absolute_ = 0;         // these three are rough
  double relative_ = 0;
  double backward_ = 0;
  std::vector<Value> values_;
  bool has_nan_ = false;
  std::vector<double> numbers_;
};

}  // namespace

Problem draw_float_problem(Choices& choices, std::size_t max_degree) {
  Constraints constraints{.max_degree = max_degree};
  constraints.min_degree = choices.between(0, max_degree);
  constraints.precision = choices.one_in(4) ? Precision::binary32 : Precision::binary64;
  constraints.leading_zeros = choices.one_in(8);
  if (choices.one_in(3)) {
    constraints.basis = choices.one_in(2) ? Basis::bernstein : Basis::chebyshev;
    if (choices.one_in(2)) {
      const Rational lo = fraction(choices.nonzero(10), 8);
      constraints.domain = Domain{lo, lo + fraction(choices.positive(10), 64)};
    }
  }
  const std::vector<std::string_view> families = family_names();
  const std::string_view family = families[choices.between(0, families.size() - 1)];
  return draw_case(family, choices, constraints).problem;
}

void hold_staged_to_plain(const Problem& problem, Choices& choices, std::size_t answers,
                          EdgeTally& tally) {
  const DefaultArithmetic arithmetic;
  std::vector<double> coefficients;
  const FloatProblem in_doubles = FloatProblem::of(problem, coefficients).value();
  std::vector<Value> roots;
  for (const ComplexRoot& root : isolate_complex(problem.polynomial())) {
    roots.insert(roots.end(), root.multiplicity, {to_double(root.re), to_double(root.im)});
  }
  for (std::size_t k = 0; k < answers; ++k) {
    EdgeTrial(in_doubles, roots, choices).run(tally);
  }
}

void staged_verdicts_pass_only_right_answers(Subject& s) {
  if (!s.is_small()) {
    return;
  }
  EdgeTally tally;
  std::vector<double> unused;
  const bool is_in_doubles = FloatProblem::of(s.drawn.problem, unused).has_value();
  hold_staged_to_plain(is_in_doubles ? s.drawn.problem : draw_float_problem(s.choices, 4),
                       s.choices, 2, tally);
  s.reach("the staged verdict passes an answer near the edge", tally.passed > 0);
  s.reach("the staged verdict leaves an answer near the edge", tally.passed < tally.answers);
}

}  // namespace vincent::checks
