"""The adapters for closed formulas, Z3, Maxima and ranges. ./run-tests installs their peers."""

import json

import pytest
from conftest import ROOT, SEED, lines, vincent

pytestmark = pytest.mark.usefixtures("unpackaged_peers")


def campaign(solver, *flags, **options):
    return vincent("campaign", "--json", "--solver", solver, *flags, **options).record


def replayed(solver, record, **options):
    with open("case.jsonl", "w") as file:
        file.write(lines(record))
    return vincent("replay", "--json", "--solver", solver, "case.jsonl", **options).record


@pytest.mark.parametrize("solver", ["z3", "maxima-realroots", "maxima-nroots", "pari-ranges"])
def test_exact_solvers_pass(solver):
    report = campaign(solver, "--seed", SEED, "--family", "planted", "--cases", 60)
    assert (report["cases"], report["skipped"], report["failures"]) == (60, 0, [])


def test_pari_loses_accuracy_at_its_default_precision():
    """The quartic of docs/solvers.md, whose root is also PARI's by polroots."""
    vectors = (ROOT / "corpus/vectors/regressions.jsonl").read_text().splitlines()
    (vector,) = [json.loads(line) for line in vectors if "pari-loses-accuracy" in line]
    assert replayed("pari-38", vector, status=1)["faults"][0]["kind"] == "inaccurate-value"
    assert replayed("pari", vector)["verdict"] == "correct"


@pytest.mark.parametrize(
    "flags",
    [
        "--precision binary64",
        "--precision binary32 --ranges",
        "--precision binary64 --basis bernstein --domain=-2,0.5 --ranges",
        "--precision binary32 --basis chebyshev --range (-1,1]",
        "--basis bernstein --ranges",
    ],
)
def test_a_correctly_rounding_solver_passes_at_half_an_ulp(flags):
    report = campaign(
        "pari-rounded", "--seed", SEED, "--cases", 600, "--max-degree", 5, *flags.split()
    )
    assert report["claims"]["values"] == 600
    assert 0.4 < report["worst_error"]["ulps"] <= 0.5


@pytest.mark.parametrize(
    "solver, record",
    [
        ("boost-cubic", {"polynomial": "(2x - 1)(x - 3)(x + 7)"}),
        ("boost-cubic-float", {"polynomial": "(2x - 1)(x^2 + 3)"}),
        ("boost-quartic", {"polynomial": "(2x - 1)(x - 3)(x + 7)(x + 2)"}),
        ("gsl-cubic", {"polynomial": "(2x - 1)(x - 3)(x + 7)"}),
        ("bezier-js", {"coefficients": ["1", "-2", "3", "-1"], "basis": "bernstein"}),
    ],
)
def test_a_formula_solves_an_easy_case(solver, record):
    assert replayed(solver, record)["verdict"] == "correct"


@pytest.mark.parametrize("solver", ["boost-cubic", "boost-quartic", "gsl-cubic", "bezier-js"])
def test_a_default_campaign_shows_an_ordinary_counterexample_first(solver):
    first = campaign(solver, status=1)["failures"][0]
    assert first["kind"] in ("inaccurate-value", "missed-root", "spurious-value")
    assert all(float(c) == 0 or 2**-20 <= abs(float(c)) <= 2**20 for c in first["coefficients"])


@pytest.mark.parametrize(
    "solver, package",
    [
        ("pari", "pari-gp"),
        ("gsl", "libgsl-dev"),
        ("cgal", "libcgal-dev"),
        ("maxima-nroots", "maxima"),
        ("boost-cubic", "libboost1.81-dev"),
    ],
)
def test_a_missing_solver_names_its_package(solver, package):
    assert package in vincent("campaign", "--solver", solver, env={"PATH": "/absent"}, status=2).err


def test_a_missing_npm_package_is_named(monkeypatch):
    monkeypatch.delenv("NODE_PATH")
    assert "npm install bezier-js" in vincent("campaign", "--solver", "bezier-js", status=2).err


@pytest.mark.parametrize("solver", ["pari", "pari-rounded"])
def test_a_root_just_above_a_power_of_two_is_not_lost(solver):
    record = {"polynomial": "2^52 x^2 - (2^52 + 1)x - 2^53"}
    assert "correct" in vincent("replay", "-", "--solver", solver, stdin=lines(record)).out
