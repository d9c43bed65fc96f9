"""Numbers cross to the library and back at their exact values."""

import operator
import reprlib
import sys
from collections.abc import Iterable, Mapping, Set
from ctypes import c_char_p, c_double
from decimal import Decimal
from fractions import Fraction
from numbers import Complex, Rational, Real
from typing import Any, SupportsFloat, Union

from . import _structs as c
from ._library import InputError

Number = Union[SupportsFloat, str]
"""An int, Fraction, float or Decimal, a number of NumPy, SymPy or mpmath, or text such as "1/3"."""


def text_of(x: Any) -> str:
    """In hexadecimal where it may be long, as Python limits the decimal digits of an int."""
    if isinstance(x, str):
        return x
    if isinstance(x, Decimal):
        return "nan" if x.is_nan() else str(x)
    if isinstance(x, float):
        return float.hex(x)
    if isinstance(x, Rational):
        return f"{int(x.numerator):#x}/{int(x.denominator):#x}"
    if hasattr(x, "_mpf_"):  # mpmath's and SymPy's floats
        negative, mantissa, exponent, _ = x._mpf_
        sign = "-" if negative else ""
        return f"{sign}{int(mantissa):#x}p{exponent}" if mantissa else float(x).hex()
    if hasattr(x, "as_integer_ratio"):  # NumPy's floats, of which the longest is no double
        try:
            return text_of(Fraction(*map(int, x.as_integer_ratio())))
        except (OverflowError, ValueError):
            return float(x).hex()
    if parts := complex_parts(x):
        if parts[1] != 0:
            raise InputError(f"{x} is not a real number")
        return text_of(parts[0])
    raise InputError(f"{reprlib.repr(x)} is not a number with an exact value")


def complex_parts(x: Any) -> tuple[Any, Any] | None:
    """None unless it is a complex number, which in SymPy is an expression such as 1 + 2*I."""
    if isinstance(x, Complex) and not isinstance(x, Real):
        return x.real, x.imag
    if getattr(x, "is_number", False) and hasattr(x, "as_real_imag"):
        re, im = x.as_real_imag()
        return (re, im) if im != 0 else None
    return None


def is_double(x: Any) -> bool:
    return isinstance(x, float) or (isinstance(x, int) and abs(x) < 2**53)


_FLOATS = frozenset([float]).issuperset


def doubles_in(numbers: Any, is_complex: bool) -> list[float] | None:
    """The quick way for a list or an array of doubles; None for anything else.

    A complex number gives its two parts.
    """
    if type(numbers) is not list:
        if not isinstance(numbers, tuple) and getattr(numbers, "ndim", None) != 1:
            return None
        numbers = numbers.tolist() if hasattr(numbers, "tolist") else list(numbers)
    if not is_complex:
        return numbers if _FLOATS(map(type, numbers)) or all(map(is_double, numbers)) else None
    parts = []
    for x in numbers:
        if not isinstance(x, complex) and not is_double(x):
            return None
        parts += [x.real, x.imag]
    return parts


def listed(items: Any, what: str) -> list[Any]:
    if isinstance(items, (str, bytes, bytearray, Mapping)) or not isinstance(items, Iterable):
        raise InputError(f"{what} must be a list, not {reprlib.repr(items)}")
    if getattr(items, "ndim", None) == 0:
        raise InputError(f"{what} must be a list, not the one number {items}")
    return list(items)


def in_sequence(items: Any, what: str) -> list[Any]:
    """Like `listed`, for items whose order matters."""
    if isinstance(items, Set):
        raise InputError(f"{what} must be a list, as a set has no order")
    return listed(items, what)


def packed(numbers: list[Any]) -> c.Numbers:
    count = len(numbers)
    if all(map(is_double, numbers)):
        return c.Numbers(count, (c_double * count)(*numbers), None)
    return c.Numbers(count, None, (c_char_p * count)(*(c.c_string(text_of(x)) for x in numbers)))


def fraction_of(text: bytes) -> Fraction:
    """Through Decimal, which has no limit on its digits."""
    top, _, bottom = text.decode().partition("/")
    return Fraction(Decimal(top)) / Fraction(Decimal(bottom or 1))


def unpacked(numbers: c.Numbers, as_floats: bool) -> tuple[Any, ...]:
    """Floats, or else ints and Fractions. What is not finite is always a float."""

    def number(text: bytes, nearest: float) -> Any:
        if as_floats or text.endswith((b"inf", b"nan")):
            return nearest
        exact = fraction_of(text)
        return exact.numerator if exact.denominator == 1 else exact

    return tuple(number(numbers.strings[i], numbers.doubles[i]) for i in range(numbers.count))


def whole(x: Any, what: str, least: int = 0, most: int = 2**63 - 1) -> int:
    """Checked here, as ctypes would wrap it around in silence."""
    if hasattr(x, "__index__") and least <= operator.index(x) <= most:
        return operator.index(x)
    raise InputError(f"{what} must be a whole number from {least} to {most}, not {source_of(x)}")


def source_of(x: Any) -> str:
    """Like repr, for ints and Fractions of any length too."""
    if isinstance(x, Fraction):
        return f"Fraction({source_of(x.numerator)}, {source_of(x.denominator)})"
    return hex(x) if isinstance(x, int) and x.bit_length() > 2000 else repr(x)


def seconds(timeout: float | None, what: str = "a timeout") -> float:
    """0 stands for None."""
    if timeout is not None and not timeout > 0:
        raise InputError(f"{what} must be above 0, or None")
    return float(min(timeout or 0, sys.float_info.max))
