"""Shows that the checks of the methods can fail. Undoing a mend in a Coq method must break its
proof and lose a root. Changing a step of a C++ method must fail the comparison."""

import argparse
import json
import re
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

from false_certificates import ROOT
from weaken import breaks_in, copy_with_change

# The method, its mend with what was printed in its place, and a polynomial whose root 1 is a bound.
MENDS = [
    ("vas-recursive", "point_if (is_root p (lb # 1)) (image M lb)", "[::]", "-1 1 -1 1"),
    ("vca", "point_if (is_root p (ub # 1)) (ub # 1)", "[::]", "-1 1"),
    ("vag", "point_if (is_root p ub) ub", "[::]", "-1 1"),
]

# The method, its file, and a step with its replacement. Each still isolates the roots rightly.
STEPS = [
    ("vca", "vca.cpp", "uspensky_transform(p)", "uspensky_transform(p * Polynomial{1, 0, 1})"),
    ("vag", "vag.cpp", "midpoint(a, b)", "midpoint(a, midpoint(a, b))"),
    ("vas-recursive", "vas_recursive.cpp", "if (lb >= 1)", "if (lb > 1)"),
]


def roots_found(root: Path, method: str, polynomial: str) -> int:
    command = [str(root / "build-proofs/proved-methods"), method, "-"]
    return len(json.loads(subprocess.check_output(command, input=polynomial, text=True))["roots"])


def undo_mend(copy: Path, method: str, old: str, new: str, polynomial: str) -> bool:
    copy_with_change(copy, "methods", old, new, "proved-methods")
    lost = roots_found(ROOT, method, polynomial) - roots_found(copy, method, polynomial)
    file = breaks_in(copy)
    print(f"{method} without its mend loses {lost} root. The proof breaks in {file or 'NO FILE'}.")
    return lost == 1 and file is not None


def relinked(build: Path, source: Path, program: Path) -> None:
    """The program of a finished build, with the functions of one source in place of its own."""
    link = shlex.split((build / "cli/CMakeFiles/vincent.dir/link.txt").read_text())
    link[link.index("-o") + 1] = str(program)
    includes = [f"-I{ROOT}/reference/{folder}" for folder in ("include", "src")]
    changed = str(source.with_suffix(".o"))
    subprocess.run([link[0], "-std=c++20", *includes, "-c", str(source), "-o", changed], check=True)
    # Of two definitions the linker takes the first.
    first = ["-Wl,--allow-multiple-definition", changed]
    subprocess.run([link[0], *first, *link[1:]], cwd=build / "cli", check=True)


def change_step(folder: Path, build: Path, method: str, name: str, old: str, new: str) -> bool:
    text = (ROOT / "reference/src/methods" / name).read_text()
    if text.count(old) != 1:
        sys.exit(f"'{old}' is not in {name} exactly once")
    (folder / name).write_text(text.replace(old, new))
    relinked(build, folder / name, folder / "vincent")
    command = [sys.executable, "-B", str(ROOT / "proofs/tests/methods.py"), "--generated=100"]
    command += ["--only", method, "--program", str(folder / "vincent")]
    done = subprocess.run(command, text=True, capture_output=True)
    difference = re.search(r"differs in .*", done.stderr)
    print(f"{method} with '{new}'", difference[0] if difference else f"IS NOT SEEN. {done.stderr}")
    return done.returncode == 1 and difference is not None


def main() -> int:
    parser = argparse.ArgumentParser(prog="proofs/tests/run change", description=__doc__)
    parser.add_argument("--only", choices=["mends", "steps"], help="the Coq, or the C++")
    parser.add_argument("--build", type=Path, default=ROOT / "build", help="a finished build")
    options = parser.parse_args()
    seen = []
    for mend in MENDS if options.only != "steps" else []:
        with tempfile.TemporaryDirectory() as folder:
            seen.append(undo_mend(Path(folder), *mend))
    for step in STEPS if options.only != "mends" else []:
        with tempfile.TemporaryDirectory() as folder:
            seen.append(change_step(Path(folder), options.build, *step))
    return 0 if all(seen) else 1


if __name__ == "__main__":
    sys.exit(main())
