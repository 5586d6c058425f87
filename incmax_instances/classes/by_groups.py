"""Where only the best group counts, the groups' own values decide two classes, however many elements there are."""

from bisect import bisect_left
from typing import Any

from incmax_core.objective import Objective
from incmax_core.subsets import integers

from ..families.formula import Formula
from ..families.groups import BestGroup
from ..formulas import ROUNDING
from .results import Names, Verdict

ROUNDED = " A gap this small may come from rounding the formula’s values to nine digits."


def largest_jump(f: BestGroup[Any]) -> tuple[Names, Names] | None:
    """The disjoint sets whose union most exceeds the sum of their values. If there are none, f is subadditive.

    One group earns f(A ∪ B), and elements of others only add to f(A) and f(B). So both may lie within that group.
    """
    most, pair = 0, None
    for g, group in enumerate(f.groups):
        values = integers(f.ladder(g))
        for a in range(1, len(group.members) // 2 + 1):
            excess = values[2 * a :] - values[a:-a] - values[a]  # for B with a, a + 1, … elements
            b = a + int(excess.argmax())
            if excess[b - a] > most:
                most, pair = excess[b - a], (group.members[:a], group.members[a : a + b])
    return pair


def rising_gain(f: BestGroup[Any]) -> tuple[Names, Names] | None:
    """S + a and S + b, where a adds more to S + b than to S. If there are none, f is submodular.

    Only a member of its own group can raise what a adds: by itself, or by catching up with a part of a rival group.
    The best such part that the group can still overtake hides the most.
    """
    ladders = [f.ladder(g) for g in range(len(f.groups))]
    parts = sorted((value, g, held) for g, ladder in enumerate(ladders) for held, value in enumerate(ladder))
    for g, ladder in enumerate(ladders):
        members = f.groups[g].members
        below = (parts[k] for k in reversed(range(bisect_left(parts, (ladder[-1],)))))
        alone = (0, g, 0)
        for floor, rival, held in (alone, next((part for part in below if part[1] != g), alone)):
            values = [max(value, floor) for value in ladder]
            for k in range(1, len(members)):
                if values[k + 1] - values[k] > values[k] - values[k - 1]:
                    S = f.groups[rival].members[:held] + members[: k - 1]
                    return tuple(f.listed([*S, members[k]])), tuple(f.listed([*S, members[k - 1]]))
    return None


def with_caveat(f: Objective, verdict: Verdict) -> Verdict:
    """A verdict is about the values as rounded: k·√2 is modular, but its rounded values are not. Say where."""
    if verdict.holds is not False or not isinstance(f, Formula) or not any(group.rounded for group in f.groups):
        return verdict
    if len(verdict.sets) == 2:
        A, B = map(set, verdict.sets)
        gap = abs(f(A) + f(B) - f(A & B) - f(A | B)) / f(A | B)
    else:
        gap = 1 - f.beta_star
    return verdict._replace(witness=verdict.witness + ROUNDED) if gap <= 4 * ROUNDING else verdict
