"""Chapter 3: from one team, whose share can be dragged, to Definition 1."""

from dataclasses import replace
from fractions import Fraction

from ..player.charts import INK, MUTED, OURS, RAMP, dot, headroom, label, path, segment, window
from ..player.model import Beat, Question
from ..player.symbols import say
from . import team
from .script import Script, Stage, cards, right, wrong


def chapter() -> Script:
    half, full = team.SHARES.index(Fraction(1, 2)) + 1, len(team.SHARES)
    yield Stage(team.team_deck(), "accountability?instance=teams")
    yield Beat(
        "team",
        say(
            "To plan is to commit to a large set, and add it piece by piece. So what is a set worth while it is being "
            "built? This **team** of «k» is worth «whole», and each member brings an equal part of that."
        ),
        full,
        title="A team",
        shares_figure=True,
        hidden=["definition"],
    )
    yield Beat(
        "share",
        say(
            "All hangs on how value builds up. Let each member of an incomplete team bring only a **share** of its "
            "equal part.[[ **Drag the share down on the chart,** all the way.]] «outcome»"
        ),
        half,
        title="Its share",
        marks=[*team.CURVE, team.HANDLE],
        hidden=["definition"],
        live=True,
        short=True,
        formerly=["snap"],
    )
    yield Beat(
        "ramp",
        say(
            "Whatever the share, the value stays on or above a straight line: the **ramp**. It ends at a fraction of "
            "the full value, and we call that fraction **β**. For a team, β is its share.[[ Drag it again.]]"
        ),
        half,
        title="The ramp",
        shares_figure=True,
        marks=[*team.UNDER, *team.CURVE, team.HANDLE],
        hidden=["definition"],
        live=True,
        short=True,
    )
    yield Beat(
        "definition",
        say(
            "The paper’s assumption: write **f(S)** for the value of a set S. f is **β-accountable** if every set has "
            "an order that keeps it on or above its ramp. As β must be above 0, no value can come out of nowhere."
        ),
        half,
        title="Definition 1",
        marks=[*team.UNDER, *team.CURVE],
        hidden=["team"],
        short=True,
    )
    yield _use_it(half, size=10, whole=60, held=4)

    yield Stage(
        cards(
            say(
                "**First, the tool (Theorem 6)** An algorithm for every β-accountable value: the map and the knapsack "
                "(β = 1), and teams. Before, there was one only for β = 1."
            ),
            say(
                "**Then the news (Theorem 3)** Every subadditive value turns out to be 1/2-accountable. So the tool "
                "covers them all."
            ),
        ),
        "classes",
    )
    yield Beat(
        "two-steps",
        say("What has that to do with subadditive values? The paper gets to them in two steps, and so will we."),
        title="The way ahead",
    )


def _use_it(step: int, size: int, whole: int, held: int) -> Beat:
    beta = team.SHARES[step - 1]
    promised, without_beta, at_the_end = beta * held * whole / size, Fraction(held * whole, size), beta * whole
    replies = {
        promised: right(str(promised), "That is β times their equal part: «beta» · «held»/«size» · «total»."),
        without_beta: wrong(str(without_beta), "That is their whole equal part. Only β times that is promised."),
        at_the_end: wrong(str(at_the_end), "That is where the ramp ends. After «held» of «size» it is still lower."),
    }
    answers = [replace(answer, values={"guess": float(worth)}) for worth, answer in replies.items()]
    revealed = [
        segment((0, 0), (size, at_the_end), RAMP, "ramp", along=0.8, side="se", width=3, term="ramp"),
        dot((held, "guess"), INK, "«guess»", hollow=True, size=9, side="nw"),
    ]
    axes = window(size + 0.4, headroom([whole]))
    axes["main"]["y"]["step"] = None
    return Beat(
        "use-the-ramp",
        say(
            "Try it on another set. It has «size» elements and is worth «total», and f is β-accountable for β = «beta»."
        ),
        step,
        title="Use the definition",
        marks=[
            path([(0, 0), (size, whole)], MUTED, dash="dot", width=1.5),
            label((0.7 * size, 0.7 * whole), MUTED, "equal parts", side="nw"),
            dot((size, whole), OURS, "the whole set", size=7, side="w"),
        ],
        axes=axes,
        values={"size": size, "total": whole, "held": held},
        hidden=["team"],
        question=Question(
            answers, revealed, say("**In a good order, how much are its first «held» sure to be worth?**")
        ),
    )
