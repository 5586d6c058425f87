"""A time limit for a long solve, and a way to watch it."""

import time
from collections.abc import Callable

from ..errors import OutOfTime
from . import limits


class Budget:
    """Starts counting when it is made. `progress` hears the share of the work that is done, from 0 to 1."""

    def __init__(self, seconds: float = limits.SECONDS, progress: Callable[[float], None] | None = None):
        self.seconds = seconds
        self._deadline = time.monotonic() + seconds
        self._progress = progress

    def remaining(self) -> float:
        return max(0.0, self._deadline - time.monotonic())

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
