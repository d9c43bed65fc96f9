"""Hunts and campaigns on a Python function. The library has the loop, and the rules for a pass."""

from __future__ import annotations

import dataclasses
from collections.abc import Callable, Iterable
from typing import Any, Literal

from . import _numbers
from . import _structs as c
from ._cases import Constraints, Unstated, struct_of_constraints
from ._claim import Part, checked_part
from ._library import InputError, Undecided, or_default
from ._numbers import listed, whole
from ._problem import Order, checked_order
from ._report import CampaignFailed, Report, report_of
from ._solver import Solver
from ._verdict import Rules, require_tolerance, struct_of_rules

Required = Iterable[Part | Literal["multiplicity"]]


def campaign(
    solver: Callable[..., Any],
    constraints: Constraints | None = None,
    rules: Rules | None = None,
    *,
    order: Order,
    returns: Part | None = None,
    require: Required = (),
    cases: int | None = None,
    seed: int = 1,
    family: str | None = None,
    timeout: float | None = 10,
    check: bool = True,
    vectorized: bool = False,
    grade: bool = False,
) -> Report:
    """Sends hard problems to `solver`, judges each answer exactly, and shrinks the failures.

    The solver gets a list of coefficients in `order`, and with Constraints(ranges=True) a Range
    too. It returns a Claim, or only the part of one that `returns` names ("values" by default), or
    it raises Skip. Any other exception is a finding, and so is a call that takes `timeout` seconds
    of processor time. With `require`, so is a skip, or a Claim that lacks one of those parts.

    A `vectorized` solver gets an (N, n + 1) array, and with ranges an (N, 2) array of their ends.
    It returns an (N, k) array that is padded with NaN. A complex one claims all the roots.

    With grade=True there is no tolerance, and only a gross answer fails.

    Raises CampaignFailed unless the solver passes. With check=False it returns that report too.
    """
    __tracebackhide__ = True  # pytest then shows the caller's line
    constraints, rules = or_default(constraints, Constraints), or_default(rules, Rules)
    subject = _solver_for(solver, constraints, order, returns, timeout, vectorized)
    plan = _plan(listed(require, "require"), cases, seed, family, grade=grade)
    try:
        handed = subject.run(
            "campaign", struct_of_constraints(constraints), struct_of_rules(rules), plan
        )
    except InputError as error:
        if "values need" in str(error):  # the library would name the program's flags
            require_tolerance(["values"], rules)
        raise
    report = report_of(handed, subject.call_text)
    if check and not report:
        raise CampaignFailed(report)
    return report


def hunt(
    solver: Callable[..., Any],
    constraints: Constraints | None = None,
    rules: Rules | None = None,
    *,
    order: Order,
    degree: int | None = None,
    returns: Part | None = None,
    require: Required = (),
    seconds: float | None = None,
    cases: int | None = None,
    seed: int = 1,
    family: str | None = None,
    timeout: float | None = 10,
    check: bool = True,
    vectorized: bool = False,
) -> Report:
    """Searches for the worst faults of `solver`, which is as for `campaign`. It needs no tolerance.

    It runs for `seconds` (20 by default), or for `cases`, which is repeatable. Unless the
    constraints say otherwise, the solver gets doubles between 2^-20 and 2^20 in size, or ints if it
    returns intervals, counts or bounds.

    Raises CampaignFailed for a gross answer, and Undecided if too little was judged for a pass.
    With check=False it returns those reports too.
    """
    __tracebackhide__ = True
    constraints, rules = or_default(constraints, Constraints), or_default(rules, Rules)
    if degree is not None:
        if constraints.degree not in (None, degree):
            raise InputError("the degree differs from that of the constraints")
        constraints = dataclasses.replace(constraints, degree=degree)
    if isinstance(constraints.precision, Unstated) and constraints.max_bits is not None:
        constraints = dataclasses.replace(constraints, precision="exact")
    subject = _solver_for(solver, constraints, order, returns, timeout, vectorized)
    required = listed(require, "require")
    plan = _plan(required, cases, seed, family, seconds=_numbers.seconds(seconds, "seconds"))
    limits = struct_of_constraints(constraints)
    if isinstance(constraints.precision, Unstated) and not vectorized:
        limits.precision = None  # the library chooses
    handed = subject.run("hunt", limits, struct_of_rules(rules), plan)
    report = report_of(handed, subject.call_text)
    report.is_hunt = True
    if advice := handed.read(c.Report).advice:
        keywords = {
            "order": order,
            "returns": returns,
            "require": required or None,
            "vectorized": vectorized or None,
            "seed": None if seed == 1 else seed,
            "family": family,
        }
        _advise(report, advice.contents, subject.name, constraints, rules, keywords)
    if check and not report:
        raise CampaignFailed(report) if report.failed else Undecided(str(report))
    return report


def _solver_for(
    function: Callable[..., Any],
    constraints: Constraints,
    order: str,
    returns: str | None,
    timeout: float | None,
    is_vectorized: bool,
) -> Solver:
    if not callable(function):
        raise TypeError("the solver must be a function")
    part = None if returns is None else checked_part(returns)
    fields = function, checked_order(order), constraints.ranges, part, _numbers.seconds(timeout)
    if not is_vectorized:
        return Solver(*fields)
    if constraints.precision == "exact" or part not in (None, "values", "complex_values"):
        raise InputError("a vectorized solver takes floats, and returns values or complex_values")
    from ._vectorized import VectorizedSolver

    solver = VectorizedSolver(*fields)
    solver.dtype = "float32" if constraints.precision == "binary32" else "float64"
    return solver


def _plan(
    required: list[str], cases: int | None, seed: int, family: str | None, **others: Any
) -> c.Plan:
    return c.Plan(
        cases=0 if cases is None else whole(cases, "cases", 1),
        seed=whole(seed, "the seed", 0, 2**64 - 1),
        family=family,
        require=",".join(checked_part(part, "multiplicity") for part in required) or None,
        **others,
    )


def _source_of(settings: Constraints | Rules) -> str:
    """Without the fields that have their defaults."""
    values = ((each, getattr(settings, each.name)) for each in dataclasses.fields(settings))
    words = [f"{each.name}={value!r}" for each, value in values if value != each.default]
    return f"{type(settings).__name__}({', '.join(words)})"


def _advise(
    report: Report,
    advice: c.Advice,
    name: str,
    constraints: Constraints,
    rules: Rules,
    keywords: dict[str, Any],
) -> None:
    """Writes the library's advice as a call of `campaign`."""
    unset: dict[str, Any] = dict.fromkeys(c.MEASURES)
    met = {each: float(getattr(advice, each)) for each in c.MEASURES if getattr(advice, each)}
    held = dataclasses.replace(rules, **{**unset, **met})
    if met:
        report.rules = held
        who = "Apart from its gross faults, the solver" if report.failed else "The solver"
        share = " in 99% of a campaign's cases" if advice.has_misses else ""
        report.notes.append(f"{who} meets {_source_of(held)}{share}.")
    # There are no baselines here to excuse a few misses, so then the grade takes their place.
    has_values = any(part.endswith("values") for part in report.claims)
    by_grade = advice.has_misses if met else has_values or not report.claims
    held = dataclasses.replace(rules, **unset) if by_grade else held
    sent = dataclasses.replace(
        constraints, precision=advice.precision.decode(), max_exponent=advice.max_exponent or None
    )
    keywords = {**keywords, "cases": advice.cases, "grade": by_grade or None}
    words = [name, _source_of(sent)] + [_source_of(held)] * (held != Rules())
    words += [f"{key}={value!r}" for key, value in keywords.items() if value is not None]
    report.campaign_call = f"campaign({', '.join(words)})"
    exact_aim = "hold it to that" if met else "judge each answer"
    aim = "allow it no gross answer" if by_grade else exact_aim
    report.notes.append(f"To {aim} in a test:\n  {report.campaign_call}")
