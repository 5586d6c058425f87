"""Figures 2 and 3 of the paper, computed afresh."""

from fractions import Fraction

import numpy as np

from incmax_core.basics.numerals import exact
from incmax_core.bounds import CITED_LOWER_BOUND, crossover, greedy_guarantee, lower_bound, scaling_guarantee
from incmax_core.scaling import delta

from ...display import equals, in_full, short
from ...player import charts, markup
from ...player.charts import FAIL, GREEDY, INK, MUTED, OURS, dot, dots, label, segment, trace, upright
from ...player.markup import formula, prose
from ...player.model import Deck, Json, Line, Scene, figure

ONE, HALF = Fraction(1), Fraction(1, 2)
LARGEST_ALPHA = 6
_STEPS = 60


def _pieces() -> tuple[list[Json], list[Json]]:
    """The lower bound and the difference, piece by piece: ⌈1/β⌉ is m from β = 1/m until just before 1/(m − 1)."""
    xs: list[Fraction] = []
    lower: list[Fraction | None] = []
    closed, opened = [(ONE, lower_bound(ONE))], []
    for m in range(60, 1, -1):
        left, right = Fraction(1, m), Fraction(1, m - 1)
        count = max(2, 60 // m**2)
        inside = [left + (right - left) * Fraction(j, count) for j in range(count)] + [right - Fraction(1, 10**9)]
        xs += [*inside, right]
        lower += [*map(lower_bound, inside), None]
        if m <= 7:
            closed.append((left, lower_bound(left)))
            opened.append((right, lower_bound(inside[-1])))
    gaps = [None if y is None else float(delta(x) - y) for x, y in zip(xs, lower, strict=True)]
    upper = [float(delta(x)) for x in xs]
    ends = []
    for points, hollow in ((closed, False), (opened, True)):
        ends.append(dots(points, INK, size=3.5, hollow=hollow))
        ends.append(dots([(x, float(delta(x) - y)) for x, y in points], FAIL, size=3.5, hollow=hollow))
    return [trace(xs, upper, OURS), trace(xs, lower, INK), trace(xs, gaps, FAIL, dash="dot")], ends


def bounds_deck() -> Deck:
    traces, marks = _pieces()
    near = Fraction(3, 10)
    marks += [
        dot((1, float(delta(ONE))), OURS, "φ + 1", side="nw"),
        dot((HALF, float(delta(HALF))), OURS, "2 + √2", side="ne"),
        dot((HALF, lower_bound(HALF)), INK, str(lower_bound(HALF)), side="ne"),
        label((near, float(delta(near))), OURS, "upper bound δ", side="ne"),
        label((near, lower_bound(near)), INK, "lower bound", side="sw"),
        label((0.8, float(delta(Fraction(4, 5)) - lower_bound(Fraction(4, 5)))), FAIL, "difference", side="s"),
    ]
    chart = charts.chart(
        "The upper and lower bound of Theorem 2 and their difference. At β = «beta» they are «upper» and «lower».",
        traces,
        xaxis=charts.axis("β", 0, 1.02),
        yaxis=charts.axis("ratio", 0, 6.2),
    )
    say = (
        "For β = «beta», Scaling guarantees the ratio **«upper»**, and on some instance no order beats **«lower»**. "
        "The truth lies in between, in a gap of «gap»."
    )
    now = [
        upright("at", MUTED),
        segment(("at", "lower_y"), ("at", "upper_y"), FAIL, width=4),
        dot(("at", "gap_y"), FAIL),
    ]
    betas = [Fraction(k, _STEPS) for k in range(3, _STEPS + 1)]
    tall = {"main": {"yaxis": {"range": [0, 1.08 * float(delta(betas[0]))]}}}
    # On the tall axis this point is too close to its neighbours to label.
    cited = dot((1, CITED_LOWER_BOUND), MUTED, f"{exact(CITED_LOWER_BOUND)} (cited)", side="w")
    scenes = [
        Scene([_bounds_at(beta) for beta in betas if delta(beta) > 6], [Line(prose(say), now)], axes=tall),
        Scene([_bounds_at(beta) for beta in betas if delta(beta) <= 6], [Line(prose(say), now)], [cited]),
    ]
    panel = markup.side(
        "<p><b>Theorem 2.</b> The best possible guarantee lies between</p>",
        "<p>" + formula(r"\frac{1}{\beta}\cdot\left(1+\frac{1}{\lceil 1/\beta\rceil+1}\right)") + "&ensp;and</p>",
        '<p class="ours">' + formula(r"\delta=\frac{1}{2\beta}+1+\sqrt{\frac{1}{4\beta^2}+1}") + "</p>",
        '<p class="muted">At each jump the filled dot is the value.</p>',
        f"<p><b>β = 1</b> gives φ + 1 {equals(delta(ONE))}, with φ the golden ratio.</p>",
        f"<p><b>Theorem 3.</b> Subadditive objectives, where f(A ∪ B) ≤ f(A) + f(B), have β = 1/2 and so get "
        f"2 + √2 {equals(delta(HALF))}. The lower bound {lower_bound(HALF)} does not carry over to them: "
        "Theorem 7’s instance is not subadditive.</p>",
        f"<p><b>Corollary 11.</b> For them, and for β = 1, no guarantee beats {exact(CITED_LOWER_BOUND)}. "
        "That value is cited from Disser, Klimm, Schewior and Weckbecker (2023).</p>",
    )
    return Deck(
        "bounds", "The bounds of Theorem 2", charts.MAIN + panel, {"main": chart}, scenes, marks,
        param="step", unit="β", counter="β = «beta»", start=betas.index(HALF) + 1,
    )  # fmt: skip


def _bounds_at(beta: Fraction) -> Json:
    upper, lower = delta(beta), lower_bound(beta)
    words = {"beta": str(beta), "upper": short(upper), "lower": in_full(lower), "gap": short(upper - lower)}
    return words | {
        "at": float(beta),
        "upper_y": float(upper),
        "lower_y": float(lower),
        "gap_y": float(upper - lower),
    }


def crossover_figure(gamma: Fraction, alpha: Fraction) -> Deck:
    alphas = np.linspace(1, LARGEST_ALPHA, 101).tolist()
    hover = (f"equal at γ ≈ {crossover(a):.4f}" for a in alphas)
    chart = charts.chart(
        "For each α, the γ at which both guarantees are equal. Below this curve Scaling's is better.",
        [trace(alphas, map(crossover, alphas), OURS, hover, fill="tozeroy", fillcolor="rgba(230,120,30,0.16)")],
        seek=False,
        xaxis=charts.axis("α", 0.95, LARGEST_ALPHA + 0.05),
        yaxis=charts.axis("γ", 0, 1.03),
    )
    marks = [
        dot((alpha, gamma), INK, f"γ = {exact(gamma)}, α = {exact(alpha)}", size=7, side="ne"),
        dot((1, crossover(1)), OURS, f"α = 1: equal at γ ≈ {crossover(1):.5f}", size=4, side="ne"),
        label((1.1, 0.06), OURS, "Scaling’s guarantee is better", side="e"),
        label((4, 0.6), GREEDY, "greedy’s guarantee is better"),
    ]
    ours, greedy = float(scaling_guarantee(gamma, alpha)), greedy_guarantee(float(gamma), float(alpha))
    say = (
        f'Scaling with β = γ/α guarantees <b class="ours">≈{ours:.3f}</b>, '
        f'and greedy <b class="greedy">≈{greedy:.3f}</b>. '
        f"So <b>{'Scaling' if ours < greedy else 'greedy'}</b> has the better guarantee here. "
        f"At this α they are equal for γ ≈ {crossover(float(alpha)):.3f}."
    )
    panel = markup.side(
        "<p>f is <b>γ-α-augmentable</b> if, for all sets A and B, some element of B adds at least "
        "(γ·f(A ∪ B) − α·f(A))/|B| to A. A smaller γ or a larger α promises less.</p>",
        '<p class="ours"><b>Scaling</b> (Theorems 4 and 13)<br>'
        + formula(r"\frac{\alpha}{2\gamma}+1+\sqrt{\frac{\alpha^2}{4\gamma^2}+1}") + "</p>",
        '<p class="greedy im-pair"><b>Greedy (cited)</b>'
        + formula(r"\frac{\alpha}{\gamma}\cdot\frac{e^\alpha}{e^\alpha-1}") + "</p>",
        '<p class="im-pair"><b>Equal at</b>' + formula(r"\gamma=\frac{\alpha e^\alpha}{e^{2\alpha}-1}") + "</p>",
    )  # fmt: skip
    return figure("crossover", "Scaling against greedy", charts.MAIN + panel, {"main": chart}, Line(say, marks))
