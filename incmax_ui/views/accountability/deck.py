"""Definition 1 as a picture: the values of a set's prefixes, above a ramp."""

from collections.abc import Sequence
from fractions import Fraction

from incmax_core import Run
from incmax_core.basics.numerals import exact

from ...display import equals, short
from ...pictures.timeline import when
from ...player import charts, markup
from ...player.charts import FAIL, INK, MUTED, OURS, dot, dots, segment
from ...player.markup import formula, prose, text
from ...player.model import Deck, Json, Line, Scene, track


def ramp_chart(values: Sequence[Fraction], beta: Fraction, seek: bool = True) -> tuple[Json, list[Json]]:
    """The chart of f(first i elements), and the marks for the ramp and the prefixes under it."""
    k, whole = len(values) - 1, values[-1]
    hover = (f"first {i}: {exact(value)}; ramp: {exact(beta * i * whole / k)}" for i, value in enumerate(values))
    chart = charts.chart(
        "The value of the set's first i elements, against the ramp that Definition 1 asks for.",
        [charts.trace(range(k + 1), values, OURS, hover, symbol="square")],
        seek=seek,
        xaxis=charts.size_axis("the first i elements", 0, k * 1.04),
        yaxis=charts.axis("value", 0, charts.headroom([whole])),
    )
    marks = [segment((0, 0), (k, beta * whole), INK, f"ramp for β = {beta}", along=0.75, side="se")]
    if beta < 1:
        marks.append(segment((0, 0), (k, whole), MUTED, "ramp for β = 1", dash="dot", width=1.3, along=0.85, side="nw"))
    under = [(i, value) for i, value in enumerate(values) if value * k < beta * i * whole]
    if under:
        marks.append(dots(under[:100], FAIL, "under the ramp", hollow=True, size=9, side="s"))
    return chart, marks


PREFIX = [
    segment(("C", "ramp_y"), ("C", "value_y"), INK, width=3),
    dot(("C", "value_y"), OURS, "«value»", side="nw"),
]


def prefix_step(i: int, value: Fraction, ramp: Fraction) -> Json:
    verdict = "✓ above the ramp" if value > ramp else "✓ exactly on the ramp" if value == ramp else "✗ under the ramp"
    numbers = {
        "value": exact(value),
        "ramp": short(ramp),
        "ramp_is": equals(ramp),
        "value_y": float(value),
        "ramp_y": float(ramp),
    }
    return {"C": i, "verdict": verdict, **numbers}


def chips(order: Sequence[str], most: int = 60) -> str:
    """The elements in a row, each lit from its own step on."""
    shown = "".join(f"<i {when(('used', k))}>{text(name)}</i>" for k, name in enumerate(order[:most], 1))
    return f'<div class="im-chips">{shown}{"…" * (len(order) > most)}</div>'


def definition_deck(run: Run, chosen: Sequence[str]) -> Deck:
    """`chosen` may be empty, for the set that decides β*."""
    f, beta = run.f, run.beta
    order = f.ordering(chosen or f.tightest()[1])
    values, k = f.prefix_values(order), len(order)
    whole = values[k]
    chart, marks = ramp_chart(values, beta)
    steps = [prefix_step(i, values[i], beta * i * whole / k) for i in range(1, k + 1)]
    say = (
        f"The **ramp** is the least that each prefix must be worth. After «C» of {k} elements it is at "
        f"β·(«C»/{k})·{exact(whole)} «ramp_is». The prefix is worth **«value»: «verdict».**"
    )
    allowed = min(values[i] * k / (i * whole) for i in range(1, k + 1)) if whole else Fraction(1)
    if chosen:
        meaning = f"Over all sets, the most that holds is β* = {f.beta_star}."
    elif allowed == 1:
        meaning = "So does every other set of this instance, so its largest β is <b>β* = 1</b>."
    elif allowed:
        meaning = f"No set of this instance allows less, so its largest β is <b>β* = {f.beta_star}</b>."
    else:
        meaning = "So no β fits this instance: β* = 0."
    which = "Your set" if chosen else "One set" if allowed == 1 else "The hardest set"
    panel = markup.side(
        '<div class="im-card"><p><b>Definition 1.</b> f is β-accountable if every set S can be put in an order '
        "in which, for all i,</p><p>"
        + formula(r"f(\text{first }i\text{ elements})\ge\beta\cdot\frac{i}{|S|}\cdot f(S)")
        + '</p><p class="muted">|S| is the size of S, and 0 &lt; β ≤ 1; plain “accountable” means β = 1. '
        "The first i elements are a prefix. "
        "Throughout, f is monotone: adding an element never lowers it.</p></div>",
        f"<p>{which}, in an order that allows the largest β:</p>{chips(order)}",
        f"<p>This set allows β up to {allowed}. {meaning}</p>",
    )
    slices = [(1, "broken", "✗") if step["verdict"][0] == "✗" else (1, "phase", "") for step in steps]
    return Deck(
        "ramp", "Definition 1", charts.MAIN + panel, {"main": chart}, [Scene(steps, [Line(prose(say), PREFIX)])], marks,
        param="step", unit="prefix", counter="i = «C»", track=track(slices) if k <= 100 else "",
    )  # fmt: skip
