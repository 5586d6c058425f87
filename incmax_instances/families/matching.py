"""The heaviest matching within a set of edges, in any graph."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from incmax_core.basics.budget import Budget
from incmax_core.objective import Objective

from ..dice import Dice, letters
from ..solvers import matchings
from .edges import EDGE_NAME, ENDS, Edge, EdgeList, read_edges, vertices, write_edges
from .family import COSTS, TRAFFIC, WEIGHT
from .fields import Field, Spec
from .packing import Packing, Positions


class Matching(Packing):
    family = "matching"
    most = 500

    def __init__(self, edges: Sequence[Edge]) -> None:
        super().__init__((edge.name for edge in edges), (edge.amount for edge in edges))
        self.edges = tuple(edges)
        number = {vertex: k for k, vertex in enumerate(vertices(edges))}
        self._ends = [(number[edge.tail], number[edge.head]) for edge in edges]

    @classmethod
    def read(cls, spec: Field) -> Objective:
        return cls(read_edges(spec["edges"], "weight", cls.most))

    def fields(self) -> Spec:
        return {"edges": write_edges(self.edges, "weight")}

    def feasible(self) -> NDArray[np.bool_]:
        feasible = np.ones(1, dtype=bool)
        for k, ends in enumerate(self._ends):
            touching = sum(1 << j for j in range(k) if set(ends) & set(self._ends[j]))
            feasible = np.concatenate([feasible, feasible & (np.arange(1 << k) & touching == 0)])
        return feasible

    def heaviest(self, among: Positions) -> Positions:
        return matchings.heaviest(self._ends, self.weights, among)

    def heaviest_along(self, order: Positions) -> Sequence[Positions]:
        return matchings.heaviest_along(self._ends, self.weights, order)

    def heaviest_by_size(self, budget: Budget) -> Sequence[Positions]:
        return matchings.heaviest_by_size(self._ends, self.weights, budget)


def _dice(n: int, dice: Dice) -> Spec:
    count = n + 1 if n < 6 else 3 * n // 4 + 1
    pairs = [(u, v) for u in range(count) for v in range(u + 1, min(u + 4, count))]
    chosen = [pairs[k] for k in sorted(dice.distinct(n, len(pairs)))]
    return {"edges": [{"from": letters(u), "to": letters(v), "weight": dice.between(5, 20)} for u, v in chosen]}


_LOOSE = f"{WEIGHT.loose} {TRAFFIC} {COSTS} frequency freq similarity affinity capacity ratio percent pct"
_WEIGHT = WEIGHT._replace(hints="score strength count", loose=_LOOSE, needed="in the editor")
LAYOUTS = [
    EdgeList(
        name="matching",
        family=Matching,
        help="Each row is an edge (its name is optional); "
        "a set is worth its heaviest choice of edges that share no end.",
        roles=(*ENDS, _WEIGHT, EDGE_NAME),
        rank="weight",
        entries="edges",
        example="a b 4, b c 5, c d 4, d e 1",
        dice=_dice,
    )
]
