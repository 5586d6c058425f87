"""Definition 1 as a picture: the values of a set's prefixes, above a ramp."""

from collections.abc import Sequence
from fractions import Fraction

from incmax_core import Run
from incmax_core.basics.numerals import exact

from ...display import equals, short
from ...pictures import Timeline, picture
from ...pictures.timeline import when
from ...player import charts, markup
from ...player.charts import FAIL, INK, MUTED, OURS, RAMP, dot, dots, segment
from ...player.markup import formula, prose, text
from ...player.model import Deck, Json, Line, Scene, track
from ...player.symbols import say
from ...slots import filled
from ..words import VALUE
from . import words

PREFIX = [
    segment(("C", "ramp_y"), ("C", "value_y"), INK, width=3),
    dot(("C", "value_y"), OURS, "«value»", side="nw"),
]


def ramp_chart(values: Sequence[Fraction], beta: Fraction, seek: bool = True) -> tuple[Json, list[Json]]:
    """The chart of f(first i elements), and the marks for the ramp and the prefixes under it."""
    k, whole = len(values) - 1, values[-1]
    hover = (f"first {i}: {exact(value)}; ramp: {exact(beta * i * whole / k)}" for i, value in enumerate(values))
    chart = charts.chart(
        words.ALT,
        [charts.trace(range(k + 1), values, OURS, hover, symbol="square", part="values", width=3.5)],
        seek=seek,
        x=charts.size_axis(words.AXIS, 0, k * 1.04),
        y=charts.axis(VALUE, 0, charts.headroom([whole])),
    )
    name = filled(words.RAMP_MARK, beta=beta)
    marks = [segment((0, 0), (k, beta * whole), RAMP, name, width=6, opacity=0.45, along=0.75, side="se", term="ramp")]
    if beta < 1:
        name = filled(words.RAMP_MARK, beta=1)
        marks.append(segment((0, 0), (k, whole), MUTED, name, dash="dot", width=1.3, along=0.85, side="nw"))
    under = [(i, value) for i, value in enumerate(values) if value * k < beta * i * whole]
    if under:
        marks.append(dots(under[:100], FAIL, words.UNDER_MARK, hollow=True, size=9, side="s"))
    return chart, marks


def prefix_step(i: int, value: Fraction, ramp: Fraction) -> Json:
    verdict = words.UNDER
    if value >= ramp:
        verdict = words.ON if value == ramp else words.ABOVE
    return {
        "C": i,
        "verdict": verdict,
        "value": exact(value),
        "ramp": short(ramp),
        "ramp_is": equals(ramp),
        "value_y": float(value),
        "ramp_y": float(ramp),
    }


def chips(order: Sequence[str], most: int = 60) -> str:
    """The elements in a row, each lit from its own step on."""
    shown = "".join(f"<i {when(('used', k))}>{text(name)}</i>" for k, name in enumerate(order[:most], 1))
    more = "…" if len(order) > most else ""
    return f'<div class="im-chips">{shown}{more}</div>'


def definition_card() -> str:
    fine_print = f'<span class="muted">{prose(words.FINE_PRINT)}</span>'
    return markup.part("definition", markup.card(say(words.DEFINITION), formula(words.FORMULA), fine_print))


def definition_deck(run: Run, chosen: Sequence[str], pictured: bool = False) -> Deck:
    """`chosen` may be empty, for the set that decides β*. If `pictured`, the instance takes the panel's place."""
    f, beta = run.f, run.beta
    order = f.ordering(chosen or f.tightest()[1])
    values, k = f.prefix_values(order), len(order)
    chart, marks = ramp_chart(values, beta)
    steps = [prefix_step(i, values[i], beta * i * values[k] / k) for i in range(1, k + 1)]
    slices = [(1, "broken", "✗") if step["verdict"] == words.UNDER else (1, "phase", "") for step in steps]
    if pictured:
        beside = picture(f, Timeline(f, {element: i for i, element in enumerate(order, 1)}))
    else:
        which = say(words.WHICH, which=words.YOUR_SET if chosen else words.HARDEST_SET)
        verdict = _verdict(values, f.beta_star, is_hardest=not chosen)
        beside = markup.side(definition_card(), f"<p>{which}</p>{chips(order)}<p>{verdict}</p>")
    return Deck(
        name="ramp",
        title=words.TITLE,
        stage=charts.MAIN + beside,
        charts={"main": chart},
        scenes=[Scene(steps, [Line(say(words.STEP, k=k, whole=exact(values[k])), PREFIX)])],
        marks=marks,
        param="step",
        unit="prefix",
        counter="i = «C»",
        track=track(slices) if k <= 100 else "",
        terms={"beta": f"β = {beta}", "beta_star": f"β* = {f.beta_star}"},
    )


def _verdict(values: Sequence[Fraction], beta_star: Fraction, is_hardest: bool) -> str:
    k, whole = len(values) - 1, values[-1]
    allowed = min(values[i] * k / (i * whole) for i in range(1, k + 1)) if whole else Fraction(1)
    if not is_hardest:
        meaning = words.OF_ALL_SETS
    elif beta_star == 1:
        meaning = words.ALL_AS_GOOD
    else:
        meaning = words.NONE_HARDER if beta_star else words.NO_BETA
    return say(words.ALLOWS + meaning, allowed=allowed, beta_star=beta_star)
