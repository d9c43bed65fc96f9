"""The adapters for closed formulas, Z3, Maxima and ranges. ./run-tests installs their peers."""

import json
import math

import pytest
from conftest import PROGRAM, ROOT, SEED, execute, lines, vincent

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
        ("opencv-cubic", {"polynomial": "(2x - 1)(x^2 + 3)"}),
        ("opencv-cubic", {"coefficients": [-6, 1, 1, 0], "precision": "binary64"}),
        ("opencv-poly", {"polynomial": "(2x - 1)(x^2 + 3)(x + 7)(x - 5)"}),
        ("imath-cubic", {"polynomial": "(2x - 1)(x - 3)(x + 7)"}),
        ("imath-cubic", {"polynomial": "(x - 2)^3"}),
        ("fonttools-cubic", {"polynomial": "(3x - 1)(x - 3)(x + 7)"}),
        ("mathjs", {"polynomial": "(2x - 1)(x^2 + 3)"}),
        ("mathjs", {"polynomial": "3x - 1"}),
        ("mathjs", {"polynomial": "x(x + 2)^2"}),
        ("bezier-js", {"coefficients": ["1", "-2", "3", "-1"], "basis": "bernstein"}),
    ],
)
def test_a_formula_solves_an_easy_case(solver, record):
    assert replayed(solver, record)["verdict"] == "correct"


# Each answer is that of a direct call of the library.
@pytest.mark.parametrize(
    "solver, ascending, answer",
    [
        (
            "opencv-cubic",
            [-772985804, -523631015, 209110914.5, 0.5],
            [-418221831.50408256, 3.9338631927967072, -1.4297803640365601],
        ),
        ("opencv-poly", [0, -2, 1], [1, -1.74366416352016, 1, 0.77113626972665505]),
        (
            "imath-cubic",
            [-114591.01605958115, -1.1137667518458527, -19.98576875738345, -57039.98449521831],
            [-1.0727055966273382],
        ),
        ("imath-cubic", [1, 0, 0, 1], [math.nan]),
        ("fonttools-cubic", [3, 176, 3072, 16384], [-0.0625] * 3),
        ("mathjs", [-24.000000417232513, 2.9999995827674866, 3, 1], [math.inf, 0] * 3),
    ],
)
def test_a_wrong_answer_is_passed_on_as_it_is(solver, ascending, answer):
    record = replayed(solver, {"coefficients": ascending, "precision": "binary64"}, status=1)
    words = record["faults"][0]["reply"].split()[1:]
    numbers = [float.fromhex(word) if "0x" in word else float(word) for word in words]
    assert numbers == pytest.approx(answer, rel=0, abs=0, nan_ok=True)


@pytest.mark.parametrize("solver", ["numpy", "mathjs", "bezier-js"])
def test_a_short_double_is_not_taken_for_a_float(solver):
    record = {"coefficients": [-1, 10], "precision": "binary32"}
    if solver == "bezier-js":
        record.update(coefficients=[-1, 4, 9], basis="bernstein")
    run = vincent("replay", "-", "--solver", solver, "--rel", 1e-15, stdin=lines(record))
    assert "correct" in run.out


def test_gsl_is_not_blamed_for_a_cubic_that_cannot_be_made_monic():
    record = {"coefficients": [1e300, 0, 0, 1e-300], "precision": "binary64"}
    run = vincent("replay", "-", "--solver", "gsl-cubic", stdin=lines(record), status=3)
    assert "skipped" in run.out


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
        ("opencv-cubic", "libopencv-core-dev"),
    ],
)
def test_a_missing_solver_names_its_package(solver, package):
    assert package in vincent("campaign", "--solver", solver, env={"PATH": "/absent"}, status=2).err


def test_a_missing_npm_package_is_named(monkeypatch):
    monkeypatch.delenv("NODE_PATH")
    assert "npm install bezier-js" in vincent("campaign", "--solver", "bezier-js", status=2).err


@pytest.mark.parametrize(
    "arguments, installed",
    [
        ("hunt --solver opencv-cubic", "need libopencv-core-dev\n"),
        ("campaign --solver=mathjs --json", "npm mathjs@15.3.0\n"),
        ("replay --solver boost-quartic -", "unpack libboost1.81-dev\n"),
        ("campaign --solver unknown", ""),
        ("campaign --solver", ""),
        ("campaign -- ./mine --solver gsl", ""),
    ],
)
def test_run_installs_what_the_named_solver_lacks(arguments, installed):
    script = f"""set -euo pipefail; root=$0; source "$root/scripts/peers.sh"
        need() {{ echo "need $*"; }}
        install_from_npm() {{ echo "npm $*"; }}
        unpack_headers() {{ echo "unpack $*"; }}
        PATH=/absent install_named_solver "$1" {arguments}"""
    assert execute(["bash", "-c", script, ROOT, PROGRAM]).out == installed


def test_an_installed_solver_lacks_nothing():
    assert vincent("--missing", "pari").out.strip() == ""


@pytest.mark.parametrize("solver", ["pari", "pari-rounded"])
def test_a_root_just_above_a_power_of_two_is_not_lost(solver):
    record = {"polynomial": "2^52 x^2 - (2^52 + 1)x - 2^53"}
    assert "correct" in vincent("replay", "-", "--solver", solver, stdin=lines(record)).out
