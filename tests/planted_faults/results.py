"""What became of each fault. It is saved as the run goes, so that another run can take it up."""

import hashlib
import json
from dataclasses import asdict, dataclass

from faults import Fault
from suites import Suite
from workbench import COPY, FOLDER

FILE = FOLDER / "results.json"
VERSION = 1


@dataclass(frozen=True)
class Result:
    area: str
    file: str
    digest: str  # of the file without the fault
    outcome: str  # "invalid" if it does not compile, "survives", or how the tests failed
    caught_by: str


def digest(fault: Fault) -> str:
    return hashlib.sha256((COPY / fault.file).read_bytes()).hexdigest()


class Results:
    def __init__(self) -> None:
        saved = json.loads(FILE.read_text()) if FILE.exists() else {}
        rows = saved["faults"] if saved.get("version") == VERSION else {}
        self.by_name = {name: Result(**row) for name, row in rows.items()}

    def still_known(self, fault: Fault) -> Result | None:
        result = self.by_name.get(fault.name)
        return result if result and result.digest == digest(fault) else None

    def record(self, fault: Fault, outcome: str, caught_by: str) -> Result:
        result = Result(fault.area, fault.file, digest(fault), outcome, caught_by)
        self.by_name[fault.name] = result
        rows = {name: asdict(row) for name, row in self.by_name.items()}
        draft = FILE.with_suffix(".new")
        draft.write_text(json.dumps({"version": VERSION, "faults": rows}, indent=1))
        draft.replace(FILE)
        return result

    def promise(self, suite: Suite, fault: Fault) -> float:
        """Catches a second, where those near the fault count most."""
        catches = sum(
            1 + 10 * (result.area == fault.area) + 40 * (result.file == fault.file)
            for result in self.by_name.values()
            if result.caught_by == suite.name
        )
        return (catches + 2 + 4 * suite.speaks_of(fault)) / (suite.seconds + 0.02)
