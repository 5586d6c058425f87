"""The maximum flow that a set of directed edges can carry. Value appears only when a path is complete."""

from collections.abc import Collection, Sequence
from fractions import Fraction
from itertools import pairwise

import numpy as np

from incmax_core.basics.exact import whole_multiples
from incmax_core.errors import quoted
from incmax_core.objective import Objective
from incmax_core.subsets import SubsetTable, over_subsets, subset_sums

from ..dice import Dice, letters
from .edges import EDGE_NAME, ENDS, Edge, EdgeList, read_edges, vertices, write_edges
from .family import CAPACITY, TRAFFIC, Family, Role, Row
from .fields import Field, Spec


class Flow(Family):
    family = "flow"

    def __init__(self, edges: Sequence[Edge], source: str, sink: str) -> None:
        super().__init__(edge.name for edge in edges)
        self.edges, self.source, self.sink = tuple(edges), source, sink

    @classmethod
    def read(cls, spec: Field) -> Objective:
        edges = read_edges(spec["edges"], "capacity", cls.most)
        source, sink = spec["source"].name(), spec["sink"].name()
        for role, name in (("source", source), ("sink", sink)):
            if name not in vertices(edges):
                known = ", ".join(map(quoted, vertices(edges)))
                raise spec[role].error(f"no edge touches {quoted(name)}. Choose the {role} from {known}.")
        if source == sink:
            raise spec["sink"].error("the sink is the source. Choose two different vertices.")
        return cls(edges, source, sink)

    def fields(self) -> Spec:
        return {"source": self.source, "sink": self.sink, "edges": write_edges(self.edges, "capacity")}

    def value(self, S: Collection[str]) -> Fraction:
        return self.table().value(S)

    def build_table(self) -> SubsetTable:
        """By max-flow min-cut, f(S) is the capacity of S less the most that can stay without a path."""
        masks = np.arange(1 << self.n, dtype=np.int32)
        present = [masks & (1 << k) > 0 for k in range(self.n)]
        reached = {vertex: np.full(len(masks), vertex == self.source) for vertex in vertices(self.edges)}
        for _ in range(len(reached) - 1):
            for edge, here in zip(self.edges, present, strict=True):
                reached[edge.head] |= reached[edge.tail] & here
        capacities, unit = whole_multiples(edge.amount for edge in self.edges)
        total = subset_sums(capacities)
        spared = over_subsets(np.maximum, np.where(reached[self.sink], 0, total))
        return SubsetTable.by_mask(self.elements, total - spared, unit)


class _Network(EdgeList):
    def suggested(self, rows: Sequence[Row]) -> dict[str, str]:
        """The only vertex that no edge enters, and the only one that none leaves."""
        tails, heads = ({row.cells[end] for row in rows} - {""} for end in ("from", "to"))
        found = {"source": tails - heads, "sink": heads - tails}
        return {name: min(ends) for name, ends in found.items() if len(ends) == 1}


def _dice(n: int, dice: Dice) -> Spec:
    """Paths from s to t, the longer the wider, and cross edges from what is left over."""
    edges: list[tuple[str, str, int]] = []
    inner: list[str] = []
    length = 1
    while len(edges) + length <= n:
        stops = [letters(len(inner) + k) for k in range(length - 1)]
        edges += [(u, v, dice.between(2 * length, 3 * length + 2)) for u, v in pairwise(["s", *stops, "t"])]
        inner += stops
        length += 1
    stops, used = ["s", *inner, "t"], {(u, v) for u, v, _ in edges}
    # With fewer than six edges there are too few vertices to do without edges that point back.
    free = [(u, v) for u in stops for v in stops if u != v and (u, v) not in used]
    free = [(u, v) for u, v in free if n < 6 or (u != "t" and v != "s")]
    edges += [(*free[k], dice.between(1, 6)) for k in dice.distinct(n - len(edges), len(free))]
    return {"source": "s", "sink": "t", "edges": [{"from": u, "to": v, "capacity": c} for u, v, c in edges]}


LAYOUTS = [
    _Network(
        name="flow",
        family=Flow,
        help="Each row is a directed edge (its name is optional); "
        "a set is worth the largest flow that it carries from the source to the sink.",
        roles=(
            *ENDS,
            CAPACITY._replace(
                hints="weight value",
                loose=f"bandwidth limit max upper w capacidad capacidade capacite {TRAFFIC}",
                needed="in the editor",
            ),
            EDGE_NAME,
            Role("source", "text", "source quelle", example="s", meaning="where the flow starts"),
            Role("sink", "text", "sink senke", example="t", meaning="where the flow ends"),
        ),
        rank="capacity",
        entries="edges",
        example="s t 1, s a 3, a t 2, a b 2, b t 2",
        dice=_dice,
    )
]
