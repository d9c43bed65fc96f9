"""Exact roots."""

from __future__ import annotations

import decimal
import math
import operator
from collections.abc import Callable
from ctypes import c_double, c_int
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Literal

from . import _structs as c
from ._library import InputError, Owned, call
from ._numbers import Number, fraction_of, seconds, text_of, whole
from ._problem import Order, Polynomial, Problem, as_problem, struct_of

Mode = Literal["nearest", "down", "up", "zero"]
_DIGITS = decimal.Context(prec=17, Emax=decimal.MAX_EMAX, Emin=decimal.MIN_EMIN)


class Root:
    """A real algebraic number, which compares exactly with other roots and with numbers.

    Either `lo` and `hi` are both the root, or it is the only root strictly between them.
    """

    def __init__(self, owner: Owned, problem: Problem, index: int) -> None:
        root = owner.read(c.Roots).roots[index].contents
        self._owner = owner
        self._source = problem, index
        self._value = root.value
        self.lo = fraction_of(root.lo)
        self.hi = fraction_of(root.hi)
        self.multiplicity: int = root.multiplicity

    def to_float(
        self, mode: Mode = "nearest", precision: Literal["binary32", "binary64"] = "binary64"
    ) -> float:
        """Correctly rounded."""
        rounded = c_double()
        call("round", rounded, self._value, precision, mode)
        return rounded.value

    def to_decimal(self, digits: int, mode: Mode = "nearest") -> str:
        """Correctly rounded to that many significant digits."""
        return Owned("round_decimal", self._value, whole(digits, "digits", 1), mode).text()

    def __float__(self) -> float:
        return self.to_float()

    def __reduce__(self) -> tuple[Any, ...]:
        return _root_of, self._source

    def __repr__(self) -> str:
        times = f", {self.multiplicity} times" if self.multiplicity > 1 else ""
        return f"<Root {self.to_decimal(17)}{times}>"

    def _holds(self, relation: Callable[[Any, Any], bool], other: Any) -> bool:
        if isinstance(other, float) and not math.isfinite(other):
            return relation(0.0, other)
        sign = c_int()
        if isinstance(other, Root):
            call("compare", sign, self._value, other._value)
        else:
            call("compare_string", sign, self._value, text_of(other))
        return relation(sign.value, 0)

    def __eq__(self, other: object) -> bool:
        try:
            return self._holds(operator.eq, other)
        except InputError:
            return NotImplemented

    def __lt__(self, other: Root | Number) -> bool:
        return self._holds(operator.lt, other)

    def __le__(self, other: Root | Number) -> bool:
        return self._holds(operator.le, other)

    def __gt__(self, other: Root | Number) -> bool:
        return self._holds(operator.gt, other)

    def __ge__(self, other: Root | Number) -> bool:
        return self._holds(operator.ge, other)


def roots(
    problem: Problem | Polynomial, *, order: Order | None = None, timeout: float | None = None
) -> list[Root]:
    """The distinct real roots, in increasing order. Raises Undecided after `timeout` seconds."""
    posed = as_problem(problem, order)
    handed = Owned("isolate", struct_of(posed), seconds(timeout))
    return [Root(handed, posed, index) for index in range(handed.read(c.Roots).count)]


def _root_of(problem: Problem, index: int) -> Root:
    """Pickles name this function."""
    return roots(problem)[index]


@dataclass(frozen=True, repr=False)
class ComplexRoot:
    """A closed disc that holds one root. A part of its centre is 0 exactly when the root's is."""

    re: Fraction
    im: Fraction
    radius: Fraction
    multiplicity: int

    def __complex__(self) -> complex:
        return complex(float(self.re), float(self.im))

    def __repr__(self) -> str:
        re, im = (_DIGITS.divide(x.numerator, x.denominator) for x in (self.re, self.im))
        times = f", {self.multiplicity} times" if self.multiplicity > 1 else ""
        return f"<ComplexRoot {re:g}{im:+g}j{times}>"


def complex_roots(
    problem: Problem | Polynomial,
    *,
    order: Order | None = None,
    bits: int = 128,
    timeout: float | None = None,
) -> list[ComplexRoot]:
    """All the distinct roots, by their real and then their imaginary parts, each to `bits` bits."""
    posed = struct_of(as_problem(problem, order))
    handed = Owned("isolate_complex", posed, whole(bits, "bits", 1), seconds(timeout))
    found = handed.read(c.ComplexRoots)

    def root_of(disc: c.ComplexRoot) -> ComplexRoot:
        re, im = map(fraction_of, disc.centre.strings[:2])
        return ComplexRoot(re, im, fraction_of(disc.radius), disc.multiplicity)

    return [root_of(found.roots[i].contents) for i in range(found.count)]
