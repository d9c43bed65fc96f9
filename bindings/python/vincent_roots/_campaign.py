"""A campaign on a Python function."""

from __future__ import annotations

import dataclasses
import itertools
from collections.abc import Callable, Iterable
from typing import Any, Literal

from ._cases import Constraints, generate, shrink
from ._claim import Claim, Part, checked_part
from ._library import or_default
from ._numbers import listed, seconds, whole
from ._problem import Order, Problem, checked_order
from ._report import NO_VALUES, ONLY_CONSTANTS, CampaignFailed, Finding, Report
from ._solver import Outcome, Solver
from ._verdict import Rules, judge

DEFAULT_CASES = 5000
REGIMES = ("small", "ordinary", "extreme")
# With no number of cases given, it looks this much further for other kinds of failure.
CASES_AFTER_A_FAILURE = 500
MOST_HANGS_WHILE_SHRINKING = 8


def campaign(
    solver: Callable[..., Any],
    constraints: Constraints | None = None,
    rules: Rules | None = None,
    *,
    order: Order,
    returns: Part = "values",
    require: Iterable[Part | Literal["multiplicity"]] = (),
    cases: int | None = None,
    seed: int = 1,
    family: str | None = None,
    timeout: float | None = 10,
    check: bool = True,
) -> Report:
    """Sends hard problems to `solver`, judges each answer exactly, and shrinks the failures.

    The solver gets a list of coefficients in `order`, and with Constraints(ranges=True) a Range
    too. It returns a Claim, or only the part of one that `returns` names, or it raises Skip. Any
    other exception is a finding, and so is a call that takes `timeout` seconds of processor time.
    With `require`, so is a skip, or a Claim that lacks one of those parts.

    Raises CampaignFailed unless the solver passes. With check=False it returns that report too.
    """
    __tracebackhide__ = True  # pytest then shows the caller's line
    constraints, rules = or_default(constraints, Constraints), or_default(rules, Rules)
    if not callable(solver):
        raise TypeError("the solver must be a function")
    # Bad rules are refused now, rather than blamed on the solver.
    judge("x", Claim(count=1), dataclasses.replace(rules, timeout=None))
    seconds(rules.timeout)
    subject = Solver(
        solver,
        checked_order(order),
        constraints.ranges,
        checked_part(returns),
        frozenset(checked_part(part, "multiplicity") for part in listed(require, "require")),
        rules,
        seconds(timeout) or None,
    )
    problems = generate(constraints, seed=seed, family=family)
    limit = DEFAULT_CASES if cases is None else whole(cases, "cases", 1)
    report = _run(subject, itertools.islice(problems, limit), may_stop_early=cases is None)
    report.findings = _merged(_shrunk(found, subject, constraints) for found in report.findings)
    if check and not report:
        raise CampaignFailed(report)
    return report


def _finding(solver: Solver, problem: Problem, outcome: Outcome) -> Finding:
    call = solver.call_text(problem)
    return Finding(outcome.kind, outcome.message, problem, outcome.claim, call, problem)


def _counts_towards_a_stop(problem: Problem, outcome: Outcome) -> bool:
    """Most floating-point solvers are wrong on extreme cases, and an ordinary one may follow."""
    is_extreme = problem.precision != "exact" and problem.regime == "extreme"
    return outcome.status == "failed" and not (is_extreme and outcome.verdict is not None)


def _run(solver: Solver, problems: Iterable[Problem], may_stop_early: bool) -> Report:
    report = Report(gaps=[ONLY_CONSTANTS] + ([NO_VALUES] if solver.rules.tolerances else []))
    findings: dict[tuple[str, str], Finding] = {}
    cases_since_failure = 0
    for problem in problems:
        outcome = solver.test(problem)
        report._enter(problem, outcome)
        key = outcome.kind, problem.regime
        if key in findings:
            findings[key].count += 1
        elif outcome.status == "failed":
            findings[key] = _finding(solver, problem, outcome)
        if cases_since_failure or _counts_towards_a_stop(problem, outcome):
            cases_since_failure += 1
        has_enough = outcome.kind == "timeout" or cases_since_failure > CASES_AFTER_A_FAILURE
        if may_stop_early and has_enough:
            report.notes.append("stopped early, with failures to look at; cases=N runs on")
            break
    report.findings = list(findings.values())
    return report


def _shrunk(finding: Finding, solver: Solver, constraints: Constraints) -> Finding:
    # Each step towards a smaller hang would cost a whole timeout, so far less is taken for one.
    hasty = dataclasses.replace(solver, timeout=solver.timeout and solver.timeout / 10)
    hangs = 0

    def fails_alike(candidate: Problem) -> bool:
        nonlocal hangs
        if hangs == MOST_HANGS_WHILE_SHRINKING:
            return False
        kind = hasty.test(candidate).kind
        hangs += kind == "timeout"
        return kind == finding.kind

    smallest = shrink(finding.problem, fails_alike, constraints)
    if smallest == finding.problem:
        return finding
    confirmed = solver.test(smallest)
    if confirmed.kind != finding.kind:
        note = "not shrunk: it may depend on the cases before it, on time or on chance"
        return dataclasses.replace(finding, note=note)
    simpler = _finding(solver, smallest, confirmed)
    return dataclasses.replace(simpler, original=finding.original, count=finding.count)


def _merged(findings: Iterable[Finding]) -> list[Finding]:
    """Those that shrank into the same regime become one."""
    kept: dict[tuple[str, str], Finding] = {}
    for finding in sorted(findings, key=lambda found: REGIMES.index(found.problem.regime)):
        first = kept.setdefault((finding.kind, finding.problem.regime), finding)
        first.count += finding.count if first is not finding else 0
    return list(kept.values())
