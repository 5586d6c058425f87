"""Chapter 3: from one mirror, whose share can be dragged, to Definition 1."""

from fractions import Fraction

from incmax_core import Objective
from incmax_instances import example

from ..pictures import Timeline, picture
from ..player import charts
from ..player.model import Beat, Line, figure
from ..player.symbols import say
from ..views.accountability.deck import ramp_chart
from . import one_mirror
from .ramps import fit_a_ramp
from .script import Script, Stage, cards


def chapter() -> Script:
    yield from _definition()
    yield from _its_use(example("observatory"))


def _definition() -> Script:
    half = one_mirror.SHARES.index(Fraction(1, 2)) + 1

    yield Stage(one_mirror.deck(), "accountability?instance=mirrors")
    yield Beat(
        "team",
        say(
            "An unfinished path of pipes is worthless. How much value on the way would be enough? To see, set "
            "subadditivity aside for now. A **curved mirror** of «k» tiles is worth «whole». Unfinished, it is out of "
            "focus: each tile gives only a **share** of its light, here «beta»."
        ),
        half,
        title="A mirror",
        shares_figure=True,
        hidden=["definition"],
        short=True,
        introduces=["mirror"],
        needs=["subadditive", "pipes"],
    )
    yield Beat(
        "share",
        say("All hangs on that share.[[ **Drag it down on the chart,** all the way.]] «outcome»"),
        half,
        title="Its share",
        shares_figure=True,
        marks=[*one_mirror.CURVE, one_mirror.HANDLE],
        hidden=["definition"],
        live=True,
        needs=["mirror", "pipes"],
        formerly=["snap"],
    )
    yield Beat(
        "ramp",
        say(
            "The mirror’s value stays on or above a straight line: the **ramp**. The ramp ends at a fraction of the "
            "full value, and we call that fraction **β**. For a mirror, β is its share."
        ),
        half,
        title="The ramp",
        shares_figure=True,
        marks=[*one_mirror.UNDER, *one_mirror.CURVE],
        hidden=["definition"],
        short=True,
        introduces=["ramp"],
        needs=["mirror"],
    )
    yield Beat(
        "definition",
        say(
            "That is the paper’s key idea. A value is **β-accountable** if every set has an order that keeps it on or "
            "above its ramp. As β must be above 0, no value can come out of nowhere, as it does for the pipes."
        ),
        half,
        title="Definition 1",
        marks=[*one_mirror.UNDER, *one_mirror.CURVE],
        hidden=["mirror"],
        short=True,
        introduces=["definition"],
        needs=["ramp", "subadditive", "pipes"],
    )


def _its_use(f: Objective) -> Script:
    beta, tiles = f.tightest()
    values = f.prefix_values(tiles)
    chart, _ = ramp_chart(values, beta, seek=False)
    stage = charts.MAIN + picture(f, Timeline(f, dict.fromkeys(tiles, 0)))

    yield Stage(
        figure("ramp", "The first tiles", stage, {"main": chart}, Line(""), C=1), "accountability?instance=observatory"
    )
    yield Beat(
        "no-fit",
        say(
            "Find β for the observatory. Its value lags most just before a square is full, and the more so the smaller "
            "the square. So its hardest set is these «k» tiles. They are all alike: every order of them gives this "
            "curve.",
            k=len(tiles),
        ),
        title="Find β",
        question=fit_a_ramp(list(enumerate(values)), "**Which ramp just fits?[[ Drag it down.]]**"),
        needs=["definition", "observatory"],
        formerly=["use-the-ramp"],
    )

    yield Stage(
        cards(
            say("**First, the tool (Theorem 6)** An algorithm for every monotone, β-accountable value."),
            say(
                "**Then the news** Every monotone, subadditive value turns out to be 1/2-accountable. So "
                "the tool covers them all, which is Theorem 3."
            ),
        ),
        "classes",
    )
    yield Beat(
        "two-steps",
        say(
            "The observatory has β = «beta». An earlier algorithm, by Bernstein and others, has a guarantee only for "
            "β = 1. The paper gets further in two steps, and so will we.",
            beta=beta,
        ),
        title="The way ahead",
        needs=["definition", "observatory", "news"],
    )
