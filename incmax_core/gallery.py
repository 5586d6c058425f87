"""The instances that come with the app. Their names are stable ids, used in links and commands."""

import csv
import math
from collections.abc import Callable
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

from .errors import IncMaxError, quoted
from .numbers import parse_beta, parse_number
from .objectives import Objective, from_dict
from .objectives.places import Site, stations
from .objectives.theorem7 import Theorem7

DEFAULT = "three_cases"


class Knob(NamedTuple):
    """The one number of an instance that a user may turn."""

    name: str
    label: str
    settings: range
    default: int

    def read(self, raw: object) -> int:
        try:
            setting = parse_number(raw)
        except IncMaxError as error:
            raise IncMaxError(f"{self.name}: {error}") from None
        low, high = self.settings[0], self.settings[-1]
        if setting.denominator != 1 or not low <= setting <= high:
            raise IncMaxError(f"{self.name} must be a whole number from {low} to {high}; {quoted(raw)} is not.")
        return int(setting)


class Entry(NamedTuple):
    title: str
    about: str  # what the elements are, and what a set of them is worth
    look_for: str
    build: Callable[..., Objective]
    knob: Knob | None = None
    follows_beta: bool = False


def _instance(family: str, **fields: object) -> Objective:
    return from_dict({"format": 1, "family": family, **fields})


def _groups(*groups: tuple[int, int]) -> Objective:
    rows = [{"name": name, "size": s, "density": d} for name, (s, d) in zip("ABCDE", groups, strict=False)]
    return _instance("separable", groups=rows)


def _edges(amount: str, **edges: int) -> list[dict[str, object]]:
    return [{"from": ends[0], "to": ends[1], amount: number} for ends, number in edges.items()]


def _items(name: str, count: int, size: object, value: object) -> list[dict[str, object]]:
    return [{"name": f"{name}{k + 1}", "size": size, "value": value} for k in range(count)]


def _two_paths(capacity: int) -> Objective:
    edges = _edges("capacity", st=1, sa=capacity, ab=capacity, bt=capacity)
    return _instance("flow", source="s", sink="t", edges=edges)


def _knapsack() -> Objective:
    safe = {"name": "safe", "size": 12, "value": 10}
    items = [safe, *_items("crate", 3, 4, 7), *_items("coin", 8, "1.5", "3.5")]
    return _instance("knapsack", capacity=12, items=items)


def _greedy_trap(crates: int) -> Objective:
    """The safe is worth a little more than a crate. Then only pins, all of different value, fit beside it."""
    capacity, worth = 2 * crates**2, 10 * crates**2
    safe = {"name": "safe", "size": capacity - crates + 1, "value": worth + 10}
    pins = [{"name": f"pin{k}", "size": 1, "value": crates - k} for k in range(1, crates)]
    return _instance("knapsack", capacity=capacity, items=[safe, *_items("crate", crates, 2 * crates, worth), *pins])


def _greedy_wins() -> Objective:
    sets = {"Centre": ["b", "c"], "West": ["a", "b"], "East": ["c", "d"], "Island": ["e"]}
    return _instance("coverage", sets=sets, weights={"a": 3, "b": 5, "c": 5, "d": 3, "e": 7})


def _cities(radius: int) -> Objective:
    with (Path(__file__).parent / "data" / "cities.csv").open(encoding="utf-8", newline="") as file:
        _, *rows = csv.reader(file)
    return stations([Site(name, *map(Fraction, numbers)) for name, *numbers in rows], Fraction(radius))


_GROUPS = "Elements come in groups, each with a value per element. A set is worth its best group alone."
_TEAM = "One element pays at once. The others form a team that pays little until it is complete."
_KNAPSACK = "Elements are items. A set is worth the best load of them that fits into the knapsack."

GALLERY = {
    "three_cases": Entry(
        "Three cases",
        _GROUPS,
        "The later phases pass through all three cases of the proof.",
        lambda: _groups((1, 30), (5, 10), (20, 4)),
    ),
    "staircase": Entry(
        "Staircase (nearly tight)",
        _GROUPS,
        "The ratio climbs closer to δ in every phase.",
        lambda: _groups((1, 1000), (3, 999), (8, 998), (21, 997), (55, 996)),
    ),
    "squares": Entry(
        "Squares",
        "Elements are unit tiles. A set is worth the side of the largest square that it can lay.",
        "Value comes in jumps, so β* is below 1 and the phases grow faster.",
        lambda: _instance("cardinality", values=[math.isqrt(size) for size in range(1, 51)]),
    ),
    "cities": Entry(
        "Stations for Germany",
        "Elements are stations in the 50 largest cities. A set is worth the people of those cities within reach.",
        "The best sets overlap, so later phases repeat stations and π runs ahead of its schedule.",
        _cities,
        Knob("radius", "Reach of a station (km)", range(10, 251), 40),
    ),
    "matching": Entry(
        "A matching",
        "Elements are edges. A set is worth its heaviest choice of edges that share no end.",
        "The best single edge is no part of the best pair.",
        lambda: _instance("matching", edges=_edges("weight", ab=4, bc=5, cd=4, de=1)),
    ),
    "knapsack": Entry("A knapsack", _KNAPSACK, "Each phase repacks the knapsack with smaller things.", _knapsack),
    "two_paths": Entry(
        "Two paths (no guarantee)",
        "Elements are pipes. A set is worth the flow that it carries from s to t.",
        "The wide path is worthless until it is complete: no β fits, and no order is good.",
        _two_paths,
        Knob("capacity", "Capacity of the wide path", range(2, 101), 10),
    ),
    "slow_team": Entry(
        "A slow team (try β = 1)",
        _TEAM,
        "At β* all is well. Raise β to 1: a line of the proof breaks, and the ratio passes δ.",
        lambda: Theorem7(Fraction(1, 3)),
    ),
    "lower_bound": Entry(
        "Theorem 7’s instance",
        _TEAM,
        "It is built for the chosen β, so that every order falls behind somewhere.",
        Theorem7,
        follows_beta=True,
    ),
    "greedy_trap": Entry(
        "Greedy’s trap",
        _KNAPSACK,
        "Greedy takes the heavy safe, then chases pins. More crates make it as bad as you like.",
        _greedy_trap,
        Knob("crates", "Number of crates", range(2, 25), 5),
    ),
    "greedy_wins": Entry(
        "Greedy wins",
        "Elements are stations that cover towns. A set is worth the towns that it covers.",
        "Scaling’s second station overlaps its first, while greedy’s covers new ground.",
        _greedy_wins,
    ),
    "density_wins": Entry(
        "Density beats a fixed schedule",
        _GROUPS,
        "The fixed schedule leaves group A unfinished. Choosing by density sees it through.",
        lambda: _groups((7, 9), (8, 8)),
    ),
}


def example(name: str, *, beta: Fraction | float | str | None = None, **knobs: int) -> Objective:
    """A gallery instance. `beta` shapes only "lower_bound"; a knob is `radius`, `capacity` or `crates`."""
    if name not in GALLERY:
        raise IncMaxError(f"{quoted(name)} is not in the gallery. Choose from {', '.join(GALLERY)}.")
    entry = GALLERY[name]
    for unknown in knobs.keys() - ({entry.knob.name} if entry.knob else set()):
        raise IncMaxError(f"The instance {name} has no setting {quoted(unknown)}.")
    if entry.follows_beta:
        f = entry.build(parse_beta("1/2" if beta is None else beta))
    elif entry.knob:
        f = entry.build(entry.knob.read(knobs.get(entry.knob.name, entry.knob.default)))
    else:
        f = entry.build()
    f.title = entry.title
    return f
