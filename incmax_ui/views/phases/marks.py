"""What the phases draw on the density curve."""

import math

from incmax_core import Run
from incmax_core.scaling import Phase

from ...display import equals, quotient, short
from ...player import charts
from ...player.charts import INK, MUTED, OPT, band, dot, dots, label, upright
from ...player.markup import count, few
from ...player.model import Answer, Json, Question
from ...player.symbols import say
from ...slots import filled
from ..of_a_run import faded, sampled
from . import words


def reach(run: Run) -> int:
    """A size far past n would squeeze the curve into a corner; its label then waits at the edge."""
    return max(run.f.n, min(run.phases[-1].cardinality, 3 * run.f.n + 3))


def padding(run: Run) -> list[Json]:
    n = run.f.n
    return [upright(n, MUTED, filled(words.PADDING_MARK, n=n), side="ne")] if reach(run) > n else []


def shade(run: Run, phase: Phase) -> list[Json]:
    if phase.index == 1:
        return []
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
    if c > reach(run):
        return [*shade(run, phase), label(("hi", 0), INK, f"c_{{{phase.index}}} = {c} →", side="nw")]
    marks = [*shade(run, phase), size_dot(run, phase, INK, size=7, term="c")]
    if len(phase.candidates) > 1:
        tied = phase.candidates[:: math.ceil(len(phase.candidates) / 60)]
        marks.append(dots([(C, run.f.opt(c) / c) for C in tied], INK, words.TIED_MARK, hollow=True, size=7, side="s"))
    return marks


def all_sizes(run: Run) -> list[Json]:
    """Every c_i, each after the stretch that was too small for it."""
    marks = []
    widest = max(run.phases, key=lambda phase: phase.earliest if phase.earliest <= reach(run) else 0)
    for phase in run.phases[1:]:
        name = filled(words.TOO_SMALL_FOR, i=phase.index) if phase is widest else ""
        ends = phase.previous, float(run.delta * phase.previous)
        marks.append(band(*ends, MUTED, name, opacity=0.1, along=0.93, side="c"))
    for phase in run.phases:
        if phase.cardinality > reach(run):
            marks.append(label(("hi", 0), INK, f"c_{{{phase.index}}} = {phase.cardinality} →", side="nw"))
        else:
            marks.append(size_dot(run, phase, INK, size=7))
    return marks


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
    for C in sampled(range(1, max(right, phase.cardinality) + 1), *needed):
        if phase.cardinality == C:
            reply = words.RIGHT
        elif C in phase.candidates:
            reply = words.RIGHT_TIED
        else:
            reply = words.TOO_SMALL if phase.earliest > C else words.THINNER
        density = run.f.opt(C) / C
        if reply is words.THINNER and density == run.f.opt(phase.cardinality) / phase.cardinality:
            reply = words.RIGHT_TIED  # past n, on an instance that is worth nothing
        values = {"guess": C, "guess_density": short(density), "guess_y": float(density)}
        is_right = reply in (words.RIGHT, words.RIGHT_TIED)
        answers.append(Answer(f"size {C}", say(reply, ties=run.ties), (C, C), values, right=is_right))
    return Question(answers, [dot(("guess", "guess_y"), INK, "«guess»?", hollow=True, size=9)], named_in_reply=True)


def pick_sentence(run: Run, phase: Phase) -> str:
    f, c = run.f, phase.cardinality
    sentence = words.PICK_TIED if len(phase.candidates) > 1 else words.PICK
    if c > f.n:
        sentence += words.PADDED
    return say(
        sentence,
        quotient=quotient(f.opt(c), c),
        density=equals(f.opt(c) / c),
        tied=few(phase.candidates),
        ties=run.ties,
        elements=count(f.n, "element"),
        missing=count(c - f.n, "worthless one"),
    )
