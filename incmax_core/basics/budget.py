"""A time limit for a long solve, and a way to watch it."""

from __future__ import annotations

import math
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from ..errors import OutOfTime
from . import limits

Progress = Callable[[float], None]

_watcher: ContextVar[Progress | None] = ContextVar("watcher", default=None)


class Budget:
    """Starts counting when it is made. `progress` hears the share of the work that is done, from 0 to 1."""

    def __init__(self, seconds: float = limits.SECONDS, progress: Progress | None = None):
        self.seconds = seconds
        self._progress = progress or _watcher.get()
        self._clock = time.thread_time if _watcher.get() else time.monotonic
        self._deadline = self._clock() + seconds

    def remaining(self) -> float:
        return max(0.0, self._deadline - self._clock())

    def check(self, done: float) -> None:
        """Report progress, and give up if the time is over."""
        if self.remaining() == 0:
            raise OutOfTime(
                f"The {self.seconds:g} s budget ran out with about {done:.0%} of the optima proven. "
                "Nothing is shown, because a value that is not proven is not OPT. "
                "Try fewer elements; highly symmetric instances are hard even when they are small."
            )
        if self._progress:
            self._progress(done)

    def for_bounded_work(self) -> Budget:
        """Work that is sure to end soon may finish on a slow machine too, unless the caller is in a hurry."""
        return Budget(math.inf, self._progress) if self.seconds >= limits.SECONDS else self


@contextmanager
def watched(progress: Progress) -> Iterator[None]:
    """Budgets made in here report to `progress`. They count only this thread's time, so others cannot use them up."""
    token = _watcher.set(progress)
    try:
        yield
    finally:
        _watcher.reset(token)
