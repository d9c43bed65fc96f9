#include <algorithm>
#include <limits>

#include "campaigns/outcome.hpp"
#include "problems/problem_text.hpp"
#include "records/records.hpp"

namespace vincent::harness {

using checks::error_measures;
using checks::WorstError;

Json json_of(const checks::Problem& problem) {
  const auto text_of = [&](const Rational& x) { return checks::exact_text(x, problem.precision); };
  Json fields{{"coefficients", Json::array()}};
  for (const Rational& coefficient : problem.coefficients) {
    fields["coefficients"].push_back(text_of(coefficient));
  }
  if (problem.precision != Precision::exact) {
    fields["precision"] = checks::name_of(problem.precision);
  }
  if (problem.basis != checks::Basis::monomial) {
    fields["basis"] = name_of(problem.basis);
  }
  if (problem.domain) {
    fields["domain"] = Json::array({text_of(problem.domain->lo), text_of(problem.domain->hi)});
  }
  if (problem.range != Range{}) {
    fields["range"] = checks::exact_text(problem.range, problem.precision);
  }
  return fields;
}

Json json_of(const RootInterval& root) {
  return {
      {"lo", root.lo.get_str()}, {"hi", root.hi.get_str()}, {"multiplicity", root.multiplicity}};
}

Json json_of(const std::vector<RealRoot>& roots) {
  Json list = Json::array();
  for (const RealRoot& root : roots) {
    list.push_back(json_of(root.interval()));
  }
  return list;
}

Json json_of(const checks::Fault& fault) {
  Json witness;
  const auto add_ends = [&](const std::string& prefix, const Range& range) {
    witness[prefix + "lo"] = range.lo ? range.lo->get_str() : "-inf";
    witness[prefix + "hi"] = range.hi ? range.hi->get_str() : "inf";
  };
  add_ends("", fault.witness);
  if (fault.imaginary_witness) {
    add_ends("im_", *fault.imaginary_witness);
  }
  return {{"kind", name_of(fault.kind)}, {"witness", witness}, {"message", fault.message}};
}

// JSON has no infinity, so the largest double stands for it.
Json json_of(const WorstError& error) {
  Json fields = Json::object();
  for (const auto& [name, measure] : error_measures) {
    if (const std::optional<double>& size = error.*measure) {
      fields[name] = std::min(*size, std::numeric_limits<double>::max());
    }
  }
  return fields;
}

WorstError worst_error_from(const Json& fields) {
  WorstError error;
  for (const auto& [name, measure] : error_measures) {
    if (fields.contains(name)) {
      error.*measure = fields[name].get<double>();
    }
  }
  return error;
}

Json json_of(const checks::Verdict& verdict) {
  Json fields{{"verdict", name_of(verdict.status)}, {"faults", Json::array()}};
  for (const checks::Fault& fault : verdict.faults) {
    fields["faults"].push_back(json_of(fault));
  }
  if (!verdict.reason.empty()) {
    fields["error"] = verdict.reason;
  }
  if (Json error = json_of(verdict.worst_error); !error.empty()) {
    fields["worst_error"] = std::move(error);
  }
  if (verdict.excused_roots > 0) {
    fields["excused_roots"] = verdict.excused_roots;
  }
  return fields;
}

}  // namespace vincent::harness
