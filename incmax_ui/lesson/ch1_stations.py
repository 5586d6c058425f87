"""Chapter 1: the problem, on a map; who has it; and what the paper adds."""

from fractions import Fraction
from functools import cache

from incmax_core import best_order, greedy
from incmax_core.bounds import greedy_guarantee
from incmax_core.scaling import delta
from incmax_instances import example
from incmax_instances.families.coverage import Coverage

from ..display import short
from ..player.model import Beat, Question
from ..player.symbols import say
from ..views.game import OUR_CURVE, Wording, game_deck, opt_label
from .script import Script, Stage, cards, right, wrong
from .together import apart_and_together

RADIUS = 200
SITES = (
    "Hamburg",
    "Berlin",
    "Magdeburg",
    "Braunschweig",
    "Bielefeld",
    "Hamm",
    "Frankfurt am Main",
    "Stuttgart",
    "München",
)
EXPLORE = f"curve?instance=cities&radius={RADIUS}"


@cache
def stations() -> Coverage:
    """The gallery's cities, counted in millions, with so few sites that every order can be played."""
    cities = example("cities", radius=RADIUS)
    assert isinstance(cities, Coverage)
    people = {city: weight / 10**6 for city, weight in cities.weights.items()}
    # Frankfurt am Main goes by its first word.
    named = {site.split()[0]: site for site in SITES}
    positions = cities.positions | {name: cities.positions[site] for name, site in named.items()}
    return Coverage({name: cities.sets[site] for name, site in named.items()}, people, positions, cities.radius)


def millions(people: Fraction) -> str:
    return f"{float(people):.1f} million"


def chapter() -> Script:
    yield from _the_problem(stations())
    yield from _the_news(stations())


def _the_problem(f: Coverage) -> Script:
    obvious, best = greedy(f), best_order(f)
    assert obvious and best, "nine sites fit a table"
    (first,), pair = f.optimal_set(1), f.optimal_set(2)
    remarks = "You reach «value» with «size»; «opt» is possible.", "You reach «value» with «size». ✓ That is the best."

    yield Stage(game_deck(f, Wording("station", millions, remarks), to_beat=obvious), EXPLORE)
    yield Beat(
        "stations",
        say(
            "You can afford one new radio station a year. Each reaches the people in the big cities within «radius» "
            "km.[[ **Where do you build the first? Click a site.**]]",
            radius=RADIUS,
        ),
        title="Build a station",
        hidden=["chart"],
        plays=True,
        short=True,
        introduces=["map"],
    )
    yield Beat(
        "second-station",
        say(
            "«first» is the best single site, with «people».[[ A year goes by. **Add the second station.** Can you "
            "reach as many people as the best two sites do?]]",
            first=first,
            people=millions(f.opt(1)),
        ),
        title="Build a second",
        hidden=["chart"],
        order=[first],
        plays=True,
        needs=["map"],
    )
    yield Beat(
        "value",
        say(
            "The best two sites reach «pair», and leave out the best one, «first». But what is built stays. **Whoever "
            "builds in stages has this problem:** a railway, a power grid or a charging network must be useful long "
            "before it is complete.",
            pair=millions(f.opt(2)),
            first=first,
        ),
        title="Who has this problem",
        hidden=["chart"],
        order=pair,
        short=True,
        needs=["map"],
    )
    yield Beat(
        "best",
        say(
            "In general there are **elements** (here sites), and each set of them has a **value** (millions reached). "
            "If we knew that the money ends after **C** elements, we would build the best set of that size. Its value "
            "is **OPT(C)**."
        ),
        title="The best set of each size",
        marks=[opt_label(f)],
        short=True,
        introduces=["opt"],
        needs=["map"],
    )
    yield Beat(
        "order",
        say(
            "But we do not know C. So we must fix one **order**, and live with its first C elements. This is "
            "**incremental maximization**. The orange curve belongs to an order that starts in «first».",
            first=first,
        ),
        title="One order for all sizes",
        shares_figure=True,
        marks=[opt_label(f), *OUR_CURVE],
        order=obvious.order[:4],
        short=True,
        introduces=["order"],
        needs=["opt"],
    )
    yield Beat(
        "adversary",
        say(
            "An **adversary** stops our order where it is behind by the largest factor: after «size» we have «value», "
            "against «opt». That factor, «ratio», is the order’s **competitive ratio**, or just its ratio. 1 would be "
            "perfect."
        ),
        title="The competitive ratio",
        keeps_figure=True,
        order=obvious.order[: obvious.worst],
        short=True,
        introduces=["ratio"],
        needs=["order"],
    )
    yield Beat(
        "your-turn",
        say(
            "Can an order beat the ratio «obvious»? It may pay to start with a site that is not the best.[[ **Click "
            "the sites in your order.**]]",
            obvious=short(obvious.ratio),
        ),
        title="Find a better order",
        plays=True,
        needs=["ratio"],
    )
    yield Beat(
        "submodular",
        say(
            "Yes: the best order has «best». The one with «obvious» was **greedy**: always add what gains most now. "
            "If, as on the map, no element gains more because others are there, a value is **submodular**. For those, "
            "a classic result keeps greedy within «bound».",
            obvious=short(obvious.ratio),
            best=short(best.ratio),
            bound=f"≈{greedy_guarantee(1, 1):.3f}",
        ),
        title="Greedy, on the map",
        order=best.order,
        introduces=["greedy", "submodular"],
        needs=["ratio"],
    )


def _the_news(f: Coverage) -> Script:
    two_sites = {site: [site] for site in ("Bielefeld", "Frankfurt")}
    yield Stage(apart_and_together(f, two_sites, millions), f"classes?instance=cities&radius={RADIUS}")
    yield Beat(
        "subadditive",
        say(
            "Write **f(S)** for the value of a set S. We always assume that more never hurts: f is **monotone**. The "
            "paper asks just one thing more, that f is **subadditive**: two sets are never worth more together than "
            "apart."
        ),
        title="Subadditive values",
        question=Question(
            [
                wrong("Total weight", "Together, two heaps weigh exactly what they weigh apart. That is allowed."),
                wrong("Tallest tower", "Together, two sets have the taller of their towers: less than the sum."),
                right("Pairs of shoes", "A left shoe and a right shoe make no pair apart, but one together."),
            ],
            prompt=say("**Which of these values is not subadditive?**"),
        ),
        short=True,
        introduces=["subadditive"],
        needs=["opt"],
    )

    yield Stage(
        cards(
            say(
                "**The paper’s news (Theorem 3)** Every monotone, subadditive value has an order with a competitive "
                "ratio of at most «bound». No such bound was known before this paper and the thesis of its author "
                "Weckbecker.",
                bound=short(delta(Fraction(1, 2))),
            ),
            say("**Your part** You will see who needs this, invent the algorithm, run it by hand, and prove it."),
        ),
        "classes",
    )
    yield Beat(
        "news",
        say(
            "People reached, total weight and the tallest tower are all subadditive. Pairs of shoes are not: a left "
            "shoe is worthless without a right one. **Is a small ratio possible for every monotone, subadditive "
            "value?**"
        ),
        title="What the paper adds",
        short=True,
        introduces=["news"],
        needs=["subadditive", "ratio"],
    )
