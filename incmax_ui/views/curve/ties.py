"""Whether a tie may decide how Scaling compares with a rival.

Three kinds of tie count: equal gains for greedy, equally dense sizes, and the idle elements that fill up a best set.
"""

import math
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from incmax_core import Curve, Objective, Run, scaling
from incmax_core.basics.exact import Ratio, ratio
from incmax_core.rivals import fixed_sizes

from ...display import equals
from ...slots import filled
from . import words

# Checking C steps of greedy costs about C² for each kind of element. This much takes a tenth of a second.
_EFFORT = 200_000


class _Tie(NamedTuple):
    C: int  # the first step that could go another way
    seen: bool = True  # or else the search gave up there


def tie_remark(run: Run, name: str, rival: Curve) -> str:
    """A sentence to follow a comparison with the rival "greedy" or "fixed". It is empty if no tie can overturn that."""
    f = run.f
    if any(len(phase.candidates) > 1 for phase in run.phases):
        other = scaling(f, run.beta, "smallest" if run.ties == "largest" else "largest")
        if (other.ratio < rival.ratio, other.ratio > rival.ratio) != (run.ratio < rival.ratio, run.ratio > rival.ratio):
            return filled(words.BY_TIE_RULE, ties=other.ties, ratio=equals(other.ratio))

    our_tie = _filler_tie(f, (phase.cardinality for phase in run.phases))
    their_tie = _greedy_tie(rival) if name == "greedy" else _filler_tie(f, fixed_sizes(f, run.beta))
    our_least, our_most = _possible_ratios(run, our_tie)
    their_least, their_most = _possible_ratios(rival, their_tie)
    if their_tie and their_least < their_most and their_least <= our_most and our_least <= their_most:
        sentence = words.MEETS_A_TIE if their_tie.seen else words.TIES_UNCHECKED
        return filled(sentence, name=words.IN_A_SENTENCE[name], C=their_tie.C)
    if our_tie and our_least < our_most and our_least <= rival.ratio <= our_most:
        return filled(words.MEETS_A_TIE, name="Scaling", C=our_tie.C)
    return ""


def _possible_ratios(order: Curve, tie: _Tie | None) -> tuple[Ratio, Ratio]:
    """Bounds on the order's ratio, however it goes on from the tie. What it has by then, it keeps."""
    if tie is None:
        return order.ratio, order.ratio
    so_far = max(order.ratios[: tie.C])
    return so_far, max(so_far, ratio(order.f.opt(order.f.n), order.value(tie.C - 1)))


@lru_cache(maxsize=4)
def _greedy_tie(greedy: Curve) -> _Tie | None:
    """The first step at which an element of another kind would have gained as much."""
    f = greedy.f
    most_steps = math.isqrt(_EFFORT // len(f.kinds()))
    for C, element in enumerate(greedy.order, 1):
        held = greedy.order[: C - 1]
        others = [kind[0] for kind in _kinds_left(f, set(held)) if element not in kind]
        if not others:
            break
        if most_steps < C:
            return _Tie(C, seen=False)
        tied = (other for other in others if f.value([*held, other]) == greedy.value(C))
        if f.known_class == "submodular":
            # Two stations that reach the same new people are one choice: either leaves the other useless for good.
            tied = (other for other in tied if f.value([*held, element, other]) > greedy.value(C))
        if any(tied):
            return _Tie(C)
    return None


def _filler_tie(f: Objective, sizes: Iterable[int]) -> _Tie | None:
    """Where the best sets of these sizes follow each other: the first step that any of several kinds could fill."""
    placed: set[str] = set()
    for size in sizes:
        if size >= f.n:
            break
        elements = f.ordering(f.optimal_set(size))
        needed = f.prefix_values(elements).index(f.opt(size))
        placed.update(elements[:needed])
        if needed < size:
            return _Tie(len(placed) + 1) if len(_kinds_left(f, placed)) > 1 else None
    return None


def _kinds_left(f: Objective, placed: set[str]) -> list[list[str]]:
    rests = ([element for element in kind if element not in placed] for kind in f.kinds())
    return [rest for rest in rests if rest]
