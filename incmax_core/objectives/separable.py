"""Definition 9: elements come in groups, and only the most valuable group counts."""

import math
from collections import Counter
from collections.abc import Collection, Sequence
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from ..basics import limits
from ..basics.budget import Budget
from ..basics.exact import whole_multiples
from ..solvers.subsets import Integers, SubsetTable, integers, widened
from .base import Objective, Optimum
from .fields import Field, Spec, distinct_names, read_numbers, written


class Group(NamedTuple):
    name: str
    density: Fraction
    members: tuple[str, ...]


class Separable(Objective):
    family = "separable"
    known_class = "fractionally subadditive"
    greedy_limit = math.inf

    def __init__(self, groups: Sequence[Group]) -> None:
        super().__init__(element for group in groups for element in group.members)
        self.groups = tuple(groups)
        self._group_of = {element: g for g, group in enumerate(groups) for element in group.members}
        self._densities, self._unit = whole_multiples(group.density for group in groups)

    @classmethod
    def read(cls, spec: Field) -> Objective:
        most = limits.ELEMENTS[cls.family]
        rows = spec["groups"].rows(most)
        names = distinct_names([row["name"] for row in rows])
        sizes: list[int] = []
        for row in rows:
            sizes.append(row["size"].count())
            if sum(sizes) > most:
                raise row["size"].error(f"this takes the groups past {most} elements, the limit. Shrink them.")
        densities = read_numbers(row["density"] for row in rows)
        # Groups G and G1 would both have an element G11; a dot then keeps them apart.
        for dot in ("", "."):
            members = [
                tuple(f"{name}{dot}{k + 1}" for k in range(size)) for name, size in zip(names, sizes, strict=True)
            ]
            if len(set().union(*members)) == sum(sizes):
                break
        return cls([Group(*group) for group in zip(names, densities, members, strict=True)])

    def fields(self) -> Spec:
        return {
            "groups": [{"name": g.name, "size": len(g.members), "density": written(g.density)} for g in self.groups]
        }

    def kinds(self) -> tuple[tuple[str, ...], ...]:
        return tuple(group.members for group in self.groups)

    def _density_array(self) -> Integers:
        return widened(integers(self._densities), max(self._densities) * self.n)

    def _leaders(self, order: Sequence[str]) -> list[tuple[int, int]]:
        """After each element: the value so far, in units, and the group that earns it."""
        held: Counter[int] = Counter()
        leaders, leader = [], (-1, 0)
        for element in order:
            g = self._group_of[element]
            held[g] += 1
            if held[g] * self._densities[g] > leader[0]:
                leader = (held[g] * self._densities[g], g)
            leaders.append(leader)
        return leaders

    def value(self, S: Collection[str]) -> Fraction:
        return self._leaders(list(S))[-1][0] * self._unit if S else Fraction(0)

    def prefix_values(self, order: Sequence[str]) -> list[Fraction]:
        return [Fraction(0)] + [value * self._unit for value, _ in self._leaders(order)]

    def contributors(self, order: Sequence[str]) -> list[Collection[str]]:
        # Whole groups, shared between steps: members that are not there yet do not show.
        return [self.groups[g].members for _, g in self._leaders(order)]

    def find_optima(self, budget: Budget) -> list[Optimum]:
        sizes = np.array([len(group.members) for group in self.groups])
        densities = self._density_array()
        optima = []
        for C in range(int(sizes.max()) + 1):
            group = self.groups[int(np.argmax(np.minimum(sizes, C) * densities))]
            optima.append(Optimum(min(C, len(group.members)) * group.density, group.members))
        return optima

    def ordering(self, S: Collection[str]) -> tuple[str, ...]:
        listed = self.listed(S)
        leader = self._leaders(listed)[-1][1] if listed else None
        return tuple(sorted(listed, key=lambda element: self._group_of[element] != leader))

    def greedy(self, S: Collection[str]) -> tuple[str, ...]:
        waiting = [[e for e in reversed(group.members) if e in S] for group in self.groups]
        # What each group would be worth with one more element, or -1 once it is used up.
        offers = self._density_array()
        offers[[not rest for rest in waiting]] = -1
        order, value = [], 0
        for _ in S:
            g = int(np.argmax(offers if offers.max() > value else offers >= 0))
            order.append(waiting[g].pop())
            value = max(value, offers[g])
            offers[g] = offers[g] + self._densities[g] if waiting[g] else -1
        return tuple(order)

    def build_table(self) -> SubsetTable:
        values = integers([0])
        for group, density in zip(self.groups, self._densities, strict=True):
            own = integers([k * density for k in range(len(group.members) + 1)])
            values = np.maximum.outer(own, values).ravel()
        return SubsetTable(self.kinds(), values, self._unit)
