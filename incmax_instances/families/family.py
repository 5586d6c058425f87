"""What a family has besides its mathematics: a JSON form, a table, and dice."""

from abc import abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar, Literal, NamedTuple

from incmax_core.objective import Objective, Spec

from ..dice import Dice
from .fields import Field


class Family(Objective):
    @classmethod
    @abstractmethod
    def read(cls, spec: Field) -> Objective:
        """Build the objective from its JSON form."""


class Role(NamedTuple):
    """A column of a table or, if it has an example, a setting. Words are in lower case, the likelier first."""

    name: str
    # A label names its row, and an end is a vertex. A running column has each of 1, 2, 3, … once.
    kind: Literal["label", "end", "text", "number", "share", "count", "running", "coordinate", "degrees"] = "number"
    words: str | None = None  # a heading that is one of these names the role; by default its own name does
    hints: str = ""  # a heading that contains one of these, or of the words, suggests it
    loose: str = ""  # these suffice only if the user has named the layout
    needed: Literal["always", "in the editor", "never"] = "always"
    example: str = ""
    meaning: str = ""  # of a setting, for the command's help
    key: str = ""  # its name in the JSON form, if that is another

    @property
    def numeric(self) -> bool:
        return self.kind not in ("label", "end", "text")


NAME = Role(
    "name",
    "label",
    "name names city town place stadt ort gemeinde cityname location station label id",
    needed="in the editor",
)
SIZE = Role("size", "count", "size sizes grosse groesse count number anzahl cardinality kardinalitat k n c")
VALUE = Role(
    "value",
    words="value values val wert worth profit nutzen gewinn f",
    hints="price preis benefit utility",
    loose="points score gain revenue reward payoff importance priority preference rating usefulness calories amount "
    "punkte betrag valeur prix valor valore precio preco beneficio lucro waarde wartosc cena kwota zysk",
)
# Loose words for what one wants less of.
COSTS = (
    "cost costs distance dist km miles length time duration minutes hours penalty rank "
    "kosten entfernung distanz zeit dauer cout costo coste custo distancia tiempo tempo koszt"
)
# Loose words for how much passes along an edge.
TRAFFIC = (
    "count cnt n amount volume quantity qty total flow traffic passenger trip ride flight rate "
    "gewicht anzahl menge poids peso waga cantidad ilosc"
)
WEIGHT = Role("weight", words="weight weights gewicht w value wert", loose=f"{VALUE.words} {VALUE.hints} {VALUE.loose}")
CAPACITY = Role("capacity", words="capacity capacities cap kapazitat kapazitaet")


class Row(NamedTuple):
    """A table's row, with its cells under the names of their roles. `at` counts from 0, as places do."""

    at: int
    cells: dict[str, str]

    def field(self, column: str) -> Field:
        return Field(self.cells.get(column) or None, (self.at, column))


@dataclass(frozen=True, kw_only=True, eq=False)
class Shape:
    """What a table can be."""

    name: str
    help: str
    roles: tuple[Role, ...]
    rank: str = ""  # the column by which the largest rows are chosen

    @cached_property
    def role(self) -> dict[str, Role]:
        return {role.name: role for role in self.roles}

    @cached_property
    def columns(self) -> tuple[str, ...]:
        return tuple(role.name for role in self.roles if not role.example)

    @cached_property
    def settings(self) -> tuple[str, ...]:
        return tuple(role.name for role in self.roles if role.example)

    @cached_property
    def numeric(self) -> set[str]:
        return {role.name for role in self.roles if role.numeric}

    @cached_property
    def counts(self) -> list[str]:
        return self.of_kind("count", "running")

    @cached_property
    def required(self) -> list[str]:
        return [name for name in self.columns if self.role[name].needed != "never"]

    @cached_property
    def defaults(self) -> list[str]:
        """The columns that a file may leave out."""
        return [role.name for role in self.roles if role.needed != "always"]

    @cached_property
    def label(self) -> str:
        return next(iter(self.of_kind("label")), "")

    def of_kind(self, *kinds: str) -> list[str]:
        return [role.name for role in self.roles if role.kind in kinds]


@dataclass(frozen=True, kw_only=True, eq=False)
class Layout(Shape):
    """The table in which a family is edited and saved. By default each row is an entry of the JSON list `entries`."""

    family: type[Family]
    entries: str = ""
    example: str  # rows between commas, cells between spaces
    dice: Callable[[int, Dice], Spec]  # the JSON fields of a random instance with n elements
    memberships: ClassVar[bool] = False  # a row is no element, but says that its first cell covers its second

    @property
    def most_rows(self) -> int:
        return self.family.most

    def fields(self, rows: Sequence[Row]) -> Spec:
        return {self.entries: [{self._key(name): row.field(name) for name in self.columns} for row in rows]}

    def rows(self, f: Objective) -> Sequence[Sequence[object]] | None:
        """An instance of the family as this table, or None if it cannot be written so."""
        return [[entry[self._key(name)] for name in self.columns] for entry in f.fields()[self.entries]]

    def suggested(self, rows: Sequence[Row]) -> dict[str, str]:
        """Values that the rows suggest for settings."""
        return {}

    def build(self, rows: Sequence[Row], settings: Mapping[str, Field]) -> Objective:
        """The places of its errors are (row, column), or (setting,)."""
        return self.family.read(Field({**settings, **self.fields(rows)}))

    def _key(self, column: str) -> str:
        return "name" if column == self.label else self.role[column].key or column
