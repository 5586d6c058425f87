"""Orders that the student builds or walks through before meeting Scaling. These speak without notation."""

from collections.abc import Sequence

from incmax_core import Curve, Objective, best_order, curve, greedy
from incmax_core.basics.exact import INFINITY, Ratio
from incmax_core.basics.numerals import exact

from ...display import short
from ...pictures import Timeline, picture
from ...pictures.timeline import when
from ...player import charts
from ...player.charts import FAIL, GREEDY, INK, OPT, OURS, dot, label, path, segment
from ...player.markup import count, prose
from ...player.model import Deck, Json, Line, Scene, figure
from ..common import OPT_STYLE

BEST = "best possible"


def value_chart(f: Objective, name: str, *traces: Json, seek: bool = False) -> Json:
    sizes = range(f.n + 1)
    hover = (f"{BEST}: {exact(f.opt(C))}" for C in sizes)
    return charts.chart(
        f"The best possible value for each number of elements, against {name}.",
        [charts.trace(sizes, map(f.opt, sizes), OPT, hover, **OPT_STYLE), *traces],
        seek=seek,
        xaxis=charts.size_axis("number of elements", 0, f.n + 0.3),
        yaxis=charts.axis("value", -charts.headroom([f.opt(f.n)], 0.03), charts.headroom([f.opt(f.n)])),
    )


def order_marks(order: Curve, name: str) -> list[Json]:
    points = list(enumerate(order.values))
    return [
        path(points, OURS),
        charts.dots(points[:64], OURS, size=4.5),
        label(points[min(len(points), order.f.n) - 1], OURS, name, side="se"),
    ]


def weak_spot(order: Curve, C: int) -> list[Json]:
    if order.ratio_at(C) == 1:
        return []
    ends = (C, order.value(C)), (C, order.f.opt(C))
    return [segment(*ends, FAIL, f"ratio {short(order.ratio_at(C))}", width=4, along=0.5, side="w")]


def _best_label(f: Objective) -> Json:
    return label((f.n, f.opt(f.n)), OPT, BEST, side="nw")


def _times(ratio: Ratio) -> str:
    return "infinitely many times as much" if ratio == INFINITY else f"{short(ratio)} times as much"


def own_order_figure(f: Objective, order: Sequence[str]) -> Deck:
    """The student's order so far, and the size at which an adversary would stop it."""
    marks = [_best_label(f)]
    say = (
        "Pick the first element. An adversary may stop you after any number of them, wherever you are furthest behind."
    )
    if order:
        own = curve(f, order)
        C = own.worst
        marks += order_marks(own, "yours") + weak_spot(own, C)
        say = "**So far you match the best possible value at every size.**"
        if own.ratio > 1:
            say = (
                f"**The adversary stops you after {count(C, 'element')}.** You have {exact(own.value(C))}, but "
                f"the best set of that size is worth {exact(f.opt(C))}: {_times(own.ratio)}. "
                "That factor is your **ratio**."
            )
        if len(order) == f.n and (best := best_order(f)):
            say += " No order does better." if best.ratio == own.ratio else f" The best order has {short(best.ratio)}."
    stage = charts.MAIN + picture(f, Timeline(f, {element: k for k, element in enumerate(order, 1)}))
    return figure(
        "build",
        "Your order",
        stage,
        {"main": value_chart(f, "your order")},
        Line(prose(say), marks),
        C=len(order),
    )


def greedy_deck(f: Objective) -> Deck:
    order = greedy(f)
    assert order, "the trap is small enough for greedy"
    sizes = range(f.n + 1)
    steps = []
    for C, element in enumerate(order.order, 1):
        gain, ratio = order.value(C) - order.value(C - 1), order.ratio_at(C)
        say = f"Greedy takes “{element}”, which adds {exact(gain)}, the most on offer." if gain else (
            f"No single item helps now, so greedy takes “{element}”."
        )  # fmt: skip
        say += f" It has {exact(order.value(C))}"
        say += ", the best possible." if ratio == 1 else (
            f", but the best choice of {count(C, 'item')} yields a load worth {exact(f.opt(C))}: {_times(ratio)}."
        )  # fmt: skip
        steps.append(
            {
                "C": C,
                "say": say,
                "opt": float(f.opt(C)),
                "value": float(order.value(C)),
                "ratio": short(ratio),
            }
        )
    marks = [
        segment(("C", "value"), ("C", "opt"), INK, "ratio «ratio»", width=3, along=0.5, side="e"),
        dot(("C", "opt"), OPT),
        dot(("C", "value"), GREEDY, "greedy", side="se"),
    ]
    worst = order.worst, f.opt(order.worst)
    fixed = [_best_label(f), dot(worst, FAIL, f"worst ratio: {short(order.ratio)}", hollow=True, size=9, side="nw")]
    hover = (f"greedy: {exact(value)}" for value in order.values)
    chart = value_chart(f, "greedy", charts.trace(sizes, order.values, GREEDY, hover, symbol="square"), seek=True)
    stage = charts.MAIN + picture(f, Timeline(f, {element: k for k, element in enumerate(order.order, 1)}))
    return Deck(
        "build", "Greedy in its trap", stage, {"main": chart}, [Scene(steps, [Line("«say»", marks)])], fixed,
        param="step", unit="item", counter="item «C»",
    )  # fmt: skip


def orders_around(f: Objective, loner: str) -> list[Curve]:
    """Where all other elements are interchangeable, the place of this one is all that an order decides."""
    rest = [element for element in f.elements if element != loner]
    return [curve(f, [*rest[:k], loner, *rest[k:]]) for k in range(f.n)]


def two_paths_deck(f: Objective) -> Deck:
    orders = orders_around(f, f.elements[0])
    scenes, pictures = [], []
    for place, order in enumerate(orders, 1):
        C = order.worst
        say = (
            f"The narrow pipe in place {place}: **{', '.join(order.order)}**. After {count(C, 'pipe')} this carries "
            f"{exact(order.value(C))}, but the best set of that size carries {exact(f.opt(C))}. "
            f"The ratio is **{short(order.ratio)}**."
        )
        if place == f.n:
            best = min(order.ratio for order in orders)
            say += f" That was every choice: the best has the ratio {short(best)}, and a wider path makes it worse."
        marks = order_marks(order, "this order") + weak_spot(order, C)
        scenes.append(Scene([{"C": place}], [Line(prose(say), marks)]))
        built = picture(f, Timeline(f, dict.fromkeys(order.order[:C], 0)))
        pictures.append(f'<div class="im-slide" {when(("shown", place, place + 1))}>{built}</div>')
    return Deck(
        "build", "Every order of the two paths", charts.MAIN + "".join(pictures),
        {"main": value_chart(f, "one order")}, scenes, [_best_label(f)],
        param="step", unit="order", counter="order «C»",
    )  # fmt: skip
