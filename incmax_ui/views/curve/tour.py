"""The guided way through the curve: the two values, their ratio, and Theorem 6."""

from collections.abc import Sequence

from incmax_core import Run

from ...display import equals, quotient
from ...player.charts import INK, OPT, OURS, label, segment
from ...player.model import Answer, Beat, Json, Question
from ...player.symbols import say
from ..of_a_run import GAP, sampled
from . import words
from .marks import bands

# Before the ratio is drawn, the values have the whole chart.
VALUES_ONLY = {"main": {"xaxis": {"anchor": "y"}, "yaxis": {"domain": [0, 1]}, "yaxis2": {"visible": False}}}
LATER = ("side", "promise", "ratio")


def names(run: Run) -> list[Json]:
    n = run.f.n
    return [
        label((n, run.f.opt(n)), OPT, "OPT(C)", side="nw", term="opt"),
        label((n, run.value(n)), OURS, "f(π(C))", side="sw", term="value", part="value"),
    ]


def curve_tour(run: Run, marks: Sequence[Json]) -> list[Beat]:
    f, worst = run.f, run.worst
    ratio = run.ratio_at(worst)
    marks = [*bands(run, sized=False), *marks]
    named = [*marks, *names(run)]
    milder = (C for C in range(1, f.n + 1) if 1 < run.ratio_at(C) < ratio)
    example = next(milder, 1)

    def at(C: int, sentence: str) -> str:
        return say(sentence, quotient=quotient(f.opt(C), run.value(C)))

    beats = [
        Beat("best-values", say(words.BEST), marks=names(run), axes=VALUES_ONLY, hidden=[*LATER, "value"]),
        Beat("our-values", say(words.OURS), marks=named, axes=VALUES_ONLY, hidden=LATER),
        Beat("gap", at(example, words.GAP), example, marks=[*marks, *GAP], axes=VALUES_ONLY, hidden=LATER),
    ]
    if ratio > 1:
        question = _which_size(run)
        beats.append(
            Beat(
                "guess-worst",
                say(words.GUESS),
                example,
                marks=named,
                axes=VALUES_ONLY,
                hidden=LATER,
                question=question,
            )
        )
    peak = at(worst, words.WORST if ratio > 1 else words.FLAT)
    theorem = words.THEOREM if run.guaranteed else words.VOID_THEOREM + words.VOID_LUCK[ratio <= run.delta]
    return [
        *beats,
        Beat("worst", peak, worst, marks=[*marks, *GAP], hidden=["side", "promise"]),
        Beat("theorem", say(theorem), worst, marks=named, hidden=["side"]),
        Beat("rivals", say(words.COMPARE), worst),
    ]


def _which_size(run: Run) -> Question:
    worst = run.worst
    answers = []
    for C in sampled(range(1, run.f.n + 1), worst):
        ratio = run.ratio_at(C)
        reply = words.RIGHT if ratio == run.ratio_at(worst) else words.WRONG
        values = {"guess": C, "guess_ratio": equals(ratio), "low": float(run.value(C)), "high": float(run.f.opt(C))}
        answers.append(Answer(f"C = {C}", say(reply), (C, C), values))
    bar = segment(("guess", "low"), ("guess", "high"), INK, "ratio «guess_ratio»", width=4, along=0.5, side="w")
    return Question(answers, [bar])
