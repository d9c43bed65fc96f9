#include "campaigns/advice.hpp"

#include <algorithm>
#include <cmath>

#include "arithmetic/float.hpp"
#include "campaigns/solver.hpp"
#include "sentence.hpp"
#include "staged/staged.hpp"

namespace vincent::checks {
namespace {

using ToleranceFlags = std::map<std::string, std::string>;

constexpr int tightest_decade = -16;
constexpr int loosest_decade = -2;
// A tolerance with no distance is easier to state, and may be this many decades looser.
constexpr std::size_t decades_for_simplicity = 2;

Tolerance tolerance_of(const ToleranceFlags& flags) {
  const auto number = [&](const char* name) {
    return flags.contains(name) ? std::optional(parse_number(flags.at(name))) : std::nullopt;
  };
  return {number("ulps"), number("abs"), std::nullopt, number("backward")};
}

bool meets(const Answered& answer, const JudgeOptions& options, const StagedJudge& filter) {
  std::vector<double> coefficients;
  const std::optional<FloatProblem> problem = FloatProblem::of(answer.problem, coefficients);
  std::vector<double> numbers;
  const std::optional<FloatAnswer> given =
      FloatAnswer::of(answer.claim, answer.problem.range, numbers);
  return (problem && given && filter.proves_correct(*problem, *given)) ||
         judge(answer.problem, answer.claim, options).is_correct();
}

// The first rung that all but `spared` of the answers meet, or else the number of rungs. What
// meets one rung meets the later ones.
std::size_t first_met(const std::vector<ToleranceFlags>& ladder,
                      std::vector<const Answered*> pending, std::size_t spared,
                      JudgeOptions options) {
  for (std::size_t rung = 0; rung < ladder.size(); ++rung) {
    options.tolerance = tolerance_of(ladder[rung]);
    const StagedJudge filter(options);
    std::size_t misses = 0;
    std::erase_if(pending, [&](const Answered* answer) {
      const bool is_met = misses <= spared && meets(*answer, options, filter);
      misses += is_met ? 0U : 1U;
      return is_met;
    });
    if (misses <= spared) {
      return rung;
    }
  }
  return ladder.size();
}

std::optional<ToleranceFlags> tolerance_met(const std::vector<const Answered*>& answers,
                                            std::size_t spared, double noise,
                                            const JudgeOptions& options) {
  const std::vector<ToleranceFlags> by_ulps{{{"ulps", "0.5"}}, {{"ulps", "1"}}, {{"ulps", "4"}}};
  if (const std::size_t rung = first_met(by_ulps, answers, 0, options); rung < by_ulps.size()) {
    return by_ulps[rung];
  }
  const int noise_decade =
      noise > 0 ? static_cast<int>(std::ceil(std::log10(2 * noise))) : tightest_decade;
  std::vector<ToleranceFlags> alone;
  std::vector<ToleranceFlags> with_distance;
  for (int decade = tightest_decade; decade <= loosest_decade; ++decade) {
    alone.push_back({{"backward", sentence("1e", decade)}});
    with_distance.push_back(alone.back());
    with_distance.back()["abs"] = sentence("1e", std::max(decade, noise_decade));
  }
  const std::size_t mixed = first_met(with_distance, answers, spared, options);
  if (mixed == with_distance.size()) {
    return std::nullopt;
  }
  alone.resize(std::min(alone.size(), mixed + decades_for_simplicity + 1));
  const std::size_t plain = first_met(alone, answers, spared, options);
  return plain < alone.size() ? alone[plain] : with_distance[mixed];
}

}  // namespace

void Experience::include(Experience other) {
  std::move(other.of_stream.begin(), other.of_stream.end(), std::back_inserter(of_stream));
  std::move(other.worst_of_search.begin(), other.worst_of_search.end(),
            std::back_inserter(worst_of_search));
  noise = std::max(noise, other.noise);
  stream_cases += other.stream_cases;
  has_gross_in_stream = has_gross_in_stream || other.has_gross_in_stream;
  has_gross = has_gross || other.has_gross;
}

Advice advice_from(const Experience& seen, const JudgeOptions& options) {
  const DefaultArithmetic doubles;
  const auto with_values = [](const std::vector<Answered>& answers) {
    std::vector<const Answered*> found;
    for (const Answered& answer : answers) {
      if (answer.claim.values || answer.claim.complex_values) {
        found.push_back(&answer);
      }
    }
    return found;
  };
  const std::vector<const Answered*> of_stream = with_values(seen.of_stream);
  // A campaign with a tolerance is no pass unless some value is held to it.
  const auto has_value = [](const Answered* answer) {
    const Claim& claim = answer->claim;
    return (claim.values && !claim.values->empty()) ||
           (claim.complex_values && !claim.complex_values->empty());
  };
  if (std::none_of(of_stream.begin(), of_stream.end(), has_value)) {
    return {{}, seen.stream_cases, seen.has_gross_in_stream};
  }
  if (!seen.has_gross) {
    std::vector<const Answered*> all = with_values(seen.worst_of_search);
    all.insert(all.end(), of_stream.begin(), of_stream.end());
    if (const auto flags = tolerance_met(all, 0, seen.noise, options)) {
      return {*flags, seen.stream_cases, false};
    }
  }
  const auto flags = tolerance_met(of_stream, of_stream.size() / 100, 0, options);
  return {flags.value_or(ToleranceFlags{}), seen.stream_cases, true};
}

}  // namespace vincent::checks
