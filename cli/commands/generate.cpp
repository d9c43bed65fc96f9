#include "problem_flags.hpp"

namespace vincent::cli {
namespace {

struct GenerateCommand {
  ShapeFlags shape;
  harness::CasePlan plan;
  std::optional<std::size_t> cases;

  void add_to(CLI::App& command) {
    shape.add_to(command);
    shape.add_drawing_flags_to(command, plan, cases);
    add_series_flags(command, plan);
    command.add_flag("--json")->description("Changes nothing: the output is always JSON");
  }

  Status run(const Invocation& /*invocation*/) {
    plan.constraints = shape.constraints();
    checks::CaseStream stream = stream_of(plan);
    const std::size_t end = std::min(cases.value_or(checks::default_cases), stream.period());
    for (std::size_t index = plan.shard.index_of(0); index < end; index += plan.shard.count) {
      print_json(
          harness::case_record({stream.at(index), std::to_string(index)}, plan.constraints.ranges));
    }
    return Status::done;
  }
};

}  // namespace

void add_generate(CLI::App& app, Invocation& invocation) {
  add_command<GenerateCommand>(app, invocation, "generate",
                               "Write polynomials that solvers get wrong",
                               "vincent generate --family clusters --cases 10 --seed 7");
}

}  // namespace vincent::cli
