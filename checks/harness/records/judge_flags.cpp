#include "records/judge_flags.hpp"

#include <fmt/core.h>

namespace vincent::harness {
namespace {

using checks::Tolerance;

const std::map<std::string, std::optional<Rational> Tolerance::*> tolerance_flags{
    {"ulps", &Tolerance::ulps},
    {"abs", &Tolerance::absolute},
    {"rel", &Tolerance::relative},
    {"backward", &Tolerance::backward}};

}  // namespace

bool is_switch(std::string_view name) {
  return name == "strict" || name == "distinct" || name == "clusters" || name == "grade";
}

checks::JudgeOptions judge_options(const JudgeFlags& flags) {
  checks::JudgeOptions options;
  for (const auto& [name, value] : flags) {
    try {
      if (name == "intervals") {
        options.convention = checks::convention_named(value);
      } else if (name == "oracle") {
        options.oracle = checks::oracle_named(value);
      } else if (name == "strict") {
        options.strict = value == "true";
      } else if (name == "distinct") {
        options.contract.distinct = value == "true";
      } else if (name == "clusters") {
        options.contract.clusters = value == "true";
      } else if (name == "select") {
        options.contract.select = checks::selection_named(value);
      } else if (name == "padding") {
        if (value != "nan") {
          throw InputError(fmt::format("there is no padding '{}'; the only one is nan", value));
        }
        options.contract.nan_padding = true;
      } else if (name == "returns") {
        returned_part_named(value);  // only checked: the protocol obeys it, not the judge
      } else if (name == "require") {
        claim_parts_named(value);  // only checked: the harness enforces it, not the judge
      } else if (tolerance_flags.contains(name)) {
        options.tolerance.*tolerance_flags.at(name) = parse_number(value);
      } else if (name != "grade") {
        throw InputError("there is no such flag");
      }
    } catch (const InputError& error) {
      throw InputError(fmt::format("--{}: {}", name, error.cause()));
    }
  }
  options.tolerance.validate();
  if (flags.contains("grade") && options.tolerance.is_set()) {
    throw InputError("--grade takes no tolerance; leave out --ulps, --abs, --rel and --backward");
  }
  return options;
}

std::vector<ClaimPart> required_parts(const JudgeFlags& flags) {
  return flags.contains("require") ? claim_parts_named(flags.at("require"))
                                   : std::vector<ClaimPart>{};
}

JudgeFlags without_tolerance(JudgeFlags flags) {
  std::erase_if(flags, [](const auto& flag) {
    return flag.first == "grade" || tolerance_flags.contains(flag.first);
  });
  return flags;
}

JudgeFlags with_defaults(JudgeFlags flags, const JudgeFlags& defaults) {
  flags.merge(without_tolerance(flags) == flags ? JudgeFlags(defaults)
                                                : without_tolerance(defaults));
  return flags;
}

}  // namespace vincent::harness
