"""f on all subsets at once, and the one recurrence that gives orderings, β* and the best order.

    best(S) = min(score(S), max over e in S of best(S − e)),    best(∅) = ∞

So best(S) is the lowest score on the way from ∅ to S, along the best way there is.
"""

from __future__ import annotations

import math
from array import array
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from heapq import merge
from itertools import groupby
from operator import itemgetter
from typing import Any

import numpy as np
from numpy.typing import NDArray

# int64 where that is safe, and Python's own integers where it is not.
Integers = NDArray[Any]


@dataclass(frozen=True, eq=False)
class SubsetTable:
    """f(S) = values[index(S)] · unit.

    Elements of one kind are interchangeable, so an index only counts how many S has of each kind.
    Where every element is a kind of its own, the index is the usual bit mask.
    """

    kinds: tuple[tuple[str, ...], ...]
    values: Integers
    unit: Fraction

    @classmethod
    def by_mask(cls, elements: Iterable[str], values: Integers, unit: Fraction) -> SubsetTable:
        return cls(tuple((element,) for element in elements), values, unit)

    def strides(self) -> list[int]:
        strides = [1]
        for kind in self.kinds[:-1]:
            strides.append(strides[-1] * (len(kind) + 1))
        return strides

    def counts(self, index: int) -> list[int]:
        return [index // stride % (len(kind) + 1) for kind, stride in self._axes()]

    def members(self, index: int) -> tuple[str, ...]:
        return tuple(e for kind, count in zip(self.kinds, self.counts(index), strict=True) for e in kind[:count])

    def value(self, S: Iterable[str]) -> Fraction:
        stride_of = {e: stride for kind, stride in self._axes() for e in kind}
        return int(self.values[sum(stride_of[e] for e in set(S))]) * self.unit

    def sizes(self) -> Integers:
        """|S| for every index."""
        sizes = np.zeros(1, dtype=np.int16)
        for kind in self.kinds:
            sizes = np.add.outer(np.arange(len(kind) + 1, dtype=np.int16), sizes).ravel()
        return sizes

    def layers(self) -> list[Integers]:
        """The indices of the sets of size 0, 1, 2, …, each layer ascending."""
        sizes = self.sizes()
        return np.split(np.argsort(sizes, kind="stable"), np.cumsum(np.bincount(sizes))[:-1])

    def within(self, S: Iterable[str]) -> SubsetTable:
        """The table of the subsets of S."""
        inside = set(S)
        kinds = tuple(tuple(e for e in kind if e in inside) for kind in self.kinds)
        grid = self.values.reshape([len(kind) + 1 for kind in reversed(self.kinds)])
        values = grid[tuple(slice(len(kind) + 1) for kind in reversed(kinds))].ravel()
        return SubsetTable(tuple(kind for kind in kinds if kind), values, self.unit)

    def optimal_sets(self) -> list[tuple[str, ...]]:
        """A best set of each size 0, 1, 2, …; among equals, the one that avoids late elements."""
        return [self.members(int(layer[np.argmax(self.values[layer])])) for layer in self.layers()]

    def ordering(self) -> tuple[str, ...]:
        """All elements, ordered so that the lowest f(prefix)/|prefix| is as high as it can be."""
        return self._chain(self._best(self._densities()))

    def beta_star(self) -> tuple[Fraction, tuple[str, ...]]:
        """The largest β for which Definition 1 holds, and a smallest set that allows no more."""
        density = self._densities()
        best = self._best(density)
        short = np.flatnonzero(best < density)
        if len(short) == 0:
            return Fraction(1), self.members(len(self.values) - 1)
        # Floats only draw up a shortlist; fractions decide.
        share = (best[short] / density[short]).astype(float)
        close = short[share <= share.min() * (1 + 1e-9)]
        close = close[np.argsort(self.sizes()[close], kind="stable")]
        shares: dict[tuple[int, int], int] = {}
        for index, top, bottom in zip(close.tolist(), best[close].tolist(), density[close].tolist(), strict=True):
            shares.setdefault((top, bottom), index)
        lowest = min(shares, key=lambda pair: Fraction(*pair))
        return Fraction(*lowest), self.members(shares[lowest])

    def best_order(self) -> tuple[str, ...]:
        """All elements, ordered so that the worst OPT(C)/f(prefix) is as low as it can be."""
        return self._chain(self._best(self._ranks()))

    def _ranks(self) -> Integers:
        """For every S, how many different shares f/OPT lie below its own. The shares would need long numbers."""
        layers = [layer.astype(np.int32) for layer in self.layers()]
        ranks = np.empty(len(self.values), dtype=np.int32)
        worths = []  # the different values of each layer, ascending
        for layer in layers:
            worth, ranks[layer] = np.unique(self.values[layer], return_inverse=True)
            worths.append(worth)
        # Different shares are at least 1/scale apart, so rounding down keeps their order.
        scale = max(int(worths[-1][-1]), 1) ** 2

        def shares(size: int) -> Iterator[tuple[int, int]]:
            opt = int(worths[size][-1])
            return ((int(value) * scale // opt if opt else scale, size) for value in worths[size])

        merged = [array("i") for _ in layers]
        for rank, (_, equals) in enumerate(groupby(merge(*map(shares, range(len(layers)))), key=itemgetter(0))):
            for _, size in equals:
                merged[size].append(rank)
        for layer, among_all in zip(layers, merged, strict=True):
            ranks[layer] = np.asarray(among_all)[ranks[layer]]
        return ranks

    def _axes(self) -> Iterable[tuple[tuple[str, ...], int]]:
        return zip(self.kinds, self.strides(), strict=False)

    def _densities(self) -> Integers:
        """f(S)/|S|, times a constant that makes every one whole."""
        n = sum(map(len, self.kinds))
        scale = math.lcm(*range(1, n + 1))
        values = widened(self.values, scale * max(int(self.values[-1]), 1))
        factors = np.array([0] + [scale // size for size in range(1, n + 1)], dtype=values.dtype)
        densities: Integers = values * factors[self.sizes()]
        return densities

    def _best(self, score: Integers) -> Integers:
        best = score.copy()
        best[0] = score.max()
        for layer in self.layers()[1:]:
            layer = layer.astype(np.int32)
            below = np.zeros(len(layer), dtype=score.dtype)
            for kind, stride in self._axes():
                has = np.flatnonzero(layer // stride % (len(kind) + 1))
                below[has] = np.maximum(below[has], best[layer[has] - stride])
            best[layer] = np.minimum(score[layer], below)
        return best

    def _chain(self, best: Integers) -> tuple[str, ...]:
        """Walk the recurrence back from the full set. Ties keep the most value, then early elements."""
        index = len(best) - 1
        strides, counts = self.strides(), self.counts(index)
        dropped: list[str] = []
        while index:
            options = [(index - strides[j], j) for j, count in enumerate(counts) if count]
            index, j = max(options, key=lambda option: (best[option[0]], self.values[option[0]], option[1]))
            counts[j] -= 1
            dropped.append(self.kinds[j][counts[j]])
        return tuple(reversed(dropped))


def widened(values: Integers, largest: int) -> Integers:
    """The values in a type that can hold numbers up to `largest`."""
    return values if largest < 2**62 else values.astype(object)


def integers(numbers: Sequence[int]) -> Integers:
    return np.array(numbers, dtype=np.int64 if max(numbers, default=0) < 2**62 else object)


def subset_sums(weights: Sequence[int]) -> Integers:
    """For every bit mask, the sum of the weights that it selects."""
    sums = widened(np.zeros(1, dtype=np.int64), sum(weights))
    for weight in weights:
        sums = np.concatenate([sums, sums + weight])
    return sums


def over_subsets(combine: np.ufunc, values: Integers) -> Integers:
    """For every bit mask, the values of all its subsets combined, by np.maximum or np.add."""
    values = values.copy()
    for bit in range(len(values).bit_length() - 1):
        pairs = values.reshape(-1, 2, 1 << bit)
        combine(pairs[:, 1], pairs[:, 0], out=pairs[:, 1])
    return values
