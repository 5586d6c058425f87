"""Two ways to fail: greedy on a knapsack, and every order on two paths."""

from incmax_core import Curve, Objective, greedy
from incmax_core.basics.numerals import exact
from incmax_core.orders import orders_around

from ...display import short
from ...pictures import Timeline, picture
from ...pictures.timeline import when
from ...player import charts
from ...player.charts import FAIL, GREEDY, INK, OPT, VALUE_STYLE, dot, segment
from ...player.markup import count
from ...player.model import Deck, Json, Line, Scene
from ...player.symbols import say
from ...slots import filled
from ..game import opt_label, order_marks, times, value_chart, weak_spot
from . import words

NOW = [
    segment(("C", "value_y"), ("C", "opt_y"), INK, "ratio «ratio»", width=3, along=0.5, side="e", term="ratio"),
    dot(("C", "opt_y"), OPT),
    dot(("C", "value_y"), GREEDY, "greedy", side="se"),
]


def greedy_deck(f: Objective) -> Deck:
    order = greedy(f)
    assert order, "the trap is small enough for greedy"
    hover = (f"greedy: {exact(value)}" for value in order.values)
    curve = charts.trace(range(f.n + 1), order.values, GREEDY, hover, symbol="square", part="greedy", **VALUE_STYLE)
    name = filled(words.WORST_MARK, ratio=short(order.ratio))
    worst = dot((order.worst, f.opt(order.worst)), FAIL, name, hollow=True, size=9, side="nw")
    arrivals = {element: k for k, element in enumerate(order.order, 1)}
    return Deck(
        name="build",
        title=words.GREEDY_TITLE,
        stage=charts.MAIN + picture(f, Timeline(f, arrivals)),
        charts={"main": value_chart(f, curve, seek=True)},
        scenes=[Scene([_greedy_step(order, C) for C in arrivals.values()], [Line("«say»", NOW)])],
        marks=[opt_label(f), worst],
        param="step",
        unit="item",
        counter="item «C»",
    )


def _greedy_step(order: Curve, C: int) -> Json:
    value, opt, ratio = order.value(C), order.f.opt(C), order.ratio_at(C)
    gain = value - order.value(C - 1)
    numbers: Json = {"C": C, "value": exact(value), "opt": exact(opt), "ratio": short(ratio)}
    sentence = words.TAKES if gain else words.TAKES_ANY
    sentence += words.IS_BEST if ratio == 1 else words.IS_BEHIND
    told = filled(
        sentence, element=order.order[C - 1], gain=exact(gain), items=count(C, "item"), times=times(ratio), **numbers
    )
    return numbers | {"say": told, "opt_y": float(opt), "value_y": float(value)}


def two_paths_deck(f: Objective) -> Deck:
    orders = orders_around(f, f.elements[0])
    scenes, pictures = [], []
    for place, order in enumerate(orders, 1):
        C = order.worst
        sentence = say(
            words.PATHS + words.EVERY_CHOICE if place == f.n else words.PATHS,
            place=place,
            order=", ".join(order.order),
            pipes=count(C, "pipe"),
            value=exact(order.value(C)),
            opt=exact(f.opt(C)),
            ratio=short(order.ratio),
            best=short(min(other.ratio for other in orders)),
        )
        marks = order_marks(order, words.THIS_ORDER) + weak_spot(order, C)
        scenes.append(Scene([{"C": place}], [Line(sentence, marks)]))
        built = picture(f, Timeline(f, dict.fromkeys(order.order[:C], 0)))
        pictures.append(f'<div class="im-slide" {when(("shown", place, place + 1))}>{built}</div>')
    return Deck(
        name="build",
        title=words.PATHS_TITLE,
        stage=charts.MAIN + "".join(pictures),
        charts={"main": value_chart(f)},
        scenes=scenes,
        marks=[opt_label(f)],
        param="step",
        unit="order",
        counter="order «C»",
    )
