"""Other ways to order the elements, to set beside Scaling_β."""

import math
from fractions import Fraction
from functools import lru_cache
from itertools import chain
from weakref import WeakKeyDictionary

from .basics.exact import Ratio, ratio
from .basics.numerals import parse_beta
from .objective import Objective
from .orders import Curve, curve
from .scaling import delta

_best_orders: WeakKeyDictionary[Objective, tuple[str, ...]] = WeakKeyDictionary()


# Greedy can be dear, and does not depend on β.
@lru_cache(maxsize=4)
def greedy(f: Objective) -> Curve | None:
    """Always add the element that raises f most. None for matchings and knapsacks past 50 elements."""
    return curve(f, f.greedy(set(f.elements))) if len(f.kinds()) <= f.greedy_limit else None


def fixed_scaling(f: Objective, beta: Fraction | float | str = 1) -> Curve:
    """Bernstein et al.'s schedule, but with this β's δ. It never looks at densities: c_0 = 1, c_{i+1} = ⌈δ·c_i⌉."""
    sets = (f.ordering(f.optimal_set(c)) for c in fixed_sizes(f, parse_beta(beta)))
    return curve(f, tuple(dict.fromkeys(chain.from_iterable(sets))))


def fixed_sizes(f: Objective, beta: Fraction) -> list[int]:
    """Up to the first size that holds all elements."""
    sizes = [1]
    while sizes[-1] < f.n:
        sizes.append(math.ceil(delta(beta) * sizes[-1]))
    return sizes


@lru_cache(maxsize=4)
def best_order(f: Objective) -> Curve | None:
    """An order whose ratio is the instance's own ρ(U, f). None if there are too many subsets to search."""
    if not f.has_table:
        return None
    if f not in _best_orders:
        with f.turn():
            # Another thread may have found it meanwhile.
            _best_orders[f] = _best_orders.get(f) or f.table().best_order()
    return curve(f, _best_orders[f])


def coin_toss(heads: Curve, tails: Curve) -> tuple[tuple[Fraction, ...], Ratio]:
    """A fair coin picks one of two orders. The expected values, and the worst OPT(C) over them."""
    expected = tuple((a + b) / 2 for a, b in zip(heads.values, tails.values, strict=True))
    return expected, max(ratio(heads.f.opt(C), value) for C, value in enumerate(expected))
