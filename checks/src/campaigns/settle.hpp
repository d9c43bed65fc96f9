#pragma once

#include "campaigns/recorder.hpp"
#include "campaigns/tester.hpp"
#include "vincent/checks/shrink.hpp"

namespace vincent::checks {

// How the findings of a run are followed up.
struct Settling {
  Constraints constraints;
  JudgeOptions judge;
  bool shrinks = true;
  ShrinkLimits limits = {};
  std::optional<Seconds> time = std::nullopt;  // for the steps of each
};

// Hands the finding to the recorder with its evidence, as it stands.
void record(Finding& finding, const Settling& how, Recorder& recorder);
// Shrinks it, without lowering its grade or losing much of its harm, and records it. An
// interruption leaves it as it was, with a note.
void settle(Finding& finding, Tester& tester, const Settling& how, Recorder& recorder);

}  // namespace vincent::checks
