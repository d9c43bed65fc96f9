#pragma once

#include <complex>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "vincent/checks/oracle.hpp"
#include "vincent/checks/problem.hpp"

namespace vincent::checks {

struct ClaimedInterval {
  std::optional<Rational> lo;  // none: -inf
  std::optional<Rational> hi;  // none: inf
  std::optional<Integer> multiplicity = std::nullopt;
};

struct ComplexValue {
  Rational re;
  Rational im;
  bool operator==(const ComplexValue&) const = default;
};

// What a solver says of the real roots in `range`. Every part that is present is judged.
struct Claim {
  Range range = {};
  std::optional<std::vector<ClaimedInterval>> roots = std::nullopt;  // in any order
  std::optional<Integer> count = std::nullopt;                       // of distinct roots
  std::optional<Rational> upper_bound = std::nullopt;                // on the positive roots
  std::optional<Rational> lower_bound = std::nullopt;
  std::optional<std::vector<Rational>> values = std::nullopt;  // approximate, in any order
  std::vector<std::string> not_numbers = {};  // each NaN or misplaced infinity, described
  // All the roots, whatever the range: approximate, in any order, and repeated by multiplicity.
  std::optional<std::vector<ComplexValue>> complex_values = std::nullopt;
  // The indices of those `not_numbers` that are a NaN in place of a value, and so may be padding.
  std::vector<std::size_t> nan_values = {};

  [[nodiscard]] bool is_empty() const {
    return !roots && !count && !upper_bound && !lower_bound && !values && !complex_values &&
           not_numbers.empty();
  }
  void add_not_number(std::string description, bool is_nan_value);
  static Claim of_values(const std::vector<double>& values);
  static Claim of_complex_values(const std::vector<std::complex<double>>& values);
  static Claim of_roots(const std::vector<RealRoot>& roots);
};

// How to read an interval's ends. lo = hi is always a point.
enum class Convention { open, closed, left_open, right_open };

Convention convention_named(std::string_view name);

// A value is near a root if any of the first three that is set allows it. With `backward`,
// that may be a root of a nearby polynomial.
struct Tolerance {
  std::optional<Rational> ulps =
      std::nullopt;  // 1/2 is correct rounding; of a double, unless the problem is in binary32
  std::optional<Rational> absolute = std::nullopt;
  std::optional<Rational> relative = std::nullopt;  // to the root
  std::optional<Rational> backward = std::nullopt;  // |p(x)| <= E sum |a_i| |x|^i

  [[nodiscard]] bool is_set() const { return ulps || absolute || relative || backward; }
  // Throws InputError if a value is out of range.
  void validate() const;
};

enum class Selection { all, smallest, largest };

Selection selection_named(std::string_view name);

// What the solver promises, where that is less than every root once, and nothing else.
struct Contract {
  // A repeated complex root may be given once. So may roots that the tolerance cannot tell apart.
  bool distinct = false;
  // An interval may hold several roots, whose multiplicities add up to the one claimed.
  bool clusters = false;
  Selection select = Selection::all;  // only that root of the range is owed, and may be given
  bool nan_padding = false;           // a NaN among the values is an unused place
};

struct JudgeOptions {
  Convention convention = Convention::open;
  bool strict = false;  // no root may lie on a bound
  Tolerance tolerance = {};
  OracleKind oracle = OracleKind::automatic;
  std::optional<Seconds> timeout = std::nullopt;
  Contract contract = {};
};

enum class FaultKind {
  not_a_number,
  reversed_interval,
  several_roots,
  empty_interval,
  overlap,
  inaccurate_value,
  missed_root,
  spurious_value,
  wrong_multiplicity,
  wrong_count,
  invalid_bound,
};

std::string_view name_of(FaultKind kind);

struct Fault {
  FaultKind kind;
  Range witness;  // the root, interval or value at fault, exactly
  std::string message;
  // For complex values the witness is a box, and `witness` has only its real parts.
  std::optional<Range> imaginary_witness = std::nullopt;
};

// The largest error of any value, in each measure that the tolerance sets. For people to read:
// verdicts never use these.
struct WorstError {
  std::optional<double> ulps;
  std::optional<double> absolute;
  std::optional<double> relative;
  std::optional<double> backward;

  void include(const WorstError& other);
};

struct Verdict {
  enum class Status { correct, wrong, undecided, invalid };

  Status status = Status::correct;
  std::vector<Fault> faults = {};  // in the order of FaultKind, which puts causes before effects
  std::string reason = {};         // why it is undecided or invalid
  WorstError worst_error = {};
  // Distinct real roots that have no value, and by the backward error need none.
  std::size_t excused_roots = 0;

  [[nodiscard]] bool is_correct() const { return status == Status::correct; }
};

std::string_view name_of(Verdict::Status status);
// The status, and a line for each fault.
std::string to_string(const Verdict& verdict);

Verdict judge(const Polynomial& p, const Claim& claim, const JudgeOptions& options = {});
// A claim whose range has an end is about that range, and any other is about the problem's.
Verdict judge(const Problem& problem, const Claim& claim, const JudgeOptions& options = {});

}  // namespace vincent::checks
