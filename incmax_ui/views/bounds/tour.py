"""Figure 2, a curve at a time."""

from collections.abc import Iterator
from dataclasses import replace

from incmax_core.basics.numerals import exact
from incmax_core.bounds import CITED_LOWER_BOUND, OUR_SUBADDITIVE_GUARANTEE, lower_bound
from incmax_core.scaling import delta

from ...display import equals
from ...player.charts import FAIL, INK, OURS, dot, segment
from ...player.model import Beat, Deck
from ...player.symbols import say
from ..argument import Claim, argument
from ..words import DELTA_FORMULA, THEOREM_7_BOUND
from .deck import HALF, HANDLE, ONE, bounds_deck

_CITED = exact(CITED_LOWER_BOUND)


def bounds_tour() -> Deck:
    deck = bounds_deck()
    return replace(deck, tour=list(_beats(deck)))


def _beats(deck: Deck) -> Iterator[Beat]:
    upper = Claim(DELTA_FORMULA, "Theorem 6")
    yield Beat(
        "upper",
        say(
            "The larger β, the more steadily value builds up, and the better an order can be. **From above:** "
            "Scaling’s ratio is at most δ. **Drag β on the chart:** at β = «beta», δ is **«upper»**."
        ),
        deck.start,
        title="The upper bound",
        marks=[*deck.marks, HANDLE, dot(("at", "upper_y"), OURS)],
        regions=argument(upper),
        hidden=["theorem", "paper", "known", "difference"],
        live=True,
    )

    named = [
        dot((ONE, float(delta(ONE))), OURS, "φ + 1", side="nw"),
        dot((HALF, float(delta(HALF))), OURS, "2 + √2", side="ne"),
    ]
    yield Beat(
        "landmarks",
        say(
            "Two points have names. At β = 1, δ is the golden ratio φ plus 1, which Bernstein, Disser, Groß and "
            "Himburg had before. At β = 1/2 it is 2 + √2 «delta», and covers all monotone, subadditive f: "
            "**Theorem 3**.",
            delta=equals(delta(HALF)),
        ),
        deck.start,
        title="Two points with names",
        marks=[*deck.marks, *named],
        regions=argument(upper),
        hidden=["theorem", "paper", "known", "difference"],
    )

    lower = Claim(THEOREM_7_BOUND, "Theorem 7")
    yield Beat(
        "lower",
        say(
            "**From below:** Theorem 7 builds, for each β, an instance on which no order beats this curve. It jumps "
            "where 1/β rounded up, written ⌈1/β⌉, changes. The two curves together are **Theorem 2**."
        ),
        deck.start,
        title="The lower bound",
        marks=deck.marks,
        regions=argument(upper, lower),
        hidden=["theorem", "known", "difference"],
    )

    cited = Claim(_CITED, "Disser, Klimm, Schewior and Weckbecker")
    yield Beat(
        "known",
        say(
            "An instance that is hard for one β also counts for every smaller β, so a lower bound carries over to the "
            "left. That goes for an earlier one too: «cited» at β = 1. The wide line is the best published bound.",
            cited=_CITED,
        ),
        deck.start,
        title="The best published bound",
        marks=deck.marks,
        regions=argument(upper, lower, cited),
        hidden=["theorem", "difference"],
    )

    yield Beat(
        "gap",
        say(
            "The truth lies in between: at β = «beta», from **«known»** to **«upper»**. The dotted curve is the "
            "distance between the paper’s two bounds. **Drag β to the left,** and it shrinks towards 0."
        ),
        deck.start,
        title="The gap",
        live=True,
    )

    ends = (HALF, CITED_LOWER_BOUND), (HALF, float(delta(HALF)))
    span = [segment(*ends, FAIL, "subadditive", width=5, along=0.65, side="e"), dot(ends[0], INK, _CITED, side="sw")]
    yield Beat(
        "subadditive",
        say(
            "Careful with monotone, subadditive f: Theorem 7’s instance for β = 1/2 is not one, so its «lower» "
            "**does not bind them**. The paper leaves them between «cited» (**Corollary 11**) and 2 + √2. Our own, "
            "unrefereed, analysis lowers the upper end to «ours».",
            lower=lower_bound(HALF),
            cited=_CITED,
            ours=OUR_SUBADDITIVE_GUARANTEE,
        ),
        deck.start,
        title="Subadditive objectives",
        marks=[*deck.marks, *span],
        regions=argument(Claim(rf"{_CITED}\le\text{{best guarantee}}\le 2+\sqrt{{2}}", "monotone, subadditive f")),
        hidden=["theorem", "known", "difference"],
    )
