"""Most valuable packings of one knapsack."""

from collections.abc import Sequence

from ..budget import Budget

Front = list[tuple[int, int, tuple[int, ...]]]


def _merged(front: Front, other: Front, k: int, size: int, value: int, room: int) -> Front:
    kept: Front = []
    for load in sorted(front + [(s + size, v - value, (*S, k)) for s, v, S in other if s + size <= room]):
        if not kept or load[1] < kept[-1][1]:
            kept.append(load)
    return kept


def heaviest(sizes: Sequence[int], values: Sequence[int], room: int, among: Sequence[int]) -> Sequence[int]:
    return heaviest_along(sizes, values, room, among)[-1] if among else ()


def heaviest_along(
    sizes: Sequence[int], values: Sequence[int], room: int, order: Sequence[int]
) -> list[Sequence[int]]:
    front: Front = [(0, 0, ())]
    best: list[Sequence[int]] = []
    for k in order:
        front = _merged(front, front, k, sizes[k], values[k], room)
        best.append(front[-1][2])
    return best


def heaviest_by_size(
    sizes: Sequence[int], values: Sequence[int], room: int, budget: Budget
) -> list[Sequence[int]]:
    fronts: list[Front] = [[(0, 0, ())] for _ in range(len(sizes) + 1)]
    for k in range(len(sizes)):
        budget.check(k / len(sizes))
        for C in range(len(sizes), 0, -1):
            fronts[C] = _merged(fronts[C], fronts[C - 1], k, sizes[k], values[k], room)
    return [front[-1][2] for front in fronts[1:]]
