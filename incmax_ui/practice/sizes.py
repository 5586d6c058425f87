"""Exercises on one phase of a run: its size c_i, its threshold x, and the case of a step in it."""

from fractions import Fraction
from functools import partial

from incmax_core import proof
from incmax_core.basics.numerals import exact
from incmax_core.scaling import Phase, Run
from incmax_instances.dice import Dice

from ..display import equals
from ..slots import complete
from . import words
from .problems import CLOSE, Mark, Problem, choice_judge, complete_each, link_to, number_judge, setting, size_name
from .small_instances import groups, jumps, runs

_COLUMNS = 12


def size_terms(run: Run, phase: Phase) -> dict[str, object]:
    """What the sentences about a phase may mention."""
    return {
        "setting": setting(run),
        "beta": run.beta,
        "phase": phase.index,
        "old": size_name(phase.index - 1),
        "new": size_name(phase.index),
        "previous": phase.previous,
        "size": phase.cardinality,
        "start": phase.start,
        "least": equals(run.delta * phase.previous),
        "earliest": phase.earliest,
        "level": run.f.opt(phase.previous),
        "top": run.f.opt(phase.cardinality),
        "x": exact(proof.threshold(run, phase)),
    }


def size_hint(run: Run, phase: Phase, number: Fraction) -> str:
    """Why Scaling does not choose this size in this phase."""
    if number.denominator != 1 or number < 1:
        return words.NOT_WHOLE
    f, C = run.f, int(number)
    if phase.earliest > C:
        return complete(words.TOO_SMALL, C=C, **size_terms(run, phase))
    if phase.earliest == C:
        hint = words.FIRST_ALLOWED
    elif f.opt(C) == f.opt(f.n):
        hint = words.MOST_VALUABLE
    else:
        hint = words.ALLOWED
    return complete(words.NOT_DENSEST, hint=hint, C=C, density=equals(f.opt(C) / C))


def next_size(dice: Dice) -> Problem | None:
    # In groups the density never rises, so the first allowed size is always right. Jumps make one look.
    build = jumps if dice.between(0, 3) else partial(groups, largest=_COLUMNS)
    for run in runs(dice, build):
        phases = [p for p in run.phases[1:] if p.earliest <= min(_COLUMNS, run.f.n) - 3]
        if phases and run.f.opt(phases[0].earliest) < run.f.opt(_COLUMNS):
            return _next_size(run, phases[0])
    return None


def _next_size(run: Run, phase: Phase) -> Problem:
    f, terms = run.f, size_terms(run, phase)
    sizes = range(1, _COLUMNS + 1)
    densest = words.TIED_DENSEST if len(phase.candidates) > 1 else words.ONE_DENSEST
    highest = f.opt(phase.cardinality) / phase.cardinality
    verdict = complete(densest, density=exact(highest), sizes=", ".join(map(str, phase.candidates)), **terms)
    densities = ", ".join(f"{f.opt(C)}/{C} {equals(f.opt(C) / C)}" for C in sizes if phase.earliest <= C)

    def judge(number: Fraction) -> Mark:
        return Mark(True, verdict) if number in phase.candidates else Mark(False, size_hint(run, phase, number))

    return Problem(
        kind="next_size",
        question=complete(words.NEXT_SIZE, last=_COLUMNS, **terms),
        table=(("C", *map(str, sizes)), ("OPT(C)", *(exact(f.opt(C)) for C in sizes))),
        form="number",
        answer=str(phase.cardinality),
        solution=(*complete_each(words.NEXT_SIZE_SOLUTION, densities=densities, **terms), verdict),
        f=f,
        page="phases",
        link=link_to(run, C=phase.start + 1, line=1),
        judge=number_judge(judge, words.NO_SIZE),
    )


def later_steps(run: Run) -> list[tuple[Phase, Fraction, int]]:
    """(phase, x, C) for each step after phase 1 that the pages can show and whose x has few decimals."""
    steps = []
    for phase in run.phases[1:]:
        x = proof.threshold(run, phase)
        if 100 % x.denominator == 0:
            steps += [(phase, x, C) for C in range(phase.start + 1, min(phase.end, run.f.n) + 1)]
    return steps


def case(dice: Dice) -> Problem | None:
    wanted = dice.between(1, 3)
    only_tricky = dice.between(0, 1)
    for run in runs(dice, groups):
        steps = [step for step in later_steps(run) if _case_of(*step) == wanted]
        if only_tricky:
            steps = [step for step in steps if _is_tricky(*step)]
        if steps:
            return _case(run, *dice.pick(steps))
    return None


def _case_of(phase: Phase, x: Fraction, C: int) -> int:
    return proof.case_of(C, phase, x)


def _is_tricky(phase: Phase, x: Fraction, C: int) -> bool:
    """In Case 1 a step that has already passed x; in the other cases, the step on the border."""
    tricky = {1: x <= C, 2: phase.earliest == C, 3: x == C}
    return tricky[_case_of(phase, x, C)]


def _case(run: Run, phase: Phase, x: Fraction, C: int) -> Problem:
    right, terms = _case_of(phase, x, C), size_terms(run, phase)
    why = complete(words.WHY_THE_CASE[right], C=C, **terms)

    def mark(guess: int) -> Mark:
        if guess == right:
            return Mark(True, why)
        return Mark(False, complete(words.CASE_HINTS[guess, right], **terms))

    marks = {complete(words.CASE, case=guess): mark(guess) for guess in (1, 2, 3)}
    return Problem(
        kind="case",
        question=complete(words.NAME_THE_CASE, C=C, **terms),
        form="choice",
        choices=tuple(marks),
        answer=complete(words.CASE, case=right),
        solution=(complete(words.THE_EDGE, **terms), why),
        f=run.f,
        page="proof",
        link=link_to(run, C=C, line=1),
        judge=choice_judge(marks),
    )


def threshold(dice: Dice) -> Problem | None:
    index = dice.pick((2, 3))
    beta = dice.pick((Fraction(1), Fraction(2, 3), Fraction(1, 2)))
    for run in runs(dice, groups, beta):
        for phase, x, C in later_steps(run):
            if phase.index == index and x <= C and run.f.opt(phase.previous) < run.f.opt(phase.cardinality):
                return _threshold(run, phase, x, C)
    return None


def _threshold(run: Run, phase: Phase, x: Fraction, C: int) -> Problem:
    f, beta, terms = run.f, run.beta, size_terms(run, phase)
    start, c = phase.start, phase.cardinality
    level, top = f.opt(phase.previous), f.opt(c)
    lead = x - start
    slips = {
        "no start": lead,
        "no beta": lead * beta + start,
        "times beta": lead * beta**2 + start,
        "no beta or start": lead * beta,
        "upside down": top / level * c / beta + start,
        "short start": lead + phase.previous,
        "long start": x + c,
        "old size": lead * phase.previous / c + start,
    }

    def judge(number: Fraction) -> Mark:
        if number == x:
            return Mark(True, complete(words.RAMP_MEETS_LEVEL, **terms))
        for slip, result in slips.items():
            if number == result:
                return Mark(False, complete(words.SLIPS[slip], **terms))
        if number.denominator == 1 and abs(number - x) < 1:
            return Mark(False, words.ROUNDED)
        if abs(number - x) < CLOSE:
            return Mark(False, words.INEXACT)
        ramp = beta * (number - start) / c * top
        hint = words.RAMP_BELOW if ramp < level else words.RAMP_ABOVE
        return Mark(False, complete(hint, ramp=equals(ramp), **terms))

    shown = run.phases[: phase.index]
    columns = [(str(p.index), str(p.cardinality), exact(f.opt(p.cardinality))) for p in shown]
    earlier = " + ".join(size_name(p.index) for p in shown[:-1])
    return Problem(
        kind="threshold",
        question=complete(words.THRESHOLD, **terms),
        table=tuple(zip(words.THRESHOLD_ROWS, *columns, strict=True)),
        form="number",
        answer=exact(x),
        solution=complete_each(words.THRESHOLD_SOLUTION, earlier=earlier, inverse=exact(1 / beta), **terms),
        f=f,
        page="proof",
        link=link_to(run, C=C, line=0),
        judge=number_judge(judge),
    )
