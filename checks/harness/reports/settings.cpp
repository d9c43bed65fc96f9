#include "reports/settings.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "problems/ends.hpp"

namespace vincent::harness {
namespace {

// A tolerance is kept as it was typed, and 16.0 is 16.
bool is_same_value(const std::string& a, const std::string& b) try {
  return a == b || parse_number(a) == parse_number(b);
} catch (const InputError&) {
  return false;
}

}  // namespace

Json settings_of(const Session& session) {
  const checks::Constraints& constraints = session.plan.drawing.constraints;
  Json settings{{"solver", session.target.description()},
                {"judge", session.target.judge},
                {"family", session.plan.drawing.family},
                {"seed", std::to_string(session.plan.drawing.seed)},
                {"cases", session.plan.cases ? Json(*session.plan.cases) : Json()},
                {"max_degree", constraints.max_degree},
                {"max_bits", constraints.max_bits},
                {"square_free", constraints.square_free},
                {"binary64", constraints.binary64},
                {"min_degree", constraints.min_degree},
                {"leading_zeros", constraints.leading_zeros},
                {"ranges", constraints.ranges},
                {"stream", session.plan.drawing.version}};
  settings.update(json_of(constraints.problem_with({})));
  settings.erase("coefficients");
  if (constraints.max_exponent) {
    settings["max_exponent"] = *constraints.max_exponent;
  }
  if (constraints.range_ends) {
    settings["range_ends"] = to_string(with_ends(Range::open(0, 1), *constraints.range_ends));
  }
  return settings;
}

std::size_t stream_in(const Json& settings) {
  return settings.contains("stream") ? count_at(settings, "stream") : 1;
}

std::map<std::string, std::string> flags_in(const Json& settings) {
  std::map<std::string, std::string> flags;
  for (const auto& setting : settings.items()) {
    const Json& value = setting.value();
    if (value.is_object()) {
      flags.merge(flags_in(value));
      continue;
    }
    std::string flag = "--" + setting.key();
    std::replace(flag.begin(), flag.end(), '_', '-');
    const std::string text = value.is_string() ? value.get<std::string>() : json_line(value);
    if (!value.is_null() && !text.empty() && text != "false") {
      flags[flag] = text == "true" ? "on" : text;
    }
  }
  return flags;
}

std::string differences_between(const Json& there, const Json& here) {
  std::map<std::string, std::pair<std::string, std::string>> both;
  for (const auto& [flag, value] : flags_in(there)) {
    both[flag].first = value;
  }
  for (const auto& [flag, value] : flags_in(here)) {
    both[flag].second = value;
  }
  both["--stream"] = {std::to_string(stream_in(there)), std::to_string(stream_in(here))};
  const auto shown = [](const std::string& value) { return value.empty() ? "not given" : value; };
  std::string differences;
  for (const auto& [flag, values] : both) {
    if (!is_same_value(values.first, values.second)) {
      differences += fmt::format("{}{} is {} there and {} here", differences.empty() ? "" : "; ",
                                 flag, shown(values.first), shown(values.second));
    }
  }
  return differences;
}

}  // namespace vincent::harness
