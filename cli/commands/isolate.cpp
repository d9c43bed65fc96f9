#include <fmt/format.h>

#include "batch.hpp"
#include "complex_output.hpp"
#include "files/files.hpp"
#include "flags.hpp"
#include "picture/plane.hpp"
#include "picture/tree_svg.hpp"
#include "problem_flags.hpp"

namespace vincent::cli {
namespace {

template <typename Key>
std::string names_of(const std::vector<Key>& keys) {
  std::vector<std::string_view> names(keys.size());
  std::transform(keys.begin(), keys.end(), names.begin(), [](Key key) { return name_of(key); });
  return fmt::format("{} (default), {}", names.front(),
                     fmt::join(names.begin() + 1, names.end(), ", "));
}

Json trace_json(const std::vector<TraceStep>& trace) {
  Json steps = Json::array();
  for (const TraceStep& step : trace) {
    Json notes = Json::object();
    for (const TraceNote& note : step.notes) {
      notes[note.name] = note.value;
    }
    steps.push_back({{"interval", to_string(step.interval)},
                     {"variations", step.variations},
                     {"multiplicity", step.multiplicity},
                     {"notes", notes}});
  }
  return steps;
}

std::string trace_text(const std::vector<TraceStep>& trace) {
  std::string text;
  std::size_t number = 0;
  for (const TraceStep& step : trace) {
    const bool negative = step.interval.hi && *step.interval.hi <= 0;
    text += fmt::format(
        "step {}: {}, var = {}{}{}\n", ++number, to_string(step.interval), step.variations,
        negative ? ", on p(-x)" : "",
        step.multiplicity > 1 ? fmt::format(", multiplicity {}", step.multiplicity) : "");
    for (const TraceNote& note : step.notes) {
      text += fmt::format("  {} = {}\n", note.name, note.value);
    }
  }
  return text;
}

struct IsolateCommand {
  Batch batch;
  IsolateOptions options;
  std::size_t digits = 0;
  bool trace = false;
  bool complex = false;
  std::string svg;

  void add_to(CLI::App& command) {
    add_text_flag(
        command, "--method", "NAME",
        [this](const std::string& name) { options.method = method_named(name); },
        names_of(all_methods()));
    add_text_flag(
        command, "--bound", "NAME",
        [this](const std::string& name) { options.bound = bound_named(name); },
        names_of(all_bounds()));
    add_range_flag(command, batch.form);
    add_digits_flag(command, digits);
    command.add_flag("--trace", trace, "Show each step");
    command.add_option("--svg", svg, "Draw the subdivision tree, or with --complex the plane")
        ->type_name("FILE");
    add_count_flag(command, "--max-steps", options.max_steps,
                   fmt::format("Give up past this many intervals (default {})", options.max_steps),
                   1);
    CLI::Option* const all_roots = command.add_flag(
        "--complex", complex, "List all the roots in proven discs, to one unit in the last digit");
    for (const char* const real_only :
         {"--method", "--bound", "--range", "--trace", "--max-steps"}) {
      all_roots->excludes(real_only);
    }
    add_json_flag(command, batch.json);
    batch.add_to(command);
  }

  Status run(const Invocation& /*invocation*/) {
    options.trace = trace ? Trace::with_notes : (svg.empty() ? Trace::none : Trace::intervals);
    bool drawn = false;
    return batch.run([&](const harness::Record& record) {
      if (!svg.empty() && std::exchange(drawn, true)) {
        throw InputError("--svg draws one polynomial, and this is a second");
      }
      return complex ? complex_answer(record) : answer(record);
    });
  }

  [[nodiscard]] Answer complex_answer(const harness::Record& record) const {
    const std::vector<DecimalComplexRoot> roots =
        complex_decimals(record.polynomial, digits > 0 ? digits : 10);
    if (!svg.empty()) {
      harness::write_file(svg, plane_svg(roots, heading_of(record) + ": " + summary_of(roots)));
    }
    if (!batch.json) {
      return {{}, heading_of(record) + ": " + text_of(roots)};
    }
    Json fields = harness::json_of(record.problem);
    fields.erase("range");
    fields["complex_roots"] = json_of(roots);
    return {std::move(fields)};
  }

  Answer answer(const harness::Record& record) {
    options.range = record.problem.range;
    const Isolation found = isolate(record.polynomial, options);
    if (!svg.empty()) {
      const Method drawn = options.method == Method::automatic ? Method::vas : options.method;
      harness::write_file(
          svg, tree_svg(found, fmt::format("{}: {} with {}, {} intervals examined",
                                           heading_of(record), name_of(drawn),
                                           name_of(options.bound), found.intervals_examined)));
    }
    const bool whole_line = options.range == Range{};
    if (!batch.json) {
      return {{},
              fmt::format("{}{}{}: {}", trace ? trace_text(found.trace) : "", heading_of(record),
                          whole_line ? "" : " on " + to_string(options.range),
                          text_of(found.roots, digits > 0 ? digits : 10))};
    }
    Json fields = harness::json_of(record.problem);
    fields["roots"] = json_of(found.roots, digits);
    fields["intervals_examined"] = found.intervals_examined;
    if (trace) {
      fields["trace"] = trace_json(found.trace);
    }
    return {std::move(fields)};
  }
};

}  // namespace

void add_isolate(CLI::App& app, Invocation& invocation) {
  add_command<IsolateCommand>(app, invocation, "isolate",
                              "Put each real root in an interval of its own",
                              "vincent isolate 'x^3 - 7x + 7' --method vca --digits 30");
}

}  // namespace vincent::cli
