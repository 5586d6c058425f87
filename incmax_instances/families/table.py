"""Any monotone function, given by listing sets: f(S) is the largest value of a listed subset of S."""

from collections.abc import Collection, Sequence
from fractions import Fraction
from itertools import accumulate

import numpy as np

from incmax_core.basics import limits
from incmax_core.basics.exact import whole_multiples
from incmax_core.errors import InstanceError, quoted
from incmax_core.objective import Objective
from incmax_core.subsets import SubsetTable, integers, over_subsets

from ..dice import Dice, letters
from .family import VALUE, Family, Layout, Role, Row
from .fields import Field, Spec, distinct_names, read_numbers, written
from .sets import read_sets, write_set


class Table(Family):
    family = "table"

    def __init__(self, elements: Sequence[str], rows: Sequence[tuple[Sequence[str], Fraction]]) -> None:
        super().__init__(elements)
        self.rows = tuple(rows)

    @classmethod
    def read(cls, spec: Field) -> Objective:
        elements = distinct_names(spec["elements"].rows(cls.most))
        rows = spec["values"].rows(limits.LISTED_SETS, least=0)
        sets = [distinct_names(row["set"].rows(cls.most, least=0)) for row in rows]
        for row, S in zip(rows, sets, strict=True):
            for element in S:
                if element not in elements:
                    raise row["set"].error(f"{quoted(element)} is not among the elements. Add it there.")
        f = cls(elements, list(zip(sets, read_numbers((row["value"] for row in rows), such_as=""), strict=True)))
        f._check_monotone(rows)
        return f

    def _check_monotone(self, fields: Sequence[Field]) -> None:
        table = self.table()
        for field, (S, value) in zip(fields, self.rows, strict=True):
            if int(table.values[self._mask(S)]) * table.unit > value:
                k = next(k for k, (part, worth) in enumerate(self.rows) if worth > value and set(part) <= set(S))
                part, worth = self.rows[k]
                raise InstanceError(
                    f"{{{', '.join(part)}}} is worth {written(worth)}, but {{{', '.join(S)}}} contains it "
                    f"and is worth only {written(value)}, so f is not monotone. Change one of the values.",
                    fields[k]["value"].place,
                    field["value"].place,
                )

    def fields(self) -> Spec:
        values = [{"set": list(S), "value": written(value)} for S, value in self.rows]
        return {"elements": list(self.elements), "values": values}

    def _mask(self, S: Collection[str]) -> int:
        return sum(1 << self.position[element] for element in S)

    def value(self, S: Collection[str]) -> Fraction:
        return self.table().value(S)

    def build_table(self) -> SubsetTable:
        multiples, unit = whole_multiples(value for _, value in self.rows)
        listed = integers(multiples)
        values = np.zeros(1 << self.n, dtype=listed.dtype)
        np.maximum.at(values, np.array([self._mask(S) for S, _ in self.rows], dtype=int), listed)
        return SubsetTable.by_mask(self.elements, over_subsets(np.maximum, values), unit)


class _ListedSets(Layout):
    most_rows = limits.LISTED_SETS

    def fields(self, rows: Sequence[Row]) -> Spec:
        most = self.family.most
        elements: dict[str, None] = {}
        values = []
        for row, names in zip(rows, read_sets([row.cells["set"] for row in rows]), strict=True):
            field = row.field("set")
            if not field.given and row.cells["value"] != "0":
                raise field.error("the set is missing. Enter its elements, such as a, b, or {} for none.")
            members = [Field(name, field.place) for name in names]
            elements |= {member.name(): None for member in members if member.raw not in elements}
            if len(elements) > most:
                raise field.error(f"this takes the table past {most} elements, the limit. Use fewer names.")
            values.append({"set": Field(members, field.place), "value": row.field("value")})
        return {"elements": list(elements), "values": values}

    def rows(self, f: Objective) -> Sequence[Sequence[object]]:
        """A table's elements are its names in order of appearance. Leading singletons can make that so."""
        rows = [(row["set"], row["value"]) for row in f.fields()["values"]]
        if tuple(dict.fromkeys(name for S, _ in rows for name in S)) != f.elements:
            rows = [*(([e], written(f([e]))) for e in f.elements), *(row for row in rows if len(row[0]) != 1)]
        return [(write_set(S), value) for S, value in rows]


def _dice(n: int, dice: Dice) -> Spec:
    """Teams that each add up, listed member by member. Larger teams have weaker members."""
    elements = [letters(k) for k in range(n)]
    worth: dict[tuple[int, ...], int] = {(k,): dice.between(10, 30) for k in range(n)}
    for size in sorted({1, (n + 3) // 4, (n + 1) // 2, n}):
        team = dice.distinct(size, n)
        shares = sorted((dice.between(60, 99) * 4 // (size + 3) for _ in team), reverse=True)
        for count, value in enumerate(accumulate(shares), 1):
            S = tuple(sorted(team[:count]))
            worth[S] = max(worth.get(S, 0), value)
    values = [
        {"set": [elements[k] for k in S], "value": max(v for T, v in worth.items() if set(T) <= set(S))}
        for S in sorted(worth, key=lambda S: (len(S), S))
    ]
    return {"elements": elements, "values": values}


LAYOUTS = [
    _ListedSets(
        name="table",
        family=Table,
        help="Each row gives a set, such as {a, b}, its value; any set is worth its best listed subset, else 0.",
        roles=(Role("set", "text", "set sets setname subset menge teilmenge s"), VALUE),
        rank="value",
        example="a 3, b 2, c 2, b+c 5, a+b+c 6",
        dice=_dice,
    )
]
