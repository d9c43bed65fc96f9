#include "campaigns/hunter.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "arithmetic/float.hpp"
#include "campaigns/case_plan.hpp"
#include "search/search.hpp"
#include "sentence.hpp"

namespace vincent::checks {
namespace {

constexpr std::size_t most_hangs = 20;
constexpr std::size_t cases_to_read_a_reply = 20;
// The plain verdict sees the first few passes, and then ever fewer, down to one in this many.
constexpr std::size_t longest_audit_gap = std::size_t{1} << 15U;
// A bin of errors is a quarter of a binade.
constexpr unsigned bits_below_a_bin = 50;

struct Sizes {
  int least = 1024;  // exponents of the nonzero coefficients
  int most = -1023;
  std::size_t degree = 0;

  explicit Sizes(std::span<const double> coefficients) {
    for (std::size_t i = 0; i < coefficients.size(); ++i) {
      if (coefficients[i] != 0) {
        least = std::min(least, exponent_of(coefficients[i]));
        most = std::max(most, exponent_of(coefficients[i]));
        degree = i;
      }
    }
  }
  [[nodiscard]] int bits() const { return std::max(most + 1, -least); }
};

int spread_class_of(int spread) { return std::min(spread / 10, 4); }

// An ordinary problem first, then a guess at its strain as a finding, then short coefficients.
std::tuple<bool, int, int> appeal_of(int bits, int smallest_root, double harm) {
  const int strain = std::max(-smallest_root - 2, 0) + 2 * Severity{Grade::gross, harm}.mildness();
  return {bits <= 20, -strain / 2, -bits};
}

// Roughly its exponent, leaving out the root 0.
int smallest_root_of(const FloatProblem& problem) {
  const std::span<const double> c = problem.coefficients;
  const auto low = std::find_if(c.begin(), c.end(), [](double x) { return x != 0; });
  int exponent = 0;
  for (auto each = low + 1; problem.basis == Basis::monomial && each < c.end(); ++each) {
    exponent =
        std::min(exponent, (exponent_of(*low) - exponent_of(*each)) / static_cast<int>(each - low));
  }
  return exponent;
}

}  // namespace

Rules hunting(Rules rules) {
  rules.judge.tolerance = {};
  rules.failing_grade = Grade::inaccurate;
  return rules;
}

Hunter::Hunter(const Constraints& constraints, Rules rules, std::unique_ptr<BatchSolver> solver,
               Screen screener)
    : constraints_(&constraints),
      tester_(std::move(solver), hunting(std::move(rules))),
      screen_(screener),
      contract_(tester_.referee().rules().judge.contract),
      harm_to_beat_(constraints.precision == Precision::binary32 ? 0x1p-17 : 0x1p-45),
      backward_errors_((std::bit_cast<std::uint64_t>(1.0) >> bits_below_a_bin) + 1) {
  const std::vector<ClaimPart>& required = tester_.referee().rules().required;
  for (const bool is_complex : {false, true}) {
    can_screen_[is_complex ? 1 : 0] =
        std::all_of(required.begin(), required.end(), [&](const ClaimPart& part) {
          return part.name == (is_complex ? "complex_values" : "values");
        });
  }
}

void Hunter::test(const Case& subject, std::size_t index) {
  const Request request{subject, std::to_string(index)};
  const Outcome outcome = tester_.test(request);
  if (take(request, index, outcome, true)) {
    keep_unscreened(request, index, outcome);
  }
}

std::size_t Hunter::test(Batch& batch, Search* search) {
  batch.is_hasty = hangs_ > 0;
  batch.clear_answers();
  tester_.solver().ask_all(batch);
  const DefaultArithmetic doubles;
  std::size_t asked = 0;
  for (; asked < batch.problems.size() && batch.state(asked) != Batch::State::unasked; ++asked) {
    const Batch::State state = batch.state(asked);
    if (state == Batch::State::answered && can_screen_[batch.answer(asked).is_complex ? 1 : 0]) {
      take_screened(batch, asked, search);
    } else if (state == Batch::State::skipped && tester_.referee().rules().required.empty()) {
      ++results_.cases;
      ++results_.skipped;
    } else {
      take_reply(batch, asked, search == nullptr);
    }
  }
  return asked;
}

void Hunter::take_screened(Batch& batch, std::size_t index, Search* search) {
  const FloatProblem& problem = batch.problems[index];
  const FloatAnswer answer = batch.answer(index);
  const Screening screening = screen_(problem, answer, contract_);
  if (!screening.is_not_gross) {
    take_suspect(batch, index, screening, search == nullptr);
    return;
  }
  take_proved(batch, index, screening);
  if (search != nullptr) {
    search->learn(index, answer, screening.harm);
  } else if (seen_.of_stream.size() < default_cases) {
    seen_.of_stream.push_back({problem.exact(), batch.reply(index).claim.value()});
  }
}

void Hunter::take_proved(const Batch& batch, std::size_t index, const Screening& screening) {
  const FloatProblem& problem = batch.problems[index];
  const Sizes sizes(problem.coefficients);
  ++results_.cases;
  extents_[batch.answer(index).is_complex ? 1 : 0].include(
      {1, sizes.degree, static_cast<std::size_t>(sizes.bits())});
  const double backward = screening.backward < 1 ? std::abs(screening.backward) : 1;
  ++backward_errors_[std::bit_cast<std::uint64_t>(backward) >> bits_below_a_bin];
  const std::array errors{screening.harm, backward, screening.noise};
  for (std::size_t kind = 0; kind < errors.size(); ++kind) {
    if (errors[kind] > records_[kind].size) {
      records_[kind] = {errors[kind], Answered{problem.exact(), batch.reply(index).claim.value()}};
    }
  }

  const bool is_audited = proved_++ == next_audit_;
  if (!is_audited && !(screening.harm > harm_to_beat_)) {
    return;
  }
  next_audit_ += is_audited ? std::min(1 + proved_ / 8, longest_audit_gap) : 0;
  harm_to_beat_ = screening.harm > harm_to_beat_ ? 2 * screening.harm : harm_to_beat_;
  const Outcome outcome = graded(batch, index);
  if (outcome.has_failed() && outcome.failure.severity.grade == Grade::gross) {
    throw std::logic_error(sentence("the staged verdict passed an answer to ", problem.exact(),
                                    " that the plain one finds gross: ", outcome.failure.message));
  }
  if (outcome.has_failed() &&
      (!inaccurate_ || outcome.failure.severity.harm > inaccurate_->failure.severity.harm) &&
      !tester_.solver().corrected_reply(batch, index)) {
    inaccurate_ = Finding::of(batch.first_id + index, batch.request(index).subject, outcome, "");
  }
}

// An answer is set aside only if one that looks like it is proved gross, and is as good an example.
void Hunter::take_suspect(const Batch& batch, std::size_t index, const Screening& screening,
                          bool is_of_stream) {
  const FloatProblem& problem = batch.problems[index];
  const Sizes sizes(problem.coefficients);
  const Look look{std::string(name_of(screening.suspicion)), std::min<std::size_t>(sizes.degree, 6),
                  std::min<std::size_t>(batch.answer(index).numbers.size(), 12),
                  spread_class_of(sizes.most - sizes.least)};
  const auto kept = gross_.find(look);
  const Appeal appeal = appeal_of(sizes.bits(), smallest_root_of(problem), screening.harm);
  if (kept != gross_.end() && appeal <= kept->second.appeal) {
    ++set_aside_;
    seen_.has_gross_in_stream = seen_.has_gross_in_stream || is_of_stream;
    return;
  }
  const Request request = batch.request(index);
  if (!constraints_->allow(request.subject.problem)) {  // a root is beyond the type's range
    return;
  }
  const Outcome outcome = confirmed(batch, index);
  if (take(request, batch.first_id + index, outcome, is_of_stream)) {
    keep(look, appeal, request, batch.first_id + index, outcome);
  }
}

void Hunter::take_reply(const Batch& batch, std::size_t index, bool is_of_stream) {
  // One hang is proved by now. What ran out of a short wait may only be slow.
  if (const Reply reply = batch.reply(index);
      batch.is_hasty && reply.failure && reply.failure->kind == failure_kind::timeout) {
    ++hangs_;
    ++set_aside_;
    return;
  }
  const Request request = batch.request(index);
  if (constraints_->allow(request.subject.problem)) {
    const Outcome outcome = confirmed(batch, index);
    if (take(request, batch.first_id + index, outcome, is_of_stream)) {
      keep_unscreened(request, batch.first_id + index, outcome);
    }
  }
}

Outcome Hunter::graded(const Batch& batch, std::size_t index) const {
  return tester_.referee().outcome_of(batch.request(index), batch.reply(index));
}

Outcome Hunter::confirmed(const Batch& batch, std::size_t index) {
  const Outcome outcome = graded(batch, index);
  const std::optional<Reply> other =
      outcome.has_failed() ? tester_.solver().corrected_reply(batch, index) : std::nullopt;
  return other ? tester_.referee().outcome_of(batch.request(index), *other) : outcome;
}

bool Hunter::take(const Request& request, std::size_t id, const Outcome& outcome,
                  bool is_of_stream) {
  const Severity& severity = outcome.failure.severity;
  const bool is_gross = outcome.has_failed() && severity.grade == Grade::gross;
  ++results_.cases;
  results_.failed += is_gross ? 1U : 0U;
  results_.skipped += outcome.status == Outcome::Status::skipped ? 1U : 0U;
  results_.undecided += outcome.status == Outcome::Status::undecided ? 1U : 0U;
  results_.coverage.include(outcome.coverage);
  results_.warnings.include(outcome.warnings);
  hangs_ += outcome.kind() == failure_kind::timeout ? 1U : 0U;
  unread_ += is_unread_reply(outcome.kind()) ? 1U : 0U;
  is_out_of_step_ = is_out_of_step_ || outcome.kind() == failure_kind::out_of_step;
  seen_.has_gross_in_stream = seen_.has_gross_in_stream || (is_gross && is_of_stream);
  if (is_gross || !outcome.claim) {
    return is_gross;
  }
  const Answered answered{on_range_of(*outcome.claim, request.subject.problem), *outcome.claim};
  if (is_of_stream && seen_.of_stream.size() < default_cases) {
    seen_.of_stream.push_back(answered);
  }
  if (outcome.has_failed() &&
      (!inaccurate_ || severity.harm > inaccurate_->failure.severity.harm)) {
    inaccurate_ = Finding::of(id, request.subject, outcome, "");
  }
  return false;
}

void Hunter::keep(const Look& look, const Appeal& appeal, const Request& request, std::size_t id,
                  const Outcome& outcome) {
  Finding finding = Finding::of(id, request.subject, outcome, "");
  const auto [place, is_first] = gross_.try_emplace(look, Kept{appeal, finding});
  if (!is_first) {
    finding.count = ++place->second.finding.count;
    if (appeal > place->second.appeal) {
      place->second = {appeal, std::move(finding)};
    }
  }
}

void Hunter::keep_unscreened(const Request& request, std::size_t id, const Outcome& outcome) {
  const auto bits = static_cast<int>(Extent::of(request.subject).bits);
  keep({outcome.kind(), std::min<std::size_t>(request.subject.polynomial.degree(), 6), 0, -1},
       appeal_of(bits,
                 -static_cast<int>(faintness_of(request.subject.problem, outcome.failure.fault)),
                 outcome.failure.severity.harm),
       request, id, outcome);
}

std::string Hunter::reason_to_stop() const {
  if (is_out_of_step_) {
    return "stopped, as the solver's replies cannot be matched to the cases";
  }
  const bool is_never_read =
      unread_ == results_.cases && (unread_ >= cases_to_read_a_reply || hangs_ > 0);
  return is_never_read || hangs_ >= most_hangs ? "stopped early, with failures to look at" : "";
}

Results Hunter::results() const {
  Results all = results_;
  all.coverage.excused_roots = all.coverage.excusing_cases = 0;  // a proved answer tells of none
  for (const bool is_complex : {false, true}) {
    if (const Extent& extent = extents_[is_complex ? 1 : 0]; extent.cases > 0) {
      all.coverage.include({{{is_complex ? "complex_values" : "values", extent}}, extent});
    }
  }
  for (std::uint64_t bin = 0; bin < backward_errors_.size(); ++bin) {
    if (backward_errors_[bin] > 0) {
      const double most = bin == 0 ? 0 : std::bit_cast<double>((bin + 1) << bits_below_a_bin);
      all.distribution->errors["backward"].add(most, backward_errors_[bin]);
      all.worst_error.backward = records_[1].size;
    }
  }
  return all;
}

std::vector<Finding> Hunter::candidates() const {
  std::vector<Finding> all;
  all.reserve(gross_.size() + 1);
  for (const auto& entry : gross_) {
    all.push_back(entry.second.finding);
  }
  if (inaccurate_) {
    all.push_back(*inaccurate_);
  }
  return all;
}

Experience Hunter::experience() && {
  for (Record& record : records_) {
    if (record.answered) {
      seen_.worst_of_search.push_back(std::move(*record.answered));
    }
  }
  if (inaccurate_) {
    seen_.worst_of_search.push_back(
        {on_range_of(*inaccurate_->claim, inaccurate_->problem), *inaccurate_->claim});
  }
  seen_.noise = records_[2].size;
  seen_.has_gross = results_.failed > 0;
  return std::move(seen_);
}

}  // namespace vincent::checks
