"""Any growth factor against its adversary: how the run loses, beside the valley of all such runs."""

import math
from dataclasses import replace
from fractions import Fraction
from urllib.parse import urlencode

from incmax_core.scaling import delta
from incmax_instances import files, worst_case
from incmax_instances.adversary import WorstCase, proven_bound

from ...display import equals, short
from ...player import charts, markup
from ...player.charts import FAIL, INK, MUTED, dot, label, trace, upright
from ...player.markup import formula
from ...player.model import Deck, Json, Line, Scene
from ...player.symbols import say
from ..words import DELTA_FORMULA
from . import words
from .marks import STRIP, run_marks

SLOWEST = Fraction(3, 2)
_HANDLE = [
    upright("at", INK, chart="valley", term="growth"),
    dot(("at", "held_y"), INK, "↔ g «g»", chart="valley", hollow=True, size=10, term="growth"),
]


def growths(beta: Fraction) -> list[Fraction | None]:
    """The factors on offer, in order. None stands for δ."""
    best = delta(beta)
    fastest = max(8, math.ceil(best) + 4)
    spacing = Fraction(math.ceil(fastest / 8), 4)
    spread = (k * spacing for k in range(1, int(fastest / spacing) + 1))
    offered = sorted({SLOWEST, Fraction(2), *(g for g in spread if g > SLOWEST)})
    return [*(g for g in offered if best > g), None, *(g for g in offered if best < g)]


def valley_deck(beta: Fraction) -> Deck:
    offered = growths(beta)
    scenes = [_scene(worst_case(beta, g)) for g in offered]
    steps = [scene.steps[0] for scene in scenes]
    best = delta(beta)
    marks = _valley_marks(beta, steps)
    links = " ".join(f'<a data-open href="{page}?«link»">{name}</a>' for page, name in words.VIEWS.items())
    equation = f"{words.MEET} {formula(words.EQUATION)} {words.SOLVED} {formula(DELTA_FORMULA)}"
    below = markup.part("more", f'<p>{equation}</p><p data-region="links"></p>')
    return Deck(
        name="valley",
        title=words.TITLE,
        stage=f'{charts.MAIN}<div data-chart="valley" data-part="valley"></div>{below}',
        charts={"main": _run_chart(), "valley": _valley_chart(beta, steps)},
        scenes=[replace(scene, regions={"links": f"{words.OPEN} {links}"}) for scene in scenes],
        marks=marks,
        param="step",
        unit="growth factor",
        counter="g «g»",
        start=offered.index(Fraction(2)) + 1,
        terms={"growth": "g «g»", "beta": f"β = {beta}", "delta": f"δ {equals(best)}", "ratio": "ratio «ratio»"},
    )


def _scene(run: WorstCase) -> Scene:
    stop, best = run.worst, delta(run.beta)
    ratio = run.ratio_at(stop)
    begun = [phase for phase in run.phases if phase.start < stop]
    last_old = begun[-2:][0]
    if run.growth == best:
        sentence = words.BALANCED
    else:
        too_fast = words.FAST if run.diluted else words.A_LITTLE_FAST
        sentence = too_fast if best < run.growth else words.SLOW
        if ratio <= best:
            sentence += words.WITH_MORE
    step = {
        "at": float(run.growth),
        "g": equals(run.growth),
        "n": run.f.n,
        "stop": stop,
        "built": begun[-1].cardinality,
        "ratio": equals(ratio),
        "held": short(ratio),
        "held_y": float(ratio),
        "clutter": f"about {last_old.end / last_old.cardinality:.2g}",
        "link": urlencode({"instance": "custom", "data": files.pack(run.f)}),
    }
    return Scene([step], [Line(say(sentence), _HANDLE)], run_marks(run, stop))


def _run_chart() -> Json:
    return charts.chart(
        words.RUN_ALT,
        seek=False,
        x=charts.axis(words.RUN_AXIS, 0, 1.02, ticks=0),
        y=charts.axis(words.VALUE_AXIS, STRIP, 1.1, ticks=0),
    )


def _valley_chart(beta: Fraction, steps: list[Json]) -> Json:
    factors, held = [step["at"] for step in steps], [step["held_y"] for step in steps]
    fine = sorted({*factors, *(factors[0] + k / 20 for k in range(40))})
    bounds = [proven_bound(float(beta), g) for g in fine]
    span = max(held) - min(held)
    return charts.chart(
        words.VALLEY_ALT,
        [
            trace(fine, bounds, MUTED, dash="dash", width=2),
            trace(factors, held, FAIL, symbol="circle"),
        ],
        drag="x",
        x=charts.axis(words.GROWTH_AXIS, 1, factors[-1] * 1.03),
        y=charts.axis(words.RATIO_AXIS, min(held) - span / 4, max(held) + span / 2),
    )


def _valley_marks(beta: Fraction, steps: list[Json]) -> list[Json]:
    best, right = float(delta(beta)), steps[-4]
    high = max(step["held_y"] for step in steps)
    on_valley: Json = {"chart": "valley"}
    return [
        dot((best, best), INK, f"δ {equals(delta(beta))}", side="s", term="delta", **on_valley),
        label((right["at"], right["held_y"]), FAIL, words.HELD, side="s", **on_valley),
        label((high, high), MUTED, words.BOUND, side="nw", **on_valley),
    ]
