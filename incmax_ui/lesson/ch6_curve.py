"""Chapter 6: the two values, their ratio, and Theorem 6."""

from dataclasses import replace

from incmax_core import Run

from ..display import equals, short
from ..player.charts import INK, OPT, OURS, label, segment
from ..player.model import Beat, Json, Question
from ..player.symbols import say
from ..views.curve.deck import curve_view
from ..views.curve.marks import LATER, VALUES_ONLY, bands, verdict_marks
from ..views.of_a_run import sampled
from .script import Script, Stage, right, wrong


def _names(run: Run) -> list[Json]:
    n = run.f.n
    return [
        label((n, run.f.opt(n)), OPT, "OPT(C)", side="nw", term="opt"),
        label((n, run.value(n)), OURS, "f(π(C))", side="sw", term="value", part="value"),
    ]


def chapter(run: Run, in_lesson: bool = False) -> Script:
    worst = run.worst
    named = [*bands(run, sized=False), *verdict_marks(run), *_names(run)]

    if in_lesson:
        yield Stage(curve_view(run), "curve?instance=teams&beat=«beat»")
    else:
        yield Beat(
            "best-values",
            say(
                "For each size C, the blue curve shows OPT(C): the value of the best set of that size. No order can be "
                "above it."
            ),
            title="The best values",
            marks=_names(run),
            axes=VALUES_ONLY,
            hidden=[*LATER, "value"],
        )
    yield Beat(
        "our-values",
        say(
            "How good is Scaling’s order π? Write π(C) for its first C elements. The orange curve is their value, "
            "**f(π(C))**. The bands are the phases."
        ),
        title="Our values",
        marks=named,
        axes=VALUES_ONLY,
        hidden=LATER,
        short=True,
    )
    if run.ratio > 1:
        yield Beat(
            "guess-worst",
            say(
                "Be the adversary. At each size, the ratio is OPT(C) divided by f(π(C)), and you may stop us anywhere."
            ),
            title="Find the worst size",
            marks=named,
            axes=VALUES_ONLY,
            hidden=LATER,
            question=_which_size(run, say("**Where is the ratio largest?[[ Click the chart.]]**")),
        )
    if run.guaranteed:
        theorem = (
            "That stays within δ, and **Theorem 6** says that this is no luck: on every β-accountable instance, "
            "Scaling’s competitive ratio is at most δ. So our curve never drops below the dashed one."
        )
    else:
        theorem = "**Theorem 6** promises at most δ, but only if Definition 1 holds for this β. Here it does not, "
        theorem += (
            "though the ratio happens to stay within δ." if run.ratio <= run.delta else "and the ratio does pass δ."
        )
    peak = "Its peak is «peak»" if run.ratio > 1 else "Here it is always 1"
    yield Beat(
        "theorem",
        say(f"Below is the ratio at every size. {peak}. {theorem}", peak=short(run.ratio)),
        worst,
        title="Theorem 6",
        marks=named,
        hidden=["side"],
        short=True,
        formerly=["worst", "gap"],
    )
    if not in_lesson:
        yield Beat(
            "rivals",
            say(
                "Scaling is built for the worst case, so on a given instance another order may do better. Tick a rival "
                "to draw it, or click the chart to inspect any size."
            ),
            worst,
            title="Rivals",
        )


def _which_size(run: Run, prompt: str) -> Question:
    worst = run.worst
    answers = []
    for C in sampled(range(1, run.f.n + 1), worst):
        ratio = run.ratio_at(C)
        if ratio == run.ratio_at(worst):
            reply = right(f"C = {C}", "At C = «guess» the ratio «guess_ratio», and nowhere is it larger.")
        else:
            reply = wrong(f"C = {C}", "At C = «guess» the ratio «guess_ratio». There is a worse size.")
        values = {"guess": C, "guess_ratio": equals(ratio), "low": float(run.value(C)), "high": float(run.f.opt(C))}
        answers.append(replace(reply, between=(C, C), values=values))
    bar = segment(("guess", "low"), ("guess", "high"), INK, "ratio «guess_ratio»", width=4, along=0.5, side="w")
    return Question(answers, [bar], prompt, named_in_reply=True)
