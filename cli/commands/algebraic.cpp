// compare, sign and continued-fraction.
#include <fmt/core.h>

#include "algebraic/read_root.hpp"
#include "batch.hpp"
#include "files/escape.hpp"
#include "flags.hpp"
#include "progress.hpp"

namespace vincent::cli {
namespace {

constexpr const char* number_help =
    "A rational, POLY@K for the K-th real root from the left, or a value from Z3, cvc5 or Yices";

RealRoot read_number(const std::string& text, const ParseOptions& options) try {
  return read_root(text, options);
} catch (const InputError& error) {
  throw InputError(fmt::format("in '{}', {}; a number is a rational or POLY@K, or an SMT value",
                               abridged(text, 120), error.what()));
}

struct AlgebraicFlags {
  ReadingFlags reading;
  bool json = false;

  void add_to(CLI::App& command) {
    add_json_flag(command, json);
    reading.add_to(command);
  }

  Status print_answer(const std::function<Answer()>& work) const {
    reading.apply();
    const TimeLimit limit(reading.timeout);
    const Answer answer = [&] {
      const WorkProgress progress;
      return work();
    }();
    json ? print_json(answer.fields) : print(answer.text);
    return Status::done;
  }
};

struct CompareCommand {
  AlgebraicFlags flags;
  std::optional<std::string> a;
  std::optional<std::string> b;

  void add_to(CLI::App& command) {
    add_formula(command, "A", a, number_help)->required();
    add_formula(command, "B", b, "Another")->required();
    flags.add_to(command);
  }

  [[nodiscard]] Status run(const Invocation& /*invocation*/) const {
    return flags.print_answer([this] {
      const RealRoot first = read_number(a.value(), flags.reading.parse);
      const int order = compare(first, read_number(b.value(), flags.reading.parse));
      return Answer{{{"comparison", order}},
                    order == 0 ? "equal" : (order < 0 ? "less" : "greater")};
    });
  }
};

struct SignCommand {
  AlgebraicFlags flags;
  std::optional<std::string> polynomial;
  std::optional<std::string> at;

  void add_to(CLI::App& command) {
    add_formula(command, "POLY", polynomial, "A polynomial")->required();
    add_formula(command, "AT", at, number_help)->required();
    flags.add_to(command);
  }

  [[nodiscard]] Status run(const Invocation& /*invocation*/) const {
    return flags.print_answer([this] {
      const Polynomial p = parse_polynomial(polynomial.value(), flags.reading.parse);
      const int sign = sign_at(p, read_number(at.value(), flags.reading.parse));
      return Answer{{{"sign", sign}}, sign == 0 ? "zero" : (sign < 0 ? "negative" : "positive")};
    });
  }
};

struct ContinuedFractionCommand {
  AlgebraicFlags flags;
  std::optional<std::string> number;
  std::size_t terms = 20;

  void add_to(CLI::App& command) {
    add_formula(command, "NUMBER", number, number_help)->required();
    add_count_flag(command, "--terms", terms, "How many quotients (default 20)", 1, 100'000'000);
    flags.add_to(command);
  }

  [[nodiscard]] Status run(const Invocation& /*invocation*/) const {
    return flags.print_answer([this] {
      // One more shows whether it ends.
      const std::vector<Integer> quotients =
          continued_fraction(read_number(number.value(), flags.reading.parse), terms + 1);
      const bool complete = quotients.size() <= terms;
      Answer answer{{{"quotients", Json::array()}, {"complete", complete}}, "["};
      for (std::size_t k = 0; k < quotients.size(); ++k) {
        answer.text += k == 0 ? "" : (k == 1 ? "; " : ", ");
        answer.text += k < terms ? quotients[k].get_str() : "...";
        if (k < terms) {
          answer.fields["quotients"].push_back(quotients[k].get_str());
        }
      }
      answer.text += "]";
      return answer;
    });
  }
};

}  // namespace

void add_algebraic(CLI::App& app, Invocation& invocation) {
  add_command<CompareCommand>(app, invocation, "compare",
                              "Compare two real algebraic numbers exactly",
                              "vincent compare 'x^2 - 2 @2' 'x^4 - 4 @2'");
  add_command<SignCommand>(app, invocation, "sign",
                           "Give the sign of a polynomial at such a number",
                           "vincent sign 'x^3 - 3' 'x^2 - 2 @2'");
  add_command<ContinuedFractionCommand>(app, invocation, "continued-fraction",
                                        "Expand such a number as a continued fraction",
                                        "vincent continued-fraction 'x^3 - 2 @1' --terms 10");
}

}  // namespace vincent::cli
