"""Maximum coverage for every number of sets, by branch and bound on each independent part."""

from collections.abc import Sequence

from ..basics.budget import Budget
from .common import independent
from .cover_search import optima

Sets = Sequence[Sequence[int]]
Cover = tuple[int, tuple[int, ...]]  # the covered weight, and the positions of the sets


def heaviest_by_size(sets: Sets, weights: Sequence[int], budget: Budget) -> list[Sequence[int]]:
    """Positions of 1, 2, … sets that cover the most weight, until nothing is left to cover.

    Exact for weights of any length. The problem is NP-hard, but most sizes take one or two LPs.
    """
    budget.check(0)
    sets = [sorted({item for item in items if weights[item] > 0}) for items in sets]
    masks = [sum(1 << item for item in items) for items in sets]
    useful = _undominated(masks)
    expected, proven = _greedy_count([masks[k] for k in useful]), 0

    def check() -> float:
        budget.check(proven / (max(expected, proven) + 1))
        return budget.remaining()

    best: list[Cover] = [(0, ())]
    for part in sorted(independent(sets, useful), key=len):
        curve: list[Cover] = [(0, ())]
        for value, chosen in optima(*_merged([sets[k] for k in part], weights), check):
            curve.append((value, tuple(part[k] for k in chosen)))
            proven += 1
        best = _combined(best, curve)
    return [sorted(chosen) for _, chosen in best[1:]]


def _undominated(masks: Sequence[int]) -> list[int]:
    """The sets that lie in no other. Of equal sets, the first."""
    kept: list[int] = []
    for k in sorted(range(len(masks)), key=lambda k: -masks[k].bit_count()):
        if masks[k] and all(masks[k] & masks[j] != masks[k] for j in kept):
            kept.append(k)
    return kept


def _greedy_count(masks: Sequence[int]) -> int:
    """Roughly how many sets it takes to cover everything. Only the progress report needs it."""
    count = 0
    while masks:
        uncovered = ~max(masks, key=int.bit_count)
        masks = [rest for mask in masks if (rest := mask & uncovered)]
        count += 1
    return count


def _merged(sets: Sets, weights: Sequence[int]) -> tuple[Sets, list[int]]:
    """The same problem, where items that lie in exactly the same sets have become one."""
    owners: dict[int, list[int]] = {}
    for k, items in enumerate(sets):
        for item in items:
            owners.setdefault(item, []).append(k)
    weight_by_owners: dict[tuple[int, ...], int] = {}
    for item, group in owners.items():
        weight_by_owners[tuple(group)] = weight_by_owners.get(tuple(group), 0) + weights[item]
    merged: list[list[int]] = [[] for _ in sets]
    for item, positions in enumerate(weight_by_owners):
        for k in positions:
            merged[k].append(item)
    return merged, list(weight_by_owners.values())


def _combined(left: Sequence[Cover], right: Sequence[Cover]) -> list[Cover]:
    """The curve of two independent parts together: for each size, the best way to share it out."""
    best = []
    for C in range(len(left) + len(right) - 1):
        shares = range(max(0, C - len(left) + 1), min(C + 1, len(right)))
        _, share = max((left[C - c][0] + right[c][0], c) for c in shares)
        best.append((left[C - share][0] + right[share][0], left[C - share][1] + right[share][1]))
    return best
