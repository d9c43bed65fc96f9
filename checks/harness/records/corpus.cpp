#include "records/corpus.hpp"

namespace vincent::harness {

int vector_version_for(const checks::Problem& problem) {
  return problem == checks::Problem::of(problem.polynomial()) ? 1 : 2;
}

void require_known_version(const Record& record) {
  const Json& fields = record.fields;
  if (fields.contains("version") && fields["version"] != 1 && fields["version"] != 2) {
    throw InputError("this release reads vectors of versions 1 and 2, not " +
                     json_line(fields["version"]));
  }
}

JudgeFlags judge_flags_of(const Record& vector) try {
  return vector.fields.value("judge", JudgeFlags{});
} catch (const Json::exception&) {
  throw InputError("\"judge\" must be an object of strings");
}

}  // namespace vincent::harness
