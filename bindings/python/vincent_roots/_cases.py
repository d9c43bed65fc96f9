"""Generating and shrinking problems."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, cast

from . import _structs as c
from ._library import InputError, Owned, Test, or_default
from ._numbers import Number, whole
from ._problem import Basis, Precision, Problem, Range
from ._problem import handed_problem, packed_domain, problem_of, range_text, struct_of
from ._verdict import Ends


class Unstated(str):
    """A default, which a hunt may replace."""


@dataclass(frozen=True, kw_only=True)
class Constraints:
    """What a solver can take. Each field is the program's flag of that name.

    Unlike the program, it gives doubles by default. With precision="exact" it gives ints.
    """

    precision: Precision = cast(Precision, Unstated("binary64"))
    degree: int | None = None
    min_degree: int | None = None
    max_degree: int | None = None
    leading_zeros: bool = False
    square_free: bool = False
    max_bits: int | None = None
    max_exponent: int | None = None
    basis: Basis = "monomial"
    domain: Sequence[Number] | None = None
    range: str | Range | None = None
    ranges: bool = False
    range_ends: Ends | None = None


def struct_of_constraints(given: Constraints | None) -> c.Constraints:
    given = or_default(given, Constraints)
    limits = {
        name: whole(getattr(given, name), name, 0 if name == "min_degree" else 1)
        for name in ("min_degree", "max_degree", "max_bits", "max_exponent")
        if getattr(given, name) is not None
    }
    if given.degree is not None:
        if "min_degree" in limits or "max_degree" in limits:
            raise InputError("degree cannot be combined with min_degree or max_degree")
        limits["min_degree"] = limits["max_degree"] = whole(given.degree, "degree", 1)
    if given.leading_zeros and given.degree is None:
        raise InputError("leading_zeros needs degree")
    if given.max_bits is not None and given.precision != "exact":
        raise InputError('max_bits is for ints, with precision="exact"; floats have max_exponent')
    return c.Constraints(
        precision=given.precision,
        basis=given.basis,
        domain=packed_domain(given.domain),
        range=range_text(given.range),
        range_ends=given.range_ends,
        ranges=given.ranges,
        square_free=given.square_free,
        leading_zeros=given.leading_zeros,
        **limits,
    )


def generate(
    constraints: Constraints | None = None, *, seed: int = 1, family: str | None = None
) -> Iterator[Problem]:
    """An endless series of hard problems, the same for a seed on every platform."""
    seed = whole(seed, "the seed", 0, 2**64 - 1)
    stream = Owned("stream_new", struct_of_constraints(constraints), seed, family)

    def problems() -> Iterator[Problem]:
        while True:
            yield handed_problem("stream_next", stream.address)

    return problems()


def problem_from_bytes(constraints: Constraints | None, data: bytes) -> Problem:
    return handed_problem("case_from_bytes", struct_of_constraints(constraints), data, len(data))


def shrink(
    problem: Problem, fails: Callable[[Problem], bool], constraints: Constraints | None = None
) -> Problem:
    """The simplest problem found that meets the constraints and fails. `problem` is taken to fail.

    By default the constraints are the problem's own precision, basis, domain and range.
    """
    raised: list[BaseException] = []

    def test(candidate: Any, _context: Any) -> int:
        try:
            return 1 if fails(problem_of(candidate.contents)) else 0
        except BaseException as error:  # ctypes would print it and go on
            raised.append(error)
            return -1

    limits = struct_of_constraints(constraints or _constraints_around(problem))
    smallest = handed_problem("shrink", struct_of(problem), limits, Test(test), None)
    if raised:
        raise raised[0]
    return smallest


def _constraints_around(problem: Problem) -> Constraints:
    is_exact = problem.precision == "exact"
    bits = [x.numerator.bit_length() for x in problem.ascending] if is_exact else []
    return Constraints(
        precision=problem.precision,
        max_degree=max(len(problem.ascending) - 1, 1),
        max_bits=max(*bits, 256) if is_exact else None,
        basis=problem.basis,
        domain=problem.domain,
        range=problem.range,
    )
