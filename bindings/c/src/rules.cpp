#include "rules.hpp"

#include "boundary.hpp"
#include "numbers.hpp"

namespace vincent::c {
namespace {

checks::Contract contract_from(const vincent_rules& rules) {
  if (rules.padding != nullptr && std::string_view(rules.padding) != "nan") {
    throw InputError(sentence("there is no padding '", rules.padding, "'; the only one is nan"));
  }
  return {rules.distinct, rules.clusters,
          rules.select != nullptr ? checks::selection_named(rules.select) : checks::Selection::all,
          rules.padding != nullptr};
}

}  // namespace

checks::JudgeOptions options_from(const vincent_rules* given) {
  const vincent_rules rules = current(given, "vincent_rules");
  const auto allowed = [](const char* text, const char* field) {
    return text != nullptr ? std::optional(number_from(text, field)) : std::nullopt;
  };
  checks::JudgeOptions options{
      .strict = rules.strict,
      .tolerance = {allowed(rules.ulps, "ulps"), allowed(rules.abs, "abs"),
                    allowed(rules.rel, "rel"), allowed(rules.backward, "backward")},
      .timeout = timeout_of(rules.timeout),
      .contract = contract_from(rules)};
  options.tolerance.validate();
  if (rules.intervals != nullptr) {
    options.convention = checks::convention_named(rules.intervals);
  }
  if (rules.oracle != nullptr) {
    options.oracle = checks::oracle_named(rules.oracle);
  }
  return options;
}

}  // namespace vincent::c
