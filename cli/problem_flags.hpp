#pragma once

#include "campaigns/case_plan.hpp"
#include "command.hpp"
#include "solvers/target.hpp"

// The flags that say what form problems have, and which of them are drawn.
namespace vincent::cli {

// --precision, --basis and --domain.
void add_form_flags(CLI::App& command, harness::ProblemFlags& flags);
void add_range_flag(CLI::App& command, harness::ProblemFlags& flags);

// --shard and --stream, which it returns.
const CLI::Option* add_series_flags(CLI::App& command, harness::CasePlan& plan);

// What a solver is sent by `generate`, `campaign` and `replay`.
class ShapeFlags {
 public:
  explicit ShapeFlags(const checks::Constraints& defaults = {}) : typed_(defaults) {}

  void add_to(CLI::App& command);
  // Those that only matter when cases are drawn.
  void add_drawing_flags_to(CLI::App& command, harness::CasePlan& plan,
                            std::optional<std::size_t>& cases);

  // Where no flag says otherwise: binary64, if `takes_floats` says so of the constraints as they
  // were typed, and ordinary magnitudes in any precision.
  void default_to_ordinary_floats(
      const std::function<bool(const checks::Constraints&)>& takes_floats,
      const harness::Target& target);
  // The flags that were typed or taken by default, but --cases.
  [[nodiscard]] std::vector<std::string> words() const;

  [[nodiscard]] const harness::ProblemFlags& form() const { return form_; }
  // Fitted to the target, if that is a ready adapter. Throws InputError.
  [[nodiscard]] checks::Constraints constraints(const harness::Target& target = {}) const;

 private:
  // Those from that one on are ours.
  void note_options(const CLI::App& command, std::size_t first);

  checks::Constraints typed_;
  harness::ProblemFlags form_;
  std::optional<std::size_t> degree_;
  std::optional<std::size_t> max_bits_;
  std::vector<const CLI::Option*> options_;
  std::vector<std::string> implied_;
};

}  // namespace vincent::cli
