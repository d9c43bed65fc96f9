"""Plants each fault in turn. The status is 1 if one survives that survivors.md does not explain."""

import argparse
import sys
from collections import Counter
from pathlib import Path

import workbench
from areas import AREAS
from faults import Fault, by_rule, listed
from results import Results
from suites import Suite, suites_for
from workbench import COPY

COLUMNS = ["by rule", "listed", "fails", "crashes", "hangs", "equivalent", "survives"]


def try_fault(fault: Fault, suites: list[Suite]) -> tuple[str, str]:
    """The outcome, and the first tests to catch the fault."""
    with workbench.planted(fault):
        for suite in suites:
            if not workbench.parses(fault) or not workbench.builds(suite.targets):
                return "invalid", ""
            if failure := suite.failure():
                break
        else:
            return "survives", ""
    suite.require_pass_without_fault()
    return failure, suite.name


class Run:
    def __init__(self, resume: bool) -> None:
        workbench.prepare()
        self.resume = resume
        self.results = Results()
        self.explained = Path(__file__).with_name("survivors.md").read_text()
        self.tally: dict[str, Counter[str]] = {}

    def outcome_of(self, fault: Fault) -> tuple[str, str]:
        for tests in filter(None, (fault.first_tests, AREAS[fault.area].tests)):
            suites = sorted(suites_for(tests), key=lambda each: -self.results.promise(each, fault))
            outcome, caught_by = try_fault(fault, suites)
            if outcome != "survives":
                break
        return outcome, caught_by

    def plant(self, fault: Fault, origin: str) -> bool:
        """What does not compile is no fault."""
        result = self.results.still_known(fault) if self.resume else None
        if not result:
            result = self.results.record(fault, *self.outcome_of(fault))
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

    def plant_area(self, area: str, names: list[str], wanted: int) -> None:
        """The faults named, or else the listed ones and that many of the others."""
        listed_here = {fault.name: fault for fault in listed(COPY, area)}
        for fault in listed_here.values():
            if not names or fault.name in names:
                self.plant(fault, "listed")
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
        "--by-rule", type=int, metavar="N", help="so many by rule in each area, not its usual share"
    )
    parser.add_argument(
        "--resume",
        action="store_true",
        help="keep the last result of each fault whose file has not changed since",
    )
    arguments = parser.parse_args()
    run = Run(arguments.resume)
    for area in arguments.area or AREAS:
        share = AREAS[area].by_rule if arguments.by_rule is None else arguments.by_rule
        run.plant_area(area, arguments.names, share)
    run.print_table()
    if unknown := set(arguments.names) - set(run.results.by_name):
        sys.exit("no such fault: " + ", ".join(sorted(unknown)))
    return int(any(counts["survives"] for counts in run.tally.values()))


if __name__ == "__main__":
    sys.exit(main())
