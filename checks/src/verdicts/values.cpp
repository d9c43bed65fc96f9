// Turns what a matching left over into faults, and measures the errors.
#include <algorithm>
#include <limits>
#include <set>

#include "arithmetic/float.hpp"
#include "arithmetic/numbers.hpp"
#include "verdicts/trial.hpp"

namespace vincent::checks {
namespace {

struct Neighbour {
  std::size_t index;
  Rational root;  // far more closely than the value is written
};

// The roots in the range on either side of the value, the nearer first.
std::vector<Neighbour> neighbours_of(Trial& trial, const Rational& value) {
  const std::size_t above = trial.roots_in(Range::below(value)).last;
  const auto bits = static_cast<std::size_t>(64 + std::max(bit_length(value.get_num()), 53L));
  std::vector<Neighbour> found;
  for (const std::size_t index : {above - 1, above}) {
    if (trial.in_range.contains(index)) {
      const RealRoot& root = trial.oracle.roots()[index];
      found.push_back({index, compare(root, value) == 0 ? value : root.refined(bits).lo()});
    }
  }
  if (found.size() == 2 && abs(found[1].root - value) < abs(found[0].root - value)) {
    std::swap(found[0], found[1]);
  }
  return found;
}

// Each measure has its own nearest root: below a power of two, the same distance is more ulps.
WorstError error_of(Trial& trial, const Rational& value) {
  const Tolerance& tolerance = trial.standard.tolerance;
  WorstError error;
  if (trial.scale) {
    error.backward = trial.scale->error_at({value, 0});
  }
  if (!trial.standard.has_distance()) {
    return error;
  }
  const auto lower = [](std::optional<double>& least, double size) {
    least = std::min(least.value_or(size), size);
  };
  for (const Neighbour& neighbour : neighbours_of(trial, value)) {
    const Rational& root = neighbour.root;
    const Rational distance = abs(value - root);
    if (tolerance.ulps) {
      lower(error.ulps,
            to_double(abs(trial.format().ordinal(value) - trial.format().ordinal(root))));
    }
    if (tolerance.absolute) {
      lower(error.absolute, to_double(distance));
    }
    if (tolerance.relative) {
      const double from_zero = distance == 0 ? 0 : std::numeric_limits<double>::infinity();
      lower(error.relative, root == 0 ? from_zero : to_double(distance / abs(root)));
    }
  }
  return error;
}

}  // namespace

std::string described(const WorstError& error) {
  std::string text;
  for (const auto& [size, name] :
       {std::pair{error.ulps, "ulps"}, std::pair{error.absolute, "absolute error"},
        std::pair{error.relative, "relative error"}, std::pair{error.backward, "backward error"}}) {
    text += size ? sentence(text.empty() ? " (" : ", ", name, " ", *size) : "";
  }
  return text.empty() ? text : text + ")";
}

void judge_values(Trial& trial) {
  std::vector<Rational> values = trial.claim.values.value();
  std::sort(values.begin(), values.end());
  if (trial.standard.tolerance.backward) {
    trial.scale.emplace(trial.problem, trial.standard);
  }
  for (const Rational& value : values) {
    trial.verdict.worst_error.include(error_of(trial, value));
  }
  const Unmatched unmatched = (trial.scale ? match_backward : match_forward)(trial, values);
  trial.verdict.excused_roots = unmatched.excused_roots;

  // A stray value next to a root that lacks one is one fault, not two.
  std::set<std::size_t> missed(unmatched.roots.begin(), unmatched.roots.end());
  for (const auto& [index, why] : unmatched.values) {
    const Rational& value = values[index];
    const std::vector<Neighbour> near = neighbours_of(trial, value);
    const std::string error = described(error_of(trial, value));
    if (why == Stray::out_of_range) {
      trial.fault(FaultKind::spurious_value, Range::point(value), "the value ", brief(value),
                  " stands for a root outside the range ", to_string(trial.claim.range));
    } else if (why == Stray::not_selected) {
      trial.fault(FaultKind::spurious_value, Range::point(value), "the value ", brief(value),
                  " stands for a root that is not the ", word_for(trial.options.contract.select),
                  " in the range");
    } else if (!near.empty() && missed.erase(near.front().index) > 0) {
      trial.fault(FaultKind::inaccurate_value, Range::point(value), "the value ", brief(value),
                  " is too far from ", trial.exhibit(near.front().index).name, error);
    } else {
      trial.fault(FaultKind::spurious_value, Range::point(value), "no root is left for the value ",
                  brief(value), " within the tolerance", error);
    }
  }
  for (const std::size_t index : missed) {
    const Exhibit root = trial.exhibit(index);
    trial.fault(FaultKind::missed_root, root.witness, "no value is left for ", root.name,
                " within the tolerance");
  }
}

}  // namespace vincent::checks
