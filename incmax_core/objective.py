"""What every family of objectives offers. A family overrides what its structure lets it do better."""

import math
import threading
from abc import ABC, abstractmethod
from collections.abc import Collection, Iterable, Sequence
from contextlib import AbstractContextManager, nullcontext
from fractions import Fraction
from functools import lru_cache
from itertools import chain, islice
from typing import Any, ClassVar, NamedTuple

from .basics import limits
from .basics.budget import Budget
from .errors import IncMaxError, quoted
from .subsets import SubsetTable

FORMAT = 1
Spec = dict[str, Any]  # an instance in its JSON form
_LARGE_TABLES = threading.RLock()


def capped(C: int, n: int) -> int:
    """How many elements a set of size C has where there are only n."""
    if C < 0:
        raise IncMaxError(f"A size C cannot be negative; {C} is.")
    return min(C, n)


class Optimum(NamedTuple):
    """OPT(C), and elements that reach it. Of too many the first C do; too few may be filled up with any."""

    value: Fraction
    members: Sequence[str]


class Objective(ABC):
    """A monotone f on a finite set of named elements. Call it on some of the names to get their value."""

    family: ClassVar[str]
    most: ClassVar[int] = 20  # elements. More need `find_optima`, `ordering`, and `known_class` or `find_tightest`.
    # The narrowest class that f is known to lie in without a test. Each class used here is accountable.
    known_class: str | None = None
    # Plain greedy asks f about every kind at every step, which takes too long past this many kinds.
    greedy_limit: ClassVar[float] = 50

    def __init__(self, elements: Iterable[str]) -> None:
        self.elements = tuple(elements)
        self.n = len(self.elements)
        self.title = ""
        self.position = {element: k for k, element in enumerate(self.elements)}
        # Not cached_property: before Python 3.12 its lock would make all visitors wait for one solve.
        self._optima: list[Optimum] | None = None
        self._tightest: tuple[Fraction, tuple[str, ...]] | None = None

    def fields(self) -> Spec:
        """The family's own part of the JSON form."""
        raise IncMaxError("This objective has no JSON form, so it cannot be saved as a file.")

    @abstractmethod
    def value(self, S: Collection[str]) -> Fraction:
        """f(S), for distinct elements of the instance."""

    @abstractmethod
    def build_table(self) -> SubsetTable: ...

    def __call__(self, S: Iterable[str]) -> Fraction:
        chosen = set(S)
        self.require(chosen)
        return self.value(chosen)

    def require(self, names: Iterable[str]) -> None:
        for name in names:
            if name not in self.position:
                raise IncMaxError(f"{quoted(name)} is not an element of this instance.")

    def __repr__(self) -> str:
        return f"<{self.family} objective on {self.n} elements>"

    def spec(self) -> Spec:
        """The JSON form."""
        title = {"title": self.title} if self.title else {}
        return {"format": FORMAT, "family": self.family, **title, **self.fields()}

    def listed(self, S: Iterable[str]) -> list[str]:
        """S in the order in which the instance lists its elements."""
        return sorted(S, key=self.position.__getitem__)

    def kinds(self) -> tuple[tuple[str, ...], ...]:
        """The elements, in classes whose members f cannot tell apart."""
        return tuple((element,) for element in self.elements)

    def _subsets(self) -> int:
        return math.prod(len(kind) + 1 for kind in self.kinds())

    @property
    def has_table(self) -> bool:
        return self._subsets() <= limits.TABLE_ENTRIES

    @property
    def has_large_table(self) -> bool:
        return limits.SMALL_TABLE_ENTRIES < self._subsets() <= limits.TABLE_ENTRIES

    def turn(self) -> AbstractContextManager[object]:
        """Going through a large table takes tens of megabytes, so threads take turns at that."""
        return _LARGE_TABLES if self.has_large_table else nullcontext()

    def table(self) -> SubsetTable:
        if self._subsets() <= limits.SMALL_TABLE_ENTRIES:
            return _small_table(self)
        if not self.has_table:
            raise IncMaxError(f"{self.n} elements have too many subsets to go through them all.")
        with self.turn():
            return _large_table(self)

    @property
    def solved(self) -> bool:
        return self._optima is not None

    @property
    def hard_to_evaluate(self) -> bool:
        """Whether even the value of one set may take a long search."""
        return False

    def solve(self, budget: Budget | None = None) -> list[Optimum]:
        """The optimum for each size 0…n, found once and then kept."""
        if self._optima is None:
            found = self.find_optima(budget or Budget())
            self._optima = found + found[-1:] * (self.n + 1 - len(found))
        return self._optima

    def find_optima(self, budget: Budget) -> list[Optimum]:
        """Optima for the sizes 0, 1, 2, …; the list may stop once it has reached f(U)."""
        with self.turn():
            table = self.table()
            return [Optimum(table.value(S), S) for S in table.optimal_sets()]

    def opt(self, C: int) -> Fraction:
        """OPT(C). Past n it stays at f(U), as if worthless elements padded the instance."""
        return self.solve()[capped(C, self.n)].value

    def optimal_set(self, C: int) -> list[str]:
        members = self.solve()[capped(C, self.n)].members
        return self.listed(islice(dict.fromkeys(chain(members, self.elements)), capped(C, self.n)))

    def ordering(self, S: Collection[str]) -> tuple[str, ...]:
        """S in an order that meets Definition 1 for every β that S allows."""
        with self.turn():
            return self.table().within(S).ordering()

    def prefix_values(self, order: Sequence[str]) -> list[Fraction]:
        """f of the first 0, 1, 2, … elements."""
        return [self.value(order[:k]) for k in range(len(order) + 1)]

    def contributors(self, order: Sequence[str]) -> list[Collection[str]] | None:
        """For the first 1, 2, … elements, those that earn the value, in families where others idle."""
        return None

    def greedy(self, S: Collection[str]) -> tuple[str, ...]:
        """S in greedy order: always the element that raises f most; among equals, the first listed."""
        waiting = [rest for kind in self.kinds() if (rest := [e for e in reversed(kind) if e in S])]
        order: list[str] = []
        while waiting:
            order.append(max(waiting, key=lambda rest: self.value([*order, rest[-1]])).pop())
            waiting = [rest for rest in waiting if rest]
        return tuple(order)

    @property
    def beta_star(self) -> Fraction:
        """The largest β for which f is β-accountable, or 0 if there is none."""
        return Fraction(1) if self.known_class else self.tightest()[0]

    def tightest(self) -> tuple[Fraction, tuple[str, ...]]:
        """β*, and a set that allows no larger β. Where β* = 1 every set is one, and this gives U."""
        if self._tightest is None:
            self._tightest = (Fraction(1), self.elements) if self.known_class else self.find_tightest()
        return self._tightest

    def find_tightest(self) -> tuple[Fraction, tuple[str, ...]]:
        with self.turn():
            # Another thread may have found it meanwhile.
            self._tightest = self._tightest or self.table().beta_star()
        return self._tightest


@lru_cache(maxsize=4)
def _small_table(f: Objective) -> SubsetTable:
    return f.build_table()


# A table takes up to 8 MB, or 60 MB with very long numbers, so objectives do not each keep their own.
@lru_cache(maxsize=2)
def _large_table(f: Objective) -> SubsetTable:
    return f.build_table()
