"""What the families of groups share: elements come in groups, and only the best group counts."""

import math
from abc import abstractmethod
from collections import Counter
from collections.abc import Collection, Sequence
from fractions import Fraction
from typing import Generic, NamedTuple, Protocol, TypeVar

import numpy as np

from incmax_core.basics.budget import Budget
from incmax_core.objective import Optimum
from incmax_core.subsets import SubsetTable, integers, widened

from ..dice import Dice, letters
from .family import Family, Role
from .fields import Field, Spec, distinct_names

GROUP = Role("group", "label", "group groups groupname gruppe name", "team", needed="in the editor")


class _Group(Protocol):
    @property
    def name(self) -> str: ...

    @property
    def members(self) -> tuple[str, ...]: ...


G = TypeVar("G", bound=_Group)


class GroupRow(NamedTuple):
    name: str
    members: tuple[str, ...]
    entry: Field  # for what the family adds


def read_rows(spec: Field, most: int) -> list[GroupRow]:
    entries = spec["groups"].rows(most)
    names = distinct_names([entry["name"] for entry in entries])
    sizes: list[int] = []
    for entry in entries:
        sizes.append(entry["size"].count())
        if sum(sizes) > most:
            raise entry["size"].error(f"this takes the groups past {most} elements, the limit. Shrink them.")
    return [GroupRow(*row) for row in zip(names, members_of(names, sizes), entries, strict=True)]


def members_of(names: Sequence[str], sizes: Sequence[int]) -> list[tuple[str, ...]]:
    """Group G has the members G1, G2, … Groups G and G1 would both have a G11; a dot then keeps them apart."""
    for dot in ("", "."):
        members = [tuple(f"{name}{dot}{k + 1}" for k in range(size)) for name, size in zip(names, sizes, strict=True)]
        if len(set().union(*members)) == sum(sizes):
            break
    return members


def steepest_ramp(values: Sequence[int] | Sequence[Fraction]) -> tuple[Fraction, int]:
    """β* for equal elements of which k are worth values[k], and the smallest size m that allows no more.

    It is the lowest density(i)/density(m) over i ≤ m, so each m need only meet the thinnest size before it.
    """
    beta, size, thinnest = Fraction(1), len(values) - 1, 1
    for m in range(2, len(values)):
        top, bottom = values[thinnest] * m, values[m] * thinnest
        if top > bottom:
            thinnest = m
        elif top * beta.denominator < bottom * beta.numerator:
            beta, size = Fraction(top, bottom), m
    return beta, size


class BestGroup(Family, Generic[G]):
    """f(S) is the most that one group earns with its members in S."""

    most = 2000
    greedy_limit = math.inf

    def __init__(self, groups: Sequence[G], unit: Fraction) -> None:
        super().__init__(element for group in groups for element in group.members)
        self.groups = tuple(groups)
        self._group_of = {element: g for g, group in enumerate(groups) for element in group.members}
        # Whole numbers are quicker than fractions, so values are counted in a common unit.
        self._unit = unit
        # Where no group's density ever rises, equal prices within the best group never overcharge a part of a set.
        if self.tightest()[0] == 1:
            self.known_class = "fractionally subadditive"

    def fields(self) -> Spec:
        return {"groups": [{"name": g.name, "size": len(g.members), **self._terms(g)} for g in self.groups]}

    @abstractmethod
    def _terms(self, group: G) -> Spec:
        """The group's fields in the JSON form, besides its name and size."""

    def kinds(self) -> tuple[tuple[str, ...], ...]:
        return tuple(group.members for group in self.groups)

    @abstractmethod
    def _earned(self, g: int, held: int) -> int:
        """What `held` members of group g are worth, in units. It never falls as `held` grows."""

    def ladder(self, g: int) -> list[int]:
        """What 0, 1, 2, … members of group g are worth, in units."""
        return [self._earned(g, held) for held in range(len(self.groups[g].members) + 1)]

    def leader(self, held: Sequence[int]) -> int:
        """The group that earns the value of a set with so many members of each."""
        return max(range(len(self.groups)), key=lambda g: self._earned(g, held[g]))

    def _leaders(self, order: Sequence[str]) -> list[tuple[int, int]]:
        """After each element: the value so far, in units, and the group that earns it."""
        held: Counter[int] = Counter()
        leaders, leader = [], (-1, 0)
        for element in order:
            g = self._group_of[element]
            held[g] += 1
            if (earned := self._earned(g, held[g])) > leader[0]:
                leader = (earned, g)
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
        """OPT(C) is the best single group with min(C, size) members. Among equals, the first listed."""
        optima = [Optimum(Fraction(0), self.groups[0].members)]
        best, leader = 0, 0
        growing = list(range(len(self.groups)))
        while growing:
            C = len(optima)
            for g in growing:
                earned = self._earned(g, C)
                if earned > best or (earned == best and g < leader):
                    best, leader = earned, g
            optima.append(Optimum(best * self._unit, self.groups[leader].members))
            growing = [g for g in growing if len(self.groups[g].members) > C]
        return optima

    def find_tightest(self) -> tuple[Fraction, tuple[str, ...]]:
        """A set within one group does worst: elements of other groups only flatten its ramp."""
        beta, size, g = min((*steepest_ramp(self.ladder(g)), g) for g in range(len(self.groups)))
        return beta, self.groups[g].members[:size] if beta < 1 else self.elements

    def ordering(self, S: Collection[str]) -> tuple[str, ...]:
        """The best group first. That meets Definition 1 for β*, though a mixed set may allow more in another order."""
        listed = self.listed(S)
        leader = self._leaders(listed)[-1][1] if listed else None
        return tuple(sorted(listed, key=lambda element: self._group_of[element] != leader))

    def greedy(self, S: Collection[str]) -> tuple[str, ...]:
        waiting = [[e for e in reversed(group.members) if e in S] for group in self.groups]
        held = [0] * len(self.groups)
        # What each group would be worth with one more element, or -1 once it is used up.
        offers = integers([self._earned(g, 1) if rest else -1 for g, rest in enumerate(waiting)])
        offers = widened(offers, max(self._earned(g, len(kind)) for g, kind in enumerate(self.kinds())))
        order, value = [], 0
        for _ in S:
            g = int(np.argmax(offers if offers.max() > value else offers >= 0))
            order.append(waiting[g].pop())
            held[g] += 1
            value = max(value, offers[g])
            offers[g] = self._earned(g, held[g] + 1) if waiting[g] else -1
        return tuple(order)

    def build_table(self) -> SubsetTable:
        values = integers([0])
        for g in range(len(self.groups)):
            values = np.maximum.outer(integers(self.ladder(g)), values).ravel()
        return SubsetTable(self.kinds(), values, self._unit)


def random_groups(n: int, dice: Dice) -> Spec:
    """Ever larger groups of ever lower density, each worth more in all than the one before."""
    sizes = [1]
    while (left := n - sum(sizes)) > 0:
        size = sizes[-1] * dice.between(26, 40) // 10 + 1
        sizes.append(size if left > 2 * size else left)
    groups, density = [], dice.between(60, 99)
    for k, size in enumerate(sizes):
        groups.append({"name": letters(k).upper(), "size": size, "density": density})
        density = max(1, density * dice.between(60, 90) // 100)
    return {"groups": groups}
