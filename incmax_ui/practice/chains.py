"""Every way from the ratio up to δ in each case of Theorem 6: the paper's chain, and its facts in other orders."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from incmax_core import proof
from incmax_core.proof import CHAINS, HEAD

START, END = "ratio", "end"


class Move(NamedTuple):
    """The line `before`, then `relation`, then the line `after`, by one reason."""

    before: str
    after: str
    reason: str
    relation: str = "≤"


Route = tuple[Move, ...]

_DETOURS = {
    1: (
        Move(START, "last_over_value", proof.MONOTONE),
        Move("last_over_value", "last_step", proof.MONOTONE),
        Move("previous_set", "old_ray", proof.DENSITY),
        Move("old_ray", "previous_ray", proof.THIS_CASE),
        Move("old_ray", END, proof.THIS_CASE),
    ),
    2: (Move(START, "ray_over_value", proof.DENSITY), Move("ray_over_value", "ray", proof.MONOTONE)),
    3: (Move(START, "ray_over_value", proof.DENSITY), Move("ray_over_value", "ray_over_ramp", proof.DEFINITION_1)),
}
# Lines that lie in no true chain of their case: each can be below the ratio, or above δ. The ramp is none in
# Case 2: from ⌈δc⌉ on it leads to δ even before x, though not by the lines that are offered.
STRAYS = {
    1: ("whole_new_set", "ceiling_kept", "early_ray", "early_ramp"),
    2: ("whole_new_set", "old_ray", "growth_dropped", "first_term_lost"),
    3: ("late_level", "old_ray", "ramp_without_beta", "ramp_without_start", "growth_dropped", "first_term_lost"),
}
_PAPER = {link.key: link.formula for case in (1, 2, 3) for link in CHAINS[f"case {case}"]}
FORMULAS = _PAPER | {
    START: HEAD,
    END: "«delta»",
    "last_over_value": r"\frac{«opt_last»}{«value»}",
    "ray_over_value": r"\frac{«opt_c»}{«value»}\cdot\frac{«C»}{«c»}",
    "old_ray": r"\frac{«C»}{«prev»}",
    "early_ray": _PAPER["ray"],
    "early_ramp": _PAPER["ramp"],
    "late_level": _PAPER["previous_set"],
    "whole_new_set": r"\frac{«opt»}{«opt_c»}",
    "ceiling_kept": r"\frac{\lceil«delta»«prev»\rceil}{«prev»}",
    "ramp_without_beta": r"\frac{«opt»}{\frac{«C»-«start»}{«c»}\cdot«opt_c»}",
    "ramp_without_start": r"\frac{«opt»}{«beta»\cdot\frac{«C»}{«c»}\cdot«opt_c»}",
    "growth_dropped": r"\frac{1}{«beta»}+\frac{«start»}{«c»}",
    "first_term_lost": r"\frac{1}{«beta»}+\frac{1}{«delta»-1}",
}


def paper_lines(case: int) -> tuple[str, ...]:
    """The paper's lines between the ratio and δ."""
    return tuple(link.key for link in CHAINS[f"case {case}"][:-1])


def sound_lines(case: int) -> tuple[str, ...]:
    """All lines between the ratio and δ that lie on some route."""
    reached = dict.fromkeys(move.after for move in _moves(case))
    return tuple(line for line in reached if line != END)


@cache
def _moves(case: int) -> tuple[Move, ...]:
    lines = (START, *paper_lines(case), END)
    moves = []
    for k, link in enumerate(CHAINS[f"case {case}"]):
        moves.append(Move(lines[k], lines[k + 1], link.reason, link.relation))
        if link.relation == "=":
            moves.append(Move(lines[k + 1], lines[k], link.reason, link.relation))
    return (*moves, *_DETOURS[case])


def facts(route: Route) -> list[str]:
    """The different reasons for a route's estimates. An equality only puts in a definition, which is no estimate."""
    return list(dict.fromkeys(move.reason for move in route if move.relation != "="))


def easiest_route(case: int, before: str, after: str) -> Route | None:
    """The route with the fewest facts; None if `after` can be smaller than `before`."""

    def routes(line: str, so_far: Route) -> Iterator[Route]:
        if line == after:
            yield so_far
            return
        visited = {move.before for move in so_far}
        for move in _moves(case):
            if move.before == line and move.after not in visited:
                yield from routes(move.after, (*so_far, move))

    return min(routes(before, ()), key=lambda route: len(facts(route)), default=None)
