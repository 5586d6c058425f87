"""Figures 2 and 3 of the paper, computed afresh."""

import math
from fractions import Fraction

import numpy as np

from incmax_core.basics.numerals import exact
from incmax_core.bounds import (
    CITED_LOWER_BOUND,
    OUR_SUBADDITIVE_GUARANTEE,
    best_lower_bound,
    crossover,
    greedy_guarantee,
    lower_bound,
    scaling_guarantee,
)
from incmax_core.scaling import delta

from ...display import equals, in_full, short
from ...player import charts, markup
from ...player.charts import FAIL, GREEDY, INK, MUTED, OURS, dot, dots, label, segment, trace, upright
from ...player.markup import formula, prose
from ...player.model import Deck, Json, Line, Scene, figure
from ...player.symbols import say
from ...slots import complete, filled
from ..argument import REGION
from ..words import DELTA_FORMULA, THEOREM_7_BOUND
from . import words

ONE, HALF = Fraction(1), Fraction(1, 2)
LARGEST_ALPHA = 6
_BETAS = [Fraction(k, 60) for k in range(3, 61)]
_TOP = 6
HANDLE = upright("at", MUTED, "↔ β = «beta»", term="beta")


def _curves() -> tuple[list[Json], list[Json]]:
    """Theorem 7's bound comes piece by piece: ⌈1/β⌉ is m from β = 1/m until just before 1/(m − 1)."""
    betas: list[Fraction] = []
    lower: list[Fraction | None] = []
    closed, opened = [(ONE, lower_bound(ONE))], []
    for m in range(60, 1, -1):
        left, right = Fraction(1, m), Fraction(1, m - 1)
        count = max(2, 200 // m**2)
        inside = [left + (right - left) * Fraction(j, count) for j in range(count)] + [right - Fraction(1, 10**9)]
        betas += [*inside, right]
        lower += [*map(lower_bound, inside), None]
        if m <= 7:
            closed.append((left, lower_bound(left)))
            opened.append((right, lower_bound(inside[-1])))
    gaps = [None if y is None else float(delta(beta) - y) for beta, y in zip(betas, lower, strict=True)]
    traces = [
        trace(betas, (float(delta(beta)) for beta in betas), OURS),
        trace(betas, lower, INK, width=1.8, part="paper"),
        trace(betas, gaps, MUTED, dash="dot", part="difference"),
        trace(betas, map(best_lower_bound, betas), MUTED, width=7, opacity=0.4, part="known"),
    ]
    ends = []
    for points, hollow in ((closed, False), (opened, True)):
        ends.append(dots(points, INK, size=3.5, hollow=hollow, part="paper"))
        differences = [(beta, float(delta(beta) - y)) for beta, y in points]
        ends.append(dots(differences, MUTED, size=3.5, hollow=hollow, part="difference"))
    return traces, ends


def bounds_deck() -> Deck:
    traces, marks = _curves()
    near, far = Fraction(3, 10), Fraction(4, 5)
    marks += [
        label((near, float(delta(near))), OURS, words.UPPER_MARK, side="ne"),
        label((near, best_lower_bound(near)), MUTED, words.KNOWN_MARK, side="sw", part="known"),
        label((far, lower_bound(far)), INK, words.LOWER_MARK, side="sw", part="paper"),
        label((far, float(delta(far) - lower_bound(far))), MUTED, words.DIFFERENCE_MARK, side="s", part="difference"),
    ]
    chart = charts.chart(
        words.ALT, traces, drag="x", x=charts.axis("β", 0, 1.02), y=charts.axis("ratio", 0, _TOP + 0.2)
    )
    now = [
        HANDLE,
        segment(("at", "known_y"), ("at", "upper_y"), FAIL, words.GAP_MARK, width=5, along=0.5, side="e"),
    ]
    line = Line(say(words.STEP), now)
    tall = {"main": {"y": {"range": [0, 1.08 * float(delta(_BETAS[0]))]}}}
    return Deck(
        name="bounds",
        title=words.TITLE,
        stage=charts.MAIN + _panel(),
        charts={"main": chart},
        scenes=[
            Scene([_bounds_at(beta) for beta in _BETAS if delta(beta) > _TOP], [line], axes=tall),
            Scene([_bounds_at(beta) for beta in _BETAS if delta(beta) <= _TOP], [line]),
        ],
        marks=marks,
        param="step",
        unit="β",
        counter="β = «beta»",
        start=_BETAS.index(HALF) + 1,
        terms={"beta": "β = «beta»"},
    )


def _panel() -> str:
    theorem = (
        f"<p>{prose(words.THEOREM_2)}</p><p>{formula(THEOREM_7_BOUND)}&ensp;and</p>"
        f'<p class="ours">{formula(DELTA_FORMULA)}</p>'
        f"<p>{prose(filled(words.CARRIES, cited=exact(CITED_LOWER_BOUND)))}</p>"
    )
    return markup.side(REGION, markup.part("theorem", theorem))


def by_class_figure() -> Deck:
    """Which bounds hold for which class."""
    numbers = {
        "cited": exact(CITED_LOWER_BOUND),
        "lower": in_full(lower_bound(HALF)),
        "at_one": equals(delta(ONE)),
        "at_half": equals(delta(HALF)),
        "greedy": f"{greedy_guarantee(1, 1):.3f}",
        "ours": OUR_SUBADDITIVE_GUARANTEE,
    }
    cell = '<p><b>«main»</b><br><span class="muted">«note»</span></p>'
    rows = ("".join(complete(cell, main=main, note=note) for main, note in row) for row in words.BY_CLASS)
    stage = markup.side(*(f'<div class="im-card im-columns">{complete(row, **numbers)}</div>' for row in rows))
    return figure("sheet", words.VIEWS["classes"], stage, {}, Line(say(words.BY_CLASS_SAY)))


def _bounds_at(beta: Fraction) -> Json:
    upper, known = delta(beta), best_lower_bound(beta)
    if known == lower_bound(beta):
        source = words.FROM_THEOREM
    elif known == CITED_LOWER_BOUND:
        source = words.FROM_CITATION
    else:
        source = filled(words.FROM_LARGER, larger=Fraction(1, math.floor(1 / beta)))
    return {
        "beta": str(beta),
        "upper": short(upper),
        "known": short(known),
        "source": source,
        "gap": short(upper - known),
        "at": float(beta),
        "upper_y": float(upper),
        "known_y": float(known),
    }


def crossover_figure(gamma: Fraction, alpha: Fraction) -> Deck:
    alphas = np.linspace(1, LARGEST_ALPHA, 101).tolist()
    hover = (filled(words.EQUAL_AT, gamma=f"{crossover(a):.4f}") for a in alphas)
    chart = charts.chart(
        words.CROSSOVER_ALT,
        [trace(alphas, map(crossover, alphas), OURS, hover, filled=True)],
        seek=False,
        x=charts.axis("α", 0.95, LARGEST_ALPHA + 0.05),
        y=charts.axis("γ", 0, 1.03),
    )
    at_one = filled(words.EQUAL_AT, gamma=f"{crossover(1):.5f}")
    marks = [
        dot((alpha, gamma), INK, f"γ = {exact(gamma)}, α = {exact(alpha)}", size=7, side="ne"),
        dot((1, crossover(1)), OURS, f"α = 1: {at_one}", size=4, side="ne"),
        label((1.1, 0.06), OURS, words.SCALING_BETTER, side="e"),
        label((4, 0.6), GREEDY, words.GREEDY_BETTER),
    ]
    ours, greedy = float(scaling_guarantee(gamma, alpha)), greedy_guarantee(float(gamma), float(alpha))
    sentence = filled(
        words.GUARANTEES,
        ours=f"{ours:.3f}",
        greedy=f"{greedy:.3f}",
        winner="Scaling" if ours < greedy else "greedy",
        equal=f"{crossover(float(alpha)):.3f}",
    )
    rows = [
        ("ours", words.SCALING_NAME, r"\frac{\alpha}{2\gamma}+1+\sqrt{\frac{\alpha^2}{4\gamma^2}+1}"),
        ("greedy", words.GREEDY_NAME, r"\frac{\alpha}{\gamma}\cdot\frac{e^\alpha}{e^\alpha-1}"),
        ("", words.EQUAL_NAME, r"\gamma=\frac{\alpha e^\alpha}{e^{2\alpha}-1}"),
    ]
    pairs = (f'<p class="im-pair {tone}"><span>{prose(name)}</span>{formula(latex)}</p>' for tone, name, latex in rows)
    panel = markup.side(f"<p>{prose(words.AUGMENTABLE)}</p>", *pairs)
    line = Line(prose(sentence), marks)
    return figure("crossover", words.CROSSOVER_TITLE, charts.MAIN + panel, {"main": chart}, line)
