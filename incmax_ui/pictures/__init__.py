"""A picture of the instance that fills as elements arrive. A family without one of its own gets tiles."""

from collections.abc import Callable
from typing import Any

from incmax_core import Objective
from incmax_instances.families.teams import Teams

from . import graphs, maps, telescopes, tiles
from .sack import knapsack
from .timeline import Timeline

__all__ = ["Timeline", "picture"]

_PAINTERS: dict[str, Callable[[Any, Timeline], str]] = {
    "teams": tiles.groups,
    "hours": tiles.hours,
    "formula": tiles.formulas,
    "cardinality": tiles.square,
    "coverage": maps.coverage,
    "matching": graphs.matching,
    "flow": graphs.flow,
    "knapsack": knapsack,
}
_USED = {"coverage": "covered"}
_ALT = "The instance, with the elements placed so far filled in."


def _painter(f: Objective) -> Callable[[Any, Timeline], str]:
    if telescopes.are_mirrors(f):
        return telescopes.mirrors
    if telescopes.is_the_observatory(f):
        return telescopes.observatory
    return _PAINTERS.get("teams" if isinstance(f, Teams) else f.family, tiles.rows)


def picture(f: Objective, timeline: Timeline) -> str:
    keys = (
        [("used", "earns the value"), ("", "placed, but idle")]
        if timeline.some_idle
        else [("used", _USED.get(f.family, "placed"))]
    )
    if isinstance(f, Teams) and f.share < 1:
        keys.insert(1, ("pale" if telescopes.are_mirrors(f) else "share", "earns a share"))
    if timeline.has_targets:
        keys.append(("target", "still to come in this phase"))
    legend = "".join(f'<span class="im-key {kind}">{meaning}</span>' for kind, meaning in keys)
    return (
        f'<div class="im-figure" data-part="picture" role="img" aria-label="{_ALT}">'
        f'{_painter(f)(f, timeline)}<div class="im-legend">{legend}</div></div>'
    )
