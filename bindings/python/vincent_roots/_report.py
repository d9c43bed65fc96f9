"""What a hunt or a campaign found."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field

from . import _structs as c
from ._claim import Claim, claim_of
from ._library import Owned
from ._problem import Problem, problem_of
from ._verdict import Grade, Rules, shown, worst_errors_in


@dataclass
class Finding:
    """The failures of one kind and cause, shown by the simplest problem found."""

    kind: str
    message: str
    problem: Problem
    claim: Claim | None
    call: str  # of the solver on that problem, as source text
    original: Problem  # before shrinking
    count: int = 1
    note: str = ""
    grade: Grade = "gross"
    harm: float = 1.0  # from 0 to 1; it ranks findings of one grade
    explanation: str = ""  # of the grade
    true_roots: list[str] | None = None  # correctly rounded, and repeated by multiplicity

    def __str__(self) -> str:
        return self._text(is_of_hunt=False)

    def _text(self, is_of_hunt: bool) -> str:
        """A hunt has no tolerance, so the explanation says all that the message does."""
        rows = {
            "polynomial": str(self.problem),
            "fault": is_of_hunt and self.explanation or self.message,
            "call": self.call,
            "answer": shown(self.claim) if self.claim else "",
            "true roots": "" if self.true_roots is None else ", ".join(self.true_roots) or "none",
            "grade": "" if is_of_hunt else ". ".join(filter(None, [self.grade, self.explanation])),
            "note": self.note,
        }
        cases = f"{self.count} {'case' if self.count == 1 else 'cases'}"
        heading = f"{self.grade}: {self.kind}" if is_of_hunt else f"{self.kind} ({cases})"
        return "\n".join([heading, *(f"  {k + ':':12}{text}" for k, text in rows.items() if text)])


@dataclass(repr=False)
class Report:
    """True only if the solver passed. In a hunt, only a gross answer counts as failed."""

    passed: int = 0
    failed: int = 0
    skipped: int = 0
    undecided: int = 0
    findings: list[Finding] = field(default_factory=list)  # the worst first
    claims: Counter[str] = field(default_factory=Counter)  # the cases judged, for each part
    worst_error: dict[str, float] = field(default_factory=dict)
    gaps: list[str] = field(default_factory=list)  # why it is no pass, though nothing failed
    notes: list[str] = field(default_factory=list)
    is_pass: bool = False
    is_hunt: bool = False
    set_aside: int = 0  # by a hunt: they look like a finding, and were not judged
    rules: Rules | None = None  # after a hunt, with the tolerance that the solver meets
    campaign_call: str = ""  # as source text; it holds the solver to what it did in the hunt

    @property
    def cases(self) -> int:
        return self.passed + self.failed + self.skipped + self.undecided

    def __bool__(self) -> bool:
        return self.is_pass

    def __repr__(self) -> str:
        passed, failed = ("not gross", "gross") if self.is_hunt else ("passed", "failed")
        errors = {} if self.is_hunt else self.worst_error
        lines = [
            f"{self.cases} cases: {self.passed} {passed}, {self.failed} {failed}, "
            f"{self.skipped} skipped, {self.undecided} undecided",
            "judged: " + (", ".join(f"{p} in {n}" for p, n in self.claims.items()) or "nothing"),
            *(f"worst error ({name}): {error:.3g}" for name, error in errors.items()),
            *self.gaps,
            *self.notes,
        ]
        findings = [finding._text(self.is_hunt) for finding in self.findings]
        return "\n\n".join([*findings, "\n".join(lines)])


class CampaignFailed(AssertionError):
    """The solver did not pass. The text is that of its `report`."""

    def __init__(self, report: Report) -> None:
        super().__init__(report)
        self.report = report

    def __repr__(self) -> str:
        return f"CampaignFailed({[finding.kind for finding in self.report.findings]})"


def _finding_of(found: c.Finding, call_text: Callable[[Problem], str]) -> Finding:
    problem = problem_of(found.shrunk.contents)
    roots = found.true_roots[: found.true_root_count] if found.true_roots else None
    return Finding(
        found.kind.decode(),
        found.message.decode(errors="replace"),
        problem,
        claim_of(found.answer.contents, problem.precision != "exact") if found.answer else None,
        call_text(problem),
        problem_of(found.original.contents),
        found.count,
        found.note.decode().replace(" on a fresh process", ""),
        found.grade.decode(),
        found.harm,
        found.explanation.decode(),
        roots and [root.decode() for root in roots],
    )


def report_of(handed: Owned, call_text: Callable[[Problem], str]) -> Report:
    found = handed.read(c.Report)
    report = Report(
        found.passed,
        found.failed,
        found.skipped,
        found.undecided,
        [_finding_of(found.findings[i].contents, call_text) for i in range(found.count)],
        Counter({each.part.decode(): each.cases for each in found.tallies[: found.tally_count]}),
        worst_errors_in(found),
        is_pass=handed.is_ok,
        set_aside=found.set_aside,
    )
    if doubt := found.doubt.decode().replace("--cases or --seconds", "cases=N"):
        (report.notes if report.failed else report.gaps).append(doubt)
    if found.first_undecided:
        report.notes.append(f"the first undecided case is {found.first_undecided.decode()}")
    if found.set_aside:
        report.notes.append(f"another {found.set_aside} look gross alike, and were not judged")
    return report
