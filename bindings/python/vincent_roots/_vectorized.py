"""Tables of problems and answers in NumPy's arrays. Only those who pass arrays import this."""

from __future__ import annotations

import reprlib
from ctypes import POINTER, c_double, cast
from typing import Any

import numpy

from . import _structs as c
from ._clock import OutOfTime
from ._library import InputError, call
from ._numbers import source_of
from ._problem import Problem
from ._solver import MISHAPS, Solver


def table_of(given: Any, what: str) -> Any:
    """As doubles or pairs of doubles, with nothing rounded."""
    if not isinstance(given, numpy.ndarray) or given.ndim != 2 or given.dtype.kind not in "iufc":
        shape = f"one of shape {given.shape}" if hasattr(given, "shape") else reprlib.repr(given)
        raise InputError(f"{what} must be a 2-dimensional array of numbers, not {shape}")
    table = numpy.ma.filled(given.astype(complex if given.dtype.kind == "c" else float), numpy.nan)
    if given.dtype.kind in "iu" or given.itemsize > table.itemsize:
        is_rounded = abs(table) >= 2**53 if given.dtype.kind in "iu" else table != given
        for row in numpy.flatnonzero((is_rounded & ~numpy.isnan(table)).any(axis=1)):
            raise InputError(f"row {row}: {what} must be doubles")
    return numpy.ascontiguousarray(table)


def without_padding(table: Any) -> tuple[Any, Any]:
    """With each row's NaNs moved to its end, and the number of places before those."""
    is_unused = numpy.isnan(table) & ~numpy.isinf(table)
    if (is_unused[:, :-1] > is_unused[:, 1:]).any():
        table = numpy.take_along_axis(table, is_unused.argsort(axis=1, kind="stable"), axis=1)
    return numpy.ascontiguousarray(table), (~is_unused).sum(axis=1, dtype=numpy.uintp)


def as_part(table: Any, part: str | None) -> Any:
    """Complex exactly if it stands for all the roots. With no part named, its type tells."""
    if part == "values" and table.dtype.kind == "c":
        for row in numpy.flatnonzero(((table.imag != 0) & ~numpy.isnan(table)).any(axis=1)):
            raise InputError(f'row {row}: a value is not real; say returns="complex_values"')
        return numpy.where(numpy.isnan(table) & ~numpy.isinf(table), numpy.nan, table.real)
    return table.astype(complex, copy=False) if part == "complex_values" else table


def _view(pointer: Any, *shape: int) -> Any:
    return numpy.ctypeslib.as_array(pointer, shape)


class VectorizedSolver(Solver):
    """It takes an array with a row for each problem, all of one length."""

    dtype = "float64"

    def call_text(self, problem: Problem) -> str:
        rows = [getattr(problem, self.order)] + [problem.range[:2]] * self.takes_range
        dtype = "" if self.dtype == "float64" else f", dtype={self.dtype!r}"
        words = [f"numpy.array([[{', '.join(map(source_of, row))}]]{dtype})" for row in rows]
        return f"{self.name}({', '.join(words)})"

    def _answer_all(self, task: c.Task) -> None:
        lengths = _view(task.lengths, task.count)
        for length in numpy.unique(lengths):
            if isinstance(self._answer(task, numpy.flatnonzero(lengths == length)), OutOfTime):
                # The library would stop at the first row with no answer, and miss the hang.
                counts = _view(task.counts, task.count)
                counts[counts == c.UNANSWERED] = c.SKIP
                return

    def _answer(self, task: c.Task, rows: Any) -> BaseException | str | None:
        """If the solver fails, the rows are halved until one is to blame. It leaves off at a hang.

        If it fails on no half, the first row is blamed. Gives the last failure.
        """
        failure = self._try_rows(task, rows)
        if failure is not None and len(rows) > 1:
            self.clock.hurry(task.is_hasty or isinstance(failure, OutOfTime))
            blamed = None
            for half in numpy.array_split(rows, 2):
                if not isinstance(blamed, OutOfTime):
                    blamed = self._answer(task, half) or blamed
            if blamed is not None:
                return blamed
        if isinstance(failure, str):
            call("fail", None, task, int(rows[0]), "bad-reply", failure)
        elif failure is not None:
            self._report(task, int(rows[0]), failure)
        return failure

    def _try_rows(self, task: c.Task, rows: Any) -> BaseException | str | None:
        """Gives what the solver raised, or what is wrong with the form of its answer."""
        table = _view(task.ascending, task.count, task.stride)[rows, : task.lengths[rows[0]]]
        tables = [table if self.order == "ascending" else table[:, ::-1]]
        tables += [_view(task.ends, task.count, 2)[rows]] if self.takes_range else []
        arguments = [numpy.ascontiguousarray(each, self.dtype) for each in tables]
        try:
            try:
                self.clock.call = arguments
                answer = self.function(*arguments)
            finally:
                self.clock.call = None
        except MISHAPS as error:
            return error
        try:
            values, used = without_padding(as_part(table_of(answer, "the answer"), self.returns))
        except InputError as error:
            return str(error)
        if len(values) != len(rows):
            return f"the answer has {len(values)} rows, and the problems have {len(rows)}"
        doubles = numpy.ascontiguousarray(values[:, : int(used.max())]).view(float)
        if doubles.shape[1] > task.room:
            return f"the answer has {used.max()} values, which is more than fits"
        numbers = _view(cast(task.numbers, POINTER(c_double)), task.count, task.room)
        numbers[rows, : doubles.shape[1]] = doubles
        _view(task.is_complex, task.count)[rows] = values.dtype.kind == "c"
        _view(task.counts, task.count)[rows] = used
        return None
