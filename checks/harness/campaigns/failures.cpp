#include "campaigns/failures.hpp"

#include <algorithm>
#include <tuple>

#include "records/records.hpp"

namespace vincent::harness {
namespace {

// The first release wrote no regimes, so each of its kinds has one place.
std::pair<std::string, std::string> place_of(const Json& example) {
  return {example.at("kind").get<std::string>(), example.value("original_regime", "")};
}

int rank_of(const Json& example) {
  const std::string regime = example.value("regime", "");
  return regime == name_of(checks::Regime::small)      ? 0
         : regime == name_of(checks::Regime::ordinary) ? 1
                                                       : 2;
}

bool is_more_ordinary(const Json& a, const Json& b) {
  const auto order = [](const Json& example) {
    return std::tuple(rank_of(example), example.value("coefficients", Json()).size(),
                      count_at(example, "case"));
  };
  return order(a) < order(b);
}

}  // namespace

bool Failures::count_again(const std::string& kind, std::string_view drawn_regime) {
  const auto known = examples_.find({kind, std::string(drawn_regime)});
  if (known != examples_.end()) {
    known->second["count"] = count_at(known->second, "count") + 1;
  }
  return known != examples_.end();
}

void Failures::add(Json example) {
  std::size_t count = count_at(example, "count");
  for (const Json& other : example.value("others", Json::array())) {
    if (count_at(other, "count") >= count || other.contains("others")) {
      throw InputError("the counts of a failure contradict each other");
    }
    count -= count_at(other, "count");
    add(other);
  }
  example.erase("others");
  Json& known = examples_[place_of(example)];
  count += known.is_null() ? 0 : count_at(known, "count");
  if (const std::size_t index = count_at(example, "case");
      known.is_null() || index < count_at(known, "case")) {
    known = std::move(example);
  }
  known["count"] = count;
}

void Failures::replace(Json example) {
  Json& known = examples_.at(place_of(example));
  example["count"] = known["count"];
  known = std::move(example);
}

void Failures::hint_at_all(const std::string& hint) {
  for (auto& [place, example] : examples_) {
    example.emplace("hint", hint);
  }
}

std::size_t Failures::count_of(const std::string& kind) const {
  std::size_t count = 0;
  for (const auto& [place, example] : examples_) {
    count += place.first == kind ? count_at(example, "count") : 0;
  }
  return count;
}

std::vector<Json> Failures::all() const {
  std::vector<Json> examples;
  examples.reserve(examples_.size());
  for (const auto& entry : examples_) {
    examples.push_back(entry.second);
  }
  return examples;
}

std::vector<Json> Failures::by_kind() const {
  std::map<std::string, std::vector<Json>> kinds;
  for (const auto& [place, example] : examples_) {
    kinds[place.first].push_back(example);
  }
  std::vector<Json> firsts;
  for (auto& [kind, examples] : kinds) {
    std::stable_sort(examples.begin(), examples.end(), is_more_ordinary);
    Json& first = firsts.emplace_back(examples.front());
    first["count"] = count_of(kind);
    if (examples.size() > 1) {
      first["others"] = std::vector(examples.begin() + 1, examples.end());
    }
  }
  std::stable_sort(firsts.begin(), firsts.end(),
                   [](const Json& a, const Json& b) { return rank_of(a) < rank_of(b); });
  return firsts;
}

std::vector<Json> Failures::distinct() const {
  std::vector<Json> examples;
  for (const Json& first : by_kind()) {
    examples.push_back(examples_.at(place_of(first)));
    for (const Json& other : first.value("others", Json::array())) {
      const auto twin = std::find_if(examples.begin(), examples.end(), [&](const Json& example) {
        return example["kind"] == other["kind"] &&
               example.value("problem", "") == other.value("problem", "");
      });
      if (twin == examples.end()) {
        examples.push_back(other);
      } else {
        (*twin)["count"] = count_at(*twin, "count") + count_at(other, "count");
      }
    }
  }
  return examples;
}

checks::Problem problem_of_example(const Json& example) {
  Json record = example;
  record.erase("polynomial");  // it is for people, and has fewer digits
  ParseOptions options;
  options.keep_leading_zeros = true;
  return record_from(std::move(record), options).problem;
}

}  // namespace vincent::harness
