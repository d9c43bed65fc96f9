#include <array>
#include <bit>
#include <charconv>
#include <cmath>
#include <utility>

#include "solvers/float_lines.hpp"

namespace vincent::harness {
namespace {

// A number with that many binary places has as many decimal ones.
int places_of(double x) {
  const auto bits = std::bit_cast<std::uint64_t>(x);
  const auto biased_exponent = static_cast<int>((bits >> 52U) & 0x7ffU);
  const int trailing_zeros = std::countr_zero(bits | (std::uint64_t{1} << 52U));
  return std::max(1075 - std::max(biased_exponent, 1) - trailing_zeros, 0);
}

void append_range(std::string& text, const checks::FloatProblem& problem) {
  text += problem.lo_closed && std::isfinite(problem.lo) ? '[' : '(';
  append_exact(text, problem.lo);
  text += ", ";
  append_exact(text, problem.hi);
  text += problem.hi_closed && std::isfinite(problem.hi) ? ']' : ')';
}

void append_strings(std::string& text, std::span<const double> numbers) {
  char before = '[';
  for (const double x : numbers) {
    text += std::exchange(before, ',');
    text += '"';
    append_exact(text, x);
    text += '"';
  }
  text += ']';
}

void append_json(std::string& text, bool with_ends, const checks::Batch& batch, std::size_t index) {
  const checks::FloatProblem& problem = batch.problems[index];
  text.append(R"({"id":)").append(std::to_string(batch.first_id + index));
  text.append(R"(,"family":")").append(batch.families[index]).append(R"(","coefficients":)");
  append_strings(text, problem.coefficients);
  text.append(R"(,"precision":")").append(checks::name_of(problem.precision)).append("\"");
  if (problem.basis != checks::Basis::monomial) {
    text.append(R"(,"basis":")").append(name_of(problem.basis)).append("\"");
    const std::array domain{problem.domain_lo, problem.domain_hi};
    if (domain != std::array{problem.basis == checks::Basis::chebyshev ? -1.0 : 0.0, 1.0}) {
      append_strings(text.append(R"(,"domain":)"), domain);
    }
  }
  if (with_ends || std::isfinite(problem.lo) || std::isfinite(problem.hi)) {
    append_range(text.append(R"(,"range":")"), problem);
    text += '"';
  }
  text += '}';
}

}  // namespace

void append_exact(std::string& text, double x) {
  if (x == 0) {
    text += '0';
    return;
  }
  std::array<char, 1100> buffer;  // the smallest double has 1074 places
  const std::string_view fixed(buffer.data(),
                               std::to_chars(buffer.begin(), buffer.end(), std::abs(x),
                                             std::chars_format::fixed, places_of(x))
                                   .ptr);
  if (x < 0) {
    text += '-';
  }
  if (!fixed.starts_with("0.00000")) {
    text += fixed;
    return;
  }
  const std::size_t first = fixed.find_first_not_of('0', 2);
  text.append(1, fixed[first]).append(".").append(fixed.substr(first + 1));
  text.append("e-").append(std::to_string(first - 1));
}

void append_request(std::string& text, Protocol protocol, bool with_ends,
                    const checks::Batch& batch, std::size_t index) {
  if (protocol == Protocol::json) {
    append_json(text, with_ends, batch, index);
    return;
  }
  const checks::FloatProblem& problem = batch.problems[index];
  text += std::to_string(problem.coefficients.size() - 1);
  for (const double coefficient : problem.coefficients) {
    append_exact(text += ' ', coefficient);
  }
  if (with_ends) {
    append_exact(text += ' ', problem.lo);
    append_exact(text += ' ', problem.hi);
  }
}

}  // namespace vincent::harness
