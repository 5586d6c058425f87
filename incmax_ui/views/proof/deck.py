"""Theorem 6, one C and one line at a time."""

import math
from itertools import groupby

from incmax_core import Run, proof_step
from incmax_core.basics.numerals import exact
from incmax_core.proof import Step

from ...display import equals, short
from ...player import charts
from ...player.charts import CASE, INK, MUTED, OPT, OURS, Number, band, label, upright
from ...player.markup import prose
from ...player.model import Deck, Json, Line, Scene, track
from ..common import SIZE, gap, opt_trace, value_trace, void_notice
from . import panel, words
from .marks import QUESTION, chain_marks

STAGE = (
    '<div class="im-cases" data-region="cases"></div>'
    f'{charts.MAIN}<div data-region="chain" data-fit tabindex="0" role="group" aria-label="The proof"></div>'
)


def proof_deck(run: Run) -> Deck:
    f = run.f
    steps = [proof_step(run, C) for C in range(1, f.n + 1)]
    scenes, reach = [], f.n
    for _, group in groupby(steps, lambda step: step.phase.index):
        in_phase = list(group)
        by_case = {case: list(some) for case, some in groupby(in_phase, lambda step: step.case)}
        right, top = _window(run, in_phase)
        reach = max(reach, math.ceil(right))
        axes = {
            "xaxis": {"range": [0, right], "dtick": None, **charts.whole_ticks(right)},
            "yaxis": {"range": [0, top]},
        }
        marks = _landmarks(run, by_case, right)
        scenes += [_scene(run, by_case, case, marks, axes) for case in by_case]
    chart = charts.chart(
        "OPT(C) and f(π(C)) up to phase «i», with Σ = «start» and x = «x». At C = «C» they are «opt» and «value».",
        [opt_trace(f, reach), value_trace(run)],
        xaxis=charts.size_axis(SIZE, 0, reach, anchor="y2"),
        yaxis=charts.axis("value", 0, 1, domain=[0.1, 1]),
        yaxis2=charts.axis("", 0, 1, domain=[0, 0.08], visible=False),
    )
    # Plotly draws an axis only if a trace uses it.
    chart["data"].append(charts.trace([], [], INK, yaxis="y2"))
    shown = [values for scene in scenes for values in scene.steps]
    broken = [values["C"] for values in shown if values["broken"]]
    slices = groupby(shown, lambda values: (values["i"], values["case"], values["broken"]))
    return Deck(
        "proof", "The proof of Theorem 6", STAGE, {"main": chart}, scenes,
        track=track((len(list(some)), "broken" if bad else f"case{case}", "✗" if bad else str(case))
                    for (_, case, bad), some in slices),
        jump="Next case", notice=_notice(run, broken), options=["ask"],
    )  # fmt: skip


def _notice(run: Run, broken: list[int]) -> str:
    if run.guaranteed:
        return ""
    if not broken:
        return f"{void_notice(run)} But in this run every line happens to hold."
    return f'{void_notice(run)} <button data-go="{broken[0]}" data-line="1">Show the line that breaks</button>'


def _window(run: Run, in_phase: list[Step]) -> tuple[float, float]:
    """Far enough right and up for everything that this phase's lines point at, within reason."""
    t = in_phase[-1].terms
    right = min(max(t.C, t.c, math.ceil(t.x)), 2 * run.f.n + 4)
    heights = [run.f.opt(right)]
    if t.prev:
        heights += [t.opt_prev * min(t.last + 1, right) / t.prev]
    if in_phase[-1].case > 1:
        heights += [t.opt_c * min(max(t.C, math.ceil(t.x)), right) / t.c]
    return right + max(0.6, right / 25), charts.headroom(heights, 1.1)


def _landmarks(run: Run, by_case: dict[int, list[Step]], right: float) -> list[Json]:
    t = next(iter(by_case.values()))[0].terms
    marks = []
    for case, steps in by_case.items():
        ends = steps[0].C - 0.5, steps[-1].C + 0.5
        name = f"Case {case}" if len(steps) > right / 7 else str(case) if len(steps) > right / 40 else ""
        solid: Json = {"opacity": 1, "along": 0.5, "side": "c", "solid": True}
        marks.append(band(*ends, CASE[case], name, axis="y2", spoiler=True, **solid))
        marks.append(band(*ends, CASE[case], opacity=0.07, spoiler=True))
    if t.prev:
        places: list[tuple[Number, str]] = [
            (t.start, f"Σ = {t.start}"),
            (t.last + 1, f"⌈δc_{{i−1}}⌉ = {t.last + 1}"),
            (t.x, f"x = {panel.digits(t.x)}"),
        ]
        for at, name in places:
            marks.append(upright(at, MUTED, name) if at <= right else label(("hi", "hi"), MUTED, f"{name} →"))
    last = min(t.start + t.c, run.f.n)
    marks.append(label((last, run.f.opt(last)), OPT, "OPT"))
    marks.append(label((last, run.value(last)), OURS, "f(π)", side="se"))
    if right > run.f.n + 1.5:
        marks.append(band(run.f.n + 0.5, "hi", MUTED, "padding", axis="y2", opacity=0.15, along=0.5, side="c"))
    return marks


def _scene(run: Run, by_case: dict[int, list[Step]], case: int, marks: list[Json], axes: Json) -> Scene:
    steps = by_case[case]
    chain = steps[0].chain
    told = zip(words.chain_says(steps[0]), chain_marks(run, steps[0]), strict=True)
    lines = [Line(prose(say), shown, lit=str(k)) for k, (say, shown) in enumerate(told)]
    regions = {
        "cases": panel.case_boxes(run, by_case, case),
        "chain": panel.chain_table(chain, case),
    }
    question = words.QUESTION if steps[0].terms.prev else words.FIRST_QUESTION
    return Scene(
        [_values(run, step) for step in steps], lines, marks, regions, {"main": axes},
        ask=Line(prose(question), QUESTION), latex=panel.latex_document(chain),
    )  # fmt: skip


def _values(run: Run, step: Step) -> Json:
    t = step.terms
    inside = t.C - t.start
    ramp = t.beta * inside * t.opt_c / t.c
    values = gap(t.C, run) | {
        "i": step.phase.index,
        "case": step.case,
        "beta": str(t.beta),
        "delta": equals(t.delta),
        "earliest": t.last + 1,
        **{name: exact(getattr(t, name)) for name in ("start", "c", "opt_c", "prev", "opt_prev", "last", "opt_last")},
        "x": panel.digits(t.x),
        "inside": inside,
        "ramp": equals(ramp),
        "ramp_y": float(ramp),
        "ray_y": float(t.opt_c * t.C / t.c),
        "v0": short(run.ratio_at(t.C)),
        "outcome": words.ramp_outcome(step) if step.case == 3 else "",
    }
    for k, line in enumerate(step.lines, 1):
        values |= panel.line_values(k, line)
    return values | {"broken": "fails" in values.values()}
