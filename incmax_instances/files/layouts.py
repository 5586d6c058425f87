"""All that a table can be: the families' layouts, and matrices, which are only ever read."""

from collections.abc import Mapping
from dataclasses import dataclass

from ..families import LAYOUTS, coverage, flow, matching
from ..families.family import NAME, Layout, Role, Shape


@dataclass(frozen=True, kw_only=True, eq=False)
class Matrix(Shape):
    """One column may name the rows. The entries stand in the columns from `first` to `last`."""

    opens_as: tuple[Layout, ...]  # the last, if its settings are given
    square: bool = False  # rows and columns stand for the same things
    roles: tuple[Role, ...] = (NAME, Role("first", needed="never"), Role("last", needed="never"))

    def layout(self, settings: Mapping[str, str]) -> Layout:
        return self.opens_as[-1 if settings else 0]


_MATRICES = [
    Matrix(
        name="incidence",
        help="Each row is a set, each column an item, and a 1 says that the set covers the item.",
        opens_as=(*coverage.LAYOUTS,),
    ),
    Matrix(
        name="assignment",
        help="Each entry is what it is worth to pair its row with its column.",
        opens_as=(*matching.LAYOUTS,),
    ),
    Matrix(
        name="adjacency",
        help="Each entry is the weight of the edge between its row and its column; "
        "with a source and a sink, its capacity.",
        opens_as=(*matching.LAYOUTS, *flow.LAYOUTS),
        roles=(*Matrix.roles, *(role for layout in flow.LAYOUTS for role in layout.roles if role.example)),
        square=True,
    ),
]
SHAPES: dict[str, Shape] = {shape.name: shape for shape in (*LAYOUTS.values(), *_MATRICES)}
# Only the first ten layouts are taken on loose headings, so that a new one never changes how an old table is read.
GUESSED = list(LAYOUTS.values())[:10]
SETTINGS = {name: layout.role[name] for layout in LAYOUTS.values() for name in layout.settings}
TITLE = Role("title", "text", "title titel")
