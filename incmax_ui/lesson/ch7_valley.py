"""The end of chapter 7, which is ours: no other growth factor does better than δ, even in truth."""

from fractions import Fraction

from incmax_core.scaling import delta
from incmax_instances import worst_case

from ..display import equals, short
from ..player import charts
from ..player.charts import FAIL, INK, MUTED, dot, dots, level, path, upright
from ..player.model import Answer, Beat, Line, Question, figure
from ..player.symbols import say
from ..views.why_delta.deck import growths
from .script import Script, Stage

_ALT = "The ratio that an adversary forces, for each growth factor g."


def chapter(beta: Fraction) -> Script:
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
            f"With g «g», it forces the ratio **«forced»**. {verdict}", g=equals(run.growth), forced=short(run.ratio)
        )
        values = {"trail": points[: k + 1], "at": points[k][0], "forced_y": points[k][1]}
        between = points[k][0], points[k][0]
        answers.append(Answer(f"g {equals(run.growth)}", reply, between, values, right=run is lowest))
    handle = [upright("at", INK), dot(("at", "forced_y"), INK, "↔ g", hollow=True, size=10, side="ne")]

    yield Stage(figure("wide", "The valley", charts.MAIN, {"main": chart}, Line("", [goal])), "why_delta")
    yield Beat(
        "valley",
        say(
            "A question of our own, beyond the paper: was the proof too gloomy? Let an adversary who knows g design "
            "teams against it. Each dot is a real run on such teams."
        ),
        title="Another factor? (ours)",
        trip="Is δ the best factor? (ours)",
        shares_figure=True,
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
            "No: the valley’s bottom lies at g «g». Even there the adversary forces «forced», and more teams bring "
            "that as close to δ as you like. So on teams, no proof can promise less than δ, for any factor. (This "
            "argument is ours, and not refereed.)",
            g=equals(lowest.growth),
            forced=short(lowest.ratio),
        ),
        title="δ is the bottom (ours)",
        trip="Is δ the best factor? (ours)",
        marks=[
            goal,
            path(points, FAIL),
            dots(points, FAIL, "forced by the adversary", side="e"),
            dot((float(lowest.growth), low), INK, "g = δ", hollow=True, size=10, side="s"),
        ],
        formerly=["tight"],
    )
