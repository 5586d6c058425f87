"""f(π(C)) against OPT(C), the ratio against δ, and the rivals."""

import math
from collections.abc import Iterable
from fractions import Fraction
from typing import Any, NamedTuple

from incmax_core import Curve, Run, best_order, fixed_scaling, greedy
from incmax_core.basics.exact import INFINITY
from incmax_core.basics.numerals import exact

from ...display import equals, in_full, short
from ...player import charts, markup
from ...player.charts import FAIL, GREEDY, INK, MUTED, OURS, band, dot, label, level, trace, upright
from ...player.model import Deck, Json, Line, Scene, figure
from ..common import GAP, SIZE, gap, height, opt_trace, phase_track, phases_until, sizes_of, value_trace, void_notice


class Rival(NamedTuple):
    option: str
    name: str
    colour: str
    dash: str
    order: Curve | None


def curve_deck(run: Run) -> Deck:
    f = run.f
    rivals = [
        Rival("greedy", "Greedy", GREEDY, "dash", greedy(f)),
        Rival("fixed", "Fixed schedule", MUTED, "dashdot", fixed_scaling(f, run.beta)),
        Rival("best", "Best order", INK, "dot", best_order(f)),
    ]
    chart, marks = _chart(run, rivals)
    sizes, top, worst = range(1, f.n + 1), _ratio_top(run, [run]), run.worst
    now = [upright("C", INK), upright("C", INK, axis="y2"), *GAP, dot(("C", "ratio_y"), OURS, axis="y2")]
    steps = {C: _step(run, rivals, C, top, worst) for C in sizes}
    line = Line(
        markup.prose(
            "The best set of size «C» is worth **«opt»**. The first «C» of Scaling’s order π are worth **«value»**, "
            "so the ratio is OPT(C)/f(π(C)) **«ratio»**«verdict»"
        ),
        now,
    )
    regions = {f"now{k}": f"«now{k}»" for k in range(len(rivals) + 1)}
    scenes = [Scene([steps[C] for C in sizes_of(p, f.n)], [line], regions=regions) for p in phases_until(run, f.n)]
    return Deck(
        "curve", "The value curve", charts.MAIN + _panel(run, rivals), {"main": chart}, scenes, marks,
        track=phase_track(run, f.n), jump="Next phase", notice=void_notice(run), options=list(chart["variants"]),
    )  # fmt: skip


def preview_figure(run: Run) -> Deck:
    """The chart alone, at its worst size, with the editor's challenge."""
    chart, marks = _chart(run, [])
    say = void_notice(run) + f" Scaling’s ratio is <b>{in_full(run.ratio)}</b>, at C = {run.worst}."
    if run.guaranteed:
        way = (float(run.ratio) - 1) / (float(run.delta) - 1)
        say += f" <b>Challenge:</b> that is {math.floor(100 * way)}% of the way from 1 to δ. How close can you push it?"
    stage = charts.MAIN + '<p><button data-act="link">Copy a link to this instance</button></p>'
    return figure("preview", "The value curve", stage, {"main": chart}, Line(say, marks + GAP), **gap(run.worst, run))


def _chart(run: Run, rivals: list[Rival]) -> tuple[Json, list[Json]]:
    f = run.f
    top = _ratio_top(run, [run])
    floor = [float(f.opt(C)) / float(run.delta) for C in range(f.n + 1)]
    traces = [
        trace(range(f.n + 1), floor, MUTED, width=1.5, dash="dash"),
        opt_trace(f),
        value_trace(run),
        _ratio_trace(run, "ratio", OURS, top, symbol="square"),
    ]
    worst = run.worst
    marks = [
        *_bands(run),
        level(float(run.delta), MUTED, f"δ {equals(run.delta)}", axis="y2"),
        label((f.n, floor[-1]), MUTED, "floor OPT(C)/δ", side="sw"),
        dot(
            (worst, height(run.ratio, top)),
            FAIL,
            f"worst: {short(run.ratio)}",
            axis="y2",
            hollow=True,
            size=8,
        ),
    ]
    variants = {"log": _log_axes(run)}
    # Where several rivals show, the last variant wins; so the tallest comes last.
    for rival in sorted(rivals, key=lambda rival: _ratio_top(run, [rival.order or run])):
        if order := rival.order:
            tall = _ratio_top(run, [run, order])
            hover = (f"{rival.name}: {exact(value)}" for value in order.values)
            style: Json = {"dash": rival.dash, "meta": rival.option, "width": 2}
            traces.append(trace(range(f.n + 1), order.values, rival.colour, hover, **style))
            traces.append(_ratio_trace(order, f"{rival.name}’s ratio", rival.colour, tall, **style))
            at = order.worst
            marks.append(label((at, order.value(at)), rival.colour, rival.name, side="se", option=rival.option))
            variants[rival.option] = {"yaxis2": {"range": _ratio_range(tall)}}
    chart = charts.chart(
        "Above, OPT(C) and the value of the first C elements; below, their ratio against δ. "
        "At C = «C» they are «opt» and «value».",
        traces,
        variants=variants,
        xaxis=charts.size_axis(SIZE, 0, f.n + 0.5, anchor="y2"),
        yaxis=charts.axis("value", 0, charts.headroom([f.opt(f.n)]), domain=[0.38, 1]),
        yaxis2=charts.axis("ratio", *_ratio_range(top), domain=[0, 0.3]),
    )
    return chart, marks


def _ratio_top(run: Run, orders: Iterable[Curve]) -> float:
    ratios = [order.ratio_at(C) for order in orders for C in range(1, run.f.n + 1)]
    finite = max(float(run.delta), *(float(ratio) for ratio in ratios if ratio != INFINITY))
    return 1.4 * finite if INFINITY in ratios else finite


def _ratio_range(top: float) -> tuple[float, float]:
    return 1 - (top - 1) / 10, top + (top - 1) / 4


def _ratio_trace(order: Curve, name: str, colour: str, top: float, **style: Any) -> Json:
    sizes = range(1, order.f.n + 1)
    ratios = [order.ratio_at(C) for C in sizes]
    hover = (f"{name} = {in_full(ratio)}" for ratio in ratios)
    return trace(sizes, (height(ratio, top) for ratio in ratios), colour, hover, yaxis="y2", **style)


def _bands(run: Run) -> list[Json]:
    marks = []
    for phase in reversed(phases_until(run, run.f.n)):
        left, right = phase.start + 0.5, min(phase.end, run.f.n) + 0.5
        opacity = 0.09 if phase.index % 2 else 0.0
        name = f"c_{{{phase.index}}} = {phase.cardinality}"
        marks.append(band(left, right, MUTED, name, opacity=opacity, along=1.04, side="c"))
        marks.append(band(left, right, MUTED, opacity=opacity, axis="y2"))
    return marks


def _log_axes(run: Run) -> Json:
    n = run.f.n
    positive = [value for value in (*run.values, *map(run.f.opt, range(n + 1))) if value] or [Fraction(1)]
    low, high = math.log10(min(positive) / float(run.delta)) - 0.1, math.log10(max(positive)) + 0.15
    ticks = {"type": "log", "dtick": "D2" if high - low < 3 else None, "minorloglabels": "complete"}
    return {
        "xaxis": ticks | {"range": [math.log10(0.8), math.log10(n + 0.5) + 0.02], "dtick": "D2"},
        "yaxis": ticks | {"range": [low, high]},
    }


def _step(run: Run, rivals: list[Rival], C: int, top: float, worst: int) -> Json:
    ratio = run.ratio_at(C)
    if ratio > run.delta:
        verdict = f", which is above δ {equals(run.delta)}."
    elif ratio == 1:
        verdict = ": nothing is lost at this size."
    else:
        verdict = f", within δ {equals(run.delta)}." + " This is the worst size." * (worst == C)
    orders = [run, *(rival.order for rival in rivals)]
    now = {f"now{k}": short(order.ratio_at(C)) if order else "" for k, order in enumerate(orders)}
    return gap(C, run) | now | {"ratio_y": height(ratio, top), "verdict": verdict}


def _panel(run: Run, rivals: list[Rival]) -> str:
    def numbers(k: int, order: Curve) -> list[str]:
        worst = f'<button class="inline" data-go="{order.worst}" title="Go to C = {order.worst}">'
        return [f'<span data-region="now{k}"></span>', f"{worst}{short(order.ratio)}</button>"]

    rows = [['<b class="ours">Scaling</b>', *numbers(0, run)]]
    for k, rival in enumerate(rivals, 1):
        if rival.order:
            box = f'<input type="checkbox" data-option="{rival.option}">'
            rows.append([f'<label style="color:{rival.colour}">{box}{rival.name}</label>', *numbers(k, rival.order)])
        else:
            rows.append([f'{rival.name} <span class="muted">(too large to compute)</span>', "", ""])
    better = [rival.name.lower() for rival in rivals[:2] if rival.order and rival.order.ratio < run.ratio]
    worse = [rival.name.lower() for rival in rivals[:2] if rival.order and rival.order.ratio > run.ratio]
    outcome = "".join(
        f"Here Scaling {verb} {' and '.join(names).replace('fixed', 'the fixed')}. "
        for verb, names in (("beats", worse), ("loses to", better))
        if names
    )
    meanings = (
        "**Greedy** always adds what helps most now. The **fixed schedule**, an older algorithm, always "
        "takes the smallest allowed size. The **best order** comes from an exact search."
    )
    last = run.phase_at(run.f.n)
    if last.cardinality > run.f.n:
        meanings += f" c_{{{last.index}}} exceeds the {run.f.n} elements, so worthless ones pad its set."
    return markup.side(
        markup.table(["Ratio to OPT", "at this C", "worst"], rows),
        '<label class="im-check"><input type="checkbox" data-option="log">Log scale</label>',
        f"<p><b>{outcome}</b>Scaling pays for a guarantee, and on easy instances it often loses.</p>",
        f'<p class="muted">{markup.prose(meanings)}</p>',
        label="Rivals",
    )
