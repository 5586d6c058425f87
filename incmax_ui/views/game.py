"""Ordering the elements by hand, against an adversary. Every outcome is listed here, for the browser to look up."""

import math
from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple

from incmax_core import Curve, Objective, best_order
from incmax_core.basics.exact import INFINITY, Ratio, ratio
from incmax_core.basics.numerals import exact
from incmax_core.subsets import SubsetTable
from incmax_instances.families.formula import Formula
from incmax_instances.families.groups import BestGroup
from incmax_instances.families.hours import Hours

from ..display import short
from ..pictures import Timeline, picture
from ..player import charts
from ..player.charts import FAIL, OPT, OURS, dots, label, path, segment
from ..player.markup import count
from ..player.model import Deck, Json, Line, Scene
from ..player.symbols import say
from ..slots import complete, filled
from . import words
from .of_a_run import opt_trace

MOST_SETS = 4096
OUR_CURVE = [path("path", OURS), dots("path", OURS, size=4.5), dots("tip", OURS, words.OURS, size=4.5, side="se")]
WEAK_SPOT = segment(
    ("gap", "value_y"), ("gap", "opt_y"), FAIL, "ratio «ratio»", width=4, along=0.5, side="w", term="ratio"
)


class Wording(NamedTuple):
    """How a game speaks of its elements and their value."""

    element: str = "element"
    worth: Callable[[Fraction], str] = exact
    remarks: tuple[str, str] = (words.WORTH, words.WORTH)  # on a set that is not, or is, a best one of its size


_PLAIN = Wording()


def is_playable(f: Objective) -> bool:
    return math.prod(len(kind) + 1 for kind in f.kinds()) <= MOST_SETS


def value_chart(f: Objective, *traces: Json, seek: bool = False) -> Json:
    top = charts.headroom([f.opt(f.n)])
    return charts.chart(
        words.GAME_ALT,
        [*traces, opt_trace(f)],
        seek=seek,
        x=charts.size_axis(words.SIZE, 0, f.n + 0.3),
        y=charts.axis(words.VALUE, -top / 40, top),
    )


def opt_label(f: Objective) -> Json:
    return label((f.n, f.opt(f.n)), OPT, "OPT(C)", side="nw", term="opt")


def times(factor: Ratio) -> str:
    return words.INFINITELY if factor == INFINITY else filled(words.TIMES, ratio=short(factor))


def order_marks(order: Curve, name: str) -> list[Json]:
    points = list(enumerate(order.values))
    return [path(points, OURS), dots(points[:64], OURS, size=4.5), label(points[-2], OURS, name, side="se")]


def weak_spot(order: Curve, C: int) -> list[Json]:
    if order.ratio_at(C) == 1:
        return []
    ends = (C, order.value(C)), (C, order.f.opt(C))
    return [segment(*ends, FAIL, f"ratio {short(order.ratio_at(C))}", width=4, along=0.5, side="w")]


def game_deck(f: Objective, wording: Wording = _PLAIN, to_beat: Curve | None = None) -> Deck:
    kinds = "".join(f'<button data-kind="{k}"></button>' for k in range(len(f.kinds())))
    moves = (
        f'<div class="im-moves" data-part="moves"><b>{words.ADD_NEXT}</b>{kinds}'
        f'<button data-move="undo" class="quiet">{words.UNDO}</button>'
        f'<button data-move="reset" class="quiet">{words.START_OVER}</button>'
        '<span class="laid" data-region="laid"></span></div>'
    )
    return Deck(
        name="game",
        title=words.GAME,
        stage=charts.MAIN + picture(f, Timeline(f, {}, playable=True)) + moves,
        charts={"main": value_chart(f)},
        scenes=[Scene([{}], [Line("", [opt_label(f), *OUR_CURVE, WEAK_SPOT])], regions={"laid": "«order»"})],
        param=None,
        game=_table(f, wording, to_beat),
    )


def _table(f: Objective, wording: Wording, to_beat: Curve | None) -> Json:
    """A set's state is its index in the subset table. `rank` orders the ratios, and is 0 for the ratio 1."""
    table, best = f.table(), best_order(f)
    assert best, "a playable instance has a table"
    numbers: dict[tuple[int, int, tuple[int, ...]], int] = {}
    states = []
    for index, units in enumerate(table.values.tolist()):
        outcome = sum(table.counts(index)), units, _earning(f, table, index)
        states.append(numbers.setdefault(outcome, len(numbers)))
    ratios = [ratio(f.opt(C), units * table.unit) for C, units, _ in numbers]
    ranks = {factor: rank for rank, factor in enumerate(sorted(set(ratios)))}
    outcomes = []
    for (C, units, earning), factor in zip(numbers, ratios, strict=True):
        value = units * table.unit
        told = {"size": count(C, wording.element), "value": wording.worth(value), "opt": wording.worth(f.opt(C))}
        outcomes.append(
            {
                "C": C,
                **told,
                "remark": complete(wording.remarks[factor == 1], **told),
                "gap": C if factor > 1 else None,
                "value_y": float(value),
                "opt_y": float(f.opt(C)),
                "ratio": short(factor),
                "times": times(factor),
                "rank": ranks[factor],
                "final": value == f.opt(f.n),  # no further element can change the ratio
                "earning": earning,
            }
        )
    kind_of = {element: k for k, kind in enumerate(f.kinds()) for element in kind}
    aims = {"best": short(best.ratio), "target": short((to_beat or best).ratio)}
    return {
        "names": f.elements,
        "kinds": [kind_of[element] for element in f.elements],
        "strides": table.strides(),
        "in_turn": isinstance(f, Hours | Formula),  # so that the elements fill the picture’s hours and squares
        "states": states,
        "outcomes": outcomes,
        "best": ranks[best.ratio],
        "target": ranks[(to_beat or best).ratio],
        "says": {
            "empty": say(words.EMPTY),
            "plain": f"<br>{say(words.PLAIN)}",
            "level": say(words.LEVEL),
            "behind": say(words.BEHIND),
            "best": say(words.UNBEATEN),
            "unfinished": say(words.UNFINISHED + (words.TO_BEAT if to_beat else ""), **aims),
            "won": say(words.WON + words.BEATABLE, **aims),
            "beatable": say(words.BEATABLE, **aims),
        },
    }


def _earning(f: Objective, table: SubsetTable, index: int) -> tuple[int, ...]:
    """How many elements of each kind earn the set's value."""
    counts = table.counts(index)
    if isinstance(f, BestGroup):
        leader = f.leader(counts)
        return tuple(held if g == leader else 0 for g, held in enumerate(counts))
    if not (contributors := f.contributors(table.members(index))):
        return tuple(counts)
    return tuple(len(set(kind) & set(contributors[-1])) for kind in table.kinds)
