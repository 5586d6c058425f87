"""Chapter 9: what no algorithm can do, what is open, what Scaling costs, and when to use it."""

import math
from fractions import Fraction

from incmax_core import greedy, scaling
from incmax_core.basics.numerals import exact
from incmax_core.bounds import CITED_LOWER_BOUND, greedy_guarantee, lower_bound
from incmax_core.orders import orders_around
from incmax_core.scaling import delta
from incmax_instances import example
from incmax_instances.families.teams import Teams, named_groups
from incmax_instances.families.theorem7 import Theorem7

from ..display import in_full, short
from ..pictures.telescopes import as_mirrors
from ..player import charts
from ..player.charts import FAIL, GREEDY, INK, MUTED, OURS, dot, label, path, segment, trace
from ..player.model import Beat, Line, Question, figure
from ..player.symbols import say
from ..views.bounds.deck import bounds_deck
from ..views.game import game_deck, opt_label, order_marks, weak_spot
from . import side_trips, three_problems
from .ch1_stations import stations
from .script import Script, Stage, cards, right, wrong


def chapter(beta: Fraction) -> Script:
    yield from _limits(beta)
    yield from _a_new_value(box=3, parcels=9)
    yield from _the_choice(beta)


def _limits(beta: Fraction) -> Script:
    k = Theorem7(beta).k
    f = as_mirrors(Teams(named_groups(["P", "Q"], [1, k], [Fraction(1), Fraction(k - 1, k)]), beta))
    (loner,), tiles = f.kinds()
    early, *_, late = orders_around(f, loner)
    jump = {"half": exact(f(tiles[: math.ceil(k / 2)])), "whole": exact(f(tiles))}

    yield Stage(game_deck(f), "lower_bound?view=proof")
    yield Beat(
        "cleverer",
        say(
            "Could a cleverer algorithm do much better than δ? Take just two mirrors, again with the share «beta».[[ "
            "**Click their tiles in your order.**]]",
            beta=beta,
        ),
        title="Beat this instance",
        plays=True,
        introduces=["theorem-7"],
        needs=["rivals", "theorem-6"],
    )
    yield Beat(
        "late",
        say(
            "If P comes last, our first step is worth only «first». If not, Q is a tile short after «k» steps. "
            "Either way the "
            "ratio is «bound»: this instance **forces** it on every order. That is **Theorem 7**, for β = «beta».",
            first=late.value(1),
            k=k,
            bound=in_full(lower_bound(beta)),
            beta=beta,
        ),
        title="Theorem 7",
        marks=[
            opt_label(f),
            path(list(enumerate(late.values)), MUTED, dash="dash"),
            label((2, late.value(2)), MUTED, "P last", side="se"),
            *order_marks(early, "P first"),
            *weak_spot(late, 1),
            *weak_spot(early, k),
        ],
        hidden=["moves"],
        question=Question(
            [
                wrong("Yes", "Q’s halves are worth «half» each, but «whole» together: not subadditive.", **jump),
                right("No", "Q’s halves are worth «half» each, but «whole» together: not subadditive.", **jump),
            ],
            prompt=say("**Does it follow that some subadditive value forces that ratio too?**"),
        ),
        needs=["theorem-7", "proposition-8"],
        formerly=["early", "coin", "which-bound"],
    )
    yield from side_trips.every_beta()

    bounds = bounds_deck()
    ends = (beta, CITED_LOWER_BOUND), (beta, float(delta(beta)))
    yield Stage(bounds, "bounds?beat=subadditive")
    yield Beat(
        "open",
        say(
            "At β = «half», the lower curve comes from the mirrors P and Q, which are not subadditive. The hardest "
            "published subadditive instances force only «cited», and Scaling guarantees «upper». **The best possible "
            "guarantee lies in between. Its value is open.**",
            half=beta,
            cited=exact(CITED_LOWER_BOUND),
        ),
        bounds.start,
        title="What is open",
        marks=[
            *bounds.marks,
            segment(*ends, FAIL, "subadditive", width=5, along=0.65, side="e"),
            dot(ends[0], INK, exact(CITED_LOWER_BOUND), side="sw"),
        ],
        hidden=["side", "paper", "difference"],
        needs=["theorem-7", "theorem-3"],
        formerly=["classes"],
    )


def _a_new_value(box: int, parcels: int) -> Script:
    counts = range(parcels + 1)
    started, full = [-(-k // box) for k in counts], [k // box for k in counts]
    chart = charts.chart(
        "The boxes that so many parcels start, and those that they fill.",
        [trace(counts, started, OURS, symbol="square"), trace(counts, full, GREEDY, symbol="circle", dash="dash")],
        seek=False,
        x=charts.size_axis("parcels", 0, parcels + 0.3),
        y=charts.size_axis("boxes paid for", -0.1, charts.headroom(started)),
    )
    names = [
        label((box + 2, started[box + 2]), OURS, "started boxes"),
        label((box + 1, full[box + 1]), GREEDY, "full boxes", side="s"),
    ]

    yield Stage(figure("wide", "Two contracts", charts.MAIN, {"main": chart}, Line("", names)), "editor")
    yield Beat(
        "new-value",
        say(
            "Now judge a value that is new to you. A carrier packs parcels into boxes of «box». One contract pays for "
            "each **started** box, and another for each **full** one.",
            box=box,
        ),
        title="Does it apply?",
        question=Question(
            [
                right("Started", "Two loads never start more boxes together than apart, so Theorem 3 applies."),
                wrong("Full", "One or two parcels earn nothing, like the pipes. No ramp fits under that."),
                wrong("Both", "Under one of them, a box’s first parcels earn nothing, like the pipes."),
                wrong("Neither", "Jumps do no harm, as long as a set’s parts are worth something."),
            ],
            prompt=say("**For which is there a β?**"),
        ),
        needs=["definition", "theorem-3", "pipes"],
    )


def _the_choice(beta: Fraction) -> Script:
    yield Stage(
        cards(
            say(
                "**Greedy is often better** If no element gains more because others are there, as on the map, "
                "greedy is sure of the ratio «bound». Scaling is insurance for the other values, such as a square "
                "mirror, whose fourth tile gains more than its third. Scaling has to know OPT, so whoever runs it can "
                "rate both orders, and keep the better one.",
                bound=f"≈{greedy_guarantee(1, 1):.3f}",
            ),
            say(
                "**Scaling needs a best set of every size** For stations on a map that is NP-hard: no fast method "
                "is known. Greedy only tries one element after the other."
            ),
            say(
                "**Nearly best sets will do** If they are within a factor α of the best, the guarantee is α·δ. This "
                "remark is ours, and not refereed."
            ),
        ),
        "curve?instance=cities&show=greedy",
    )
    yield Beat(
        "cost",
        say(
            "Scaling applies wherever some β fits, so that value builds up steadily. Jumps do no harm. But if a set "
            "earns nothing until it is full, like a path of pipes, no β fits. Scaling then promises nothing. **And "
            "where it applies, should you use it?**"
        ),
        title="What Scaling costs",
        short=True,
        needs=["theorem-3", "greedy", "map", "pipes"],
    )

    problems = {"map": stations(), "observatory": example("observatory"), "pipes": example("two_paths")}
    on_the_map, at_the_observatory = greedy(problems["map"]), greedy(problems["observatory"])
    assert on_the_map and at_the_observatory, "both are small enough for greedy"
    numbers = {
        "map_greedy": short(on_the_map.ratio),
        "map_bound": f"≈{greedy_guarantee(1, 1):.3f}",
        "map_scaling": short(scaling(problems["map"]).ratio),
        "sky_greedy": short(at_the_observatory.ratio),
        "sky_scaling": short(scaling(problems["observatory"], beta).ratio),
        "delta": short(delta(beta)),
    }
    replies = {
        ("map", "Greedy"): (
            right,
            "No station gains more because of others, so greedy is sure of «map_bound». It has «map_greedy».",
        ),
        ("map", "Scaling"): (
            wrong,
            "Its ratio here is «map_scaling», and with the luckiest ties «map_greedy». Greedy gets that cheaply.",
        ),
        ("map", "Hopeless"): (wrong, "Stations are subadditive, so there is always a good order."),
        ("observatory", "Greedy"): (wrong, "It polishes for ever: the ratio «sky_greedy» here, and no guarantee."),
        ("observatory", "Scaling"): (
            right,
            "The range is subadditive, so Scaling is sure of «delta». It has «sky_scaling».",
        ),
        ("observatory", "Hopeless"): (wrong, "The range jumps, but it is subadditive, so there is a good order."),
        ("pipes", "Greedy"): (wrong, "It lays the narrow pipe, and then falls behind as every order does."),
        ("pipes", "Scaling"): (wrong, "No β fits the pipes, so Theorem 6 promises nothing."),
        ("pipes", "Hopeless"): (right, "Value comes out of nowhere, and every order falls far behind."),
    }
    yield Stage(three_problems.deck(problems), "classes")
    yield Beat(
        "choose",
        say("Three problems, and you must build in stages."),
        title="Pick a method for each",
        regions={name: three_problems.buttons(name) for name in problems},
        question=Question(
            [reply(three_problems.label(*pair), why, **numbers) for pair, (reply, why) in replies.items()],
            prompt=say("**Which method would you trust for each?**[[ Take them one at a time.]]"),
        ),
        short=True,
        needs=["map", "pipes", "greedy", "theorem-3"],
    )
    yield Beat(
        "recap",
        say(
            "Where greedy has a guarantee of its own, take it. Where it has none, but **value builds up steadily,** "
            "Scaling stays within δ of the best at every size (Theorem 6). Every monotone, subadditive value does "
            "build up so (Proposition 8)."
        ),
        title="When to use it",
        regions={
            "map": three_problems.verdict("**Greedy:** «map_greedy», and sure of «map_bound». It needs no best sets."),
            "observatory": three_problems.verdict(
                "**Scaling:** «sky_scaling», and sure of «delta». Greedy has «sky_greedy»."
            ),
            "pipes": three_problems.verdict("**No order** is good: value comes out of nowhere."),
        },
        values=numbers,
        short=True,
        needs=["map", "pipes", "greedy", "theorem-3"],
    )
