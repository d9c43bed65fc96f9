// The real values of SMT solvers:
//   (root-obj (+ (^ x 2) (- 2)) 2)                       Z3; counts distinct roots from 1
//   <1*x^2 + (-2), (5/4, 3/2)>                           libpoly, in Yices
//   (_ real_algebraic_number <1*x^2 + (-2), (5/4, 3/2)>) libpoly, in cvc5
//   (root-of-with-interval (coeffs (- 2) 0 1) 1.0 2.0)   SMT-COMP's model validation, and Yices
//   (root-of-with-ordering (coeffs (- 2) 0 1) 1)         the same; counts from 0, with multiplicity
//   (/ (- 1.0) 3.0)
#include "text/smt.hpp"

#include <algorithm>
#include <array>

#include "text/expression.hpp"
#include "text/written_number.hpp"

namespace vincent {
namespace {

using Op = Instruction::Op;

// Reads brackets and the words between them.
class SmtWords {
 public:
  SmtWords(const Source& source, Span span) : source_(&source), rest_(source.trimmed(span)) {}

  [[nodiscard]] Span rest() const { return rest_; }
  [[nodiscard]] bool at(char c) const { return (*source_)[rest_].starts_with(c); }
  [[noreturn]] void fail(const std::string& cause) const { source_->fail(rest_.begin, cause); }

  void skip_to(std::size_t position) { rest_ = source_->trimmed({position, rest_.end}); }

  // The next words, if they are these.
  bool take(std::initializer_list<std::string_view> words) {
    SmtWords ahead = *this;
    for (const std::string_view word : words) {
      if (ahead.rest_.empty() || (*source_)[ahead.next()] != word) {
        return false;
      }
    }
    *this = ahead;
    return true;
  }

  void expect(std::string_view word) {
    if (!take({word})) {
      fail("'" + std::string(word) + "' should stand here");
    }
  }

  Span next() {
    if (rest_.empty()) {
      fail("the text ends too early");
    }
    const std::string_view text = (*source_)[rest_];
    const std::size_t length =
        std::clamp<std::size_t>(text.find_first_of("() \t\r\n"), 1, text.size());
    const Span word{rest_.begin, rest_.begin + length};
    skip_to(word.end);
    return word;
  }

 private:
  const Source* source_;
  Span rest_;
};

// Turns one term in prefix notation into postfix, and leaves `words` after it.
class SmtTerm {
 public:
  SmtTerm(SmtWords& words, const Source& source, const Emit& emit)
      : words_(&words), source_(&source), emit_(&emit) {}

  void run(bool has_variable, const InputLimits& limits) && {
    do {
      if (words_->take({"("})) {
        require_nesting(calls_.size() + 1, *source_, words_->rest().begin, limits);
        calls_.push_back({operation(words_->next())});
        continue;
      }
      !calls_.empty() && words_->at(')') ? close() : atom(words_->next(), has_variable);
      if (!calls_.empty() && ++calls_.back().operands > 1) {
        (*emit_)(calls_.back().instruction);
      }
    } while (!calls_.empty());
  }

 private:
  struct Call {
    Instruction instruction;
    std::size_t operands = 0;
  };

  [[nodiscard]] Instruction operation(Span word) const {
    constexpr std::string_view signs = "+-*/^";
    constexpr std::array operations{Op::add, Op::subtract, Op::multiply, Op::divide, Op::power};
    const std::size_t row = signs.find((*source_)[word]);
    if (word.end != word.begin + 1 || row == std::string_view::npos) {
      source_->fail(word.begin, "one of + - * / ^ should stand here, not " + source_->quoted(word));
    }
    return {operations.at(row), word};
  }

  void close() {
    const Call call = calls_.back();
    if (call.operands == 1 && call.instruction.op == Op::subtract) {
      (*emit_)({Op::negate, call.instruction.span});
    } else if (call.operands < 2 || (call.operands > 2 && call.instruction.op == Op::power)) {
      words_->fail("the wrong number of operands for " + source_->quoted(call.instruction.span));
    }
    calls_.pop_back();
    words_->next();
  }

  void atom(Span word, bool has_variable) {
    if (has_variable && is_letter((*source_)[word.begin])) {
      if (!variable_.empty() && variable_ != (*source_)[word]) {
        source_->fail(word.begin, "two variables");
      }
      variable_ = (*source_)[word];
      return (*emit_)({Op::variable, word});
    }
    if ((*source_)[word].ends_with('?')) {
      source_->fail(word.begin, "Z3 cut this decimal short; print it with pp.decimal off");
    }
    const WrittenNumber number = scan_number(*source_, word);
    (*emit_)({Op::number, number.numerator.span});
    if (number.denominator) {
      (*emit_)({Op::number, number.denominator->span});
      (*emit_)({Op::divide, word});
    }
    if (number.negative) {
      (*emit_)({Op::negate, word});
    }
  }

  SmtWords* words_;
  const Source* source_;
  const Emit* emit_;
  std::vector<Call> calls_;
  std::string_view variable_;
};

class SmtReader {
 public:
  SmtReader(const Source& source, const ParseOptions& options)
      : source_(&source), options_(options), words_(source, source.all()) {}

  NamedRoot read() && {
    const int open = take_name();
    NamedRoot root = value();
    for (int i = 0; i < open; ++i) {
      words_.expect(")");
    }
    if (!words_.rest().empty()) {
      words_.fail("text follows the value");
    }
    return root;
  }

 private:
  // What get-model and get-value put before a value. Returns how many brackets that leaves open.
  int take_name() {
    const bool defined = words_.take({"(", "define-fun"});
    const int open = defined || words_.take({"(", "="}) ? 1 : (words_.take({"(", "("}) ? 2 : 0);
    if (open > 0) {
      words_.next();
    }
    if (defined && !words_.take({"(", ")", "Real"}) && !words_.take({"(", ")", "Int"})) {
      words_.fail("'() Real' should stand here");
    }
    return open;
  }

  NamedRoot value() {
    NamedRoot root;
    if (words_.take({"(", "root-obj"})) {
      root.polynomial = Polynomial::from_rationals(expand(checked_term(true), *source_, options_));
      root.place = RootIndex{number()};
    } else if (words_.take({"(", "root-of-with-ordering"}) ||
               words_.take({"(", "root-of-with-order"})) {
      root.polynomial = coefficients();
      root.place = RootIndex{number(), 0, true};
    } else if (words_.take({"(", "root-of-with-interval"}) ||
               words_.take({"(", "root-of-with-enclosure"})) {
      root.polynomial = coefficients();
      const Rational lo = number();
      root.place = Range::closed(lo, number());
    } else if (words_.take({"(", "_", "real_algebraic_number"})) {
      root = libpoly_value();
    } else {
      return words_.at('<') ? libpoly_value()
                            : NamedRoot{Polynomial::from_roots({number()}), RootIndex{1}};
    }
    words_.expect(")");
    return root;
  }

  // The next term, which each run of the program reads anew.
  Postfix checked_term(bool has_variable) {
    Postfix program = [this, start = words_, has_variable](const Emit& emit) {
      words_ = start;
      SmtTerm(words_, *source_, emit).run(has_variable, options_.limits);
    };
    bits_ += check_size(program, *source_, options_);
    require_bits(bits_, *source_, words_.rest().begin, options_.limits);
    return program;
  }

  Rational number() { return expand_constant(checked_term(false), *source_, options_); }

  Polynomial coefficients() {
    words_.expect("(");
    words_.expect("coeffs");
    std::vector<Rational> values;
    while (!words_.take({")"})) {
      require_degree(static_cast<double>(values.size()), *source_, words_.rest().begin,
                     options_.limits);
      values.push_back(number());
    }
    return Polynomial::from_rationals(values);
  }

  NamedRoot libpoly_value() {
    const Span rest = words_.rest();
    const std::size_t comma = source_->find(',', rest);
    const std::size_t end = source_->find('>', rest);
    if (!words_.at('<') || end == rest.end || comma > end) {
      words_.fail("'<POLYNOMIAL, (LO, HI)>' should stand here");
    }
    words_.skip_to(end + 1);
    try {
      return {parse_polynomial((*source_)[Span{rest.begin + 1, comma}], options_),
              parse_range((*source_)[Span{comma + 1, end}], options_)};
    } catch (const InputError& error) {
      source_->fail(rest.begin, error.cause());
    }
  }

  const Source* source_;
  ParseOptions options_;
  SmtWords words_;
  double bits_ = 0;
};

}  // namespace

NamedRoot parse_smt_value(std::string_view text, const ParseOptions& options) {
  const Source source(text, ';');
  return SmtReader(source, options).read();
}

}  // namespace vincent
