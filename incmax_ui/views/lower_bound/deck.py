"""Theorem 7: whichever way the instance is ordered, one size shows the order up."""

from incmax_core import best_order
from incmax_core.basics.numerals import exact
from incmax_core.bounds import lower_bound
from incmax_core.objectives.theorem7 import Theorem7

from ...display import in_full
from ...player import charts, markup
from ...player.charts import OPT, label, upright
from ...player.markup import formula, prose
from ...player.model import Deck, Line, Scene, track
from ..greedy.deck import order_marks, orders_around, value_chart, weak_spot


def rules(f: Theorem7) -> str:
    return (
        f"e1 alone is worth 1. The other k = {f.k} elements are a team: each adds d = {f.d}, until the last one "
        f"makes the team jump to {f.k - 1}. A set is worth the better of e1 and its part of the team."
    )


def lower_bound_deck(f: Theorem7) -> Deck:
    scenes = []
    for place, order in enumerate(orders_around(f, f.loner), 1):
        last = place == f.n
        C = 1 if last else f.k
        if last:
            opening = "**e1 comes last**, so the order starts with a member of the team."
            answer = "The adversary stops at once, at **C = 1**, where e1 would have been worth more."
        else:
            opening = f"**e1 is in place {place}**, so the first k = {f.k} elements lack one member of the team."
            answer = f"The adversary stops at **C = k = {f.k}**, where the whole team would have fitted."
        answer += f" The best set is worth {exact(f.opt(C))}, and this order only {order.value(C)}."
        result = f"The ratio is at least **{in_full(order.ratio_at(C))}**, which is 1/d."
        if last:
            result += " Both cases give that, so no order does better."
        curve = order_marks(order, "this order")
        lines = [
            Line(prose(opening), [upright(place, charts.MUTED, "e1")], lit=f"last {last}"),
            Line(prose(answer), weak_spot(order, C), lit=f"last {last}"),
            Line(prose(result), weak_spot(order, C), lit="search"),
        ]
        scenes.append(Scene([{"C": place}], lines, curve, stop=last))
    return Deck(
        "lower", "The proof of Theorem 7", charts.MAIN + _panel(f), {"main": value_chart(f, "one order")}, scenes,
        [label((f.n, f.opt(f.n)), OPT, "OPT", side="nw")], param="step", unit="place of e1", counter="e1 in place «C»",
        track=track([(f.k, "phase", "e1 is not last"), (1, "phase", "last")]), jump="Other case",
    )  # fmt: skip


def _panel(f: Theorem7) -> str:
    def card(lit: str, title: str, *lines: str) -> str:
        body = "".join(f"<p>{line}</p>" for line in lines)
        return f'<div class="im-card" data-lit="{lit}"><p><b>{title}</b></p>{body}</div>'

    def case(size: str, symbols: str, C: int, order: tuple[str, ...]) -> str:
        numbers = rf"\frac{{{f.opt(C)}}}{{{f(order[:C])}}}"
        return formula(
            rf"\frac{{\mathrm{{OPT}}({size})}}{{f(\pi({size}))}}={symbols}={numbers}={f.opt(C) / f(order[:C])}"
        )

    best, bound = best_order(f), lower_bound(f.beta)
    assert best, "two kinds of element always fit a table"
    theorem = r"\frac{1}{\beta}\cdot\left(1+\frac{1}{\lceil 1/\beta\rceil+1}\right)"
    return markup.side(
        f'<p class="muted">With k = ⌈1/β⌉ + 2 and d = β·(k − 1)/k: {rules(f)} '
        f"A search confirms β* = {f.beta_star}.</p>",
        card("last False", "If e1 is not last", case("k", r"\frac{k-1}{(k-1)d}", f.k, f.elements)),
        card("last True", "If e1 is last", case("1", r"\frac{1}{d}", 1, f.team)),
        card(
            "search",
            f"An exact search of all orders finds {in_full(best.ratio)}",
            formula(f"{theorem}={bound}") + ("&emsp;✓ the same" if best.ratio == bound else "&emsp;✗ not the same"),
        ),
    )
