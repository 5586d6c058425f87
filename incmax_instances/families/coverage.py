"""Each element covers some items; a set is worth the weight of all that it covers."""

import heapq
import math
from collections.abc import Collection, Mapping, Sequence
from fractions import Fraction

import numpy as np

from incmax_core.basics import limits
from incmax_core.basics.budget import Budget
from incmax_core.basics.exact import whole_multiples
from incmax_core.errors import InstanceError, quoted
from incmax_core.objective import Objective, Optimum
from incmax_core.subsets import SubsetTable, over_subsets, widened

from ..dice import Dice, letters
from ..solvers import covers
from .family import WEIGHT, Family, Layout, Role, Row
from .fields import Field, Spec, read_numbers, written

Point = tuple[Fraction, Fraction]


class Coverage(Family):
    """`positions` and `radius` only serve the picture. With a radius (km), a point is (lon, lat), unless `plane`."""

    family = "coverage"
    most = 500
    known_class = "submodular"
    greedy_limit = math.inf

    def __init__(
        self,
        sets: Mapping[str, Sequence[str]],
        weights: Mapping[str, Fraction],
        positions: Mapping[str, Point] | None = None,
        radius: Fraction | None = None,
        plane: bool = False,
    ) -> None:
        super().__init__(sets)
        self.sets = {name: tuple(dict.fromkeys(items)) for name, items in sets.items()}
        self.weights = {item: Fraction(1) for items in sets.values() for item in items} | dict(weights)
        self.positions, self.radius = dict(positions or {}), radius
        self.plane = plane
        number = {item: k for k, item in enumerate(self.weights)}
        self._covers = {name: tuple(number[item] for item in items) for name, items in self.sets.items()}
        self._weights, self._unit = whole_multiples(self.weights.values())

    @classmethod
    def read(cls, spec: Field) -> Objective:
        most = limits.COVERED_ITEMS
        sets = {
            name: [item.name() for item in items.rows(most, least=0)]
            for name, items in spec["sets"].entries(cls.most).items()
        }
        if len(set().union(*sets.values())) > most:
            raise spec["sets"].error(f"the sets cover more than {most} items, the limit. Merge some items.")
        weights = spec["weights"].entries(most, least=0) if spec["weights"].given else {}
        points = spec["positions"].entries(2 * most, least=0) if spec["positions"].given else {}
        positions = {}
        for name, point in points.items():
            x, y = point.rows(2, least=2)
            positions[name] = (x.signed_number(), y.signed_number())
        radius = spec["radius"].number() if spec["radius"].given else None
        if spec["plane"].given and not isinstance(spec["plane"].raw, bool):
            raise spec["plane"].error("this must be true or false, without quotes.")
        weight_of = dict(zip(weights, read_numbers(weights.values()), strict=True))
        return cls(sets, weight_of, positions, radius, plane=bool(spec["plane"].raw))

    def fields(self) -> Spec:
        fields: Spec = {
            "sets": {name: list(items) for name, items in self.sets.items()},
            "weights": {item: written(weight) for item, weight in self.weights.items()},
        }
        if self.positions:
            fields["positions"] = {name: [written(x), written(y)] for name, (x, y) in self.positions.items()}
        if self.radius is not None:
            fields["radius"] = written(self.radius)
        if self.plane:
            fields["plane"] = True
        return fields

    def _gain(self, element: str, covered: Collection[int]) -> int:
        return sum(self._weights[item] for item in self._covers[element] if item not in covered)

    def value(self, S: Collection[str]) -> Fraction:
        return sum(self._weights[item] for item in set().union(*(self._covers[e] for e in S))) * self._unit

    def prefix_values(self, order: Sequence[str]) -> list[Fraction]:
        covered: set[int] = set()
        values = [Fraction(0)]
        for element in order:
            values.append(values[-1] + self._gain(element, covered) * self._unit)
            covered.update(self._covers[element])
        return values

    def find_optima(self, budget: Budget) -> list[Optimum]:
        if self.has_table:
            return super().find_optima(budget)
        best = covers.heaviest_by_size(list(self._covers.values()), self._weights, budget)
        sets = [[self.elements[k] for k in chosen] for chosen in [(), *best]]
        return [Optimum(self.value(S), S) for S in sets]

    def ordering(self, S: Collection[str]) -> tuple[str, ...]:
        return self.greedy(S)

    def greedy(self, S: Collection[str]) -> tuple[str, ...]:
        """Gains only fall. So the prefixes stay above the ramp, and an old gain is an upper bound."""
        covered: set[int] = set()
        queue = sorted((-self._gain(e, covered), self.position[e], e) for e in S)
        order = []
        while queue:
            loss, position, element = heapq.heappop(queue)
            gain = self._gain(element, covered)
            if gain < -loss:
                heapq.heappush(queue, (-gain, position, element))
            else:
                order.append(element)
                covered.update(self._covers[element])
        return tuple(order)

    def build_table(self) -> SubsetTable:
        """S misses an item when all who cover it lie in the complement of S."""
        coverers = [0] * len(self._weights)
        for k, items in enumerate(self._covers.values()):
            for item in items:
                coverers[item] |= 1 << k
        total = sum(self._weights)
        weight_by_coverers = widened(np.zeros(1 << self.n, dtype=np.int64), total)
        for mask, weight in zip(coverers, self._weights, strict=True):
            weight_by_coverers[mask] += weight
        missed = over_subsets(np.add, weight_by_coverers)[::-1]
        return SubsetTable.by_mask(self.elements, total - missed, self._unit)


class _Memberships(Layout):
    memberships = True
    most_rows = limits.ROWS

    def fields(self, rows: Sequence[Row]) -> Spec:
        most = self.family.most
        sets: dict[str, list[str]] = {}
        weights: dict[str, Field] = {}
        for row in rows:
            items = sets.setdefault(row.field("set").name(), [])
            if len(sets) > most:
                count = len({row.cells["set"] for row in rows})
                raise row.field("set").error(f"this is past {most} sets, the limit; there are {count}. Remove some.")
            weight = row.field("weight")
            if not row.cells["item"] and not weight.given:
                continue  # a set that covers nothing
            items.append(item := row.field("item").name())
            if weight.given:
                first = weights.setdefault(item, weight)
                if first.raw != weight.raw and first.number(such_as="") != weight.number(such_as=""):
                    raise InstanceError(
                        f"the item {quoted(item)} has two weights. Make them equal, or leave one empty.",
                        first.place,
                        weight.place,
                    )
        return {"sets": sets, "weights": weights}

    def rows(self, f: Objective) -> Sequence[Sequence[object]]:
        spec = f.fields()
        pairs = ((name, item) for name, items in spec["sets"].items() for item in items or [""])
        return [(name, item, spec["weights"].get(item, "")) for name, item in pairs]


def _dice(n: int, dice: Dice) -> Spec:
    """Each set covers items near its own stretch of a line, so it overlaps with its neighbours."""
    sets = {f"S{k + 1}": [letters(2 * k + j) for j in sorted(dice.distinct(dice.between(2, 4), 7))] for k in range(n)}
    return {"sets": sets, "weights": {item: dice.between(1, 20) for items in sets.values() for item in items}}


LAYOUTS = [
    _Memberships(
        name="coverage",
        family=Coverage,
        help="Each row says that a set covers one item (of weight 1 if left empty); "
        "a choice of sets is worth the weight of all the items that it covers.",
        roles=(
            Role("set", "text", "set sets setname menge station name"),
            Role("item", "text", "item items element elements covers objekt gegenstand"),
            WEIGHT._replace(needed="never"),
        ),
        rank="weight",
        example="Centre b 5, Centre c 5, West a 3, West b 5, East c 5, East d 3",
        dice=_dice,
    )
]
