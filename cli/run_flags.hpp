#pragma once

#include "problem_flags.hpp"
#include "report_flags.hpp"
#include "reports/session.hpp"

namespace vincent::cli {

// The flags that `campaign` and `hunt` share.
struct RunFlags {
  harness::Session session;
  ShapeFlags shape;
  ReportFlags output;

  void add_to(CLI::App& command);
  // Checks the files, and makes the solver ready. `inputs` are files that the run reads.
  void find_solver(const Invocation& invocation, const std::vector<std::string>& inputs,
                   const harness::StopFlag& stop);
  // Completes the plan for that solver.
  void make_plan();

  using Run = harness::Report (*)(const harness::Session&, const harness::StopFlag&,
                                  const harness::Watcher&);
  // Shows its progress, and gives its report.
  [[nodiscard]] Status carry_out(Run run, const harness::StopFlag& stop) const;
};

}  // namespace vincent::cli
