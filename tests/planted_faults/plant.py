"""Plants each fault in turn. The status is 1 if one survives that survivors.md does not explain."""

import argparse
import sys
from collections import Counter
from pathlib import Path

import workbench
from faults import AREAS, Fault, by_rule, listed
from results import Results
from workbench import COPY, Suite

COLUMNS = ["by rule", "listed", "fails", "crashes", "hangs", "equivalent", "survives"]


def try_fault(fault: Fault, suites: list[Suite]) -> tuple[str, str]:
    """The outcome, and the first tests to catch the fault."""
    with workbench.planted(fault):
        if not workbench.builds():
            return "invalid", ""
        for suite in suites:
            if failure := suite.failure():
                return failure, suite.tests
    return "survives", ""


class Run:
    def __init__(self, resume: bool) -> None:
        workbench.prepare()
        self.suites = workbench.timed_suites()
        self.resume = resume
        self.results = Results()
        self.explained = Path(__file__).with_name("survivors.md").read_text()
        self.tally: dict[str, Counter[str]] = {}

    def plant(self, fault: Fault, origin: str) -> bool:
        """What does not compile is no fault."""
        result = self.results.still_known(fault) if self.resume else None
        if not result:
            suites = sorted(self.suites, key=lambda suite: -self.results.promise(suite, fault))
            result = self.results.record(fault, *try_fault(fault, suites))
        outcome = result.outcome
        if outcome == "invalid":
            return False
        if outcome == "survives" and f"`{fault.name}`" in self.explained:
            outcome = "equivalent"
        self.tally.setdefault(fault.area, Counter()).update([origin, outcome])
        print(
            f"{fault.name} {outcome:10} {fault.file}:{fault.line + 1} {result.caught_by}\n"
            f"    - {fault.before.strip()}\n    + {fault.after.strip()}",
            flush=True,
        )
        return True

    def plant_area(self, area: str, names: list[str]) -> None:
        """The faults named, or else the listed ones and the area's share of the others."""
        listed_here = {fault.name: fault for fault in listed(COPY, area)}
        for fault in listed_here.values():
            if not names or fault.name in names:
                self.plant(fault, "listed")
        wanted = AREAS[area][1]
        for fault in by_rule(COPY, area):
            if fault.name not in listed_here and (fault.name in names if names else wanted > 0):
                wanted -= self.plant(fault, "by rule")

    def print_table(self) -> None:
        rows = {**self.tally, "all": sum(self.tally.values(), Counter[str]())}
        print("\n| area | " + " | ".join(COLUMNS) + " |\n" + "| --- " * (len(COLUMNS) + 1) + "|")
        for area, counts in rows.items():
            print(f"| {area} | " + " | ".join(str(counts[column]) for column in COLUMNS) + " |")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help="only these faults")
    parser.add_argument("--area", action="append", choices=list(AREAS), help="only these areas")
    parser.add_argument(
        "--resume",
        action="store_true",
        help="keep the last result of each fault whose file has not changed since",
    )
    arguments = parser.parse_args()
    run = Run(arguments.resume)
    for area in arguments.area or AREAS:
        run.plant_area(area, arguments.names)
    run.print_table()
    if unknown := set(arguments.names) - set(run.results.by_name):
        sys.exit("no such fault: " + ", ".join(sorted(unknown)))
    return int(any(counts["survives"] for counts in run.tally.values()))


if __name__ == "__main__":
    sys.exit(main())
