"""Real solvers through their adapters. PARI/GP is also an independent check on the oracle."""

import pytest
from conftest import EFFORT, SEED, vincent


def campaign(solver, cases, *flags, **options):
    return vincent(
        "campaign",
        "--json",
        "--solver",
        solver,
        "--seed",
        SEED,
        "--cases",
        int(cases * max(EFFORT, 1)),
        "--oracle",
        "both",
        *flags,
        **options
    ).record


@pytest.mark.parametrize("solver", ["pari", "sympy"])
def test_exact_solvers_agree_with_both_oracles(solver):
    report = campaign(solver, 3000)
    assert (report["skipped"], report["failures"]) == (0, [])


def test_pari_agrees_on_the_corpus():
    assert {r["verdict"] for r in vincent("replay", "--json", "--solver", "pari").records} == {
        "correct"
    }


def test_numpy_is_backward_stable_on_small_coefficients():
    report = campaign("numpy", 1500, "--binary64", "--max-bits", 8, "--max-degree", 8)
    assert 0 < report["worst_error"]["backward"] < 1e-8


def test_numpy_is_not_correctly_rounded():
    assert campaign("numpy", 300, "--ulps", 0.5, status=1)["settings"]["judge"] == {
        "oracle": "both",
        "ulps": "0.5",
    }
