"""Two asides to the proof: Observation 5 on the instance, and where δ comes from."""

import numpy as np

from incmax_core import Run
from incmax_core.proof import observation_5

from ...display import equals, short
from ...player import charts, markup
from ...player.charts import CASE, INK, dot, label, trace
from ...player.markup import formula, prose
from ...player.model import Deck, Line, figure


def observation_table(run: Run) -> Deck:
    def checked(holds: bool, claim: str) -> str:
        return f"{claim} {'✓' if holds else '✗'}"

    rows = []
    for phase in run.phases:
        seen, c, previous = observation_5(run, phase), phase.cardinality, phase.previous
        rows.append(
            [
                str(phase.index),
                checked(seen.grows, f"{c} ≥ {short(run.delta * previous)}") if previous else "no earlier size",
                checked(seen.sum_is_small, f"{phase.end} ≤ {short(seen.sum_bound)}"),
                checked(seen.densest, f"{short(run.f.opt(c) / c)} is the most for c ≥ {phase.earliest}"),
            ]
        )
    header = [
        "phase i",
        "(i) c_{i} ≥ δ·c_{i−1}",
        "(ii) c_{1} + … + c_{i} ≤ δ/(δ − 1)·c_{i}",
        "(iii) OPT(c_{i})/c_{i} ≥ OPT(c)/c",
    ]
    return figure("sheet", "Observation 5", markup.side(markup.table([*map(prose, header)], rows)), {}, Line(""))


def delta_figure(run: Run) -> Deck:
    best, offset = float(run.delta), float(1 / run.beta)
    factors = np.linspace(1.05, 2 * best, 160).tolist()
    chart = charts.chart(
        "Case 1's bound rises with the factor, and the bound of Cases 2 and 3 falls. They cross at δ.",
        [
            trace(factors, factors, CASE[1]),
            trace(factors, (offset + d / (d - 1) for d in factors), CASE[2], dash="dash"),
        ],
        seek=False,
        xaxis=charts.axis("scaling factor δ", 1, 2 * best),
        yaxis=charts.axis("bound on the ratio", 1, 2 * best),
    )
    far = 1.7 * best
    marks = [
        dot((best, best), INK, f"δ {equals(run.delta)}"),
        label((far, far), CASE[1], "Case 1", side="nw"),
        label((far, offset + far / (far - 1)), CASE[2], "Cases 2 and 3", side="s"),
    ]
    panel = markup.side(
        "<p>Case 1 ends at δ, so it wants small steps. Cases 2 and 3 pay for all earlier phases, so they want "
        "large steps. The guarantee is the worse of the two, and is best where they are equal:</p>",
        "<p>" + formula(r"\frac{1}{\beta}+\frac{\delta}{\delta-1}=\delta") + "</p>",
        "<p>With u = δ − 1 this reads u² − u/β − 1 = 0. Its positive root gives</p>",
        "<p>" + formula(r"\delta=\frac{1}{2\beta}+1+\sqrt{\frac{1}{4\beta^2}+1}") + "</p>",
        f"<p>For β = {run.beta}, δ {equals(run.delta)}.</p>",
    )
    return figure("aside", "Why this δ", charts.MAIN + panel, {"main": chart}, Line("", marks))
