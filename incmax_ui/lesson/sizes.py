"""The student picks a phase's size. What is too small is shaded only after an answer."""

from dataclasses import replace

from incmax_core import Run
from incmax_core.scaling import Phase

from ..display import short
from ..player.model import Question
from ..player.symbols import say
from ..views.phases import marks


def on_the_curve(run: Run, phase: Phase, reach: int, prompt: str) -> Question:
    question = marks.which_size(run, phase, reach)
    return replace(question, marks=[*marks.shade(run, phase), *question.marks], prompt=say(prompt))


def among_a_few(run: Run, phase: Phase, prompt: str) -> Question:
    """With no curve to read: the right size, one that is too small, and the next two that are worth more."""
    f, question = run.f, on_the_curve(run, phase, run.f.n, prompt)
    offered = {answer.values["guess"]: answer for answer in question.answers}
    too_small = max((C for C in offered if phase.earliest > C), key=lambda C: f.opt(C) / C)
    larger = [C for C in offered if phase.cardinality < C and f.opt(C - 1) < f.opt(C)]
    larger.sort(key=lambda C: f.opt(C) / C, reverse=True)
    sizes = sorted({too_small, phase.cardinality, *larger[:2]})
    answers = [replace(offered[C], label=f"{C}, worth {short(f.opt(C))}") for C in sizes]
    return replace(question, answers=answers)
