"""Chapter 6: the two values, their ratio, Theorem 6, and an attempt to break it."""

from dataclasses import replace

from incmax_core import Run, fixed_scaling, greedy

from ..display import equals, short
from ..player.charts import INK, OPT, OURS, label, segment
from ..player.model import Beat, Deck, Json, Question
from ..player.symbols import say
from ..views.curve.deck import curve_view
from ..views.curve.marks import LATER, VALUES_ONLY, bands, verdict_marks
from ..views.curve.ties import tie_remark
from ..views.curve.words import IN_A_SENTENCE
from ..views.of_a_run import sampled
from . import resizing
from .own_example import AT_THE_BEAT, OwnExample, explore
from .script import Script, Stage, right, wrong


def chapter(run: Run, own: OwnExample | None = None) -> Script:
    deck = curve_view(run, wanted=("greedy", "fixed"))
    yield Stage(deck, explore("curve", own) + AT_THE_BEAT)
    yield from _theorem_6(run)
    yield _rivals(run, deck)
    if not own:
        yield from _make_it_worse(run)


def _rivals(run: Run, deck: Deck) -> Beat:
    fixed, obvious = fixed_scaling(run.f, run.beta), greedy(run.f)
    rivals = {"greedy": obvious, "fixed": fixed} if obvious else {"fixed": fixed}
    if all(run.ratio < rival.ratio for rival in rivals.values()):
        sentence = "Scaling’s **«ours»** is ahead here. "
    else:
        sentence = "Scaling is built for the worst case, and need not win: here it has **«ours»**. "
    sentence += "A **fixed schedule**, which always takes the smallest allowed size, has «fixed»."
    if obvious:
        sentence += " So has greedy, on the same curve." if obvious.values == fixed.values else " Greedy has «greedy»."
    if tied := [IN_A_SENTENCE[name] for name, rival in rivals.items() if tie_remark(run, name, rival)]:
        sentence += f" Luck with ties could change the comparison with {' or '.join(tied)}."
    return Beat(
        "rivals",
        say(sentence, ours=short(run.ratio), **{name: short(rival.ratio) for name, rival in rivals.items()}),
        run.worst,
        title="Two rivals",
        marks=with_rivals(run, deck),
        hidden=["side", "promise"],
        options=list(rivals),
        needs=["theorem-6", "greedy"],
        formerly=["fixed", "fixed-fails"],
    )


def _make_it_worse(run: Run) -> Script:
    yield Stage(resizing.deck(run), "curve?instance=mirrors")
    yield Beat(
        "make-it-worse",
        say(
            "Try to break Theorem 6. Let the largest mirror, T, keep its value with fewer tiles. Scaling starts afresh."
        ),
        title="Make it worse",
        values={"delta": equals(run.delta)},
        question=resizing.which_size(
            run,
            "**How large can the ratio get?**[[ Drag T.]]",
            milder="With «size» tiles the ratio is «ratio». Another size is worse.",
            worst="**With «size» tiles it is «ratio»,** the most on offer, and still within δ «delta». Why can nothing "
            "get past?",
        ),
        needs=["theorem-6", "example", "rivals"],
    )


def tour(run: Run) -> Script:
    yield from _theorem_6(run)
    yield Beat(
        "rivals",
        say(
            "Scaling is built for the worst case, so on a given instance another order may do better.[[ Tick a rival "
            "to draw it, or click the chart to inspect any size.]]"
        ),
        run.worst,
        title="Rivals",
        formerly=["make-it-worse"],
    )


def _theorem_6(run: Run) -> Script:
    named = _named(run)
    yield Beat(
        "our-values",
        say(
            "How good is Scaling’s order π? Write π(C) for its first C elements. The orange curve is their value, "
            "**f(π(C))**. The blue one is the best value of each size, OPT(C), and the bands are the phases."
        ),
        title="Our values",
        marks=named,
        axes=VALUES_ONLY,
        hidden=LATER,
        question=_worst_size(run, "**Where is OPT(C) divided by f(π(C)) largest?[[ Click the chart.]]**"),
        short=True,
        introduces=["curve"],
        needs=["pi", "subadditive"],
        formerly=["best-values", "guess-worst"],
    )

    peak = "Its peak is «peak», at C = «C»." if run.ratio > 1 else "Here it is always 1."
    if run.guaranteed:
        theorem = (
            "That stays within δ, and **Theorem 6** says that this is no luck: for every monotone, β-accountable "
            "value, Scaling’s ratio is at most δ. So above, f(π(C)) never drops below OPT(C)/δ."
        )
    else:
        luck = "though the ratio happens to stay within δ" if run.ratio <= run.delta else "and the ratio does pass δ"
        theorem = (
            f"**Theorem 6** promises at most δ, but only if Definition 1 holds for this β. Here it does not, {luck}."
        )
    yield Beat(
        "theorem",
        say(f"Below is the ratio at every size. {peak} {theorem}", peak=short(run.ratio)),
        run.worst,
        title="Theorem 6",
        keeps_figure=True,
        marks=named,
        hidden=["side"],
        short=True,
        introduces=["theorem-6"],
        needs=["curve"],
        formerly=["worst", "gap"],
    )


def with_rivals(run: Run, deck: Deck) -> list[Json]:
    """The marks for a beat on Curve’s `deck` whose options draw rivals."""
    return [*_named(run), *(mark for mark in deck.marks if mark.get("option"))]


def _named(run: Run) -> list[Json]:
    n = run.f.n
    return [
        *bands(run, sized=False),
        *verdict_marks(run),
        label((n, run.f.opt(n)), OPT, "OPT(C)", side="nw", term="opt"),
        label((n, run.value(n)), OURS, "f(π(C))", side="sw", term="value", part="value"),
    ]


def _worst_size(run: Run, prompt: str) -> Question | None:
    """A flawless order leaves nothing to find."""
    if run.ratio == 1:
        return None
    answers = []
    for C in sampled(range(1, run.f.n + 1), run.worst):
        ratio = run.ratio_at(C)
        if ratio == run.ratio:
            reply = right(f"C = {C}", "At C = «guess» the ratio «guess_ratio», and nowhere is it larger.")
        else:
            reply = wrong(f"C = {C}", "At C = «guess» the ratio «guess_ratio». There is a worse size.")
        values = {"guess": C, "guess_ratio": equals(ratio), "low": float(run.value(C)), "high": float(run.f.opt(C))}
        answers.append(replace(reply, between=(C, C), values=values))
    bar = segment(("guess", "low"), ("guess", "high"), INK, "ratio «guess_ratio»", width=4, along=0.5, side="w")
    return Question(answers, [bar], say(prompt), named_in_reply=True)
