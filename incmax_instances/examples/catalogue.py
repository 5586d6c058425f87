"""The instances that come with the app. Their names are stable ids, used in links and commands."""

import csv
import math
from collections.abc import Callable
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

from incmax_core.basics.numerals import parse_number
from incmax_core.errors import IncMaxError, quoted

from ..adversary import play
from ..families import Objective, from_dict
from ..families.places import Site, stations
from ..families.theorem7 import Theorem7

DRAWABLE = 120  # elements


class Knob(NamedTuple):
    """The one number of an instance that a user may turn."""

    name: str
    settings: range
    default: int

    def read(self, raw: object) -> int:
        try:
            setting = parse_number(raw, str(self.default))
        except IncMaxError as error:
            raise IncMaxError(f"{self.name}: {error}") from None
        low, high = self.settings[0], self.settings[-1]
        if setting.denominator != 1 or not low <= setting <= high:
            raise IncMaxError(f"{self.name} must be a whole number from {low} to {high}; {quoted(raw)} is not.")
        return int(setting)


class Entry(NamedTuple):
    title: str
    build: Callable[..., Objective]
    knob: Knob | None = None
    follows_beta: bool = False


def _instance(family: str, **fields: object) -> Objective:
    return from_dict({"format": 1, "family": family, **fields})


def _groups(*groups: tuple[int, int]) -> Objective:
    rows = [{"name": name, "size": s, "density": d} for name, (s, d) in zip("ABCDE", groups, strict=False)]
    return _instance("separable", groups=rows)


def _teams(*teams: tuple[int, int], names: str = "PQRT") -> Objective:
    rows = [{"name": name, "size": s, "density": d} for name, (s, d) in zip(names, teams, strict=False)]
    return _instance("teams", share="1/2", groups=rows)


def _ladder() -> Objective:
    sizes, densities = (1, 2, 3, 4, 6, 8, 11, 14, 18, 24), (12, 11, 10, 10, 9, 9, 8, 8, 7, 6)
    return _teams(*zip(sizes, densities, strict=True), names="ABDEFGHJKL")


def _hours(*clients: tuple[int, int, int]) -> Objective:
    rows = [
        {"name": name, "size": size, "per_hour": per_hour, "rate": rate}
        for name, (size, per_hour, rate) in zip("PQRT", clients, strict=False)
    ]
    return _instance("hours", groups=rows)


def _observatory() -> Objective:
    old = {"name": "O", "size": 16, "value": "119 + k"}
    new = {"name": "M", "size": 16, "value": "100 * floor(sqrt(k))"}
    return _instance("formula", groups=[old, new])


def _edges(amount: str, **edges: int) -> list[dict[str, object]]:
    return [{"from": ends[0], "to": ends[1], amount: number} for ends, number in edges.items()]


def _items(name: str, count: int, size: object, value: object) -> list[dict[str, object]]:
    return [{"name": f"{name}{k + 1}", "size": size, "value": value} for k in range(count)]


def _squares() -> Objective:
    return _instance("cardinality", values=[math.isqrt(size) for size in range(1, 51)])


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


CATALOGUE = {
    "teams": Entry("Teams", lambda: _teams((1, 12), (4, 6), (9, 4), (20, 3))),
    "mirrors": Entry("Rival mirrors", lambda: _teams((1, 12), (4, 7), (6, 5), (25, 4))),
    "density_matters": Entry("Density matters", lambda: _teams((1, 12), (14, 6), (15, 11))),
    "tight": Entry("The adversary’s teams", lambda beta: play(beta, None, DRAWABLE).f, follows_beta=True),
    "ladder": Entry("Ten teams", _ladder),
    "observatory": Entry("The observatory", _observatory),
    "hours": Entry("Started hours", lambda: _hours((1, 1, 10), (5, 2, 6), (21, 5, 9))),
    "hours_trap": Entry("A subadditive trap", lambda: _hours((1, 1, 1001), (4, 3, 501), (15, 7, 1000), (12, 1, 233))),
    "three_cases": Entry("Three cases", lambda: _groups((1, 30), (5, 10), (20, 4))),
    "staircase": Entry(
        "Staircase (nearly tight)", lambda: _groups((1, 1000), (3, 999), (8, 998), (21, 997), (55, 996))
    ),
    "squares": Entry("Squares", _squares),
    "cities": Entry("Stations for Germany", _cities, Knob("radius", range(10, 251), default=40)),
    "matching": Entry("A matching", lambda: _instance("matching", edges=_edges("weight", ab=4, bc=5, cd=4, de=1))),
    "knapsack": Entry("A knapsack", _knapsack),
    "two_paths": Entry("Two paths (no guarantee)", _two_paths, Knob("capacity", range(2, 101), default=10)),
    "slow_team": Entry("A slow team (try β = 1)", lambda: Theorem7(Fraction(1, 3))),
    "lower_bound": Entry("Theorem 7’s instance", Theorem7, follows_beta=True),
    "greedy_trap": Entry("Greedy’s trap", _greedy_trap, Knob("crates", range(2, 25), default=5)),
    "greedy_wins": Entry("Greedy wins", _greedy_wins),
    "density_wins": Entry("A tie beats the fixed schedule", lambda: _groups((7, 9), (8, 8))),
}
