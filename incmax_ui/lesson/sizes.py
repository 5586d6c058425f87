"""The student picks a phase's size. There is no curve to read, and what is too small is shaded only after an answer."""

from dataclasses import replace

from incmax_core import Run
from incmax_core.scaling import Phase

from ..display import equals, short
from ..player.model import Question
from ..player.symbols import say
from ..views.phases import marks


def among_a_few(run: Run, phase: Phase) -> Question:
    """The right size, the smallest allowed one, the largest, and one that is dense but too small."""
    f, question = run.f, marks.which_size(run, phase, run.f.n)
    offered = {answer.values["guess"]: answer for answer in question.answers}
    too_small = [C for C in offered if phase.previous < C < phase.earliest]
    tempting = max(too_small, key=lambda C: (f.opt(C - 1) < f.opt(C), f.opt(C) / C))
    sizes = sorted({tempting, phase.earliest, phase.cardinality, max(offered)})
    answers = [replace(offered[C], label=f"{C}, worth {short(f.opt(C))}") for C in sizes]
    # The question has its own numbers, since Present can hide the sentence.
    prompt = say("**With c_{«before»} = «prev» and δ «delta», which size is c_{«i»}?**", delta=equals(run.delta))
    return replace(question, answers=answers, marks=[*marks.shade(run, phase), *question.marks], prompt=prompt)
