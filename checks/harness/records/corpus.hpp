#pragma once

#include "records/judge_flags.hpp"
#include "records/records.hpp"

// Corpus vectors and saved failures: corpus/schema.json describes them.
namespace vincent::harness {

// 2 if version 1 cannot say it all, so that an older release refuses what it would misread.
int vector_version_for(const checks::Problem& problem);

// Throws InputError if the record states a version that this release cannot read.
void require_known_version(const Record& record);
// The flags that a saved failure was judged under.
JudgeFlags judge_flags_of(const Record& vector);

}  // namespace vincent::harness
