"""Times hunts beside numpy.linalg.eigvals, and single verdicts beside another build's."""

import argparse
import ctypes
import itertools
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy
from tables import header, row

ROOT = Path(__file__).resolve().parents[2]
SOLVERS = ROOT / "tests/catching_power/compiled"
REPEATS = 3  # the median counts
STREAM_CUBICS = 5000


@dataclass
class Cost:
    """Of a run and its child processes. The times are in microseconds a case."""

    processor: float
    wall: float
    megabytes: float


def cost_of(command: list[object], cases: int, status: int = 0) -> Cost:
    start = time.monotonic()
    words = [*map(str, command[:2]), "--cases", str(cases), *map(str, command[2:])]
    process = subprocess.Popen(words, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, ending, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(ending) != status:
        sys.exit(f"{' '.join(words)} did not end with status {status}")
    scale = 1e6 / cases
    processor = usage.ru_utime + usage.ru_stime
    return Cost(processor * scale, (time.monotonic() - start) * scale, usage.ru_maxrss / 1024)


def median_of(measure: Callable[[], float]) -> float:
    return statistics.median(measure() for _ in range(REPEATS))


def eigvals_cost(degree: int) -> float:
    cases = 400_000 // degree**2
    companions = numpy.zeros((cases, degree, degree))
    companions[:, 0, :] = numpy.random.default_rng(1).standard_normal((cases, degree))
    companions[:, range(1, degree), range(degree - 1)] = 1
    start = time.process_time()
    numpy.linalg.eigvals(companions)
    return (time.process_time() - start) / cases * 1e6


def compile_solvers() -> None:
    here = Path(__file__).resolve().parent
    solvers = ["cc", "-O2", str(here / "cubics.c"), *map(str, sorted(SOLVERS.glob("*.c"))), "-lm"]
    shared = ["-shared", "-fPIC", "-Wl,-Bsymbolic"]
    subprocess.run([*solvers, *shared, "-o", "solvers.so"], check=True)
    subprocess.run([*solvers, "-o", "cubic"], check=True)
    # It calls whichever library the process has loaded.
    timer = ["cc", "-O2", f"-I{ROOT}/bindings/c/include", str(here / "time_judge.c")]
    subprocess.run([*timer, *shared, "-o", "judge.so"], check=True)


def time_hunts(program: Path) -> None:
    header("degree", "solver", "hunt, µs", "eigvals, µs", "ratio")
    ratios = []
    for degree, solver, cases, status in [
        (2, "solve_quadratic", 10**7, 0),
        (3, "solve_cubic", 10**7, 0),
        (4, "solve_quartic", 10**7, 0),
        (10, "solve_aberth", 400_000, 0),
        (10, "solve_bracketing", 200_000, 0),
        (3, "wrong_on_a_fifth", 10**7, 1),
    ]:
        command: list[object] = [program, "hunt", "--degree", degree]
        command += ["--library", f"./solvers.so:{solver}"]
        command += ["--returns", "complex_values"] * solver.endswith("aberth")
        ours = median_of(lambda: cost_of(command, cases, status).processor)
        theirs = median_of(lambda: eigvals_cost(degree))
        ratios.append(theirs / ours)
        row(degree, solver, f"{ours:.3g}", f"{theirs:.3g}", f"{ratios[-1]:.2g}")
    print(f"\nDegrees 2 to 4, in geometric mean: {statistics.geometric_mean(ratios[:3]):.2g}")


def time_scaling(program: Path) -> None:
    command: list[object] = [program, "hunt", "--degree", 3]
    command += ["--library", "./solvers.so:solve_cubic"]
    one, two = (
        median_of(lambda: cost_of([*command, "--jobs", jobs], 10**7).wall) for jobs in (1, 2)
    )
    print(f"Two jobs are {one / two:.2f} times as fast as one.")
    print(f"10^8 cases take {cost_of([*command, '--jobs', 2], 10**8).megabytes:.0f} MB.")


def pipe_cost(program: Path) -> float:
    """A build that has no `hunt` runs a campaign."""
    flags = ["--degree", 3, "--protocol", "plain", "--", "./cubic"]
    if subprocess.run([program, "hunt", "--help"], capture_output=True).returncode == 0:
        return median_of(lambda: cost_of([program, "hunt", *flags], 10**6).processor)
    flags = ["--precision", "binary64", "--max-exponent", 20, "--backward", "1e-8", *flags]
    return median_of(lambda: cost_of([program, "campaign", *flags], 5000).processor)


def verdict_costs() -> dict[str, float]:
    """With the package and the library that the environment names, on the stream's cubics."""
    import vincent_roots as vincent

    stream = vincent.generate(vincent.Constraints(degree=3))
    problems = list(itertools.islice(stream, STREAM_CUBICS))
    answers = [[float(root) for root in vincent.roots(problem)] for problem in problems]
    cubics = numpy.array([problem.ascending for problem in problems])
    padded = numpy.array([(answer + [numpy.nan] * 4)[:4] for answer in answers])
    counts = numpy.array([len(answer) for answer in answers], dtype=numpy.uintp)
    ctypes.CDLL(os.environ["VINCENT_LIBRARY"], ctypes.RTLD_GLOBAL)
    time_judge = ctypes.CDLL("./judge.so").time_judge
    time_judge.restype = ctypes.c_double
    arrays = [ctypes.c_size_t(STREAM_CUBICS), cubics.ctypes, padded.ctypes, counts.ctypes]

    def from_python(rules: vincent.Rules) -> float:
        start = time.process_time()
        verdicts: Sequence[object]
        if hasattr(vincent, "judge_batch"):
            verdicts = vincent.judge_batch(cubics, padded, rules, order="ascending")
        else:
            verdicts = [vincent.judge(*pair, rules) for pair in zip(problems, answers)]
        return time.process_time() - start if all(verdicts) else -1

    seconds = {}
    for flag, texts, rules in [
        ("--ulps 1", (b"1", None), vincent.Rules(ulps=1)),
        ("--backward 1e-12", (None, b"1e-12"), vincent.Rules(backward="1e-12")),
    ]:
        seconds[f"vincent_judge, {flag}"] = median_of(lambda: float(time_judge(*arrays, *texts)))
        seconds[f"Python, {flag}"] = median_of(lambda: from_python(rules))
    if min(seconds.values()) < 0:
        sys.exit("a correctly rounded answer was called wrong")
    return {name: taken / STREAM_CUBICS * 1e6 for name, taken in seconds.items()}


def costs_in(build: Path, checkout: Path) -> dict[str, float]:
    environment = {
        **os.environ,
        "PYTHONPATH": f"{checkout}/bindings/python:{Path(__file__).resolve().parent}",
        "VINCENT_LIBRARY": f"{build}/bindings/c/libvincent.so",
    }
    script = "import hunting, json; print(json.dumps(hunting.verdict_costs()))"
    costs = json.loads(subprocess.check_output([sys.executable, "-Bc", script], env=environment))
    return {"over a pipe": pipe_cost(build / "bin/vincent"), **costs}


def time_verdicts(build: Path, other: Path | None) -> None:
    ours = costs_in(build, ROOT)
    theirs = costs_in(other / "build", other) if other else {}
    header("a cubic", "µs", *(["the other build, µs", "ratio"] if other else []))
    for name, cost in ours.items():
        beside = [f"{theirs[name]:.3g}", f"{theirs[name] / cost:.0f}"] if other else []
        row(name, f"{cost:.3g}", *beside)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path)
    parser.add_argument("--other", type=Path, help="a checkout to compare with, built in build/")
    parser.add_argument("--only", choices=["hunts", "scaling", "verdicts"])
    options = parser.parse_args()
    build, other = options.build.resolve(), options.other and options.other.resolve()
    parts: dict[str, Callable[[], None]] = {
        "hunts": lambda: time_hunts(build / "bin/vincent"),
        "scaling": lambda: time_scaling(build / "bin/vincent"),
        "verdicts": lambda: time_verdicts(build, other),
    }
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        compile_solvers()
        for name in [options.only] if options.only else parts:
            parts[name]()


if __name__ == "__main__":
    main()
