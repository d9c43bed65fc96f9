#pragma once

#include "verdicts/diagnosis.hpp"
#include "verdicts/grade_levels.hpp"

namespace vincent::checks {

// One level of the grade, for one problem and claim.
struct GradeStandards {
  GradeStandards(Hearing& hearing, const GradeLevel& level);

  Rational share;
  Standard on_line;
  Standard in_plane;

  [[nodiscard]] Survey survey(Hearing& hearing, bool of_plane) const {
    return {hearing, of_plane, of_plane ? in_plane : on_line, share};
  }
};

// Whether the fault is in approximate values, and not in an exact part of the claim.
bool is_about_values(const Fault& fault, const Claim& claim);

}  // namespace vincent::checks
