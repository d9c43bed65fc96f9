"""Runs the proved methods and the C++ ones on the same polynomials. They must examine as many
intervals, and return the same ones. The proved methods must also give the counts of Table 1."""

import argparse
import json
import os
import subprocess
import sys
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction
from functools import partial
from typing import Any

from false_certificates import ROOT
from polynomials import TABLE_1, Polynomial, admissible_part, both_sides, product

METHODS = ["vca", "vag", "vas-recursive"]
PROVED = str(ROOT / "build-proofs/proved-methods")
Record = dict[str, Any]

# The VAS column is that of `vas`, which on these also scales. `vas-recursive` has no such step.
SCALED_BY_VAS = {"chebyshev1-50", "chebyshev1-100"}

# The C++ bisects an interval that ends at a root 16 times, and then refines quadratically. Each
# bisection takes off a quarter or more.
NARROWED_BY_BISECTION = Fraction(3, 4) ** 16
JUST_PAST_A_ROOT = product(product([-1, 1], [-3, 1]), [-(3**40) - 1, 0, 3**40])

# A repeated factor that vanishes modulo the prime of the quick test, and a pair of roots that meet.
PRIME = 2**31 - 1
HIDDEN_SQUARE = product([-2, 1], product([-1, PRIME], [-1, PRIME]))
FALSE_SQUARE = product([-1, 1], [-1 - PRIME, 1])

REFUSALS = [
    ("4 0 -4 0 1", "not square-free"),
    (" ".join(map(str, HIDDEN_SQUARE)), "not square-free"),
    ("0 -2 0 1", "0 is a root"),
    ("0 0", "is zero"),
    ("1/2 1", "not an integer"),
    ("0x10 1", "not an integer"),
    ("- 1", "not an integer"),
]


def output(command: list[str], text: str = "") -> str:
    done = subprocess.run(command, input=text, encoding="utf-8", capture_output=True)
    if done.returncode:
        sys.exit(f"{' '.join(command)} ended with status {done.returncode}: {done.stderr}")
    return done.stdout


def by_proof(method: str, polynomials: list[Polynomial]) -> list[Record]:
    text = "".join(" ".join(map(str, p)) + "\n" for p in polynomials)
    return [json.loads(line) for line in output([PROVED, method, "-"], text).splitlines()]


def by_program(program: str, method: str, polynomials: list[Polynomial]) -> list[Record]:
    text = "".join(json.dumps({"coefficients": list(map(str, p))}) + "\n" for p in polynomials)
    flags = ["--method", method, "--bound", "min-fl-lm", "--range", "(0,inf)", "--trace", "--json"]
    lines = output([program, "isolate", *flags, "-f", "-"], text).splitlines()
    return [json.loads(line) for line in lines]


def is_refined_further(returned: Record, proved: Record, ours: Record) -> bool:
    """Whether both come of narrowing the returned interval past the C++'s last bisection."""
    lo, hi, our_lo, our_hi = (Fraction(r[end]) for r in (proved, ours) for end in ("lo", "hi"))
    start = Fraction(returned["lo"])
    if our_lo < start or max(lo, our_lo) > min(hi, our_hi):
        return False
    if returned["hi"] == "inf":
        return start < min(lo, our_lo)  # the width that they began with is not known here
    end = Fraction(returned["hi"])
    return our_hi <= end and max(hi - lo, our_hi - our_lo) <= (end - start) * NARROWED_BY_BISECTION


def difference(proved: Record, ours: Record) -> str | None:
    if proved["intervals_examined"] != ours["intervals_examined"]:
        return "the number of intervals examined"
    returned = [f"({r['lo']}, {r['hi']})" for r in proved["returned"] if r["lo"] != r["hi"]]
    if sorted(returned) != sorted(s["interval"] for s in ours["trace"] if s["variations"] == 1):
        return "the intervals that the method returns"
    if len(proved["roots"]) != len(ours["roots"]):
        return "the number of roots"
    for first, by_coq, by_cpp in zip(proved["returned"], proved["roots"], ours["roots"]):
        if by_coq != by_cpp and not is_refined_further(first, by_coq, by_cpp):
            return "the roots"
    return None


def compare(program: str, polynomials: list[Polynomial], method: str) -> str:
    tally: Counter[str] = Counter()
    answers = by_proof(method, polynomials), by_program(program, method, polynomials)
    for p, proved, ours in zip(polynomials, *answers, strict=True):
        what = difference(proved, ours)
        if what:
            del ours["trace"], ours["coefficients"]
            sys.exit(f"{p}\nOn this, {method} differs in {what}.\nC++: {ours}\nCoq: {proved}")
        tally["intervals examined"] += proved["intervals_examined"]
        tally["roots"] += len(proved["roots"])
        tally["met exactly"] += sum(r["lo"] == r["hi"] for r in proved["returned"])
        tally["refined further"] += sum(a != b for a, b in zip(proved["roots"], ours["roots"]))
    if not tally["met exactly"]:
        sys.exit(f"{method} met no root exactly, so these cases show too little")
    counts = ", ".join(f"{count} {name}" for name, count in tally.items())
    return f"{method} agrees on {len(polynomials)} polynomials: {counts}"


def check_table_1(method: str) -> str:
    rows = [row for row in TABLE_1 if method != "vas-recursive" or row.name not in SCALED_BY_VAS]
    for row in rows:
        sides = by_proof(method, both_sides(row.polynomial))
        calls = [side["intervals_examined"] for side in sides]
        if method == "vas-recursive":
            # The table counts 1 a side, and 1 for each interval that is split in two.
            count, published = sum(1 + (n - 1) // 2 for n in calls), row.vas
        else:
            count, published = sum(calls), row.b
        if count != published:
            sys.exit(f"{method} counts {count} on {row.name}, and Table 1 has {published}")
    return f"{method} gives {len(rows)} cells of Table 1"


def check_refusals() -> None:
    for line, cause in REFUSALS:
        text = f"-2 0 1\n\n{line}\n"
        done = subprocess.run([PROVED, "vag", "-"], input=text, text=True, capture_output=True,
                              timeout=60)
        if done.returncode != 2 or "line 3: " not in done.stderr or cause not in done.stderr:
            sys.exit(f"'{line}' should be refused with '{cause}', but: {done}")


def cases(program: str, seed: int, generated: int) -> list[Polynomial]:
    vectors = sorted(ROOT.glob("corpus/vectors/*.jsonl"))
    records = [record for file in vectors for record in file.open(encoding="utf-8")]
    records += output([program, "generate", f"--seed={seed}", f"--cases={generated}"]).splitlines()
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        certificates = pool.map(partial(output, [program, "certify", "-f", "-"]), records)
    found = [*map(admissible_part, certificates), FALSE_SQUARE, JUST_PAST_A_ROOT]
    found += [row.polynomial for row in TABLE_1]
    distinct = dict.fromkeys(tuple(side) for p in found for side in both_sides(p))
    return [list(p) for p in distinct]


def main() -> None:
    parser = argparse.ArgumentParser(prog="proofs/tests/run methods", description=__doc__)
    parser.add_argument("--seed", type=int, default=int(os.environ.get("VINCENT_SEED", "1")))
    parser.add_argument("--generated", type=int, default=1000, help="cases from `vincent generate`")
    parser.add_argument("--only", nargs="+", choices=METHODS, default=METHODS, help="these methods")
    parser.add_argument("--program", default=str(ROOT / "build/bin/vincent"), help="the C++")
    options = parser.parse_args()
    sys.set_int_max_str_digits(0)

    check_refusals()
    polynomials = cases(options.program, options.seed, options.generated)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        agreements = pool.map(partial(compare, options.program, polynomials), options.only)
        print(*agreements, sep="\n", flush=True)
        print(*pool.map(check_table_1, options.only), sep="\n")


if __name__ == "__main__":
    main()
