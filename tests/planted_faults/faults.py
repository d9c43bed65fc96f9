"""The faults: most by rule and picked by hash, so that none is chosen for being caught."""

import hashlib
import io
import re
import sys
import tokenize
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from areas import AREAS, GUESSES
from listed_faults import IN_LIBRARIES
from listed_faults_in_runs import IN_RUNS

LISTED = {**IN_LIBRARIES, **IN_RUNS}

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
PYTHON_RULES = [
    (r" and ", " or "),
    (r" or ", " and "),
    (r"(?<=[( ])not ", ""),
    (r" is None", " is not None"),
]


@dataclass(frozen=True)
class Fault:
    area: str
    file: str
    line: int  # counted from 0
    before: str
    after: str
    first_tests: list[str] = field(default_factory=list)  # before those of its area

    @property
    def name(self) -> str:
        """It outlasts edits elsewhere in the file."""
        text = f"{self.file} {self.before.strip()} {self.after.strip()}"
        return hashlib.sha256(text.encode()).hexdigest()[:8]


def files_of(root: Path, area: str) -> list[Path]:
    """A file that two areas name belongs to the later one."""
    owners = {
        file: name
        for name, each in AREAS.items()
        for pattern in each.files
        for file in root.glob(pattern)
        if str(file.relative_to(root)) not in GUESSES
    }
    return sorted(file for file, owner in owners.items() if owner == area)


def code_in(file: Path) -> list[str]:
    """Its lines, with strings and comments blanked out."""
    lines = file.read_text().splitlines()
    if file.suffix != ".py":
        lines = [re.sub(r'"[^"]*"', lambda text: "_" * len(text[0]), line) for line in lines]
        return ["" if line.startswith("#") else line.partition("//")[0] for line in lines]
    for token in tokenize.generate_tokens(io.StringIO(file.read_text()).readline):
        if tokenize.tok_name[token.type] in ("STRING", "FSTRING_MIDDLE", "COMMENT"):
            for row in range(token.start[0], token.end[0] + 1):
                line = lines[row - 1]
                start = token.start[1] if row == token.start[0] else 0
                end = token.end[1] if row == token.end[0] else len(line)
                lines[row - 1] = line[:start] + "_" * (end - start) + line[end:]
    return lines


def by_rule(root: Path, area: str) -> list[Fault]:
    """All of the area's faults, in the order in which they are picked."""
    faults: dict[str, Fault] = {}
    for file in files_of(root, area):
        rules = RULES + (PYTHON_RULES if file.suffix == ".py" else [])
        for number, (line, code) in enumerate(zip(file.read_text().splitlines(), code_in(file))):
            for pattern, replacement in rules:
                for match in re.finditer(pattern, code):
                    start, end = match.span()
                    after = line[:start] + replacement + line[end:]
                    fault = Fault(area, str(file.relative_to(root)), number, line, after)
                    faults.setdefault(fault.name, fault)
    return [faults[name] for name in sorted(faults)]


def listed(root: Path, area: str) -> Iterator[Fault]:
    for file, changes in LISTED.get(area, {}).items():
        lines = (root / file).read_text().splitlines()
        for old, new, *first_tests in changes:
            numbers = [number for number, line in enumerate(lines) if old in line]
            if len(numbers) != 1:
                sys.exit(f"the listed '{old}' is on {len(numbers)} lines of {file}, not on one")
            line = lines[numbers[0]]
            yield Fault(area, file, numbers[0], line, line.replace(old, new), first_tests)
