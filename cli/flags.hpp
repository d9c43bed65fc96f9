#pragma once

#include "command.hpp"
#include "solvers/target.hpp"

// Flags that several commands share.
namespace vincent::cli {

// Plain digits within the bounds. CLI11 alone would take "-1" or "010" for other numbers.
CLI::Option* add_whole_number(CLI::App& command, const std::string& name,
                              const std::function<void(std::size_t)>& take, const std::string& help,
                              std::size_t least = 0, std::size_t most = SIZE_MAX);

template <typename Count>
CLI::Option* add_count_flag(CLI::App& command, const std::string& name, Count& count,
                            const std::string& help, std::size_t least = 0,
                            std::size_t most = SIZE_MAX) {
  return add_whole_number(
      command, name, [&count](std::size_t value) { count = value; }, help, least, most);
}

void add_seconds_flag(CLI::App& command, const std::string& name, std::optional<Seconds>& seconds,
                      const std::string& help);

// `take` may throw InputError, which is passed on with the flag's name.
CLI::Option* add_text_flag(CLI::App& command, const std::string& name,
                           const std::string& value_name,
                           const std::function<void(const std::string&)>& take,
                           const std::string& help);

constexpr char formula_mark = '\x01';

// Text that may start with a minus sign.
CLI::Option* add_formula(CLI::App& command, const std::string& name,
                         std::optional<std::string>& text, const std::string& help);
// Puts the mark before such texts, or CLI11 would take them for flags. add_formula takes it off.
void protect_formulas(const CLI::App& command, std::vector<std::string>& arguments);

void add_json_flag(CLI::App& command, bool& json);
void add_digits_flag(CLI::App& command, std::size_t& digits);
void add_judge_flags(CLI::App& command, harness::JudgeFlags& flags);
void add_oracle_flag(CLI::App& command, harness::JudgeFlags& flags);

}  // namespace vincent::cli
