"""The faults: most by rule and picked by hash, so that none is chosen for being caught."""

import hashlib
import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from listed_faults import LISTED

# The files of each area, and how many faults it gets by rule.
AREAS: dict[str, tuple[list[str], int]] = {
    "methods": (["reference/src/methods/*.cpp"], 14),
    "bounds": (["reference/src/bounds/*.cpp"], 10),
    "driver": (["reference/src/driver/*.cpp"], 6),
    "oracle": (["reference/src/sturm/*.cpp"], 8),
    "kernel": (["checks/src/certificate/kernel.cpp"], 8),
    "text": (["reference/src/text/*.cpp"], 10),
    "problems": (["checks/src/problems/*.cpp"], 12),
    "verdicts": (["checks/src/verdicts/*.cpp"], 20),
    "arithmetic": (["reference/src/arithmetic/*.cpp"], 16),
    "refinement": (["reference/src/refine/*.cpp", "reference/src/algebraic/*.cpp"], 10),
    "fast judge": (["reference/src/fast/*.cpp"], 11),
    "complex roots": (["reference/src/complex/*.cpp"], 12),
    "complex verdicts": (
        ["checks/src/verdicts/complex_*.cpp", "checks/src/verdicts/matching.cpp"],
        12,
    ),
    "properties": ([], 0),
}

# These only guess, so a fault in them costs time and cannot change an answer.
GUESSES = [
    "reference/src/fast/guesses.cpp",
    "reference/src/fast/cluster_guesser.cpp",
    "reference/src/complex/aberth.cpp",
    "reference/src/complex/newton.cpp",
    "reference/src/complex/starting_points.cpp",
]

RULES = [
    (r" < ", " <= "),
    (r" <= ", " < "),
    (r" > ", " >= "),
    (r" >= ", " > "),
    (r" == ", " != "),
    (r" != ", " == "),
    (r" \+ ", " - "),
    (r" - ", " + "),
    (r" \+= ", " -= "),
    (r" && ", " || "),
    (r" \|\| ", " && "),
    (r"(?<=[( ])-(?=[a-z(])", ""),
    (r"(?<=[( ])!(?=[a-z])", ""),
    (r" [+-] 1\b", ""),
    (r"(?<=[( ])1(?=[;)])", "2"),
    (r"(?<== )0(?=;)", "1"),
    (r"\blo\b(?=[(),; ])", "hi"),
    (r"std::min\b", "std::max"),
    (r"std::max\b", "std::min"),
    (r"MPFR_RND[UD]", "MPFR_RNDN"),
    (r"^ +(?:[\w.]+\(.*\)|[\w.]+ [+*-]?= .*|(?:\+\+|--)[\w.]+|continue);", ";"),
]


@dataclass(frozen=True)
class Fault:
    area: str
    file: str
    line: int  # counted from 0
    before: str
    after: str

    @property
    def name(self) -> str:
        """It outlasts edits elsewhere in the file."""
        text = f"{self.file} {self.before.strip()} {self.after.strip()}"
        return hashlib.sha256(text.encode()).hexdigest()[:8]


def files_of(root: Path, area: str) -> list[Path]:
    """A file that two areas name belongs to the later one."""
    owners = {
        file: name
        for name, (patterns, _) in AREAS.items()
        for pattern in patterns
        for file in root.glob(pattern)
        if str(file.relative_to(root)) not in GUESSES
    }
    return sorted(file for file, owner in owners.items() if owner == area)


def by_rule(root: Path, area: str) -> list[Fault]:
    """All of the area's faults, in the order in which they are picked."""
    faults: dict[str, Fault] = {}
    for file in files_of(root, area):
        for number, line in enumerate(file.read_text().splitlines()):
            code = re.sub(r'"[^"]*"', lambda text: "_" * len(text[0]), line).partition("//")[0]
            for pattern, replacement in RULES if not line.startswith("#") else []:
                for match in re.finditer(pattern, code):
                    start, end = match.span()
                    after = line[:start] + replacement + line[end:]
                    fault = Fault(area, str(file.relative_to(root)), number, line, after)
                    faults.setdefault(fault.name, fault)
    return [faults[name] for name in sorted(faults)]


def listed(root: Path, area: str) -> Iterator[Fault]:
    for file, changes in LISTED.get(area, {}).items():
        lines = (root / file).read_text().splitlines()
        for old, new in changes:
            numbers = [number for number, line in enumerate(lines) if old in line]
            if len(numbers) != 1:
                sys.exit(f"the listed '{old}' is on {len(numbers)} lines of {file}, not on one")
            line = lines[numbers[0]]
            yield Fault(area, file, numbers[0], line, line.replace(old, new))
