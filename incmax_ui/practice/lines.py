"""Exercises on single lines of Theorem 6's proof: why one holds, and which one fails."""

from collections.abc import Callable
from fractions import Fraction

from incmax_core import proof
from incmax_core.basics.numerals import exact
from incmax_core.proof import CHAINS, HEAD, SYMBOLS, Step, fill, proof_step
from incmax_core.scaling import Run, scaling

from ..display import equals
from .dice import Dice
from .problems import Mark, Problem, choice_judge, link_to, setting
from .sizes import later_steps
from .small_instances import BETAS, TRIES, groups, late_team, runs

# For each reason: what it says, what a line that uses it looks like, and which other reasons help such a
# line along. Those are never offered beside it, so that just one option is right.
_REASONS = {
    proof.MONOTONE: (
        "Monotonicity: a larger set is never worth less",
        "Monotonicity swaps one value of f or OPT for another, and brings in no factor.",
        (proof.THIS_CASE,),
    ),
    proof.DEFINITION_1: (
        "Definition 1: the start of a well-ordered set is worth β times its share",
        "Definition 1 replaces f(π(C)) by a ramp with the factor β.",
        (proof.MONOTONE, proof.THIS_CASE),
    ),
    proof.DENSITY: (
        "Observation 5 (iii): a chosen size has the highest density OPT(c)/c of all sizes allowed then",
        "Densities trade a ratio of two OPT values for the ratio of their sizes.",
        (proof.THIS_CASE, proof.CEILING),
    ),
    proof.GEOMETRIC: (
        "Observation 5 (ii): sizes that grow by δ add up to at most δ/(δ − 1) times the last",
        "That bound removes Σ and brings in δ/(δ − 1).",
        (proof.DELTA,),
    ),
    proof.EQUATION_1: (
        "Equation (1): the definition of x",
        "Equation (1) replaces x by what it stands for, and gives an equality.",
        (proof.THIS_CASE,),
    ),
    proof.THIS_CASE: (
        "The case’s condition: on which side of x the step C lies",
        "That condition replaces C by x and changes nothing else.",
        (proof.EQUATION_1,),
    ),
    proof.CEILING: (
        "Rounding up: it adds less than 1",
        "Rounding up removes the brackets ⌈ ⌉ together with the − 1.",
        (proof.DELTA, proof.THIS_CASE),
    ),
    proof.DELTA: (
        "The choice of δ: how it is defined from β",
        "δ is defined to solve an equation that has only β and δ in it.",
        (proof.GEOMETRIC,),
    ),
}
_RELATIONS = {"≤": r"\le", "<": "<", "=": "="}


def _inequality(step: Step, k: int, term: Callable[[str], str]) -> str:
    """Line k of the step's chain, counted from 0, with both its sides."""
    chain = CHAINS[step.chain]
    left = chain[k - 1].formula if k else HEAD
    return fill(f"{left} {_RELATIONS[chain[k].relation]} {chain[k].formula}", term)


def _in_numbers(step: Step, k: int) -> str:
    def term(name: str) -> str:
        return SYMBOLS[name] if name == "delta" else exact(getattr(step.terms, name))

    return _inequality(step, k, term)


def _sides(line: proof.Line) -> str:
    return f"the left side {equals(line.left)} and the right side {equals(line.right)}"


def reason(dice: Dice) -> Problem | None:
    right = dice.pick((*_REASONS, proof.DENSITY))
    chain, k = dice.pick(
        [
            (f"case {case}", k)
            for case in (1, 2, 3)
            for k, link in enumerate(CHAINS[f"case {case}"])
            if link.reason == right
        ]
    )
    for run in runs(dice, groups):
        if steps := [C for phase, x, C in later_steps(run) if chain == f"case {proof.case_of(C, phase, x)}"]:
            wrong = [other for other in _REASONS if other not in (right, *_REASONS[right][2])]
            offered = dice.some([right, *dice.some(wrong, 3)], 4)
            return _reason(run, proof_step(run, dice.pick(steps)), k, offered)
    return None


def _reason(run: Run, step: Step, k: int, offered: list[str]) -> Problem:
    line, t = step.lines[k], step.terms
    answer, effect, _ = _REASONS[line.reason]
    marks = {
        _REASONS[option][0]: Mark(False, f"{_REASONS[option][1]} Look at what changes from left to right here.")
        for option in offered
    }
    marks[answer] = Mark(True, effect)
    return Problem(
        kind="reason",
        question=f"{setting(run)} Step C = {step.C} lies in phase i = {step.phase.index} and falls under "
        f"Case {step.case}. The last two sizes are cᵢ₋₁ = {t.prev} and cᵢ = {t.c}, the sizes before cᵢ "
        f"add up to Σ = {t.start}, and the threshold is x = {exact(t.x)}. "
        "Here is one line of the proof, in symbols and in numbers. Why does it hold?",
        formulas=(_inequality(step, k, SYMBOLS.__getitem__), _in_numbers(step, k)),
        form="choice",
        choices=tuple(marks),
        answer=answer,
        solution=(f"{answer}.", f"{effect} That is what happens here.", f"In numbers, {_sides(line)}."),
        f=run.f,
        page="proof",
        link=link_to(run, C=step.C, line=k + 1),
        judge=choice_judge(marks),
    )


def broken_line(dice: Dice) -> Problem | None:
    """Only a Definition 1 line can fail. So three are offered, at different C, beside one other line."""
    beta = dice.pick(BETAS)
    for _ in range(TRIES):
        run = scaling(late_team(dice), beta)
        ramps = [step for C in range(2, run.f.n + 1) if (step := proof_step(run, C)).case == 3]
        sound = [step for step in ramps if step.lines[0].holds]
        broken = [step for step in ramps if not step.lines[0].holds]
        if broken and len(sound) >= 2:
            offered = [(step, 0) for step in (dice.pick(broken), *dice.some(sound, 2))]
            offered.append((dice.pick(ramps), dice.between(1, 2)))
            return _broken_line(run, dice.some(offered, 4))
    return None


def _broken_line(run: Run, offered: list[tuple[Step, int]]) -> Problem:
    lines = dict(zip("ABCD", offered, strict=True))
    label, (step, _) = next(item for item in lines.items() if not item[1][0].lines[item[1][1]].holds)
    t = step.terms
    ramp: Fraction = t.beta * (t.C - t.start) / t.c * t.opt_c
    why = (
        f"At C = {t.C}, Definition 1 would promise f(π(C)) ≥ β·((C − Σ)/cᵢ)·OPT(cᵢ) {equals(ramp)}, "
        f"but f(π(C)) is only {t.value}."
    )

    def mark(line: proof.Line) -> Mark:
        if not line.holds:
            return Mark(True, why)
        if line.reason != proof.DEFINITION_1:
            return Mark(False, "That line holds for every β: it never asks what π has gathered so far.")
        if line.left == line.right:
            return Mark(False, "That line holds: its two sides are equal, and ≤ allows that.")
        return Mark(False, f"That line holds: {_sides(line)}. Look for f(π(C)) below its ramp.")

    marks = {f"Line {name}": mark(at.lines[k]) for name, (at, k) in lines.items()}
    return Problem(
        kind="broken_line",
        question=f"This instance is β-accountable only up to β* = {run.f.beta_star}, but Scaling runs with "
        f"β = {run.beta}. Here are four lines from Case 3 of the proof, each with the numbers of a step C. "
        "Exactly one is false. Which?",
        formulas=tuple(
            rf"\text{{Line {name}, }}C={at.C}\text{{:}}\quad {_in_numbers(at, k)}" for name, (at, k) in lines.items()
        ),
        form="choice",
        choices=tuple(marks),
        answer=f"Line {label}",
        solution=(
            "Only a line that rests on Definition 1 can break: it replaces f(π(C)) by the ramp.",
            *(
                f"Line {name} {'holds' if at.lines[k].holds else 'fails'}: {_sides(at.lines[k])}."
                for name, (at, k) in lines.items()
            ),
            why,
        ),
        f=run.f,
        page="proof",
        link=link_to(run, C=step.C, line=1),
        judge=choice_judge(marks),
    )
