"""A Python function, as a solver that the library calls."""

from __future__ import annotations

import traceback
from collections.abc import Callable, Generator, Iterator
from ctypes import c_double
from typing import Any

from . import _structs as c
from ._claim import as_claim, struct_of_claim
from ._clock import Clock, OutOfTime
from ._library import InputError, Owned, call
from ._numbers import doubles_in, source_of
from ._problem import Problem, Range, problem_of


class Skip(Exception):
    """A solver raises it for a problem that it does not take."""


# What a solver may raise. Anything else, such as pytest's outcomes, ends the run.
MISHAPS = (Exception, SystemExit, OutOfTime)


class Solver:
    """It takes one problem at a time."""

    def __init__(
        self,
        function: Callable[..., Any],
        order: str,
        takes_range: bool,
        returns: str | None,
        timeout: float,
    ) -> None:
        self.function = function
        self.order = order
        self.takes_range = takes_range
        self.returns = returns
        self.clock = Clock(timeout)

    @property
    def name(self) -> str:
        name = getattr(self.function, "__name__", "")
        return name if name.isidentifier() else "solver"

    def call_text(self, problem: Problem) -> str:
        """The call as source text."""
        words = [f"[{', '.join(map(source_of, getattr(problem, self.order)))}]"]
        if self.takes_range:
            words.append(f"Range({', '.join(map(source_of, problem.range))})")
        return f"{self.name}({', '.join(words)})"

    def run(self, engine: str, *settings: Any) -> Owned:
        """Calls vincent_hunt or vincent_campaign, and gives the report."""
        raised: list[BaseException] = []
        server = self._serve(raised)
        next(server)
        fields = c.Solver(returns=self.returns, solve_task=c.SolveTask(server.send))
        try:
            with self.clock.running():
                return Owned(engine, fields, *settings)
        finally:
            if raised:
                raise raised[0] from raised[0].__cause__

    def _serve(self, raised: list[BaseException]) -> Generator[None, Any, None]:
        """A signal that comes while the library works is handled as Python is next entered.

        In a function that would be before any `try`, and ctypes would print the KeyboardInterrupt
        and go on. A generator is entered inside its `try`.
        """
        try:
            task = yield
            while True:
                self.clock.hurry(task.contents.is_hasty)
                self._answer_all(task.contents)
                task = yield
        except GeneratorExit:
            return
        except BaseException as error:
            self.clock.call = None
            raised.append(error)
        while True:  # a task with no answer ends the run
            yield

    def _arguments(self, task: c.Task) -> list[tuple[Any, ...]]:
        if task.exact:
            problem = problem_of(task.exact.contents)
            rows, ranges = [getattr(problem, self.order)], [problem.range]
        else:
            count, stride = task.count, task.stride
            flat = task.ascending[: count * stride]
            places = zip(range(0, len(flat), stride), task.lengths[:count])
            rows = [flat[start:start + length] for start, length in places]
            if self.order == "descending":
                for row in rows:
                    row.reverse()
            ranges = []
            if self.takes_range:
                ends, closed = task.ends[: 2 * count], task.closed[: 2 * count]
                ranges = list(map(Range, ends[::2], ends[1::2], closed[::2], closed[1::2]))
        return list(zip(rows, ranges) if self.takes_range else zip(rows))

    def _answer_all(self, task: c.Task) -> None:
        function, clock, room, counts = self.function, self.clock, task.room, task.counts
        numbers = (c_double * (task.count * room)).from_address(task.numbers)
        part = self.returns or "values"
        has_values, is_complex = part.endswith("values"), part == "complex_values"
        for row, arguments in enumerate(self._arguments(task)):
            try:
                try:
                    clock.call = arguments
                    answer = function(*arguments)
                    if type(answer) is not list and isinstance(answer, Iterator):
                        answer = list(answer)  # its code runs only now
                finally:
                    clock.call = None
            except MISHAPS as error:
                self._report(task, row, error)
                if isinstance(error, OutOfTime):
                    return
                continue
            doubles = doubles_in(answer, is_complex) if has_values else None
            if doubles is not None and (used := len(doubles)) <= room:
                numbers[row * room:row * room + used] = doubles
                counts[row] = used >> is_complex
                continue
            try:
                call("answer", None, task, row, struct_of_claim(as_claim(answer, part)))
            except InputError as error:
                call("fail", None, task, row, "bad-reply", str(error))

    def _report(self, task: c.Task, row: int, error: BaseException) -> None:
        """Answers the row with what the solver raised."""
        if isinstance(error, Skip):
            task.counts[row] = c.SKIP
        elif isinstance(error, OutOfTime):
            reason = f"no answer in {self.clock.limit} s of processor time"
            call("fail", None, task, row, "timeout", reason)
        else:
            *_, (frame, line) = traceback.walk_tb(error.__traceback__)
            what = traceback.format_exception_only(type(error), error)[0].strip()
            place = f"{frame.f_code.co_filename}, line {line}"
            call("fail", None, task, row, "crash", f"{what} ({place})")
