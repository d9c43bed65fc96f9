#pragma once

#include "staged/census.hpp"
#include "staged/offsets.hpp"

// The errors that a verdict shows to people. They decide nothing.
namespace vincent::checks::staged {

// Nothing if they cannot be told to several digits. By distance, the census must prove the answer.
std::optional<WorstError> worst_error(const Question& question, const Census& census);
// From an offset for each value.
std::optional<WorstError> worst_error(const Question& question, const Few<Offset>& offsets);

}  // namespace vincent::checks::staged
