"""Hunts for rare faults in compiled solvers, and reports the cases to each find."""

import argparse
import hashlib
import json
import shlex
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

SOURCES = Path(__file__).resolve().parent / "compiled"
HALVES = ["tuning", "held-out"]
# The narrow faults were written to tell the strategies of the search apart.
SETS = [*HALVES, "cardano", "narrow"]
SOLVERS = {"quadratic": 2, "cubic": 3, "quartic": 4, "bracketing": 10, "aberth": 10}


@dataclass
class Subject:
    """A solver, with one edit to one of its files if it is faulty."""

    name: str
    solver: str
    degree: int
    kind: str = "right"
    file: str = ""
    before: str = ""
    after: str = ""
    witness: list[float] | None = None
    flags: str = ""  # that a hunt needs to reach the fault

    @property
    def is_complex(self) -> bool:
        return self.solver == "aberth"


def faults_of(name: str) -> list[Subject]:
    rows = (SOURCES / f"{name}.jsonl").read_text().splitlines()
    return [Subject(**json.loads(row)) for row in rows]


def right_solvers() -> list[Subject]:
    return [Subject(solver, solver, degree) for solver, degree in SOLVERS.items()]


def hash_of(fault: Subject) -> str:
    """The ten faults with the lowest are for tuning."""
    return hashlib.sha256(fault.name.encode()).hexdigest()


def built(subject: Subject, folder: Path) -> Path:
    """A shared library with the solver as `solve`."""
    sources = {path.name: path for path in SOURCES.glob("*.c")}
    if subject.file:
        text = sources[subject.file].read_text()
        if text.count(subject.before) != 1:
            sys.exit(f"the edit {subject.name} no longer fits {subject.file}")
        sources[subject.file] = folder / f"{subject.name}.c"
        sources[subject.file].write_text(text.replace(subject.before, subject.after))
    library = folder / f"{subject.name}.so"
    # Fused operations would round otherwise, and some witnesses depend on the last bit.
    command = ["cc", "-std=c11", "-O2", "-ffp-contract=off", "-shared", "-fPIC", "-Wl,-Bsymbolic"]
    command += [f"-Dsolve_{subject.solver}=solve", f"-I{SOURCES}", "-o", str(library)]
    subprocess.run([*command, *map(str, sorted(sources.values())), "-lm"], check=True)
    return library


def hunt(program: str, subject: Subject, library: Path, flags: list[str]) -> tuple[bool, int]:
    """Whether it found a gross answer, and how many it judged."""
    command = [program, "hunt", "--degree", str(subject.degree), "--library", str(library)]
    command += ["--json", "--fail-fast", *subject.flags.split(), *flags]
    command += ["--returns", "complex_values"] if subject.is_complex else []
    with tempfile.TemporaryDirectory() as saved_failures:
        done = subprocess.run(command, capture_output=True, text=True, cwd=saved_failures)
    if done.returncode not in (0, 1):
        sys.exit(f"{shlex.join(command)} ended with status {done.returncode}:\n{done.stderr}")
    return done.returncode == 1, json.loads(done.stdout)["cases"]


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help="only these faults")
    parser.add_argument("--program", default=SOURCES.parents[2] / "build/bin/vincent", type=Path)
    parser.add_argument("--half", choices=[*SETS, "right"], default="tuning")
    parser.add_argument("--seeds", type=int, nargs="+", default=[1, 2, 3, 4, 5])
    parser.add_argument("--flags", default="", help="more for hunt, as in --flags='--seconds 5'")
    parser.add_argument("--build", type=Path, help="only build the libraries, into this folder")
    return parser.parse_args()


def main() -> None:
    options = parse_arguments()
    subjects = right_solvers() if options.half == "right" else faults_of(options.half)
    if unknown := set(options.names) - {subject.name for subject in subjects}:
        sys.exit(f"not in the {options.half} half: {', '.join(sorted(unknown))}")
    subjects = [s for s in subjects if s.name in options.names or not options.names]
    if options.build:
        options.build.mkdir(parents=True, exist_ok=True)
        for subject in subjects:
            print(built(subject, options.build))
        return
    print(f"{'cases to the find, by seed':40}" + "".join(f"{seed:>12}" for seed in options.seeds))
    totals = dict.fromkeys(options.seeds, 0)
    with tempfile.TemporaryDirectory() as folder:
        for subject in subjects:
            library = built(subject, Path(folder))
            print(f"{subject.name:40}", end="", flush=True)
            for seed in totals:
                flags = ["--seed", str(seed), *shlex.split(options.flags)]
                is_found, cases = hunt(str(options.program.resolve()), subject, library, flags)
                totals[seed] += is_found
                print(f"{cases:>12,}" if is_found else f"{'none':>12}", end="", flush=True)
            print()
    print(f"{f'found, of {len(subjects)}':40}" + "".join(f"{n:>12}" for n in totals.values()))


if __name__ == "__main__":
    main()
