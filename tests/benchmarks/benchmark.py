"""Times Vincent beside its peers, and prints Markdown tables."""

import argparse
import json
import subprocess
from decimal import Decimal
from fractions import Fraction
from functools import partial
from pathlib import Path
from statistics import geometric_mean
from typing import Any

from plot import draw
from runner import GP, Runner, Timing
from tables import gain, header, require, row, shown
from workloads import HARD, HARD_MOVED, MOVED, STANDARD

PROCESS_FLOOR = 0.05  # in place of FLOOR, where whole processes are timed


def checked(runner: Runner, name: str, roots: Any) -> Timing:
    timing = runner.ours("check", runner.record(name, roots=roots))
    require(timing.result == 1, name)
    return timing


def tight_roots(runner: Runner, name: str) -> list[list[str]]:
    """As a solver that refines would answer: a unit either side of 38 or more digits."""
    digits = 38
    while True:
        command = [
            runner.program,
            "isolate",
            "--json",
            "--digits",
            str(digits),
            "-f",
            runner.record(name),
        ]
        centres = [
            Decimal(root["decimal"])
            for root in json.loads(subprocess.check_output(command))["roots"]
        ]
        units = [Fraction(10) ** (c.adjusted() + 1 - digits) if c else Fraction(0) for c in centres]
        cells = [(Fraction(c) - unit, Fraction(c) + unit) for c, unit in zip(centres, units)]
        if all(a[1] <= b[0] for a, b in zip(cells, cells[1:])):
            return [[str(lo), str(hi)] for lo, hi in cells]
        digits *= 2


def standard(runner: Runner) -> None:
    header(
        "workload",
        "PARI/GP",
        "SymPy",
        "`isolate`",
        "`check` ours",
        "`check` SymPy's",
        "`check` tight",
        "MB",
    )
    times: dict[str, dict[str, Timing]] = {}
    for name in runner.chosen(STANDARD):
        pari = runner.pari(name, "polsturm", "polsturm(p)")
        ours = runner.ours("auto", runner.record(name))
        require(pari.result in (None, len(ours.result)), name)
        sympy = runner.sympy("isolate", name, runner.record(name))
        checks = [
            checked(runner, name, roots) if roots is not None else None
            for roots in (ours.result, sympy.result, tight_roots(runner, name))
        ]
        done = [timing for timing in checks if timing]
        times[name] = {
            "PARI/GP": pari,
            "SymPy": sympy,
            "isolate": ours,
            "check": max(done, key=lambda t: t.seconds),
        }
        row(
            name,
            shown(pari),
            shown(sympy),
            shown(ours),
            *[shown(t) if t else "" for t in checks],
            f"{max(timing.megabytes for timing in [ours, *done]):.0f}",
        )
    if not times:
        return
    header("times as fast as PARI/GP", "geometric mean", "least")
    for task, label in (("isolate", "`isolate`"), ("check", "`check`, the slowest of the three")):
        gains = [gain(by["PARI/GP"], by[task]) for by in times.values()]
        row(label, f"{geometric_mean(gains):.0f}", f"{min(gains):.2f}")
    draw(times, runner.folder / "benchmarks.svg")


def whole_processes(runner: Runner, name: str) -> tuple[Timing, Timing]:
    """`isolate` on the printed polynomial, and `check` on its answer."""
    file = runner.text_file(name)
    isolate = runner.our_process("isolate", "-f", file)
    claim = json.loads(subprocess.check_output([runner.program, "isolate", "--json", "-f", file]))
    return isolate, runner.our_process("check", "-f", runner.write(claim))


def hard(runner: Runner) -> None:
    header("workload", "PARI/GP", "`isolate`", "`check`", "MB")
    gains: dict[str, dict[str, float]] = {}
    for name in runner.chosen(HARD):
        count = f'print(polsturm(read("{runner.text_file(name)}")))'
        pari = runner.remembered(f"process {name}", partial(runner.process, GP, count))
        isolate, check = whole_processes(runner, name)
        require(pari.result is None or f": {int(pari.result)} real root" in isolate.result, name)
        for task, ours in (("`isolate`", isolate), ("`check`", check)):
            gains.setdefault(task, {})[name] = gain(pari, ours, PROCESS_FLOOR)
        megabytes = f"{max(isolate.megabytes, check.megabytes):.0f}"
        row(name, *map(shown, (pari, isolate, check)), megabytes)
    header("times as fast as PARI/GP", "geometric mean", "least", "on")
    for label, by in gains.items():
        worst = min(by, key=by.__getitem__)
        row(label, f"{geometric_mean(by.values()):.1f}", f"{by[worst]:.2f}", worst)


def hard_moved(runner: Runner) -> None:
    header("`isolate` / `check`", *HARD_MOVED)
    for name in runner.chosen(HARD):
        # Shifting the longest polynomial would take PARI/GP more memory than it is given.
        copies = [f"{name} {move}".replace("6400 shifted", "1000 shifted") for move in HARD_MOVED]
        row(name, *[" / ".join(map(shown, whole_processes(runner, copy))) for copy in copies])


def moved(runner: Runner) -> None:
    header("workload", "`vas`", "`auto`", "`check` ours")
    for name in runner.chosen(MOVED):
        ours = runner.ours("auto", runner.record(name))
        plain = runner.peer(f"vas {name}", [runner.timer, "vas", runner.record(name)])
        require(plain.result is None or len(plain.result) == len(ours.result), name)
        row(name, shown(plain), shown(ours), shown(checked(runner, name, ours.result)))


def sturm(runner: Runner) -> None:
    degrees = (50, 100, 200)
    header("our time over FLINT's", *[f"degree {n}" for n in degrees])
    for family in (
        "chebyshev1-{}",
        "laguerre-{}",
        "wilkinson-{}",
        "mignotte-{}",
        "random-{}-10",
        "random-{}-1000",
        "monic-{}-10",
        "integerroots-{}-10",
    ):
        cells = []
        for name in map(family.format, degrees):
            flint = runner.peer(f"flint {name}", [runner.timer, "flint", runner.record(name)])
            ours = runner.ours("sturm", runner.record(name))
            require(None in (flint.result, ours.result) or flint.result == ours.result, name)
            ratio = "" if flint.result is None else f" = {1 / gain(flint, ours):.2g}"
            cells.append(f"{shown(ours)} / {shown(flint)}{ratio}")
        row(family.format("n"), *cells)


def refine(runner: Runner) -> None:
    header("workload", "PARI/GP", "Vincent", "ratio")
    for name in (
        "chebyshev1-100",
        "laguerre-100",
        "mignotte-100",
        "random-100-10",
        "random-100-1000",
        "wilkinson-100 perturbed",
    ):
        root = runner.ours("auto", runner.record(name)).result[-1]
        ends = f"[{root['lo']}, {root['hi']}]"
        pari = runner.pari(
            name,
            "refine",
            f"(() -> localprec(10000); polrootsreal(p, {ends})[1])()",
            "floor(r * 10^3000)",
        )
        ours = runner.ours("refine", runner.record(name, range=ends))
        require(abs(Fraction(Decimal(ours.result)) * 10**3000 - pari.result) < 2, name)
        row(name, shown(pari), shown(ours), f"{ours.seconds / pari.seconds:.2f}")


def growth(runner: Runner) -> None:
    header("workload", "`isolate`", "`check`", "MB")
    for name in [
        family.format(n)
        for family in ("random-{}-10", "mignotte-{}")
        for n in (1000, 2000, 5000, 10000)
    ]:
        ours = runner.ours("auto", runner.record(name))
        check = checked(runner, name, ours.result)
        row(name, shown(ours), shown(check), f"{max(ours.megabytes, check.megabytes):.0f}")


def small_claims(runner: Runner) -> None:
    header("300 claims of degree 10", "SymPy `count_roots`", "`check`", "times as fast")
    generate = [
        runner.program,
        "generate",
        "--max-degree",
        "10",
        "--square-free",
        "--cases",
        "20000",
    ]
    for label, bits in (("up to 16 bits", "16"), ("up to 256 bits", "256")):
        cases = [
            json.loads(line)
            for line in subprocess.check_output([*generate, "--max-bits", bits]).splitlines()
        ]
        file = runner.write(*[case for case in cases if len(case["coefficients"]) == 11][-300:])
        claims = subprocess.check_output(
            [runner.program, "isolate", "--json", "-f", file]
        ).splitlines()
        file = runner.write(*map(json.loads, claims))
        sympy, ours = runner.sympy("judge", label, file), runner.ours("check", file)
        require(ours.result == 300 and sympy.result in (None, 300), label)
        row(label, shown(sympy), shown(ours), f"{sympy.seconds / ours.seconds:.0f}")


def campaign_memory(runner: Runner) -> None:
    """The solver always claims one root, so most cases fail."""
    header("cases", "MB")
    for cases in (100_000, 1_000_000):
        megabytes, done = runner.peak_megabytes(
            [
                runner.program,
                "campaign",
                "--json",
                "--cases",
                str(cases),
                "--max-degree",
                "4",
                "--max-bits",
                "16",
                "--save",
                str(runner.folder),
                "--protocol",
                "plain",
                "--",
                "sed",
                "-u",
                "s/.*/count 1/",
            ]
        )
        row(f"{json.loads(done.stdout)['cases']:,}", f"{megabytes:.1f}")


def main() -> None:
    parts = {
        part.__name__: part
        for part in (standard, moved, hard, hard_moved, growth)
        + (sturm, refine, small_claims, campaign_memory)
    }
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help=argparse.SUPPRESS)
    parser.add_argument("--only", nargs="+", choices=list(parts), default=list(parts))
    parser.add_argument(
        "--reuse-peers", action="store_true", help="keep the peers' times from the last run"
    )
    parser.add_argument(
        "--workloads",
        nargs="+",
        default=[],
        metavar="START",
        help="in the first four parts, only the workloads whose names start so",
    )
    arguments = parser.parse_args()
    runner = Runner(arguments.build, arguments.reuse_peers, arguments.workloads)
    for name in arguments.only:
        print(f"\n## {name}")
        parts[name](runner)


if __name__ == "__main__":
    main()
