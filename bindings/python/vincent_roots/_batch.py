"""Judging a table of answers in one call."""

from __future__ import annotations

import reprlib
from array import array
from collections.abc import Sequence
from ctypes import c_uint8, pointer
from typing import Any, Literal, NamedTuple

from . import _structs as c
from ._library import InputError, call, or_default
from ._numbers import Number, doubles_in, listed
from ._problem import Basis, Order, Precision, Range, checked_order, packed_domain, range_text
from ._verdict import Rules, require_tolerance, struct_of_rules

Values = Literal["values", "complex_values"]


class _Table(NamedTuple):
    """Rows of one width, of which each uses only so many places."""

    cells: Any
    used: Any
    width: int
    is_complex: bool


def _address(cells: Any) -> int:
    return int(cells.buffer_info()[0] if isinstance(cells, array) else cells.ctypes.data)


def _is_array(rows: Any) -> bool:
    return hasattr(rows, "dtype") and rows.dtype != object


def _rows_of(rows: Any, what: str, is_complex: bool) -> list[list[float]]:
    given = listed(rows, what)
    found: list[Any] = [doubles_in(row, is_complex) for row in given]
    if None in found:
        row = found.index(None)
        kind = "floats or complex numbers" if is_complex else "floats"
        shown = reprlib.repr(given[row])
        raise InputError(f"row {row}: {what} must be lists of {kind}, not {shown}")
    return found


def _problem_table(problems: Any, order: str) -> _Table:
    step = 1 if order == "ascending" else -1
    if _is_array(problems):
        from ._vectorized import table_of

        table = table_of(problems, "the problems")
        if table.dtype.kind == "c":
            raise InputError("the coefficients must be real")
        return _Table(table[:, ::step].copy(), range(len(table)), table.shape[1], False)
    rows = _rows_of(problems, "the problems", False)
    length = len(rows[0]) if rows else 0
    cells = array("d")
    for index, row in enumerate(rows):
        if len(row) != length:
            raise InputError(f"row {index}: it has {len(row)} coefficients, and row 0 has {length}")
        cells.fromlist(row[::step])
    return _Table(cells, range(len(rows)), length, False)


def _answer_table(answers: Any, returns: str | None) -> _Table:
    if returns not in (None, "values", "complex_values"):
        raise InputError(f"a batch holds values or complex_values, not {returns!r}")
    if _is_array(answers):
        from ._vectorized import as_part, table_of, without_padding

        table, used = without_padding(as_part(table_of(answers, "the answers"), returns))
        return _Table(table, used, table.shape[1], table.dtype.kind == "c")
    is_complex = returns == "complex_values"
    rows = _rows_of(answers, "the answers", is_complex)
    longest = max(map(len, rows), default=0)
    cells = array("d")
    for row in rows:
        cells.fromlist(row + [0.0] * (longest - len(row)))
    used = array("L", [len(row) >> is_complex for row in rows])
    return _Table(cells, used, longest >> is_complex, is_complex)


def _marks(
    function: str,
    problems: Any,
    answers: Any,
    rules: Rules,
    order: str,
    returns: str | None,
    precision: str | None,
    **setting: Any,
) -> bytes:
    posed, given = _problem_table(problems, checked_order(order)), _answer_table(answers, returns)
    if len(posed.used) != len(given.used):
        raise InputError(f"there are {len(posed.used)} problems, but {len(given.used)} answers")
    is_single = getattr(problems, "dtype", None) == "float32"
    fields = c.Problem(
        precision=precision or ("binary32" if is_single else None),
        basis=setting["basis"],
        domain=packed_domain(setting["domain"]),
        range=range_text(setting["where"]),
    )
    batch = c.Batch(
        count=len(posed.used),
        ascending=_address(posed.cells),
        length=posed.width,
        values=_address(given.cells),
        width=given.width,
        used=_address(given.used),
        is_complex=given.is_complex,
        setting=pointer(fields),
    )
    marks = (c_uint8 * batch.count).from_buffer(bytearray([c.UNDECIDED]) * batch.count)
    call(function, marks, batch, struct_of_rules(rules))
    return bytes(marks)


def judge_batch(
    problems: Any,
    answers: Any,
    rules: Rules,
    *,
    order: Order,
    returns: Values | None = None,
    precision: Precision | None = None,
    basis: Basis = "monomial",
    domain: Sequence[Number] | None = None,
    range: str | Range | None = None,
) -> list[bool | None]:
    """Whether each row of `answers` is correct for that row of `problems`; None if undecided.

    Both are NumPy arrays, or lists of lists of floats. In an array of answers a NaN is an unused
    place, and complex numbers claim all the roots. The last four keywords are those of a Problem.
    """
    rules = or_default(rules, Rules)
    require_tolerance(["values"], rules)
    setting = {"basis": basis, "domain": domain, "where": range}
    marks = _marks("judge_batch", problems, answers, rules, order, returns, precision, **setting)
    return list(map((True, False, None, None).__getitem__, marks))


def grade_batch(
    problems: Any,
    answers: Any,
    rules: Rules | None = None,
    *,
    order: Order,
    returns: Values | None = None,
    precision: Precision | None = None,
    basis: Basis = "monomial",
    domain: Sequence[Number] | None = None,
    range: str | Range | None = None,
) -> list[str]:
    """Like `judge_batch`, but each row is "sound", "inaccurate", "gross" or "undecided"."""
    rules = or_default(rules, Rules)
    setting = {"basis": basis, "domain": domain, "where": range}
    marks = _marks("grade_batch", problems, answers, rules, order, returns, precision, **setting)
    return list(map(("sound", "inaccurate", "gross", "undecided").__getitem__, marks))
