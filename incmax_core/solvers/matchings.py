"""Heaviest matchings in any graph."""

from collections.abc import Sequence

from ..budget import Budget

Ends = Sequence[tuple[int, int]]


def heaviest(ends: Ends, weights: Sequence[int], among: Sequence[int]) -> list[int]:
    import rustworkx

    edge = {frozenset(ends[k]): k for k in sorted(among, key=lambda k: (weights[k], -k)) if weights[k] > 0}
    graph: rustworkx.PyGraph[None, int] = rustworkx.PyGraph()
    graph.extend_from_weighted_edge_list([(*ends[k], weights[k]) for k in edge.values()])
    return sorted(edge[frozenset(pair)] for pair in rustworkx.max_weight_matching(graph, weight_fn=int))


def heaviest_along(ends: Ends, weights: Sequence[int], order: Sequence[int]) -> list[Sequence[int]]:
    return [heaviest(ends, weights, order[: k + 1]) for k in range(len(order))]


def heaviest_by_size(ends: Ends, weights: Sequence[int], budget: Budget) -> list[Sequence[int]]:
    """The optimum is concave in the size, so a toll on every edge picks out each size in turn."""
    n = len(ends)
    distinct = [(weight << 20) + hash((k, 7)) % 1024 + 1 if weight else 0 for k, weight in enumerate(weights)]
    found: dict[int, Sequence[int]] = {}

    def between(few: Sequence[int], many: Sequence[int]) -> None:
        found[len(many)] = many
        budget.check(len(found) / (n + 1))
        if (gap := len(many) - len(few)) > 1:
            toll = sum(distinct[k] for k in many) - sum(distinct[k] for k in few)
            middle = heaviest(ends, [gap * weight - toll for weight in distinct], range(n))
            between(few, middle)
            between(middle, many)

    between([], heaviest(ends, distinct, range(n)))
    return [found[size] for size in sorted(found)]
