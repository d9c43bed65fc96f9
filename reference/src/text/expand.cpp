// Sums move the shorter operand into the longer, and products are put off and then balanced, so
// that the time follows the length of the text and the size of the result.
#include <map>

#include "arithmetic/numbers.hpp"
#include "arithmetic/product.hpp"
#include "text/expression.hpp"
#include "text/limits.hpp"
#include "text/literal.hpp"
#include "vincent/time_limit.hpp"

namespace vincent {
namespace {

using Op = Instruction::Op;

// The nonzero terms of a polynomial, by degree.
struct Sparse {
  std::map<std::size_t, Rational> terms;
  const SizeGuard* guard;

  [[nodiscard]] std::size_t degree() const { return terms.empty() ? 0 : terms.rbegin()->first; }
  [[nodiscard]] Rational constant() const { return terms.empty() ? 0 : terms.begin()->second; }

  void add(std::size_t power, const Rational& coefficient) {
    if ((terms[power] += coefficient) == 0) {
      terms.erase(power);
    }
  }

  [[nodiscard]] std::vector<Rational> dense() const {
    std::vector<Rational> coefficients(terms.empty() ? 0 : degree() + 1);
    for (const auto& [power, coefficient] : terms) {
      coefficients[power] = coefficient;
    }
    return coefficients;
  }
};

Sparse operator*(const Sparse& a, const Sparse& b) {
  Sparse product{{}, a.guard};
  if (a.terms.size() * b.terms.size() <= a.degree() + b.degree() + 1) {
    for (const auto& [i, left] : a.terms) {
      for (const auto& [j, right] : b.terms) {
        TimeLimit::check();
        product.add(i + j, left * right);
      }
    }
    return product;
  }
  const std::vector<Rational> left = a.dense();
  const std::vector<Rational> right = b.dense();
  const Integer denominator =
      a.guard->common_denominator(left) * a.guard->common_denominator(right);
  const Polynomial cleared = Polynomial::from_rationals(left) * Polynomial::from_rationals(right);
  for (std::size_t i = 0; i < cleared.coefficients().size(); ++i) {
    TimeLimit::check();
    product.add(i, fraction(cleared[i], denominator));
  }
  return product;
}

class Expander {
 public:
  Expander(const Source& source, const ParseOptions& options)
      : source_(&source), options_(&options), guard_{&source, options.limits} {}

  void run(const Instruction& instruction) {
    TimeLimit::check();
    guard_.position = instruction.span.begin;
    switch (instruction.op) {
      case Op::number:
        return push(term(0, value_of(literal_at(*source_, instruction.span), *source_, *options_)));
      case Op::variable:
        return push(term(1, 1));
      case Op::negate:
        return stack_.back().push_back(term(0, -1));
      case Op::subtract:
        stack_.back().push_back(term(0, -1));
        return add();
      case Op::add:
        return add();
      case Op::divide:
        push(reciprocal(pop()));
        return multiply();
      case Op::power:
        return raise();
      default:
        return multiply();
    }
  }

  Sparse pop() {
    std::vector<Sparse> factors = std::move(stack_.back());
    stack_.pop_back();
    return balanced_product(std::move(factors), Sparse{{}, &guard_});
  }

 private:
  [[nodiscard]] Sparse term(std::size_t degree, const Rational& coefficient) const {
    Sparse result{{}, &guard_};
    result.add(degree, coefficient);
    return result;
  }

  void push(Sparse value) { stack_.emplace_back().push_back(std::move(value)); }

  [[nodiscard]] Sparse reciprocal(const Sparse& divisor) const {
    if (divisor.terms.empty()) {
      source_->fail(guard_.position, "division by zero");
    }
    return term(0, 1 / divisor.constant());
  }

  void add() {
    Sparse shorter = pop();
    Sparse longer = pop();
    if (shorter.terms.size() > longer.terms.size()) {
      std::swap(shorter, longer);
    }
    for (const auto& [degree, coefficient] : shorter.terms) {
      TimeLimit::check();
      longer.add(degree, coefficient);
    }
    push(std::move(longer));
  }

  void multiply() {
    std::vector<Sparse> right = std::move(stack_.back());
    stack_.pop_back();
    stack_.back().insert(stack_.back().end(), std::make_move_iterator(right.begin()),
                         std::make_move_iterator(right.end()));
  }

  void raise() {
    const Integer exponent = pop().constant().get_num();
    const Sparse base = exponent < 0 ? reciprocal(pop()) : pop();
    const std::size_t times = exponent.get_ui();  // the absolute value
    // The size check may have underrated the denominator of a sum.
    Integer denominator = 1;
    for (const auto& [degree, coefficient] : base.terms) {
      denominator = lcm(denominator, coefficient.get_den());
    }
    guard_.require(static_cast<double>(bit_length(denominator) - 1) * static_cast<double>(times));
    push(base.terms.size() == 1 ? term(base.degree() * times, power(base.constant(), times))
                                : repeated_product(base, times, term(0, 1)));
  }

  const Source* source_;
  const ParseOptions* options_;
  SizeGuard guard_;
  std::vector<std::vector<Sparse>> stack_;  // each value is a product not yet multiplied out
};

}  // namespace

std::vector<Rational> expand(const Postfix& program, const Source& source,
                             const ParseOptions& options) {
  Expander expander(source, options);
  program([&](const Instruction& instruction) { expander.run(instruction); });
  return expander.pop().dense();
}

Rational expand_constant(const Postfix& program, const Source& source,
                         const ParseOptions& options) {
  std::vector<Rational> coefficients = expand(program, source, options);
  return coefficients.empty() ? Rational(0) : std::move(coefficients.front());
}

}  // namespace vincent
