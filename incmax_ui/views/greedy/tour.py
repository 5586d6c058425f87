"""The lesson's way through the pipes and the knapsack."""

import math

from incmax_core import Objective, greedy
from incmax_core.basics.numerals import exact
from incmax_core.orders import orders_around

from ...display import short
from ...player.charts import GREEDY, path
from ...player.model import Beat, Json
from ...player.symbols import say
from ..game import OUR_CURVE, opt_label
from . import words
from .deck import NOW


def pipes_tour(f: Objective) -> list[Beat]:
    """For the game on the two paths, whose first element is the narrow pipe."""
    orders = orders_around(f, f.elements[0])
    narrow_first, narrow_last = orders[0].order, orders[-1].order
    best = short(min(order.ratio for order in orders))
    return [
        Beat("pipes", say(words.PIPES), hidden=["chart"]),
        Beat("value", say(words.VALUE, two=exact(orders[-1].value(2))), hidden=["chart"], order=narrow_last[:2]),
        Beat("best", say(words.BEST), marks=[opt_label(f)]),
        Beat("order", say(words.ORDER), marks=[opt_label(f), *OUR_CURVE], order=narrow_first),
        Beat("adversary", say(words.ADVERSARY), order=narrow_first[: orders[0].worst]),
        Beat("your-turn", say(words.YOUR_TURN)),
        Beat("wide-first", say(words.WIDE_FIRST), order=narrow_last[: orders[-1].worst]),
        Beat("hopeless", say(words.HOPELESS, best=best), order=narrow_first),
    ]


def knapsack_tour() -> list[Beat]:
    return [Beat("knapsack", say(words.KNAPSACK), hidden=["chart"])]


def greedy_tour(f: Objective) -> list[Beat]:
    order = greedy(f)
    assert order, "the trap is small enough for greedy"

    def so_far(C: int) -> list[Json]:
        return [opt_label(f), path(list(enumerate(order.values[: C + 1])), GREEDY), NOW[-1]]

    worst = order.worst
    trapped = [opt_label(f), *NOW]
    bound = f"e/(e\u00a0−\u00a01)\u00a0≈\u00a0{math.e / (math.e - 1):.2f}"
    first, second = (exact(order.value(C) - order.value(C - 1)) for C in (worst + 1, worst + 2))
    return [
        Beat("greedy", say(words.GREEDY, safe=exact(order.value(1))), marks=so_far(1), hidden=["greedy"]),
        Beat("pins", say(words.PINS), step=worst - 1, marks=so_far(worst - 1), hidden=["greedy"]),
        Beat("trapped", say(words.TRAPPED), step=worst, marks=trapped),
        Beat(
            "submodular",
            say(words.SUBMODULAR, first=first, second=second, bound=bound),
            step=worst + 2,
            marks=[opt_label(f), NOW[-1]],
        ),
    ]
