"""Exercises on one phase of a run: its size c_i, its threshold x, and the case of a step in it."""

from fractions import Fraction
from functools import partial

from incmax_core import proof
from incmax_core.basics.numerals import exact
from incmax_core.scaling import Phase, Run

from ..display import equals
from .dice import Dice
from .problems import Mark, Problem, choice_judge, link_to, number_judge, setting, size_name
from .small_instances import groups, jumps, runs

_COLUMNS = 12


def next_size(dice: Dice) -> Problem | None:
    # In groups the density never rises, so the first allowed size is always right. Jumps make one look.
    for run in runs(dice, jumps) if dice.between(0, 3) else runs(dice, partial(groups, largest=_COLUMNS)):
        phases = [p for p in run.phases[1:] if p.earliest <= min(_COLUMNS, run.f.n) - 3]
        if phases and run.f.opt(phases[0].earliest) < run.f.opt(_COLUMNS):
            return _next_size(run, phases[0])
    return None


def _next_size(run: Run, phase: Phase) -> Problem:
    f, sizes = run.f, range(1, _COLUMNS + 1)
    previous = phase.previous
    old, new = size_name(phase.index - 1), size_name(phase.index)
    allowed = sizes[phase.earliest - 1 :]
    tie = f" The sizes {', '.join(map(str, phase.candidates))} tie, and each is right."
    verdict = f"The highest density is {exact(f.opt(phase.cardinality) / phase.cardinality)}."
    verdict += tie if len(phase.candidates) > 1 else f" So {new} = {phase.cardinality}."

    def judge(number: Fraction) -> Mark:
        if number.denominator != 1 or number < 1:
            return Mark(False, "A size counts elements, so it is a whole number from 1 up.")
        C = int(number)
        if C in phase.candidates:
            return Mark(True, verdict)
        if phase.earliest > C:
            return Mark(False, f"{C} is too small: the next size must be at least δ·{old}.")
        density = f"OPT({C})/{C} {equals(f.opt(C) / C)}"
        if phase.earliest == C:
            hint = "That is the first size allowed, but Scaling looks at the later ones too."
        elif f.opt(C) == f.opt(f.n):
            hint = "That size has the highest OPT(C), but what counts is the value per element."
        else:
            hint = "That size is allowed."
        return Mark(False, f"{hint} It has {density}, and another allowed size has more.")

    return Problem(
        kind="next_size",
        question=f"{setting(run)} It has just chosen {old} = {previous}. "
        f"OPT(C) is the best value of C elements, and grows no further after C = {_COLUMNS}. "
        f"Which size {new} does Scaling choose next? If several tie, give any one.",
        table=(("C", *map(str, sizes)), ("OPT(C)", *(exact(f.opt(C)) for C in sizes))),
        form="number",
        answer=str(phase.cardinality),
        solution=(
            f"The size must be at least δ·{old} {equals(run.delta * previous)}, so C ≥ {phase.earliest}.",
            "Among those sizes, Scaling takes one with the highest density OPT(C)/C.",
            f"The densities are {', '.join(f'{f.opt(C)}/{C} {equals(f.opt(C) / C)}' for C in allowed)}; "
            "after that they only fall.",
            verdict,
        ),
        f=f,
        page="phases",
        link=link_to(run, C=phase.start + 1, line=1),
        judge=number_judge(judge),
    )


def later_steps(run: Run) -> list[tuple[Phase, Fraction, int]]:
    """(phase, x, C) for each step after phase 1 that the pages can show and whose x has few decimals."""
    return [
        (phase, x, C)
        for phase in run.phases[1:]
        if 100 % (x := proof.threshold(run, phase)).denominator == 0
        for C in range(phase.start + 1, min(phase.end, run.f.n) + 1)
    ]


def case(dice: Dice) -> Problem | None:
    wanted, on_edge = dice.between(1, 3), dice.between(0, 1)
    for run in runs(dice, groups):
        steps = [
            (phase, x, C)
            for phase, x, C in later_steps(run)
            if proof.case_of(C, phase, x) == wanted
            and (not on_edge or (x <= C, phase.earliest == C, x == C)[wanted - 1])
        ]
        if steps:
            return _case(run, *dice.pick(steps))
    return None


def _case(run: Run, phase: Phase, x: Fraction, C: int) -> Problem:
    right, old = proof.case_of(C, phase, x), size_name(phase.index - 1)
    previous, edge = phase.previous, f"⌈δ·{old}⌉"
    why = {
        1: f"C = {C} is below {phase.earliest}, so this is Case 1, whatever x is.",
        2: f"C = {C} has reached {phase.earliest} but is below x = {exact(x)}, so this is Case 2.",
        3: f"C = {C} has reached both {phase.earliest} and x = {exact(x)}, so this is Case 3.",
    }[right]

    def mark(guess: int) -> Mark:
        if guess == right:
            return Mark(True, why)
        if right == 1:
            hint = f"Case {guess} needs C ≥ {edge} before x matters. Work out δ·{old}, and round it up."
        elif guess == 1:
            hint = f"Case 1 needs C strictly below {edge}. Work that out from {old}, the previous size."
        elif guess == 2:
            hint = "Case 2 needs C strictly below x. Compare the two again."
        else:
            hint = "Case 3 has two conditions, and only one of them holds."
        return Mark(False, hint)

    marks = {f"Case {guess}": mark(guess) for guess in (1, 2, 3)}
    return Problem(
        kind="case",
        question=f"{setting(run)} Step C = {C} lies in phase {phase.index}, where {old} = {previous}, "
        f"{size_name(phase.index)} = {phase.cardinality} and x = {exact(x)}. "
        "Which case of the proof covers it? "
        f"Case 1 is C < {edge}. Case 2 is {edge} ≤ C < x. Case 3 is C ≥ {edge} and C ≥ x.",
        form="choice",
        choices=tuple(marks),
        answer=f"Case {right}",
        solution=(f"δ·{old} {equals(run.delta * previous)}, so {edge} = {phase.earliest}.", why),
        f=run.f,
        page="proof",
        link=link_to(run, C=C, line=1),
        judge=choice_judge(marks),
    )


def threshold(dice: Dice) -> Problem | None:
    index = dice.pick((2, 3))
    for run in runs(dice, groups, dice.pick((Fraction(1), Fraction(2, 3), Fraction(1, 2)))):
        for phase, x, C in later_steps(run):
            if phase.index == index and x <= C and run.f.opt(phase.previous) < run.f.opt(phase.cardinality):
                return _threshold(run, phase, x, C)
    return None


def _threshold(run: Run, phase: Phase, x: Fraction, C: int) -> Problem:
    f, beta, start, c = run.f, run.beta, phase.start, phase.cardinality
    shown = run.phases[: phase.index]
    previous, old, new = phase.previous, size_name(phase.index - 1), size_name(phase.index)
    level, top = f.opt(previous), f.opt(c)
    lead = x - start
    inverted = top / level * c / beta
    slips = [
        (lead, "That counts steps from the start of the phase, but x counts from the very first. Mind Σ."),
        (lead * beta + start, "The ramp has the factor β, which makes it slower. You left β out."),
        (lead * beta**2 + start, "To move β to the other side, divide by it. You multiplied."),
        (lead * beta, "Two things are missing: the factor β in the ramp, and Σ."),
        (inverted + start, f"The fraction of OPT({old}) and OPT({new}) is upside down."),
        (lead + previous, f"Σ adds up all earlier sizes, not only {old}."),
        (x + c, f"Σ adds up the earlier sizes only, without {new}."),
        (lead * previous / c + start, f"The ramp rises over {new} steps, not over {old}."),
    ]

    def judge(number: Fraction) -> Mark:
        if number == x:
            return Mark(True, f"At x = {exact(x)} the ramp reaches OPT({old}) = {level}.")
        for hint in (hint for slip, hint in slips if slip == number):
            return Mark(False, hint)
        if number.denominator == 1 and abs(number - x) < 1:
            return Mark(False, "That is close, but x need not be a whole number. Do not round it.")
        ramp = beta * (number - start) / c * top
        side = "below" if ramp < level else "above"
        return Mark(False, f"There the ramp {equals(ramp)}, which is {side} OPT({old}) = {level}.")

    return Problem(
        kind="threshold",
        question=f"Scaling runs with β = {beta}. After C steps, phase {phase.index}’s set "
        f"is sure to be worth the ramp β·((C − Σ)/{new})·OPT({new}), "
        "where Σ is the sum of the earlier sizes. "
        f"The threshold x is the C, whole or not, at which this ramp reaches OPT({old}). What is x?",
        table=(
            ("Phase", *(str(p.index) for p in shown)),
            ("Size c", *(str(p.cardinality) for p in shown)),
            ("OPT(c)", *(exact(f.opt(p.cardinality)) for p in shown)),
        ),
        form="number",
        answer=exact(x),
        solution=(
            f"Σ = {' + '.join(size_name(p.index) for p in shown[:-1])} = {start}.",
            f"Setting the ramp equal to OPT({old}) gives x = (1/β)·(OPT({old})/OPT({new}))·{new} + Σ.",
            f"So x = {exact(1 / beta)}·({level}/{top})·{c} + {start} = {exact(x)}.",
        ),
        f=f,
        page="proof",
        link=link_to(run, C=C, line=0),
        judge=number_judge(judge),
    )
