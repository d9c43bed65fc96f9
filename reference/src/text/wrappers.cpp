#include "text/wrappers.hpp"

#include <algorithm>
#include <array>

namespace vincent {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;
// Each may cost a pass over the text.
constexpr int most_wrappers = 16;

struct Wrapper {
  std::string_view before;  // a '#' stands for any digits
  std::string_view after = {};
};

constexpr std::array wrappers{
    // Ends of statements
    Wrapper{"", ";"}, Wrapper{"", ","}, Wrapper{"", "~"}, Wrapper{"", ":"},
    // LaTeX, and then the end of a statement in Maxima
    Wrapper{"$", "$"}, Wrapper{"\\[", "\\]"}, Wrapper{"\\(", "\\)"}, Wrapper{"", "$"},
    // Prompts and labels
    Wrapper{">"}, Wrapper{"? "}, Wrapper{"gp >"}, Wrapper{"sage:"}, Wrapper{"julia>"},
    Wrapper{"octave:#>"}, Wrapper{"(%i#)"}, Wrapper{"(%o#)"}, Wrapper{"/R/"}, Wrapper{"%# ="},
    Wrapper{"%#="}, Wrapper{"In[#]:="}, Wrapper{"In [#]:"}, Wrapper{"Out[#]="}, Wrapper{"Out[#] ="},
    Wrapper{"Out[#]:"}};

constexpr std::array rust_wrappers{Wrapper{"&"}, Wrapper{"vec!"}, Wrapper{"array!"},
                                   Wrapper{"", ".to_vec()"}};

// The last part of the name, after any module.
constexpr std::array array_makers{"array",  "asarray",   "Array",       "tensor",       "Tensor",
                                  "poly1d", "as_tensor", "FloatTensor", "DoubleTensor", "constant",
                                  "Vector", "vector",    "Matrix",      "matrix"};
// Arguments of theirs that leave the entries as they are.
constexpr std::array array_keywords{"dtype=", "device=", "requires_grad=", "grad_fn="};

std::optional<Span> inside(const Wrapper& wrapper, const Source& source, Span span) {
  for (const char c : wrapper.before) {
    const std::string_view rest = source[span];
    const std::size_t length = c == '#'
                                   ? std::min(rest.find_first_not_of("0123456789"), rest.size())
                                   : (rest.starts_with(c) ? 1 : 0);
    if (length == 0) {
      return std::nullopt;
    }
    span.begin += length;
  }
  return source[span].ends_with(wrapper.after)
             ? std::optional(Span{span.begin, span.end - wrapper.after.size()})
             : std::nullopt;
}

template <typename Table>
std::optional<Span> inside_any(const Table& table, const Source& source, Span span) {
  for (const Wrapper& wrapper : table) {
    if (const std::optional<Span> inner = inside(wrapper, source, span)) {
      return inner;
    }
  }
  return std::nullopt;
}

// Not the first and last of many, as in "1","2".
std::optional<Span> inside_quotes(const Source& source, Span span) {
  const std::string_view text = source[span];
  const bool quoted = text.starts_with('"') || text.starts_with('\'');
  return quoted && text.find(text[0], 1) == text.size() - 1
             ? std::optional(Span{span.begin + 1, span.end - 1})
             : std::nullopt;
}

// Where the bracket at the start of the span is closed, or the span's end.
std::size_t closing_bracket(const Source& source, Span span) {
  long depth = 0;
  for (std::size_t i = span.begin; i < span.end; ++i) {
    depth += change_of_depth(source[i]);
    if (depth <= 0) {
      return i;
    }
  }
  return span.end;
}

// The "array" of "np.array(...)", if the whole span is one call.
std::string_view function_called(const Source& source, Span span) {
  const std::size_t open = source.find('(', span);
  const std::string_view name = source[Span{span.begin, open}];
  const bool is_name = std::all_of(name.begin(), name.end(), [](char c) {
    return is_letter(c) || is_digit(c) || c == '_' || c == '.';
  });
  return !name.empty() && is_name && closing_bracket(source, {open, span.end}) + 1 == span.end
             ? name.substr(name.rfind('.') + 1)
             : "";
}

Span without_keywords(const Source& source, Span arguments) {
  for (const char* const keyword : array_keywords) {
    const std::string_view text = source[arguments];
    arguments.end = arguments.begin + std::min(text.find(keyword), text.size());
  }
  return arguments;
}

// SymPy prints "Poly(x**2 - 2, x, domain='ZZ')". Any other domain changes the meaning.
std::optional<Span> without_sympy_domain(const Source& source, Span arguments) {
  const std::string_view text = source[arguments];
  const std::size_t last = text.rfind(", domain='");
  const std::size_t variable = text.substr(0, last).rfind(',');
  if (last == nowhere || variable == nowhere ||
      !(text.ends_with("'ZZ'") || text.ends_with("'QQ'") || text.ends_with("'RR'"))) {
    return std::nullopt;
  }
  return Span{arguments.begin, arguments.begin + variable};
}

std::optional<Span> without_one_wrapper(const Source& source, Pasted& pasted) {
  const Span span = pasted.span;
  if (const std::optional<Span> inner = inside_any(wrappers, source, span)) {
    return inner;
  }
  if (const std::optional<Span> inner = inside_any(rust_wrappers, source, span)) {
    pasted.is_rust = true;
    return inner;
  }
  const std::string_view function = function_called(source, span);
  const Span arguments{source.find('(', span) + 1, span.end - 1};
  if (std::find(array_makers.begin(), array_makers.end(), function) != array_makers.end()) {
    pasted.is_descending = pasted.is_descending || function == "poly1d";
    return without_keywords(source, arguments);
  }
  if (function == "c" && source.find(',', arguments) < arguments.end) {  // R
    return Span{arguments.begin - 1, span.end};
  }
  return function == "Poly" ? without_sympy_domain(source, arguments) : inside_quotes(source, span);
}

// It reads no further than the place, as the text may be megabytes of digits.
bool comes_before(std::string_view text, std::size_t place, const char* brackets) {
  return place != nowhere && text.substr(0, place).find_first_of(brackets) == nowhere;
}

// Where the value starts: after "=" or ":=", else at the brace of C++, else after Maxima's ":".
std::size_t length_of_declaration(std::string_view text) {
  if (const std::size_t equals = text.find('='); comes_before(text, equals, "({")) {
    return equals + 1;
  }
  if (text.starts_with("std::") || text.starts_with("const")) {
    return text.find('{');
  }
  const std::size_t colon = text.find(':');
  return comes_before(text, colon, "([{") ? colon + 1 : nowhere;
}

// The 4 of "c[4]", "[f64; 4]" or "array<double, 4>".
std::optional<Span> length_stated_in(const Source& source, Span declaration) {
  const std::string_view text = source[declaration];
  const std::size_t close = text.find_last_of("]>");
  const std::size_t open = text.find_last_of("[;,", close);
  if (close == nowhere || open == nowhere) {
    return std::nullopt;
  }
  const Span length = source.trimmed({declaration.begin + open + 1, declaration.begin + close});
  return is_digits(source[length]) ? std::optional(length) : std::nullopt;
}

}  // namespace

Pasted without_wrappers(const Source& source, Span span) {
  Pasted pasted{source.trimmed(span)};
  for (int count = 0; count < most_wrappers; ++count) {
    const std::optional<Span> inner = without_one_wrapper(source, pasted);
    if (!inner) {
      break;
    }
    pasted.span = source.trimmed(*inner);
  }
  return pasted;
}

std::optional<Pasted> declared_list(const Source& source, Span span) {
  const std::size_t length = length_of_declaration(source[span]);
  if (length == nowhere || !is_letter(source[span.begin])) {
    return std::nullopt;
  }
  const Span declaration{span.begin, span.begin + length};
  Pasted value = without_wrappers(source, {declaration.end, span.end});
  const std::string_view list = source[value.span];
  const bool is_tuple = list.starts_with('(') && list.find(',') != nowhere;
  if (source[declaration].find_first_of("+-^/") != nowhere ||
      !(is_tuple || list.starts_with('[') || list.starts_with('{'))) {
    return std::nullopt;
  }
  value.is_rust = value.is_rust || source[declaration].starts_with("let ") ||
                  source.find(';', declaration) < declaration.end;
  value.stated_length = length_stated_in(source, declaration);
  return value;
}

}  // namespace vincent
