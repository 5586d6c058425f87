"""Scaling_β, the algorithm of Section 2, on a finite instance."""

import math
from bisect import bisect_left
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from .basics.exact import Surd
from .basics.numerals import parse_beta
from .errors import IncMaxError, quoted
from .objective import Objective
from .orders import Curve

Ties = Literal["largest", "smallest"]


@dataclass(frozen=True)
class Phase:
    index: int  # i, from 1
    start: int  # Σ = c_1 + … + c_{i−1}
    previous: int  # c_{i−1}, and 0 in the first phase
    earliest: int  # ⌈δ·c_{i−1}⌉, and 1 in the first phase
    candidates: tuple[int, ...]  # the arg max
    cardinality: int  # c_i, which may exceed n
    elements: tuple[str, ...]  # an optimal set of that size, in its Definition 1 order

    @property
    def end(self) -> int:
        return self.start + self.cardinality


@dataclass(frozen=True)
class Run(Curve):
    """The order π that Scaling_β builds, with its curve and the phases behind it."""

    beta: Fraction
    delta: Surd
    ties: Ties
    phases: tuple[Phase, ...]

    @property
    def guaranteed(self) -> bool:
        """Whether Theorem 6 applies."""
        return self.beta <= self.f.beta_star

    def phase_at(self, C: int) -> Phase:
        """The phase with Σ < C ≤ Σ + c_i. This is the proof's clock: it counts repeats, which π skips."""
        if not 1 <= C <= self.phases[-1].end:
            raise IncMaxError(f"C must lie between 1 and {self.phases[-1].end}; {C} does not.")
        return self.phases[bisect_left(self.phases, C, key=lambda phase: phase.end)]


def delta(beta: Fraction) -> Surd:
    """δ = 1/(2β) + 1 + √(1/(4β²) + 1): the scaling factor, and the guarantee of Theorem 6."""
    return Surd.sqrt(1 / (4 * beta**2) + 1) + 1 / (2 * beta) + 1


def scaling(f: Objective, beta: Fraction | float | str | None = None, ties: Ties = "largest") -> Run:
    """Order f's elements so that OPT(C) ≤ δ·f(π(C)) for every C, provided that β ≤ β* (Theorem 6)."""
    if ties not in ("largest", "smallest"):
        raise IncMaxError(f"Ties go to the “largest” or the “smallest” size, not to {quoted(ties)}.")
    beta = default_beta(f) if beta is None else parse_beta(beta)
    phases = choose_phases(f, delta(beta), ties)
    order = without_repeats(phases)
    return Run(f, order, tuple(f.prefix_values(order)), beta=beta, delta=delta(beta), ties=ties, phases=phases)


def choose_phases(f: Objective, growth: Surd | Fraction, ties: Ties = "largest") -> tuple[Phase, ...]:
    """The algorithm. The paper's `growth` is δ."""
    density = {C: f.opt(C) / C for C in range(1, f.n + 1)}
    phases: list[Phase] = []
    placed: set[str] = set()
    start, previous, earliest = 0, 0, 1
    while len(placed) < f.n:
        candidates = densest_sizes(density, earliest)
        c = candidates[-1] if ties == "largest" else candidates[0]
        elements = f.ordering(f.optimal_set(c))
        placed.update(elements)
        phases.append(
            Phase(
                index=len(phases) + 1,
                start=start,
                previous=previous,
                earliest=earliest,
                candidates=candidates,
                cardinality=c,
                elements=elements,
            )
        )
        start += c
        previous = c
        earliest = math.ceil(growth * c)
    return tuple(phases)


def without_repeats(phases: Sequence[Phase]) -> tuple[str, ...]:
    """π: the phases' sets in a row, each element at its first place."""
    return tuple(dict.fromkeys(element for phase in phases for element in phase.elements))


def densest_sizes(density: Mapping[int, Fraction], earliest: int) -> tuple[int, ...]:
    """arg max of OPT(C)/C over C ≥ earliest. Past n the density cannot rise, so the search ends there."""
    allowed = [C for C in density if earliest <= C]
    if not allowed:
        return (earliest,)
    highest = max(density[C] for C in allowed)
    return tuple(C for C in allowed if density[C] == highest)


def default_beta(f: Objective) -> Fraction:
    """β*; or 1, with the guarantee void, where no β will do."""
    return f.beta_star or Fraction(1)
