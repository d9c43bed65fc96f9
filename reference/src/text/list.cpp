// Lists: "[1, 0, -7, 7]", "7 -7 0 1", "1;0;-7;7", NumPy's "[ 1.  0. -7.  7.]" and "[2*10**-1, 1]".
#include <algorithm>

#include "text/coefficients.hpp"
#include "text/expression.hpp"

namespace vincent {
namespace {

using Kind = Token::Kind;
using Tokens = std::span<const Token>;

constexpr const char* list_arithmetic =
    "list arithmetic is not read, as languages differ on it; write out every coefficient";

bool is_sign(const Token& token) { return token.kind == Kind::plus || token.kind == Kind::minus; }

bool is_operator(const Token& token) {
  return is_sign(token) || token.kind == Kind::times || token.kind == Kind::divide ||
         token.kind == Kind::caret;
}

// A number, or a sign that touches one, after a space.
bool starts_spaced_entry(Tokens rest) {
  return rest[0].after_space &&
         (rest[0].kind == Kind::number || rest[0].opens_call ||
          (is_sign(rest[0]) && rest[1].kind == Kind::number && !rest[1].after_space));
}

// Splits a list into its entries. Each is a span of tokens that ends with the token after it.
class ListReader {
 public:
  ListReader(Tokens tokens, const Source& source) : rest_(tokens), source_(&source) {}

  std::vector<Tokens> entries(const InputLimits& limits) && {
    const std::size_t first = rest_[0].span.begin;
    // PyTorch and Maxima put a single row in a second pair.
    while (!rest_[0].opens_call && (brackets_ == 0 || at("[{")) && take(Kind::open)) {
      ++brackets_;
    }
    std::vector<Tokens> found{entry()};
    while (take_separator()) {
      require_degree(static_cast<double>(found.size()), *source_, rest_[0].span.begin, limits);
      found.push_back(entry());
    }
    take_end(first);
    return found;
  }

 private:
  [[noreturn]] void fail(const std::string& cause) const {
    source_->fail(rest_[0].span.begin, cause);
  }
  [[noreturn]] void fail_as_nested() const {
    fail("a list of lists; give each polynomial's list on a line of its own");
  }

  [[nodiscard]] bool at(std::string_view characters) const {
    return rest_[0].kind != Kind::end &&
           characters.find((*source_)[rest_[0].span.begin]) != std::string_view::npos;
  }

  bool take(Kind kind) {
    const bool found = rest_[0].kind == kind;
    rest_ = rest_.subspan(found ? 1 : 0);
    return found;
  }

  void take_number() {
    const std::string_view text = (*source_)[rest_[0].span];
    if (text.size() > 1 && text[0] == '0' && is_digit(text[1])) {
      fail("a thousands separator or a decimal comma; write 1000 and 1.05");
    }
    if (!take(Kind::number)) {
      fail("a coefficient should stand here");
    }
  }

  // Signs and opening brackets, a number, and closing brackets.
  void take_operand(std::size_t& depth) {
    while (is_sign(rest_[0]) || rest_[0].kind == Kind::open) {
      if (rest_[0].kind == Kind::open && !rest_[0].opens_call) {
        require_arithmetic_bracket();
      }
      depth += rest_[0].kind == Kind::open ? 1U : 0U;
      rest_ = rest_.subspan(1);
    }
    take_number();
    while (depth > 0 && take(Kind::close)) {
      --depth;
    }
  }

  void require_arithmetic_bracket() {
    const bool raised = at("{") && (*source_)[rest_[0].span.begin - 1] == '^';
    if (!at("(") && !raised) {
      brackets_ > 0 ? fail_as_nested() : fail(list_arithmetic);
    }
    if (brackets_ == 0) {
      fail("a bracket inside a list; write a negative number with a minus sign");
    }
    has_arithmetic_ = true;
  }

  Tokens entry() {
    const Tokens start = rest_;
    std::size_t depth = 0;
    take_operand(depth);
    for (int count = 0; is_operator(rest_[0]) && (depth > 0 || !starts_spaced_entry(rest_));
         ++count) {
      has_arithmetic_ = has_arithmetic_ || rest_[0].kind != Kind::divide || count > 0;
      rest_ = rest_.subspan(1);
      take_operand(depth);
    }
    if (depth > 0) {
      fail(rest_[0].kind == Kind::comma ? "a comma inside an entry; write 1000 and 1.05"
                                        : "an operator or a closing bracket should stand here");
    }
    if (has_arithmetic_ && (brackets_ == 0 || has_space_)) {
      source_->fail(
          start[0].span.begin,
          "a coefficient must be a plain number, unless the list has brackets and commas");
    }
    return start.first(start.size() - rest_.size() + 1);
  }

  // "1,5; 2" and "1,5 2" are not three numbers: a comma between digits must be the only separator.
  // Among the commas of a bracketed list, one missing space is taken for a slip.
  bool take_separator() {
    if (rest_[0].kind == Kind::close || rest_[0].kind == Kind::end) {
      return false;
    }
    const std::size_t position = rest_[0].span.begin;
    if (take(Kind::comma)) {
      tight_commas_ += rest_[0].kind == Kind::number && !rest_[0].after_space ? 1 : 0;
      has_loose_comma_ = has_loose_comma_ || (rest_[0].after_space && rest_[0].kind != Kind::close);
    } else if (take(Kind::semicolon)) {
      has_semicolon_ = has_semicolon_ || rest_[0].kind != Kind::close;
    } else if (starts_spaced_entry(rest_)) {
      has_space_ = true;
    } else {
      fail("an operator or a separator should stand here");
    }
    if ((has_loose_comma_ && tight_commas_ > (brackets_ > 0 ? 1 : 0)) ||
        (tight_commas_ > 0 && (has_semicolon_ || has_space_))) {
      source_->fail(position, "mixed separators, or a decimal comma; write decimals with a point");
    }
    if (has_semicolon_ && (has_loose_comma_ || has_space_)) {
      source_->fail(position, "mixed separators, as in a matrix; give one row a line");
    }
    return rest_[0].kind != Kind::close;
  }

  void take_end(std::size_t first) {
    for (std::size_t open = brackets_; open > 0; --open) {
      if (rest_[0].kind == Kind::comma && rest_[1].kind == Kind::close) {
        take(Kind::comma);
      }
      if (rest_[0].kind == Kind::end) {
        source_->fail(first, "unclosed parenthesis");
      }
      if (!take(Kind::close)) {
        is_operator(rest_[0]) ? fail(list_arithmetic) : fail_as_nested();
      }
    }
    if (rest_[0].kind != Kind::end) {
      fail(is_operator(rest_[0])
               ? list_arithmetic
               : "unexpected " + source_->quoted(rest_[0].span) + " after the list");
    }
    // Such a separator was dropped as a wrapper, but here it may mark an empty cell.
    const Span after = source_->trimmed({rest_[0].span.begin, source_->all().end});
    if (brackets_ == 0 &&
        ((*source_)[after].starts_with(',') || (*source_)[after].starts_with(';'))) {
      source_->fail(after.begin, "a coefficient should follow this separator");
    }
  }

  Tokens rest_;
  const Source* source_;
  std::size_t brackets_ = 0;
  int tight_commas_ = 0;
  bool has_arithmetic_ = false;
  bool has_loose_comma_ = false;
  bool has_semicolon_ = false;
  bool has_space_ = false;
};

// Rust's [0.5; 3] is three halves.
bool may_be_a_repeat(const std::vector<Tokens>& entries, const Pasted& pasted,
                     const Source& source) {
  if (entries.size() != 2 || entries[0].back().kind != Kind::semicolon) {
    return false;
  }
  const Span value{entries[0].front().span.begin, entries[0].back().span.begin};
  const std::string_view count = source[entries[1].front().span];
  return pasted.is_rust ||
         (source[pasted.span.begin] == '[' && source.find('.', value) < value.end &&
          entries[1].size() == 2 && is_digits(count));
}

void require_one_reading(const std::vector<Tokens>& entries, const Pasted& pasted,
                         const Source& source, const ParseOptions& options) {
  const std::size_t begin = pasted.span.begin;
  if (may_be_a_repeat(entries, pasted, source)) {
    source.fail(begin, "this could be Rust's repeated entry; write every coefficient, with commas");
  }
  const std::string length = std::to_string(entries.size());
  if (pasted.stated_length && source[*pasted.stated_length] != length) {
    source.fail(pasted.stated_length->begin, "this is not the length of the list, " + length);
  }
  if (!options.order) {
    source.fail(begin,
                "the order of the coefficients is not given; say --order ascending or descending");
  }
  if (options.order == Order::ascending && pasted.is_descending) {
    source.fail(begin, "a poly1d is always in descending order");
  }
}

}  // namespace

bool looks_like_list(Tokens tokens, const Source& source) {
  bool punctuated = false;
  bool spaced = false;
  bool suffixed = false;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const Kind kind = tokens[i].kind;
    if (kind == Kind::name) {
      return false;
    }
    // With no variable to group, a square bracket beside an operator holds a list: [1] + [2] * 3.
    const bool in_arithmetic =
        (source[tokens[i].span] == "[" && i > 0 && is_operator(tokens[i - 1])) ||
        (source[tokens[i].span] == "]" && is_operator(tokens[i + 1]));
    punctuated = punctuated || kind == Kind::comma || kind == Kind::semicolon || in_arithmetic;
    spaced = spaced || ((kind == Kind::number || kind == Kind::close) &&
                        starts_spaced_entry(tokens.subspan(i + 1)));
    suffixed = suffixed || tokens[i].has_suffix;
  }
  return punctuated || (spaced && !suffixed);  // "2n -1" is a polynomial in n
}

std::vector<Rational> read_list(Tokens tokens, const Pasted& pasted, const Source& source,
                                const ParseOptions& options) {
  const std::vector<Tokens> entries = ListReader(tokens, source).entries(options.limits);
  require_one_reading(entries, pasted, source, options);
  double bits = 0;
  for (const Tokens entry : entries) {
    bits += check_size(to_postfix(entry, source), source, options);
    require_bits(bits, source, entry[0].span.begin, options.limits);
  }
  std::vector<Rational> values;
  values.reserve(entries.size());
  for (const Tokens entry : entries) {
    values.push_back(expand_constant(to_postfix(entry, source), source, options));
  }
  if (options.order == Order::descending) {
    std::reverse(values.begin(), values.end());
  }
  return values;
}

}  // namespace vincent
