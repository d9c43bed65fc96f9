#include "reports/comparison.hpp"

#include <fmt/core.h>

#include "files/escape.hpp"
#include "records/records.hpp"
#include "sentence.hpp"

namespace vincent::harness {
namespace {

constexpr std::size_t most_mended_examples = 10;

}  // namespace

void Comparison::add_mended(std::size_t index, Mended example) {
  mended.insert(index);
  examples.emplace(index, std::move(example));
  if (examples.size() > most_mended_examples) {
    examples.erase(std::prev(examples.end()));
  }
}

void Comparison::include(const Comparison& other) {
  if (identity != other.identity) {
    throw InputError("the shards were run with different baselines; give each the merged one");
  }
  known += other.known;
  changed += other.changed;
  untried += other.untried;
  unjudged += other.unjudged;
  dropped += other.dropped;
  mended.insert(other.mended.begin(), other.mended.end());
  for (const auto& [index, example] : other.examples) {
    add_mended(index, example);
  }
}

std::string Comparison::doubt() const {
  const std::size_t allowed = is_case_by_case ? 0 : unanswered;
  return dropped > allowed
             ? fmt::format(
                   "the solver now skips, or claims less in, at least {} that the baseline passed",
                   counted(dropped - allowed, "case"))
             : "";
}

Json json_of(const Comparison& comparison, std::size_t failed) {
  Json examples = Json::array();
  for (const auto& [index, example] : comparison.examples) {
    examples.push_back({{"case", index}, {"kind", example.kind}, {"problem", example.problem}});
  }
  return {{"new", failed - comparison.known},  {"known", comparison.known},
          {"changed", comparison.changed},     {"untried", comparison.untried},
          {"unjudged", comparison.unjudged},   {"mended", comparison.mended.size()},
          {"mended_cases", comparison.mended}, {"mended_examples", std::move(examples)},
          {"dropped", comparison.dropped},     {"unanswered", comparison.unanswered},
          {"identity", comparison.identity},   {"case_by_case", comparison.is_case_by_case}};
}

Comparison comparison_from(const Json& fields) {
  Comparison comparison{count_at(fields, "known"),      count_at(fields, "changed"),
                        count_at(fields, "untried"),    count_at(fields, "unjudged"),
                        count_at(fields, "dropped"),    fields.at("identity").get<std::string>(),
                        count_at(fields, "unanswered"), fields.value("case_by_case", false)};
  for (const Json& index : fields.at("mended_cases")) {
    if (!index.is_number_unsigned()) {
      throw InputError("a mended case has no index");
    }
    comparison.mended.insert(index.get<std::size_t>());
  }
  for (const Json& example : fields.at("mended_examples")) {
    comparison.add_mended(count_at(example, "case"), {example.at("kind").get<std::string>(),
                                                      example.at("problem").get<std::string>()});
  }
  return comparison;
}

std::string text_of(const Comparison& comparison, std::size_t failed) {
  std::string text;
  for (const auto& [index, example] : comparison.examples) {
    text += fmt::format("mended: case {}, {}: {}\n", index, example.kind,
                        abridged(example.problem, 60));
  }
  if (const std::size_t rest = comparison.mended.size() - comparison.examples.size(); rest > 0) {
    text += fmt::format("mended: {} more, which the JSON report lists\n", rest);
  }
  text += fmt::format("baseline: {}, {} known, {} mended",
                      counted(failed - comparison.known, "new failure"), comparison.known,
                      comparison.mended.size());
  for (const auto& [count, meaning] :
       {std::pair{comparison.changed, "of the new failed in another way before, or less gravely"},
        std::pair{comparison.untried, "of the new are in cases that it did not run"},
        std::pair{comparison.unjudged,
                  "of its failures are now skipped, undecided or answered in part"}}) {
    text += count > 0 ? fmt::format("; {} {}", count, meaning) : "";
  }
  return printable(text + "\n");
}

}  // namespace vincent::harness
