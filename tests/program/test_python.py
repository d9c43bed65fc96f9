"""The Python package, from its sources and over the built library."""

import itertools
import math
import pickle
import signal
import sys
from decimal import Decimal
from fractions import Fraction

import hypothesis
import linear
import mpmath
import numpy
import pytest
import sympy
from conftest import vincent
from python_package import Claim, Constraints, Problem, Range, Rules, vr
from vincent_roots.strategies import problems

LINES = Constraints(degree=1)
ROUNDED = Rules(ulps=0.5)


def solve_line(descending):
    a, b = descending
    return [-b / a]


def report_on(solver, constraints=LINES, rules=ROUNDED, **options):
    options = {"order": "descending", "cases": 150, "check": False, **options}
    return vr.campaign(solver, constraints, rules, **options)


def kinds(report):
    assert not report
    return {finding.kind for finding in report.findings}


def test_roots_are_exact_and_round_correctly():
    low, third, high = vr.roots("(x^2 - 2)(3x - 1)^2")
    assert (third, third.multiplicity) == (Fraction(1, 3), 2) and third != 1 / 3
    assert -math.inf < low < third <= high < math.sqrt(2) and high.lo < high < high.hi
    assert high == vr.roots("x^4 - 4")[1] and high != math.nan and high not in [None, "two"]
    assert float(low) == -math.sqrt(2) and high.to_float("down") == math.nextafter(math.sqrt(2), 0)
    assert high.to_float(precision="binary32") == numpy.sqrt(numpy.float32(2))
    assert high.to_decimal(28) == str(Decimal(2).sqrt())


@pytest.mark.parametrize(
    "number, exact",
    [
        (0.1, Fraction(0.1)),
        (2**53 + 1, 2**53 + 1),
        pytest.param(-(7**9000), -(7**9000), id="long"),
        (Fraction(-1, 3), Fraction(-1, 3)),
        (Decimal("-1E-1"), Fraction(-1, 10)),
        ("1/3", Fraction(1, 3)),
        (numpy.int64(2**62 + 1), 2**62 + 1),
        (numpy.float32(0.1), Fraction(13421773, 2**27)),
        (1 + numpy.finfo(numpy.longdouble).eps, 1 + Fraction(2) ** numpy.finfo("g").machep),
        (sympy.Rational(2, 7), Fraction(2, 7)),
        (mpmath.mpf(-3) / 2**2000, Fraction(-3, 2**2000)),
        (5 + 0j, 5),
    ],
)
def test_numbers_are_taken_exactly(number, exact):
    problem = Problem([number, -1], order="ascending")
    assert vr.roots(problem) == [exact] and problem.ascending == [exact, -1]
    assert eval(repr(problem)) == problem == pickle.loads(pickle.dumps(problem))


def test_the_order_is_never_guessed():
    assert vr.roots(numpy.array([1, -2]), order="descending") == [2]
    assert vr.roots(numpy.array([1.0, -2.0]), order="ascending") == [0.5]
    for polynomial, order in [
        ([1, -2], None),
        ([1, -2], "desc"),
        ("[1, -2]", None),
        ({1, -2}, "ascending"),
        ({0: 1, 1: -2}, "ascending"),
        (numpy.poly1d([1, -2]), "ascending"),
        (numpy.polynomial.Chebyshev([1, 0, -2]), "ascending"),
    ]:
        with pytest.raises(vr.InputError, match="order|list"):
            vr.roots(polynomial, order=order)


@pytest.mark.parametrize(
    "polynomial",
    [[], [0.0], [1, math.nan], [1, 1j], [1, None], [1, sympy.sqrt(2)], numpy.eye(2), "x\0 - 1"],
)
def test_bad_polynomials_are_refused(polynomial):
    with pytest.raises(vr.InputError):
        vr.roots(polynomial, order="ascending")


def test_a_problem_keeps_its_setting():
    where = Range(-math.inf, 3, False, True)
    line = Problem([-1, 3], order="ascending", basis="bernstein", domain=(2, 6), range=where)
    assert vr.roots(line) == [3] and line.range == where and eval(repr(line)) == line
    assert vr.roots(Problem("x - 3", range="[0, 3)")) == []
    single = numpy.array([3, -1], dtype="float32")
    assert vr.judge(single, [numpy.float32(1) / numpy.float32(3)], ROUNDED, order="descending")
    assert not vr.judge([3, -1], [numpy.float32(1) / numpy.float32(3)], ROUNDED, order="descending")
    with pytest.raises(vr.Undecided):
        vr.roots("x^90 - 2(5x - 1)^2", timeout=1e-300)


@pytest.mark.parametrize(
    "claim, kind",
    [
        (Claim(values=iter([2, -1]), roots=[(-math.inf, 0, 2), (1, 3, 1)], count=2), None),
        (Claim(complex_values=[2, (-1, 0), -1 + 1e-12j], lower_bound=1, upper_bound=2), None),
        (Claim(values=[2, -1, numpy.float32("nan")]), "not-a-number"),
        (Claim(complex_values=[2, -1, complex(-1, math.inf)]), "not-a-number"),
        (Claim(values=[]), "missed-root"),
        (Claim(roots=[(-2, 0, 1), (1, 3, 1)]), "wrong-multiplicity"),
        (Claim(count=0), "wrong-count"),
        (Claim(upper_bound=Fraction(3, 2)), "invalid-bound"),
    ],
)
def test_each_part_of_a_claim_is_judged(claim, kind):
    verdict = vr.judge("(x + 1)^2 (x - 2)", claim, Rules(abs=1e-9))
    assert (verdict.faults[0].kind if verdict.faults else None) == kind
    assert bool(verdict) == (kind is None)


@pytest.mark.parametrize(
    "polynomial, claim, tolerance, promise",
    [
        ("(x - 1)^2", Claim(complex_values=[1]), {"abs": 0.1}, {"distinct": True}),
        ("x^2 - 2", Claim(roots=[(-2, 2, 2)]), {}, {"clusters": True}),
        ("x^2 - 1", [-1.0], {"abs": 0.1}, {"select": "smallest"}),
        ("x^2 - 1", [1.0], {"abs": 0.1}, {"select": "largest"}),
        ("x^2 - 1", [1.0, math.nan, -1.0], {"abs": 0.1}, {"padding": "nan"}),
        ("x - 1", ["nan", "1"], {"abs": 0.1}, {"padding": "nan"}),
        ("x - 1", Claim(complex_values=[1, ("nan", 0)]), {"abs": 0.1}, {"padding": "nan"}),
        ("x^2 - x", [1e-20, 1.0], {"backward": 1e-12}, {"abs": 1e-15}),
    ],
)
def test_a_solver_may_promise_less(polynomial, claim, tolerance, promise):
    for problem in Problem(polynomial), Problem(polynomial, precision="binary64"):
        assert vr.judge(problem, claim, Rules(**tolerance, **promise))
        assert not vr.judge(problem, claim, Rules(**tolerance))


def test_an_infinity_is_no_padding():
    padded = Rules(abs=0.1, padding="nan")
    assert not vr.judge("x - 1", [1, math.inf], padded)
    assert not vr.judge("x - 1", Claim(complex_values=[1, complex(math.nan, math.inf)]), padded)


def test_a_grade_needs_no_tolerance():
    found = [vr.grade("x^2 - 4", [-2, value]) for value in (2, 2 + 1e-9, 3)]
    assert [each.grade for each in found] == ["sound", "inaccurate", "gross"]
    assert list(map(bool, found)) == [True, True, False] and found[1].harm < found[2].harm
    assert "given as 3" in found[2].explanation and found[2].faults and str(found[0]) == "sound"


@pytest.mark.parametrize("precision", ["binary64", "exact"])
def test_each_worst_error_has_its_own_measure(precision):
    """A coefficient that is no double takes the plain judge. Near 8, an ulp is 2^-49."""
    scale = 1 if precision == "binary64" else Fraction(1, 3)
    line = Problem([-8 * scale, scale], order="ascending", precision=precision)
    errors = vr.judge(line, [8.5], Rules(ulps=2**60, abs=1, rel=0.5)).worst_error
    assert errors == pytest.approx({"ulps": 2**48, "abs": 0.5, "rel": 1 / 16})
    assert vr.judge(line, [8.5], Rules(backward=0.5)).worst_error == pytest.approx(
        {"backward": 0.5 / 16.5}
    )


def test_each_worst_error_of_a_campaign_has_its_own_measure():
    sizes = []

    def too_large(descending):
        (root,) = solve_line(descending)
        sizes.append(abs(root))
        return [root * 1.125]

    report = report_on(too_large, Constraints(degree=1, max_exponent=10), Rules(abs=1e9, rel=0.5))
    assert report.worst_error == pytest.approx({"abs": max(sizes) / 8, "rel": 1 / 8})


def test_complex_roots_are_listed():
    low, high, double = vr.complex_roots("(x^2 + 2)(x - 3)^2")
    assert (complex(low), complex(high)) == (-1j * math.sqrt(2), 1j * math.sqrt(2))
    assert (high.im - high.radius) ** 2 < 2 < (high.im + high.radius) ** 2
    assert high.radius < 2**-127 and (complex(double), double.multiplicity) == (3, 2)


def test_a_root_can_be_pickled():
    (root,) = vr.roots(Problem("(x^2 - 2)^3", range="(0, inf)"))
    copy = pickle.loads(pickle.dumps(root))
    assert copy == root and (float(copy), copy.multiplicity) == (math.sqrt(2), 3)


def test_the_complex_numbers_of_sympy_are_taken():
    x, exactly = sympy.Symbol("x"), Rules(abs=0)
    for values in sympy.solve(x**2 - 2 * x + 5), sympy.Poly(x**2 - 2 * x + 5).nroots():
        assert vr.judge("x^2 - 2x + 5", Claim(complex_values=values), exactly)
        assert not vr.judge("x^2 + 2x + 5", Claim(complex_values=values), exactly)
    for claim in Claim(values=[sympy.I]), Claim(complex_values=[sympy.sqrt(2) * sympy.I, x]):
        with pytest.raises(vr.InputError):
            vr.judge("x^2 + 2", claim, exactly)


def test_the_witness_of_a_complex_value_has_both_parts():
    fault = vr.judge("x^2 + 1", Claim(complex_values=[1j, 3 - 2j]), Rules(abs=0.5)).faults[0]
    assert (fault.witness, fault.imaginary_witness) == ("[3, 3]", "[-2, -2]")
    assert vr.judge("x", Claim(count=2)).faults[0].imaginary_witness is None


def test_the_assertion_explains_the_fault():
    vr.assert_correct([1, -2], [2], ROUNDED, order="descending")
    with pytest.raises(AssertionError) as failure:
        vr.assert_correct([1, -2], [2.5], Rules(abs=0.25), order="descending")
    for words in ["x - 2", "inaccurate-value", "absolute error 0.5", "values=[2.5]"]:
        assert words in str(failure.value)
    for answer in [None, Claim(), Claim(count=2**64 + 1), [2 + 1j], 2.0]:
        with pytest.raises(vr.InputError):
            vr.assert_correct("x - 2", answer, ROUNDED)


def test_a_correct_solver_passes_in_its_own_order_only():
    report = report_on(solve_line, check=True, cases=400)
    assert (report.passed, report.claims) == (400, {"values": 400})
    assert 0 < report.worst_error["ulps"] <= 0.5
    with pytest.raises(vr.CampaignFailed, match=r"call: +solve_line\(\[") as failure:
        report_on(solve_line, order="ascending", check=True)
    assert "inaccurate-value" in kinds(failure.value.report)


def test_a_failure_is_shrunk():
    def faulty(c):
        return 0 if abs(c[1]) >= 1000 else 1

    integers = Constraints(degree=1, precision="exact")
    (finding,) = report_on(faulty, integers, None, returns="count").findings
    assert (finding.kind, finding.problem.descending[0]) == ("wrong-count", 1)
    assert 1000 <= abs(finding.problem.descending[1]) < 2000 and eval(finding.call) == 0
    assert finding.original != finding.problem


def test_extreme_failures_do_not_end_the_search_for_an_ordinary_one():
    calls = itertools.count()

    def faulty(c):
        is_extreme = any(x and not 2**-20 <= abs(x) < 2**20 for x in c)
        return 0 if next(calls) > 1500 or is_extreme else 1

    report = report_on(faulty, rules=Rules(), returns="count", cases=None)
    assert 1000 < report.cases < 2100 and report.failed > 100
    assert report.findings[0].problem.regime == "small"


def test_ranges_reach_the_solver():
    def count(c, where):
        root = -Fraction(c[1]) / Fraction(c[0])
        return int(where.lo <= root <= where.hi)

    closed = Constraints(degree=1, ranges=True, range_ends="closed")
    assert report_on(count, closed, None, returns="count")
    report = report_on(count, Constraints(degree=1, ranges=True), None, returns="count")
    assert kinds(report) == {"wrong-count"}


def skip(_):
    raise vr.Skip


def hang(_):
    while True:
        try:
            sum(range(100))
        except Exception:
            pass


@pytest.mark.parametrize(
    "solver, options, kind",
    [
        (lambda c: 1 / 0, {}, "crash"),
        (lambda c: (1 / 0 for _ in c), {}, "crash"),
        (lambda c: sys.exit(0), {}, "crash"),
        (lambda c: None, {}, "bad-reply"),
        (lambda c: ["root"], {}, "bad-reply"),
        (lambda c: [(-1) ** 0.5], {}, "bad-reply"),
        (skip, {"require": ["values"]}, "missing-claim"),
        (lambda c: Claim(count=1), {"require": ["values"]}, "missing-claim"),
        (lambda c: Claim(roots=[("-inf", "inf")]), {"require": ["multiplicity"]}, "missing-claim"),
        (hang, {"timeout": 0.05, "cases": None}, "timeout"),
    ],
)
def test_misbehaviour_is_a_finding(solver, options, kind):
    assert kinds(report_on(solver, **{"cases": 3, **options})) == {kind}


def test_what_was_not_judged_does_not_pass():
    with pytest.raises(vr.CampaignFailed, match="judged: nothing"):
        report_on(skip, check=True)
    report = report_on(lambda c: [], Constraints(degree=9), Rules(abs=1, timeout=1e-300), cases=3)
    assert not report and report.undecided == 3
    report = report_on(lambda c: skip(c) if c[1:] else 0, None, None, returns="count", cases=30)
    assert not report and report.passed > 0 and "beyond constants" in str(report)
    report = report_on(lambda c: 1, returns="count", cases=3)
    assert not report and report.passed == 3 and "no value was judged" in str(report)


@pytest.mark.parametrize(
    "options",
    [
        {"rules": None},
        {"rules": Rules(ulps=-1)},
        {"rules": Rules(ulps=1, backward=1)},
        {"constraints": Constraints(max_degree=0)},
        {"constraints": Constraints(degree=2, max_degree=3)},
        {"cases": 0},
        {"seed": -1},
        {"returns": "value"},
        {"require": "values"},
        {"family": "easy"},
    ],
)
def test_bad_settings_are_not_blamed_on_the_solver(options):
    with pytest.raises(vr.InputError):
        report_on(solve_line, **options)


def test_arguments_of_the_wrong_type_are_refused():
    with pytest.raises(TypeError, match="precision"):
        Problem("x", precision=32)
    with pytest.raises(TypeError, match="Constraints"):
        report_on(solve_line, ROUNDED)
    with pytest.raises(TypeError, match="Rules"):
        vr.judge("x", [0], 1e-9)


def test_an_interruption_gets_through_shrinking():
    def interrupt(_):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        vr.shrink(Problem("x^2 - 1000"), interrupt)


@pytest.mark.parametrize("timeout", [math.inf, 1e18, 10**400], ids=["inf", "huge", "no-float"])
def test_a_huge_timeout_is_none(timeout):
    assert report_on(solve_line, rules=Rules(ulps=0.5, timeout=timeout), timeout=timeout, cases=9)


def test_the_timer_of_the_caller_goes_on():
    ticks = []

    def slow_at_first(c):
        while len(ticks) < 2:
            pass
        return solve_line(c)

    def tick(*_):
        ticks.append(1)

    outer = signal.signal(signal.SIGVTALRM, tick)
    try:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0.01, 0.02)
        assert report_on(slow_at_first, cases=9, timeout=1)
        signal.setitimer(signal.ITIMER_VIRTUAL, 500, 700)
        assert report_on(solve_line, cases=9)
        assert signal.getitimer(signal.ITIMER_VIRTUAL) == pytest.approx((500, 700), abs=5)
        assert signal.getsignal(signal.SIGVTALRM) is tick
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        signal.signal(signal.SIGVTALRM, outer)


def test_a_seed_fixes_the_cases():
    def first(seed):
        return list(itertools.islice(vr.generate(seed=seed, family="clusters"), 10))

    assert first(1) == first(1) != first(2)


def test_the_cases_are_those_of_the_program():
    records = vincent("generate", "--precision", "binary64", "--cases", 600, "--seed", 3).records
    assert records[0]["family"] == "corpus"
    for record, problem in zip(records, vr.generate(seed=3)):
        assert problem.ascending == [float(word) for word in record["coefficients"]]


@pytest.mark.parametrize(
    "answer",
    ["{'count': len(p) - 1}", "{'count': int(p[0] > 0)}", "{'count': 0} if not p[1:] else {}"],
)
@pytest.mark.parametrize("tolerance", [{}, {"abs": 1}])
def test_the_program_counts_and_passes_alike(answer, tolerance):
    def solver(p):
        if claim := eval(answer, {"p": p}):
            return Claim(**claim)
        raise vr.Skip

    integers = Constraints(max_degree=1, max_bits=20, precision="exact")
    ours = report_on(solver, integers, Rules(**tolerance), order="ascending", cases=60)
    flags = [f"--{name}={value}" for name, value in tolerance.items()]
    command = linear.solver(f"reply = ({answer}) or 'skip'")
    run = linear.campaign("--json", *flags, *linear.PLAIN, *command, status=None)
    assert (ours.failed, ours.skipped) == (run.record["failed"], run.record["skipped"])
    assert bool(ours) == (run.status == 0)


def test_hypothesis_prints_the_problem():
    @hypothesis.settings(database=None, phases=[hypothesis.Phase.generate])
    @hypothesis.given(problems(LINES))
    def fails(problem):
        raise ValueError(repr(problem))

    with pytest.raises(ValueError) as failure:
        fails()
    assert f"problem={failure.value}" in "".join(failure.value.__notes__)


def test_the_hypothesis_strategy_finds_a_fault():
    def loses_digits(problem):
        a, b, c = problem.descending
        if not b * b > 4 * a * c:
            return False
        values = [(-b + sign * math.sqrt(b * b - 4 * a * c)) / (2 * a) for sign in (1, -1)]
        return not vr.judge(problem, values, Rules(backward=1e-12))

    settings = hypothesis.settings(
        database=None, derandomize=True, max_examples=500, phases=[hypothesis.Phase.generate]
    )
    quadratics = problems(Constraints(degree=2, max_exponent=40))
    assert loses_digits(hypothesis.find(quadratics, loses_digits, settings=settings))
