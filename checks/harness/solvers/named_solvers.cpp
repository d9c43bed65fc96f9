// The table of adapters.
#include "solvers/named_solvers.hpp"

#include "solvers/adapter.hpp"
#include "support/table.hpp"

namespace vincent::harness {
namespace {

// A formula takes one degree, and floating-point numbers of one type.
Abilities formula(std::size_t degree, Precision precision, bool leading_zeros) {
  Abilities abilities;
  abilities.usual.min_degree = abilities.usual.max_degree = degree;
  abilities.usual.leading_zeros = leading_zeros;
  abilities.usual.precision = precision;
  return abilities;
}

Abilities on_ranges(checks::Convention ends, bool square_free) {
  Abilities abilities;
  abilities.any_range = abilities.usual.ranges = true;
  abilities.usual.range_ends = ends;
  abilities.usual.square_free = square_free;
  return abilities;
}

Abilities up_to_cubics() {
  Abilities abilities = formula(3, Precision::binary64, false);
  abilities.usual.min_degree = 1;
  return abilities;
}

Abilities bezier_curves() {
  Abilities abilities = formula(3, Precision::binary64, false);
  abilities.usual.min_degree = 2;
  abilities.usual.basis = checks::Basis::bernstein;
  abilities.usual.range = Range::closed(0, 1);
  return abilities;
}

// With a leading zero the quartic only calls the cubic.
Adapter boost_math(std::string_view name, std::size_t degree, Precision precision) {
  const bool is_single = precision == Precision::binary32;
  return {name,
          "boost_math.cpp",
          {"libboost1.81-dev", Package::Source::debian_headers},
          Protocol::plain,
          formula(degree, precision, degree == 3),
          {{"backward", is_single ? "1e-3" : "1e-8"}},
          {"-std=c++17", is_single ? "-DREAL=float" : "-DREAL=double"}};
}

const std::vector<Adapter>& adapter_table() {
  static const JudgeFlags floating{{"backward", "1e-8"}};
  // A companion matrix holds the ratios of the coefficients, which must not overflow.
  static const Abilities doubles{{.max_degree = SIZE_MAX,
                                  .max_bits = SIZE_MAX,
                                  .precision = Precision::binary64,
                                  .max_exponent = 256}};
  static const Abilities any_cubic = formula(3, Precision::binary64, true);
  static const std::vector<std::string> opencv{"-I/usr/include/opencv4", "-lopencv_core"};
  static const std::vector<Adapter> table{
      {"pari", "pari.gp", {"pari-gp"}, Protocol::plain, {}, {{"rel", "1e-35"}}},
      {"pari-38",
       "pari.gp",
       {"pari-gp"},
       Protocol::plain,
       {},
       {{"rel", "1e-35"}},
       {},
       {"PARI_BITS=128"}},
      {"pari-ranges",
       "pari.gp",
       {"pari-gp"},
       Protocol::plain,
       on_ranges(checks::Convention::closed, false),
       {{"rel", "1e-35"}}},
      {"pari-rounded",
       "pari_rounded.gp",
       {"pari-gp"},
       Protocol::json,
       {.any_precision = true, .any_basis = true, .any_range = true},
       {{"ulps", "0.5"}}},
      {"pari-polroots", "pari_polroots.gp", {"pari-gp"}, Protocol::plain, {}, {{"rel", "1e-35"}}},
      {"mpsolve", "mpsolve_adapter.py", {"mpsolve"}, Protocol::json, {}, {{"rel", "1e-29"}}},
      {"mpmath",
       "mpmath_adapter.py",
       {"python3-mpmath"},
       Protocol::json,
       {},
       {{"abs", "1e-28"}, {"rel", "1e-28"}}},
      {"z3", "z3_adapter.py", {"python3-z3"}, Protocol::json, {}, {{"rel", "1e-30"}}},
      {"maxima-realroots", "maxima.lisp", {"maxima"}, Protocol::plain, {}, {{"abs", "1e-20"}}},
      {"maxima-nroots",
       "maxima.lisp",
       {"maxima"},
       Protocol::plain,
       on_ranges(checks::Convention::left_open, true),
       {}},
      {"sympy", "sympy_adapter.py", {"python3-sympy"}, Protocol::json, {}, {}},
      {"cgal", "cgal.cpp", {"libcgal-dev"}, Protocol::plain, {}, {}, {"-lmpfr", "-lgmp"}},
      {"numpy", "numpy_adapter.py", {"python3-numpy"}, Protocol::json, doubles, floating},
      {"gsl",
       "gsl.c",
       {"libgsl-dev"},
       Protocol::plain,
       doubles,
       floating,
       {"-lgsl", "-lgslcblas", "-lm"}},
      {"eigen",
       "eigen.cpp",
       {"libeigen3-dev"},
       Protocol::plain,
       doubles,
       floating,
       {"-I/usr/include/eigen3"}},
      {"gsl-cubic",
       "gsl_cubic.c",
       {"libgsl-dev"},
       Protocol::plain,
       formula(3, Precision::binary64, false),
       floating,
       {"-lgsl", "-lgslcblas", "-lm"}},
      boost_math("boost-cubic", 3, Precision::binary64),
      boost_math("boost-cubic-float", 3, Precision::binary32),
      boost_math("boost-quartic", 4, Precision::binary64),
      boost_math("boost-quartic-float", 4, Precision::binary32),
      {"bezier-js",
       "bezier_js.cjs",
       {"bezier-js@6.1.4", Package::Source::npm},
       Protocol::json,
       bezier_curves(),
       floating},
      {"opencv-cubic",
       "opencv_cubic.cpp",
       {"libopencv-core-dev"},
       Protocol::plain,
       any_cubic,
       floating,
       opencv},
      {"opencv-poly",
       "opencv_poly.cpp",
       {"libopencv-core-dev"},
       Protocol::plain,
       doubles,
       floating,
       opencv},
      {"imath-cubic", "imath_cubic.cpp", {"libimath-dev"}, Protocol::plain, any_cubic, floating},
      // It rounds its roots to six decimals.
      {"fonttools-cubic",
       "fonttools_adapter.py",
       {"python3-fonttools"},
       Protocol::plain,
       any_cubic,
       {{"abs", "1e-6"}, {"rel", "1e-8"}}},
      {"mathjs",
       "mathjs.cjs",
       {"mathjs@15.3.0", Package::Source::npm},
       Protocol::plain,
       up_to_cubics(),
       {{"backward", "1e-8"}, {"distinct", "true"}}},
  };
  return table;
}

}  // namespace

std::string solver_names() { return names_in(adapter_table()); }

std::string missing_package(const std::string& solver, const std::filesystem::path& adapters,
                            const StopFlag& stop) {
  return missing_package_of(row_named(adapter_table(), solver, "solver"), adapters, stop);
}

Target with_named_solver(Target target, const std::filesystem::path& adapters,
                         const StopFlag& stop) {
  const Adapter& adapter = row_named(adapter_table(), target.name, "solver");
  target.command = command_of(adapter, adapters, stop);
  target.protocol = adapter.protocol;
  target.abilities = adapter.abilities;
  target.sends_ends = adapter.abilities.any_range;
  target.judge = with_defaults(target.judge, adapter.judge);
  return target;
}

}  // namespace vincent::harness
