#include <algorithm>
#include <array>

#include "text/expression.hpp"
#include "text/typography.hpp"
#include "text/written_number.hpp"

namespace vincent {
namespace {

using Kind = Token::Kind;
using Tokens = std::span<const Token>;

bool starts_with_kinds(Tokens tokens, std::initializer_list<Kind> kinds) {
  return tokens.size() >= kinds.size() &&
         std::equal(kinds.begin(), kinds.end(), tokens.begin(),
                    [](Kind kind, const Token& token) { return token.kind == kind; });
}

// "sqrt(2)", "Log[3]" or "sqrt 2": a function of real numbers, with no variable in its argument.
bool is_function_of_a_number(Tokens from_name, const Source& source) {
  constexpr std::array functions{"sqrt", "cbrt", "surd", "exp", "log", "ln", "sin", "cos", "tan"};
  const std::string_view name = source[from_name[0].span];
  const std::string last_part = lower_case(name.substr(name.rfind('.') + 1));
  std::size_t depth = 0;
  for (const Token& token : from_name.subspan(1)) {
    depth += token.kind == Kind::open ? 1U : 0U;
    depth -= token.kind == Kind::close && depth > 0 ? 1U : 0U;
    if (token.kind == Kind::name || depth == 0) {
      return token.kind != Kind::name &&
             std::find(functions.begin(), functions.end(), last_part) != functions.end();
    }
  }
  return false;
}

// Refuses the names that people do not mean as a variable.
void require_variable_name(Tokens from_name, const Source& source) {
  const Span span = from_name.front().span;
  const std::string_view name = source[span];
  const std::string_view stem = name.substr(0, name.find_first_of("_0123456789"));
  const auto refuse = [&](const std::string& why) {
    source.fail(span.begin, source.quoted(span) + why);
  };
  if (non_finite_named(name)) {
    refuse(" is not a finite number");
  }
  const std::string word = lower_case(name);
  if (const bool is_unit = word == "i" || word == "im"; is_unit || word == "pi" || word == "e") {
    refuse(std::string(" is not a rational number but ") +
           (is_unit ? "a complex coefficient, and coefficients must be real"
                    : "an irrational coefficient") +
           "; a variable needs another name");
  }
  if (stem.size() > 1 && !is_greek_letter(stem)) {
    const Kind next = from_name[1].kind;
    if (next == Kind::open || next == Kind::name || next == Kind::number ||
        name.find('.') != std::string_view::npos) {
      refuse(is_function_of_a_number(from_name, source)
                 ? " is a function that may give an irrational coefficient; write a rational number"
                 : " is a function, so this is not a polynomial");
    }
    if (stem.size() == 2) {
      refuse(" could be two variables; a polynomial may have only one");
    }
  }
}

// Text copied from a PDF turns x² into x2.
bool may_have_lost_its_exponent(std::string_view name) {
  return name.size() > 1 && name.find_first_not_of("0123456789", 1) == std::string_view::npos &&
         name.substr(1) != "0" && name.substr(1) != "1";
}

}  // namespace

Tokens without_definition(Tokens tokens, const Source& source) {
  const bool function =
      starts_with_kinds(tokens, {Kind::name, Kind::open, Kind::name, Kind::close});
  if (!function && !starts_with_kinds(tokens, {Kind::name})) {
    return tokens;
  }
  const std::size_t mark = function ? 4 : 1;
  const std::string_view defined = source[tokens.front().span];
  bool names_another = false;
  bool names_itself = false;
  for (const Token& token : tokens.subspan(1)) {
    if (token.kind == Kind::name) {
      (source[token.span] == defined ? names_itself : names_another) = true;
    }
  }
  const bool may_define = tokens[mark].kind == Kind::equals || tokens[mark].kind == Kind::colon;
  if (tokens[mark].kind != Kind::define && !(may_define && names_another && !names_itself)) {
    return tokens;
  }
  tokens = tokens.subspan(mark + 1);
  return tokens.subspan(starts_with_kinds(tokens, {Kind::name, Kind::arrow}) ? 2 : 0);
}

void require_one_variable(Tokens tokens, const Source& source, std::string_view declared) {
  std::string_view variable = declared;
  const Token* doubtful = nullptr;
  bool raised = !declared.empty();
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const std::string_view name = source[tokens[i].span];
    if (name.starts_with("0x") && may_have_lost_its_exponent(name.substr(1))) {
      source.fail(tokens[i].span.begin,
                  "this could be hexadecimal or 0x^n; add p0, or write the ^");
    }
    if (tokens[i].kind != Kind::name) {
      continue;
    }
    if (name != variable || (name != declared && name.size() > 1)) {
      require_variable_name(tokens.subspan(i), source);
      if (tokens.size() == 2 && name.size() > 2 && !is_greek_letter(name)) {
        source.fail(tokens[i].span.begin, "a word on its own, such as a heading, is no polynomial");
      }
    }
    if (!variable.empty() && name != variable) {
      if (name == "j" || variable == "j") {
        source.fail(tokens[i].span.begin,
                    "'j' is a second variable, or makes a complex coefficient; neither is read");
      }
      const bool lost = may_have_lost_its_exponent(name) || may_have_lost_its_exponent(variable);
      source.fail(tokens[i].span.begin, "two variables, '" + std::string(variable) + "' and " +
                                            source.quoted(tokens[i].span) +
                                            (lost ? "; write a power as x^2" : ""));
    }
    if (starts_with_kinds(tokens.subspan(i + 1), {Kind::open, Kind::number, Kind::close})) {
      source.fail(tokens[i + 1].span.begin, "this could be an index or a factor; write * or ^");
    }
    variable = name;
    raised = raised || tokens[i + 1].kind == Kind::caret;
    doubtful = may_have_lost_its_exponent(name) ? &tokens[i] : nullptr;
  }
  if (doubtful != nullptr && !raised) {
    source.fail(doubtful->span.begin,
                source.quoted(doubtful->span) + " could be a power or a name; write x^2 or x_2");
  }
}

}  // namespace vincent
