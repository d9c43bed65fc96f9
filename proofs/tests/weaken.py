"""Weakens the Coq checker in one place at a time. Each time the proof must break, and not merely
because its script is brittle: the weakened checker must accept a false certificate."""

import argparse
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from false_certificates import ROOT, false_certificates

# The rule, what is lost, and the text in proofs/checker with its replacement.
WEAKENINGS = [
    ("R1", "the product", "all2 Z.eqb", "all2 (fun _ _ => true)"),
    ("R1", "a positive multiplicity", "0 <? exponent f", "0 <=? exponent f"),
    ("R2", "roots at the centre", "on_left + at_centre + on_right", "on_left + on_right"),
    ("R2", "the right cover", "on_left + at_centre + on_right", "on_left + at_centre"),
    ("R2", "the mirror", "scaled 1 (-1) h", "scaled 1 1 h"),
    ("R3", "the other powers", "else if a =? 0 then in_power", "else if true then in_power"),
    ("R3", "increasing ends", "require less lo hi for", "require true for"),
    ("R3", "a root at an end", "Proved 1%nat", "Proved O"),
    ("R3", "a simple root at an end", "~~ (sign_at (derivative g) x =? 0)", "true"),
    ("R4", "variations across a zero", "then changes_after negative p", "then O"),
    ("R4", "the whole width", "g lo (hi - lo)", "g lo ((hi - lo) * (99 # 100))"),
    ("R4", "the start of the last piece", "substituted g lo 1", "substituted g (lo + 1) 1"),
    ("R5", "the terms' absolute values", "weight * Qabs (value_at", "weight * (value_at"),
    ("R5", "the whole radius", "reduced (hi - middle)", "reduced ((hi - middle) * (9 # 10))"),
    ("R5", "the remainder at the end", "(map Z.abs q) hi", "(map Z.abs q) middle"),
    ("R5", "the majorant", "value_at (map Z.abs q) hi", "Qabs (value_at q hi)"),
    ("R5", "the monotone test", "has_no_zero (derivative g) lo hi 5", "true"),
    ("R5", "a monotone piece's root", "nat_of_bool (changes_sign g lo hi)", "O"),
    ("R5", "a bounded piece", "g lo hi else Broken R5", "g lo hi else Proved O"),
    ("R5", "no inversion from 0", "require less 0 lo for", "require true for"),
    ("R5", "the reversal", "monotone (rev g)", "monotone g"),
    ("R6", "an existing factor", "factor_number l <=? Z.of_nat (size fs)", "true"),
    ("R6", "a zero at a point", "sign_at f (line_lo l) =? 0", "true"),
    ("R6", "a strict change of sign", "sign_at f hi <? 0", "sign_at f hi <=? 0"),
    ("R6", "ordered ends", "less (line_lo l) (line_hi l) &&", ""),
    ("R6", "no overlap", "same (line_hi a) (line_lo b)", "true"),
    ("R6", "no point before an end", "less (line_lo a) (line_hi a)", "true"),
    ("R6", "no point after an end", "less (line_lo b) (line_hi b)", "true"),
    ("R7", "all roots listed", "require eqn (count", "require leq (count"),
]


def make(copy: Path, target: str) -> subprocess.CompletedProcess[str]:
    command = ["make", "--silent", "--file", "../proofs/Makefile", target]
    return subprocess.run(command, cwd=copy / "build-proofs", text=True, capture_output=True)


def accepts(copy: Path, certificate: str) -> bool:
    command = [str(copy / "build-proofs/proved-checker"), "-"]
    return subprocess.run(command, input=certificate.encode(), capture_output=True).returncode == 0


def copy_with_change(copy: Path, part: str, old: str, new: str, program: str) -> None:
    """Copies the proofs, changes one place in a folder of them, and builds the program."""
    for folder in ("proofs", "build-proofs"):
        shutil.copytree(ROOT / folder, copy / folder)
    files = [file for file in copy.glob(f"proofs/{part}/*.v") if old in file.read_text()]
    if [file.read_text().count(old) for file in files] != [1]:
        sys.exit(f"'{old}' is not in proofs/{part} exactly once")
    files[0].write_text(files[0].read_text().replace(old, new))
    built = make(copy, program)
    if built.returncode:
        sys.exit(f"with '{new}' for '{old}', {program} does not compile:\n{built.stderr}")


def breaks_in(copy: Path) -> str | None:
    error = re.search(r'File ".*/(\w+\.v)", line .*\nError', make(copy, "Main.vo").stderr)
    return error[1] if error else None


def trial(copy: Path, old: str, new: str) -> tuple[str | None, int]:
    """The file in which the proof breaks, and how many false certificates pass."""
    copy_with_change(copy, "checker", old, new, "proved-checker")
    passed = sum(accepts(copy, certificate) for certificate in false_certificates())
    return breaks_in(copy), passed


def main() -> int:
    parser = argparse.ArgumentParser(prog="proofs/tests/run weaken", description=__doc__)
    rules = sorted({rule for rule, *_ in WEAKENINGS})
    parser.add_argument("--only", nargs="+", choices=rules, default=rules, help="these rules")
    chosen = parser.parse_args().only
    print("| rule | without | the proof breaks in | false certificates accepted |")
    print("| --- | --- | --- | --- |")
    status = 0
    for rule, lost, old, new in WEAKENINGS:
        if rule in chosen:
            with tempfile.TemporaryDirectory() as copy:
                file, passed = trial(Path(copy), old, new)
            print(f"| {rule} | {lost} | {file or 'NO FILE'} | {passed or 'NONE'} |", flush=True)
            status |= not (file and passed)
    return status


if __name__ == "__main__":
    sys.exit(main())
