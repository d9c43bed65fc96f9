"""Judging one answer."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

from . import _structs as c
from ._claim import Claim, as_claim, struct_of_claim
from ._library import InputError, Owned, or_default
from ._numbers import Number, seconds, text_of
from ._problem import Order, Polynomial, Problem, as_problem, struct_of
from ._structs import MEASURES

Ends = Literal["open", "closed", "left-open", "right-open"]
Grade = Literal["sound", "inaccurate", "gross"]


@dataclass(frozen=True, kw_only=True)
class Rules:
    """How an answer is judged. Each field is the program's flag of that name.

    Approximate values need a tolerance: any of `ulps`, `abs` and `rel`, and `backward`, which
    excuses ill-conditioning. After `timeout` seconds a verdict is given up as Undecided. The last
    four fields say what the solver promises, where that is less than every root once.
    """

    ulps: Number | None = None
    abs: Number | None = None
    rel: Number | None = None
    backward: Number | None = None
    intervals: Ends = "open"
    strict: bool = False
    oracle: Literal["auto", "sturm", "certificate", "both"] = "auto"
    timeout: float | None = None
    distinct: bool = False
    clusters: bool = False
    select: Literal["smallest", "largest"] | None = None
    padding: Literal["nan"] | None = None

    @property
    def tolerances(self) -> dict[str, Number]:
        """Those that are set, by name."""
        return {name: getattr(self, name) for name in MEASURES if getattr(self, name) is not None}


class Fault(NamedTuple):
    kind: str
    message: str
    witness: str  # the root, interval or value at fault, as an exact range
    imaginary_witness: str | None  # of complex values, whose `witness` has the real parts


@dataclass(frozen=True)
class Verdict:
    """True if the claim is correct."""

    faults: tuple[Fault, ...]  # causes before effects
    worst_error: Mapping[str, float]  # of any value, in each measure that the rules set
    excused_roots: int  # that have no value, and by the backward error need none

    def __bool__(self) -> bool:
        return not self.faults

    def __str__(self) -> str:
        return "\n".join(f"{fault.kind}: {fault.message}" for fault in self.faults) or "correct"


@dataclass(frozen=True)
class Grading:
    """True unless the answer is gross."""

    grade: Grade
    harm: float  # from 0 to 1; it ranks answers of one grade
    explanation: str  # empty for a sound answer
    faults: tuple[Fault, ...]  # that prove the grade, the gravest first

    def __bool__(self) -> bool:
        return self.grade != "gross"

    def __str__(self) -> str:
        return f"{self.grade}: {self.explanation}" if self.explanation else self.grade


def require_tolerance(parts: Iterable[str], rules: Rules) -> None:
    if not rules.tolerances and {"values", "complex_values"}.intersection(parts):
        raise InputError("values need a tolerance, such as Rules(backward=1e-12) or Rules(ulps=4)")


def struct_of_rules(rules: Rules) -> c.Rules:
    return c.Rules(
        **{name: text_of(allowed) for name, allowed in rules.tolerances.items()},
        intervals=rules.intervals,
        oracle=rules.oracle,
        strict=rules.strict,
        timeout=seconds(rules.timeout),
        distinct=rules.distinct,
        clusters=rules.clusters,
        select=rules.select,
        padding=rules.padding,
    )


def _fault_of(fault: c.Fault) -> Fault:
    imaginary = fault.imaginary_witness and fault.imaginary_witness.decode()
    return Fault(fault.kind.decode(), fault.message.decode(), fault.witness.decode(), imaginary)


def _faults_of(verdict: c.Verdict) -> tuple[Fault, ...]:
    return tuple(_fault_of(verdict.faults[i].contents) for i in range(verdict.count))


def worst_errors_in(fields: c.Verdict | c.Report) -> dict[str, float]:
    errors = {name: getattr(fields, "worst_" + name) for name in MEASURES}
    return {name: error for name, error in errors.items() if not math.isnan(error)}


def judge(
    problem: Problem | Polynomial,
    answer: Claim | Iterable[Number],
    rules: Rules | None = None,
    *,
    order: Order | None = None,
) -> Verdict:
    """Judges a Claim, or a list of the real roots' approximate values, exactly."""
    claim = as_claim(answer, "values")
    rules = or_default(rules, Rules)
    require_tolerance(claim.parts, rules)
    handed = Owned(
        "judge",
        struct_of(as_problem(problem, order)),
        struct_of_claim(claim),
        struct_of_rules(rules),
    )
    verdict = handed.read(c.Verdict)
    return Verdict(_faults_of(verdict), worst_errors_in(verdict), verdict.excused_roots)


def grade(
    problem: Problem | Polynomial,
    answer: Claim | Iterable[Number],
    rules: Rules | None = None,
    *,
    order: Order | None = None,
) -> Grading:
    """Like `judge`, but it needs no tolerance, and ignores any."""
    handed = Owned(
        "grade",
        struct_of(as_problem(problem, order)),
        struct_of_claim(as_claim(answer, "values")),
        struct_of_rules(or_default(rules, Rules)),
    )
    found = handed.read(c.Grading)
    faults = _faults_of(found.verdict.contents)
    return Grading(found.grade.decode(), found.harm, found.explanation.decode(), faults)


def assert_correct(
    problem: Problem | Polynomial,
    answer: Claim | Iterable[Number],
    rules: Rules | None = None,
    *,
    order: Order | None = None,
) -> None:
    """Like `judge`, but raises an AssertionError that explains each fault."""
    __tracebackhide__ = True  # pytest then shows the caller's line
    problem, claim = as_problem(problem, order), as_claim(answer, "values")
    verdict = judge(problem, claim, rules)
    if not verdict:
        raise AssertionError(f"wrong for {problem}\n{verdict}\nthe answer was {shown(claim)}")


def shown(answer: object, longest: int = 2000) -> str:
    try:
        text = repr(answer)
    except Exception as error:  # as from an int with too many digits
        return f"<cannot be shown: {error}>"
    return text if len(text) <= longest else text[:longest] + "..."
