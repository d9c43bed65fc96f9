#pragma once

#include <map>
#include <span>
#include <vector>

#include "text/tokens.hpp"
#include "text/wrappers.hpp"
#include "text/written_number.hpp"

// The formats that list coefficients, and what they share.
namespace vincent {

// By degree. Checks the limits before it computes any value.
using WrittenCoefficients = std::map<std::size_t, WrittenNumber>;
std::vector<Rational> values_of(const WrittenCoefficients& written, const Source& source,
                                const ParseOptions& options);

// A count or a degree, within the degree limit plus `slack`.
std::size_t whole_number(const Source& source, Span span, const InputLimits& limits,
                         std::size_t slack = 0);

// The number in plain ASCII, if the line holds just one, as a line of a column does.
std::optional<std::string> only_number_in(std::string_view line);

bool looks_like_list(std::span<const Token> tokens, const Source& source);
std::vector<Rational> read_list(std::span<const Token> tokens, const Pasted& pasted,
                                const Source& source, const ParseOptions& options);
std::vector<Rational> read_flint(const Source& source, const ParseOptions& options);
std::vector<Rational> read_mpsolve(const Source& source, const ParseOptions& options);

}  // namespace vincent
