"""Checks each row of docs/findings.md against its library, after ./run-tests has installed them:
/usr/bin/python3 tests/findings/check.py [PROGRAM]
"""

import json
import math
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

import mpmath
from libraries import Libraries

ROOT = Path(__file__).resolve().parents[2]
GIVE_COMPLEX_ROOTS = ("opencv-poly", "mathjs")


def coefficient(text: str) -> float:
    """A decimal, a power such as 2^52, or nothing for 1."""
    base, _, exponent = text.lstrip("-").partition("^")
    size = float(base or 1) ** int(exponent or 1)
    return -size if text.startswith("-") else size


class Row(NamedTuple):
    library: str
    name: str
    input: str
    answer: str
    truth: str

    @property
    def is_curve(self) -> bool:
        return self.input.startswith("[")

    @property
    def numbers(self) -> list[float]:
        """A curve's heights, or a polynomial's coefficients from the highest down."""
        if self.is_curve:
            return [float(height) for height in json.loads(self.input)]
        terms = {}
        for term in self.input.replace(" - ", " + -").split(" + "):
            factor, x, power = term.partition("x")
            terms[int(power[1:] or len(x))] = coefficient(factor)
        return [terms.get(power, 0.0) for power in range(max(terms), -1, -1)]


def rows() -> list[Row]:
    lines = (ROOT / "docs/findings.md").read_text().splitlines()
    _heading, _rule, *table = [line.strip("|").split("|") for line in lines if "|" in line]
    return [Row(*(cell.replace("`", "").strip() for cell in cells)) for cells in table]


def shown(values: list[complex]) -> str:
    def digits(z: complex) -> str:
        return f"{z.real + 0.0:.4g}" + (f"{z.imag:+.4g}i" if z.imag else "")  # -0 is shown as 0

    return ", ".join(map(digits, sorted(values, key=lambda z: (z.real, z.imag)))) or "none"


def true_roots(row: Row) -> list[complex]:
    with mpmath.workdps(60):
        descending = [mpmath.mpf(c) for c in row.numbers]
        if row.is_curve:
            # The coefficient of t^k is C(n, k) times the k-th forward difference of the heights.
            n = len(descending) - 1
            descending = [
                math.comb(n, k)
                * sum((-1) ** (k - i) * math.comb(k, i) * descending[i] for i in range(k + 1))
                for k in range(n, -1, -1)
            ]
        roots = [complex(z) for z in mpmath.polyroots(descending, maxsteps=1000, extraprec=400)]
    if row.name in GIVE_COMPLEX_ROOTS:
        return roots
    return [z for z in roots if z.imag == 0 and (not row.is_curve or 0 <= z.real <= 1)]


def grade(program: str, row: Row, values: list[complex]) -> str:
    record: dict[str, object] = {"coefficients": row.numbers[::-1]}
    flags = ["--distinct"] if row.name == "mathjs" else []
    if row.is_curve:
        record = {"coefficients": row.numbers, "basis": "bernstein", "range": "[0, 1]"}
    if row.name in GIVE_COMPLEX_ROOTS:
        record["complex_values"] = [(z.real.hex(), z.imag.hex()) for z in values]
    else:
        record["values"] = [z.real.hex() for z in values]
    command = [program, "check", "--grade", "--json", "--precision", "binary64", *flags]
    verdict = subprocess.run([*command, json.dumps(record)], stdout=subprocess.PIPE).stdout
    return str(json.loads(verdict)["grade"])


def outcome(program: str, libraries: Libraries, row: Row) -> str:
    """It begins with "confirmed", "skipped" or "wrong"."""
    truth = shown(true_roots(row))
    if truth != row.truth:
        return f"wrong: the truth is {truth}"
    version, values = libraries.call(row.name, row.numbers)
    if version != row.library.split()[1]:
        return f"skipped: {version} is installed"
    if shown(values) != row.answer:
        return f"wrong: the answer is {shown(values)}"
    graded = grade(program, row, values)
    return "confirmed" if graded == "gross" else f"wrong: the grade is {graded}"


def main(program: str = str(ROOT / "build/bin/vincent")) -> int:
    with tempfile.TemporaryDirectory() as scratch:
        libraries = Libraries(Path(scratch))
        outcomes = [(row, outcome(program, libraries, row)) for row in rows()]
    for row, result in outcomes:
        print(f"{row.library}, {row.input}: {result}")
    return int(any(result.startswith("wrong") for _, result in outcomes))


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
