"""Chapter 4: best sets of growing size, and how fast they should grow."""

from fractions import Fraction

from incmax_core.scaling import delta

from ..display import equals, short
from ..player.markup import few
from ..player.model import Beat
from ..player.symbols import say
from .ladder import Ladder
from .script import Script, Stage

_START = Fraction(3)
_SLOWER = [Fraction(11, 10), Fraction(3, 2), Fraction(2), Fraction(5, 2), _START]
_FASTER = [_START, Fraction(4), Fraction(6), Fraction(8)]


def chapter() -> Script:
    ladder = Ladder()
    beta, lowest = ladder.f.share, short(min(ladder.ratios))

    yield Stage(ladder.deck(), "why_delta")
    yield Beat(
        "idea",
        say(
            "Of these «mirrors» rival mirrors with the share «beta», **only the best one counts.** Build just the "
            "largest, and the ratio is «alone». So build some smaller ones first, and live off each while the next is "
            "under way.",
            alone=short(ladder.order(ladder.sizes[-1:]).ratio),
            mirrors=len(ladder.sizes),
            beta=beta,
        ),
        title="Choose the mirrors",
        marks=ladder.best_sets(),
        regions=ladder.switches(),
        question=ladder.choose(f"**Which would you build?**[[ Click them. The ratio can go down to {lowest}.]]"),
        short=True,
        introduces=["rivals"],
        needs=["mirror", "ratio"],
        formerly=["teams", "best-sets"],
    )
    yield Beat(
        "too-slow",
        say(
            "An algorithm needs a rule. Let each mirror be at least **g** times as large as the last, or else the "
            "largest. g is a **growth factor**."
        ),
        title="Grow slowly",
        keeps_figure=True,
        marks=[ladder.opt_name],
        regions=ladder.panel(),
        question=ladder.grow(
            _SLOWER,
            _START,
            "**What goes wrong if g is small?**[[ Drag g to the left.]]",
            fine="With g = «g» the ratio is «ratio».[[ Go on to the left.]]",
            lost="**Small mirrors clutter the order.** With g = «g», after «steps» we have «value», while one mirror "
            "of that size gives «opt»: the ratio «ratio».",
        ),
        introduces=["growth"],
        needs=["rivals"],
        formerly=["rule"],
    )
    yield Beat(
        "too-fast",
        say("With a small g, too many steps go on mirrors that are soon outdone. So is a large g safe?"),
        title="Grow fast",
        marks=[ladder.opt_name],
        regions=ladder.panel(),
        question=ladder.grow(
            _FASTER,
            _START,
            "**What goes wrong now?**[[ Drag g to the right.]]",
            fine="With g = «g» the ratio is «ratio».[[ Go on to the right.]]",
            lost="**We wait too long for the next mirror.** With g = «g», after «steps» we have only «value», while a "
            "mirror that we skipped gives «opt»: the ratio «ratio».",
        ),
        needs=["growth"],
    )
    slow, fast, balanced = (ladder.growing(factor) for factor in (_SLOWER[0], _FASTER[-1], delta(beta)))
    yield Beat(
        "growth",
        say(
            "If sizes grow slowly, old mirrors **clutter** the order. If they grow fast, we wait too long. The paper "
            "makes each size at least **δ** times the last. At β = «beta», the proof will give δ «delta». That alone "
            "picks «built» and, for want of a larger one, «last».",
            beta=beta,
            delta=equals(delta(beta)),
            built=few(balanced[:-1]),
            last=balanced[-1],
        ),
        title="Grow by a factor δ",
        marks=[
            ladder.opt_name,
            *ladder.loser(slow, "too slow"),
            *ladder.loser(fast, "too fast", side="e"),
            *ladder.marks(),
        ],
        regions=ladder.panel(),
        values=ladder.outcome(balanced) | ladder.built(balanced),
        short=True,
        introduces=["delta"],
        needs=["rivals", "ramp"],
    )
