#include "flags.hpp"

#include <fmt/format.h>

#include <charconv>

#include "arithmetic/float.hpp"
#include "text/decimal.hpp"

namespace vincent::cli {
namespace {

void add_judge_flag(CLI::App& command, harness::JudgeFlags& flags, const std::string& name,
                    const std::string& value_name, const std::string& help) {
  add_text_flag(
      command, "--" + name, value_name,
      [&flags, name](const std::string& value) { flags[name] = value; }, help);
}

void add_judge_switch(CLI::App& command, harness::JudgeFlags& flags, const std::string& name,
                      const std::string& help) {
  command.add_flag_callback(
      "--" + name, [&flags, name] { flags[name] = "true"; }, help);
}

}  // namespace

CLI::Option* add_text_flag(CLI::App& command, const std::string& name,
                           const std::string& value_name,
                           const std::function<void(const std::string&)>& take,
                           const std::string& help) {
  const auto take_or_explain = [name, take](const std::string& text) {
    try {
      take(text);
    } catch (const InputError& error) {
      throw InputError(name + ": " + error.what());
    }
  };
  return command.add_option_function<std::string>(name, take_or_explain, help)
      ->type_name(value_name);
}

CLI::Option* add_whole_number(CLI::App& command, const std::string& name,
                              const std::function<void(std::size_t)>& take, const std::string& help,
                              std::size_t least, std::size_t most) {
  const auto read = [=](std::string_view text) {
    std::size_t value = 0;
    const auto [end, error] = std::from_chars(text.begin(), text.end(), value);
    if (error != std::errc() || end != text.end() || value < least || value > most) {
      throw InputError(fmt::format("'{}' is not a whole number from {} to {}", text, least, most));
    }
    take(value);
  };
  return add_text_flag(command, name, "N", read, help);
}

void add_seconds_flag(CLI::App& command, const std::string& name, std::optional<Seconds>& seconds,
                      const std::string& help) {
  const auto read = [&seconds](const std::string& text) {
    seconds = Seconds(to_double(parse_number(text, {.binary64 = true})));
    if (*seconds <= Seconds(0)) {
      throw InputError("the time must be above 0; leave the flag out for the default");
    }
  };
  add_text_flag(command, name, "SECONDS", read, help);
}

CLI::Option* add_formula(CLI::App& command, const std::string& name,
                         std::optional<std::string>& text, const std::string& help) {
  const auto read = [&text](const std::string& word) {
    text = word.substr(word.starts_with(formula_mark) ? 1 : 0);
  };
  return add_text_flag(command, name, "", read, help)->group("Formula");
}

void protect_formulas(const CLI::App& command, std::vector<std::string>& arguments) {
  if (command.get_options([](const CLI::Option* o) { return o->get_group() == "Formula"; })
          .empty()) {
    return;
  }
  for (std::size_t i = 1; i < arguments.size(); ++i) {
    std::string& word = arguments[i];
    const CLI::Option* const flag =
        word.starts_with('-') ? command.get_option_no_throw(word) : nullptr;
    if (flag != nullptr) {
      i += flag->get_items_expected_min() > 0 ? 1U : 0U;
    } else if (!word.starts_with("--")) {
      word.insert(0, 1, formula_mark);
    }
  }
}

void add_json_flag(CLI::App& command, bool& json) {
  command.add_flag("--json", json, "Print JSON, one record a line");
}

void add_digits_flag(CLI::App& command, std::size_t& digits) {
  add_count_flag(command, "--digits", digits, "Significant digits, correctly rounded", 1,
                 most_decimal_digits);
}

void add_oracle_flag(CLI::App& command, harness::JudgeFlags& flags) {
  add_judge_flag(command, flags, "oracle", "NAME",
                 "What counts the roots: auto (default), sturm, certificate or both");
}

void add_judge_flags(CLI::App& command, harness::JudgeFlags& flags) {
  add_judge_flag(command, flags, "intervals", "ENDS",
                 "The ends of claimed intervals: open (default), closed, left-open or right-open");
  add_judge_switch(command, flags, "strict", "No root may lie on a bound");
  add_judge_flag(command, flags, "ulps", "N",
                 "A value may be N doubles, or floats, away from its root");
  add_judge_flag(command, flags, "abs", "E", "... or E away");
  add_judge_flag(command, flags, "rel", "E", "... or E times the root away");
  add_judge_flag(
      command, flags, "backward", "E",
      "The root may be one of a polynomial whose coefficients are off by E of themselves");
  add_judge_switch(command, flags, "grade",
                   "In place of a tolerance: only a gross answer is wrong");
  add_judge_flag(command, flags, "returns", "PART",
                 "What bare numbers mean: values, complex_values, roots, count, upper_bound or "
                 "lower_bound");
  add_judge_switch(command, flags, "distinct",
                   "Roots that are repeated or too close to tell apart may be given once");
  add_judge_switch(command, flags, "clusters", "An interval may hold several roots");
  add_judge_flag(command, flags, "select", "ROOT",
                 "The one root of the range that is owed: smallest or largest");
  add_judge_flag(command, flags, "padding", "nan",
                 "A NaN or null among the values is an unused place");
  add_oracle_flag(command, flags);
}

}  // namespace vincent::cli
