"""An order of the elements, measured against OPT."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING

from .basics.exact import Ratio, in_floats, ratio
from .errors import IncMaxError
from .objective import Objective, capped

if TYPE_CHECKING:
    import pandas


@dataclass(frozen=True)
class Curve:
    f: Objective
    order: tuple[str, ...]
    values: tuple[Fraction, ...]  # f(π(C)) for C = 0, 1, 2, …

    def value(self, C: int) -> Fraction:
        return self.values[capped(C, len(self.order))]

    def ratio_at(self, C: int) -> Ratio:
        return ratio(self.f.opt(C), self.value(C))

    @cached_property
    def ratios(self) -> tuple[Ratio, ...]:
        """For C = 0, 1, 2, …"""
        return tuple(map(self.ratio_at, range(len(self.values))))

    @cached_property
    def worst(self) -> int:
        """The first C at which the order is furthest behind OPT."""
        return max(range(1, len(self.order) + 1), key=self.ratios.__getitem__)

    @property
    def ratio(self) -> Ratio:
        """The competitive ratio ρ(π)."""
        return self.ratio_at(self.worst)

    @in_floats()
    def to_frame(self) -> "pandas.DataFrame":
        """One row for each step C. The numbers are floats, so that a notebook can plot them."""
        import pandas

        sizes = range(1, len(self.order) + 1)
        columns = {
            "element": self.order,
            "opt": [float(self.f.opt(C)) for C in sizes],
            "value": [float(self.value(C)) for C in sizes],
            "ratio": [float(self.ratio_at(C)) for C in sizes],
        }
        return pandas.DataFrame(columns, index=pandas.Index(sizes, name="C"))


def curve(f: Objective, order: Sequence[str]) -> Curve:
    """Measure an order of f's elements, or the start of one."""
    if not order or len(set(order)) < len(order) or not set(order) <= set(f.elements):
        raise IncMaxError("An order lists one or more of the instance's elements, each at most once.")
    return Curve(f, tuple(order), tuple(f.prefix_values(order)))


def orders_around(f: Objective, loner: str) -> list[Curve]:
    """Where all other elements are interchangeable, the place of this one is all that an order decides."""
    rest = [element for element in f.elements if element != loner]
    return [curve(f, [*rest[:k], loner, *rest[k:]]) for k in range(f.n)]
