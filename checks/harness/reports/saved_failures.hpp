#pragma once

#include "reports/session.hpp"

namespace vincent::harness {

// Writes the finding as a vector, and gives it its input line, its file and the command that
// repeats it. A failed write goes into its note.
void save_failure(const Session& session, Finding& finding);
// If its file is one of a failure that is not yet shrunk.
void remove_provisional(const Session& session, const Finding& finding);
// For one that an earlier run saved. Throws WriteError.
void save_again_if_missing(const Session& session, const Finding& finding);

}  // namespace vincent::harness
