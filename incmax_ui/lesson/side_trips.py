"""What is offered beside the default route: our own, unrefereed results, and Theorem 7 in general."""

from fractions import Fraction

from incmax_core import scaling
from incmax_core.bounds import OUR_SUBADDITIVE_GUARANTEE
from incmax_core.scaling import delta
from incmax_instances import example, worst_case
from incmax_instances.families.theorem7 import Theorem7

from ..display import equals, short
from ..player import charts
from ..player.charts import FAIL, INK, MUTED, OURS, dot, dots, level, path, segment, upright
from ..player.model import Answer, Beat, Line, Question, figure
from ..player.symbols import say
from ..views.curve.deck import curve_view
from ..views.why_delta.deck import growths
from .script import Script, Stage

_ALT = "The ratio to which an adversary holds the algorithm, for each growth factor g."


def valley(beta: Fraction) -> Script:
    """No other growth factor does better than δ, even in truth."""
    best = delta(beta)
    runs = [worst_case(beta, g) for g in growths(beta)]
    points = [(float(run.growth), float(run.ratio)) for run in runs]
    lowest = min(runs, key=lambda run: run.ratio)
    low, high = float(lowest.ratio), max(ratio for _, ratio in points)
    chart = charts.chart(
        _ALT,
        seek=False,
        x=charts.axis("growth factor g", 1, 1.03 * points[-1][0]),
        y=charts.axis("ratio", low - (high - low) / 3, high + (high - low) / 4),
    )

    goal = level(float(best), MUTED, f"δ {equals(best)}", term="delta")

    answers = []
    for k, run in enumerate(runs):
        verdict = "[[✓ ]]**No other g here is lower.**" if run is lowest else "Some other g does better."
        reply = say(
            f"With g «g», it holds us to the ratio **«held»**. {verdict}", g=equals(run.growth), held=short(run.ratio)
        )
        values = {"trail": points[: k + 1], "at": points[k][0], "held_y": points[k][1]}
        between = points[k][0], points[k][0]
        answers.append(Answer(f"g {equals(run.growth)}", reply, between, values, right=run is lowest))
    handle = [upright("at", INK), dot(("at", "held_y"), INK, "↔ g", hollow=True, size=10, side="ne")]

    yield Stage(figure("wide", "The valley", charts.MAIN, {"main": chart}, Line("", [goal])), "why_delta")
    yield Beat(
        "valley",
        say(
            "A question of our own, beyond the paper: was the proof too gloomy? Let an adversary who knows g design "
            "mirrors against it. Each dot is a real run on such mirrors."
        ),
        title="Another factor? (ours)",
        trip="Is δ the best factor? (ours)",
        shares_figure=True,
        needs=["growth", "theorem-6"],
        question=Question(
            answers,
            [path("trail", FAIL), dots("trail", FAIL), *handle],
            say("**[[Drag g to the right. ]]Can any g get well below δ?**"),
            by="drag",
        ),
    )
    yield Beat(
        "bottom",
        say(
            "No: the valley’s bottom lies at g «g». Even there the adversary holds us to «held», and more mirrors "
            "bring that as close to δ as you like. So on mirrors, no proof can promise less than δ, for any factor. "
            "(This argument is ours, and not refereed.)",
            g=equals(lowest.growth),
            held=short(lowest.ratio),
        ),
        title="δ is the bottom (ours)",
        trip="Is δ the best factor? (ours)",
        marks=[
            goal,
            path(points, FAIL),
            dots(points, FAIL, "on the adversary’s mirrors", side="e"),
            dot((float(lowest.growth), low), INK, "g = δ", hollow=True, size=10, side="s"),
        ],
        needs=["growth", "theorem-6"],
        formerly=["tight"],
    )


def in_fact_three() -> Script:
    trap = scaling(example("hours_trap"), Fraction(1, 2))
    yield Stage(curve_view(trap), "curve?instance=hours_trap")
    yield Beat(
        "three",
        say(
            "**By a proof of our own, which is not refereed,** Scaling’s ratio on monotone, subadditive values is in "
            "fact at most «bound». That is not far off: this subadditive instance holds Scaling to «ours».",
            bound=OUR_SUBADDITIVE_GUARANTEE,
            ours=short(trap.ratio),
        ),
        trap.worst,
        title="In fact 3 (ours)",
        trip="Is Scaling better still? (ours)",
        hidden=["side"],
        needs=["theorem-3"],
    )


def every_beta() -> Script:
    """Theorem 7’s mirror, as β is dragged."""
    instances = [Theorem7(Fraction(n, 12)) for n in range(2, 13)]
    longest = instances[0].k
    chart = charts.chart(
        "The value of the mirror’s first tiles, against that of P.",
        seek=False,
        x=charts.size_axis("tiles laid", 0, longest + 0.5),
        y=charts.axis("value", 0, longest),
    )
    answers = []
    for f in instances:
        reply = say(
            "β = «beta» takes k = «k» and d = «d». That forces the ratio **1/d «forced»**, against Scaling’s δ "
            "«delta».",
            beta=f.beta,
            k=f.k,
            d=f.d,
            forced=equals(1 / f.d),
            delta=equals(delta(f.beta)),
        )
        values = f.prefix_values(f.team)
        drawn = {"team": [(held, float(value)) for held, value in enumerate(values)], "whole": float(values[-1])}
        at = float(f.beta * longest)
        answers.append(Answer(f"β = {f.beta}", reply, (at, at), drawn | {"k": f.k, "beta": str(f.beta), "at": at}))
    # β has a track of its own, above the mirror.
    track = longest - 0.4
    team = [
        path("team", OURS, width=3),
        dots("team", OURS),
        dot(("k", "whole"), OURS, "k = «k»", side="e"),
        segment((instances[0].beta * longest, track), (longest, track), MUTED, width=4, opacity=0.4),
        dot(("at", track), INK, "↔ β = «beta»", size=9, side="s"),
    ]

    yield Stage(figure("wide", "Theorem 7’s mirror", charts.MAIN, {"main": chart}, Line("")), "lower_bound?view=proof")
    yield Beat(
        "any-beta",
        say(
            "The trap works for every β. Give Q **k** = ⌈1/β⌉ + 2 tiles, worth k − 1. Until it is "
            "finished, each tile gives only **d** = β·(k − 1)/k. Wherever P goes, the ratio "
            "is then at least 1/d."
        ),
        title="For every β",
        trip="Theorem 7 for every β",
        needs=["theorem-7"],
        marks=[level(1, MUTED, "P alone", along=0.12)],
        question=Question(answers, team, say("[[**Drag β, and watch k and d follow.**]]"), by="drag", start=4),
    )
