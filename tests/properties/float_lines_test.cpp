// The lines that are written and read straight from doubles, against the protocol itself.
#include "solvers/float_lines.hpp"

#include <fmt/format.h>

#include <bit>
#include <cmath>
#include <random>

#include "solvers/reply_reader.hpp"
#include "support.hpp"

namespace vincent::harness {
namespace {

class LineDrawer {
 public:
  std::size_t below(std::size_t end) { return bits_() % end; }
  template <typename T>
  T one_of(std::initializer_list<T> choices) {
    return choices.begin()[below(choices.size())];
  }
  Precision precision() { return one_of({Precision::binary32, Precision::binary64}); }

  double number(Precision precision) {
    const auto short_number = static_cast<double>(below(2000)) - 1000;
    const double x = one_of({std::bit_cast<double>(bits_()), short_number, -0.0,
                             std::bit_cast<double>(bits_() >> (12 + below(52))),
                             double{std::bit_cast<float>(static_cast<std::uint32_t>(bits_()))},
                             std::ldexp(short_number, static_cast<int>(below(120)) - 60),
                             std::ldexp(static_cast<double>(bits_()), -static_cast<int>(below(99))),
                             std::pow(10.0, static_cast<double>(below(50)) - 25)});
    const double largest = precision == Precision::binary32 ? 3e38 : 1.7e308;
    if (!(std::abs(x) < largest)) {
      return 1;
    }
    return precision == Precision::binary32 ? static_cast<float>(x) : x;
  }

  std::string word() {
    const double x = number(precision());
    switch (below(12)) {
      case 0:
        return one_of({"NaN",
                       "nan",
                       "-nan",
                       "Infinity",
                       "-Infinity",
                       "inf",
                       "-inf",
                       "null",
                       "Inf",
                       "1e400",
                       "1e-400",
                       "2.4e-324",
                       "4.9e-324",
                       "-0",
                       "007",
                       "1.",
                       ".5",
                       "+1",
                       "1/3",
                       "89478490",
                       "16777217",
                       "9007199254740993",
                       "0x1.00000000000008p+0",
                       "0x1p-1080",
                       "0x1p+1024",
                       "0x1.8p-1074",
                       "1E2",
                       "true",
                       "3.4028236e38"});
      case 1:
        return std::to_string(bits_() >> below(64));
      case 2:
        return fmt::format("{:a}", x);
      case 3:
        return fmt::format("{:.{}f}", std::fmod(x, 1e30), below(3));
      case 4:
        return fmt::format("{:.{}e}", x, below(25));
      case 5:
        return fmt::format("{}", static_cast<float>(number(Precision::binary32)));
      case 6:
        return fmt::format("{:.17g}", x);
      default:
        return fmt::format("{}", x);
    }
  }

  std::string reply(bool is_json) {
    const std::string part = one_of({"values", "values", "complex_values", "roots", "skip"});
    const bool is_paired = part != "values";
    const auto item = [&] { return is_json && below(8) == 0 ? '"' + word() + '"' : word(); };
    std::vector<std::string> items(part == "skip" ? 0 : below(4));
    for (std::string& each : items) {
      each = !is_paired ? item()
                        : (is_json ? "[" + item() + ", " + item() + "]" : item() + " " + item());
    }
    if (!is_json) {
      return fmt::format("{} {}", below(2) == 0 ? part : "",
                         fmt::join(items, one_of({" ", "\t "})));
    }
    const std::string value = part == "skip" ? one_of({"true", "false", "\"why\"", "\"\"", "0"})
                                             : fmt::format("[{}]", fmt::join(items, ","));
    return fmt::format(
        R"({{{}"{}": {}{}}})", one_of({"", "", R"("id":7, )", R"("id":8,)"}), part, value,
        one_of({"", "", "", R"(,"id":7)", R"(,"values":[1])", R"(,"range":"[0,1]")"}));
  }

  void spoil(std::string& line) {
    const std::string_view marks = "0159+-.eExp ,:[]{}\"\\\t\v\xff";
    line.replace(below(line.size()), below(2), below(2), marks[below(marks.size())]);
  }

 private:
  std::mt19937_64 bits_{test_seed()};
};

TEST(Random, RequestsFromDoublesAreThoseOfTheProtocol) {
  LineDrawer draw;
  for (std::size_t round = scaled_count(1500); round > 0; --round) {
    const Precision precision = draw.precision();
    std::vector<double> coefficients(1 + draw.below(4));
    std::generate(coefficients.begin(), coefficients.end(), [&] { return draw.number(precision); });
    coefficients.push_back(1);
    using checks::Basis;
    checks::FloatProblem problem{coefficients, precision,
                                 draw.one_of({Basis::monomial, Basis::bernstein, Basis::chebyshev}),
                                 draw.one_of({0.0, -1.0, 0.375}), draw.one_of({1.0, 1.0, 1000.5})};
    problem.lo = draw.one_of({problem.lo, -std::abs(draw.number(precision))});
    problem.hi = draw.one_of({problem.hi, std::abs(draw.number(precision))});
    problem.lo_closed = std::isfinite(problem.lo) && draw.below(2) == 0;
    problem.hi_closed = std::isfinite(problem.hi) && draw.below(2) == 0;
    checks::Batch batch;
    batch.problems = {problem};
    batch.families = {"close-roots"};
    batch.first_id = draw.below(std::size_t{1} << 50U);
    const Request request{{Polynomial(), "close-roots", std::nullopt, problem.exact()},
                          std::to_string(batch.first_id)};
    for (const Protocol protocol : {Protocol::plain, Protocol::json}) {
      const bool with_ends = draw.below(2) == 0;
      std::string line;
      append_request(line, protocol, with_ends, batch, 0);
      ASSERT_EQ(line, request_line(protocol, with_ends, request));
    }
  }
}

// Not the wording of what is no number, but whether there is any, and whether it may be padding.
std::string meaning_of(const Reply& reply) {
  if (!reply.claim || reply.failure) {
    return reply.failure ? reply.failure->message : "skip";
  }
  const checks::Claim& claim = *reply.claim;
  std::string text =
      fmt::format("{} {} {} {} {} {}:", claim.values.has_value(), claim.complex_values.has_value(),
                  to_string(claim.range), reply.warnings.texts().size(), claim.not_numbers.empty(),
                  claim.not_numbers.size() == claim.nan_values.size());
  for (const Rational& value : claim.values.value_or(std::vector<Rational>{})) {
    text += " " + value.get_str();
  }
  for (const auto& value : claim.complex_values.value_or(std::vector<checks::ComplexValue>{})) {
    text += " " + value.re.get_str() + "," + value.im.get_str();
  }
  return text;
}

TEST(Random, RepliesReadAsDoublesMeanWhatTheProtocolSays) {
  LineDrawer draw;
  const std::array coefficients{-2.0, 0.0, 1.0};
  const std::size_t rounds = scaled_count(8000);
  std::size_t taken = 0;
  for (std::size_t round = 0; round < rounds; ++round) {
    checks::Batch batch;
    batch.problems = {{coefficients, draw.precision()}};
    batch.families = {"small"};
    batch.first_id = 7;
    batch.clear_answers();
    const bool is_json = draw.below(2) == 0;
    const ReplyReader reader(is_json != (draw.below(8) == 0) ? Protocol::json : Protocol::plain,
                             {{"returns", draw.one_of({"values", "complex_values", "count"})}});
    std::string line = draw.reply(is_json);
    if (draw.below(3) == 0) {
      draw.spoil(line);
    }
    line += draw.one_of({"\n", "\r\n"});
    if (FloatReplyReader(reader.format()).read(line, batch, 0)) {
      ++taken;
      ASSERT_EQ(meaning_of(batch.reply(0)), meaning_of(reader.read(batch.request(0), line)))
          << line << checks::name_of(batch.problems[0].precision);
    }
  }
  EXPECT_GE(taken, rounds / 8);
}

}  // namespace
}  // namespace vincent::harness
