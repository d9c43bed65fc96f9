"""A solver's answer."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterable, Sequence
from ctypes import c_int64, pointer
from typing import Any, Literal, get_args

from . import _structs as c
from ._library import InputError
from ._numbers import Number, complex_parts, in_sequence, listed, packed, unpacked, whole

Part = Literal["values", "complex_values", "roots", "count", "upper_bound", "lower_bound"]
PARTS: tuple[str, ...] = get_args(Part)


@dataclasses.dataclass(frozen=True, kw_only=True)
class Claim:
    """Each part that is not None is judged.

    values          the real roots in the range, approximately, in any order
    complex_values  all the roots, as complex numbers or pairs, each as often as its multiplicity
    roots           isolating intervals, each (lo, hi) or (lo, hi, multiplicity)
    count           of the distinct real roots in the range
    upper_bound     on the positive roots, as is lower_bound
    """

    values: Iterable[Number] | None = None
    complex_values: Iterable[Any] | None = None
    roots: Iterable[Sequence[Any]] | None = None
    count: int | None = None
    upper_bound: Number | None = None
    lower_bound: Number | None = None

    def __post_init__(self) -> None:
        # A generator would claim no roots when it is read again.
        for part in ("values", "complex_values"):
            if getattr(self, part) is not None:
                object.__setattr__(self, part, listed(getattr(self, part), part))
        if self.roots is not None:
            rows = [tuple(in_sequence(root, "an interval")) for root in listed(self.roots, "roots")]
            object.__setattr__(self, "roots", rows)

    @property
    def parts(self) -> list[str]:
        """The names of the parts that are present."""
        return [part for part in PARTS if getattr(self, part) is not None]

    @property
    def covered(self) -> list[str]:
        """Those, and "multiplicity" if every interval has one."""
        has_all = self.roots is not None and all(len(root) == 3 for root in self.roots)
        return self.parts + ["multiplicity"] * has_all

    def __repr__(self) -> str:
        return f"Claim({', '.join(f'{part}={getattr(self, part)!r}' for part in self.parts)})"


def checked_part(part: str, *others: str) -> str:
    if part not in PARTS + others:
        choices = ", ".join(PARTS + others)
        raise InputError(f"no part of a claim is named {part!r}; the choices are: {choices}")
    return part


def as_claim(answer: Any, part: str) -> Claim:
    """An answer that is no Claim is that part of one."""
    claim = answer if isinstance(answer, Claim) else Claim(**{checked_part(part): answer})
    if not claim.parts:
        raise InputError(f"the answer is {answer!r}, which claims nothing")
    return claim


def _real(value: Any) -> Any:
    if (parts := complex_parts(value)) and parts[1] != 0:
        raise InputError(
            f"the value {value} is not real; all the roots are claimed as complex_values, "
            'with returns="complex_values" or in a Claim'
        )
    return value


def _re_and_im(value: Any) -> list[Any]:
    if parts := complex_parts(value):
        return list(parts)
    if isinstance(value, str) or not isinstance(value, Iterable):
        return [value, 0]
    pair = in_sequence(value, "a complex value")
    if len(pair) != 2:
        raise InputError("a complex value is a number or a pair (re, im)")
    return pair


def _integer(x: Any, what: str) -> int:
    return whole(x, what, -(2**63))


def _interval_fields(rows: list[Sequence[Any]]) -> dict[str, Any]:
    lengths = {len(row) for row in rows}
    if lengths not in (set(), {2}, {3}):
        raise InputError("the roots must all be (lo, hi), or all be (lo, hi, multiplicity)")
    fields: dict[str, Any] = {"roots": pointer(packed([end for row in rows for end in row[:2]]))}
    if lengths == {3}:
        multiplicities = [_integer(row[2], "a multiplicity") for row in rows]
        fields["multiplicities"] = (c_int64 * len(rows))(*multiplicities)
    return fields


def struct_of_claim(claim: Claim) -> c.Claim:
    fields = {} if claim.roots is None else _interval_fields(list(claim.roots))
    if claim.values is not None:
        fields["values"] = pointer(packed([_real(value) for value in claim.values]))
    if claim.complex_values is not None:
        parts = [part for value in claim.complex_values for part in _re_and_im(value)]
        fields["complex_values"] = pointer(packed(parts))
    if claim.count is not None:
        fields["count"] = pointer(c_int64(_integer(claim.count, "the count")))
    for bound in ("upper_bound", "lower_bound"):
        if getattr(claim, bound) is not None:
            fields[bound] = pointer(packed([getattr(claim, bound)]))
    return c.Claim(**fields)


def _numbers_of(numbers: c.Numbers, prefers_floats: bool) -> list[Any]:
    exact, nearest = unpacked(numbers, False), unpacked(numbers, True)
    return [y if prefers_floats and x == y else x for x, y in zip(exact, nearest)]


def claim_of(fields: c.Claim, prefers_floats: bool) -> Claim:
    """Each number keeps its exact value. Approximate ones are floats wherever they can be."""
    parts: dict[str, Any] = {}
    if fields.values:
        parts["values"] = _numbers_of(fields.values.contents, True)
    if fields.complex_values:
        flat = _numbers_of(fields.complex_values.contents, True)
        parts["complex_values"] = [
            complex(*pair) if all(isinstance(x, float) for x in pair) else pair
            for pair in zip(flat[::2], flat[1::2])
        ]
    if fields.roots:
        ends = _numbers_of(fields.roots.contents, prefers_floats)
        details = [fields.multiplicities[: len(ends) // 2]] if fields.multiplicities else []
        parts["roots"] = list(zip(ends[::2], ends[1::2], *details))
    if fields.count:
        parts["count"] = fields.count[0]
    for bound in ("upper_bound", "lower_bound"):
        if number := getattr(fields, bound):
            (parts[bound],) = _numbers_of(number.contents, prefers_floats)
    return Claim(**parts)
