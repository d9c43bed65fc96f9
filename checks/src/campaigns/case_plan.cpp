#include "campaigns/case_plan.hpp"

#include <charconv>

#include "sentence.hpp"

namespace vincent::checks {

Shard Shard::parse(std::string_view text) {
  const auto whole = [](std::string_view digits) {
    std::uint32_t value = 0;
    const auto [end, error] = std::from_chars(digits.begin(), digits.end(), value);
    return error == std::errc() && end == digits.end() ? value : 0;
  };
  const std::size_t slash = text.find('/');
  const Shard shard{whole(text.substr(0, slash)), whole(text.substr(slash + 1))};
  if (slash == std::string_view::npos || shard.number < 1 || shard.number > shard.count) {
    throw InputError(sentence("a shard is written I/N with 1 <= I <= N, not '", text, "'"));
  }
  return shard;
}

std::string Shard::text() const { return sentence(number, "/", count); }

CaseStream stream_of(const CasePlan& plan) {
  return CaseStream(plan.constraints, plan.seed, plan.family, corpus_problems(plan.version),
                    plan.version);
}

}  // namespace vincent::checks
