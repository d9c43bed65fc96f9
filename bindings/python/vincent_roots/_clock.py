"""A limit on the processor time of each call of a solver."""

from __future__ import annotations

import math
import signal
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any


class OutOfTime(BaseException):
    """No Exception, so that a solver's own handlers let it through."""


class Clock:
    """One timer ticks through the whole run, so that a call costs no system call.

    A busy machine does not use up processor time, and its signal is not pytest-timeout's.
    """

    def __init__(self, timeout: float) -> None:
        self._timeout = timeout  # 0 for none
        self.limit = timeout
        self.call: object = None  # a new object for each call, while that runs
        self._seen: object = None
        self._seen_at = 0.0

    def hurry(self, is_hasty: bool) -> None:
        self.limit = self._timeout / 10 if is_hasty else self._timeout

    @contextmanager
    def running(self) -> Iterator[None]:
        """The caller may have the same timer. Its handler is still called, and it is put back."""
        outer = signal.getsignal(signal.SIGVTALRM)
        is_main = threading.current_thread() is threading.main_thread()
        if not self._timeout or not is_main or outer is None:  # None: set from C
            yield
            return
        delay, interval = signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        due = time.process_time() + delay if delay else math.inf

        def tick(number: int, frame: Any) -> None:
            nonlocal due
            now = time.process_time()
            if now >= due and callable(outer):
                due = now + interval if interval else math.inf
                outer(number, frame)
            if self.call is None or self.call is not self._seen:
                self._seen, self._seen_at = self.call, now
            elif now - self._seen_at >= self.limit:
                self._seen_at = now
                raise OutOfTime

        period = min(max(self._timeout / 50, 0.001), 0.05, delay or math.inf)
        try:
            signal.signal(signal.SIGVTALRM, tick)
            signal.setitimer(signal.ITIMER_VIRTUAL, period, period)
            yield
        finally:
            signal.setitimer(signal.ITIMER_VIRTUAL, 0)
            signal.signal(signal.SIGVTALRM, outer)
            if due < math.inf:
                left = max(due - time.process_time(), 1e-6)
                signal.setitimer(signal.ITIMER_VIRTUAL, left, interval)
