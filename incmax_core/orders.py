"""An order of the elements, measured against OPT."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from .errors import IncMaxError
from .exact import Ratio, ratio
from .objectives import Objective


@dataclass(frozen=True)
class Curve:
    f: Objective
    order: tuple[str, ...]
    values: tuple[Fraction, ...]  # f(π(C)) for C = 0, 1, 2, …

    def value(self, C: int) -> Fraction:
        return self.values[min(C, len(self.order))]

    def ratio_at(self, C: int) -> Ratio:
        return ratio(self.f.opt(C), self.value(C))

    @property
    def worst(self) -> int:
        """The first C at which the order is furthest behind OPT."""
        return max(range(1, len(self.order) + 1), key=self.ratio_at)

    @property
    def ratio(self) -> Ratio:
        """The competitive ratio ρ(π)."""
        return self.ratio_at(self.worst)


def curve(f: Objective, order: Sequence[str]) -> Curve:
    """Measure an order of f's elements, or the start of one."""
    if not order or len(set(order)) < len(order) or not set(order) <= set(f.elements):
        raise IncMaxError("An order lists one or more of the instance's elements, each at most once.")
    return Curve(f, tuple(order), tuple(f.prefix_values(order)))
