"""Other ways to order the elements, to set beside Scaling_β."""

import math
from fractions import Fraction
from functools import lru_cache

from .basics.numerals import parse_beta
from .objectives import Objective
from .orders import Curve, curve
from .scaling import delta


# Greedy and the best order can be dear, and neither depends on β.
@lru_cache(maxsize=4)
def greedy(f: Objective) -> Curve | None:
    """Always add the element that raises f most. None for matchings and knapsacks past 50 elements."""
    return curve(f, f.greedy(set(f.elements))) if len(f.kinds()) <= f.greedy_limit else None


def fixed_scaling(f: Objective, beta: Fraction | float | str = 1) -> Curve:
    """The earlier algorithm of Section 2, which never looks at densities: c_0 = 1, c_{i+1} = ⌈δ·c_i⌉."""
    factor = delta(parse_beta(beta))
    order: dict[str, None] = {}
    c = 1
    while len(order) < f.n:
        order.update(dict.fromkeys(f.ordering(f.optimal_set(c))))
        c = math.ceil(factor * c)
    return curve(f, tuple(order))


@lru_cache(maxsize=4)
def best_order(f: Objective) -> Curve | None:
    """An order whose ratio is the instance's own ρ(U, f). None if there are too many subsets to search."""
    return curve(f, f.table().best_order()) if f.has_table else None
