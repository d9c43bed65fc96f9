#include "problem_flags.hpp"

#include <fmt/format.h>

#include "campaigns/hunt.hpp"
#include "flags.hpp"

namespace vincent::cli {

void add_form_flags(CLI::App& command, harness::ProblemFlags& flags) {
  add_text_flag(
      command, "--precision", "TYPE",
      [&flags](const std::string& name) { flags.precision = checks::precision_named(name); },
      "The type of the coefficients, and of ulps: binary32 or binary64");
  add_text_flag(
      command, "--basis", "NAME",
      [&flags](const std::string& name) { flags.basis = checks::basis_named(name); },
      "The basis of the coefficients: monomial (default), bernstein or chebyshev");
  add_text_flag(
      command, "--domain", "A,B",
      [&flags](const std::string& text) { flags.domain = harness::parse_domain(text); },
      "Where that basis lives (default 0,1 for bernstein and -1,1 for chebyshev)");
}

void add_range_flag(CLI::App& command, harness::ProblemFlags& flags) {
  add_text_flag(
      command, "--range", "RANGE",
      [&flags](const std::string& text) { flags.range = parse_range(text); },
      "Only the roots in a range, such as '[0,1)' or '(0,inf)'");
}

void ShapeFlags::add_to(CLI::App& command) {
  const std::size_t others = command.get_options().size();
  add_form_flags(command, form_);
  add_range_flag(command, form_);
  command.add_flag("--ranges", typed_.ranges, "Each case has a range of its own");
  const std::size_t most = InputLimits{}.max_degree;
  CLI::Option* const degree =
      add_count_flag(command, "--degree", degree_, "Exactly this degree", 0, most);
  add_count_flag(command, "--min-degree", typed_.min_degree, "At least this degree", 0, most)
      ->excludes(degree);
  add_count_flag(command, "--max-degree", typed_.max_degree,
                 fmt::format("At most this degree (default {})", typed_.max_degree), 0, most)
      ->excludes(degree);
  command
      .add_flag("--leading-zeros", typed_.leading_zeros,
                "With --degree: the highest coefficients may be 0")
      ->needs(degree);
  note_options(command, others);
}

void ShapeFlags::add_drawing_flags_to(CLI::App& command, harness::CasePlan& plan,
                                      std::optional<std::size_t>& cases) {
  const std::size_t others = command.get_options().size();
  add_text_flag(
      command, "--range-ends", "ENDS",
      [this](const std::string& name) { typed_.range_ends = checks::convention_named(name); },
      "With --ranges, only this shape: open, closed, left-open or right-open");
  add_count_flag(
      command, "--max-bits", max_bits_,
      fmt::format("The most bits of an integer coefficient (default {})", typed_.max_bits), 1,
      1'000'000);
  add_count_flag(command, "--max-exponent", typed_.max_exponent,
                 "With --precision: nonzero coefficients lie between 2^-N and 2^N", 0, 1'000'000);
  command.add_flag("--square-free", typed_.square_free, "No repeated roots");
  command.add_flag("--binary64", typed_.binary64, "Only integers that are doubles")->group("");
  add_text_flag(
      command, "--family", "NAME", [&plan](const std::string& name) { plan.family = name; },
      fmt::format("Only one of: corpus, exhaustive, {}", fmt::join(checks::family_names(), ", ")));
  add_count_flag(command, "--cases", cases,
                 fmt::format("How many, over all shards (default {})", checks::default_cases));
  add_count_flag(command, "--seed", plan.seed, "The same seed gives the same cases (default 1)");
  note_options(command, others);
}

void ShapeFlags::note_options(const CLI::App& command, std::size_t first) {
  const std::vector<const CLI::Option*> all = command.get_options();
  options_.insert(options_.end(), all.begin() + static_cast<std::ptrdiff_t>(first), all.end());
}

void ShapeFlags::default_to_ordinary_floats(
    const std::function<bool(const checks::Constraints&)>& takes_floats,
    const harness::Target& target) {
  const bool is_stated =
      form_.precision || typed_.binary64 || max_bits_ || target.library ||
      (target.abilities && target.abilities->usual.precision != Precision::exact);
  if (!is_stated && (typed_.max_exponent || takes_floats(constraints(target)))) {
    form_.precision = Precision::binary64;
    implied_ = {"--precision", "binary64"};
  }
  if (!typed_.max_exponent && !max_bits_ && constraints(target).precision != Precision::exact) {
    typed_.max_exponent = checks::ordinary_exponent;
    implied_.insert(implied_.end(), {"--max-exponent", std::to_string(checks::ordinary_exponent)});
  }
}

std::vector<std::string> ShapeFlags::words() const {
  std::vector<std::string> words;
  for (const CLI::Option* const option : options_) {
    const std::string name = "--" + option->get_single_name();
    if (!option->empty() && name != "--cases") {
      words.push_back(name);
      if (option->get_items_expected_min() > 0) {
        words.push_back(option->results().back());
      }
    }
  }
  words.insert(words.end(), implied_.begin(), implied_.end());
  return words;
}

const CLI::Option* add_series_flags(CLI::App& command, harness::CasePlan& plan) {
  add_text_flag(
      command, "--shard", "I/N",
      [&plan](const std::string& text) { plan.shard = harness::Shard::parse(text); },
      "Only every N-th case, starting with the I-th");
  return add_count_flag(command, "--stream", plan.version,
                        "The version of the cases (default: the latest, or a stored file's)", 1,
                        checks::CaseStream::latest_version);
}

checks::Constraints ShapeFlags::constraints(const harness::Target& target) const {
  checks::Constraints all = typed_;
  all.precision = form_.precision.value_or(all.precision);
  all.basis = form_.basis.value_or(all.basis);
  all.domain = form_.domain;
  all.range = form_.range.value_or(all.range);
  all.min_degree = degree_.value_or(all.min_degree);
  all.max_degree = degree_.value_or(all.max_degree);
  all.max_bits = max_bits_.value_or(all.max_bits);
  if (target.abilities) {
    all = fitted_to(*target.abilities, target.name, form_, all);
  }
  if (target.library && all.precision == Precision::exact && !all.binary64) {
    if (form_.precision) {
      throw InputError("a library can only be sent doubles: --precision binary64 or binary32");
    }
    all.precision = Precision::binary64;
  }
  if (max_bits_ && all.precision != Precision::exact) {
    all.max_exponent = std::min(all.max_exponent.value_or(SIZE_MAX), *max_bits_);
  }
  // Two bare ends do not say whether they belong to the range.
  if (all.ranges && target.protocol == harness::Protocol::plain && !all.range_ends) {
    all.range_ends = checks::Convention::closed;
  }
  all.validate();
  return all;
}

}  // namespace vincent::cli
