"""The most valuable packing that a set of items allows in one knapsack."""

import math
from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from incmax_core.basics.budget import Budget
from incmax_core.basics.exact import whole_multiples
from incmax_core.objective import Objective
from incmax_core.subsets import subset_sums

from ..dice import Dice, letters
from ..solvers import knapsacks
from .family import CAPACITY, NAME, VALUE, Layout, Role
from .fields import Field, Spec, distinct_names, read_numbers, written
from .packing import Packing, Positions


class Item(NamedTuple):
    name: str
    size: Fraction
    value: Fraction


class Knapsack(Packing):
    family = "knapsack"
    most = 200

    def __init__(self, items: Sequence[Item], capacity: Fraction) -> None:
        super().__init__((item.name for item in items), (item.value for item in items))
        self.items, self.capacity = tuple(items), capacity
        self._sizes, unit = whole_multiples(item.size for item in items)
        self._room = min(capacity // unit, sum(self._sizes))
        self._known: knapsacks.Known = {}

    @classmethod
    def read(cls, spec: Field) -> Objective:
        rows = spec["items"].rows(cls.most)
        names = distinct_names([row["name"] for row in rows])
        sizes, values = (read_numbers(row[column] for row in rows) for column in ("size", "value"))
        return cls([Item(*item) for item in zip(names, sizes, values, strict=True)], spec["capacity"].number())

    def fields(self) -> Spec:
        items = [{"name": i.name, "size": written(i.size), "value": written(i.value)} for i in self.items]
        return {"capacity": written(self.capacity), "items": items}

    @property
    def hard_to_evaluate(self) -> bool:
        return not self.has_table

    def feasible(self) -> NDArray[np.bool_]:
        return subset_sums(self._sizes) <= self._room

    def heaviest(self, among: Positions) -> Positions:
        return knapsacks.heaviest(self._sizes, self.weights, self._room, among, self._known)

    def heaviest_along(self, order: Positions) -> Sequence[Positions]:
        return knapsacks.heaviest_along(self._sizes, self.weights, self._room, order, self._known)

    def heaviest_by_size(self, budget: Budget) -> Sequence[Positions]:
        return knapsacks.heaviest_by_size(self._sizes, self.weights, self._room, budget)


def _dice(n: int, dice: Dice) -> Spec:
    """Large items are worth more each, small ones more for their size, so the best load keeps changing."""
    capacity = 10 * n
    sizes = [max(1, capacity // dice.between(1, n) - dice.between(0, 5)) for _ in range(n)]
    items = [
        {"name": letters(k), "size": size, "value": math.isqrt(size * dice.between(70, 130))}
        for k, size in enumerate(sizes)
    ]
    return {"capacity": capacity, "items": items}


LAYOUTS = [
    Layout(
        name="knapsack",
        family=Knapsack,
        help="Each row is an item; a set is worth its most valuable load whose sizes fit into the capacity.",
        roles=(
            NAME._replace(
                words="name names item items itemname object gegenstand objekt artikel bezeichnung label",
                hints="product id number",
            ),
            Role(
                "size",
                words="size sizes grosse groesse weight gewicht volume volumen cost kosten",
                hints="mass",
                loose="kg grams lbs wt w space length time duration hours effort price poids peso waga",
            ),
            VALUE,
            CAPACITY._replace(example="10", meaning="how much fits into the knapsack"),
        ),
        rank="value",
        entries="items",
        example="tent 9 10, stove 5 7, rope 4 6, lamp 2 4, map 0.5 2",
        dice=_dice,
    )
]
