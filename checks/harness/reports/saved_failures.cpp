#include "reports/saved_failures.hpp"

#include <fmt/core.h>

#include "files/escape.hpp"
#include "files/files.hpp"
#include "fingerprint.hpp"
#include "problems/problem_text.hpp"
#include "records/corpus.hpp"

namespace vincent::harness {
namespace {

namespace fs = std::filesystem;

// Such a file gives way to that of the shrunk failure.
constexpr const char* provisional_ending = "-unshrunk.jsonl";

// Named after its own problem and all that it was judged by, so that it never takes the place of
// another polynomial, whatever the flags or the solver's version.
fs::path file_for(const Session& session, const Finding& finding) {
  const std::string identity =
      fmt::format("{} {} {}", finding.index, json_line(json_of(finding.problem)),
                  shell_command(session.target.arguments()));
  return session.save_folder / fmt::format("{}-{:012x}{}", finding.failure.kind,
                                           checks::fingerprint(identity) >> 16U,
                                           finding.is_settled ? ".jsonl" : provisional_ending);
}

std::string replay_command(const Session& session, const fs::path& file) {
  const std::string path = file.string();
  std::vector<std::string> words{session.program, "replay",
                                 path.starts_with('-') ? "./" + path : path};
  const std::vector<std::string> arguments = session.target.arguments();
  words.insert(words.end(), arguments.begin(), arguments.end());
  return shell_command(words);
}

Json vector_of(const Session& session, const Finding& finding, const fs::path& file) {
  const checks::Problem& problem = finding.problem;
  Json fields{{"version", vector_version_for(problem)},
              {"id", file.stem().string()},
              {"source", fmt::format("a {} against {}: seed {}, case {}, family {}", session.verb(),
                                     session.target.description(), session.plan.drawing.seed,
                                     finding.index, finding.original.family)},
              {"kind", finding.failure.kind},
              {"fault", finding.failure.message}};
  if (problem.basis == checks::Basis::monomial) {
    fields["polynomial"] = formula_of(problem);
  }
  fields.update(json_of(problem));
  fields.update({{"judge", session.target.judge}, {"replay", replay_command(session, file)}});
  try {
    checks::Oracle oracle(problem.polynomial());
    const checks::RootIndices inside = oracle.roots_in(problem.range);
    fields["roots"] = Json::array();
    for (std::size_t index = inside.first; index < inside.last; ++index) {
      fields["roots"].push_back(json_of(oracle.roots().at(index).interval()));
    }
  } catch (const std::logic_error&) {
    fields.erase("roots");
    fields["fault"] = "the oracle fails on it too";  // the polynomial is still worth keeping
  }
  return fields;
}

void write_vector(const Session& session, const Finding& finding, const fs::path& file) {
  std::error_code ignored;
  fs::create_directories(session.save_folder, ignored);
  write_file(file, json_line(vector_of(session, finding, file)) + "\n");
}

}  // namespace

void FailureSaver::keep(Finding& finding) {
  const Target& target = session_.target;
  const bool is_shrunk = finding.problem != finding.original.problem;
  finding.input =
      request_line(target.protocol, target.sends_ends,
                   {is_shrunk ? checks::Case::of(finding.problem, "shrunk") : finding.original,
                    std::to_string(finding.index)});
  // A hunt also shows answers that `replay` would pass.
  const bool would_pass = target.judge.contains("grade") && !finding.is_gross();
  if (!finding.blames_polynomial() || would_pass) {
    return;
  }
  const fs::path file = file_for(session_, finding);
  std::error_code ignored;
  const bool is_new = !fs::exists(file, ignored);
  try {
    write_vector(session_, finding, file);
  } catch (const WriteError& error) {
    finding.note = fmt::format("not saved: {}", error.what());
    return;
  }
  if (finding.saved != file) {
    discard(finding);
  }
  finding.saved = file.string();
  finding.replay = replay_command(session_, file);
  if (is_new) {
    const std::lock_guard lock(mutex_);
    created_.insert(finding.saved);
  }
}

void FailureSaver::discard(const Finding& finding) {
  const std::lock_guard lock(mutex_);
  if (std::error_code ignored;
      created_.erase(finding.saved) > 0 || finding.saved.ends_with(provisional_ending)) {
    fs::remove(session_.save_folder / fs::path(finding.saved).filename(), ignored);
  }
}

void save_again_if_missing(const Session& session, const Finding& finding) {
  const fs::path file = session.save_folder / fs::path(finding.saved).filename();
  if (std::error_code ignored; !finding.saved.empty() && !fs::exists(file, ignored)) {
    write_vector(session, finding, file);
  }
}

}  // namespace vincent::harness
