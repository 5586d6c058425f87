"""Why δ? An adversary against Scaling with any growth factor g > 1. This goes beyond the paper.

It lays teams of sizes 1, ⌈g⌉, …, c on the schedule, all nearly equally dense, and then sets one of two traps.
Both bring the ratio as close to δ as one likes at g = δ, and past δ for every other g.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from itertools import product
from typing import NamedTuple

from incmax_core.basics.exact import Surd, in_floats
from incmax_core.basics.numerals import parse_beta, parse_named
from incmax_core.errors import IncMaxError, quoted
from incmax_core.orders import Curve
from incmax_core.scaling import Phase, choose_phases, delta, without_repeats

from .families.teams import Teams, named_groups

# No team is called C, S, U or X, which mean something else.
_LETTERS = "PQRTVWYZABDEFGHJKLMN"
_NAMES = [*_LETTERS, *map("".join, product(_LETTERS, repeat=2))]


@dataclass(frozen=True)
class WorstCase(Curve):
    """The run of the algorithm, with this growth factor, on the adversary's instance `f`."""

    beta: Fraction
    growth: Surd | Fraction
    phases: tuple[Phase, ...]
    diluted: bool  # which trap: the next set is too diluted, or else the old sets clutter the order


class _Plan(NamedTuple):
    hope: float  # the ratio that it should hold the run to; this only picks the plan, and a real run measures it
    sizes: tuple[int, ...]  # of the dense teams
    decoy: int  # the size of the diluted team, or 0


def worst_case(beta: Fraction | float | str = 1, growth: Fraction | float | str | None = None) -> WorstCase:
    """The adversary's best instance of up to 2,000 elements against `growth`, which is δ by default."""
    return play(parse_beta(beta), None if growth is None else _parse_growth(growth), Teams.most)


@in_floats()
def play(beta: Fraction, growth: Fraction | None, most: int) -> WorstCase:
    factor = growth or delta(beta)
    plans = [plan for plan in _plans(beta, factor, most) if sum(plan.sizes) + plan.decoy <= most]
    if not plans:
        raise IncMaxError(f"The adversary would need over {most} elements. Choose a larger β or a smaller growth.")
    plan = max(plans, key=lambda plan: plan.hope)
    f = _teams(plan, beta, top=Fraction(1000 if most < 1000 else 100_000))
    f.title = f"The adversary against growth {growth or 'δ'} at β = {beta}"
    phases = choose_phases(f, factor)
    order = without_repeats(phases)
    values = tuple(f.prefix_values(order))
    return WorstCase(f, order, values, beta=beta, growth=factor, phases=phases, diluted=plan.decoy > 0)


def _plans(beta: Fraction, growth: Surd | Fraction, most: int) -> Iterator[_Plan]:
    """Both traps after each number of phases, with each new size rounded down and up."""
    too_fast = delta(beta) < growth
    sizes: tuple[int, ...] = (1,)
    while (start := sum(sizes)) < most:
        c = sizes[-1]
        earliest = math.ceil(growth * c)
        # Clutter: a dense team that fits after about x steps, when π has only just caught up with its old value.
        x = start + c / beta
        for wanted in (math.floor(x), math.ceil(x)):
            size = max(min(wanted, most - start), earliest)
            yield _Plan(size / max(c, float(beta) * (size - start)), (*sizes, size), decoy=0)
        # Dilution: a dense team just too small to be allowed, and a large one that is worth a little more.
        root = (start + math.sqrt(start**2 + 4 * earliest * c / beta)) / 2
        for size in (math.floor(root), math.ceil(root)):
            if too_fast and c < size < earliest:
                ours = max(c, float(beta) * (size - start) * size / earliest)
                yield _Plan(size / ours, (*sizes, size), decoy=earliest)
        sizes += (earliest,)


def _teams(plan: _Plan, beta: Fraction, top: Fraction) -> Teams:
    """The densities fall by 1 from `top`, so that no tie decides anything."""
    sizes = list(plan.sizes)
    densities = [top - k for k in range(len(sizes))]
    if plan.decoy:
        densities.append((sizes[-1] * densities[-1] + 1) / plan.decoy)
        sizes.append(plan.decoy)
    return Teams(named_groups(_NAMES[: len(sizes)], sizes, densities), share=beta)


def _parse_growth(raw: object) -> Fraction:
    growth = parse_named("The growth factor", raw, "2 or 7/2")
    if growth <= 1:
        raise IncMaxError(f"The growth factor must be above 1, such as 2 or 7/2; {quoted(raw)} is not.")
    return growth


def proven_bound(beta: float, growth: float) -> float:
    """What the proof of Theorem 6 gives with g in place of δ: Case 1's bound, or that of Cases 2 and 3."""
    return max(growth, 1 / beta + growth / (growth - 1))
