#include "solvers/target.hpp"

#include <fmt/core.h>

#include "files/escape.hpp"

namespace vincent::harness {

std::string Target::description() const {
  if (library) {
    return library->text();
  }
  return !name.empty() ? name : (command.empty() ? "vincent" : shell_command(command));
}

// A timeout that suits a quick solver may be too short for any verdict.
checks::Rules Target::rules() const {
  checks::Rules rules{judge_options(judge), required_parts(judge)};
  rules.judge.timeout = std::max(timeout.value_or(longest_verdict), Seconds(1));
  if (judge.contains("grade")) {
    rules.failing_grade = checks::Grade::gross;
  }
  return rules;
}

std::vector<std::string> Target::arguments() const {
  std::vector<std::string> words;
  for (const auto& [flag, value] : judge) {
    words.push_back("--" + flag);
    if (!is_switch(flag)) {
      words.push_back(value);
    }
  }
  for (const auto& [flag, time] :
       {std::pair{"--timeout", timeout}, std::pair{"--startup", startup}}) {
    if (time) {
      words.insert(words.end(), {flag, fmt::format("{}", time->count())});
    }
  }
  if (!name.empty()) {
    words.insert(words.end(), {"--solver", name});
    return words;
  }
  if (sends_ends && !is_vincent()) {
    words.emplace_back("--ranges");
  }
  if (library) {
    words.insert(words.end(), {"--library", library->text()});
  } else if (!command.empty()) {
    if (protocol == Protocol::plain) {
      words.insert(words.end(), {"--protocol", "plain"});
    }
    words.emplace_back("--");
    words.insert(words.end(), command.begin(), command.end());
  }
  return words;
}

std::string Target::protocol_hint() const {
  if (command.empty() || !name.empty()) {
    return "";
  }
  return protocol == Protocol::json
             ? "no reply could be read; if the solver reads bare numbers, add --protocol plain"
             : "no reply could be read; if the solver reads JSON, leave out --protocol plain";
}

}  // namespace vincent::harness
