"""Subadditivity, decided by cutting every set into A and B in every way: 3¹⁶ pairs for 16 elements.

A table's index is the sum of a part for the early kinds and a part for the late ones. numpy takes all pairs of early
parts at once, and Python goes through the pairs of late parts, so only a few thousand pairs are in memory at a time.
"""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from incmax_core.objective import Objective
from incmax_core.subsets import Integers

from .results import Names
from .search import combined, disjoint_sets

SPLIT_ELEMENTS = 16
_BITS = 62  # of one digit: two of them and a carry still fit an int64


@lru_cache(maxsize=4)
def better_together(f: Objective) -> tuple[Names, Names] | None:
    """Disjoint A and B with f(A ∪ B) > f(A) + f(B). If there are none, a monotone f is subadditive."""
    table = f.table()
    digits = _digits(table.values)
    axes = [(len(kind), stride) for kind, stride in zip(table.kinds, table.strides(), strict=True)]
    early_A, early_B = _disjoint_pairs(axes[: len(axes) // 2])
    late_A, late_B = _disjoint_pairs(axes[len(axes) // 2 :])
    early_union, once = early_A + early_B, late_A <= late_B
    for A, B in zip(late_A[once].tolist(), late_B[once].tolist(), strict=True):
        # f(A) + f(B) − f(A ∪ B), as on paper. It is negative if the last carry is.
        carry: Integers = np.zeros(1, dtype=np.int64)
        for digit in digits:
            carry = (digit[A:][early_A] + digit[B:][early_B] - digit[A + B :][early_union] + carry) >> _BITS
        if carry.min() < 0:
            k = carry.argmin()
            return disjoint_sets(table, A + int(early_A[k]), B + int(early_B[k]))
    return None


def _digits(values: Integers) -> list[Integers]:
    """The values in base 2⁶², lowest digit first. Python's own integers would take ten times as long."""
    shifts = range(0, max(int(values[-1]).bit_length(), 1), _BITS)
    return [((values >> shift) % 2**_BITS).astype(np.int64) for shift in shifts]


def _disjoint_pairs(axes: Sequence[tuple[int, int]]) -> tuple[Integers, Integers]:
    """The indices of all disjoint A and B within these kinds, each of which is given as its size and stride."""
    counts = [
        stride * np.array([(a, b) for a in range(size + 1) for b in range(size + 1 - a)]) for size, stride in axes
    ]
    return combined(np.add, (pairs[:, 0] for pairs in counts)), combined(np.add, (pairs[:, 1] for pairs in counts))
