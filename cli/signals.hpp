#pragma once

#include "solvers/process.hpp"

namespace vincent::cli {

// From now on, Ctrl-C, SIGTERM or SIGHUP only sets this flag, unless it comes well after a first.
// SIGPIPE and SIGCHLD are set as ChildProcess needs them.
const harness::StopFlag& stop_on_signals();

}  // namespace vincent::cli
