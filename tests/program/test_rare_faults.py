"""The compiled faults of tests/catching_power must stay faults, and their solvers right."""

import ctypes
import sys

import pytest
from conftest import ROOT, SEED, lines, vincent

sys.path.append(str(ROOT / "tests/catching_power"))
import rare  # noqa: E402

FAULTS = [fault for name in rare.SETS for fault in rare.faults_of(name)]


@pytest.fixture(scope="module")
def right(tmp_path_factory):
    folder = tmp_path_factory.mktemp("right")
    return {subject.solver: rare.built(subject, folder) for subject in rare.right_solvers()}


def answer(subject, library, ascending):
    degree = len(ascending) - 1
    roots = (ctypes.c_double * (4 * degree + 4))()
    count = ctypes.CDLL(library).solve((ctypes.c_double * (degree + 1))(*ascending), degree, roots)
    record = {"coefficients": ascending, "precision": "binary64"}
    if subject.is_complex:
        return {**record, "complex_values": [roots[2 * k:2 * k + 2] for k in range(count)]}
    return {**record, "values": roots[:count]}


@pytest.mark.parametrize("fault", FAULTS, ids=range(len(FAULTS)))
def test_the_witness_tells_the_fault_from_its_solver(fault, right, tmp_path):
    libraries = [right[fault.solver], rare.built(fault, tmp_path)]
    answers = lines(*(answer(fault, library, fault.witness) for library in libraries))
    run = vincent("check", "--grade", "--json", "-f", "-", stdin=answers, status=1)
    assert [record["grade"] for record in run.records] == ["sound", "gross"]
    assert len(fault.witness) == fault.degree + 1
    assert fault.flags or all(c == 0 or 2**-20 <= abs(c) < 2**20 for c in fault.witness)


def test_a_hash_splits_the_halves():
    tuning, held_out = ([rare.hash_of(f) for f in rare.faults_of(half)] for half in rare.HALVES)
    assert len(tuning) == len(held_out) == 10 and max(tuning) < min(held_out)


@pytest.mark.parametrize("subject", rare.right_solvers(), ids=rare.SOLVERS)
def test_a_right_solver_is_backward_stable(subject, right):
    form = ["--precision", "binary64", "--degree", subject.degree, "--max-exponent", 20]
    cases = vincent("generate", *form, "--leading-zeros", "--seed", SEED, "--cases", 300).records
    answers = [
        answer(subject, right[subject.solver], [float(c) for c in case["coefficients"]])
        for case in cases
    ]
    run = vincent("check", "--backward", 1e-12, "--json", "-f", "-", stdin=lines(*answers))
    assert len(run.records) == 300
