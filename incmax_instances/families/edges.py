"""The edge list that matchings and flows share."""

from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from incmax_core.errors import quoted
from incmax_core.objective import Objective

from .family import Layout, Role, Row
from .fields import Field, Spec, distinct_names, read_numbers, written


class Edge(NamedTuple):
    name: str
    tail: str
    head: str
    amount: Fraction


def read_edges(field: Field, amount: str, most: int) -> list[Edge]:
    """Edges with their weight or capacity, which the file calls `amount`. An unnamed edge is "from-to"."""
    rows = field.rows(most)
    ends = [(row["from"].name(), row["to"].name()) for row in rows]
    names = []
    for row, (tail, head) in zip(rows, ends, strict=True):
        if tail == head:
            raise row["to"].error(f"the edge starts and ends at {quoted(tail)}. Change one end.")
        names.append(row["name"] if row["name"].given else Field(f"{tail}-{head}", row["name"].place))
    amounts = read_numbers(row[amount] for row in rows)
    return [Edge(name, *pair, x) for name, pair, x in zip(distinct_names(names), ends, amounts, strict=True)]


def write_edges(edges: Sequence[Edge], amount: str) -> list[Spec]:
    return [{"name": e.name, "from": e.tail, "to": e.head, amount: written(e.amount)} for e in edges]


def vertices(edges: Sequence[Edge]) -> list[str]:
    return list(dict.fromkeys(end for edge in edges for end in (edge.tail, edge.head)))


ENDS = (
    Role("from", "end", "from von tail u start source src quelle node1", "origin"),
    Role("to", "end", "to nach zu bis head v end ende target dst destination ziel sink senke node2", "to dest"),
)
EDGE_NAME = Role("name", "label", "name edge kante label", needed="never")


class EdgeList(Layout):
    def fields(self, rows: Sequence[Row]) -> Spec:
        """Unnamed parallel edges become a-b, a-b (2), …"""
        taken = {row.field("name").name(): 1 for row in rows if row.cells.get("name")}
        edges = super().fields(rows)["edges"]
        for edge in (edge for edge in edges if not edge["name"].given):
            name = numbered(f"{edge['from'].name()}-{edge['to'].name()}", taken)
            edge["name"] = Field(name, edge["name"].place)
        return {"edges": edges}

    def rows(self, f: Objective) -> Sequence[Sequence[object]]:
        """A name that only repeats the ends stays empty, so that it follows them when they are edited."""
        return [
            (e["from"], e["to"], e[self.rank], "" if e["name"] == f"{e['from']}-{e['to']}" else e["name"])
            for e in f.fields()["edges"]
        ]


def numbered(name: str, taken: dict[str, int]) -> str:
    """The first of name, name (2), name (3), … that is free. `taken` keeps it, and how far each name has counted."""
    free = name
    while free in taken:
        taken[name] += 1
        free = f"{name} ({taken[name]})"
    taken[free] = 1
    return free
