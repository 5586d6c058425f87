"""Maximum coverage for every number of sets."""

from collections.abc import Sequence

from ..budget import Budget


def heaviest_by_size(
    sets: Sequence[Sequence[int]], weights: Sequence[int], budget: Budget
) -> list[Sequence[int]]:
    """Positions of at most 1, 2, … sets that cover the most weight, until nothing is left to cover."""
    import highspy

    model = highspy.Highs()  # type: ignore[no-untyped-call]
    model.silent()
    for option, setting in {"mip_rel_gap": 0, "mip_abs_gap": 0, "threads": 1}.items():
        model.setOptionValue(option, setting)
    taken = [model.addBinary() for _ in sets]
    items = sorted(set().union(*sets))
    for item in items:
        covered = model.addVariable(0, 1, obj=-weights[item])
        model.addConstr(covered <= model.qsum(x for x, S in zip(taken, sets, strict=True) if item in S))
    model.addConstr(model.qsum(taken) <= 0)
    best: list[Sequence[int]] = []
    value, total = 0, sum(weights[item] for item in items)
    while value < total:
        model.changeRowBounds(len(items), 0, len(best) + 1)
        model.setOptionValue("time_limit", budget.remaining())
        model.run()
        budget.check(value / total)
        best.append([k for k, x in enumerate(model.getSolution().col_value[: len(sets)]) if x > 0.5])
        value = sum(weights[item] for item in set().union(*(sets[k] for k in best[-1])))
    return best
