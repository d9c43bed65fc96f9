// The single steps of shrinking a problem: those of its polynomial, its mantissas and its range.
#include <algorithm>
#include <tuple>

#include "arithmetic/numbers.hpp"
#include "generators/pose.hpp"
#include "problems/float_format.hpp"
#include "problems/numbers_of.hpp"
#include "text/decimal.hpp"
#include "vincent/checks/shrink.hpp"

namespace vincent::checks {
namespace {

constexpr long most_decimals = 3;

// The bits of a fraction; of a floating-point number, those of its mantissa and its distance
// from 1. People read 0.3 as short, though its mantissa is full.
long cost_of(const Rational& x, Precision precision) {
  if (precision == Precision::exact || x == 0) {
    return bit_length(x.get_num()) + bit_length(x.get_den()) - 1;
  }
  const auto zeros = static_cast<long>(mpz_scan1(x.get_num_mpz_t(), 0));
  long digits = bit_length(x.get_num()) - zeros;
  const FloatFormat format = FloatFormat::of(precision);
  for (long decimals = 1; decimals <= most_decimals && digits > 4 * decimals + 2; ++decimals) {
    digits = format.nearest(nearest_decimal(x, decimals)) == x ? 4 * decimals + 2 : digits;
  }
  return digits + std::abs(floor_log2(x));
}

auto weight_of_problem(const Problem& problem) {
  const Range& range = problem.range;
  long bits = 0;
  Rational sum = 0;
  std::size_t length = 0;
  for (std::size_t i = 0; i < problem.coefficients.size(); ++i) {
    const Rational& c = problem.coefficients[i];
    bits += cost_of(c, problem.precision);
    sum += abs(c);
    length = c != 0 || problem.basis == Basis::bernstein ? i + 1 : length;
  }
  for (const std::optional<Rational>& end : {range.lo, range.hi}) {
    bits += end ? 1 + cost_of(*end, problem.precision) : 0;
    sum += end ? Rational(abs(*end)) : 0;
  }
  return std::tuple(problem.precision == Precision::exact ? Regime::small : regime_of(problem),
                    length, bits, sum, length > 0 && problem.coefficients[length - 1] < 0);
}

// Offers changed copies of one problem, each rounded to its precision.
class Steps {
 public:
  Steps(const Problem& problem, const Constraints& constraints, const ProblemTest& accept)
      : problem_(problem), constraints_(constraints), accept_(accept) {}

  [[nodiscard]] bool offer_all() const {
    const bool is_floating = problem_.precision != Precision::exact;
    return (constraints_.ranges && offer_ranges()) ||
           (is_floating && (offer_rescaled() || offer_shorter_mantissas() || offer_fewer_terms() ||
                            offer_shorter_numbers())) ||
           offer_polynomials() || (problem_.basis != Basis::monomial && offer_lists());
  }

 private:
  [[nodiscard]] bool offer(Problem next) const {
    if (next.precision != Precision::exact) {
      const FloatFormat format = FloatFormat::of(next.precision);
      next = with_numbers_changed(next, [&](const Rational& x) { return format.nearest(x); });
    }
    return is_simpler(next, problem_) && constraints_.allow(next) && accept_(next);
  }

  // High zeros are dropped or added, as the constraints want them.
  [[nodiscard]] bool offer(std::vector<Rational> coefficients) const {
    Problem next = problem_;
    coefficients.resize(length_for(Polynomial::from_rationals(coefficients), constraints_));
    next.coefficients = std::move(coefficients);
    return offer(std::move(next));
  }

  [[nodiscard]] bool offer_on(const Quotient& p, const Range& range) const {
    Problem next = posed_plainly(p, constraints_);
    next.range = range;
    return offer(std::move(next));
  }

  [[nodiscard]] bool offer_polynomials() const {
    const Quotient whole = expanded(problem_);
    return offer_simpler(whole.top, [&](const Polynomial& p) {
      return offer_on({p}, problem_.range) ||
             (whole.bottom != 1 && offer_on({p, whole.bottom}, problem_.range));
    });
  }

  // The same steps on the list as it stands, whatever its basis.
  [[nodiscard]] bool offer_lists() const {
    return offer_simpler(Polynomial::from_rationals(problem_.coefficients),
                         [&](const Polynomial& p) { return offer(Problem::of(p).coefficients); });
  }

  // Powers of two bring the whole, and then the roots, toward 1.
  [[nodiscard]] bool offer_rescaled() const {
    const std::vector<Rational>& c = problem_.coefficients;
    const auto is_nonzero = [](const Rational& x) { return x != 0; };
    const auto low = std::find_if(c.begin(), c.end(), is_nonzero);
    const auto high = std::find_if(c.rbegin(), c.rend(), is_nonzero).base() - 1;
    const auto rescaled = [&](long whole, long variable) {
      Problem next = problem_;
      for (std::size_t i = 0; i < c.size(); ++i) {
        next.coefficients[i] *=
            power_of_two(whole + variable * (static_cast<long>(i) - (high - c.begin())));
      }
      for (std::optional<Rational>* const end : {&next.range.lo, &next.range.hi}) {
        *end = *end ? std::optional<Rational>(**end / power_of_two(variable)) : std::nullopt;
      }
      return offer(std::move(next));
    };
    for (const Rational& term : {*high, *low}) {
      for (long k = -floor_log2(term); k != 0; k /= 2) {
        if (rescaled(k, 0)) {
          return true;
        }
      }
    }
    const long rise = floor_log2(*low) - floor_log2(*high);
    const bool has_scale = problem_.basis == Basis::monomial && low != high;
    for (long k = has_scale ? rise / (high - low) : 0; k != 0; k /= 2) {
      if (rescaled(0, k)) {
        return true;
      }
    }
    return false;
  }

  [[nodiscard]] bool offer_shorter_mantissas() const {
    for (long digits = 1; digits < FloatFormat::of(problem_.precision).digits;
         digits += 1 + digits / 2) {
      std::vector<Rational> c = problem_.coefficients;
      for (Rational& x : c) {
        x = with_digits(x, digits);
      }
      if (offer(least_whole_multiple(c)) || offer(c)) {
        return true;
      }
    }
    for (long decimals = 1; decimals <= most_decimals; ++decimals) {
      std::vector<Rational> c = problem_.coefficients;
      for (Rational& x : c) {
        x = nearest_decimal(x, decimals);
      }
      if (offer(std::move(c))) {
        return true;
      }
    }
    return false;
  }

  [[nodiscard]] bool offer_fewer_terms() const {
    const std::vector<Rational>& c = problem_.coefficients;
    for (auto run = std::ssize(c) - 1; run > 0; run /= 2) {
      if (offer(std::vector(c.begin(), c.end() - run)) ||
          offer(std::vector(c.begin() + run, c.end()))) {
        return true;
      }
    }
    return false;
  }

  [[nodiscard]] std::vector<Rational> simpler_than(const Rational& x) const {
    if (x == 0) {
      return {};
    }
    const long exponent = floor_log2(x);
    const long digits =
        std::max(bit_length(x.get_num()) - static_cast<long>(mpz_scan1(x.get_num_mpz_t(), 0)), 2L);
    const Rational slack = abs(x) >> 4U;
    return {0,
            sgn(x),
            x * power_of_two(-exponent / 2),
            with_digits(x, 1),
            nearest_multiple(x, 1),
            simplest_between(x - slack, x + slack),
            nearest_decimal(x, 1),
            nearest_decimal(x, most_decimals),
            with_digits(x, digits / 2),
            x * power_of_two(-exponent / 8),
            with_digits(x, digits - 1 - digits / 8),
            x * power_of_two(exponent > 0 ? -1 : 1)};
  }

  [[nodiscard]] bool offer_shorter_numbers() const {
    for (std::size_t i = problem_.coefficients.size(); i-- > 0;) {
      for (const Rational& simpler : simpler_than(problem_.coefficients[i])) {
        std::vector<Rational> c = problem_.coefficients;
        c[i] = simpler;
        if (offer(std::move(c))) {
          return true;
        }
      }
    }
    return false;
  }

  [[nodiscard]] bool offer_range(Range range) const {
    range.lo_closed = range.lo && range.lo_closed;
    range.hi_closed = range.hi && range.hi_closed;
    Problem next = problem_;
    next.range = std::move(range);
    return offer(std::move(next));
  }

  [[nodiscard]] bool offer_ranges() const {
    const Range& range = problem_.range;
    for (const auto end : {&Range::lo, &Range::hi}) {
      if (!(range.*end)) {
        continue;
      }
      const Rational at = *(range.*end);
      Range changed = range;
      (changed.*end).reset();
      if (offer_range(changed) || offer_end_at_zero(at)) {
        return true;
      }
      for (const Rational& simpler : simpler_than(at)) {
        changed.*end = simpler;
        if (offer_range(range.is_point() ? Range::point(simpler) : changed)) {
          return true;
        }
      }
    }
    return false;
  }

  // A root on an end stays there if both move to 0, and the other steps then keep it.
  [[nodiscard]] bool offer_end_at_zero(const Rational& at) const {
    Range range = problem_.range;
    for (std::optional<Rational>* const end : {&range.lo, &range.hi}) {
      *end = *end ? std::optional<Rational>(**end - at) : std::nullopt;
    }
    const Polynomial p = primitive_part(shifted(problem_.polynomial(), at));
    return at != 0 && (offer_on({p}, range) || offer_simpler(p, [&](const Polynomial& q) {
                         return q.degree() <= 2 && offer_on({q}, range);
                       }));
  }

  const Problem& problem_;
  const Constraints& constraints_;
  const ProblemTest& accept_;
};

}  // namespace

bool is_simpler(const Problem& a, const Problem& b) {
  const auto left = weight_of_problem(a);
  const auto right = weight_of_problem(b);
  return left != right ? left < right : a.coefficients < b.coefficients;
}

bool offer_simpler(const Problem& problem, const Constraints& constraints,
                   const ProblemTest& accept) {
  return !problem.polynomial().is_zero() && Steps(problem, constraints, accept).offer_all();
}

}  // namespace vincent::checks
