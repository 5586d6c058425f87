"""Exercises that mark themselves. A kind and a seed always give the same problem."""

from collections.abc import Callable

from incmax_core.errors import IncMaxError, quoted

from .dice import Dice
from .lines import broken_line, reason
from .orderings import beat, ordering
from .problems import KINDS, Mark, Problem
from .sizes import case, next_size, threshold

__all__ = ["KINDS", "Mark", "Problem", "problem"]

# Each tries a bounded number of random instances, and gives None if none of them suits.
_MAKERS: dict[str, Callable[[Dice], Problem | None]] = {
    maker.__name__: maker for maker in (next_size, case, threshold, reason, ordering, broken_line, beat)
}


def problem(kind: str, seed: int) -> Problem:
    if kind not in KINDS:
        raise IncMaxError(f"{quoted(kind)} is not an exercise. Choose from {', '.join(KINDS)}.")
    made = _MAKERS[kind](Dice(f"{kind} {seed}")) or _MAKERS[kind](Dice(f"{kind} 0"))
    assert made, "seed 0 gives a problem of every kind"
    return made
