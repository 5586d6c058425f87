"""Chapter 2: greedy fails on the observatory, which raises the lesson's question; and on the pipes nothing helps."""

from fractions import Fraction

from incmax_core import Objective, greedy
from incmax_core.basics.numerals import exact
from incmax_core.orders import orders_around
from incmax_core.scaling import delta
from incmax_instances import example, from_dict

from ..display import short
from ..pictures.telescopes import heaps
from ..player.charts import GREEDY, path
from ..player.model import Beat, Question
from ..player.symbols import say
from ..views.game import Wording, game_deck, opt_label
from ..views.greedy.deck import NOW, greedy_deck
from .script import Script, Stage, right, wrong
from .together import apart_and_together

EXPLORE = "curve?instance=observatory&show=greedy"
LONGER = 100


def larger_observatory() -> Objective:
    """With so many more years of polish, and tiles."""
    spec = example("observatory").spec()
    return from_dict(spec | {"groups": [group | {"size": LONGER} for group in spec["groups"]]})


def chapter() -> Script:
    yield from _observatory(example("observatory"))
    yield from _pipes(example("two_paths"))


def _observatory(f: Objective) -> Script:
    polishes, tiles = f.kinds()
    order, longer = greedy(f), greedy(larger_observatory())
    assert order and longer, "greedy runs on all groups"
    remarks = (
        "After «size» your range is «value»; «opt» is possible.",
        "After «size» your range is «value». ✓ The best.",
    )

    yield Stage(game_deck(f, Wording("year", remarks=remarks)), EXPLORE)
    yield Beat(
        "observatory",
        say(
            "An observatory can pay for one piece of work a year, and its range is that of its **best telescope**. It "
            "can reopen and polish the old one, or buy tiles, all alike, for a new square mirror.[[ **Run it for "
            "a few years: click the work.**]]"
        ),
        title="The observatory",
        hidden=["chart"],
        plays=True,
        short=True,
        introduces=["observatory"],
        formerly=["knapsack", "hours"],
    )

    yield Stage(greedy_deck(f), EXPLORE + "&C=«step»")
    yield Beat(
        "greedy",
        say(
            "Greedy reopens the old telescope first, for a range of «old». One tile would have given «tile».",
            old=exact(f(polishes[:1])),
            tile=exact(f(tiles[:1])),
        ),
        title="Greedy’s next move",
        marks=[opt_label(f), path(list(enumerate(order.values[:2])), GREEDY), NOW[-1]],
        hidden=["greedy"],
        question=Question(
            [
                wrong("In year 2", "One tile sees less than the old telescope, so it would gain nothing."),
                wrong("In year 4", "Four tiles would be better by then, but greedy looks only one piece ahead."),
                right("When no polish is left", "A polish gains a little each year, and a first tile nothing."),
            ],
            prompt=say("**When does it buy its first tile?**"),
        ),
        needs=["observatory", "greedy"],
    )
    yield Beat(
        "trapped",
        say(
            "**Greedy** adds what gains most now. Beside the old telescope a first tile gains nothing, so it polishes. "
            "After «C» years it has «value», not «opt»: the ratio «here». With «years» tiles and polishes on offer, it "
            "is «larger». More tiles and finer polish push it without bound.",
            here=short(order.ratio),
            years=LONGER,
            larger=short(longer.ratio),
        ),
        step=order.worst,
        title="Greedy is trapped",
        marks=[opt_label(f), *NOW],
        short=True,
        introduces=["greedy"],
        needs=["observatory", "ratio"],
        formerly=["pins"],
    )

    A, B = tiles[:5], tiles[5:9]
    why = say(
        "**Why always?** Spare tiles can lengthen the side, but never past the two sides added. Polish only adds up. "
        "And together one telescope counts, while apart each set counts its own best."
    )
    both = apart_and_together(f, {f"{len(A)} tiles": A, f"{len(B)} more": B}, drawing=heaps(f, A, B), why=why)
    yield Stage(both, "classes?instance=observatory")
    yield Beat(
        "plan",
        say(
            "Yet the range is subadditive. Tiles can be laid anew, and two heaps of them are never worth more together "
            "than apart. So however large the observatory, Theorem 3 promises an order within «bound». **Which order, "
            "if not greedy’s?**",
            bound=short(delta(Fraction(1, 2))),
        ),
        title="The question",
        short=True,
        needs=["observatory", "greedy", "news"],
    )


def _pipes(f: Objective) -> Script:
    narrow_first, *_ = orders = orders_around(f, f.elements[0])

    yield Stage(game_deck(f), "greedy?view=flow")
    yield Beat(
        "pipes",
        say(
            "First a warning: a good order need not exist. A set of pipes is worth the water that it carries from s "
            "to t, and a pipe’s number is the most that it carries. How low can the ratio get?[[ **Click the pipes in "
            "your order.**]]"
        ),
        title="Lay the pipes",
        plays=True,
        introduces=["pipes"],
        needs=["ratio"],
    )
    yield Beat(
        "hopeless",
        say(
            "For water from s to t, **no order of these pipes is good.** Narrow pipe first gives the ratio «best», and "
            "more if the wide path is wider. A wide one first gives an infinite ratio.",
            best=short(min(order.ratio for order in orders)),
        ),
        title="No plan helps",
        order=narrow_first.order[: narrow_first.worst],
        hidden=["moves"],
        question=Question(
            [
                wrong("Value jumps", "So does the mirror’s, each time that a square is full."),
                right(
                    "Parts are worthless", "A few tiles see something. The wide path is worth 0 until its last pipe."
                ),
                wrong("Best sets change", "So they do at the observatory, from the old telescope to the tiles."),
            ],
            prompt=say("**What makes them hopeless, unlike the observatory?**"),
        ),
        short=True,
        introduces=["pipes"],
        needs=["observatory", "ratio"],
        formerly=["wide-first"],
    )
