#include "text/tokens.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <limits>
#include <span>

#include "vincent/time_limit.hpp"

namespace vincent {
namespace {

using Kind = Token::Kind;

struct Sign {
  std::string_view text;
  std::optional<Kind> kind;  // none: layout only
};

// Longer signs come before those that they start with.
constexpr std::array signs{
    Sign{"+", Kind::plus},
    Sign{"->", Kind::arrow},
    Sign{"-", Kind::minus},
    Sign{"**", Kind::caret},
    Sign{"*", Kind::times},
    Sign{"^", Kind::caret},
    Sign{"/", Kind::divide},
    Sign{"==", Kind::equals},
    Sign{"=", Kind::equals},
    Sign{":=", Kind::define},
    Sign{",", Kind::comma},
    Sign{";", Kind::semicolon},
    Sign{"(", Kind::open},
    Sign{"[", Kind::open},
    Sign{"{", Kind::open},
    Sign{")", Kind::close},
    Sign{"]", Kind::close},
    Sign{"}", Kind::close},
    Sign{".^", Kind::caret},
    Sign{".*", Kind::times},
    Sign{"\\cdots", Kind::end},
    Sign{"\\cdot", Kind::times},
    Sign{"\\times", Kind::times},
    Sign{"\\frac", Kind::fraction},
    Sign{"\\dfrac", Kind::fraction},
    Sign{"\\tfrac", Kind::fraction},
    Sign{"\\left", std::nullopt},
    Sign{"\\right", std::nullopt},
    Sign{"\\displaystyle", std::nullopt},
    Sign{"\\,", std::nullopt},
    Sign{"\\;", std::nullopt},
    Sign{"\\!", std::nullopt},
    Sign{"\\ ", std::nullopt},
    Sign{"\\ldots", Kind::end},
    Sign{"\\dots", Kind::end},
    Sign{"...", Kind::end},
    Sign{":", Kind::colon},
};

// Letters, digits and underscores; also x_{12} and np.float64.
std::size_t end_of_name(const Source& source, Span rest) {
  std::size_t end = rest.begin;
  for (; end < rest.end; ++end) {
    const char c = source[end];
    if (c == '_' && source[end + 1] == '{') {
      return std::min(source.find('}', {end, rest.end}) + 1, rest.end);
    }
    if (!is_letter(c) && !is_digit(c) && c != '_' && !(c == '.' && is_letter(source[end + 1]))) {
      break;
    }
  }
  return end;
}

// Python prints some numbers as calls. Without the name, and with "/" for the comma,
// Rational(1, 3) is (1 / 3).
void unwrap_number_calls(std::vector<Token>& tokens, const Source& source) {
  const auto is_call = [&](std::size_t i) {
    const std::string_view name = source[tokens[i].span];
    return tokens[i].kind == Kind::name && tokens[i + 1].kind == Kind::open &&
           (name == "Rational" || name == "Fraction" || name == "Integer" || name == "mpz" ||
            name == "mpq" || name == "np.float64" || name == "np.float32" || name == "np.int64" ||
            name == "np.int32");
  };
  const auto skip_number = [&](std::size_t i) {
    i += tokens[i].kind == Kind::minus ? 1U : 0U;
    return tokens[i].kind == Kind::number ? i + 1 : tokens.size() - 1;
  };
  std::size_t kept = 0;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (is_call(i)) {
      const std::size_t comma = skip_number(i + 2);
      if (tokens[comma].kind == Kind::comma && tokens[skip_number(comma + 1)].kind == Kind::close) {
        tokens[comma].kind = Kind::divide;
      }
      tokens[i + 1].after_space = tokens[i].after_space;
      tokens[i + 1].opens_call = true;
    } else {
      tokens[kept++] = tokens[i];
    }
  }
  tokens.resize(kept);
}

class EarlyLimits {
 public:
  // After each new token.
  void check(const std::vector<Token>& tokens, const Source& source, const InputLimits& limits) {
    const Token& last = tokens.back();
    nesting_ -= last.kind == Kind::close && nesting_ > 0 ? 1U : 0U;
    if (last.kind == Kind::open) {
      require_nesting(++nesting_, source, last.span.begin, limits);
    }
    // Only a list has these. Fraction(1, 3) has one more for each entry.
    const bool two_numbers = last.kind == Kind::number && tokens.size() > 1 &&
                             tokens[tokens.size() - 2].kind == Kind::number;
    separators_ += last.kind == Kind::comma || last.kind == Kind::semicolon || two_numbers ? 1 : 0;
    require_degree(separators_ / 2 - 1, source, last.span.begin, limits);
    if (tokens.size() >= 4 && last.kind != Kind::caret) {
      check_power(std::span(tokens).last(4), source, limits);
    }
  }

 private:
  static void check_power(std::span<const Token> tokens, const Source& source,
                          const InputLimits& limits) {
    if (tokens[0].kind == Kind::name && tokens[1].kind == Kind::caret) {
      const std::string_view digits = source[tokens[2].span];
      std::size_t degree = 0;
      if (std::from_chars(digits.begin(), digits.end(), degree).ptr == digits.end()) {
        require_degree(static_cast<double>(degree), source, tokens[1].span.begin, limits);
      }
    }
  }

  std::size_t nesting_ = 0;
  double separators_ = 0;
};

class Tokenizer {
 public:
  Tokenizer(const Source& source, Span span, const InputLimits& limits, Suffixes suffixes)
      : source_(&source), limits_(limits), suffixes_(suffixes), rest_(span) {}

  std::vector<Token> run() && {
    if (rest_.end > std::numeric_limits<std::uint32_t>::max()) {
      source_->fail(0, "the text passes the size limit of 4 GB");
    }
    while (!rest_.empty()) {
      if (is_space(peek())) {
        skip(1);
      } else if (!take_number() && !take_sign() && !take_name() && !take_quote()) {
        source_->fail(rest_.begin,
                      "unexpected character " + source_->quoted({rest_.begin, rest_.begin + 1}));
      }
    }
    take(Kind::end, 0);
    unwrap_number_calls(tokens_, *source_);
    return std::move(tokens_);
  }

 private:
  [[nodiscard]] char peek(std::size_t ahead = 0) const {
    return rest_.begin + ahead < rest_.end ? (*source_)[rest_.begin + ahead] : '\0';
  }

  void skip(std::size_t length) {
    rest_.begin += length;
    after_space_ = true;
  }

  Token& take(Kind kind, std::size_t length) {
    const auto begin = static_cast<std::uint32_t>(rest_.begin);
    rest_.begin += length;
    tokens_.push_back({{begin, static_cast<std::uint32_t>(rest_.begin)},
                       kind,
                       std::exchange(after_space_, false)});
    early_.check(tokens_, *source_, limits_);
    if (tokens_.size() % 4096 == 0) {
      TimeLimit::check();
    }
    return tokens_.back();
  }

  bool take_number() {
    const std::optional<Literal> literal =
        is_digit(peek()) || peek() == '.' ? scan_literal(*source_, rest_, suffixes_) : std::nullopt;
    if (literal) {
      take(Kind::number, literal->span.end - rest_.begin).has_suffix = literal->has_suffix;
    }
    return literal.has_value();
  }

  bool take_sign() {
    const std::string_view text = (*source_)[rest_];
    const auto* const sign = std::find_if(signs.begin(), signs.end(), [&](const Sign& row) {
      return text[0] == row.text[0] && text.starts_with(row.text);
    });
    if (sign == signs.end()) {
      return false;
    }
    if (sign->kind == Kind::end) {
      source_->fail(rest_.begin, "'...' leaves terms out; give the polynomial in full");
    }
    if (const std::optional<Kind> kind = sign->kind) {
      take(*kind, sign->text.size());
    } else {
      skip(sign->text.size());
    }
    return true;
  }

  // Also LaTeX's \lambda, Maxima's %pi and Maple's _Z.
  bool take_name() {
    const bool marked = is_letter(peek(1)) && (peek() == '\\' || is_maxima_constant());
    const bool underscored =
        peek() == '_' && is_letter(peek(1)) &&
        (after_space_ || tokens_.empty() || tokens_.back().kind != Kind::number);
    if (!marked && !underscored && !is_letter(peek())) {
      return false;
    }
    rest_.begin += marked ? 1U : 0U;
    take(Kind::name, end_of_name(*source_, rest_) - rest_.begin);
    return true;
  }

  [[nodiscard]] bool is_maxima_constant() const {
    const std::string_view word =
        peek() == '%'
            ? (*source_)[Span{rest_.begin, end_of_name(*source_, {rest_.begin + 1, rest_.end})}]
            : "";
    return word == "%pi" || word == "%e" || word == "%i";
  }

  // The quotes around a number in a CSV file are brackets.
  bool take_quote() {
    if (peek() == open_quote_ && open_quote_ != '\0') {
      open_quote_ = '\0';
      take(Kind::close, 1);
      return true;
    }
    const char next = peek(peek(1) == ' ' ? 2 : 1);
    if ((peek() != '"' && peek() != '\'') || open_quote_ != '\0' ||
        !(is_digit(next) || next == '-' || next == '+' || next == '.')) {
      return false;
    }
    open_quote_ = peek();
    take(Kind::open, 1).opens_call = true;
    return true;
  }

  const Source* source_;
  InputLimits limits_;
  Suffixes suffixes_;
  Span rest_;
  std::vector<Token> tokens_;
  EarlyLimits early_;
  bool after_space_ = false;
  char open_quote_ = '\0';
};

}  // namespace

std::vector<Token> tokenize(const Source& source, Span span, const InputLimits& limits,
                            Suffixes suffixes) {
  return Tokenizer(source, span, limits, suffixes).run();
}

}  // namespace vincent
