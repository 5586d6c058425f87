"""The curve's chart: the values above, and the ratio below."""

from collections.abc import Sequence
from fractions import Fraction
from typing import Any, NamedTuple

from incmax_core import Curve, Run
from incmax_core.basics.exact import INFINITY
from incmax_core.basics.numerals import exact

from ...display import equals, in_full, short
from ...player import charts
from ...player.charts import FAIL, MUTED, OPT, OURS, band, dot, label, level, trace
from ...player.model import Json
from ...slots import filled
from ..of_a_run import FEW_SQUARES, faded, height, is_padded, opt_trace, phases_until, value_trace
from ..words import BEFORE, PHASE, SIZE, THE_REST, VALUE
from . import words

# Before the ratio is drawn, the values have the whole chart.
VALUES_ONLY = {"main": {"y": {"domain": [0, 1]}, "y2": {"hidden": True}}}
LATER = ("side", "promise", "ratio")


class Rival(NamedTuple):
    option: str
    colour: str
    dash: str
    order: Curve | None
    pending: bool = False  # not worked out: a hand moves, or nobody has asked for a long search

    @property
    def name(self) -> str:
        return words.RIVALS[self.option]


def curve_chart(run: Run, rivals: Sequence[Rival], hover: bool = True) -> tuple[Json, list[Json]]:
    """The chart, and the marks that are on it at every step, but for the bands."""
    f, delta = run.f, float(run.delta)
    sizes = range(f.n + 1)
    top = ratio_top(run, [run])
    promised = [float(f.opt(C)) / delta for C in sizes]
    traces = [
        trace(sizes, promised, MUTED, width=1.5, dash="dash", part="promise"),
        value_trace(run, hover),
        opt_trace(f, hover=hover),
        _ratio_trace(run, words.RATIO_AXIS if hover else "", OURS, top, width=3.5, part="ratio", **FEW_SQUARES),
    ]
    marks = verdict_marks(run)
    variants = {"log": _log_axes(run)}
    # Where several rivals show, the last variant wins; so the tallest comes last.
    drawn = [(ratio_top(run, [run, rival.order]), rival, rival.order) for rival in rivals if rival.order]
    for tall, rival, order in sorted(drawn, key=lambda entry: entry[0]):
        told = (f"{rival.name}: {exact(value)}" for value in order.values)
        style: Json = {"dash": rival.dash, "option": rival.option, "width": 2}
        traces.append(trace(sizes, order.values, rival.colour, told, **style))
        traces.append(
            _ratio_trace(order, f"{rival.name}’s ratio", rival.colour, tall, part=f"ratio_{rival.option}", **style)
        )
        at = order.worst
        marks.append(label((at, order.value(at)), rival.colour, rival.name, side="se", option=rival.option))
        variants[rival.option] = {"y2": {"range": _ratio_range(tall)}}
    chart = charts.chart(
        words.ALT,
        traces,
        variants=variants,
        above=2,  # the bands' names stand at the very top, clear of the highest tick
        x=charts.size_axis(SIZE, 0, f.n + 0.5),
        y=charts.axis(VALUE, 0, charts.headroom([f.opt(f.n)]), domain=[0.38, 1]),
        y2=charts.axis(words.RATIO_AXIS, *_ratio_range(top), domain=[0, 0.3], ticks=4),
    )
    return chart, marks


def verdict_marks(run: Run) -> list[Json]:
    """What Theorem 6 promises, and the worst ratio."""
    n, delta = run.f.n, float(run.delta)
    peak = (run.worst, ratio_top(run, [run]) if run.ratio == INFINITY else run.ratio)
    name = filled(words.WORST_MARK, ratio=short(run.ratio))
    return [
        level(delta, MUTED, f"δ {equals(run.delta)}", axis="y2", part="promise", term="delta"),
        label((n, float(run.f.opt(n)) / delta), MUTED, "OPT(C)/δ", side="sw", part="promise"),
        dot(peak, FAIL, name, axis="y2", hollow=True, size=8, part="ratio"),
    ]


def ratio_top(run: Run, orders: Sequence[Curve]) -> float:
    if (top := max(float(run.delta), *(float(order.ratio) for order in orders))) < INFINITY:
        return top
    ratios = {float(ratio) for order in orders for ratio in order.ratios}
    return 1.4 * max({float(run.delta), *ratios} - {INFINITY})


def _ratio_range(top: float) -> tuple[float, float]:
    return 1 - (top - 1) / 10, top + (top - 1) / 4


def _ratio_trace(order: Curve, name: str, colour: str, top: float, **style: Any) -> Json:
    sizes = range(1, order.f.n + 1)
    ratios = order.ratios[1:]
    hover = (f"{name} = {in_full(ratio)}" for ratio in ratios) if name else None
    return trace(sizes, (height(ratio, top) for ratio in ratios), colour, hover, axis="y2", **style)


def bands(run: Run, sized: bool = True) -> list[Json]:
    marks = []
    for phase in reversed(phases_until(run, run.f.n)):
        left, right = phase.start + 0.5, min(phase.end, run.f.n) + 0.5
        opacity = 0.09 if phase.index % 2 else 0.0
        name = f"c_{{{phase.index}}} = {phase.cardinality}" if sized else filled(PHASE, i=phase.index)
        if is_padded(run, phase):
            name = THE_REST
        marks.append(band(left, right, MUTED, name, opacity=opacity, along=2, side="c", spills=phase.index == 1))
        marks.append(band(left, right, MUTED, opacity=opacity, axis="y2", part="ratio"))
    return marks


def ghost(before: Run) -> list[Json]:
    """The three curves as they were before the handles moved."""
    f, worst = before.f, before.worst
    sizes = range(1, f.n + 1)
    top = ratio_top(before, [before])
    peak = (worst, height(before.ratio, top))
    return [
        faded([(C, float(f.opt(C))) for C in sizes], OPT),
        faded([(C, float(before.value(C))) for C in sizes], OURS, part="value"),
        faded([(C, height(before.ratios[C], top)) for C in sizes], OURS, axis="y2", part="ratio"),
        dot(peak, MUTED, f"{BEFORE}: {short(before.ratio)}", axis="y2", hollow=True, size=4, side="s", part="ratio"),
    ]


def _log_axes(run: Run) -> Json:
    n = run.f.n
    least = min(next(filter(None, values), Fraction(1)) for values in (run.values, map(run.f.opt, range(n + 1))))
    return {
        "x": {"log": True, "range": [0.8, 1.05 * (n + 0.5)]},
        "y": {"log": True, "range": [0.8 * least / float(run.delta), 1.4 * float(run.f.opt(n) or 1)]},
    }
