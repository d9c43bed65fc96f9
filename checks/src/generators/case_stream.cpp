#include "vincent/checks/case_stream.hpp"

#include <algorithm>

#include "generators/family_table.hpp"
#include "generators/pose.hpp"
#include "problems/problem_text.hpp"
#include "sentence.hpp"
#include "support/table.hpp"

namespace vincent::checks {
namespace {

constexpr std::size_t fingerprint_places = std::size_t{1} << 24U;
constexpr std::size_t attempts_in_family = 3;
constexpr std::size_t most_attempts = 24;
constexpr std::size_t rounds_to_full_size = 8;

// Boundaries live among small cases, and depth and overflow at the top of both limits.
Size draw_size(Choices& choices, const Constraints& constraints, Size limit) {
  const std::size_t way = choices.between(0, 12);
  const std::size_t low = std::min<std::size_t>(limit.degree, 3);
  Size size = limit;
  if (way < 10) {
    size.degree =
        choices.between(low, way < 7 ? std::min<std::size_t>(limit.degree, 5) : limit.degree);
    size.bits = choices.between(
        2, way == 6 || way == 9 ? limit.bits : std::min<std::size_t>(limit.bits, 12));
  } else {
    size.degree = choices.between(limit.degree - limit.degree / 5, limit.degree);
    size.bits = choices.between(limit.bits - limit.bits / 4, limit.bits + limit.bits / 2);
  }
  if (choices.one_in(constraints.leading_zeros ? 5 : 16)) {
    size.degree = choices.between(1, size.degree);
  }
  // In floating point, scaling reaches the edges, and long coefficients are only rounded.
  if (constraints.precision != Precision::exact) {
    size.bits = std::min<std::size_t>(size.bits, way == 11 ? 256 : 40);
  }
  return size;
}

std::vector<Problem> small_problems(const Constraints& constraints) {
  std::vector<Problem> problems;
  for (const Sweep sweep : {Sweep{2, 2}, Sweep{4, 1}}) {
    for (std::size_t index = 0; index < sweep.size(); ++index) {
      std::vector<Rational> c = Problem::of(sweep[index]).coefficients;
      c.resize(length_for(sweep[index], constraints));
      problems.push_back(constraints.problem_with(std::move(c)));
    }
  }
  return problems;
}

}  // namespace

CaseStream::CaseStream(const Constraints& constraints, std::uint64_t seed,
                       const std::string& family, const std::vector<Problem>& opening,
                       std::size_t version)
    : constraints_(constraints), seed_(seed), is_mixed_(family.empty()), seen_(fingerprint_places) {
  constraints_.validate();
  if (version < 1 || version > latest_version) {
    throw InputError(sentence("this release has the stream's versions up to ", latest_version,
                              ", not ", version));
  }
  const bool is_opening = family == corpus_family || family == exhaustive_family;
  const std::span<const FamilyRow> rows = family_rows();
  const auto is_asked = [&](const FamilyRow& row) { return row.name == family; };
  if (!is_mixed_ && !is_opening && std::none_of(rows.begin(), rows.end(), is_asked)) {
    throw InputError(sentence("no family is named '", family, "'; the choices are: ", corpus_family,
                              ", ", exhaustive_family, ", ", names_in(rows)));
  }
  for (std::size_t row = 0; row < rows.size(); ++row) {
    const FamilyRow& each = rows[row];
    const bool fits = each.since <= version &&
                      each.least_degree <= std::max<std::size_t>(constraints.max_degree, 1);
    const std::size_t share =
        constraints.precision == Precision::exact ? each.exact_draws : each.floating_draws;
    const std::size_t draws = is_mixed_ ? (fits ? share : 0) : (is_asked(each) ? 1 : 0);
    const std::size_t symmetries = each.kind == FamilyKind::one_sided ? 4 : 1;
    for (std::size_t turn = 0; turn < draws * symmetries; ++turn) {
      round_.push_back({row, turn % symmetries});
    }
  }
  if (!is_mixed_ && !is_opening) {
    return;
  }
  const auto open_with = [&](Problem problem, const char* name) {
    if ((is_mixed_ || family == name) && constraints_.allow(problem)) {
      Choices choices(~seed_, opening_.size());
      Case next = with_own_range(Case::of(std::move(problem), name), choices, constraints_);
      if (is_new(next.problem, true)) {
        opening_.push_back(std::move(next));
      }
    }
  };
  for (const Problem& problem : opening) {
    const Quotient p = expanded(problem);
    if (p.top.degree() <= constraints.max_degree) {
      open_with(posed_plainly(p, constraints_), corpus_family);
    }
  }
  for (Problem& problem : small_problems(constraints_)) {
    open_with(std::move(problem), exhaustive_family);
  }
  if (period() == 0) {
    throw InputError("no case of the family " + family + " has the degree and the form asked for");
  }
}

Case CaseStream::at(std::size_t index) {
  if (index < next_) {
    throw InputError("a stream of cases only goes forward");
  }
  for (; next_ < std::min(index, remembered_cases); ++next_) {
    draw(next_);
  }
  next_ = index + 1;
  return draw(index);
}

// Past the remembered cases, each depends on those and its index alone, so shards draw only their
// own.
Case CaseStream::draw(std::size_t index) {
  if (index < opening_.size() || round_.empty()) {
    return opening_[index % opening_.size()];
  }
  const std::size_t attempts = is_mixed_ ? most_attempts : most_attempts / 3;
  for (std::size_t tried = 0;; ++tried) {
    Case drawn = attempt(index - opening_.size(), tried);
    if (is_new(drawn.problem, index < remembered_cases) || tried + 1 == attempts) {
      return drawn;
    }
  }
}

Case CaseStream::attempt(std::size_t drawn, std::size_t attempt) const {
  const std::size_t round = drawn / round_.size();
  Turn turn = round_[drawn % round_.size()];
  // The turns of one draw make the same choices. A longer opening leaves these cases as they were.
  Choices choices(seed_, (drawn - turn.symmetry) * most_attempts + attempt);
  if (attempt >= attempts_in_family) {
    turn.family = round_[choices.between(0, round_.size() - 1)].family;
  }
  const FamilyRow& family = family_rows()[turn.family];
  if (is_mixed_ && family.kind != FamilyKind::one_sided) {
    turn.symmetry = family.kind == FamilyKind::plain ? round % 4 : 0;
  }
  const Size limit = size_limit(constraints_, 100 * (1 + round + attempt) / rounds_to_full_size);
  const Size size = draw_size(choices, constraints_, limit);
  return draw_fitting(family, choices, constraints_, size, turn.symmetry);
}

bool CaseStream::is_new(const Problem& problem, bool remember) {
  const std::size_t place = (fingerprint_of(problem) >> 20U) % fingerprint_places;
  const bool was_seen = seen_[place];
  seen_[place] = was_seen || remember;
  return !was_seen;
}

}  // namespace vincent::checks
