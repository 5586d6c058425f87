"""The instance behind the lower bound: a quick win e1, and a team of k that pays off only when complete."""

import math
from collections.abc import Collection
from fractions import Fraction
from itertools import combinations

from ..basics.exact import whole_multiples
from ..errors import IncMaxError
from ..solvers.subsets import SubsetTable, integers
from .base import Objective
from .fields import Spec
from .table import Table

SMALLEST_BETA = Fraction(1, 100)
LARGEST_LISTED_TEAM = 10


class Theorem7(Objective):
    family = "table"

    def __init__(self, beta: Fraction) -> None:
        if beta < SMALLEST_BETA:
            raise IncMaxError(f"Theorem 7's instance is built for β ≥ {SMALLEST_BETA}. Choose a larger β.")
        self.beta = beta
        self.k = math.ceil(1 / beta) + 2
        self.d = Fraction(self.k - 1, self.k) * beta
        super().__init__(f"e{j}" for j in range(1, self.k + 2))
        self.loner, self.team = self.elements[0], self.elements[1:]

    def _worth(self, loners: int, teammates: int) -> Fraction:
        return Fraction(self.k - 1) if teammates == self.k else max(Fraction(loners), teammates * self.d)

    def value(self, S: Collection[str]) -> Fraction:
        loners = int(self.loner in S)
        return self._worth(loners, len(S) - loners)

    def kinds(self) -> tuple[tuple[str, ...], ...]:
        return (self.loner,), self.team

    def build_table(self) -> SubsetTable:
        values, unit = whole_multiples(self._worth(a, b) for b in range(self.k + 1) for a in (0, 1))
        return SubsetTable(self.kinds(), integers(values), unit)

    def fields(self) -> Spec:
        if self.k > LARGEST_LISTED_TEAM:
            raise IncMaxError(
                f"As a table this instance needs {2**self.k} rows. Choose β ≥ 1/{LARGEST_LISTED_TEAM - 2}."
            )
        sets = [(self.loner,), *(S for size in range(1, self.k + 1) for S in combinations(self.team, size))]
        return Table(self.elements, [(S, self.value(S)) for S in sets]).fields()
