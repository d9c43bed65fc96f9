#include "reports/failed_cases.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "fingerprint.hpp"
#include "problems/problem_text.hpp"
#include "records/records.hpp"

namespace vincent::harness {

std::uint64_t digest_of_case(std::size_t index, const checks::Problem& problem) {
  return checks::fingerprint(fmt::format("{} {}", index, checks::fingerprint_of(problem)));
}

std::string text_of_digest(std::uint64_t digest) { return fmt::format("{:016x}", digest); }

void FailedCases::add(std::size_t index, const checks::Failure& failure,
                      const checks::Problem& problem) {
  kinds.add(index, failure.kind);
  if (failure.severity.grade != checks::Grade::gross) {
    mild_grades.add(index, std::string(name_of(failure.severity.grade)));
  }
  digest += digest_of_case(index, problem);
}

void FailedCases::include(const FailedCases& other) {
  kinds.include(other.kinds);
  mild_grades.include(other.mild_grades);
  reach = std::min(reach, other.reach);
  digest += other.digest;
}

// States name their baseline by a hash of this, so it adds no key to what an older report had.
Json FailedCases::json() const {
  Json fields{{"reach", reach}, {"digest", text_of_digest(digest)}, {"gaps", kinds.json()}};
  if (mild_grades.size() > 0) {
    fields["grades"] = mild_grades.json();
  }
  return fields;
}

FailedCases FailedCases::from(const Json& fields, std::size_t failed) {
  FailedCases cases{CaseLabels::from(fields.at("gaps")),
                    CaseLabels::from(fields.value("grades", Json::object())),
                    count_at(fields, "reach")};
  const auto digest = fields.at("digest").get<std::string>();
  std::from_chars(digest.data(), digest.data() + digest.size(), cases.digest, 16);
  if (cases.kinds.size() != failed || text_of_digest(cases.digest) != digest) {
    throw InputError("the list of failed cases is damaged");
  }
  return cases;
}

}  // namespace vincent::harness
