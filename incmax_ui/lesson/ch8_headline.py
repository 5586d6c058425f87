"""Chapter 8: every subadditive value is 1/2-accountable (Proposition 8), and so Theorem 3."""

from collections.abc import Sequence
from fractions import Fraction

from incmax_core import Run, scaling
from incmax_core.basics.numerals import exact
from incmax_core.bounds import OUR_SUBADDITIVE_GUARANTEE
from incmax_core.halves import halve
from incmax_instances import example
from incmax_instances.families.hours import Hours

from ..display import equals, short
from ..player.charts import FAIL, INK, MUTED, RAMP, dot, dots, label, path, segment, upright
from ..player.model import Answer, Beat, Question
from ..player.symbols import say
from ..views.argument import Claim, argument
from ..views.curve.deck import curve_view
from ..views.game import game_deck
from ..views.phases.deck import phases_view
from .ch5_phases import guess
from .halving import Halving, odd_halves, prefixes_deck
from .script import Script, Stage, right, wrong

HALF = Fraction(1, 2)
# Eight jobs, listed so that the better half is now on the right and now on the left.
_SET = ("Q1", "Q2", "R1", "R2", "P1", "Q3", "Q4", "Q5")


def chapter() -> Script:
    f = example("hours")
    assert isinstance(f, Hours)
    yield from _a_subadditive_value(f)
    yield from _proposition_8(f)
    yield from _theorem_3(scaling(f, HALF))


def _a_subadditive_value(f: Hours) -> Script:
    yield Stage(game_deck(f), "classes?instance=hours")
    yield Beat(
        "hours",
        say(
            "Theorem 6 was the tool; now for the paper’s news. You do jobs for clients. Several jobs fit into an hour, "
            "each started hour is paid in full, and only your best client counts.[[ **Click some jobs.**]]"
        ),
        title="Started hours",
        hidden=["chart"],
        plays=True,
    )
    _, hardest = f.tightest()
    yield Beat(
        "subadditive",
        say(
            "Split some jobs into two sets, and no fewer hours are started. So two sets are never worth more together "
            "than apart: this value is **subadditive**. Yet it jumps: «most» of these jobs earn «before», and one more "
            "makes it «after».",
            most=len(hardest) - 1,
            before=exact(f(hardest[:-1])),
            after=exact(f(hardest)),
        ),
        title="It is subadditive",
        hidden=["chart"],
        order=hardest,
    )

    values = f.prefix_values(hardest)
    yield Stage(prefixes_deck(f, hardest), "accountability?instance=hours")
    yield Beat(
        "no-fit",
        say(
            "Earlier work needed the steepest ramp, β = 1. But these «k» jobs are alike, so every order of them gives "
            "this curve, and it dips under that ramp.",
            k=len(hardest),
        ),
        title="β = 1 does not fit",
        question=_fit_a_ramp(list(enumerate(values)), "**Which ramp just fits?[[ Drag it down.]]**"),
    )


def _proposition_8(f: Hours) -> Script:
    halving = Halving(f, halve(f, _SET))
    first, second, *_ = levels = halving.levels
    k, whole = len(_SET), first.value_whole

    yield Stage(halving.deck(), "classes?view=halving&instance=hours")
    yield Beat(
        "halve",
        say(
            "Does one β fit every set of every subadditive value? We need a way to order any set. Take these «k» jobs, "
            "worth «whole», and cut them into two halves.",
            k=k,
            whole=exact(whole),
        ),
        title="Halve a set",
        regions=halving.panel(done=0, asking=True),
        hidden=["chart"],
        question=halving.better_half(first, "**Which half is worth more?[[ Click it.]]**"),
    )
    yield Beat(
        "better-half",
        say(
            "Keep the better half. It is worth «kept», which is at least half of «whole». Was that luck?",
            kept=exact(f(first.kept)),
            whole=exact(whole),
        ),
        title="Why it keeps half",
        regions=halving.panel(done=1),
        hidden=["chart"],
        question=Question(
            [
                wrong("Yes", "Then the two would be worth less apart than together, which subadditivity forbids."),
                right("No", "Apart they are worth at least as much as together, so one has at least half."),
            ],
            prompt=say("**Could both halves be worth less than half, for some subadditive value?**"),
        ),
    )
    yield Beat(
        "halve-again",
        say("By subadditivity, the better half of any set keeps at least half of its value. So we can do it again."),
        title="Halve again",
        regions=halving.panel(done=1, asking=True),
        hidden=["chart"],
        question=halving.better_half(second, "**Which half do we keep now?[[ Click it.]]**"),
    )
    promised = [(k // 2**j, whole / 2**j) for j in range(len(levels), -1, -1)]
    promises = [dots(promised, INK), label(promised[-2], INK, "what halving promises", side="se")]
    yield Beat(
        "inside-out",
        say(
            "Go on until one job is left. Now **order the set from the inside out:** «order». Every kept half is "
            "then a start of this order. So half the jobs keep at least half of the value, a quarter keep a quarter, "
            "and so on.",
            order=", ".join(halving.inside_out),
        ),
        title="Order it inside out",
        regions=halving.panel(done=len(levels)),
        marks=promises,
    )
    corners = [(2 * size, value) for size, value in promised[:-1]]
    stairs = [point for pair in zip(promised, [*corners, promised[-1]], strict=True) for point in pair]
    floor = path(stairs, INK, dash="dash", width=2)
    yield Beat(
        "staircase",
        say(
            "Between two of these sizes, more jobs never hurt. So the dashed staircase is a floor under our curve, and "
            "that holds for every subadditive value."
        ),
        title="A ramp under the stairs",
        shares_figure=True,
        regions=halving.panel(done=len(levels)),
        marks=[floor, dots(promised, INK)],
        question=_fit_a_ramp([*corners, promised[-1]], "**Which ramp just fits under the stairs?[[ Drag it down.]]**"),
    )
    claims = [
        Claim(r"\text{size of }H_j=\lceil k/2^j\rceil", "j halvings"),
        Claim(r"f(H_j)\ge f(S)/2^j", "each keeps half"),
        Claim(r"i<k/2^{j-1}", "H_{j−1} does not fit"),
        Claim(r"f(\text{first }i)\ge\frac{f(S)}{2^j}\ge\frac{1}{2}\cdot\frac{i}{k}\cdot f(S)", "the ramp"),
    ]
    named = [dot(point, INK, f"H_{{{j}}}", side="se") for j, point in enumerate(reversed(promised))]
    yield Beat(
        "any-set",
        say(
            "Now for any set S, of k elements. Call what is left after j halvings **H_{j}**. The halves of an odd set "
            "share one element, so sizes are rounded up."
        ),
        title="Any set",
        shares_figure=True,
        regions=argument(*claims[:1], above=odd_halves(5)),
        marks=[floor, *named],
        question=Question(
            [
                wrong("f(S)/2", "That holds after one halving. Each further one may cost half again."),
                wrong("f(S)/(2j)", "The losses multiply: three halvings leave an eighth, not a sixth."),
                right("f(S)/2ʲ", "Each of the j halvings keeps at least half."),
            ],
            prompt=say("**How much is H_{j} sure to be worth?**"),
        ),
    )
    stop = upright((promised[-2][0] + k) // 2, MUTED, "i")
    yield Beat(
        "first-i",
        say(
            "Stop after any i < k elements, and let H_{j} be the largest of these sets that is complete. H_{j−1} is "
            "not, so i is less than its size ⌈k/2ʲ⁻¹⌉. As i is a whole number, it is then less than k/2ʲ⁻¹ itself."
        ),
        title="The first i elements",
        regions=argument(*claims[:3]),
        marks=[floor, *named, stop],
    )
    ramp = segment((0, 0), (k, HALF * whole), RAMP, "ramp", width=3, along=0.9, side="se", term="ramp")
    yield Beat(
        "proposition-8",
        say(
            "Divide that by 2k: i/(2k) is less than 1/2ʲ. And the first i elements contain H_{j}. So they are on or "
            "above the ramp for β = 1/2. That is **Proposition 8: every subadditive value is 1/2-accountable.**"
        ),
        title="Proposition 8",
        regions=argument(*claims),
        marks=[floor, *named, stop, ramp],
    )


def _fit_a_ramp(corners: Sequence[tuple[int, Fraction]], prompt: str) -> Question:
    """The ramp must stay under the corners, the last of which is the whole set."""
    k, whole = corners[-1]
    steepest = min(value * k / (i * whole) for i, value in corners if i)
    answers = []
    for beta in (Fraction(n, 20) for n in range(4, 21)):
        above = [(i, float(value)) for i, value in corners if value * k < beta * i * whole]
        if above:
            reply = "✗ At β = «beta» the ramp is still too steep, where the rings are."
        elif beta == steepest:
            reply = "[[✓ ]]**β = «beta» just fits.**"
        else:
            reply = "β = «beta» fits, but so does a steeper ramp."
        end = float(beta * whole)
        values = {"beta": str(beta), "end": end, "above": above}
        answers.append(Answer(f"β = {beta}", say(reply), (end, end), values, right=beta == steepest))
    marks = [
        segment((0, 0), (k, "end"), RAMP, width=3, term="ramp"),
        dots([(k, "end")], RAMP, "↕ β = «beta»", hollow=True, size=11, side="sw"),
        dots("above", FAIL, hollow=True, size=9),
    ]
    return Question(answers, marks, say(prompt), axis="y", by="drag", start=len(answers) - 1)


def _theorem_3(run: Run) -> Script:
    _, second, third = run.phases[:3]
    yield Stage(phases_view(run), "phases?instance=hours&beta=1/2")
    sentence = (
        f"So run Scaling on the jobs with β = {run.beta}, which makes δ {equals(run.delta)}. Phase 1 has taken "
        "c_{«before»} = «prev»."
    )
    yield guess(run, second, run.f.n, "hours-second", sentence)
    yield guess(
        run, third, run.f.n, "hours-third", f"Phase 2 took c_{{«before»}} = «prev», and still δ {equals(run.delta)}."
    )

    yield Stage(curve_view(run), "curve?instance=hours&beta=1/2")
    yield _on_the_curve(
        run,
        "theorem-3",
        "Theorem 3",
        "Every subadditive value is 1/2-accountable, as halving its sets shows. So Theorem 6 applies with β = 1/2, "
        "where δ = 2 + √2. **That is Theorem 3, the first guarantee for all subadditive values.** On this one, "
        "Scaling’s ratio is «ours».",
        short_route=True,
    )

    trap = scaling(example("hours_trap"), HALF)
    yield Stage(curve_view(trap), "curve?instance=hours_trap&beta=1/2")
    yield _on_the_curve(
        trap,
        "three",
        "In fact 3 (ours)",
        "The teams that forced δ were not subadditive. **By a proof of our own, which is not refereed,** Scaling’s "
        "ratio on subadditive values is in fact at most «bound». That is not far off: these jobs for other clients "
        "force «ours».",
    )


def _on_the_curve(run: Run, name: str, title: str, sentence: str, short_route: bool = False) -> Beat:
    told = say(sentence, ours=short(run.ratio), bound=OUR_SUBADDITIVE_GUARANTEE)
    return Beat(name, told, run.worst, title=title, hidden=["side"], short=short_route)
