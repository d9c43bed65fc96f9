// Runs an expression on sizes instead of polynomials, so that a refusal costs next to nothing.
#include <algorithm>
#include <cmath>

#include "arithmetic/numbers.hpp"
#include "support/long_steps.hpp"
#include "text/expression.hpp"
#include "text/literal.hpp"

namespace vincent {
namespace {

using Op = Instruction::Op;

// Constants up to this size are computed, since an exponent must be known.
constexpr double small_bits = 2048;

// A polynomial as integers over a common denominator. Cancellation is ignored.
struct Size {
  double degree = 0;
  double terms = 1;
  double numerator_bits = 0;  // log2 of the sum of those integers' absolute values
  double denominator_bits = 0;
  std::optional<Rational> constant = std::nullopt;
  double stored_bits = terms * (numerator_bits + denominator_bits);
};

double log2_size(const Integer& z) {
  long exponent = 0;
  const double mantissa = mpz_get_d_2exp(&exponent, z.get_mpz_t());
  return z == 0 ? 0 : std::log2(std::abs(mantissa)) + static_cast<double>(exponent);
}

Size size_of(const Rational& constant) {
  Size size{0, 1, log2_size(constant.get_num()), log2_size(constant.get_den())};
  if (size.stored_bits <= small_bits) {
    size.constant = constant;
  }
  return size;
}

// Takes one denominator to divide the other; `expand` checks the real one.
Size sum_size(const Size& a, const Size& b) {
  const double degree = std::max(a.degree, b.degree);
  const double denominator = std::max(a.denominator_bits, b.denominator_bits);
  const double left = a.numerator_bits - a.denominator_bits;
  const double right = b.numerator_bits - b.denominator_bits;
  const double carry = std::log2(1 + std::exp2(-std::abs(left - right)));
  Size size{degree, std::min(a.terms + b.terms, degree + 1),
            std::max(left, right) + carry + denominator, denominator};
  size.stored_bits = std::min(size.stored_bits, a.stored_bits + b.stored_bits);
  return size;
}

Size product_size(const Size& a, const Size& b) {
  const double degree = a.degree + b.degree;
  Size size{degree, std::min(a.terms * b.terms, degree + 1), a.numerator_bits + b.numerator_bits,
            a.denominator_bits + b.denominator_bits};
  if (a.terms == 1 || b.terms == 1) {
    size.stored_bits = a.stored_bits * b.terms + b.stored_bits * a.terms;
  }
  return size;
}

class SizeCheck {
 public:
  SizeCheck(const Source& source, const ParseOptions& options)
      : source_(&source), options_(&options) {}

  void run(const Instruction& instruction) {
    position_ = instruction.span.begin;
    Size size = result_of(instruction);
    held_bits_ += size.stored_bits;
    require_degree(size.degree, *source_, position_, options_->limits);
    require_bits(held_bits_, *source_, position_, options_->limits);
    longest_bits_ = std::max(longest_bits_, size.numerator_bits + size.denominator_bits);
    stack_.push_back(std::move(size));
  }

  [[nodiscard]] double held_bits() const { return held_bits_; }
  [[nodiscard]] double longest_bits() const { return longest_bits_; }

 private:
  [[noreturn]] void fail(const std::string& cause) const { source_->fail(position_, cause); }

  Size pop() {
    Size top = std::move(stack_.back());
    stack_.pop_back();
    held_bits_ -= top.stored_bits;
    return top;
  }

  Size result_of(const Instruction& instruction) {
    if (instruction.op == Op::variable) {
      return {1};
    }
    if (instruction.op == Op::number) {
      const Literal literal = literal_at(*source_, instruction.span);
      const Size size{0, 1, literal.numerator_bits(), literal.denominator_bits()};
      return size.stored_bits <= small_bits ? size_of(value_of(literal, *source_, *options_))
                                            : size;
    }
    Size right = pop();
    if (instruction.op == Op::negate) {
      return right.constant ? size_of(-*right.constant) : right;
    }
    const Size left = pop();
    if (instruction.op == Op::power) {
      return power_size(left, right);
    }
    if (instruction.op == Op::add || instruction.op == Op::subtract) {
      const int sign = instruction.op == Op::add ? 1 : -1;
      return left.constant && right.constant ? size_of(*left.constant + sign * *right.constant)
                                             : sum_size(left, right);
    }
    if (instruction.op == Op::juxtapose_after_division && (left.degree > 0 || right.degree == 0)) {
      fail("this factor could belong above or below the division; add * or parentheses");
    }
    right = instruction.op == Op::divide ? reciprocal_size(right) : right;
    return left.constant && right.constant ? size_of(*left.constant * *right.constant)
                                           : product_size(left, right);
  }

  [[nodiscard]] Size reciprocal_size(const Size& divisor) const {
    if (divisor.degree > 0) {
      fail("division by the variable: this is not a polynomial");
    }
    if (divisor.constant == 0) {
      fail("division by zero");
    }
    return divisor.constant ? size_of(1 / *divisor.constant)
                            : Size{0, 1, divisor.denominator_bits, divisor.numerator_bits};
  }

  [[nodiscard]] Size power_size(Size base, const Size& exponent) const {
    if (exponent.degree > 0) {
      fail("the variable in an exponent: this is not a polynomial");
    }
    if (exponent.constant && exponent.constant->get_den() != 1) {
      fail(base.degree > 0 ? "a fractional exponent: this is not a polynomial"
                           : "a fractional exponent may give an irrational coefficient; write a "
                             "rational number");
    }
    if (exponent.constant && *exponent.constant < 0) {
      if (base.degree > 0) {
        fail("a negative exponent: this is not a polynomial");
      }
      base = reciprocal_size(base);
    }
    const Integer times = exponent.constant ? Integer(abs(exponent.constant->get_num())) : -1;
    if (!times.fits_ulong_p()) {
      fail(base.degree > 0 ? "the exponent is past the degree limit"
                           : "the exponent is past the size limit");
    }
    const double e = times.get_d();
    const Size size{base.degree * e, base.terms == 1 ? 1 : base.degree * e + 1,
                    base.numerator_bits * e, base.denominator_bits * e};
    return base.constant && size.stored_bits <= small_bits
               ? size_of(power(*base.constant, times.get_ui()))
               : size;
  }

  const Source* source_;
  const ParseOptions* options_;
  std::size_t position_ = 0;
  std::vector<Size> stack_;
  double held_bits_ = 0;
  double longest_bits_ = 0;  // of any one number so far
};

}  // namespace

double check_size(const Postfix& program, const Source& source, const ParseOptions& options) {
  SizeCheck check(source, options);
  program([&](const Instruction& instruction) { check.run(instruction); });
  check_time_for_number(check.longest_bits());
  return check.held_bits();
}

}  // namespace vincent
