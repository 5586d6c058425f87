"""Chapter 3's picture: one mirror, whose share can be dragged."""

from fractions import Fraction

from incmax_core.basics.numerals import exact
from incmax_instances.families.teams import Teams, named_groups

from ..pictures.telescopes import icon
from ..player import charts, markup
from ..player.charts import INK, MUTED, OURS, RAMP, dot, dots, path, segment
from ..player.model import Deck, Json, Line, Scene
from ..slots import filled
from ..views.accountability.deck import definition_card
from ..views.words import VALUE

_SIZE, _DENSITY = 4, Fraction(7)
_WHOLE = _SIZE * _DENSITY
_ALT = "The value of the mirror’s first tiles, at the share «beta»."
_OUTCOMES = {
    Fraction(0): "At 0, all the value comes out of nowhere with the last tile, as it does for the pipes.",
    Fraction(1): "At 1, the value builds up evenly.",
}
SHARES = [Fraction(k, 12) for k in range(13)]
CURVE = [path("path", OURS, width=4), dots("path", OURS, size=6)]
HANDLE = dot((_SIZE - 1, "at"), INK, "↕ share «beta»", hollow=True, size=11, side="nw")
UNDER = [
    segment((0, 0), (_SIZE, "ramp_y"), RAMP, "ramp", width=8, along=0.4, side="se", term="ramp"),
    segment((_SIZE, 0), (_SIZE, "ramp_y"), MUTED, "β·«whole» = «ramp»", dash="dot", along=0.5, side="w", term="beta"),
]


def deck() -> Deck:
    chart = charts.chart(
        _ALT,
        drag="y",
        x=charts.size_axis("tiles laid", -0.08, _SIZE + 0.2),
        y=charts.axis(VALUE, -_WHOLE / 25, charts.headroom([_WHOLE]), step=float(_DENSITY)),
    )
    stages = (f"<span>{icon(_SIZE, held, _SIZE)}<b>worth «worth{held}»</b></span>" for held in range(1, _SIZE + 1))
    mirror = f'<div class="im-one-mirror" style="--share:«share»">{"".join(stages)}</div>'
    panel = markup.side('<div data-region="mirror" data-part="mirror"></div>', definition_card())
    return Deck(
        name="ramp",
        title="A mirror’s value",
        stage=charts.MAIN + panel,
        charts={"main": chart},
        scenes=[Scene([_step(share) for share in SHARES], [Line("«outcome»", CURVE)], regions={"mirror": mirror})],
        param="step",
        unit="share",
        counter="share «beta»",
        terms={"beta": "β = «beta»"},
    )


def _step(share: Fraction) -> Json:
    f = Teams(named_groups(["Q"], [_SIZE], [_DENSITY]), share)
    values = f.prefix_values(f.elements)
    outcome = _OUTCOMES.get(share, f"With the share {share}, it has «almost» of its «whole» before its last tile.")
    worths = {f"worth{held}": exact(value) for held, value in enumerate(values)}
    return worths | {
        "k": _SIZE,
        "whole": exact(values[-1]),
        "beta": str(f.beta_star),
        "ramp": exact(f.beta_star * values[-1]),
        "share": round(float(share), 2),
        "path": [(held, float(value)) for held, value in enumerate(values)],
        "at": float(values[-2]),
        "ramp_y": float(f.beta_star * values[-1]),
        "outcome": filled(outcome, almost=exact(values[-2]), whole=exact(values[-1])),
    }
