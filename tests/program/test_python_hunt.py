"""Hunts and batches in the Python package."""

import itertools
import math
import pickle
import signal
from fractions import Fraction

import numpy
import pytest
from python_package import Claim, Constraints, Problem, Rules, vr


def hunt(solver, *settings, **options):
    options = {"order": "descending", "degree": 1, "cases": 600, "check": False, **options}
    return vr.hunt(solver, *settings, **options)


def divide(c):
    return [-c[1] / c[0]]


def divide_all(table):
    padding = numpy.full(len(table), numpy.nan, table.dtype)
    return numpy.stack([padding, -table[:, 1] / table[:, 0]], axis=1)


def test_a_gross_finding_is_a_bug_report():
    def faulty(c):
        return [math.inf] if c[1] / c[0] > 1000 else divide(c)

    with pytest.raises(vr.CampaignFailed, match=r"^gross: not-a-number\n") as failure:
        hunt(faulty, check=True)
    first = pickle.loads(pickle.dumps(failure.value.report)).findings[0]
    assert eval(first.call) == first.claim.values == [math.inf] and first.grade == "gross"
    assert list(map(float, first.true_roots)) == divide(first.problem.descending)


@pytest.mark.parametrize("factor, rules", [(1, Rules(ulps=0.5)), (1 + 1e-9, Rules(backward=1e-9))])
def test_a_hunt_ends_with_a_campaign_that_passes(factor, rules):
    """A relative error of E in the root of a line is a backward error of about E/2."""

    def solver(c):
        assert all(type(x) is float and (x == 0 or 2**-20 <= abs(x) <= 2**20) for x in c)
        return [-c[1] / c[0] * factor]

    report = hunt(solver, returns="values", check=True, seed=5)
    assert report.rules == rules and str(report).endswith(report.campaign_call)
    assert [found.grade for found in report.findings] == ["inaccurate"] * (factor != 1)
    assert eval(report.campaign_call, {**vars(vr), "solver": solver}).worst_error


def test_an_exact_solver_gets_integers_unless_told_otherwise():
    def types_given(answer, *constraints, **options):
        seen = []
        assert hunt(lambda c: seen.extend(c) or answer, *constraints, cases=30, **options)
        return set(map(type, seen))

    assert types_given(1, returns="count") == types_given(Claim(count=1)) == {int}
    assert types_given(1, Constraints(precision="binary64"), returns="count") == {float}


def test_a_hunt_that_judged_nothing_is_undecided():
    def skip(_):
        raise vr.Skip

    with pytest.raises(vr.Undecided, match="no case was judged"):
        hunt(skip, check=True)


def test_ranges_reach_the_solver_in_a_batch():
    def count(c, where):
        root = -Fraction(c[1]) / Fraction(c[0])
        is_above = root > where.lo or root == where.lo and where.lo_closed
        return int(is_above and (root < where.hi or root == where.hi and where.hi_closed))

    assert hunt(count, Constraints(precision="binary64", ranges=True), returns="count")


@pytest.mark.parametrize("run", [vr.hunt, vr.campaign])
@pytest.mark.parametrize("ending", [KeyboardInterrupt, pytest.skip.Exception])
def test_what_is_no_fault_of_the_solver_ends_the_run(run, ending):
    calls = itertools.count()

    def solver(c):
        if next(calls) == 30:
            raise ending()
        return divide(c)

    with pytest.raises(ending):
        run(solver, Constraints(degree=1), Rules(ulps=1), order="descending")
    assert next(calls) == 31 and signal.getitimer(signal.ITIMER_VIRTUAL) == (0, 0)


def test_a_signal_that_comes_while_the_library_works_ends_the_run(capfd):
    """Drawing and judging at degree 20 take nearly all the time."""
    outer = signal.signal(signal.SIGPROF, signal.default_int_handler)
    try:
        for _ in range(3):
            with pytest.raises(KeyboardInterrupt):
                signal.setitimer(signal.ITIMER_PROF, 0.02)
                vr.campaign(lambda c: 0, Constraints(degree=20), order="ascending", returns="count")
    finally:
        signal.signal(signal.SIGPROF, outer)
    assert capfd.readouterr().err == ""


@pytest.mark.parametrize("precision", ["binary64", "binary32"])
def test_a_vectorized_solver_gets_many_rows(precision):
    sizes = []
    report = hunt(
        lambda table: sizes.append(len(table)) or divide_all(table),
        Constraints(precision=precision),
        vectorized=True,
    )
    assert report and report.rules == Rules(ulps=0.5) and max(sizes) > 10


def test_a_complex_array_claims_all_the_roots_of_rows_of_one_length():
    def solver(table):
        return numpy.array([numpy.roots(row) for row in table], dtype=complex)

    small = Constraints(min_degree=1, max_degree=2, max_exponent=4)
    report = hunt(solver, small, degree=None, vectorized=True, cases=300)
    assert report and report.claims == {"complex_values": 300}


def spin():
    while True:
        pass


@pytest.mark.parametrize(
    "mishap, kind", [(lambda: 1 / 0, "crash"), (lambda: None, "bad-reply"), (spin, "timeout")]
)
def test_the_row_that_a_vectorized_solver_fails_on_is_found(mishap, kind):
    chosen = []

    def solver(table):
        chosen.extend(table[5:6].tolist() * (not chosen))
        return mishap() if chosen and chosen[0] in table.tolist() else divide_all(table)

    (finding,) = hunt(solver, vectorized=True, timeout=0.05, cases=300).findings
    assert (finding.kind, finding.problem.descending, finding.note) == (kind, chosen[0], "")


def test_a_batch_agrees_with_single_verdicts():
    """Naming an oracle keeps the staged verdict out."""
    stream = vr.generate(Constraints(degree=2, max_exponent=30))
    problems = [problem.descending for problem in itertools.islice(stream, 60)]
    answers = [
        [float(root) * factor for root in vr.roots(row, order="descending")]
        for row, factor in zip(problems, itertools.cycle([1, 1 + 1e-9, 2]))
    ]
    padded = numpy.array([[math.nan] * (2 - len(row)) + row for row in answers])
    cases = [(Problem(row, order="descending"), answer) for row, answer in zip(problems, answers)]
    verdicts = [bool(vr.judge(*case, Rules(ulps=1, oracle="sturm"))) for case in cases]
    grades = [vr.grade(*case).grade for case in cases]
    assert len(set(verdicts)) == 2 and len(set(grades)) == 3
    for tables in (problems, answers), (numpy.array(problems), padded):
        assert vr.judge_batch(*tables, Rules(ulps=1), order="descending") == verdicts
        assert vr.grade_batch(*tables, order="descending") == grades


def test_a_batch_keeps_its_setting():
    def judged(problems, answers, **setting):
        return vr.judge_batch(problems, answers, Rules(ulps=1), order="ascending", **setting)

    assert judged([[-1, 0, 1]] * 2, [[1], [-1, 1]], range="[0, 2]") == [True, False]
    assert judged([[-1, 3]], [[3]], basis="bernstein", domain=(2, 6)) == [True]
    assert judged([[1, 0, 1]] * 2, [[1j, -1j], [1j]], returns="complex_values") == [True, False]
    assert judged([[1, 0, 1]] * 2, numpy.array([[1j, -1j], [1j, 1j]])) == [True, False]
    third = numpy.array([[1 / 3]], "float32")
    assert judged(numpy.array([[-1, 3]], "float32"), third) == [True]
    assert judged([[-1, 3]], third) == [False] and judged([], []) == []
    assert judged([[-1, 1]], [[1, math.nan]]) == [False]
    hasty = Rules(ulps=1, timeout=1e-300)
    assert vr.judge_batch([[-2, 0, 1]], [[1.4]], hasty, order="ascending") == [None]


@pytest.mark.parametrize(
    "problems, answers",
    [
        ([[1, 1], [0, 0]], [[-1], []]),
        ([[1, 1], [1, math.inf]], [[-1], []]),
        ([[1, 1], [1, 1, 1]], [[-1], []]),
        ([[1, 1], [1, 2**53 + 1]], [[-1], []]),
        (numpy.array([[1, 1], [1, 2**53 + 1]]), [[-1], []]),
        ([[1, 1], [1, 1]], [[-1], None]),
        ([[1, 1], [1, 1]], [[-1], [1j]]),
    ],
)
def test_bad_input_names_its_row(problems, answers):
    with pytest.raises(vr.InputError, match="^row 1: "):
        vr.judge_batch(problems, answers, Rules(ulps=1), order="ascending")
