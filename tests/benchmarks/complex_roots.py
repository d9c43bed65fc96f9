"""Times all roots beside PARI/GP's polroots and MPSolve, and prints Markdown tables. Vincent's and
MPSolve's times are those of the whole program; PARI's are those of the call alone."""

import argparse
import json
import subprocess
from pathlib import Path
from statistics import geometric_mean
from typing import Any

from runner import GP, Runner, Timing
from tables import header, require, row, shown

NAMES = [
    f"{family}-{degree}" + ("-10" if family == "random" else "")
    for degree in (20, 100, 500)
    for family in ("random", "wilkinson", "chebyshev1", "mignotte")
]
ADAPTER = Path(__file__).resolve().parents[2] / "checks/adapters/pari_polroots.gp"


def ours(runner: Runner, coefficients: list[str]) -> Timing:
    """A small polynomial is solved many times in one run, to spread the cost of starting."""
    repeats = max(1, 100_000 // len(coefficients) ** 2)
    file = runner.write(*[{"coefficients": coefficients}] * repeats)
    timing = runner.process([runner.program, "isolate", "--complex", "--digits", "30", "-f", file])
    timing.seconds /= repeats
    return timing


def mpsolve(runner: Runner, coefficients: list[str]) -> Timing:
    options = [f"Degree={len(coefficients) - 1};", "Monomial;", "Real;", "Integer;", "Dense;"]
    text = "\n".join([*options, "", *coefficients, ""])
    return runner.process(["mpsolve", "-Ga", "-o30", "-Ob", "-j1"], text)


def judged(runner: Runner, flags: list[str], *records: dict[str, Any]) -> Timing:
    """Stops the benchmark unless every claim is correct."""
    timing = runner.process([runner.program, "check", *flags, "-f", runner.write(*records)])
    require(timing.result is not None, "check")
    return timing


def thirty_digits(runner: Runner) -> None:
    header("workload", "Vincent", "MB", "`polroots`", "MPSolve", "`polroots` / Vincent")
    gains = []
    for name in NAMES:
        coefficients = runner.coefficients(name)
        own, other = ours(runner, coefficients), mpsolve(runner, coefficients)
        pari = runner.pari(name, "polroots", "localprec(30); r = polroots(p)", "#r")
        if other.result is not None:
            values = [line.split() for line in other.result.splitlines()]
            claim = {"coefficients": coefficients, "complex_values": values}
            judged(runner, ["--rel", "1e-29"], claim)
        gains.append(pari.seconds / own.seconds)
        ratio = ("> " if pari.result is None else "") + f"{gains[-1]:.2g}"
        row(name, shown(own), f"{own.megabytes:.0f}", shown(pari), shown(other), ratio)
    print(f"\nGeometric mean {geometric_mean(gains):.2g}, and worst {min(gains):.2g}.")


def judging(runner: Runner) -> None:
    """The cases of a campaign at the default sizes, with the answers of polroots."""
    output = subprocess.check_output([runner.program, "generate", "--cases", "5000"], text=True)
    cases = [json.loads(line)["coefficients"] for line in output.splitlines()]
    requests = "".join(f"{len(case) - 1} {' '.join(case)}\n" for case in cases)
    replies = subprocess.check_output([*GP, str(ADAPTER)], input=requests, text=True).splitlines()
    records = [
        {"coefficients": case, "complex_values": list(zip(words[1::2], words[2::2]))}
        for case, words in zip(cases, map(str.split, replies))
    ]
    program = f"""v = [{",".join(f"Polrev([{','.join(case)}])" for case in cases)}];
        t = getabstime(); foreach(v, p, polroots(p)); print(getabstime() - t)"""
    pari = int(subprocess.check_output(GP, input=program.replace("\n", " "), text=True)) / 1000
    header(f"{len(cases):,} cases", "seconds", "`polroots` / Vincent")
    row("`polroots` at 38 digits", f"{pari:.3g}", "")
    for flags in (["--rel", "1e-35"], ["--backward", "1e-35"]):
        own = judged(runner, flags, *records)
        row(f"`check {' '.join(flags)}`", shown(own), f"{pari / own.seconds:.2g}")


def main() -> None:
    parts = {part.__name__: part for part in (thirty_digits, judging)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help=argparse.SUPPRESS)
    parser.add_argument("--only", nargs="+", choices=list(parts), default=list(parts))
    arguments = parser.parse_args()
    runner = Runner(arguments.build, reuse_peers=False)
    for name in arguments.only:
        print(f"\n## {name}")
        parts[name](runner)


if __name__ == "__main__":
    main()
