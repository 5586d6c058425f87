"""The value depends only on how many elements a set has."""

import math
from collections.abc import Collection, Sequence
from fractions import Fraction
from itertools import accumulate

from incmax_core.basics.budget import Budget
from incmax_core.basics.exact import whole_multiples
from incmax_core.errors import InstanceError, quoted
from incmax_core.objective import Objective, Optimum
from incmax_core.subsets import SubsetTable, integers

from ..dice import Dice
from .family import SIZE, VALUE, Family, Layout, Row
from .fields import Field, Spec, read_numbers, written
from .groups import steepest_ramp


class Cardinality(Family):
    family = "cardinality"
    most = 2000

    def __init__(self, values: Sequence[Fraction]) -> None:
        super().__init__(f"e{k + 1}" for k in range(len(values)))
        self.values = (Fraction(0), *values)

    @classmethod
    def read(cls, spec: Field) -> Objective:
        rows = spec["values"].rows(cls.most)
        values = read_numbers(rows, such_as="")
        for k in range(1, len(values)):
            if values[k] < values[k - 1]:
                raise InstanceError(
                    f"the value falls from {written(values[k - 1])} to {written(values[k])}, so f is not "
                    "monotone. A larger set must be worth at least as much.",
                    rows[k - 1].place,
                    rows[k].place,
                )
        return cls(values)

    def fields(self) -> Spec:
        return {"values": [written(value) for value in self.values[1:]]}

    def kinds(self) -> tuple[tuple[str, ...], ...]:
        return (self.elements,)

    def value(self, S: Collection[str]) -> Fraction:
        return self.values[len(S)]

    def find_optima(self, budget: Budget) -> list[Optimum]:
        return [Optimum(value, ()) for value in self.values]

    def ordering(self, S: Collection[str]) -> tuple[str, ...]:
        return tuple(self.listed(S))

    def contributors(self, order: Sequence[str]) -> list[Collection[str]]:
        """The shortest prefix that is worth as much."""
        parts: list[Collection[str]] = [()]
        for k in range(1, len(order) + 1):
            parts.append(order[:k] if self.values[k] > self.values[k - 1] else parts[-1])
        return parts[1:]

    def find_tightest(self) -> tuple[Fraction, tuple[str, ...]]:
        beta, size = steepest_ramp(self.values)
        return beta, self.elements[:size]

    def build_table(self) -> SubsetTable:
        values, unit = whole_multiples(self.values)
        return SubsetTable(self.kinds(), integers(values), unit)


_CURE = "Under the header size, value, give each size 1, 2, 3, … once. A knapsack needs its capacity instead."


class _BySize(Layout):
    @property
    def most_rows(self) -> int:
        return self.family.most + 1  # size 0 may be listed too

    def fields(self, rows: Sequence[Row]) -> Spec:
        by_size: dict[int, Row] = {}
        for row in rows:
            field = row.field("size")
            if field.number(such_as="") == 0 and row.field("value").number() == 0:
                continue
            if field.number().denominator != 1:
                raise field.error(f"{quoted(field.raw)} is not a whole number. {_CURE}")
            if (size := field.count()) in by_size:
                raise InstanceError(f"size {size} is there twice. {_CURE}", (by_size[size].at, "size"), field.place)
            by_size[size] = row
        for expected, size in enumerate(sorted(by_size), 1):
            if size != expected:
                raise by_size[size].field("size").error(f"size {expected} is missing before {size}. {_CURE}")
        return {"values": [by_size[size].field("value") for size in sorted(by_size)]}

    def rows(self, f: Objective) -> Sequence[Sequence[object]]:
        return list(enumerate(f.fields()["values"], 1))


def _dice(n: int, dice: Dice) -> Spec:
    """Gains fall on the whole, but not steadily, so β* may be a little below 1."""
    gains = [dice.between(500, 1000) // math.isqrt(25 * size) for size in range(1, n + 1)]
    return {"values": list(accumulate(gains))}


LAYOUTS = [
    _BySize(
        name="cardinality",
        family=Cardinality,
        help="Each row gives the value of every set of that size, for the sizes 1, 2, 3, … without gaps.",
        roles=(SIZE._replace(kind="running"), VALUE),
        example="1 4, 2 6, 3 7, 4 9, 5 10, 6 10.5",
        dice=_dice,
    )
]
