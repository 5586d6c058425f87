"""Chapter 8: every monotone, subadditive value is 1/2-accountable (Proposition 8), which answers chapter 2."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from incmax_core import Run, greedy, scaling
from incmax_core.basics.numerals import exact
from incmax_core.propositions import Halving, halving
from incmax_core.scaling import delta
from incmax_instances import example

from ..display import equals, short
from ..player.charts import OURS, label
from ..player.model import Beat, Question
from ..player.symbols import say
from ..views.argument import Claim, argument
from ..views.classes.proofs import halving_deck
from ..views.curve.deck import curve_view
from ..views.phases import marks
from ..views.phases.deck import phases_view
from . import halving as pictures
from . import side_trips
from .ch2_observatory import LONGER, larger_observatory
from .ch5_phases import WITH_ORDER
from .ch6_curve import with_rivals
from .ramps import fit_a_ramp
from .script import Script, Stage, right, wrong
from .sizes import among_a_few

HALF = Fraction(1, 2)
_NO_ORDER = ["values", "levels"]


def chapter() -> Script:
    run = scaling(example("observatory"), HALF)
    f, (polishes, tiles) = run.f, run.f.kinds()
    S = [*polishes[:7], *tiles[:9]]
    numbers = ",".join(str(f.position[element] + 1) for element in S)
    legend = (
        f"The first O reopens the old telescope, for {exact(f(polishes[:1]))}, and each other adds "
        f"{exact(f(polishes[:2]) - f(polishes[:1]))}. Any tiles M give {exact(f(tiles[:1]))} times the side of "
        "their largest full square. Only the better telescope counts."
    )
    yield Stage(halving_deck(run, S), f"classes?view=halving&instance=observatory&S={numbers}&beat=«beat»")
    yield from tour(run, S, legend)
    yield from _the_answer(run)
    yield from side_trips.in_fact_three()


def tour(run: Run, S: Sequence[str], legend: str = "") -> Script:
    """The argument uses no number of S. With a `legend` of the values, the student makes the first cut."""
    proof = halving(run.f, S)
    yield from _halve(proof, legend)
    yield from _order(proof)


def _halve(proof: Halving, legend: str) -> Script:
    k, whole = len(proof.order), proof.values[-1]
    first = Beat(
        "halve",
        say(
            "Theorem 6 needs a β, for its ramp. Does one fit **every** monotone, subadditive value? We need a way to "
            "order any set S. Here S has k = «k» elements, and is worth «whole». The trick is to cut it into two "
            "halves.",
            k=k,
            whole=exact(whole),
        ),
        title="Halve a set",
        keeps_figure=True,
        marks=[],
        regions={"argument": pictures.rows(proof, 0)},
        hidden=[*_NO_ORDER, "chart"],
        short=True,
        introduces=["cut"],
        needs=["theorem-6", "subadditive", "observatory"],
        formerly=["goal", "split"],
    )
    if legend:
        question = pictures.better_half(proof, "**This S is work at the observatory. Which half is worth more?**")
        first = replace(first, regions={"argument": pictures.two_halves(proof, legend)}, question=question)
    yield first
    keeps_half = Claim(r"\max(f(A),f(B))\ge f(S)/2", "as f(A) + f(B) ≥ f(S)", _first_cut(proof))
    yield Beat(
        "halve-again",
        say(
            "If f is subadditive, two halves apart are worth at least the whole. So **the better half keeps at least "
            "half of the value.** Halve that again, and so on; an odd set’s halves share an element. After j halvings, "
            "**H_{j}** is left."
        ),
        title="Halve again",
        keeps_figure=True,
        marks=[],
        regions=argument(keeps_half, above=pictures.rows(proof, len(proof.levels))),
        hidden=[*_NO_ORDER, "chart"],
        question=Question(
            [
                right("f(S)/2ʲ", "Each of the j halvings keeps at least half."),
                wrong("f(S)/(2j)", "The losses multiply: three halvings leave an eighth, not a sixth."),
                wrong("f(S)/(j + 1)", "That is right for one halving. But two may leave just a quarter, not a third."),
            ],
            prompt=say("**How much is H_{j} sure to be worth?**"),
        ),
        short=True,
        introduces=["halving"],
        needs=["cut"],
        formerly=["better-half", "again", "any-set"],
    )


def _order(proof: Halving) -> Script:
    k, whole, depth = len(proof.order), proof.values[-1], len(proof.levels)
    stairs, ramp = pictures.stairs(proof), pictures.ramp(proof)
    size = Claim(r"{|H_j|}=\lceil k/2^j\rceil", "odd sizes are rounded up")
    promise = Claim(r"f(\text{first }i)\ge f(H_j)\ge f(S)/2^j", "if they contain H_{j}")
    yield Beat(
        "inside-out",
        say(
            "Now **order S from the inside out,** as the numbers show. Each H_{j} is then a start of the order, and is "
            "promised f(S)/2ʲ; its true value is at the right. In between, more never hurts. The promises make these "
            "**stairs**, a floor."
        ),
        title="Order it inside out",
        marks=stairs,
        regions=argument(size, promise, above=pictures.rows(proof, depth, numbered=True)),
        hidden=_NO_ORDER,
        question=fit_a_ramp(pictures.floor(proof), "**Which ramp just fits under them?**[[ Try some on the chart.]]"),
        keeps_figure=True,
        short=True,
        introduces=["stairs"],
        needs=["halving", "ramp", "level"],
        formerly=["staircase"],
    )
    yield Beat(
        "first-i",
        say(
            "The ramp for β = 1/2 fits. Why for every set? Stop after any i elements, and find the largest H_{j} "
            "among them."
        ),
        title="The first i elements",
        marks=[*stairs, ramp],
        regions={"argument": pictures.rows(proof, depth, numbered=True, lit=True)},
        hidden=_NO_ORDER,
        question=pictures.stop_anywhere(
            proof,
            "**Where is the gap between stairs and ramp smallest?**[[ Drag i.]]",
            reply="At i = «i» it is H_{«j»}, of size «size», which promises «promised». The ramp asks for «ramp».",
            closest="**The gap is never smaller.**",
        ),
        shares_figure=True,
        needs=["stairs"],
    )
    claims = [
        promise._replace(reason="the largest complete H_{j}"),
        Claim(r"i<{|H_{j-1}|}=\lceil 2k/2^j\rceil", "H_{j−1} is not complete (for i < k)"),
        Claim(r"i<2k/2^j", "as i is a whole number"),
        Claim(r"f(S)/2^j\ge\frac{1}{2}\cdot\frac{i}{k}\cdot f(S)", "multiply that by f(S)/(2k)"),
    ]
    yield Beat(
        "proposition-8",
        say(
            "A stair is weakest at its right end. Even there we hold **fewer than twice** as many elements as H_{j}, "
            "and that factor 2 is all that we lose. This is **Proposition 8: every monotone, subadditive value is "
            "1/2-accountable.**"
        ),
        title="Proposition 8",
        marks=[*stairs, ramp],
        regions=argument(*claims),
        hidden=_NO_ORDER,
        shares_figure=True,
        short=True,
        introduces=["proposition-8"],
        needs=["stairs"],
        formerly=["why-half"],
    )
    theorem = Claim(r"\delta=2+\sqrt{2}", "Theorem 6 at β = 1/2")
    yield Beat(
        "theorem-3",
        say(
            "So Theorem 6 applies with β = 1/2. That is **Theorem 3: on every monotone, subadditive value, Scaling’s "
            "ratio is at most 2 + √2 «delta».** «check»",
            delta=equals(delta(HALF)),
            check=_check(proof),
        ),
        title="Theorem 3",
        marks=[*stairs, ramp, label((k, whole), OURS, "true values", side="w")],
        regions=argument(*claims, theorem),
        hidden=["levels"],
        short=True,
        introduces=["theorem-3"],
        needs=["proposition-8", "news"],
    )


def _first_cut(proof: Halving) -> str:
    if not proof.levels:
        return "here S has one element, and needs no halving"
    level = proof.levels[0]
    better, half = exact(max(level.value_A, level.value_B)), short(level.value_whole / 2)
    return f"here {better} ≥ {half} ✓" if level.holds else f"here {better} &lt; {half} ✗, so this f is not subadditive"


def _check(proof: Halving) -> str:
    if any(level.value_A + level.value_B < level.value_whole for level in proof.levels):
        return "This f is not subadditive, so the argument promises it nothing."
    return "This set’s true values never fall below the stairs."


def _the_answer(run: Run) -> Script:
    _, second, third, *_ = run.phases
    larger = larger_observatory()
    obvious, longer = greedy(run.f), greedy(larger)
    assert obvious and longer, "greedy runs on all groups"
    assert set(second.elements) < set(third.elements), "the larger square reuses the smaller one's tiles"

    yield Stage(phases_view(run), "phases?instance=observatory")
    yield Beat(
        "race",
        say(
            "Back to our question: which order for the observatory? A larger β would fit, but Theorem 3’s 1/2 needs no "
            "search. Scaling reopens the old telescope, and then buys «prev» tiles."
        ),
        third.start + 1,
        title="Run the observatory",
        marks=marks.earlier(run, third),
        hidden=[*WITH_ORDER, "density"],
        question=among_a_few(run, third),
        needs=["theorem-3", "observatory", "greedy"],
        formerly=["hours-second", "hours-third"],
    )

    deck = curve_view(run)
    yield Stage(deck, "curve?instance=observatory&show=greedy")
    yield Beat(
        "finish",
        say(
            "**That answers our question.** Scaling leaves the old telescope after a year, and commits to «c2» tiles, "
            "then to «c3» (its band counts all; «new» are new). Its ratio is **«ours»**, and greedy’s **«greedy»**. "
            "With «years» tiles and polishes on offer, it is «ours_later» against «greedy_later».",
            c2=second.cardinality,
            c3=third.cardinality,
            new=third.cardinality - second.cardinality,
            years=LONGER,
            ours_later=short(scaling(larger, HALF).ratio),
            greedy_later=short(longer.ratio),
            ours=short(run.ratio),
            greedy=short(obvious.ratio),
        ),
        obvious.worst,
        title="Scaling against greedy",
        marks=with_rivals(run, deck),
        hidden=["side"],
        options=["greedy"],
        short=True,
        needs=["theorem-3", "observatory", "greedy"],
    )
