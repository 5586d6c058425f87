"""What the phases draw on the density curve."""

import math

from incmax_core import Run
from incmax_core.scaling import Phase

from ...display import equals, quotient, short
from ...player import charts
from ...player.charts import INK, MUTED, OPT, band, dot, dots, upright
from ...player.markup import count, few
from ...player.model import Answer, Json, Question
from ...player.symbols import say
from ...slots import filled
from ..of_a_run import faded, is_padded, sampled
from . import words


def shade(run: Run, phase: Phase) -> list[Json]:
    if phase.index == 1:
        return []
    if is_padded(run, phase):
        return [band("lo", "hi", MUTED, words.TOO_SMALL_MARK, opacity=0.16, along=0.07, side="c")]
    bound = run.delta * phase.previous
    name = f"δ·c_{{{phase.index - 1}}} {equals(bound)}"
    return [
        upright(float(bound), INK, name, dash="dash", id="bound", term="delta"),
        band("lo", float(bound), MUTED, words.TOO_SMALL_MARK, opacity=0.16, along=0.07, side="c"),
    ]


def size_dot(run: Run, phase: Phase, colour: str, **style: object) -> Json:
    c = phase.cardinality
    name = f"c_{{{phase.index}}} = {c}"
    return dot((c, run.f.opt(c) / c), colour, name, side="ne", id=name, **style)


def earlier(run: Run, phase: Phase) -> list[Json]:
    before = run.phases[: phase.index - 1]
    return [size_dot(run, p, MUTED, term="prev" if p is before[-1] else None) for p in before]


def chosen(run: Run, phase: Phase) -> list[Json]:
    c = phase.cardinality
    if is_padded(run, phase):
        return shade(run, phase)
    marks = [*shade(run, phase), size_dot(run, phase, INK, size=7, term="c")]
    if len(phase.candidates) > 1:
        tied = phase.candidates[:: math.ceil(len(phase.candidates) / 60)]
        marks.append(dots([(C, run.f.opt(c) / c) for C in tied], INK, words.TIED_MARK, hollow=True, size=7, side="s"))
    return marks


def all_sizes(run: Run) -> list[Json]:
    """Every c_i up to n, and the stretches that were too small for the next one."""
    picked = [phase for phase in run.phases if not is_padded(run, phase)]
    marks = []
    for phase in run.phases[1:]:
        if is_padded(run, phase):
            right, name = run.f.n + 0.5, words.ALL_TOO_SMALL
        else:
            right = float(run.delta * phase.previous)
            name = filled(words.TOO_SMALL_FOR, i=phase.index) if phase is picked[-1] else ""
        marks.append(band(phase.previous, right, MUTED, name, opacity=0.1, along=0.93, side="c"))
    return [*marks, *(size_dot(run, phase, INK, size=7) for phase in picked)]


def ghost(before: Run) -> list[Json]:
    """The density as it was before the handles moved."""
    f = before.f
    return [faded([(C, float(f.opt(C)) / C) for C in range(1, f.n + 1)], OPT)]


def ceiling(run: Run, phase: Phase) -> Json:
    density = run.f.opt(phase.cardinality) / phase.cardinality
    ends = (phase.earliest, density), ("hi", density)
    return charts.segment(*ends, INK, words.CEILING_MARK, dash="dash", side="nw")


def which_size(run: Run, phase: Phase, right: int) -> Question:
    """The guess of c_i, among the sizes up to `right`."""
    answers = []
    needed = phase.cardinality, phase.earliest, phase.earliest - 1
    for C in sampled(range(1, min(max(right, phase.cardinality), run.f.n) + 1), *needed):
        if phase.cardinality == C:
            reply = words.RIGHT
        elif C in phase.candidates:
            reply = words.RIGHT_TIED
        else:
            reply = words.TOO_SMALL if phase.earliest > C else words.THINNER
        density = run.f.opt(C) / C
        values = {"guess": C, "guess_density": short(density), "guess_y": float(density)}
        is_right = reply in (words.RIGHT, words.RIGHT_TIED)
        answers.append(Answer(f"size {C}", say(reply, ties=run.ties), (C, C), values, right=is_right))
    return Question(answers, [dot(("guess", "guess_y"), INK, "«guess»?", hollow=True, size=9)], named_in_reply=True)


def pick_sentence(run: Run, phase: Phase) -> str:
    f, c = run.f, phase.cardinality
    if is_padded(run, phase):
        return say(words.PICK_NONE, missing=count(c - f.n, "worthless one"))
    return say(
        words.PICK_TIED if len(phase.candidates) > 1 else words.PICK,
        quotient=quotient(f.opt(c), c),
        density=equals(f.opt(c) / c),
        tied=few(phase.candidates),
        ties=run.ties,
    )
