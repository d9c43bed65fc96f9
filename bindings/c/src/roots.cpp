#include <array>

#include "arithmetic/float.hpp"
#include "boundary.hpp"
#include "numbers.hpp"
#include "problem.hpp"
#include "support/table.hpp"
#include "text/decimal.hpp"
#include "vincent/complex_roots.hpp"
#include "vincent/isolate.hpp"

struct vincent_number {
  vincent::RealRoot root;
};

namespace vincent::c {
namespace {

vincent_roots* hand_over_roots(const std::vector<RealRoot>& found) {
  Parcel parcel;
  std::vector<const vincent_root*> roots;
  roots.reserve(found.size());
  for (const RealRoot& root : found) {
    roots.push_back(parcel.keep(
        vincent_root{parcel.keep(vincent_number{root}), parcel.text(root.lo().get_str()),
                     parcel.text(root.hi().get_str()), root.multiplicity()}));
  }
  const vincent_roots list{found.size(), parcel.array(std::move(roots))};
  return std::move(parcel).hand_over(list);
}

vincent_complex_roots* hand_over_roots(const std::vector<ComplexRoot>& found) {
  Parcel parcel;
  std::vector<const vincent_complex_root*> roots;
  roots.reserve(found.size());
  for (const ComplexRoot& root : found) {
    roots.push_back(parcel.keep(
        vincent_complex_root{numbers_in(parcel, {{root.re}, {root.im}}, Precision::exact),
                             parcel.text(root.radius.get_str()), root.multiplicity}));
  }
  const vincent_complex_roots list{found.size(), parcel.array(std::move(roots))};
  return std::move(parcel).hand_over(list);
}

const RealRoot& root_of(const vincent_number* x) { return required(x, "the number").root; }

mpfr_rnd_t mode_from(const char* name) {
  using Row = NamedKey<mpfr_rnd_t>;
  constexpr std::array table{Row{"nearest", MPFR_RNDN}, Row{"down", MPFR_RNDD},
                             Row{"up", MPFR_RNDU}, Row{"zero", MPFR_RNDZ}};
  return name == nullptr ? MPFR_RNDN : row_named(table, name, "rounding mode").key;
}

// Every float, and every midpoint of two, has at most 25 bits. So none parts x from the middle of
// the two 32-bit numbers around it, and both round alike.
double to_float(const RealRoot& x, mpfr_rnd_t mode) {
  const ExponentRange widest;
  Float below(32);
  Float above(32);
  x.to_mpfr(below.get(), MPFR_RNDD);
  x.to_mpfr(above.get(), MPFR_RNDU);
  return mpfr_get_flt(Float((below.exact() + above.exact()) / 2, 64, MPFR_RNDN).get(), mode);
}

}  // namespace
}  // namespace vincent::c

using namespace vincent;
using namespace vincent::c;

vincent_status vincent_isolate(const vincent_problem* problem, double timeout,
                               vincent_roots** roots, char** message) {
  return produce(roots, message, [&] {
    const TimeLimit limit(timeout_of(timeout));
    const checks::Problem read = problem_from(problem);
    return hand_over_roots(isolate(read.polynomial(), {.range = read.range}).roots);
  });
}

vincent_status vincent_isolate_complex(const vincent_problem* problem, size_t bits, double timeout,
                                       vincent_complex_roots** roots, char** message) {
  return produce(roots, message, [&] {
    constexpr std::size_t usual_bits = 128;
    if (bits > most_decimal_digits) {
      throw InputError("the bits may be at most " + std::to_string(most_decimal_digits));
    }
    const TimeLimit limit(timeout_of(timeout));
    return hand_over_roots(
        isolate_complex(problem_from(problem).polynomial(), bits > 0 ? bits : usual_bits));
  });
}

vincent_status vincent_round(const vincent_number* x, const char* precision, const char* mode,
                             double* rounded, char** message) {
  return produce(rounded, message, [&] {
    const Precision type =
        precision != nullptr ? checks::precision_named(precision) : Precision::binary64;
    if (type == Precision::exact) {
      throw InputError("a root is rounded to binary32 or binary64");
    }
    return type == Precision::binary32 ? to_float(root_of(x), mode_from(mode))
                                       : root_of(x).to_double(mode_from(mode));
  });
}

vincent_status vincent_round_decimal(const vincent_number* x, size_t digits, const char* mode,
                                     char** text, char** message) {
  return produce(text, message, [&] {
    if (digits == 0 || digits > most_decimal_digits) {
      throw InputError("the digits must be from 1 to " + std::to_string(most_decimal_digits));
    }
    return Parcel::hand_over_text(root_of(x).to_decimal(digits, mode_from(mode)));
  });
}

vincent_status vincent_compare(const vincent_number* x, const vincent_number* y, int* sign,
                               char** message) {
  return produce(sign, message, [&] { return compare(root_of(x), root_of(y)); });
}

vincent_status vincent_compare_string(const vincent_number* x, const char* y, int* sign,
                                      char** message) {
  return produce(sign, message, [&] { return compare(root_of(x), number_from(y, "y")); });
}
