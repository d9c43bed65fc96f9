"""What a solver is given."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any, Literal, NamedTuple, Union

from . import _structs as c
from ._library import InputError, Owned
from ._numbers import Number, in_sequence, packed, source_of, text_of, unpacked

Order = Literal["ascending", "descending"]
Precision = Literal["exact", "binary32", "binary64"]
Basis = Literal["monomial", "bernstein", "chebyshev"]
Polynomial = Union[str, Iterable[Number]]


class Range(NamedTuple):
    """Where roots are asked for. An end that is missing is -math.inf or math.inf."""

    lo: Any
    hi: Any
    lo_closed: bool
    hi_closed: bool


def range_text(where: str | Range | None) -> str | None:
    if where is None or isinstance(where, str):
        return where
    if not isinstance(where, Range):
        raise InputError('a range says which ends it holds: write "[0, 1)", or use Range')
    left, right = "[" if where.lo_closed else "(", "]" if where.hi_closed else ")"
    return f"{left}{text_of(where.lo)}, {text_of(where.hi)}{right}"


def packed_domain(domain: Sequence[Number] | None) -> c.Numbers:
    return packed([] if domain is None else in_sequence(domain, "a domain"))


def checked_order(order: str | None) -> str:
    if order not in ("ascending", "descending"):
        raise InputError(
            'coefficients need their order: order="descending" if the highest degree comes first, '
            'as for numpy.roots, or order="ascending" if the constant does, as for numpy.polynomial'
        )
    return str(order)


def _ascending(coefficients: Any, order: str | None) -> list[Any]:
    if hasattr(coefficients, "coef"):
        raise InputError(
            f"a {type(coefficients).__name__} has an order, and may have a basis and a domain, "
            "of its own: pass its .coef, and state those"
        )
    numbers = in_sequence(coefficients, "the coefficients")
    return numbers if checked_order(order) == "ascending" else numbers[::-1]


def _implied_precision(numbers: list[Any]) -> str | None:
    """None leaves it to the library, which takes doubles for binary64 if that rounds nothing."""
    if not numbers or all(isinstance(x, int) for x in numbers):
        return "exact"
    return "binary32" if all(getattr(x, "dtype", None) == "float32" for x in numbers) else None


class Problem:
    """A polynomial, number for number as a solver gets it, and the range of the roots asked for.

    `polynomial` is a formula such as "x^2 - 2", or coefficients with their `order`. Each number
    is taken at its exact value, unless `precision` rounds it. Coefficients of NumPy's float32
    imply "binary32". `domain` is where a Bernstein or Chebyshev basis lives.

    The numbers read back as floats in either precision, and otherwise as ints and Fractions.
    """

    def __init__(
        self,
        polynomial: Polynomial,
        *,
        order: Order | None = None,
        precision: Precision | None = None,
        basis: Basis = "monomial",
        domain: Sequence[Number] | None = None,
        range: str | Range | None = None,
    ) -> None:
        is_formula = isinstance(polynomial, str)
        numbers = [] if is_formula else _ascending(polynomial, order)
        fields = c.Problem(
            ascending=packed(numbers),
            formula=polynomial if is_formula else None,
            precision=precision or _implied_precision(numbers),
            basis=basis,
            domain=packed_domain(domain),
            range=range_text(range),
        )
        posed = Owned("pose", fields)
        self._take(posed.read(c.Case))

    def _take(self, case: c.Case) -> None:
        fields = case.problem.contents
        self.precision: Precision = fields.precision.decode()
        self.basis: Basis = fields.basis.decode()
        self.family: str = case.family.decode()
        self.regime: str = case.regime.decode()
        as_floats = self.precision != "exact"
        self.domain: tuple[Any, ...] | None = unpacked(fields.domain, as_floats) or None
        lo, hi = unpacked(case.ends, as_floats)
        self.range = Range(lo, hi, case.lo_closed, case.hi_closed)
        self._coefficients = unpacked(fields.ascending, as_floats)
        self._range: str = fields.range.decode()
        self._text: str = case.text.decode()

    @property
    def ascending(self) -> list[Any]:
        """The coefficients, from the lowest degree up."""
        return list(self._coefficients)

    @property
    def descending(self) -> list[Any]:
        """The coefficients, from the highest degree down."""
        return self.ascending[::-1]

    def _key(self) -> tuple[Any, ...]:
        return self._coefficients, self.precision, self.basis, self.domain, self.range

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Problem) and self._key() == other._key()

    def __hash__(self) -> int:
        return hash(self._key())

    def __str__(self) -> str:
        return self._text

    def __repr__(self) -> str:
        words = [f"[{', '.join(map(source_of, self._coefficients))}]", "order='ascending'"]
        if self.precision != "exact":
            words.append(f"precision={self.precision!r}")
        if self.basis != "monomial":
            words.append(f"basis={self.basis!r}")
        if self.domain:
            words.append(f"domain=({', '.join(map(source_of, self.domain))})")
        if self._range != "(-inf, inf)":
            words.append(f"range={self._range!r}")
        return f"Problem({', '.join(words)})"

    def _repr_pretty_(self, printer: Any, _is_cycle: bool) -> None:
        """Hypothesis would otherwise print the bytes that it was drawn from."""
        printer.text(repr(self))


def problem_of(case: c.Case) -> Problem:
    problem = Problem.__new__(Problem)
    problem._take(case)
    return problem


def handed_problem(function: str, *arguments: Any) -> Problem:
    """Calls a function of the library that hands out a case."""
    handed = Owned(function, *arguments)
    return problem_of(handed.read(c.Case))


def as_problem(given: Problem | Polynomial, order: Order | None) -> Problem:
    return given if isinstance(given, Problem) else Problem(given, order=order)


def struct_of(problem: Problem) -> c.Problem:
    return c.Problem(
        ascending=packed(problem.ascending),
        precision=problem.precision,
        basis=problem.basis,
        domain=packed_domain(problem.domain),
        range=problem._range,
    )
